"""What a layout's replays come to: overall, by zone and by station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..log.calls import Calls
from ..log.zones import Zones
from ..progress import Progress, part, silent, steps
from ..simulation.replay import Replay
from ..times.scatter import LARGEST_FACTOR, Scatter

_MINUTES_PER_YEAR = 365.25 * 1440
_HALVINGS = 22


@dataclass(frozen=True)
class Service:
    """Each figure is one number overall, or an array by zone, with NaN where no call came."""

    mean: np.ndarray
    p90: np.ndarray
    on_time: np.ndarray
    """A share, from 0 to 1."""
    second: np.ndarray


@dataclass(frozen=True)
class Outcome:
    """What one layout achieves."""

    vehicles: np.ndarray
    overall: Service
    by_zone: Service
    calls: np.ndarray
    """Per station: the calls that it answers first, in a year."""
    busy: np.ndarray
    """Per station: the share of its vehicles' time spent on calls; NaN where it has none."""
    waiting: float
    """The share of calls that found no vehicle free."""
    mean_wait: float


def outcome_of(
    rounds: Sequence[Replay],
    vehicles: np.ndarray,
    calls: Calls,
    zones: Zones,
    targets: np.ndarray,
    scatter: Scatter,
    years: float | None,
    progress: Progress,
) -> Outcome:
    minutes = calls.minutes_covered if years is None else years * _MINUTES_PER_YEAR
    judged = rounds, calls.weights, targets, scatter
    answered = np.mean([np.bincount(each.station, minlength=len(vehicles)) for each in rounds], 0)
    worked = np.mean([each.busy for each in rounds], axis=0)
    return Outcome(
        vehicles,
        _service(*judged, None, part(progress, 0, 0.5)),
        _service(*judged, zones, part(progress, 0.5, 1)),
        answered * _MINUTES_PER_YEAR / minutes,
        worked / np.where(vehicles > 0, vehicles * minutes, np.nan),
        float(np.mean([np.mean(each.wait > 0) for each in rounds])),
        float(np.mean([each.wait.mean() for each in rounds])),
    )


def on_record(calls: Calls, targets: np.ndarray) -> Service | None:
    """Return what the recorded times come to, if there are any."""
    known = calls.has_record
    if not calls.weights[known].any():
        return None
    minutes, none = calls.recorded[known], np.zeros(known.sum())
    as_replayed = Replay(calls.answered_by[known], none, minutes, none * np.nan, none[:0])
    exact = Scatter.log_normal(0)
    return _service([as_replayed], calls.weights[known], targets[known], exact, None, silent)


def mean_times(rounds: Sequence[Replay]) -> tuple[np.ndarray, np.ndarray]:
    """Return each call's first and second time, averaged over the `rounds`."""
    first, second = [each.first for each in rounds], [each.second for each in rounds]
    return np.mean(first, axis=0), np.mean(second, axis=0)


def chance_on_time(rounds: Sequence[Replay], targets: np.ndarray, scatter: Scatter) -> np.ndarray:
    """Return each call's chance to be reached within its target. A wait has no scatter."""
    chances = [scatter.chance_within(targets - r.wait, r.first - r.wait) for r in rounds]
    return np.mean(chances, axis=0)


def _service(
    rounds: Sequence[Replay],
    weights: np.ndarray,
    targets: np.ndarray,
    scatter: Scatter,
    zones: Zones | None,
    progress: Progress,
) -> Service:
    progress(0)
    groups = zones or Zones.whole(len(weights))
    per_call = *mean_times(rounds), chance_on_time(rounds, targets, scatter)
    first, second, on_time = (groups.means(each, weights) for each in per_call)
    figures = first, _percentile(0.9, rounds, groups, weights, scatter, progress), on_time, second
    return Service(*(each if zones else each[0] for each in figures))


def _percentile(
    share: float,
    rounds: Sequence[Replay],
    zones: Zones,
    weights: np.ndarray,
    scatter: Scatter,
    progress: Progress,
) -> np.ndarray:
    """Return the minutes within which `share` of each zone's calls are reached, by bisection."""
    wait = np.array([each.wait[zones.call] for each in rounds])
    trip = np.array([each.first[zones.call] for each in rounds]) - wait
    weight, total = weights[zones.call], zones.sums(weights)
    # Markov's inequality bounds a percentile by the mean.
    mean = np.nan_to_num(zones.means(mean_times(rounds)[0], weights))
    low, high = np.zeros(zones.count), mean * LARGEST_FACTOR
    for _ in steps(range(_HALVINGS), progress):
        middle = (low + high) / 2
        chance = scatter.chance_within(middle[zones.zone] - wait, trip).mean(axis=0)
        enough = np.bincount(zones.zone, chance * weight, zones.count) >= share * total - 1e-9
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return np.where(total > 0, high, np.nan)
