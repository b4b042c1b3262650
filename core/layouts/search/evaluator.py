"""Replaying layouts, each once.

Each type has a queue of its own, so only the type that is placed is replayed. A layout's figures
are those of that type, at the calls that it goes to.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...comparison.baseline import Baseline, Scene
from ...comparison.capacity import check_workload
from ...comparison.options import ENOUGH_RECORDS
from ...errors import InputError
from ...fleet.vehicles import Fleet
from ...log.runs import Log
from ...log.zones import Zones
from ...messages import tr
from ...progress import Progress, stages, steps
from ...simulation.pool import Pool
from ...simulation.replay import Simulation
from ...simulation.workload import type_of_runs
from .aim import Figures
from .demand import Demand, site_means
from .placing import built, placed
from .surrogate import Surrogate

_OVERHEAD_IN_CALLS, _CALLS_PER_ROUND, _PAIRS_PER_CALL = 3000, 200, 3
_WORK, _QUICK_REPLAY = 1_000_000, 50_000
"""In calls replayed. Counting work and not seconds gives the same layout on every machine."""
_LIGHT_LOAD = 0.1
_MOST_BUSY = 0.9


@dataclass(frozen=True)
class Evaluation:
    layout: np.ndarray
    figures: Figures
    zone_means: list[np.ndarray]
    """For each set of zones, of those that have calls."""
    busy: np.ndarray
    """Each site's chance that a vehicle is at a call or off duty; the fleet's where it has none."""
    away: np.ndarray
    by_call: np.ndarray
    """As [which, call]: the first and second minutes, and the chance to be late."""


class Evaluator:
    """Replays as a comparison would, given the old sites and the new ones that open."""

    def __init__(
        self, baseline: Baseline, fewest_open: int, progress: Progress, most_calls: float = np.inf
    ) -> None:
        """An evaluation has the baseline's rounds, or as many as replay `most_calls` in all."""
        scene, workload = baseline.scene, baseline.fit.workload
        self.baseline = baseline
        own = tuple(each for each in workload.requests if each.type == scene.main_type)
        self._workload = replace(workload, requests=own, kept=np.zeros_like(workload.kept))
        rounds = baseline.fit.rounds
        rounds = rounds[: int(np.clip(most_calls / len(baseline.calls), 1, len(rounds)))]
        self._rounds = len(rounds)
        self.weights = baseline.calls.weights * np.isfinite(self._arrivals(rounds[0])[1])
        if not self.weights.any():
            raise InputError(
                tr(
                    'No call was reached by a vehicle of the type "{type}", so there is nothing to '
                    "place it by. Choose another type, or check the filter.",
                    type=scene.main_type,
                )
            )
        self._zonings = _zonings(baseline)
        self._demand = Demand.of(baseline, self.weights, self._zonings, fewest_open, progress)
        first = np.mean([self._arrivals(each)[1] for each in rounds], axis=0)
        self._to_record = [self._gaps(zones, first) for zones in self._zonings]
        self.today = self._summed(scene.counts, rounds, np.arange(len(scene.counts)), scene.fleet)
        self._known = {scene.counts.tobytes(): self.today}
        pairs = self.surrogate(self.today).at(scene.counts).size
        pricing = _OVERHEAD_IN_CALLS + pairs / _PAIRS_PER_CALL
        requests = own[0].count.sum() / 2  # a call usually times two vehicles
        work = len(rounds) * (requests + _CALLS_PER_ROUND) + pricing
        load = np.average(self.today.busy, weights=scene.counts) / _LIGHT_LOAD
        self.budget = _WORK / work * min(_QUICK_REPLAY / work * (1 + min(load, 1.5) ** 2), 1)
        """The replays that one task is worth. Slow ones only pay where vehicles are often busy,
        since the surrogate knows no queue."""

    def knows(self, layout: np.ndarray) -> bool:
        return layout.tobytes() in self._known

    def evaluate(self, layout: np.ndarray, progress: Progress) -> Evaluation:
        if not self.knows(layout):
            self._known[layout.tobytes()] = self._replay(layout, progress)
        return self._known[layout.tobytes()]

    def surrogate(self, near: Evaluation) -> Surrogate:
        """Return the surrogate with the chances, and the zones' means, that a replay showed."""
        surrogate = Surrogate(self._demand, near.busy, near.away, self.baseline.times.together)
        own = surrogate.at(near.layout).zone_means
        return replace(surrogate, zone_bias=tuple(map(np.subtract, near.zone_means, own)))

    def check_size(self, fleet: int) -> None:
        """Refuse a fleet that could never clear its calls."""
        check_workload(self._workload, Fleet.of_counts(np.array([fleet]), self._workload.main_type))

    def _gaps(self, zones: Zones, replayed: np.ndarray) -> np.ndarray:
        """Return what takes each zone's mean to that on record, as a comparison shows it."""
        runs = self.baseline.scene.log.runs
        first = runs.first_arrivals(len(replayed), runs_of_main_type(self.baseline.scene))
        recorded = np.append(np.where(runs.arrived > 0, runs.arrived, np.nan), np.nan)[first]
        recorded[~self.baseline.fit.like_today] = np.nan
        gaps = zones.means(recorded, self.weights) - zones.means(replayed, self.weights)
        return np.where(zones.sums(self.weights * recorded > 0) >= ENOUGH_RECORDS, gaps, 0)

    def _replay(self, layout: np.ndarray, progress: Progress) -> Evaluation:
        scene, (ranking, replaying) = self.baseline.scene, stages(progress, 2, 3)
        sites = built(layout, self.baseline.times.is_new)
        fleet = placed(scene.fleet, scene.main_type, layout, sites)
        simulation = Simulation.of(self._workload, fleet, self.baseline.times.among(sites), ranking)
        rounds = [
            simulation.run(self.baseline.fit.effect, seed, step)
            for seed, step in steps(range(self._rounds), replaying)
        ]
        return self._summed(layout, rounds, sites, fleet)

    def _arrivals(self, replayed: Log) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Return the type's runs, and each call's first minutes, their wait and second minutes."""
        runs, kind = replayed.runs, self.baseline.scene.main_type
        own = (runs.wait >= 0) & (runs.type.among([kind]) == 0 if kind else runs.type.code < 0)
        first = runs.first_arrivals(len(replayed), own & runs.sent)
        others = np.append(own, False)
        others[first] = False
        second = runs.first_arrivals(len(replayed), others[:-1])
        arrived, wait = np.append(runs.arrived, np.nan), np.append(runs.wait, np.nan)
        minutes = arrived[first]
        return own & runs.sent, minutes, wait[first], np.maximum(arrived[second], minutes)

    def _summed(
        self, layout: np.ndarray, rounds: list[Log], sites: np.ndarray, fleet: Fleet
    ) -> Evaluation:
        scene, times, weights = self.baseline.scene, self.baseline.times, self.weights
        by_call, worked = np.zeros((3, len(weights))), np.zeros(len(sites))
        for each in rounds:
            sent, *minutes = self._arrivals(each)
            first, wait, second = np.nan_to_num(minutes)
            on_time = times.scatter.chance_within(scene.targets - wait, first - wait)
            by_call += np.array([first, second, 1 - on_time]) / len(rounds)
            worked += np.bincount(each.runs.station[sent], each.runs.busy[sent], len(sites))
        worked /= len(rounds) * scene.log.minutes_covered
        pool = Pool.of(fleet, scene.main_type, times.among(sites))
        on_duty = np.bincount(pool.station, [each.share for each in pool.hours], len(sites))
        free = np.full(len(layout), 1 - worked.sum() / on_duty.sum())
        free[sites] = np.divide(on_duty - worked, layout[sites], free[sites], where=on_duty > 0)
        away = times.away_at.astype(float)
        away[sites] = site_means(pool, pool.away, away[sites])
        zone_means = [
            zones.means(by_call[0], weights) + gaps
            for zones, gaps in zip(self._zonings, self._to_record)
        ]
        zone_means = [each[~np.isnan(each)] for each in zone_means]
        figures = Figures.of(
            by_call @ weights / weights.sum(), [each.max(initial=0) for each in zone_means]
        )
        busy = np.minimum(1 - free, _MOST_BUSY)
        return Evaluation(layout, figures, zone_means, busy, away, by_call)


def runs_of_main_type(scene: Scene) -> np.ndarray:
    """Mark the runs on record that the placed vehicles take over."""
    kinds = list(dict.fromkeys([scene.main_type, *scene.fleet.types]))
    return type_of_runs(scene.log, scene.fleet, kinds) == 0


def _zonings(baseline: Baseline) -> list[Zones]:
    """Return the zones, and today's catchments unless they are the same."""
    zones, (places, place_of) = baseline.scene.zones, baseline.calls.places
    stations = baseline.times.travel.stations[baseline.scene.fleet.counts() > 0]
    catchment = cKDTree(stations).query(places)[1][place_of]
    pairs = np.unique(zones.zone * len(stations) + catchment[zones.call])
    is_one_to_one = len(pairs) == len(np.unique(zones.zone)) == len(np.unique(catchment))
    same = is_one_to_one and len(zones.call) == len(catchment)
    return [zones] if same else [zones, Zones.of(catchment)]
