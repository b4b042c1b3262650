"""Minutes as a rising, piecewise-linear function of distance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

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
    def of_slopes(cls, knots: np.ndarray, start: float, slopes: np.ndarray) -> Curve:
        """Beyond the last knot, keep the mean slope of the far half."""
        heights = start + np.append(0, np.cumsum(slopes * np.diff(knots)))
        middle = (len(knots) - 1) // 2
        beyond = (heights[-1] - heights[middle]) / (knots[-1] - knots[middle])
        return cls(knots, heights, float(beyond))

    def __call__(self, distance: np.ndarray) -> np.ndarray:
        if len(self.knots) == 1:
            return self.minutes[0] + self.beyond * distance
        knots = np.append(self.knots, self.knots[-1] + _FAR)
        return np.interp(distance, knots, [*self.minutes, self.minutes[-1] + self.beyond * _FAR])
