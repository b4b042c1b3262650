"""Learning the times from those on record."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..fleet.vehicles import Fleet
from ..log.runs import Log
from ..messages import tr
from ..progress import Progress, stages
from ..simulation.replay import Replay, Simulation, delayed
from ..simulation.workload import Workload
from ..times.model import TimeModel
from ..times.place_effect import PlaceEffect
from .absence import passed_over, shares_away, with_dispatch_rule
from .learning import Learnt, learn
from .records import FEWEST_RECORDS, Records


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
    learnt: Learnt | None = None

    @classmethod
    def given(
        cls,
        log: Log,
        fleet: Fleet,
        main_type: str,
        times: TimeModel,
        timed: Mapping[str, np.ndarray],
        progress: Progress,
    ) -> Fit:
        """Replay today with `times` as they are."""
        placing, asking, ranking, replaying = stages(progress, 1, 1, 3, 5)
        effect = times.place_effect.at_calls(log.calls, placing)
        log = Records.of(log, fleet, main_type, times.travel.stations).with_waits()
        workload = Workload.of(log, fleet, main_type, times, timed, asking)
        rounds = Simulation.of(workload, fleet, times, ranking).rounds(effect, replaying)
        return cls(times, workload, rounds, effect)

    @cached_property
    def today(self) -> list[Replay]:
        return [Replay.of(each, len(self.times.offsets)) for each in self.rounds]


def fit(
    log: Log,
    fleet: Fleet,
    main_type: str,
    assumed: TimeModel,
    timed: Mapping[str, np.ndarray],
    learn_away: bool,
    progress: Progress,
) -> Fit:
    """Learn from a log that was driven with `fleet`. `assumed` gives the stations and roads."""
    learning, heeding, counting, replaying, anchoring = stages(progress, 6, 1, 2, 10, 1)
    _check_stations(log, fleet)
    records = Records.of(log, fleet, main_type, assumed.travel.stations)
    _check_count(records)
    learnt = learn(records, assumed, learning)
    times = with_dispatch_rule(learnt.times, records, heeding)
    counts = passed_over(times, records, counting) if records.named and learn_away else np.zeros(0)
    if counts.any():
        shares, together = shares_away(counts)
        away = max(float(np.average(shares, weights=counts.sum(axis=(1, 2)))), 1e-9)
        times = replace(times, away=away, away_factor=shares / away, together=together)
    broad = Fit.given(log, fleet, main_type, times, timed, replaying)
    anchored = _anchored(broad, records, anchoring)
    return replace(anchored, fitted_away=bool(counts.any()), named=records.named, learnt=learnt)


def _anchored(broad: Fit, records: Records, progress: Progress) -> Fit:
    """Give the places what is left between the records and the replay, so that the means agree."""
    log, calls = records.log, records.log.calls
    recorded = _first_minutes(log, records.types.code >= 0, log.runs.arrived)
    recorded[~(recorded > 0)] = np.nan
    # A few endless waits in the replay must not pass for quick places.
    longest, replayed = np.nanmax(recorded), []
    for each in broad.rounds:
        runs = each.runs
        minutes = runs.arrived - np.maximum(runs.wait - longest, 0)
        replayed.append(_first_minutes(each, runs.sent & (runs.wait >= 0), minutes))
    gaps = recorded - np.mean(replayed, axis=0)
    known = np.isfinite(gaps)
    usual = np.clip(gaps, *np.quantile(gaps[known], [0.002, 0.998]))
    local = PlaceEffect.of_gaps(
        calls, usual - np.average(usual[known], weights=calls.weights[known])
    )
    more = local.at_calls(calls, progress)
    rest = float(np.average((gaps - more)[known], weights=calls.weights[known]))
    effect = replace(local, constant=rest, terms=broad.times.terms)
    rounds = [delayed(each, more + rest) for each in broad.rounds]
    times = replace(broad.times, place_effect=effect)
    return Fit(times, broad.workload, rounds, broad.effect + more + rest)


def _first_minutes(log: Log, among: np.ndarray, minutes: np.ndarray) -> np.ndarray:
    return np.append(minutes, np.nan)[log.runs.first_arrivals(len(log), among)]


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
