"""A fleet beside a log: whose runs are whose, and how busy each vehicle was."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..log.calls import MINUTES_PER_DAY
from ..log.runs import Labels, Log, Runs
from ..text.names import label_key
from .homes import rows_by_unit
from .hours import MINUTES_PER_WEEK, minute_of_week
from .vehicles import Fleet


def as_logged(name: str, logged: Sequence[str]) -> str:
    """Return the log's own spelling of a name. A spreadsheet turns unit 07 into 7."""
    same = (
        [name]
        if name in logged
        else [each for each in logged if label_key(each) == label_key(name)]
    )
    return same[0] if len(same) == 1 else name


def busiest_type(runs: Runs, among: Sequence[str]) -> str:
    """Return the type with the most runs, and of equals the one that is listed most often."""
    counts = np.bincount(runs.type.code + 1, minlength=len(runs.type.names) + 1)[1:]
    runs_of, listed = dict(zip(runs.type.names, counts)), Counter(among)
    return max(listed, key=lambda kind: (runs_of.get(kind, 0), listed[kind]), default="")


def in_terms_of(fleet: Fleet, shown: Fleet, main_type: str) -> Fleet:
    """Spell a fleet as the one `shown` by the log, and fill in the types that it lacks."""
    type_of = {each.unit: each.type for each in shown.vehicles}
    logged, own = list({*type_of.values(), main_type}), [n.type for n in fleet.vehicles if n.type]
    first_spelt = {label_key(kind): as_logged(kind, logged) for kind in reversed(own)}
    if own and not any(logged):
        main_type = Counter(own).most_common(1)[0][0]
        type_of = dict.fromkeys(type_of, main_type)
    units = {each.unit: as_logged(each.unit, list(type_of)) for each in fleet.vehicles}
    uses, vehicles = Counter(units.values()), []
    for each in fleet.vehicles:
        unit = units[each.unit] if uses[units[each.unit]] == 1 else each.unit
        kind = each.type or type_of.get(unit, main_type)
        kind = kind if kind in logged else first_spelt[label_key(kind)]
        vehicles.append(replace(each, unit=unit, type=kind))
    return Fleet(tuple(vehicles), fleet.stations)


def agreeing_with(log: Log, fleet: Fleet, main_type: str) -> Log:
    """Give the runs of a fleet's units their type and station, and the untyped the main type."""
    runs, minute = log.runs, minute_sent(log)
    names = sorted({*runs.type.names, main_type, *(each.type for each in fleet.vehicles)} - {""})
    code_of = {"": -1, **{name: code for code, name in enumerate(names)}}
    types = np.where(runs.type.code < 0, code_of[main_type], runs.type.among(names))
    stations, rows_of = runs.station.copy(), dict(zip(runs.unit.names, rows_by_unit(runs)))
    seen = set()
    for each in fleet.vehicles:
        if (rows := rows_of.get(each.unit)) is not None:
            # A unit's first row also stands for the runs outside all of its hours.
            rows = rows[each.hours.cover(minute[rows])] if each.unit in seen else rows
            types[rows], stations[rows] = code_of[each.type], each.station
            seen.add(each.unit)
    return with_runs(log, stations, Labels(tuple(names), types))


def with_runs(log: Log, stations: np.ndarray, types: Labels) -> Log:
    runs = replace(log.runs, station=stations, type=types)
    answered_by = stations[runs.first_arrivals(len(log))]
    return replace(log, runs=runs, calls=replace(log.calls, answered_by=answered_by))


def utilisation(log: Log, fleet: Fleet) -> tuple[np.ndarray, np.ndarray]:
    """Return each row's runs, and the share of its hours on duty that they took.

    A unit with one row has all of its runs. Where it has several, the hour decides.
    """
    runs, minute = log.runs, minute_sent(log)
    minutes = np.where(runs.busy > 0, runs.busy, log.calls.busy[runs.call])
    rows_of = dict(zip(runs.unit.names, rows_by_unit(runs)))
    crews = Counter(each.unit for each in fleet.vehicles)
    count, busy = np.zeros(len(fleet.vehicles), int), np.zeros(len(fleet.vehicles))
    for row, each in enumerate(fleet.vehicles):
        rows = rows_of.get(each.unit, np.empty(0, int))
        if crews[each.unit] > 1:
            rows = rows[each.hours.cover(minute[rows])]
        count[row] = len(rows)
        busy[row] = minutes[rows].sum() / (log.minutes_covered * each.hours.share)
    return count, busy


def minute_sent(log: Log) -> np.ndarray:
    """Return each run's minute of the week."""
    waited = np.nan_to_num(log.runs.dispatched).clip(0, MINUTES_PER_DAY)
    return (minute_of_week(log.calls.moments)[log.runs.call] + waited) % MINUTES_PER_WEEK
