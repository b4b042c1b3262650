"""Straight-line catchments: each place goes to its nearest station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from shapely.geometry import LineString, MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..messages import listing, station_names, tr
from ..progress import Progress, part, silent
from .geometry import as_area, as_points, clip_each

# Coordinates that agree to a micrometre differ by rounding alone.
_DECIMALS = 6
_NEIGHBOURS = 12


@dataclass(frozen=True)
class Catchments:
    """One polygon per station, in input order; empty for a station that serves nothing."""

    polygons: tuple[MultiPolygon, ...]
    warnings: tuple[str, ...] = ()


def voronoi_catchments(
    stations: ArrayLike,
    area: BaseGeometry,
    *,
    names: Sequence[str] | None = None,
    progress: Progress = silent,
) -> Catchments:
    """Tile `area` with the Voronoi cells of `stations`. Stations on one spot share a cell."""
    area = as_area(area, progress)
    sites, site_of = distinct_sites(stations)
    tree = cKDTree(sites)
    cells = []
    for site in range(len(sites)):
        progress(0.3 * site / len(sites))
        cells.append(_cell(site, tree, area.bounds))
    clipped = clip_each(cells, area, part(progress, 0.3, 1))
    polygons = tuple(clipped[site] for site in site_of)
    return Catchments(polygons, catchment_warnings(polygons, site_of, names))


def distinct_sites(stations: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """Return the distinct spots that `stations` stand on, and each station's spot."""
    points = as_points(stations)
    if not len(points):
        raise InputError(tr("There are no stations. Give at least one."))
    _, first, site_of = np.unique(
        points.round(_DECIMALS) + 0.0, axis=0, return_index=True, return_inverse=True
    )
    return points[first], site_of.ravel()


def catchment_warnings(
    polygons: Sequence[BaseGeometry], shared_as: np.ndarray, names: Sequence[str] | None
) -> tuple[str, ...]:
    """Name the stations that share a catchment (equal `shared_as`), and those that have none."""
    names = station_names(names, len(polygons))
    warnings = [
        tr(
            "These stations stand on the same spot, so they get the same catchment and equal "
            "shares of its risk: {names}.",
            names=listing([names[row] for row in np.flatnonzero(shared_as == site)]),
        )
        for site in np.flatnonzero(np.bincount(shared_as) > 1)
    ]
    unused = [name for name, polygon in zip(names, polygons) if polygon.is_empty]
    if unused:
        warnings.append(
            tr(
                "These stations serve no part of the area, so their rows have no geometry and "
                "no risk: {names}.",
                names=listing(unused),
            )
        )
    return tuple(warnings)


def _cell(site: int, tree: cKDTree, bounds: Sequence[float]) -> BaseGeometry:
    """Cut a frame around `bounds` down to one station's cell, a half-plane at a time.

    GEOS's and Qhull's own diagrams fail on collinear or nearly cocircular stations.
    """
    centre = tree.data[site]
    left, bottom, right, top = np.add(bounds, [-1, -1, 1, 1])
    frame = np.array([(left, bottom), (right, bottom), (right, top), (left, top)]) - centre
    corners, used = frame.tolist(), {site, tree.n}
    rivals = set(tree.query(centre, _NEIGHBOURS)[1].tolist()) - used
    while rivals and corners:
        used |= rivals
        for x, y in (tree.data[sorted(rivals)] - centre).tolist():
            corners = _nearer_half(corners, x, y)
        # A convex cell is final once no other station is nearer to any of its corners.
        placed = np.reshape(corners, (-1, 2)) + centre
        rivals = set(tree.query(placed, 2)[1].ravel().tolist()) - used
    # Rounding gives neighbouring cells the very same corners.
    placed = (np.reshape(corners, (-1, 2)) + centre).round(_DECIMALS)
    return LineString(placed).convex_hull if len(placed) > 2 else MultiPolygon()


def _nearer_half(corners: list[list[float]], x: float, y: float) -> list[list[float]]:
    """Keep the part of a convex polygon that is nearer to the origin than to (`x`, `y`)."""
    beyond = [(u - x / 2) * x + (v - y / 2) * y for u, v in corners]
    kept = []
    for here, corner in enumerate(corners):
        before = here - 1
        if beyond[before] * beyond[here] < 0:
            share = beyond[before] / (beyond[before] - beyond[here])
            kept.append([a + share * (b - a) for a, b in zip(corners[before], corner)])
        if beyond[here] <= 0:
            kept.append(corner)
    return kept
