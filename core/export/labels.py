"""Finding the columns that name things: the call, its class, the unit and its station."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Hashable, Sequence

import numpy as np

from ..log.runs import Labels
from ..text.spreadsheets import spelling, words_in
from ..text.values import mostly
from .choice import Choice, plainness, same_groups
from .naming import read_name
from .roles import STAGES, Role
from .sample import Sampled
from .vocabulary import VEHICLE_WORDS

_CODE = re.compile(r"(?![-+]?\d+[.,]\d*[1-9]$)\S*\d\S*(?: \S*\d\S*)?")
_CALL_SIGN = re.compile(r"(?=.*\d)(?=.*[^\W\d])[\w/ -]{2,12}")
_FEWEST_FOR_A_PATTERN = 20
_SAME_CALL = np.timedelta64(12, "h")
_MINUTE = np.timedelta64(60, "s")


def find_call_number(choice: Choice, places: Sequence[Hashable], called: np.ndarray) -> None:
    """Find the column whose values repeat only with their place and moment."""
    place = Labels.of([str(each) for each in places]).code
    merits = {}
    for each in choice.free:
        name = each.name
        if not (each.is_label and mostly(each.glance, _CODE.fullmatch)) or each.filled.mean() < 0.5:
            continue
        if name.says("row", "place", "kind", "priority", "count", "station", "date", "time"):
            continue
        row, earlier = _repeats(each)
        is_near = ~(np.abs(called[row] - called[earlier]) > _SAME_CALL)
        if len(row) and np.mean((place[row] == place[earlier]) & is_near) < 0.8:
            continue
        hints = 2 * name.says("event") + name.says("number") - 2 * name.says("unit")
        # Without a hint, an address would pass where the calls have no time of day.
        repeats = len(row) > 0.05 * len(place) and (hints > 0 or not np.isnat(called).all())
        is_named = hints > 1 or (hints == 1 and not name.unknown)
        if len(each.distinct) > len(place) / 50 and (repeats or is_named) and not name.unit:
            merits[each] = 1 + 4 * repeats + hints + plainness(each)
    was_open = choice.is_open(Role.CALL)
    choice.take_best(Role.CALL, merits, same_groups)
    if (
        was_open
        and (found := choice.taken.get(Role.CALL))
        and not found.name.says("event", "number")
    ):
        choice.by_values.add(Role.CALL)


def find_joining_number(choice: Choice, title: str, numbers: Container[str]) -> None:
    """Find the column with the `numbers` of another table's column `title`."""
    merits = {}
    for each in choice.free:
        share = np.mean([text in numbers for text in each.distinct] or 0)
        is_named = each.name.says("event") and each.name.says("number")
        hints = 2 * (spelling(each.title) == spelling(title)) + is_named
        if hints or (share > 0.5 and not each.name.says("row", "unit", "station", "priority")):
            merits[each] = 4 * (share > 0) + hints + share
    choice.take_best(Role.CALL, merits)


def _repeats(column: Sampled) -> tuple[np.ndarray, np.ndarray]:
    """Return the rows that repeat an earlier one's value, and that row for each."""
    first: dict[str, int] = {}
    earlier = np.array([first.setdefault(text, row) for row, text in enumerate(column.texts)])
    row = np.flatnonzero(column.filled & (earlier < np.arange(len(earlier))))
    return row, earlier[row]


def find_status(choice: Choice, call: np.ndarray) -> None:
    """Find the two columns of an export that has a row for each change of a unit's status."""
    if len(set(call)) > len(call) / 2 or Role.ARRIVED in choice.taken:
        return
    merits = {}
    for each in choice.free:
        if (
            each.is_label
            and len(each.distinct) < 40
            and (each.name.says("status") or not each.is_numeric)
        ):
            stages = {stage_of_status(text) for text in each.distinct} - {None}
            if Role.ARRIVED in stages and len(stages) > 1:
                merits[each] = len(stages) + each.name.says("status")
    choice.take_best(Role.STATUS, merits, same_groups)
    if Role.STATUS in choice.taken:
        timed = [each for each in choice.columns if each.is_timed or each.clock is not None]
        changing = {
            each: 2 + plainness(each) - each.name.says("aside")
            for each in timed
            if _varies_within(each, call) > 0.5
        }
        choice.take_best(Role.STATUS_AT, changing)
        if choice.is_open(Role.STATUS_AT):
            del choice.taken[Role.STATUS]


def stage_of_status(text: str) -> Role | None:
    """Return the stage that a status such as "On scene" or the radio's 4 stands for."""
    name = read_name(f"status {text}" if text.isdigit() else text)
    if name.says("aside"):
        return None
    return name.stage or (Role.EN_ROUTE if name.span == (Role.CALLED, Role.ARRIVED) else None)


def find_run_labels(choice: Choice, call: np.ndarray, called: np.ndarray) -> None:
    """Find the unit, its type and its station. `call` numbers each row's call."""
    labels = [
        each for each in choice.free if _is_category(each) and not each.name.says("count", "aside")
    ]
    of_units = [
        each
        for each in labels
        if each.name.says("unit") and not each.name.says("station", "place", "priority", "status")
    ]
    spells = _spells(choice, called)
    kinds = [
        each
        for each in of_units
        if each.name.says("kind", "class", "description") or _names_vehicles(each)
    ]
    units = {
        each: 2 + plainness(each) + 0.5 * (_varies_within(each, call) > 0)
        for each in of_units
        if each not in kinds and not _is_count(each) and _double_booked(each, call, spells) < 0.3
    }
    choice.take_best(Role.UNIT, units, same_groups)
    if choice.is_open(Role.UNIT) and spells is not None:
        signs = [
            each
            for each in labels
            if not each.name.words and mostly(each.glance, _CALL_SIGN.fullmatch)
        ]
        choice.take_best(
            Role.UNIT,
            {
                each: 1
                for each in signs
                if _varies_within(each, call) > 0.5 and _double_booked(each, call, spells) < 0.05
            },
            same_groups,
        )
        if Role.UNIT in choice.taken:
            choice.by_values.add(Role.UNIT)
    unit = choice.taken.get(Role.UNIT)
    own = Labels.of(unit.texts.tolist()).code if unit else None
    if own is not None:
        kinds += [
            each
            for each in labels
            if not each.name.says("event") and each is not unit and _names_vehicles(each)
        ]
    types = {
        each: 2 + plainness(each) - len(each.distinct) / 10
        if len(each.distinct) < 10
        else 1 + plainness(each)
        for each in kinds
        if own is None or _varies_within(each, own) < 0.2
    }
    choice.take_best(Role.TYPE, types, lambda *_: 1)
    stations = {
        each: 2
        + plainness(each)
        + ("deployedfrom" in each.name.words)
        + 0.1 * (not each.is_numeric)
        for each in labels
        if each.name.says("station") and not each.name.says("place", "kind", "event")
        if own is None or not _is_district(each, call, own)
    }
    choice.take_best(Role.STATION, stations, same_groups)


def find_call_labels(choice: Choice) -> None:
    """Find the class and the priority. Of several as good, the first serves."""
    kind = choice.taken.get(Role.TYPE)
    has_unit = any(each.name.says("unit") for each in choice.columns)
    if kind and not kind.name.says("unit") and not has_unit and not _names_vehicles(kind):
        choice.taken.setdefault(Role.CLASS, choice.taken.pop(Role.TYPE))  # a list of incidents
    labels = [each for each in choice.free if _is_category(each) and not each.name.says("unit")]
    urgent = {
        each: 2 + plainness(each)
        for each in labels
        if each.name.says("priority") and len(each.distinct) <= 20
    }
    choice.take_best(Role.PRIORITY, urgent, lambda *_: 1)
    classes = {}
    for each in labels:
        name = each.name
        of_event = name.says("event") and name.says("kind", "description")
        is_bare = name.says("class", "kind") and not name.unknown
        if (of_event or is_bare or name.says("class")) and not name.says(
            "priority", "place", "station", "aside"
        ):
            is_coded = each.is_numeric or name.says("number")
            classes[each] = (
                2
                + of_event
                + name.says("kind", "class")
                + plainness(each)
                - is_coded / 2
                - ("group" in name.words) / 5
            )
    choice.take_best(Role.CLASS, classes, lambda *_: 1)


def _is_category(column: Sampled) -> bool:
    rows, name = column.filled.sum(), column.name
    repeats = len(column.distinct) < 0.8 * rows or 0 < rows < 10 * _FEWEST_FOR_A_PATTERN
    is_time = column.is_numeric and (name.says("date", "time", "length") or bool(name.unit))
    is_flag = {each.lower() for each in column.distinct} <= {"true", "false", "y", "n", "yes", "no"}
    return repeats and column.is_label and not (is_time or is_flag or name.says("row"))


def _names_vehicles(column: Sampled) -> bool:
    """Tell "Engine" and "Ladder" from "Engine 7", and from "Fire"."""
    known, texts = set(VEHICLE_WORDS.split()), column.texts[column.filled].tolist()
    return mostly(
        texts, lambda text: not re.search(r"\d", text) and known.intersection(words_in(text))
    )


def _is_count(column: Sampled) -> bool:
    """Tell whether it says how many units went, or which in line: mostly 1, and seldom many."""
    if not column.is_numeric:
        return False
    [(commonest, uses)] = Counter(column.texts[column.filled]).most_common(1)
    return commonest in ("0", "1") and uses > 0.4 * column.filled.sum()


def _varies_within(column: Sampled, group: np.ndarray) -> float:
    """Return the share of rows that differ from the first of their group, among the others."""
    rows = np.flatnonzero(column.filled & (group >= 0))
    _, first, place = np.unique(group[rows], return_index=True, return_inverse=True)
    others = len(rows) - len(first)
    return float(np.sum(column.texts[rows] != column.texts[rows[first][place]]) / max(others, 1))


def _is_district(column: Sampled, call: np.ndarray, unit: np.ndarray) -> bool:
    """A station goes with the unit, and a district with the call."""
    shared = len(set(zip(call, unit))) - len(set(call))
    return shared >= _FEWEST_FOR_A_PATTERN and _varies_within(column, call) < 0.01 < _varies_within(
        column, unit
    )


def _spells(choice: Choice, called: np.ndarray) -> np.ndarray | None:
    """Return the minute at which each row's unit was surely at work, and the last such."""
    found = [choice.taken[role].since(called) for role in STAGES if role in choice.taken]
    minutes = [each.values for each in found if each and each.by_clock]
    if len(minutes) < 2:
        return None
    since_1970 = (called - np.datetime64(0, "s")) / _MINUTE
    return np.array([minutes[0], minutes[-1]]) + since_1970


def _double_booked(column: Sampled, call: np.ndarray, spells: np.ndarray | None) -> float:
    """Return the share of runs that start while their value is at another call."""
    if spells is None:
        return 0.0
    code = Labels.of(column.texts.tolist()).code
    rows = np.flatnonzero((code >= 0) & (spells[1] > spells[0]))
    rows = rows[np.lexsort((spells[0, rows], code[rows]))]
    one, other = rows[:-1], rows[1:]
    clash = (
        (code[one] == code[other])
        & (call[one] != call[other])
        & (spells[0, other] < spells[1, one])
    )
    return float(clash.sum() / max(len(rows), _FEWEST_FOR_A_PATTERN))
