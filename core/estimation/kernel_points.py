"""Kernels as a few equally likely points each, for where a rough picture of them serves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from ..space.sunflowers import sunflowers
from .intensity import Fit
from .partition import Partition
from .pattern import Pattern


@dataclass(frozen=True)
class Draws:
    """Points in the area: each one's face, its place among the sites, and its share of it."""

    xy: np.ndarray
    face: np.ndarray
    site: np.ndarray
    share: np.ndarray


def risk_points(
    pattern: Pattern, partition: Partition, fit: Fit, count: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return the estimated risk as about `count` points in the area, and their weights."""
    if fit._kernels is None:
        return pattern.xy, pattern.weight
    sites, each = np.arange(len(pattern.xy)), count // len(pattern.xy) + 1
    draws = draw_from_kernels(pattern, partition, sites, fit._kernels.sigma, each, progress)
    spread = pattern.weight * fit._smoothed
    stays = spread < pattern.weight
    weights = np.append(spread[draws.site] * draws.share, (pattern.weight - spread)[stays])
    return np.vstack([draws.xy, pattern.xy[stays]]), weights


def draw_from_kernels(
    pattern: Pattern,
    partition: Partition,
    sites: np.ndarray,
    sigma: np.ndarray,
    count: int,
    progress: Progress,
) -> Draws:
    """Lay `count` points on the kernel of each of the `sites`, and keep those inside."""
    xy = sunflowers(pattern.xy[sites], sigma[sites], count)
    face = partition.face_inside(xy.reshape(-1, 2), progress).reshape(len(sites), count)
    missed = (face < 0).all(axis=1)
    xy[missed, 0], face[missed, 0] = pattern.xy[sites[missed]], pattern.face[sites[missed]]
    site, draw = np.nonzero(face >= 0)
    return Draws(xy[site, draw], face[site, draw], site, 1 / np.bincount(site)[site])
