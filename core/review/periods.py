"""The calls since a day against those before it, and which differences chance cannot explain.

Calls of one day share their weather and their crews, so the errors are clustered by day. That of
a percentile is the error of the share below it, over the density there (Woodruff, 1952).
"""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np
from scipy.special import stdtrit

from ..figures.breakdowns import ALL, Breakdown
from ..figures.percentiles import percentiles
from ..figures.summary import Changes, Figures, Interval, Summary
from ..figures.timings import Timings
from ..log.measures import TOTAL
from ..log.runs import Log
from ..log.zones import Zones

BEFORE, SINCE = "before", "since"
FEW_CALLS = 30

_FALSE_ALARM, _FALSE_ALARM_OVERALL = 0.01, 0.05
"""The chance of any mark in a table in which nothing changed. A review has many but one overall."""


@dataclass(frozen=True)
class Periods:
    before: Figures
    since: Figures
    """With the changes. A group with few calls, or one day, in either period has no interval."""
    is_clear: dict[str, np.ndarray]
    """By figure. This is stricter than the intervals, since one in ten of those errs."""


def compare_periods(
    log: Log, breakdown: Breakdown, measure: str, timings: Timings, day: np.datetime64
) -> Periods:
    days = (log.calls.moments.astype("M8[D]") - day).astype(np.intp)
    if breakdown.runs is not None:
        days = days[log.runs.call[breakdown.runs[0]]]
    groups, count = breakdown.groups, breakdown.groups.count
    pairs = np.isfinite(timings.mean[groups.call])
    call = groups.call[pairs]
    split = Zones(2 * count, call, groups.zone[pairs] + count * (days[call] >= 0))
    summary = Summary.of(timings, split)
    before, since = (Summary(*half) for half in np.split(np.array(astuple(summary)), 2, axis=1))

    cells = _Days(split, days[call], timings.weights[call])
    minutes, filled = timings.mean[call], split.zone
    steepness = (percentiles(timings, split, 0.95) - percentiles(timings, split, 0.85)) / 0.1
    # A period with hardly any late call would seem to have no error, so the two are pooled.
    punctual = groups.means(timings.chance, timings.weights)
    errors = {
        "mean": cells.variance(minutes),
        "p90": cells.variance(minutes <= summary.p90[filled]) * steepness**2
        + (_resolution(timings) / 2) ** 2,
        "on_time": np.maximum(
            cells.variance(timings.chance[call]),
            np.tile(punctual * (1 - punctual), 2) / np.maximum(summary.count, 1),
        ),
    }
    freedom = np.maximum(cells.days.reshape(2, -1).min(axis=0) - 1, 1)
    enough = np.minimum(before.count, since.count) >= FEW_CALLS
    alarm = _FALSE_ALARM_OVERALL if (breakdown.name, measure) == (ALL, TOTAL) else _FALSE_ALARM
    strict = stdtrit(freedom, 1 - alarm / 2 / len(errors) / max(enough.sum(), 1))
    intervals, is_clear = {}, {}
    for name, variance in errors.items():
        change = getattr(since, name) - getattr(before, name)
        error = np.where(enough, np.sqrt(variance.reshape(2, -1).sum(axis=0)), np.nan)
        margin = stdtrit(freedom, 0.95) * error
        intervals[name] = Interval(change, change - margin, change + margin)
        is_clear[name] = np.abs(change) > strict * error + 1e-9
    subject = breakdown.name, measure, breakdown.items
    return Periods(
        Figures(BEFORE, *subject, before),
        Figures(SINCE, *subject, since, Changes(**intervals)),
        is_clear,
    )


def _resolution(timings: Timings) -> float:
    """Return the step in which times are recorded. A percentile can jump by one at any time."""
    gaps = np.diff(timings.minutes[0, timings.order])
    gaps = gaps[gaps > 1e-6]
    return float(gaps.min()) if len(gaps) else 0.0


class _Days:
    """The days on which each group had calls. All arrays given are by pair of the groups."""

    def __init__(self, groups: Zones, day: np.ndarray, weights: np.ndarray) -> None:
        self._groups, self._weights = groups, weights
        day = day - day.min(initial=0)
        span = day.max(initial=0) + 1
        cells, self._cell = np.unique(groups.zone * span + day, return_inverse=True)
        self._group_of_cell = cells // span
        self.days = np.bincount(self._group_of_cell, minlength=groups.count)

    def variance(self, values: np.ndarray) -> np.ndarray:
        """Return that of each group's mean, and never less than with independent calls."""
        group, count = self._groups.zone, self._groups.count
        total = np.bincount(group, self._weights, count)
        with np.errstate(invalid="ignore", divide="ignore"):
            mean = np.bincount(group, values * self._weights, count) / total
            residual = (values - mean[group]) * self._weights
            by_day = np.bincount(self._group_of_cell, np.bincount(self._cell, residual) ** 2, count)
            by_day = by_day * self.days / np.where(self.days > 1, self.days - 1, np.nan)
            return np.maximum(by_day, np.bincount(group, residual**2, count)) / total**2
