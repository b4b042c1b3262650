"""The report's map: catchments shaded by risk, and marked with their vehicles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon

from ...core.cells import round_size
from ...core.geometry import polygons_in, rings_in
from ...core.messages import tr
from ..shared.styles import RISK_COLOURS
from .charts import INK, WIDTH, Chart, drawing, plain

_DOTS_ACROSS = 1200
_MOST_NAMED = 40
MOST_WITH_ONES = 70
_MOST_NUMBERED = 400
_BACKING = {"facecolor": "white", "alpha": 0.65, "linewidth": 0, "pad": 0.6}


def map_chart(
    catchments: Sequence[MultiPolygon],
    stations: np.ndarray | None,
    names: Sequence[str],
    risk: np.ndarray,
    vehicles: np.ndarray,
    unit: str,
) -> Chart:
    from matplotlib.collections import PathCollection
    from matplotlib.colors import LinearSegmentedColormap

    served = [row for row, each in enumerate(catchments) if not each.is_empty]
    corners = np.reshape([catchments[row].bounds for row in served], (-1, 2))
    low, extent = corners.min(axis=0), np.ptp(corners, axis=0)
    outlines = [_outline(catchments[row], extent.max() / _DOTS_ACROSS) for row in served]
    height = float(np.clip(WIDTH * extent[1] / extent[0], 3, 6.2))
    with drawing(height + 0.7, (0.05, 0.65, 0.05, 0.05)) as chart:
        axes = chart.axes
        colours = LinearSegmentedColormap.from_list("risk", RISK_COLOURS, 10)
        shapes = PathCollection(outlines, cmap=colours, edgecolors="#6b5d4d", linewidths=0.35)
        shapes.set_array(risk[served])
        shapes.set_clim(0, risk.max())
        axes.add_collection(shapes)
        left, bottom = low - 0.04 * extent.max()
        right, top = low + extent + 0.04 * extent.max()
        axes.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
        axes.set_axis_off()
        inner = [
            max(polygons_in(catchments[row]), key=lambda p: p.area)
            for row in served
            if stations is None
        ]
        spots = (
            np.array([p.representative_point().coords[0] for p in inner])
            if inner
            else np.asarray(stations)[served]
        )
        spots = np.clip(spots, (left, bottom), (right, top))
        metres_per_point = max((right - left) / WIDTH, (top - bottom) / height) / 72
        _mark(axes, spots, [names[row] for row in served], vehicles[served], metres_per_point)

        key = axes.figure.add_axes((0.3, 0.45 / (height + 0.7), 0.4, 0.11 / (height + 0.7)))
        axes.figure.colorbar(
            shapes, key, orientation="horizontal", label=tr("Risk: {unit}", unit=unit)
        )
        bar = round_size(extent.max() / 10)
        axes.plot([left, left + bar], [bottom, bottom], color=INK, clip_on=False)
        axes.text(left, bottom + 3 * metres_per_point, f"{bar / 1000:g} km", fontsize=8)
    return chart


def _outline(catchment: MultiPolygon, dot: float) -> Any:
    """Return a path with no more corners than can be seen."""
    from matplotlib.path import Path

    paths: list[Path] = []
    for ring in rings_in(catchment):
        moves_on = np.diff(np.floor(ring / dot), axis=0, prepend=np.inf).any(axis=1)
        if moves_on.sum() > 3 or not paths:
            paths.append(Path(np.vstack([ring[moves_on], ring[:1]]), closed=True))
    return Path.make_compound_path(*paths)


def _mark(
    axes: Any,
    spots: np.ndarray,
    names: Sequence[str],
    vehicles: np.ndarray,
    metres_per_point: float,
) -> None:
    """Put each station's vehicles in a circle, and its name below where there is room."""
    numbered = (vehicles > 1) | (len(spots) <= MOST_WITH_ONES)
    if numbered.sum() > _MOST_NUMBERED:
        return
    size = 11 if numbered.sum() <= MOST_WITH_ONES else 8.5
    axes.plot(*spots[~numbered].T, "o", color=INK, markersize=2)
    ring = {"markerfacecolor": "white", "markeredgecolor": INK, "markeredgewidth": 0.5}
    axes.plot(*spots[numbered].T, "o", markersize=size, clip_on=False, **ring)
    for (x, y), count in zip(spots[numbered], vehicles[numbered]):
        weight = "bold" if count > 1 else "normal"
        axes.text(x, y, count, ha="center", va="center_baseline", size=0.68 * size, weight=weight)
    if len(spots) > _MOST_NAMED:
        return
    taken = [(*spot, size, size) for spot in spots / metres_per_point]
    for row in np.argsort(-vehicles, kind="stable"):
        (x, y), text = spots[row] / metres_per_point, plain(names[row], 18)
        for offset in (-10.5, 10.5):
            box = np.array((x, y + offset, 4.0 * len(text), 8))
            apart = (
                np.abs(np.array(taken)[:, :2] - box[:2]) >= (np.array(taken)[:, 2:] + box[2:]) / 2
            )
            if apart.any(axis=1).all():
                taken.append(tuple(box))
                axes.text(
                    *box[:2] * metres_per_point,
                    text,
                    ha="center",
                    va="center",
                    size=7,
                    bbox=_BACKING,
                )
                break
