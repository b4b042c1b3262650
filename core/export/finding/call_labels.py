"""Finding the columns that tell of the call: its number, its class and its priority."""

from __future__ import annotations

import re
from collections.abc import Container

import numpy as np

from ...text.spreadsheets import spelling
from ...text.values import mostly
from ..roles import Role
from .choice import Choice, alike, plainness, same_groups
from .sample import Sampled

_CODE = re.compile(r"(?![-+]?\d+[.,]\d*[1-9]$)\S*(?: \S*)?\d\S*(?: \S*\d\S*)?")
_CATEGORY = re.compile(r"(c|cat|category)? ?[1-5]", re.IGNORECASE)
_SAME_CALL = np.timedelta64(12, "h")
_MOST_ROWS_A_CALL, _MOST_PRIORITIES = 50, 20
_MANY, _NEARLY_ALL = 0.05, 0.8


def find_call_number(choice: Choice, place: np.ndarray, called: np.ndarray) -> None:
    """Find the column whose values repeat only with their place and their moment."""
    has_units = any(each.name.says("unit") for each in choice.columns)
    merits = {each: _as_number(each, place, called, has_units) for each in choice.free}
    best = max(merits, key=merits.__getitem__, default=None)
    by_values = best is not None and not best.name.says("event", "number")
    choice.take_best(Role.CALL, merits, same_groups, by_values=by_values)


def _as_number(column: Sampled, place: np.ndarray, called: np.ndarray, has_units: bool) -> float:
    name = column.name
    if name.says("row", "place", "kind", "priority", "count", "station", "date", "time", "aside"):
        return 0
    is_code = column.is_label and mostly(column.glance, _CODE.fullmatch) and not name.unit
    if not is_code or column.filled.mean() < 0.5:
        return 0
    hints = 2 * name.says("event") + name.says("number") - 2 * name.says("unit")
    is_named = hints > 1 or (hints == 1 and not name.unknown)
    row, earlier = _repeats(column)
    is_timed = not np.isnat(called).all()
    if (
        not len(row)
        and (has_units or not name.says("event"))
        and _share_alike(place, called) > _MANY
    ):
        return 0  # it differs between the units at one call, so it numbers the rows or the runs
    fits = ~(np.abs(called[row] - called[earlier]) > _SAME_CALL)
    if not (is_timed and hints > 2):  # where the name is clear, each unit may have its own place
        fits &= place[row] == place[earlier]
    if fits.sum() < _NEARLY_ALL * len(row) or len(row) > _MOST_ROWS_A_CALL * len(column.distinct):
        return 0
    # Without a hint, an address would pass where the calls have no time of day.
    repeats = len(row) > _MANY * len(place) and (hints > 0 or is_timed)
    return 1 + 4 * repeats + hints + plainness(column) if repeats or is_named else 0


def _share_alike(place: np.ndarray, called: np.ndarray) -> float:
    """Return the share of rows with the place and the moment of an earlier one."""
    timed = called > called.astype("M8[h]")  # a date or a whole hour may be shared by chance
    return (timed.sum() - len(set(zip(place[timed], called[timed])))) / len(place)


def _repeats(column: Sampled) -> tuple[np.ndarray, np.ndarray]:
    """Return the rows that repeat an earlier one's value, and that row for each."""
    _, first, value = np.unique(column.code, return_index=True, return_inverse=True)
    row = np.flatnonzero(column.filled & (first[value] < np.arange(len(value))))
    return row, first[value[row]]


def find_joining_number(choice: Choice, title: str, numbers: Container[str]) -> None:
    """Find the column with the `numbers` of another table's column `title`."""
    merits = {}
    for each in choice.free:
        share = sum(text in numbers for text in each.distinct) / max(len(each.distinct), 1)
        is_named = each.name.says("event") and each.name.says("number")
        hints = 2 * (spelling(each.title) == spelling(title)) + is_named
        if hints or (share > 0.5 and not each.name.says("row", "unit", "station", "priority")):
            merits[each] = 4 * (share > 0) + hints + share
    choice.take_best(Role.CALL, merits)


def find_class_and_priority(choice: Choice) -> None:
    """Of several that are as good, the fullest serves: they only break the figures down."""
    kind = choice.taken.get(Role.TYPE)
    has_units = any(each.name.says("unit") for each in choice.columns)
    if kind and Role.TYPE not in choice.named and not (has_units or kind.names_vehicles):
        choice.reopen(Role.TYPE)  # in a list of incidents, "type" is theirs
    labels = [each for each in choice.free if each.is_category and not each.name.says("unit")]
    choice.take_best(Role.PRIORITY, {each: _as_priority(each) for each in labels}, alike)
    labels = [each for each in labels if each in choice.free]
    choice.take_best(Role.CLASS, {each: _as_class(each) for each in labels}, alike)


def _as_priority(column: Sampled) -> float:
    name = column.name
    if len(column.distinct) > _MOST_PRIORITIES:
        return 0
    if name.says("priority"):
        return 2 + plainness(column)
    return "categor" in name.words and mostly(column.distinct, _CATEGORY.fullmatch)


def _as_class(column: Sampled) -> float:
    name = column.name
    of_event = name.says("event") and name.says("kind", "description")
    is_bare = name.says("kind", "description") and not name.unknown
    is_named = of_event or is_bare or name.says("class")
    if not is_named or name.says("priority", "place", "station", "aside"):
        return 0
    is_coded = column.is_numeric or name.says("number")
    return 2 + of_event + name.says("kind", "class") - is_coded / 2 + plainness(column)
