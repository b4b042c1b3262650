"""A map of shaded polygons and marked stations, as inline SVG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.messages import tr
from ...core.space.geometry import polygons_in, rings_in
from ...core.space.raster import round_size
from ..write.styles import scales
from .drawing import INK, WIDTH, box, legend, line, svg, text
from .marks import Stations, draw_stations
from .markup import Markup, tag

_HEIGHTS = 260, 470
_MARGIN, _SCALE_BAR_ROOM = 16, 18
_DOTS_PER_UNIT = 2
_UNSHADED = "#f3efe4"


@dataclass(frozen=True)
class Shading:
    """A value per polygon, NaN where there is none. The `title` of the legend names the unit."""

    values: np.ndarray
    title: str
    scale: scales.Classifier = scales.amounts


def area_map(
    polygons: Sequence[BaseGeometry], shading: Shading | None, stations: Stations | None
) -> Markup:
    """Draw polygons and stations, both in metres. A station far outside is drawn at the edge."""
    rows = [row for row, each in enumerate(polygons) if not each.is_empty]
    corners = np.reshape([polygons[row].bounds for row in rows], (-1, 2))
    if stations is not None:
        reach = np.ptp(corners, axis=0).max() / 4
        away = np.abs(stations.xy - np.clip(stations.xy, corners.min(axis=0), corners.max(axis=0)))
        corners = np.vstack([corners, stations.xy[away.max(axis=1) < reach]])
    middle, extent = (corners.min(axis=0) + corners.max(axis=0)) / 2, np.ptp(corners, axis=0)
    size = np.array([WIDTH, np.clip(WIDTH * extent[1] / extent[0], *_HEIGHTS)])
    units_per_metre = ((size - 2 * _MARGIN) / extent).min()

    def place(xy: np.ndarray) -> np.ndarray:
        return size / 2 + (xy - middle) * units_per_metre * (1, -1)

    fills, keys = _fills(shading, rows)
    shapes = [
        tag("path", d=_outline([place(ring) for ring in rings_in(polygons[row])]), fill=fill)
        for row, fill in zip(rows, fills)
    ]
    land = tag("g", shapes, class_="land", transform=f"scale({1 / _DOTS_PER_UNIT})")
    marks, mark_keys = Markup(), Markup()
    if stations is not None:
        marks, mark_keys = draw_stations(stations, np.clip(place(stations.xy), 8, size - 8), size)
    height = size[1] + _SCALE_BAR_ROOM
    description = tr("Map") if shading is None else shading.title
    drawing = svg(WIDTH, height, description, land, marks, _scale_bar(units_per_metre, height - 6))
    return tag("figure", tag("div", drawing, class_="sheet"), mark_keys, keys, class_="map")


def inner_points(polygons: Sequence[BaseGeometry]) -> np.ndarray:
    """Return a spot for the mark of each district that has no station point; NaN if it is empty."""
    largest = (max(polygons_in(each), key=lambda p: p.area, default=None) for each in polygons)
    return np.array(
        [(np.nan,) * 2 if p is None else p.representative_point().coords[0][:2] for p in largest]
    )


def _fills(shading: Shading | None, rows: list[int]) -> tuple[list[str], Markup]:
    if shading is None:
        return [_UNSHADED] * len(rows), Markup()
    values = shading.values[rows]
    scale = shading.scale(values)
    classes = list(zip(scale.colours, scale.labels))
    if np.isnan(values).any():
        classes.append((scales.NO_VALUE, tr("no data")))
    keys = [(box(-7, -6, 14, 12, colour, class_="land"), label) for colour, label in classes]
    return [scale.colour_of(value) for value in values], legend(keys, shading.title)


def _outline(rings: Sequence[np.ndarray]) -> str:
    """Return a path in whole dots, with no more corners than can be seen."""
    parts = []
    for ring in rings:
        dots = (ring * _DOTS_PER_UNIT).round().astype(int)
        moves = np.diff(dots, axis=0)
        moves = moves[moves.any(axis=1)]
        if len(moves) > 2:
            steps = " ".join(map(str, moves.ravel().tolist())).replace(" -", "-")
            parts.append(f"M{dots[0, 0]} {dots[0, 1]}l{steps}z")
    return "".join(parts)


def _scale_bar(units_per_metre: float, y: float) -> Markup:
    metres = round_size(WIDTH / 14 / units_per_metre)
    end = 2 + metres * units_per_metre
    bar = line([(2, y - 4), (2, y), (end, y), (end, y - 4)], INK)
    return tag("g", bar, text(end + 5, y - 2, tr("{km:,g} km", km=metres / 1000)))
