"""How rasters are shaded."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.messages import tr, written
from .loading import Style
from .scales import RISK_COLOURS, minute_changes

_OPACITY = 0.75
_TIME_BANDS = {4: "#2166ac", 6: "#67a9cf", 8: "#d1e5f0", 10: "#fddbc7", 15: "#ef8a62"}
_TOO_LATE = "#b2182b"
_BANDED, _SMOOTH = QgsColorRampShader.Type.Discrete, QgsColorRampShader.Type.Interpolated


def intensity_style(values: np.ndarray, unit: str) -> Style:
    """Ramp over the true range. Stops crowd at the low end, or hot spots would hide the rest."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    stops = low + (high - low) * np.array([0, 0.01, 0.03, 0.07, 0.15, 0.35, 1])
    labels = [written(float(f"{stop:.3g}"), ",g") for stop in stops]
    items = list(zip(stops, (*RISK_COLOURS, "#4d1a04"), labels))
    items[-1] = (*items[-1][:2], tr("{value} {unit} per km²", value=labels[-1], unit=unit))
    return lambda layer: _shade(layer, items, _SMOOTH, low, high)


def travel_time_style(values: np.ndarray) -> Style:
    """Bands at the usual response standards: blue within 8 minutes, red beyond."""
    items = [
        (float(limit), colour, tr("up to {minutes} min", minutes=limit))
        for limit, colour in _TIME_BANDS.items()
    ]
    items.append((np.inf, _TOO_LATE, tr("over {minutes} min", minutes=max(_TIME_BANDS))))
    high = float(np.max(values, where=~np.isnan(values), initial=0))
    return lambda layer: _shade(layer, items, _BANDED, 0, high)


def time_change_style(values: np.ndarray) -> Style:
    """Blue where help comes sooner, red where it comes later, and clear in between."""
    scale = minute_changes(values)
    colours = list(scale.colours)
    colours[len(colours) // 2] = "transparent"
    items = list(zip([*scale.breaks, np.inf], colours, scale.labels))
    reach = float(np.max(np.abs(values), where=np.isfinite(values), initial=scale.breaks[-1]))
    return lambda layer: _shade(layer, items, _BANDED, -reach, reach)


def _shade(
    layer: QgsRasterLayer,
    items: Sequence[tuple[float, str, str]],
    kind: Any,
    low: float,
    high: float,
) -> None:
    colours = QgsColorRampShader(low, high, None, kind)
    colours.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, QColor(colour), text)
            for value, colour, text in items
        ]
    )
    if kind == _SMOOTH:
        colours.setSourceColorRamp(colours.createColorRamp())
        legend = QgsColorRampLegendNodeSettings()
        legend.setMinimumLabel(items[0][2])
        legend.setMaximumLabel(items[-1][2])
        colours.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    renderer.setOpacity(_OPACITY)
    layer.setRenderer(renderer)
