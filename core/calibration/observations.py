"""The recorded runs as rows of a regression: their stages, and the trips that they were."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..progress import Progress, stages
from ..times.model import TimeModel
from ..times.terms import Frame, Trips
from .records import FEWEST_RECORDS, Records
from .senders import Senders

_KNOT_SHARES = 0.03, 0.12, 0.3, 0.55, 0.75, 0.9, 0.97, 0.998
"""Beyond the last lie vehicles that were not at their station, and calls that were misplaced."""
_PRIOR_CALLS = 10
"""A priority needs this many calls for half of its own handling time to be believed."""


@dataclass(frozen=True)
class Observations:
    """An entry per run. Its `trips` are those that it may have been."""

    trips: Trips
    given: np.ndarray
    """For each trip, the minutes that the replay adds by itself: a recall, or a crew's turnout."""
    chances: sparse.csr_matrix
    """As [run, trip]."""
    minutes: np.ndarray
    """From dispatch to arrival, without those that are `given`."""
    turnout: np.ndarray
    """The part of them before it left, or NaN."""
    weights: np.ndarray

    def among(self, kept: np.ndarray) -> Observations:
        by_run = "chances", "minutes", "turnout", "weights"
        return replace(self, **{name: getattr(self, name)[kept] for name in by_run})

    def mean(self, of_trips: np.ndarray) -> np.ndarray:
        return self.chances @ of_trips

    @property
    def first_trips(self) -> np.ndarray:
        return self.chances.indices[self.chances.indptr[:-1]]


def with_handling(times: TimeModel, records: Records) -> TimeModel:
    """Learn the minutes until the first dispatch where a vehicle was free; 0 if none is logged."""
    log, runs = records.log, records.log.runs
    rows = np.flatnonzero((runs.dispatched >= 0) & (records.types.code >= 0))
    rows = rows[np.argsort(runs.dispatched[rows], kind="stable")]
    rows = rows[np.unique(runs.call[rows], return_index=True)[1]]
    rows = rows[(records.waits[rows] == 0) & (log.calls.weights[runs.call[rows]] > 0)]
    if not len(rows):
        return replace(times, handling=0.0, by_priority={})
    minutes, weights = runs.dispatched[rows], log.calls.weights[runs.call[rows]]
    minutes, weights = np.minimum(minutes, np.quantile(minutes, 0.995)), weights / weights.mean()
    usual, names = float(np.average(minutes, weights=weights)), log.priorities.names
    sums, calls = (
        np.bincount(log.priorities.code[runs.call[rows]] + 1, each, len(names) + 1)[1:]
        for each in (weights * (minutes - usual), weights)
    )
    more = sums / (calls + _PRIOR_CALLS)
    return replace(times, handling=usual, by_priority=dict(zip(names, more.tolist())))


def observe(records: Records, assumed: TimeModel, progress: Progress) -> Observations:
    sending, measuring = stages(progress, 1, 1)
    log, rows = records.log, records.timed
    runs, senders = log.runs[rows], Senders.of(records, assumed, sending)
    was_logged = (runs.dispatched >= 0) & (runs.dispatched < runs.arrived)
    inferred = records.waits[rows] + assumed.handling_at(log)[runs.call]
    dispatched = np.where(was_logged, runs.dispatched, inferred)
    has_left = (runs.en_route > dispatched) & (runs.en_route < runs.arrived)
    has_left &= has_left.sum() >= FEWEST_RECORDS

    call, kind = runs.call[senders.run], records.types[rows[senders.run]]
    distance = assumed.travel.from_one(log.calls.xy[call], senders.station, measuring)
    chances = sparse.csr_matrix((senders.chance, (senders.run, np.arange(len(call)))))
    trips = _frame(records, assumed, chances @ distance).trips(log, call, senders.station, kind)
    turnouts = records.given_turnouts(call, senders.station, kind)
    given = np.nan_to_num(turnouts - np.median(assumed.turnout_at)) + senders.recall
    start = dispatched + chances @ given
    return Observations(
        trips.over(distance),
        given,
        chances,
        runs.arrived - start,
        np.where(has_left, runs.en_route - start, np.nan),
        log.calls.weights[runs.call],
    )


def _frame(records: Records, assumed: TimeModel, distance: np.ndarray) -> Frame:
    priorities = records.log.priorities
    calls = np.bincount(priorities.code + 1, minlength=len(priorities.names) + 1)[1:]
    inner = np.quantile(distance, _KNOT_SHARES).round(6) + 1e-3
    return Frame(
        assumed.travel.stations,
        records.fleet.counts() > 0,
        np.unique(np.append(0, inner)),
        records.types.names,
        tuple(priorities.names[row] for row in np.argsort(-calls, kind="stable")),
    )
