"""Where an option hurts most, whatever the zones: a borough's mean hides a village."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..log.calls import Calls
from ..log.zones import Zones

_WIDTHS = 1000, 2000, 4000
"""In metres. A neighbourhood is the smallest of these squares that has enough calls."""
_ENOUGH_CALLS = 10


@dataclass(frozen=True)
class Loss:
    xy: np.ndarray
    """The middle of a square kilometre, and so no call's own place."""
    minutes: float
    """The change in the mean time. Negative where even the worst-hit place gains."""
    calls: int


@dataclass(frozen=True)
class Neighbourhoods:
    """Each lies in one zone, or in none."""

    members: Zones
    zone: np.ndarray
    xy: np.ndarray
    weights: np.ndarray

    @classmethod
    def of(cls, calls: Calls, zones: Zones) -> Neighbourhoods:
        outside = np.flatnonzero(np.bincount(zones.call, minlength=len(calls)) == 0)
        call = np.append(zones.call, outside)
        zone = np.append(zones.zone, np.full(len(outside), zones.count))
        xy = calls.xy[call]
        cells = (xy // _WIDTHS[0]).astype(np.int64)
        group, left, count = np.empty(len(call), np.intp), np.arange(len(call)), 0
        for width in _WIDTHS:
            column, row = ((cells[left] - cells.min(axis=0)) // (width // _WIDTHS[0])).T
            keys = (column * (row.max(initial=0) + 1) + row) * (zones.count + 1) + zone[left]
            _, square, sizes = np.unique(keys, return_inverse=True, return_counts=True)
            group[left] = count + square
            left, count = left[sizes[square] < _ENOUGH_CALLS], count + len(sizes)
        _, first, group, sizes = np.unique(group, True, True, True)
        middle = np.column_stack([np.bincount(group, each) / sizes for each in xy.T])
        middle = (middle // _WIDTHS[0] + 0.5) * _WIDTHS[0]
        return cls(Zones(len(sizes), call, group), zone[first], middle, calls.weights)

    def worst(self, change: np.ndarray, zones: int) -> tuple[Loss, list[Loss | None]]:
        """Return the worst-hit of all, and that of each zone, from each call's `change`."""
        members = self.members
        means, sizes = members.means(change, self.weights), members.sums(np.isfinite(change))
        apart = (change[members.call] - means[members.zone])[np.abs(change[members.call]) > 1e-9]
        means = _without_luck(
            means, np.nansum(apart**2) / max(len(apart), 1) / np.maximum(sizes, 1)
        )
        order = np.argsort(-np.nan_to_num(means, nan=-np.inf), kind="stable")
        order = order[np.isfinite(means[order])]

        def loss(row: int) -> Loss:
            return Loss(self.xy[row], float(means[row]), int(sizes[row]))

        found = dict(zip(self.zone[order[::-1]].tolist(), order[::-1].tolist()))
        return loss(order[0]), [loss(found[n]) if n in found else None for n in range(zones)]


def _without_luck(means: np.ndarray, variances: np.ndarray) -> np.ndarray:
    """Draw `means` towards the usual one, unless they stand out more than the unluckiest would.

    The bound is the universal threshold of Donoho and Johnstone (1994).
    """
    known = np.isfinite(means)
    gaps = means - np.median(means[known])
    real = max(np.mean(gaps[known] ** 2 - variances[known]), 0)
    stands_out = gaps**2 >= 2 * np.log(known.sum()) * variances
    return np.where(
        stands_out, means, means - gaps * variances / np.maximum(real + variances, 1e-30)
    )
