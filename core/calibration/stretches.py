"""Stations that start or stop answering within a log, and the stretches between such changes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..fleet.vehicles import Fleet
from .records import Records

_STRAY = 0.02
"""The share of its calls that a closed station may seem to answer, through errors in the log."""
_LEAST_OWN_SHARE = 0.3
_LEAST_EVIDENCE = 15
"""A log-likelihood ratio. Chance gives it once in millions of calls."""
_DAY = np.timedelta64(1, "D")
_SHORTEST = np.timedelta64(14, "D")
"""At the start or end of a log. Changes that are closer together are one."""
_SHORTEST_SPELL = np.timedelta64(28, "D")
"""Within it. A shorter silence is a repair, and counts as time away."""


@dataclass(frozen=True)
class Stretch:
    """Whole days in which the same stations answered."""

    start: np.datetime64
    end: np.datetime64
    """The day after its last."""
    fleet: Fleet
    is_today: bool = True
    """Whether that is the fleet that the log was given with."""

    def holds(self, moments: np.ndarray) -> np.ndarray:
        return (moments >= self.start) & (moments < self.end)

    def of(self, records: Records) -> Records:
        """Return its own part of the `records`."""
        kept = self.holds(records.log.calls.moments)
        if self.is_today and kept.all():
            return records
        types = records.types[kept[records.log.runs.call]]
        return Records(records.log.among(kept), self.fleet, types, records.named)


def find_stretches(records: Records, stations: np.ndarray) -> list[Stretch]:
    """Cut the log where stations start or stop answering. Most logs are one stretch.

    A station that has no vehicles in the fleet had one for as long as it answered.
    """
    days, fleet = records.log.calls.moments.astype("M8[D]"), records.fleet
    first, last = days.min(), days.max() + _DAY
    silences = _silences(records, stations, first, last) if records.named else []
    edges = [first]
    for day in sorted({day for _, *ends in silences for day in ends} - {first, last}):
        if len(edges) == 1 or day - edges[-1] >= _SHORTEST:
            edges.append(day)
    closed_since = [row for row, _, until in silences if until == last and not fleet.counts()[row]]
    stretches = []
    for start, end in zip(edges, [*edges[1:], last]):
        middle = start + (end - start) // 2
        silent = {station for station, since, until in silences if since <= middle < until}
        had = replace(fleet, vehicles=tuple(v for v in fleet.vehicles if v.station not in silent))
        gone = [station for station in closed_since if station not in silent]
        if gone:
            counts = had.counts(records.types.names[0])
            counts[gone] = 1
            had = had.with_counts(counts, records.types.names[0])
        stretches.append(Stretch(start, end, had, had == fleet))
    if any(
        not each.holds(days).any() or set(each.fleet.types) != set(fleet.types)
        for each in stretches
    ):
        return [Stretch(first, last, fleet)]  # a type's calls cannot be replayed without it
    return stretches


def _silences(
    records: Records, stations: np.ndarray, first: np.datetime64, last: np.datetime64
) -> list[tuple[int, np.datetime64, np.datetime64]]:
    """Return each station that fell silent for long, with the first day and the day after."""
    calls = records.log.calls
    runs = records.log.runs[(records.types.code >= 0) & (records.log.runs.station >= 0)]
    sites = np.unique(runs.station)
    places, place_of = calls.places
    nearest = sites[cKDTree(stations[sites]).query(places)[1]][place_of]
    answered = np.bincount(runs.call, runs.station == nearest[runs.call], len(calls)) > 0
    missed = np.flatnonzero(~answered & (np.bincount(runs.call, minlength=len(calls)) > 0))
    # A station's events are its runs anywhere, and the calls in its district that others took.
    station, call = np.append(runs.station, nearest[missed]), np.append(runs.call, missed)
    order = np.lexsort((calls.clock[call], station))
    came, days = order < len(runs), calls.moments[call[order]].astype("M8[D]")
    starts, found = np.searchsorted(station[order], sites[1:]), []
    for site, own, day in zip(sites.tolist(), np.split(came, starts), np.split(days, starts)):
        for since, until in _silent_runs(own):
            start = day[since - 1] + _DAY if since else first
            end = day[until] if until < len(day) else last
            if end - start >= (_SHORTEST if start == first or end == last else _SHORTEST_SPELL):
                found.append((site, start, end))
    return found


def _silent_runs(came: np.ndarray) -> list[tuple[int, int]]:
    """Return the runs of events that a closed station explains far better than an open one.

    Each is the peak of Page's cumulative sum ("Continuous Inspection Schemes", 1954), against the
    rate at which the station came in the rest of the log.
    """
    found: list[tuple[int, int]] = []
    rest = np.ones(len(came), bool)
    while rest.any():
        share = np.clip(came[rest].mean(), _LEAST_OWN_SHARE, 0.9)
        ratios = np.where(came, np.log(_STRAY / share), np.log((1 - _STRAY) / (1 - share)))
        sums = np.append(0, np.cumsum(np.where(rest, ratios, -len(came) * 10.0)))
        until = int(np.argmax(sums - np.minimum.accumulate(sums)))
        since = int(np.argmin(sums[: until + 1]))
        rest[since:until] = False
        share = min(came[rest].sum() / (rest.sum() + 2), 0.9)
        hits = came[since:until].sum()
        if share < _LEAST_OWN_SHARE:
            break
        misses = (until - since - hits) * np.log((1 - _STRAY) / (1 - share))
        if misses + hits * np.log(_STRAY / share) < _LEAST_EVIDENCE:
            break
        found.append((since, until))
    return found
