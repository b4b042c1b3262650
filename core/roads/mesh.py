"""Probes over the land, joined into triangles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, cKDTree
from shapely.geometry import MultiPolygon

from ..progress import Progress, in_background, part
from ..space.geometry import edges_of
from ..space.segments import points_along
from ..space.sunflowers import sunflowers
from .land import Land

_EVEN_PROBES = 30_000
_MOST_TRIED = 1_000_000
_PROBES_PER_STATION = 300
_MOST_AROUND_STATIONS = 300_000
_MOST_ON_SHORE = 30_000


@dataclass(frozen=True)
class Mesh:
    """Triangles that cover the land. The last four points are a frame around it, on no island."""

    points: np.ndarray
    island: np.ndarray
    triangles: np.ndarray
    """Three rows of `edges` each."""
    edges: np.ndarray
    spacing: float


def mesh_over(area: MultiPolygon, land: Land, stations: np.ndarray, progress: Progress) -> Mesh:
    """Spread probes evenly, along every shore, and more densely where stations are close."""
    low, high = np.reshape(area.bounds, (2, 2))
    spacing = np.sqrt(max(area.area / _EVEN_PROBES, np.prod(high - low) / _MOST_TRIED))
    lines = [np.arange(start, stop, spacing) for start, stop in zip(low, high)]
    even = np.dstack(np.meshgrid(*lines)).reshape(-1, 2)
    # Four points on a circle, as in a square grid, slow the triangulation down.
    even += spacing * np.random.default_rng(0).uniform(0.3, 0.7, even.shape)
    on_shore = int(np.clip(2 * area.length / spacing, 4, _MOST_ON_SHORE))
    shore = points_along(*edges_of(area), on_shore)[0]
    room = np.minimum(cKDTree(stations).query(stations, [3])[0][:, 0], 20 * spacing)
    each = min(_PROBES_PER_STATION, _MOST_AROUND_STATIONS // len(stations) + 1)
    around = sunflowers(stations, room / 2, each).reshape(-1, 2)

    points = np.vstack([stations, even, shore, around])
    island = land.island_of(points, part(progress, 0, 0.2))
    frame = (low + high) / 2 + (high - low).max() * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    points, island = (
        np.vstack([points[island >= 0], frame]),
        np.append(island[island >= 0], [-1] * 4),
    )
    corners = in_background(lambda: Delaunay(points - low).simplices, part(progress, 0.2, 1))
    sides = np.sort(corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2).astype(np.int64))
    keys, side_of = np.unique(sides @ (len(points), 1), return_inverse=True)
    edges = np.column_stack(np.divmod(keys, len(points)))
    return Mesh(points, island, side_of.reshape(-1, 3), edges, spacing)
