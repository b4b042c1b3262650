"""What a log shows of its runs: who went, how long each waited, and who was free."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..fleet.hours import minute_of_week
from ..fleet.vehicles import Fleet
from ..log.runs import Labels, Log
from ..simulation.workload import type_of_runs

FEWEST_RECORDS = 30

_FARTHER_THAN_NEAREST = 2.5
_SAMPLE = 5000


@dataclass(frozen=True)
class Records:
    """The runs of a log that are replayed, and the fleet that made them."""

    log: Log
    fleet: Fleet
    types: Labels
    """Each run's in the fleet, the main one first; none for a run that is not replayed."""
    named: bool
    """Whether the stations on record are enough, and near enough, to learn from."""

    @classmethod
    def of(cls, log: Log, fleet: Fleet, main_type: str, stations: np.ndarray) -> Records:
        kinds = list(dict.fromkeys([main_type, *fleet.types]))
        types, runs = Labels(tuple(kinds), type_of_runs(log, fleet, kinds)), log.runs
        timed = (types.code >= 0) & (runs.arrived > 0)
        rows = np.flatnonzero(timed & (runs.station >= 0))
        named = len(rows) >= max(timed.sum() / 2, FEWEST_RECORDS)
        if named:
            rows = rows[:: len(rows) // _SAMPLE + 1]
            xy = log.calls.xy[runs.call[rows]]
            nearest = cKDTree(stations[fleet.counts() > 0]).query(xy)[0]
            answered = np.hypot(*(xy - stations[runs.station[rows]]).T)
            named = np.median(answered) <= _FARTHER_THAN_NEAREST * np.median(nearest)
        return cls(log, fleet, types, bool(named))

    @cached_property
    def timed(self) -> np.ndarray:
        """The rows of the runs that the times are learnt from.

        Without stations, nothing tells where a type's second came from, so only its first counts.
        """
        calls, runs = self.log.calls, self.log.runs
        usable = (self.types.code >= 0) & (runs.arrived > 0) & (calls.weights[runs.call] > 0)
        if self.named:
            return np.flatnonzero(usable & (runs.station >= 0))
        of_types = (usable & (self.types.code == kind) for kind in range(len(self.types.names)))
        first = np.concatenate([runs.first_arrivals(len(calls), each) for each in of_types])
        return first[first >= 0]

    @cached_property
    def waits(self) -> np.ndarray:
        """The minutes from each run's call until its station had a vehicle for it, as far as known.

        With v vehicles, the nth run to arrive cannot leave before the (n − v)th has been released.
        """
        runs, clock = self.log.runs, self.log.calls.clock[self.log.runs.call]
        waits = np.zeros(len(runs))
        for number, kind in enumerate(self.types.names):
            is_known = (self.types.code == number) & (runs.cleared > 0) & (runs.arrived > 0)
            rows = np.flatnonzero(is_known & (runs.station >= 0 if self.named else True))
            vehicles = self.fleet.counts(kind)
            base = runs.station[rows] if self.named else np.zeros(len(rows), int)
            back = np.maximum(vehicles if self.named else [vehicles.sum()], 1)[np.sort(base)]
            released = (clock + runs.cleared)[rows]
            released = released[np.lexsort((released, base))]
            rows = rows[np.lexsort(((clock + runs.arrived)[rows], base))]
            base, earlier = np.sort(base), np.arange(len(rows)) - back
            follows = (earlier >= 0) & (base[np.maximum(earlier, 0)] == base)
            rows = rows[follows]
            wait = released[earlier[follows]] - clock[rows]
            latest = np.fmin(runs.dispatched[rows] + 1, runs.arrived[rows])
            waits[rows] = np.where((wait > 0) & (wait < latest), wait, 0)
        return waits

    def with_waits(self) -> Log:
        """Return the log in which a vehicle is not busy with a call for as long as that waits."""
        runs = self.log.runs
        if not np.isnan(runs.dispatched).any() or np.isnan(runs.cleared).all():
            return self.log
        waited = np.isnan(runs.dispatched) & (self.waits > 0)
        runs = replace(runs, dispatched=np.where(waited, self.waits, runs.dispatched))
        return replace(self.log, runs=runs)

    def on_duty(self, kind: str, call: np.ndarray, station: np.ndarray) -> np.ndarray:
        """Return how many of a type's vehicles each `station` had on duty at its `call`."""
        vehicles = [each for each in self.fleet.stationed if each.type == kind]
        minutes, count = minute_of_week(self.log.calls.moments[call]), np.zeros(len(call), int)
        for hours in dict.fromkeys(each.hours for each in vehicles):
            at = [each.station for each in vehicles if each.hours == hours]
            count += np.bincount(at, minlength=self.fleet.stations)[station] * hours.cover(minutes)
        return count

    def at_earlier_calls(self, kind: str, call: np.ndarray, station: np.ndarray) -> np.ndarray:
        """Return how many of a type's vehicles each `station` had out when its `call` came."""
        calls, runs = self.log.calls, self.log.runs
        rows = (self.types.code == self.types.names.index(kind)) & (runs.station >= 0)
        of = runs.call[rows]
        length = np.where(runs.cleared[rows] > 0, runs.cleared[rows], calls.busy[of])
        # The stations' clocks, end to end.
        span = calls.clock.max() + length.max(initial=0) + 1
        began, now = calls.clock[of] + span * runs.station[rows], calls.clock[call] + span * station
        ended = np.sort(began + length)
        return np.searchsorted(np.sort(began), now) - np.searchsorted(ended, now)

    def given_turnouts(self, call: np.ndarray, station: np.ndarray, kind: Labels) -> np.ndarray:
        """Return the mean turnout that the fleet gives those who could make each run, or NaN."""
        minutes, count = np.zeros(len(call)), np.zeros(len(call))
        for each in self.fleet.stationed:
            if each.turnout is not None:
                rows = np.flatnonzero(station == each.station)
                rows = rows[kind.code[rows] == kind.names.index(each.type)]
                rows = rows[each.hours.cover(minute_of_week(self.log.calls.moments[call[rows]]))]
                minutes[rows] += each.turnout
                count[rows] += 1
        return minutes / np.where(count > 0, count, np.nan)
