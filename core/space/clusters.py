"""Gathering many points into a few groups of neighbours."""

from __future__ import annotations

import numpy as np

from .geometry import distinct_points

_SAMPLE = 50_000
_SMALLER = 0.9


def grid_clusters(xy: np.ndarray, about: int) -> np.ndarray:
    """Number each point's group: its cell in the finest grid that fills `about` so many cells."""
    spots, spot_of = distinct_points(xy)
    if len(spots) <= about:
        return spot_of
    spots = spots - spots.min(axis=0)
    sample, size = spots[:: len(spots) // _SAMPLE + 1], 2 * spots.max() / np.sqrt(about)
    while len(distinct_points(sample // (_SMALLER * size))[0]) <= about:
        size *= _SMALLER
    return distinct_points(spots // size)[1][spot_of]
