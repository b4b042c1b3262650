"""Finding the columns that tell who went: the unit, its type and its station."""

from __future__ import annotations

import re

import numpy as np

from ...text.values import mostly
from ..roles import STAGES, Role
from .choice import Choice, alike, plainness, same_groups, varies_within
from .sample import Sampled

_CALL_SIGN = re.compile(r"(?=.*\d)(?=.*[^\W\d])[\w/ -]{2,12}")
_FEWEST_FOR_A_PATTERN = 20
_SELDOM, _OFTEN = 0.05, 0.3
_MINUTE = np.timedelta64(60, "s")


def find_run_labels(choice: Choice, call: np.ndarray, called: np.ndarray) -> None:
    """`call` numbers each row's call."""
    _find_unit(choice, call, _spells(choice, called))
    unit = choice.taken.get(Role.UNIT)
    choice.take_best(Role.TYPE, {each: _as_type(each, unit) for each in _labels(choice)}, alike)
    stations = {each: _as_station(each, call, unit) for each in _labels(choice)}
    choice.take_best(Role.STATION, stations, same_groups)


def _labels(choice: Choice) -> list[Sampled]:
    others = "count", "aside", "last", "place", "priority", "status"
    return [each for each in choice.free if each.is_category and not each.name.says(*others)]


def _find_unit(choice: Choice, call: np.ndarray, spells: np.ndarray | None) -> None:
    """A unit is at one call at a time, and a call's rows have several."""
    named, unnamed = {}, {}
    for each in _labels(choice):
        if each.name.says("unit") and not each.name.says("station"):
            is_other = _is_kind(each) or _is_count(each)
            if not is_other and _double_booked(each, call, spells) < _OFTEN:
                named[each] = 1 + plainness(each) + (varies_within(each, call) > _OFTEN)
        elif spells is not None and not each.name.words:
            is_sign = mostly(each.glance, _CALL_SIGN.fullmatch) and varies_within(each, call) > 0.5
            unnamed[each] = is_sign and _double_booked(each, call, spells) < _SELDOM
    choice.take_best(Role.UNIT, named, same_groups)
    choice.take_best(Role.UNIT, unnamed, same_groups, by_values=True)


def _as_type(column: Sampled, unit: Sampled | None) -> float:
    name = column.name
    is_named = name.says("unit") and _is_kind(column)
    if not is_named and (unit is None or name.says("event") or not column.names_vehicles):
        return 0
    if unit and varies_within(column, unit.code) > _OFTEN:
        return 0
    return 1 + is_named + plainness(column)


def _as_station(column: Sampled, call: np.ndarray, unit: Sampled | None) -> float:
    name = column.name
    if not name.says("station", "origin") or name.says("kind", "event"):
        return 0
    if unit and _is_district(column, call, unit.code):
        return 0
    return 1 + name.says("origin") + plainness(column) - 0.1 * name.says("number")


def _is_district(column: Sampled, call: np.ndarray, unit: np.ndarray) -> bool:
    """A station goes with the unit, and a district with the call."""
    further_units = len(set(zip(call, unit))) - len(set(call))
    goes_with_call = varies_within(column, call) < 0.01 < varies_within(column, unit)
    return further_units >= _FEWEST_FOR_A_PATTERN and goes_with_call


def _is_kind(column: Sampled) -> bool:
    return column.name.says("kind", "class", "description") or column.names_vehicles


def _is_count(column: Sampled) -> bool:
    """Tell whether it says how many units went, or which in line: mostly 1, and seldom many."""
    few = np.isin(column.texts, ["0", "1"])
    return column.is_numeric and few.sum() > 0.4 * column.filled.sum()


def _spells(choice: Choice, called: np.ndarray) -> np.ndarray | None:
    """Return the first and the last minute at which each row's unit is known to be at work."""
    found = [choice.taken[role].since(called) for role in STAGES if role in choice.taken]
    minutes = [each.values for each in found if each and each.by_clock]
    if len(minutes) < 2:
        return None
    return np.array([minutes[0], minutes[-1]]) + (called - np.datetime64(0, "s")) / _MINUTE


def _double_booked(column: Sampled, call: np.ndarray, spells: np.ndarray | None) -> float:
    """Return the share of runs that start while their value is at another call."""
    if spells is None:
        return 0.0
    (start, end), code = spells, column.code
    rows = np.flatnonzero(column.filled & (end > start))
    rows = rows[np.lexsort((start[rows], code[rows]))]
    one, other = rows[:-1], rows[1:]
    clash = (code[one] == code[other]) & (call[one] != call[other]) & (start[other] < end[one])
    return float(clash.sum() / max(len(rows), _FEWEST_FOR_A_PATTERN))
