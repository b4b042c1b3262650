"""How outputs look when they load. The colours stay apart for colour-blind readers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsClassificationJenks,
    QgsColorRampShader,
    QgsExpression,
    QgsField,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.messages import tr
from ..read.shapes import LINE, POLYGON

Style = Callable[[QgsMapLayer], None]

RISK_COLOURS = ("#fff7d6", "#fedf8f", "#fdb254", "#ec7a24", "#b84a0c")

_TIME_BANDS = {4: "#2166ac", 6: "#67a9cf", 8: "#d1e5f0", 10: "#fddbc7", 15: "#ef8a62"}
_TOO_LATE = "#b2182b"


@dataclass(frozen=True)
class Look:
    """A vector output's symbols: graded by a field, or else plain."""

    graded_by: str = ""
    colour: str = "#cfe0f0"
    size: float | None = None
    labelled: bool = False
    """Whether to label with the station's name, and any vehicles and staff."""


def vector_style(look: Look, fields: Sequence[QgsField], name_field: str | None) -> Style:
    aliases = {field.name(): field.alias() for field in fields if field.alias()}

    def apply(layer: QgsVectorLayer) -> None:
        for name, alias in aliases.items():
            layer.setFieldAlias(layer.fields().indexOf(name), alias)
        symbol = QgsSymbol.defaultSymbol(layer.geometryType()) if layer.isSpatial() else None
        if symbol is None:
            return
        symbol.setColor(QColor(look.colour))
        if layer.geometryType() != LINE:
            symbol.symbolLayer(0).setStrokeColor(QColor(70, 70, 70, 0 if look.size else 255))
        if look.size:
            symbol.setSize(look.size)
        if look.graded_by:
            _grade(layer, symbol, look.graded_by)
        else:
            layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        if look.labelled:
            _label(layer, _label_text(layer, name_field, set(aliases)))

    return apply


def intensity_style(values: np.ndarray) -> Style:
    """Ramp over the true range. Stops crowd at the low end, or hot spots would hide the rest."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    stops = low + (high - low) * np.array([0, 0.01, 0.04, 0.12, 0.35, 1])
    items = [
        (stop, colour, f"{stop:.3g}") for stop, colour in zip(stops, (*RISK_COLOURS, "#4d1a04"))
    ]
    return lambda layer: _shade(layer, items, QgsColorRampShader.Type.Interpolated, low, high)


def travel_time_style(values: np.ndarray) -> Style:
    """Bands at the usual response standards: blue within 8 minutes, red beyond."""
    items = [
        (float(limit), colour, tr("up to {minutes} min", minutes=limit))
        for limit, colour in _TIME_BANDS.items()
    ]
    items.append((np.inf, _TOO_LATE, tr("over {minutes} min", minutes=max(_TIME_BANDS))))
    high = float(np.max(values, where=~np.isnan(values), initial=0))
    return lambda layer: _shade(layer, items, QgsColorRampShader.Type.Discrete, 0, high)


def style_on_load(context: QgsProcessingContext, output: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(output):
        styler = _waiting[output] = _Styler(style)
        context.layerToLoadOnCompletionDetails(output).setPostProcessor(styler)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: QgsMapLayer, context: object, feedback: object) -> None:
        self._style(layer)
        layer.triggerRepaint()


_waiting: dict[str, _Styler] = {}
"""QGIS calls a post-processor after the algorithm is gone, and keeps no reference of its own."""


def _grade(layer: QgsVectorLayer, symbol: QgsSymbol, field: str) -> None:
    highest = layer.maximumValue(layer.fields().lookupField(field))
    method = QgsClassificationJenks()
    method.setLabelFormat("%1 – %2")
    method.setLabelPrecision(int(np.clip(2 - np.floor(np.log10(highest or 1)), 0, 6)))
    renderer = QgsGraduatedSymbolRenderer(field)
    renderer.setSourceSymbol(symbol)
    renderer.setSourceColorRamp(_risk_ramp())
    renderer.setClassificationMethod(method)
    distinct = len(layer.uniqueValues(layer.fields().lookupField(field), len(RISK_COLOURS)))
    renderer.updateClasses(layer, distinct)
    layer.setRenderer(renderer)


def _risk_ramp() -> QgsGradientColorRamp:
    first, *between, last = map(QColor, RISK_COLOURS)
    stops = [QgsGradientStop(n / (len(between) + 1), each) for n, each in enumerate(between, 1)]
    return QgsGradientColorRamp(first, last, False, stops)


def _label_text(layer: QgsVectorLayer, name_field: str | None, added: set[str]) -> str:
    """Return an expression for the station's name above its vehicles and staff."""
    quote, names = QgsExpression.quotedString, layer.fields().names()
    lines = [
        f'format({quote(text)}, "{field}")'
        for field, text in (("vehicles", tr("%1 veh.")), ("staff", tr("%1 staff")))
        if field in names and (field in added or "staff" in added)
    ]
    # A shapefile shortens the field's name.
    stored = [name for name in (name_field, (name_field or "")[:10]) if name in names]
    lines[:0] = [f"coalesce({QgsExpression.quotedColumnRef(name)}, '')" for name in stored[:1]]
    return "trim(concat({}))".format(", '\\n', ".join(lines)) if lines else ""


def _label(layer: QgsVectorLayer, expression: str) -> None:
    text = QgsTextFormat()
    text.setSize(7.5)
    text.setLineHeight(0.9)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    if layer.geometryType() == POLYGON:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(bool(expression))


def _shade(
    layer: QgsRasterLayer, items: list[tuple[float, str, str]], kind: Any, low: float, high: float
) -> None:
    colours = QgsColorRampShader(low, high, None, kind)
    colours.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, QColor(colour), text)
            for value, colour, text in items
        ]
    )
    if kind == QgsColorRampShader.Type.Interpolated:
        colours.setSourceColorRamp(colours.createColorRamp())
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
