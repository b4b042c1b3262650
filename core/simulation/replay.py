"""Replaying a log with a fleet, and what that comes to at each call."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..fleet.vehicles import Fleet
from ..log.runs import Labels, Log, Runs
from ..progress import Progress, stages, steps
from ..space.segments import counting
from ..times.model import TimeModel
from .dispatch import FirstExpected, rank_places
from .events import serve
from .pool import Pool
from .workload import Workload

CALLS_TO_EVEN_OUT_CHANCE = 200_000
_MOST_ROUNDS = 32


@dataclass(frozen=True)
class Simulation:
    """One fleet at a workload. Time and memory grow in proportion to the calls."""

    workload: Workload
    fleet: Fleet
    times: TimeModel
    rules: tuple[FirstExpected, ...]

    @classmethod
    def of(
        cls, workload: Workload, fleet: Fleet, times: TimeModel, progress: Progress
    ) -> Simulation:
        calls, rules = workload.log.calls, []
        for requests, step in steps(workload.requests, progress):
            if requests.type not in fleet.types and not requests.sent.any():
                continue
            pool = Pool.of(fleet, requests.type, times)
            ranking = rank_places(pool, times, calls.places[0], step)
            rules.append(
                FirstExpected(calls, requests.at_most(len(pool.units)), pool, times, ranking)
            )
        return cls(workload, fleet, times, tuple(rules))

    def rounds(
        self, effect: np.ndarray, progress: Progress, total: int = CALLS_TO_EVEN_OUT_CHANCE
    ) -> list[Log]:
        """Replay about `total` calls in all, since a few draws would sway a small zone."""
        has_chance = any(rule.pool.away.any() for rule in self.rules)
        seeds = range(round_count(len(self.workload.log), total) if has_chance else 1)
        return [self.run(effect, seed, step) for seed, step in steps(seeds, progress)]

    def run(self, effect: np.ndarray, seed: int, progress: Progress) -> Log:
        """Return the log of one replay. `effect` is the minutes that each call's place adds."""
        log = self.workload.log
        units = _names(log.runs.unit, [each.unit for each in self.fleet.stationed])
        types = _names(log.runs.type, list(self.fleet.types))
        kept = log.runs[self.workload.kept]
        kept = replace(kept, unit=Labels(units, kept.unit.code), type=Labels(types, kept.type.code))
        replayed = [
            self._runs(replace(rule, seed=seed), effect, units, types, step)
            for rule, step in steps(self.rules, progress)
        ]
        return replace(log, runs=Runs.joined([*replayed, kept]))

    def _runs(
        self,
        rule: FirstExpected,
        effect: np.ndarray,
        units: tuple[str, ...],
        types: tuple[str, ...],
        progress: Progress,
    ) -> Runs:
        requests, pool, times = rule.requests, rule.pool, self.times
        serving, writing = stages(progress, 9, 1)
        served = serve(rule, serving)
        writing(0)
        turn, position = counting(requests.count)
        call, row, sent = requests.call[turn], served.vehicle, position < requests.sent[turn]
        # A vehicle that takes a waiting call has just come free, so it is not away.
        recall = times.recall * (rule.is_away(turn, row[:, None])[:, 0] & (served.wait == 0))
        dispatched = self.workload.handling[call] + served.wait
        code = types.index(requests.type) if requests.type else -1
        kind, station = Labels(types, np.broadcast_to(code, len(call))), pool.station[row]
        trip = served.drive + pool.start[row] + recall + effect[call]
        trip += times.run_effect(self.workload.log, call, station, kind)
        arrived = np.maximum(trip + (dispatched - times.handling), served.wait)
        return Runs(
            call,
            Labels(units, Labels(pool.units, pool.unit).among(units)[row]),
            kind,
            station,
            dispatched,
            np.minimum(dispatched + pool.turnout[row] + recall, arrived),
            np.where(requests.arrives | ~sent, arrived, np.nan),
            np.where(sent, dispatched + served.busy, np.nan),
            served.wait,
            sent,
        )


def round_count(calls: int, total: int = CALLS_TO_EVEN_OUT_CHANCE) -> int:
    return min(max(round(total / calls), 1), _MOST_ROUNDS)


def delayed(log: Log, minutes: np.ndarray) -> Log:
    """Add so many minutes at each call to the replayed arrivals."""
    runs = log.runs
    later = np.maximum(runs.arrived + minutes[runs.call], runs.wait)
    arrived = np.where(np.isnan(runs.wait), runs.arrived, later)
    return replace(log, runs=replace(runs, arrived=arrived))


def _names(recorded: Labels, replayed: list[str]) -> tuple[str, ...]:
    return tuple(filter(None, dict.fromkeys([*recorded.names, *replayed])))


@dataclass(frozen=True)
class Replay:
    """What happened at each call, in the log's own order. Times are expected minutes."""

    station: np.ndarray
    """The row of the station whose vehicle arrived first."""
    wait: np.ndarray
    """The part of `first` for which no vehicle was free."""
    first: np.ndarray
    second: np.ndarray
    """NaN where the fleet is one vehicle."""
    busy: np.ndarray
    """Per station, not per call: the minutes that its vehicles spent on calls."""

    @classmethod
    def of(cls, log: Log, stations: int) -> Replay:
        """View a replayed log call by call. At a unit with no station, that is -1."""
        runs = log.runs
        first = runs.first_arrivals(len(log))
        others = np.ones(len(runs), bool)
        others[first] = False
        second = runs.first_arrivals(len(log), others)
        minutes = runs.arrived[first]
        return cls(
            runs.station[first],
            np.nan_to_num(runs.wait[first]),
            minutes,
            np.where(second < 0, np.nan, np.maximum(runs.arrived[second], minutes)),
            runs.worked(stations),
        )

    def delayed(self, minutes: np.ndarray) -> Replay:
        """Add each call's place effect."""
        first = np.maximum(self.first + minutes, self.wait)
        return replace(self, first=first, second=np.maximum(self.second + minutes, first))


def mean_times(rounds: Sequence[Replay]) -> tuple[np.ndarray, np.ndarray]:
    """Return each call's first and second time, averaged over the `rounds`."""
    first, second = [each.first for each in rounds], [each.second for each in rounds]
    return np.mean(first, axis=0), np.mean(second, axis=0)
