"""The first step to figures: a time for each call, or for each run."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..log.measures import ROUNDING, TOTAL, minutes_of, wait_of
from ..log.runs import Log, Runs
from .standards import Names, Requirement, is_among

ChanceWithin = Callable[[np.ndarray, np.ndarray], np.ndarray]
"""From allowed and expected minutes, the chance that a trip takes no more than is allowed."""


def without_scatter(allowed: np.ndarray, expected: np.ndarray) -> np.ndarray:
    return (expected <= allowed + ROUNDING).astype(float)


@dataclass(frozen=True)
class Timings:
    """A row for each round, and a column for each call; or one row of the runs of all rounds."""

    minutes: np.ndarray
    """NaN where there is no time."""
    wait: np.ndarray
    """The part of an expected time that does not scatter. NaN for a time on record."""
    on_time: np.ndarray
    """The chance of it; NaN where there is no time or no target."""
    weights: np.ndarray
    """One for each column."""
    chance_within: ChanceWithin = without_scatter
    rounds: int = 1

    @cached_property
    def mean(self) -> np.ndarray:
        """Each column's minutes, over the rounds in which it has any."""
        return _over_rounds(self.minutes)

    @cached_property
    def chance(self) -> np.ndarray:
        """Each column's chance to be on time."""
        return _over_rounds(self.on_time)

    @cached_property
    def order(self) -> np.ndarray:
        """The columns, by their time in the first round; those without one come last."""
        if (self.weights != self.weights[:1]).any():
            return np.lexsort((self.weights, self.minutes[0]))
        return np.argsort(self.minutes[0])


@dataclass(frozen=True)
class Stopwatch:
    """Times a recorded log, or the rounds of a replay, which are logs of the same calls."""

    rounds: Sequence[Log]
    targets: np.ndarray
    """For each call, the minutes from the call within which an arrival is on time."""
    chance_within: ChanceWithin = without_scatter
    crews: Mapping[str, float] = field(default_factory=dict)
    """The people in each unit. One that is not listed brings none."""

    @property
    def log(self) -> Log:
        return self.rounds[0]

    @cached_property
    def first_runs(self) -> list[np.ndarray]:
        """For each round, the row of the run that reached each call first, or -1."""
        return [_first(log.runs, log.runs.sent, len(log)) for log in self.rounds]

    def first(self, measure: str = TOTAL) -> Timings:
        """Time each call's first arrival."""
        return self._of_calls(self.first_runs, measure, self._usual(measure))

    def nth(self, count: int, types: Names | None = None, measure: str = TOTAL) -> Timings:
        """Time each call's second arrival, say, be it of a vehicle that was only timed."""
        rows = [completing_runs(log, count, types) for log in self.rounds]
        return self._of_calls(rows, measure, self._usual(measure))

    def force(self, requirements: Sequence[Requirement], measure: str | None = None) -> Timings:
        """Time the last vehicle that `requirements` ask for, at each call that got them all.

        They share a measure. In another `measure` than theirs, no call is on time or late.
        """
        shape, is_own = (
            (len(self.rounds), len(self.log)),
            measure in (None, requirements[0].measure),
        )
        minutes, wait, on_time = np.full(shape, -np.inf), np.full(shape, np.nan), np.ones(shape)
        for each in requirements:
            limit = self.targets if each.minutes is None else each.minutes
            rows = self.completing(each)
            one = self._of_calls(rows, measure or each.measure, limit if is_own else np.nan)
            covered = each.covers(self.log)
            wait = np.where(covered & (one.minutes > minutes), one.wait, wait)
            np.maximum(minutes, one.minutes, out=minutes, where=covered)
            np.minimum(on_time, one.on_time, out=on_time, where=covered)
        minutes[np.isinf(minutes)] = np.nan
        on_time[np.isnan(minutes)] = np.nan
        return self._timings(minutes, wait, on_time, self.log.calls.weights)

    def completing(self, each: Requirement) -> list[np.ndarray]:
        """Return for each round the row of the run that fulfils a requirement at each call."""
        if each.count == 1 and each.types is None and not each.people:
            return self.first_runs
        crews = self.crews if each.people else None
        return [completing_runs(log, each.count, each.types, crews) for log in self.rounds]

    def runs(self, chosen: Sequence[np.ndarray], measure: str = TOTAL) -> Timings:
        """Time the runs at the `chosen` rows of each round, one round after another."""
        runs = [log.runs for log in self.rounds]
        call, minutes, wait = (
            np.concatenate([values(each)[rows] for each, rows in zip(runs, chosen)])
            for values in (
                lambda each: each.call,
                lambda each: minutes_of(each, measure),
                lambda each: wait_of(each, measure),
            )
        )
        on_time = self._on_time(minutes, wait, self._usual(measure)[call])
        return self._timings(minutes[None], wait[None], on_time[None], self.log.calls.weights[call])

    def _of_calls(
        self, rows: Sequence[np.ndarray], measure: str, limits: np.ndarray | float
    ) -> Timings:
        minutes, wait = (
            np.array([at(values(log.runs, measure), row) for log, row in zip(self.rounds, rows)])
            for values in (minutes_of, wait_of)
        )
        on_time = self._on_time(minutes, wait, limits)
        return self._timings(minutes, wait, on_time, self.log.calls.weights)

    def _timings(
        self, minutes: np.ndarray, wait: np.ndarray, on_time: np.ndarray, weights: np.ndarray
    ) -> Timings:
        return Timings(minutes, wait, on_time, weights, self.chance_within, len(self.rounds))

    def _usual(self, measure: str) -> np.ndarray:
        return np.broadcast_to(self.targets if measure == TOTAL else np.nan, len(self.log))

    def _on_time(
        self, minutes: np.ndarray, wait: np.ndarray, limits: np.ndarray | float
    ) -> np.ndarray:
        allowed = np.broadcast_to(limits, minutes.shape)
        chance = np.where(np.isnan(minutes + allowed), np.nan, without_scatter(allowed, minutes))
        expected = np.isfinite(chance + wait)
        chance[expected] = self.chance_within(
            (allowed - wait)[expected], (minutes - wait)[expected]
        )
        return chance


def at(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return the `values` at `rows`, with NaN at -1."""
    return np.append(values, np.nan)[rows]


def completing_runs(
    log: Log, count: int, types: Names | None = None, crews: Mapping[str, float] | None = None
) -> np.ndarray:
    """Return the row of the run that brings each call's vehicles to `count`, or -1.

    With `crews`, it is people that are counted.
    """
    runs = log.runs
    eligible = is_among(runs.type, types)
    if count == 1 and crews is None:
        return _first(runs, eligible, len(log))
    rows = np.flatnonzero(eligible & _has_arrived(runs))
    rows = rows[np.lexsort((runs.arrived[rows], runs.call[rows]))]
    call, brings = runs.call[rows], np.ones(len(rows))
    if crews is not None:
        brings = np.array([*(crews.get(name, 0) for name in runs.unit.names), 0.0])
        brings = brings[runs.unit.code[rows]]
    per_call = np.bincount(call, brings, len(log))
    present = np.cumsum(brings) - (np.cumsum(per_call) - per_call)[call]
    return _earliest(rows[present > count - 1e-6], runs, len(log))


def first_of_each_type(runs: Runs) -> np.ndarray:
    """Return the rows of the runs that were the first of their type at their call."""
    rows = np.flatnonzero(runs.sent & _has_arrived(runs) & (runs.type.code >= 0))
    pair = runs.call[rows] * len(runs.type.names) + runs.type.code[rows]
    order = np.lexsort((runs.arrived[rows], pair))
    return rows[order[np.diff(pair[order], prepend=-1) > 0]]


def _has_arrived(runs: Runs) -> np.ndarray:
    return np.isfinite(minutes_of(runs, TOTAL))


def _first(runs: Runs, eligible: np.ndarray, calls: int) -> np.ndarray:
    return runs.first_arrivals(calls, eligible & _has_arrived(runs))


def _earliest(rows: np.ndarray, runs: Runs, calls: int) -> np.ndarray:
    """Return the first of each call's `rows`, or -1."""
    first = np.full(calls, -1)
    first[runs.call[rows[::-1]]] = rows[::-1]
    return first


def _over_rounds(values: np.ndarray) -> np.ndarray:
    with np.errstate(invalid="ignore"):
        return np.nansum(values, axis=0) / np.isfinite(values).sum(axis=0)
