"""A service area for those who have none: the ground around their incidents and stations."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull, cKDTree
from shapely.geometry import MultiPolygon, Polygon

from ..progress import Progress, in_background, silent

_CELL = 100
_MARGIN = 250
_FAR = 10_000
_ELSEWHERE = 50_000
_LAST_FEW = 0.02


def enclosing_area(
    incidents: np.ndarray, stations: np.ndarray, progress: Progress = silent
) -> MultiPolygon:
    """Return the convex hull of the points with a margin, but for strays. All are in metres.

    If most incidents are nowhere near a station, it is the hull of the stations alone.
    """
    places, count = in_background(lambda: _occupied_cells(incidents), progress)
    distance = in_background(lambda: cKDTree(stations).query(places)[0], progress)
    reach = _reach(distance, count)
    places = places[distance <= reach]
    if len(places):
        to_incident = in_background(lambda: cKDTree(places).query(stations)[0], progress)
        stations = stations[to_incident <= max(3 * reach, _FAR)]
    points = np.vstack([places, stations])
    # Two more corners keep the hull from being flat.
    points = np.vstack([points, points[0] + np.eye(2)])
    hull = Polygon(points[ConvexHull(points - points[0]).vertices])
    return MultiPolygon([hull.buffer(_MARGIN, 4)])


def _occupied_cells(xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the centres of the cells with incidents, so that a stack counts as one place."""
    column, row = np.rint(xy / _CELL).astype(np.int64).T + (1 << 30)
    keys, count = np.unique(column << 31 | row, return_counts=True)
    return (np.column_stack(np.divmod(keys, 1 << 31)) - (1 << 30)) * float(_CELL), count


def _reach(distance: np.ndarray, count: np.ndarray) -> float:
    """Return how far from a station the service goes. Strays lie beyond a gap in the distances."""
    if not len(distance):
        return 0
    order = np.argsort(distance)
    distance, so_far = distance[order], np.cumsum(count[order]) / count.sum()
    if distance[(len(distance) - 1) // 2] > _ELSEWHERE:
        return 0
    near, far = distance[:-1], distance[1:]
    beyond = np.arange(len(near), 0, -1)
    is_small_gap = (far > 1.5 * near) & (far > near + _FAR / 5)
    is_wide_gap = (far > 3 * near) & (far > near + _FAR)
    cuts = is_small_gap & (beyond <= max(_LAST_FEW * len(distance), 1))
    cuts |= is_wide_gap & (beyond <= len(distance) / 2)
    # Wrong addresses all over a country leave no gap.
    at_most = max(5 * distance[np.searchsorted(so_far, 0.9)], 2 * _FAR)
    return float(min(near[cuts].min(initial=distance[-1]), at_most))
