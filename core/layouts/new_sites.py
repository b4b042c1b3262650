"""Places to consider for a new station."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..space.clusters import grid_clusters
from ..space.geometry import as_points, contains, distinct_points

_AMONG_CALLS, _AT_CALLS, _ANYWHERE = 200, 100, 100
_NEXT_DOOR_METRES = 200


def candidate_sites(calls: ArrayLike, stations: ArrayLike, area: BaseGeometry) -> np.ndarray:
    """Return up to about 400 points in `area`: all over it, and closer together where calls are."""
    xy = as_points(calls)
    cluster = grid_clusters(xy, _AMONG_CALLS)
    centres = np.column_stack([np.bincount(cluster, axis) / np.bincount(cluster) for axis in xy.T])
    busy = xy[np.argsort(cluster, kind="stable")][:: len(xy) // _AT_CALLS + 1]
    (left, bottom, right, top), spacing = area.bounds, np.sqrt(area.area / _ANYWHERE)
    spacing = max(spacing, max(right - left, top - bottom) / 1000)
    across = (np.arange(a + spacing / 2, b, spacing) for a, b in ((left, right), (bottom, top)))
    lattice = np.stack(np.meshgrid(*across), axis=-1).reshape(-1, 2)
    return apart_from(np.vstack([centres, busy, lattice]), as_points(stations), area)


def apart_from(sites: np.ndarray, stations: np.ndarray, area: BaseGeometry) -> np.ndarray:
    """Keep the distinct `sites` in `area` that are not next door to a station."""
    sites = distinct_points(sites)[0]
    return sites[contains(area, sites) & (cKDTree(stations).query(sites)[0] > _NEXT_DOOR_METRES)]
