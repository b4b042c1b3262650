"""How far a risk estimate can be trusted: intervals, and draws of the true risks."""

from __future__ import annotations

import numpy as np
from scipy.special import gammaincinv

from .partition import Partition
from .pattern import Pattern

TAILS = (0.05, 0.95)

_PRIOR_INCIDENTS = (1, 4)
"""The fewest and most per catchment. A few incidents cannot show that all catchments are alike."""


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
    pattern: Pattern, partition: Partition, on_faces: np.ndarray, count: int
) -> np.ndarray:
    """Return `count` seeded draws of what the catchments' true risks may be, one per row.

    They come from the gamma posterior of a Poisson rate. Half take the recorded weight as their
    data, which smoothing cannot bias, and half the estimate `on_faces`, which also knows of the
    incidents just over a border. So a decision is firm only where both bear it out.
    """
    faces, total = len(partition.faces), pattern.weight.sum()
    recorded = np.bincount(pattern.face, pattern.weight, faces)
    variance = np.bincount(pattern.face, pattern.weight_squared, faces)
    typical_weight = variance.sum() / total
    prior = typical_weight * _prior_incidents(partition, recorded / typical_weight)
    unit = (variance + prior * typical_weight) / (recorded + prior)
    data = np.array([recorded, on_faces])[np.arange(count) % 2]
    drawn = np.random.default_rng(0).gamma((data + prior) / unit, unit)
    return drawn @ partition.shares * (total / (total + prior.sum()))


def _prior_incidents(partition: Partition, recorded: np.ndarray) -> np.ndarray:
    """Return the incidents that each face is credited with before any are seen.

    They are the shape of a gamma distribution fitted to the catchments' counts by its moments:
    the more alike the catchments are, the more of a low or high count is luck.
    """
    areas = np.array([face.area for face in partition.faces])
    served = partition.shares.T @ areas
    counts = (partition.shares.T @ recorded)[served > 0]
    beyond_chance = max(counts.var() - counts.mean(), 1e-9)
    per_catchment = np.clip(counts.mean() ** 2 / beyond_chance, *_PRIOR_INCIDENTS)
    return per_catchment * areas * (partition.shares @ (1 / np.where(served > 0, served, np.inf)))
