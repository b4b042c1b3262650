"""How sure a change is: its 90% interval.

Each figure is, to first order, a mean of a value per call (its influence function). Calls of one
day share their vehicles and their weather, so the variance is that between whole days.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import stdtrit

from ..log.breakdowns import Breakdown
from ..log.figures import Changes, Interval, Summary
from ..log.timings import Timings
from ..log.zones import Zones
from .baseline import Baseline
from .replayed import Replayed, Row

_FEWEST_DAYS = 10
_AROUND = 0.1
"""The density at a percentile is taken over this share of it, either way."""


@dataclass(frozen=True)
class Uncertainty:
    """Of one option against today."""

    baseline: Baseline
    today: Replayed
    option: Replayed

    def changes(self, breakdown: Breakdown, before: Row, after: Row) -> Changes:
        """Return the changes in a breakdown of calls."""
        groups = breakdown.groups
        old, new = (_influences(each.timings, each.summary, groups) for each in (before, after))
        intervals = []
        for name in old:
            change = getattr(after.summary, name) - getattr(before.summary, name)
            margin = self._margin(new[name] - old[name], groups)
            intervals.append(Interval(change, change - margin, change + margin))
        return Changes(*intervals)

    @cached_property
    def _block(self) -> np.ndarray:
        """Each call's day, or in a log of a few days its tenth of them."""
        calls = self.baseline.calls
        days = calls.moments.astype("M8[D]").astype(np.int64)
        if np.ptp(days) >= _FEWEST_DAYS:
            return days - days.min()
        return np.argsort(calls.order) * _FEWEST_DAYS // len(calls)

    def _margin(self, values: np.ndarray, groups: Zones) -> np.ndarray:
        """Return the half-width for each group's mean of `values`, which are by member."""
        weights = self.baseline.calls.weights[groups.call] * np.isfinite(values)
        values, total = np.nan_to_num(values), np.bincount(groups.zone, weights, groups.count)
        with np.errstate(invalid="ignore", divide="ignore"):
            mean = np.bincount(groups.zone, weights * values, groups.count) / total
            cells = groups.zone, self._block[groups.call]
            shape = groups.count, self._block.max() + 1
            sums = csr_matrix((weights * (values - mean[groups.zone]), cells), shape)
            blocks = np.diff(sums.indptr)
            squares = np.asarray(sums.power(2).sum(axis=1)).ravel()
            error = np.sqrt(squares * blocks / (blocks - 1)) / total
            return stdtrit(np.maximum(blocks - 1, 1), 0.95) * error


def _influences(timings: Timings, summary: Summary, groups: Zones) -> dict[str, np.ndarray]:
    minutes, wait = timings.minutes[:, groups.call], timings.wait[:, groups.call]
    is_exact, wait, p90 = np.isnan(wait), np.nan_to_num(wait), np.nan_to_num(summary.p90)
    trip, weights = np.nan_to_num(minutes) - wait, timings.weights[groups.call]
    weights = weights * np.isfinite(timings.mean[groups.call])

    def within(factor: float) -> np.ndarray:
        allowed = factor * p90[groups.zone] - wait
        return np.where(is_exact, trip <= allowed, timings.chance_within(allowed, trip)).mean(
            axis=0
        )

    near = np.bincount(
        groups.zone, weights * (within(1 + _AROUND) - within(1 - _AROUND)), groups.count
    )
    with np.errstate(invalid="ignore", divide="ignore"):
        density = near / np.bincount(groups.zone, weights, groups.count) / (2 * _AROUND * p90)
        percentile = np.where(weights > 0, -within(1) / density[groups.zone], np.nan)
    return {
        "mean": timings.mean[groups.call],
        "p90": np.where(np.isinf(percentile), np.nan, percentile),
        "on_time": timings.chance[groups.call],
    }
