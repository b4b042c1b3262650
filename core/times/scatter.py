"""How real times spread around the expected one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

LARGEST_FACTOR = 16

_STEPS_PER_UNIT = 4096
_FACTORS = np.arange(LARGEST_FACTOR * _STEPS_PER_UNIT + 1) / _STEPS_PER_UNIT


@dataclass(frozen=True)
class Scatter:
    """A factor with mean 1, as the chance that it is at most each of a fine scale of values."""

    chances: np.ndarray

    @classmethod
    def log_normal(cls, variation: float) -> Scatter:
        if not variation:
            return cls.of_ratios(np.ones(1))
        variance = np.log1p(variation**2)
        logs = np.log(_FACTORS[1:-1])
        return cls(np.concatenate([[0], ndtr((logs + variance / 2) / np.sqrt(variance)), [1]]))

    @classmethod
    def of_ratios(cls, ratios: np.ndarray, weights: np.ndarray | None = None) -> Scatter:
        steps = np.ceil(ratios / np.average(ratios, weights=weights) * _STEPS_PER_UNIT)
        steps = np.clip(steps, 0, len(_FACTORS) - 1).astype(np.intp)
        below = np.cumsum(np.bincount(steps, weights, len(_FACTORS)))
        return cls(below / below[-1])

    def chance_within(self, allowed: np.ndarray, expected: np.ndarray) -> np.ndarray:
        """Return the chance that a trip of `expected` minutes takes at most `allowed`."""
        factor = np.clip((allowed + 1e-9) / np.maximum(expected, 1e-9), 0, LARGEST_FACTOR)
        return self.chances[(factor * _STEPS_PER_UNIT).astype(np.intp)]
