"""Learning the times from those on record."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..fleet.vehicles import Fleet
from ..log.calls import Calls
from ..log.runs import Log
from ..messages import tr
from ..progress import Progress, part, stages, steps
from ..simulation.replay import Replay, Simulation, delayed
from ..simulation.workload import Workload
from ..times.curve import Curve
from ..times.model import TimeModel
from ..times.place_effect import PlaceEffect
from ..times.scatter import Scatter

FEWEST_RECORDS = 30
MOST_AWAY = 0.6

_PRIOR_RECORDS = 3, 30
"""The range of the records that a station needs for half of its own offset to be believed."""
_UNHEEDED_MINUTES = 1.0
"""Dispatchers send the nearest vehicle, unless its station is slower than most by over this."""
_LEAST_MINUTES_PER_KM = 0.4
_LEAST_SHARE_OF_DRIVE = 0.3
_FARTHER_THAN_NEAREST = 2.5
_PASSES = 3
_AWAY_TRIALS = 4
_CALLS_PER_TRIAL = 30_000
_CLOSE_ENOUGH = 0.03
"""After a step this small, the next would be ten times smaller."""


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
    calls, today = log.calls, fleet.counts()
    known = calls.has_record
    _check_records(calls, len(today))
    station = np.where(known, calls.answered_by, -1)
    named = _names_stations(calls[known], assumed.travel.stations[today > 0], assumed)
    if not named:
        places, place_of = calls.places
        nearest = assumed.travel.nearest(places, today > 0, part(progress, 0, 0.05))
        station = np.where(known, nearest[place_of], -1)
    used = station >= 0
    distance = assumed.travel.from_one(calls.xy[used], station[used], part(progress, 0.05, 0.07))
    curve, offsets = _curve_and_offsets(
        assumed, distance, station[used], calls.recorded[used], part(progress, 0.07, 0.1)
    )
    untried = (today == 0) & (np.bincount(station[used], minlength=len(today)) == 0)
    times = replace(assumed, curve=curve, records=int(known.sum())).with_offsets(offsets, untried)
    unusual = times.offsets - np.median(times.offsets[today > 0])
    times = replace(times, unheeded=np.clip(unusual, -_UNHEEDED_MINUTES, _UNHEEDED_MINUTES))

    driven = np.full(len(calls), np.nan)
    driven[used] = curve(distance) + offsets[station[used]]
    progress(0.1)
    local = PlaceEffect().plus(calls, calls.recorded - driven)
    effect = local.at_calls(calls, part(progress, 0.1, 0.15))
    ratios = calls.recorded[used] / np.maximum((driven + effect)[used], curve.minutes[0] / 2 + 0.1)

    workload = Workload.of(log, fleet, main_type, times, timed, part(progress, 0.15, 0.15))
    simulation = Simulation.of(workload, fleet, times, part(progress, 0.15, 0.3))
    fits_away = named and learn_away
    away = assumed.away
    if fits_away:
        goal = np.mean((calls.recorded - effect)[known])
        away = _away_that_gives(goal, simulation, part(progress, 0.3, 0.65))
    simulation = simulation.with_times(replace(times, away=away))
    logs = simulation.rounds(np.zeros(len(calls)), part(progress, 0.65, 0.95))
    rounds = [Replay.of(each, len(today)) for each in logs]

    # A few endless waits in the replay must not pass for quick places.
    longest = calls.recorded[known].max()
    trips = [each.first - np.maximum(each.wait - longest, 0) for each in rounds]
    gaps = calls.recorded - np.mean(trips, axis=0)
    left = gaps - effect
    anchored = local.plus(calls, left - left[known].mean())
    effect = anchored.at_calls(calls, part(progress, 0.95, 1))
    rest = float(np.mean((gaps - effect)[known]))
    times = replace(
        times, away=away, scatter=Scatter.of_ratios(ratios), place_effect=anchored.shifted(rest)
    )
    effect += rest
    return Fit(times, workload, [delayed(each, effect) for each in logs], effect, fits_away, named)


def _check_records(calls: Calls, stations: int) -> None:
    if calls.has_record.sum() < FEWEST_RECORDS:
        raise InputError(
            tr(
                "Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give "
                "more calls, or leave the recorded times out.",
                count=calls.has_record.sum(),
                fewest=FEWEST_RECORDS,
            )
        )
    if calls.answered_by.max() >= stations or np.isinf(calls.recorded).any():
        raise InputError(tr("A record has an endless time, or a station that does not exist."))


def _names_stations(calls: Calls, open_stations: np.ndarray, times: TimeModel) -> bool:
    """Tell whether most calls name a station, and one that they can have been answered from."""
    named = calls.answered_by >= 0
    if named.sum() < max(len(calls) / 2, FEWEST_RECORDS):
        return False
    xy, station = (each[named][:: len(calls) // 5000 + 1] for each in (calls.xy, calls.answered_by))
    nearest = cKDTree(open_stations).query(xy)[0]
    answered = np.hypot(*(xy - times.travel.stations[station]).T)
    return bool(np.median(answered) <= _FARTHER_THAN_NEAREST * np.median(nearest))


def least_slope(times: TimeModel) -> float:
    return _LEAST_MINUTES_PER_KM if times.travel.drive is None else _LEAST_SHARE_OF_DRIVE


def _curve_and_offsets(
    assumed: TimeModel,
    distance: np.ndarray,
    station: np.ndarray,
    minutes: np.ndarray,
    progress: Progress,
) -> tuple[Curve, np.ndarray]:
    """Fit each to what the other leaves, or a slow rural turnout would pass for slow driving."""
    offsets = np.zeros(len(assumed.offsets))
    records = np.bincount(station, minlength=len(offsets))
    for _ in steps(range(_PASSES), progress):
        curve = Curve.through(distance, minutes - offsets[station], least_slope(assumed))
        left = minutes - curve(distance)
        offsets = np.bincount(station, left, len(offsets)) / (records + _prior(left, station))
    return curve, offsets


def _prior(residuals: np.ndarray, station: np.ndarray) -> float:
    """Shrink less where stations plainly differ, as volunteers and full-time crews do.

    The best prior is the variance within stations over that between them, by one-way ANOVA.
    """
    _, group, sizes = np.unique(station, return_inverse=True, return_counts=True)
    count, groups = len(residuals), len(sizes)
    if not 1 < groups < count:
        return _PRIOR_RECORDS[1]
    residuals = np.clip(residuals, *np.quantile(residuals, [0.01, 0.99]))
    means = np.bincount(group, residuals) / sizes
    within = np.sum((residuals - means[group]) ** 2) / (count - groups)
    excess = sizes @ (means - residuals.mean()) ** 2 - (groups - 1) * within
    between = excess / (count - sizes @ sizes / count)
    return float(np.clip(within / max(between, 1e-12), *_PRIOR_RECORDS))


def _away_that_gives(goal: float, simulation: Simulation, progress: Progress) -> float:
    """Find the share away at which the replay's mean is `goal`, by the secant method."""
    known, times = simulation.workload.log.calls.has_record, simulation.times
    away, before = times.away, None
    for _, step in steps(range(_AWAY_TRIALS), progress):
        trial = simulation.with_times(replace(times, away=away))
        logs = trial.rounds(np.zeros(len(known)), step, _CALLS_PER_TRIAL)
        rounds = [Replay.of(each, len(times.offsets)) for each in logs]
        miss = np.mean([each.first[known].mean() for each in rounds]) - goal
        if before is None:
            slope = np.nan_to_num(np.mean(rounds[0].second - rounds[0].first))
        else:
            slope = (miss - before[1]) / (away - before[0])
        if slope <= 0:
            break
        before = away, miss
        away = round(float(np.clip(away - miss / slope, 0, MOST_AWAY)), 3)
        if abs(away - before[0]) < _CLOSE_ENOUGH:
            break
    return away
