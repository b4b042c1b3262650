"""How real times spread around the expected one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr

LARGEST_FACTOR = 16

_STEPS_PER_UNIT = 4096
_FACTORS = np.arange(LARGEST_FACTOR * _STEPS_PER_UNIT + 1) / _STEPS_PER_UNIT
_WIDEST = 3
"""However short a trip, it spreads no more than so many times as wide as it would in proportion."""


@dataclass(frozen=True)
class Scatter:
    """A factor with mean 1, as the chance that it is at most each of a fine scale of values.

    That is for a trip of the `usual` minutes. A share of its spread is `fixed`, as that of
    handling and turnout is, and the rest grows in proportion to the trip.
    """

    chances: np.ndarray
    fixed: float = 0.0
    usual: float = 1.0

    @classmethod
    def log_normal(cls, variation: float) -> Scatter:
        if not variation:
            return cls((_FACTORS >= 1).astype(float))
        variance = np.log1p(variation**2)
        logs = np.log(_FACTORS[1:-1])
        return cls(np.concatenate([[0], ndtr((logs + variance / 2) / np.sqrt(variance)), [1]]))

    @classmethod
    def of_misses(cls, misses: np.ndarray, expected: np.ndarray, weights: np.ndarray) -> Scatter:
        """Take by how many minutes some trips were later than `expected`."""
        usual = float(np.average(expected, weights=weights))
        misses = misses - np.average(misses, weights=weights)
        sizes = np.minimum(np.abs(misses), np.quantile(np.abs(misses), 0.98))
        (_, covariance), (_, variance) = np.cov(sizes, expected, aweights=weights)
        growth = covariance / max(variance, 1e-9) * usual / max(sizes.mean(), 1e-9)
        shape = cls(np.empty(0), float(np.clip(1 - growth, 0, 1)), usual)
        steps = np.ceil((1 + misses / shape._spread(expected)) * _STEPS_PER_UNIT)
        steps = np.clip(steps, 0, len(_FACTORS) - 1).astype(np.intp)
        below = np.cumsum(np.bincount(steps, weights, len(_FACTORS)))
        return replace(shape, chances=below / below[-1])

    def chance_within(self, allowed: np.ndarray, expected: np.ndarray) -> np.ndarray:
        """Return the chance that a trip of `expected` minutes takes at most `allowed`."""
        factor = 1 + (allowed + 1e-9 - expected) / self._spread(expected)
        return self.chances[(np.clip(factor, 0, LARGEST_FACTOR) * _STEPS_PER_UNIT).astype(np.intp)]

    def minutes_for(self, chance: np.ndarray, expected: np.ndarray) -> np.ndarray:
        """Return the minutes within which a trip has that `chance` to arrive."""
        factor = np.searchsorted(self.chances, chance) / _STEPS_PER_UNIT
        return expected + (factor - 1) * self._spread(expected)

    def _spread(self, expected: np.ndarray) -> np.ndarray:
        trip = np.maximum(expected, 1e-9)
        if not self.fixed:
            return trip
        return np.minimum(trip + self.fixed * (self.usual - trip), _WIDEST * trip)
