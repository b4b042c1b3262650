"""The figures of one fleet's replay as they come, before they are set against any other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..figures.breakdowns import Breakdown, by_run
from ..figures.standards import Standard
from ..figures.summary import Summary, timed_breakdowns
from ..figures.timings import Stopwatch, Timings, at
from ..fleet.vehicles import Fleet
from ..log.runs import Log
from ..progress import Progress, steps
from .baseline import Baseline

Key = tuple[str, str, str]


@dataclass(frozen=True)
class Questions:
    """Which figures are wanted."""

    breakdowns: Sequence[Breakdown]
    """Of calls. They start with all calls, and then the zones."""
    standards: Sequence[Standard] = ()
    stations: Sequence[str] | None = None
    """With their names, the figures are also given by station, unit and type."""
    years: float | None = None
    """The length of the log; by default, from its dates."""


@dataclass(frozen=True)
class Row:
    breakdown: Breakdown
    measure: str
    timings: Timings
    summary: Summary


@dataclass(frozen=True)
class Replayed:
    """A recorded log is timed in the same way, as a replay of one round."""

    fleet: Fleet
    watch: Stopwatch
    rows: dict[Key, Row]

    @classmethod
    def of(
        cls,
        baseline: Baseline,
        fleet: Fleet,
        rounds: Sequence[Log],
        questions: Questions,
        progress: Progress,
    ) -> Replayed:
        crews = {each.unit: each.crew for each in reversed(fleet.vehicles) if each.crew}
        scatter = baseline.times.scatter.chance_within
        watch = Stopwatch(rounds, baseline.scene.targets, scatter, crews)
        breakdowns = [*questions.breakdowns]
        if questions.stations is not None:
            breakdowns += by_run(rounds, questions.stations)
        timed, rows = timed_breakdowns(watch, breakdowns, questions.standards), {}
        for (breakdown, measure, timings), _ in steps(timed, progress):
            # Each standard is a breakdown of its own.
            key = breakdown.name, measure, "" if breakdown.runs else breakdown.items[0]
            rows[key] = Row(breakdown, measure, timings, Summary.of(timings, breakdown.groups))
        return cls(fleet, watch, rows)

    @property
    def first(self) -> Timings:
        """Each call's first arrival."""
        return next(iter(self.rows.values())).timings

    def first_of(self, kind: str) -> np.ndarray:
        """Return the minutes of a type's first arrival at each call that is sent one, or NaN."""
        minutes = []
        for log in self.watch.rounds:
            runs = log.runs
            rows = runs.first_arrivals(len(log), runs.sent & (runs.type.among([kind]) == 0))
            minutes.append(at(runs.arrived, rows))
        return np.mean(minutes, axis=0)

    def summary_like(self, key: Key, items: Sequence[str]) -> Summary:
        """Return the figures of some `items`, with none for those that it lacks."""
        none = np.full(len(items), np.nan)
        if key not in self.rows:
            return Summary(np.zeros(len(items)), none, none, none)
        own, summary = self.rows[key].breakdown.items, self.rows[key].summary
        if list(own) == list(items):
            return summary
        position = {item: row for row, item in enumerate(own)}
        rows = np.array([position.get(item, -1) for item in items])
        figures = (at(each, rows) for each in (summary.mean, summary.p90, summary.on_time))
        return Summary(np.append(summary.count, 0)[rows], *figures)
