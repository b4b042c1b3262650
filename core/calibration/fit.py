"""Learning the times from those on record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..figures.timings import at
from ..fleet.vehicles import Fleet
from ..log.runs import Log
from ..messages import tr
from ..progress import Progress, stages, steps
from ..simulation.replay import CALLS_TO_EVEN_OUT_CHANCE, Replay, Simulation, delayed
from ..simulation.workload import Workload
from ..times.model import TimeModel
from ..times.place_effect import PlaceEffect
from .absence import most_away, with_absence, with_dispatch_rule
from .errors import FitErrors
from .learning import Learnt, learn
from .records import FEWEST_RECORDS, Records
from .stretches import Stretch, find_stretches


@dataclass(frozen=True)
class Fit:
    """A model, and what it makes of today."""

    times: TimeModel
    workload: Workload
    rounds: list[Log]
    effect: np.ndarray
    """The place effect at each call, which the `rounds` include."""
    fitted_away: bool = False
    named: bool = False
    """Whether it was learnt from the stations that answered, and not from the nearest."""
    errors: FitErrors | None = None
    stretches: Sequence[Stretch] = ()
    """Several, where stations start or stop answering within the log."""

    @classmethod
    def given(
        cls,
        log: Log,
        fleet: Fleet,
        main_type: str,
        times: TimeModel,
        timed: Mapping[str, np.ndarray],
        progress: Progress,
        total: int = CALLS_TO_EVEN_OUT_CHANCE,
    ) -> Fit:
        """Replay today with `times` as they are, in rounds of about `total` calls in all."""
        placing, asking, ranking, replaying = stages(progress, 1, 1, 3, 5)
        effect = times.place_effect.at_calls(log.calls, placing)
        log = Records.of(log, fleet, main_type, times.travel.stations).with_waits()
        workload = Workload.of(log, fleet, main_type, times, timed, asking)
        rounds = Simulation.of(workload, fleet, times, ranking).rounds(effect, replaying, total)
        return cls(times, workload, rounds, effect)

    @cached_property
    def today(self) -> list[Replay]:
        return [Replay.of(each, len(self.times.offsets)) for each in self.rounds]

    @cached_property
    def recorded_first(self) -> np.ndarray:
        """Each call's minutes on record until a unit with a station came, or NaN."""
        log = self.workload.log
        minutes = _first_minutes(log, ~self.workload.kept, log.runs.arrived)
        return np.where(minutes > 0, minutes, np.nan)

    def replayed_first(self, longest_wait: float = np.inf) -> np.ndarray:
        """Return the same in the replay, without the units that keep their recorded times."""
        by_round = []
        for log in self.rounds:
            runs = log.runs
            minutes = runs.arrived - np.maximum(runs.wait - longest_wait, 0)
            by_round.append(_first_minutes(log, runs.sent & (runs.wait >= 0), minutes))
        return np.mean(by_round, axis=0)

    @cached_property
    def like_today(self) -> np.ndarray:
        """Marks the calls of the days on which the stations were today's."""
        moments = self.workload.log.calls.moments
        marked = np.ones(len(moments), bool)
        for each in self.stretches:
            if not each.is_today:
                marked &= ~each.holds(moments)
        return marked


def fit(
    log: Log,
    fleet: Fleet,
    main_type: str,
    assumed: TimeModel,
    timed: Mapping[str, np.ndarray],
    learn_away: bool,
    progress: Progress,
    total: int = CALLS_TO_EVEN_OUT_CHANCE,
) -> Fit:
    """Learn from a log that was driven with `fleet`. `assumed` gives the stations and roads."""
    bounding, learning, heeding, counting, replaying, anchoring = stages(
        progress, 1, 10, 1, 2, 10, 2
    )
    _check_stations(log, fleet)
    stations = assumed.travel.stations
    records = Records.of(log, fleet, main_type, stations)
    _check_count(records)
    stretches = find_stretches(records, stations)
    given_away = assumed.away
    if learn_away and not records.named:
        assumed = replace(assumed, away=most_away(assumed, records, bounding))
    learnt = learn(records, assumed, learning)
    times = with_dispatch_rule(learnt.times, records, heeding)
    parts, shown = [each.of(records) for each in stretches], None
    if learn_away and records.named:
        shown = with_absence(times, parts, counting)
    broad = replace(
        Fit.given(log, fleet, main_type, shown or times, timed, replaying, total),
        fitted_away=shown is not None or times.away < given_away,
        named=records.named,
        errors=FitErrors(learnt),
        stretches=stretches,
    )
    return _anchored(broad, learnt, parts, anchoring)


def _anchored(broad: Fit, learnt: Learnt, parts: list[Records], progress: Progress) -> Fit:
    """Give the places what is left between the records and the replay, so that the means agree.

    A stretch with other stations than today's is replayed with those for it.
    """
    calls, times = broad.workload.log.calls, broad.times
    replaying, smoothing = stages(progress, 2 * len(parts) - 2, 1)
    gaps = _gaps(broad)
    others = [pair for pair in zip(broad.stretches, parts) if not pair[0].is_today]
    for (stretch, part), step in steps(others, replaying):
        then = Fit.given(part.log, part.fleet, part.types.names[0], times, {}, step)
        gaps[stretch.holds(calls.moments)] = _gaps(then)
    weights = calls.weights * np.isfinite(gaps)
    usual = np.clip(gaps, *np.nanquantile(gaps, [0.002, 0.998]))
    usual -= np.average(np.nan_to_num(usual), weights=weights)
    local = PlaceEffect.of_gaps(calls, usual)
    more = local.at_calls(calls, smoothing)
    by_district, terms = learnt.terms.with_means(calls, np.nan_to_num(usual - more), weights)
    more += by_district
    if weights[broad.like_today].any():
        weights *= broad.like_today
    rest = float(np.average(np.nan_to_num(gaps) - more, weights=weights))
    return replace(
        broad,
        times=replace(times, place_effect=replace(local, constant=rest, terms=terms)),
        rounds=[delayed(each, more + rest) for each in broad.rounds],
        effect=broad.effect + more + rest,
    )


def _gaps(fitted: Fit) -> np.ndarray:
    """Return how much later than in the replay each call's first stationed vehicle came, or NaN."""
    recorded = fitted.recorded_first
    # A few endless waits in the replay must not pass for quick places.
    return recorded - fitted.replayed_first(longest_wait=np.nan_to_num(recorded).max())


def _first_minutes(log: Log, among: np.ndarray, minutes: np.ndarray) -> np.ndarray:
    return at(minutes, log.runs.first_arrivals(len(log), among))


def _check_stations(log: Log, fleet: Fleet) -> None:
    if log.runs.station.max() >= fleet.stations or np.isinf(log.runs.arrived).any():
        raise InputError(tr("A record has an endless time, or a station that does not exist."))


def _check_count(records: Records) -> None:
    if len(records.timed) < FEWEST_RECORDS:
        raise InputError(
            tr(
                "Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give "
                "more calls, or leave the recorded times out.",
                count=len(records.timed),
                fewest=FEWEST_RECORDS,
            )
        )
