"""Today against options, on the same calls and with common random numbers.

Today is what was recorded, wherever there are enough records. An option is that, plus the change
that the replay shows.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from scipy.sparse import csr_matrix

from ..allocation.erlang import MINUTES_PER_YEAR
from ..figures.breakdowns import ALL, STANDARD, ZONE
from ..figures.summary import RECORDED, TODAY, Changes, Figures, Interval, Summary
from ..fleet.changes import Option
from ..log.runs import Log
from ..log.zones import Zones
from ..progress import Progress, stages, steps
from ..simulation.replay import Replay
from . import diagnostics
from .baseline import Baseline
from .capacity import about, check_workload, naming, queue_warnings
from .differences import Change
from .holdout import Holdout, hold_out
from .intervals import Uncertainty
from .neighbourhoods import Loss, Neighbourhoods
from .outcome import Outcome, first_from, outcome_of
from .real_changes import RealChange, real_changes
from .replayed import Key, Questions, Replayed, Row

ENOUGH_RECORDS = 30

_WITH_INTERVALS = ALL, ZONE, STANDARD
_NEARLY_ALL, _FAR_SLOWER = 0.95, 2


@dataclass(frozen=True)
class Result:
    """What one option comes to. Today's own is that of an option that changes nothing."""

    option: Option
    figures: list[Figures]
    """Of all calls first, and of the zones next."""
    outcome: Outcome
    first_from: csr_matrix
    """The calls reached first, as [zone, station]. A last column is for units with no station."""
    call_change: np.ndarray
    """Each call's minutes more than today; NaN where no vehicle arrives."""
    change: Change
    worst: Loss
    worst_by_zone: list[Loss | None]
    calls_per_year: float
    fit_errors: np.ndarray
    """Draws of what the learnt times may have wrong in its `change`, the same for all options."""
    type_changes: dict[str, tuple[float, np.ndarray]]
    """Where the log has several types: for each that the option touches, the change in the mean of
    its own first arrival, overall and by zone. An ambulance that comes first would hide it."""

    @property
    def overall(self) -> Changes:
        return _changes_of(self.figures[0])

    @property
    def by_zone(self) -> Changes:
        return _changes_of(self.figures[1])

    @property
    def late_per_year(self) -> float:
        return float(1 - self.outcome.overall.on_time) * self.calls_per_year

    @property
    def extra_late(self) -> Interval:
        """The calls more that are late in a year, as arrays of one."""
        share = self.overall.on_time
        return Interval(
            *(0 - x * self.calls_per_year for x in (share.change, share.high, share.low))
        )


@dataclass(frozen=True)
class Comparison:
    baseline: Baseline
    questions: Questions
    recorded: list[Figures]
    """Of the days on which the stations were today's. Empty without records."""
    replayed_today: Summary
    """Of all calls: how near the replay came by itself."""
    today: Result
    options: tuple[Result, ...]
    holdout: Holdout | None
    warnings: tuple[str, ...]
    real_changes: tuple[RealChange, ...] = ()
    """The stations that start or stop answering within the log."""

    @property
    def first(self) -> Result:
        """The first option, or today if there is none."""
        return self.options[0] if self.options else self.today

    @property
    def zone_calls(self) -> np.ndarray:
        zones = self.baseline.scene.zones
        return np.bincount(zones.zone, minlength=zones.count)

    @property
    def recorded_by_zone(self) -> np.ndarray:
        """Each zone's mean on record, or NaN."""
        return self.recorded[1].summary.mean if self.recorded else self.zone_calls * np.nan

    def tells_apart(self, one: Result, other: Result) -> bool:
        """Tell whether neither chance nor the fit explains the gap between two options' means."""
        gaps, error = one.call_change - other.call_change, np.std(one.fit_errors - other.fit_errors)
        return Change.of(gaps, self.baseline.calls, float(error)).is_clear


def compare(
    baseline: Baseline,
    options: Sequence[Option],
    questions: Questions,
    progress: Progress,
    *,
    tests_itself: bool = True,
) -> Comparison:
    """Replay each option. With `tests_itself`, learnt times are tested on later calls too."""
    scene, fit = baseline.scene, baseline.fit
    stand_ins = diagnostics.of_types(fit.workload, scene.fleet, fit.times.travel.stations)
    for option in options:
        with naming(option.subject, *stand_ins):
            check_workload(fit.workload, option.fleet)
    diagnostics.check_fit(fit, baseline.calls)
    has_records = bool(baseline.calls.has_record.any())
    tests_itself &= has_records
    recording, timing, replaying, testing, foreseeing = stages(
        progress, 1, 1, 3 * len(options), 5 * tests_itself, 5 * (len(fit.stretches) > 1)
    )
    warnings = list(diagnostics.of_fit(fit, baseline.calls)) if has_records else []
    warnings += [*stand_ins, *queue_warnings(fit.rounds[0], scene.fleet)]
    today = Replayed.of(baseline, scene.fleet, fit.rounds, questions, timing)
    recorded = (
        Replayed.of(baseline, scene.fleet, [_as_today(baseline)], questions, recording)
        if has_records
        else None
    )
    years = questions.years or baseline.calls.minutes_covered / MINUTES_PER_YEAR
    against = _Against(
        baseline, today, recorded, Neighbourhoods.of(baseline.calls, scene.zones), years
    )

    results = []
    for option, step in steps(options, replaying):
        replayed = today
        if option.fleet != scene.fleet:
            with naming(option.subject, *stand_ins):
                replayed, own = _replayed(baseline, option, questions, step)
            warnings += [about(option.subject, each) for each in own if each not in warnings]
        results.append(against.result(option, replayed))
    rows = recorded.rows.values() if recorded else ()
    return Comparison(
        baseline,
        questions,
        [_figures(RECORDED, row, row.summary) for row in rows],
        next(iter(today.rows.values())).summary,
        against.result(Option(TODAY, scene.fleet), today),
        tuple(results),
        hold_out(baseline, testing) if tests_itself else None,
        tuple(dict.fromkeys(warnings)),
        real_changes(baseline, tests_itself, foreseeing),
    )


def _replayed(
    baseline: Baseline, option: Option, questions: Questions, progress: Progress
) -> tuple[Replayed, list[str]]:
    """Replay an option, and return its warnings too."""
    (running, summing, checking), fit = stages(progress, 6, 3, 1), baseline.fit
    rounds = baseline.replay(option.fleet, running)
    warnings = list(queue_warnings(rounds[0], option.fleet))
    replayed = Replayed.of(baseline, option.fleet, rounds, questions, summing)
    by_call = Replay.of(rounds[0], option.fleet.stations)
    warnings += diagnostics.of_reach(fit.times, baseline.calls, fit.today[0], by_call, checking)
    return replayed, warnings


def _as_today(baseline: Baseline) -> Log:
    """Return the log without the times of days on which the stations were not today's."""
    log, kept = baseline.scene.log, baseline.fit.like_today
    if kept.all():
        return log
    return replace(
        log,
        runs=replace(
            log.runs,
            sent=log.runs.sent & kept[log.runs.call],
            arrived=np.where(kept[log.runs.call], log.runs.arrived, np.nan),
        ),
    )


@dataclass(frozen=True)
class _Against:
    """What every option is set against."""

    baseline: Baseline
    today: Replayed
    recorded: Replayed | None
    neighbourhoods: Neighbourhoods
    years: float

    def result(self, option: Option, replayed: Replayed) -> Result:
        zones, calls = self.baseline.scene.zones, self.baseline.calls
        uncertainty = Uncertainty(self.baseline, self.today, replayed)
        figures = []
        for key, row in replayed.rows.items():
            today = self._as_recorded(key, row, self.today.summary_like(key, row.breakdown.items))
            changes = _possible(self._changes(key, row, uncertainty), today)
            summary = self._as_recorded(key, row, row.summary)
            figures.append(_figures(option.name, row, summary, changes))
        call_change = replayed.first.mean - self.today.first.mean
        fit_errors = uncertainty.errors_of_mean()
        has_types = len(self.baseline.scene.log.runs.type.names) > 1
        touched = option.fleet.types_unlike(self.today.fleet) if has_types else []
        return Result(
            option,
            figures,
            outcome_of(replayed, figures[0].summary, figures[1].summary, self.years),
            first_from(replayed, zones),
            call_change,
            Change.of(call_change, calls, float(fit_errors.std())),
            *self.neighbourhoods.worst(call_change, zones.count),
            np.isfinite(call_change).sum() / self.years,
            fit_errors,
            {kind: self._of_type(kind, replayed) for kind in touched},
        )

    def _of_type(self, kind: str, replayed: Replayed) -> tuple[float, np.ndarray]:
        zones, weights = self.baseline.scene.zones, self.baseline.calls.weights
        change = replayed.first_of(kind) - self.today.first_of(kind)
        overall = Zones.whole(len(weights)).means(change, weights)[0]
        return float(overall), zones.means(change, weights)

    def _as_recorded(self, key: Key, row: Row, own: Summary) -> Summary:
        items = row.breakdown.items
        if self.recorded is None:
            return own
        recorded, today = (each.summary_like(key, items) for each in (self.recorded, self.today))
        holds = (recorded.count >= ENOUGH_RECORDS) & (today.count > 0)
        if row.breakdown.name == STANDARD:
            # The records time a force only where it came. If the calls at which it could not, as
            # by night, are far slower, a change in those cannot be added to the others' figure.
            is_part = recorded.count < _NEARLY_ALL * today.count
            holds &= ~(is_part & (today.mean > _FAR_SLOWER * recorded.mean))

        def moved(name: str, most: float = np.inf) -> np.ndarray:
            change = getattr(own, name) - getattr(today, name)
            return np.where(
                holds, np.clip(getattr(recorded, name) + change, 0, most), getattr(own, name)
            )

        count = own.count * np.where(holds, recorded.count / np.where(holds, today.count, 1), 1)
        return Summary(count, moved("mean"), moved("p90"), moved("on_time", 1))

    def _changes(self, key: Key, row: Row, uncertainty: Uncertainty) -> Changes:
        is_today = uncertainty.option is self.today
        if row.breakdown.name in _WITH_INTERVALS and not is_today:
            return uncertainty.changes(row.breakdown, self.today.rows[key], row)
        today = self.today.summary_like(key, row.breakdown.items)
        changes = (getattr(row.summary, n) - getattr(today, n) for n in ("mean", "p90", "on_time"))
        return Changes(*(Interval(x, *[x if is_today else x * np.nan] * 2) for x in changes))


def _possible(changes: Changes, today: Summary) -> Changes:
    """No more calls can come to be on time than were late, and no time can fall below 0."""

    def within(each: Interval, start: np.ndarray, most: float = np.inf) -> Interval:
        ends = each.change, each.low, each.high
        return Interval(*(np.clip(x, 0 - start, most - start) for x in ends))

    return Changes(
        within(changes.mean, today.mean),
        within(changes.p90, today.p90),
        within(changes.on_time, today.on_time, 1),
    )


def _figures(option: str, row: Row, summary: Summary, changes: Changes | None = None) -> Figures:
    return Figures(option, row.breakdown.name, row.measure, row.breakdown.items, summary, changes)


def _changes_of(figures: Figures) -> Changes:
    return cast(Changes, figures.changes)
