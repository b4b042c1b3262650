"""The report's map: catchments shaded by risk, and marked with their vehicles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon

from ...core.messages import tr
from ...core.space.geometry import polygons_in, rings_in
from ...core.space.raster import round_size
from ..write.styles.scales import RISK_COLOURS
from .charts import INK, WIDTH, Chart, drawing, plain

_DOTS_ACROSS = 1200
MOST_NAMED = 70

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
        spots = (
            _inner_points([catchments[row] for row in served])
            if stations is None
            else stations[served]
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


def _inner_points(catchments: Sequence[MultiPolygon]) -> np.ndarray:
    largest = (max(polygons_in(each), key=lambda polygon: polygon.area) for each in catchments)
    return np.array([polygon.representative_point().coords[0] for polygon in largest])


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
    """Put each station's vehicles in a circle, and its name beside it, where there is room."""
    few, size = len(spots) <= MOST_NAMED, 10.5
    taken = np.empty((0, 4))

    def claim(spot: np.ndarray, rise: float, width: float, height: float) -> bool:
        nonlocal taken
        box = np.array([*spot / metres_per_point + (0, rise), width, height])
        if (np.abs(taken[:, :2] - box[:2]) < (taken[:, 2:] + box[2:]) / 2).all(axis=1).any():
            return False
        taken = np.vstack([taken, box])
        return True

    largest = np.argsort(-vehicles, kind="stable")[:_MOST_NUMBERED]
    wanted = [row for row in largest if few or vehicles[row] > 1]
    numbered = [row for row in wanted if claim(spots[row], 0, 0.9 * size, 0.9 * size) or few]
    axes.plot(*np.delete(spots, numbered, axis=0).T, "o", color=INK, markersize=1.5)
    ring = {"markerfacecolor": "white", "markeredgecolor": INK, "markeredgewidth": 0.5}
    axes.plot(*spots[numbered].T, "o", markersize=size, clip_on=False, **ring)
    for row in numbered:
        weight = "bold" if vehicles[row] > 1 else "normal"
        axes.text(
            *spots[row], vehicles[row], ha="center", va="center_baseline", size=7, weight=weight
        )
        name = plain(names[row], 18)
        for rise in (-9.5, 9.5) if few else ():
            if claim(spots[row], rise, 3.8 * len(name) + 4, 7.5):
                x, y = spots[row] + (0, rise * metres_per_point)
                axes.text(x, y, name, ha="center", va="center", size=6.5, bbox=_BACKING)
                break
