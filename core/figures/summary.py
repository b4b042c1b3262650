"""The figures of a log, recorded or replayed: its timings, summed up for each breakdown."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..log.measures import TOTAL
from ..log.zones import Zones
from ..progress import Progress, silent, steps
from .breakdowns import STANDARD, Breakdown
from .percentiles import percentiles
from .standards import Standard
from .timings import Stopwatch, Timings

RECORDED, TODAY, PROPOSAL = "recorded", "today", "proposal"


@dataclass(frozen=True)
class Summary:
    """An entry for each group, with NaN where it has no time. All but `count` are weighted."""

    count: np.ndarray
    """The calls or runs that have a time; in a replay, in the average round."""
    mean: np.ndarray
    p90: np.ndarray
    on_time: np.ndarray

    @classmethod
    def of(cls, timings: Timings, groups: Zones) -> Summary:
        known = np.isfinite(timings.minutes).sum(axis=0)
        weights = timings.weights * known
        return cls(
            groups.sums(known) / timings.rounds,
            groups.means(timings.mean, weights),
            percentiles(timings, groups),
            groups.means(timings.chance, weights),
        )


@dataclass(frozen=True)
class Interval:
    """The change in a figure for each group, and the ends of its 90% interval, or NaN."""

    change: np.ndarray
    low: np.ndarray
    high: np.ndarray

    @property
    def is_clear(self) -> np.ndarray:
        return (self.low > 0) | (self.high < 0)


@dataclass(frozen=True)
class Changes:
    mean: Interval
    p90: Interval
    on_time: Interval


@dataclass(frozen=True)
class Figures:
    """The rows of the table for one option, breakdown and measure."""

    option: str
    breakdown: str
    measure: str
    items: Sequence[str]
    summary: Summary
    changes: Changes | None = None


def timed_breakdowns(
    watch: Stopwatch,
    breakdowns: Sequence[Breakdown],
    standards: Sequence[Standard] = (),
    measures: Sequence[str] = (TOTAL,),
) -> list[tuple[Breakdown, str, Timings]]:
    """Return what the table sums up: each breakdown in each measure, and then the standards."""
    first = {measure: watch.first(measure) for measure in measures}
    timed = [
        (each, measure, first[measure] if each.runs is None else watch.runs(each.runs, measure))
        for each in breakdowns
        for measure in measures
    ]
    for standard in standards:
        whole = Breakdown.whole(len(watch.log), STANDARD, standard.name)
        timed += [(whole, each, watch.force(standard.on(each))) for each in standard.measures]
    return timed


def figures_of(
    option: str, timed: Sequence[tuple[Breakdown, str, Timings]], progress: Progress = silent
) -> list[Figures]:
    return [
        Figures(option, each.name, measure, each.items, Summary.of(timings, each.groups))
        for (each, measure, timings), _ in steps(timed, progress)
    ]
