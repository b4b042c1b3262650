"""The fleet that a log shows: its units, with their types, stations and hours."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..log.calls import MINUTES_PER_DAY
from ..log.runs import Labels, Log, Runs
from ..progress import Progress, silent
from ..text.names import match_names, without_numbers
from .absences import HOURS_PER_WEEK, hours_worked
from .homes import home_stations, rows_by_unit
from .hours import minute_of_week
from .matching import minute_sent, with_runs
from .vehicles import Fleet, Vehicle


def place_units(
    log: Log,
    stations_xy: np.ndarray,
    station_names: Sequence[object],
    station_ids: Sequence[Sequence[object]] = (),
    *,
    staffed: np.ndarray | None = None,
    progress: Progress = silent,
) -> Log:
    """Give the runs their units' stations, and the types that their names show if they have none.

    A station on record stays. `station_ids` are further columns that a unit's name may refer to.
    `staffed` marks the stations that can have units, where others are mere sites.
    """
    runs, names = log.runs, log.runs.unit.names
    if not names:
        return log
    suggested = match_names(names, [station_names, *station_ids])
    letters = Labels.of([without_numbers(name) for name in names])
    kinds = _usual(runs, runs.type.code) if runs.type.names else letters.code
    if np.any(runs.station >= 0):
        homes = _usual(runs, runs.station)
    else:
        sites = np.arange(len(stations_xy)) if staffed is None else np.flatnonzero(staffed)
        among_sites = np.full(len(stations_xy) + 1, -1)
        among_sites[sites] = np.arange(len(sites))
        found = home_stations(log, stations_xy[sites], among_sites[suggested], kinds + 1, progress)
        homes = np.append(sites, -1)[found]
    types = runs.type
    if not types.names and _letters_are_types(letters.code, homes, suggested):
        types = Labels(letters.names, _for_runs(letters.code, runs))
    stations = np.where(runs.station >= 0, runs.station, _for_runs(homes, runs))
    return with_runs(log, stations, types)


def fleet_of(log: Log, stations: int) -> Fleet:
    """Return a row for each unit of a log that `place_units` has seen, in order of station."""
    runs = log.runs
    kinds, homes = _usual(runs, runs.type.code), _usual(runs, runs.station)
    hour = (minute_of_week(log.calls.moments) // 60).astype(np.intp)
    day = (log.calls.clock // MINUTES_PER_DAY).astype(np.intp)
    calls, sent_in = np.bincount(hour, minlength=HOURS_PER_WEEK), minute_sent(log) // 60
    vehicles = []
    for name, kind, home, rows in zip(runs.unit.names, kinds, homes.tolist(), rows_by_unit(runs)):
        if len(rows):
            own = np.bincount(sent_in[rows].astype(np.intp), minlength=HOURS_PER_WEEK)
            hours = hours_worked(own, calls, np.count_nonzero(np.bincount(day[runs.call[rows]])))
            vehicles.append(Vehicle(name, (*runs.type.names, "")[kind], home, hours=hours))
    vehicles.sort(key=lambda each: (each.station < 0, each.station))
    return Fleet(tuple(vehicles), stations)


def _usual(runs: Runs, codes: np.ndarray) -> np.ndarray:
    """Return for each unit the code that half of its known `codes` have, or -1."""
    usual = np.full(len(runs.unit.names), -1)
    for unit, rows in enumerate(rows_by_unit(runs)):
        counts = np.bincount(codes[rows] + 1)[1:]
        if counts.any() and 2 * counts.max() >= counts.sum():
            usual[unit] = counts.argmax()
    return usual


def _for_runs(of_units: np.ndarray, runs: Runs) -> np.ndarray:
    return np.append(of_units, -1)[runs.unit.code]


def _letters_are_types(letters: np.ndarray, homes: np.ndarray, suggested: np.ndarray) -> bool:
    """In E07 they are. In London's A241 they name a part of town, as in "Soho 1" a station."""
    placed = homes >= 0
    pairs = set(zip(homes[placed], letters[placed]))
    if len(set(letters[placed])) <= 1 or len(pairs) > len(set(homes[placed])):
        return True
    return bool(np.mean(homes[placed] == suggested[placed]) > 0.5)
