"""Everything that a log says of past performance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..figures.breakdowns import MONTH, STANDARD, YEAR, Breakdown
from ..figures.standards import Standard
from ..figures.summary import RECORDED, Figures, figures_of, timed_breakdowns
from ..figures.timings import Stopwatch, Timings
from ..log.measures import MEASURES, TOTAL, minutes_of
from ..messages import tr
from ..progress import Progress, silent, stages, steps
from .causes import Lateness, why_late
from .periods import Periods, compare_periods
from .verdicts import Verdict, verdicts_of


@dataclass(frozen=True)
class Review:
    watch: Stopwatch
    first: dict[str, Timings]
    """Each call's first arrival, in the measures that the log has."""
    figures: dict[tuple[str, str], Figures]
    """By breakdown and measure."""
    of_standards: list[Figures]
    verdicts: list[Verdict]
    lateness: Lateness
    from_nearest: np.ndarray
    """For each call, 1 if its nearest station came first, 0 if not, and NaN if unknown."""
    periods: list[Periods]

    @property
    def table(self) -> list[Figures]:
        halves = (half for each in self.periods for half in (each.before, each.since))
        return [*self.figures.values(), *self.of_standards, *halves]


def review_log(
    watch: Stopwatch,
    stations: np.ndarray,
    breakdowns: Sequence[Breakdown],
    standards: Sequence[Standard],
    since: date | None = None,
    timed: np.ndarray | bool = True,
    progress: Progress = silent,
) -> Review:
    """Review the one log of `watch`. With `since`, set the calls from then against the rest.

    `timed` marks the calls that have a real time of day.
    """
    log = watch.log
    if since is not None:
        _check_divides(since, log.calls.moments)
    summing, explaining, comparing = stages(progress, 4, 1, 8 if since else 0)
    measures = [each for each in MEASURES if np.isfinite(minutes_of(log.runs, each)).any()]
    first = {each: watch.first(each) for each in measures}
    timings = timed_breakdowns(watch, breakdowns, standards, measures)
    table = figures_of(RECORDED, timings, summing)
    figures = {(each.breakdown, each.measure): each for each in table if each.breakdown != STANDARD}
    of_standards = [each for each in table if each.breakdown == STANDARD]
    verdicts = verdicts_of(watch, standards)
    explaining(0.3)
    lateness = why_late(log, watch.first_runs[0], first[TOTAL].chance == 0, stations, timed)
    explaining(0.7)
    from_nearest = _from_nearest(watch, stations)
    compared = [each for each in timings if since and each[0].name not in (MONTH, YEAR)]
    periods = [
        compare_periods(log, *each, np.datetime64(since)) for each, _ in steps(compared, comparing)
    ]
    return Review(watch, first, figures, of_standards, verdicts, lateness, from_nearest, periods)


def _check_divides(day: date, moments: np.ndarray) -> None:
    first, last = np.array([moments.min(), moments.max()]).astype("M8[D]").tolist()
    if not first < day <= last:
        raise InputError(
            tr(
                "There is nothing to compare from {day}: the calls run from {first} to {last}. "
                "Choose a day between those.",
                day=day,
                first=first,
                last=last,
            )
        )


def _from_nearest(watch: Stopwatch, stations: np.ndarray) -> np.ndarray:
    log, first = watch.log, watch.first_runs[0]
    if (log.runs.station < 0).all():
        return np.full(len(log), np.nan)
    xy, station, unit = log.calls.xy, log.runs.station[first], log.runs.unit.code[first]
    # By distance and not by row, since two stations may share a site.
    is_nearest = np.hypot(*(xy - stations[station]).T) < cKDTree(stations).query(xy)[0] + 1e-3
    is_known = (first >= 0) & ((station >= 0) | (unit >= 0))
    return np.where(is_known, is_nearest & (station >= 0), np.nan)
