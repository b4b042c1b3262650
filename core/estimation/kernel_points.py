"""The estimate as weighted points, for where a rough picture of it serves."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from ..space.sunflowers import sunflowers
from .intensity import Fit
from .partition import Partition
from .pattern import Pattern


def risk_points(
    pattern: Pattern, partition: Partition, fit: Fit, count: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return the estimated risk as about `count` points in the area, and their weights.

    Each kernel is a few equally likely points. What it does not spread stays at its site.
    """
    if fit._kernels is None:
        return pattern.xy, pattern.weight
    xy = sunflowers(pattern.xy, fit._kernels.sigma, count // len(pattern.xy) + 1)
    inside = partition.face_inside(xy.reshape(-1, 2), progress).reshape(xy.shape[:2]) >= 0
    site, found = np.nonzero(inside)[0], inside.sum(axis=1)
    spread = pattern.weight * fit._smoothed * (found > 0)
    stays = spread < pattern.weight
    weights = np.append(spread[site] / found[site], (pattern.weight - spread)[stays])
    return np.vstack([xy[inside], pattern.xy[stays]]), weights
