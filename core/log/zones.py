"""The zones that results are reported by."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Zones:
    """Which calls lie in which zones, as pairs, since a call may lie in none or in several."""

    count: int
    call: np.ndarray
    zone: np.ndarray

    @classmethod
    def of(cls, zone_of_call: ArrayLike, count: int = 0) -> Zones:
        """Take each call's zone, numbered from 0; -1 is none."""
        zone = np.asarray(zone_of_call)
        call = np.flatnonzero(zone >= 0)
        return cls(max(count, int(zone.max(initial=0)) + 1), call, zone[call])

    @classmethod
    def whole(cls, calls: int) -> Zones:
        return cls.of(np.zeros(calls, dtype=int))

    def among(self, kept: np.ndarray) -> Zones:
        """Return the zones of the calls that `kept` marks."""
        pairs = kept[self.call]
        return Zones(self.count, (np.cumsum(kept) - 1)[self.call[pairs]], self.zone[pairs])

    def sums(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.zone, values[self.call], self.count)

    def means(self, values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """Return each zone's mean of the `values` that are not NaN; NaN if it has none."""
        weights = np.where(np.isnan(values), 0, weights)
        with np.errstate(invalid="ignore"):
            return self.sums(np.nan_to_num(values) * weights) / self.sums(weights)
