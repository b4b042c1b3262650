"""How far a risk estimate can be trusted: intervals, and estimates from resampled incidents."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import gammaincinv

from ..progress import Progress, chunks, part, steps
from .kernel_points import draw_from_kernels
from .partition import Partition
from .pattern import Pattern

TAILS = (0.05, 0.95)

_SITES_PER_FACE = 60
_DRAWS_PER_KERNEL = 12


def risk_interval(pattern: Pattern, partition: Partition, risk: np.ndarray) -> np.ndarray:
    """Return the low and high end of a 90% interval for each catchment's expected weight.

    It is Jeffreys' interval for the recorded count, which smoothing cannot bias, stretched to
    hold the estimate. With weights, the gamma distribution is matched in mean and variance.
    """
    shares, faces = partition.shares, len(partition.faces)
    recorded = shares.T @ np.bincount(pattern.face, pattern.weight, faces)
    variance = shares.power(2).T @ np.bincount(pattern.face, pattern.weight_squared, faces)
    typical_weight = pattern.weight_squared.sum() / pattern.weight.sum()
    one_more = typical_weight * shares.max(axis=0).toarray().ravel()
    served = one_more > 0
    mean, variance = (recorded + one_more / 2)[served], (variance + one_more**2 / 2)[served]
    low, high = np.zeros((2, len(risk)))
    for end, tail in zip((low, high), TAILS):
        end[served] = gammaincinv(mean**2 / variance, tail) * variance / mean
    low[recorded == 0] = 0
    return np.array([np.minimum(low, risk), np.maximum(high, risk)])


def resampled_risk(
    pattern: Pattern,
    partition: Partition,
    sigma: np.ndarray | None,
    risk: np.ndarray,
    count: int,
    progress: Progress,
) -> np.ndarray:
    """Return `count` seeded Poisson bootstraps of `risk`, with the kernel widths `sigma` held.

    Where a face has many sites, a sample of them stands in for the rest with the same variance.
    """
    rng = np.random.default_rng(0)
    sites, chance = _stand_ins(pattern, rng)
    if sigma is None:
        spread = partition.shares[pattern.face[sites]]
    else:
        step = part(progress, 0, 0.5)
        draws = draw_from_kernels(pattern, partition, sites, sigma, _DRAWS_PER_KERNEL, step)
        shape = len(sites), len(partition.faces)
        spread = csr_matrix((draws.share, (draws.site, draws.face)), shape) @ partition.shares
    unit = pattern.weight_squared[sites] / pattern.weight[sites]
    expected = pattern.weight[sites] / unit / chance
    resampled = np.empty((count, len(risk)))
    for rows, _ in steps(chunks(count, 10), part(progress, 0.5, 1)):
        drawn = rng.poisson(expected, (len(resampled[rows]), len(sites)))
        resampled[rows] = risk + (spread.T @ ((drawn - expected) * unit).T).T
    # Rounding noise around 0 must not break ties between catchments that have no risk.
    return np.where(resampled > 1e-9 * risk.max(), resampled, 0)


def _stand_ins(pattern: Pattern, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Sample sites evenly along each face, in proportion to their share of its variance."""
    of_face = np.bincount(pattern.face, pattern.weight_squared)[pattern.face]
    chance = np.minimum(_SITES_PER_FACE * pattern.weight_squared / np.maximum(of_face, 1e-300), 1)
    order = np.argsort(pattern.face, kind="stable")
    passed = np.floor(np.cumsum(chance[order]) + rng.random())
    sites = order[np.diff(passed, prepend=0) > 0]
    return sites, chance[sites]
