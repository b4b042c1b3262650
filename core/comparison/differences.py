"""The change from one layout to another, and how much of it may be chance or error."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from ..log.calls import Calls

_BLOCKS = 50


@dataclass(frozen=True)
class Change:
    """A mean difference over calls, and the half-width of its 95% interval."""

    mean: float
    margin: float

    @classmethod
    def of(cls, differences: np.ndarray, calls: Calls, fit_error: float = 0.0) -> Change:
        """Compare runs of calls, not single ones: calls close in time share their busy vehicles.

        `fit_error` is the standard error that the learnt times add.
        """
        weights = calls.weights * np.isfinite(differences)
        differences = np.nan_to_num(differences)
        mean, weights = float(np.average(differences, weights=weights)), weights[calls.order]
        blocks = min(_BLOCKS, len(calls))
        if blocks < 2:
            return cls(mean, np.inf)
        block = np.arange(len(calls)) * blocks // len(calls)
        sums = np.bincount(block, (differences[calls.order] - mean) * weights)
        error = np.sqrt(np.sum(sums**2) * blocks / (blocks - 1)) / weights.sum()
        return cls(mean, float(stdtrit(blocks - 1, 0.975) * np.hypot(error, fit_error)))

    @property
    def is_clear(self) -> bool:
        return abs(self.mean) > self.margin
