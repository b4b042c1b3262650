"""Minutes as a rising, piecewise-linear function of distance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import lsq_linear

_KNOT_SHARES = 0.02, 0.1, 0.3, 0.55, 0.75, 0.9, 0.97
_FARTHEST_SHARE = 0.998
"""Beyond it lie vehicles that were not at their station, and calls that were wrongly placed."""
_RECORDS_PER_PIECE = 150
_FAR = 1e5


@dataclass(frozen=True)
class Curve:
    """Straight between its knots, and with the slope `beyond` after the last."""

    knots: np.ndarray
    minutes: np.ndarray
    beyond: float

    @classmethod
    def straight(cls, slope: float) -> Curve:
        return cls(np.zeros(1), np.zeros(1), slope)

    @classmethod
    def through(cls, distance: np.ndarray, minutes: np.ndarray, least_slope: float) -> Curve:
        """Fit by least squares. No piece is flatter than `least_slope`: distance always costs."""
        knots = _knots(distance)
        near, widths = distance <= knots[-1], np.diff(knots)
        ramps = np.clip(distance[near, None] - knots[:-1], 0, widths)
        design = np.column_stack([np.ones(len(ramps)), ramps])
        # The normal equations' square root keeps the bounded solver's problem small.
        values, vectors = np.linalg.eigh(design.T @ design)
        root = np.sqrt(np.maximum(values, 1e-12 * values[-1]))
        target = vectors.T @ (design.T @ minutes[near]) / root
        lowest = np.append(-np.inf, np.full(len(widths), least_slope))
        start, *slopes = lsq_linear(root[:, None] * vectors.T, target, (lowest, np.inf), "bvls").x
        heights = start + np.append(0, np.cumsum(slopes * widths))
        middle = (len(knots) - 1) // 2
        beyond = (heights[-1] - heights[middle]) / (knots[-1] - knots[middle])
        return cls(knots, heights, float(beyond))

    def __call__(self, distance: np.ndarray) -> np.ndarray:
        if len(self.knots) == 1:
            return self.minutes[0] + self.beyond * distance
        knots = np.append(self.knots, self.knots[-1] + _FAR)
        return np.interp(distance, knots, [*self.minutes, self.minutes[-1] + self.beyond * _FAR])


def _knots(distance: np.ndarray) -> np.ndarray:
    """Place knots where the records are, with enough of them on each piece."""
    gap, shares = _RECORDS_PER_PIECE / len(distance), [0.0]
    for share in _KNOT_SHARES:
        if min(share - shares[-1], _FARTHEST_SHARE - share) >= gap:
            shares.append(share)
    inner = np.quantile(distance, [*shares[1:], _FARTHEST_SHARE])
    return np.unique(np.append(0, np.maximum(inner, 1e-3)))
