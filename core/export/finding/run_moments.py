"""Finding the moments of the runs: by their names, and by the order in which things happen."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...log.calls import MINUTES_PER_DAY
from ..naming import stage_of_status
from ..roles import STAGES, Role
from .choice import Choice, plainness, same_groups, varies_within
from .sample import Sampled, typical

_USUAL_MINUTES = {
    Role.DISPATCHED: (0, 4),
    Role.EN_ROUTE: (0.5, 6),
    Role.ARRIVED: (3, 20),
    Role.CLEARED: (15, 300),
}
"""Where each stage's median lies after the call, for columns whose names say nothing."""
_LEAST_DRIVE = 2
_MOST_UNNAMED, _MOST_STATUSES = 10, 40
_FOR_A_MOMENT, _FOR_A_LENGTH, _FOR_A_HINT, _FOR_AN_EMPTY_ONE = 7, 3, 1, 0.5
"""Merits. A moment is preferred to a length of time, which leaves open where it starts."""
_BY_CLEARNESS = Role.ARRIVED, Role.CLEARED, Role.DISPATCHED, Role.EN_ROUTE
_FEWEST_LENGTHS, _FEW_ROWS = 5, 100
_RESPONSE = Role.CALLED, Role.ARRIVED


def find_status(choice: Choice, call: np.ndarray) -> None:
    """Find the two columns of an export that has a row for each change of a unit's status."""
    if len(set(call)) > len(call) / 1.5 or Role.ARRIVED in choice.taken:
        choice.reopen(Role.STATUS)
        return
    choice.take_best(Role.STATUS, {each: _as_status(each) for each in choice.free}, same_groups)
    if Role.STATUS in choice.taken:
        changing = {
            each: 1 + plainness(each)
            for each in choice.columns
            if (each.is_timed or each.clock is not None) and varies_within(each, call) > 0.5
            if each.name.stage not in STAGES
        }
        choice.take_best(Role.STATUS_AT, changing)
    has_stages = any(each.is_timed and each.name.stage == Role.ARRIVED for each in choice.columns)
    if has_stages or choice.is_open(Role.STATUS_AT):
        choice.reopen(Role.STATUS, Role.STATUS_AT)


def _as_status(column: Sampled) -> int:
    is_named = column.name.says("status")
    if len(column.distinct) > _MOST_STATUSES or (column.is_numeric and not is_named):
        return 0
    stages = {*map(stage_of_status, column.distinct)} - {None}
    return len(stages) + is_named if Role.ARRIVED in stages and len(stages) > 1 else 0


def find_stages(choice: Choice, call: np.ndarray, called: np.ndarray) -> None:
    def agreement(one: Sampled, other: Sampled) -> float:
        return _same_times(one, other, called)

    for role in _BY_CLEARNESS:
        known = _offsets(choice, called)
        fitting = [each for each in choice.free if _keeps_order(known, role, _offset(each, called))]
        merits = {each: _merit(each, role, call, called) for each in fitting}
        choice.take_best(role, merits, agreement)
    _place_response(choice, called)
    _place_by_order(choice, called)
    start = choice.taken.get(Role.TIME_OF_DAY) or choice.taken.get(Role.CALLED)
    # The turnout can then be measured, though the handling cannot.
    if start and start.name.stage == Role.DISPATCHED and Role.EN_ROUTE in choice.taken:
        choice.take_best(Role.DISPATCHED, {start: 1})


def _keeps_order(known: dict[Role, float], role: Role, minutes: float) -> bool:
    """Tell whether a moment is on the right side of the arrival, as leaving the scene is not."""
    arrival = known.get(Role.ARRIVED, _USUAL_MINUTES[Role.ARRIVED][1])
    return not (role in (Role.DISPATCHED, Role.EN_ROUTE) and minutes > arrival > 0)


def _merit(column: Sampled, role: Role, call: np.ndarray, called: np.ndarray) -> float:
    name = column.name
    if name.says("aside") or (name.says("last") and role != Role.CLEARED):
        return 0
    if not column.filled.any():  # it may be filled further down
        fits = column.tells_time and (name.span[1] if name.span else name.stage) == role
        return _FOR_AN_EMPTY_ONE + plainness(column) if fits else 0
    if name.stage == role and np.isfinite(_offset(column, called)):
        merit: float = _FOR_A_MOMENT - name.is_loose
    elif (merit := _as_length(column, role)) and (elapsed := column.since(called)):
        merit = 0 if elapsed.by_clock else merit
    else:
        return 0
    # A unit's own moment, beside that of the call's first or last unit.
    is_own = varies_within(column, call) > 0.5
    hints = name.says("unit") + name.says("free") - name.says("event")
    return merit and merit + plainness(column) + 2 * is_own + 0.15 * hints


def _as_length(column: Sampled, role: Role) -> float:
    name = column.name
    says_time = name.unit or name.says("time", "length", "duration")
    if not says_time and ((name.is_loose and not name.span) or not _spreads_like_lengths(column)):
        return 0
    start, end = name.span or (None, name.stage)
    if end:
        return _FOR_A_LENGTH + (start == Role.CALLED) if end == role else 0
    is_first = role == Role.ARRIVED and name.says("first") and name.unit
    is_duration = role == Role.CLEARED and name.says("duration")
    return _FOR_A_HINT if (is_first or is_duration) and not name.unknown else 0


def _spreads_like_lengths(column: Sampled) -> bool:
    """A count or a code has few values, and a serial number never repeats."""
    values, rows = len(column.distinct), column.filled.sum()
    is_serial = values == rows > _FEW_ROWS and all(each.isdigit() for each in column.distinct)
    return values >= min(_FEWEST_LENGTHS, rows / 2) and not is_serial


def _offset(column: Sampled, called: np.ndarray) -> float:
    """Return a moment's usual minutes after the call; NaN for any other column."""
    elapsed = column.since(called)
    if elapsed is None or not elapsed.by_clock:
        return np.nan
    return typical(elapsed.values[np.abs(elapsed.values) < MINUTES_PER_DAY])


def _offsets(choice: Choice, called: np.ndarray) -> dict[Role, float]:
    found = {role: _offset(choice.taken[role], called) for role in STAGES if role in choice.taken}
    return {role: minutes for role, minutes in found.items() if np.isfinite(minutes)}


def _same_times(one: Sampled, other: Sampled, called: np.ndarray) -> float:
    """Return the share of rows that agree, be it in seconds against minutes."""
    first, second = one.since(called), other.since(called)
    if first is None or second is None:
        return 1.0
    both = (first.values > 0) & (second.values > 0)
    if not both.any():
        return 0.0
    a, b = first.values[both], second.values[both]
    rounding = [np.abs(a - b) < 0.02, np.abs(a / 60 - b) < 1, np.abs(a - b / 60) < 1]
    return max(float(each.mean()) for each in (rounding[:1] if first.by_clock else rounding))


def _place_response(choice: Choice, called: np.ndarray) -> None:
    """A moment named "response" is that of leaving if another is the arrival's."""
    for each in choice.free:
        if each.name.span == _RESPONSE and not each.name.says("aside"):
            arrival = _offsets(choice, called).get(Role.ARRIVED, np.inf)
            if 0 < _offset(each, called) < arrival:
                choice.take_best(Role.ARRIVED if np.isinf(arrival) else Role.EN_ROUTE, {each: 1})


def _place_by_order(choice: Choice, called: np.ndarray) -> None:
    """Give the open stages to moments whose names say nothing, where their order allows it."""
    offsets = {
        each: minutes
        for each in choice.free
        if not (each.name.stage or each.name.span or each.name.says("aside", "last"))
        if (minutes := _offset(each, called)) > 0
    }
    columns = sorted(offsets, key=offsets.__getitem__)[:_MOST_UNNAMED]
    known, roles = _offsets(choice, called), [role for role in STAGES if choice.is_open(role)]
    # As many stages as can be, and then the earliest: a dispatch is logged more often than leaving.
    for some in (each for count in (4, 3, 2, 1) for each in combinations(roles, count)):
        ways = [
            chosen
            for chosen in combinations(columns, len(some))
            if _is_usual(known, {role: offsets[each] for role, each in zip(some, chosen)})
        ]
        if ways:
            for role, fitting in zip(some, zip(*ways)):
                choice.take_best(role, dict.fromkeys(fitting, 1), by_values=True)
            return


def _is_usual(known: dict[Role, float], new: dict[Role, float]) -> bool:
    offsets = {**known, **new}
    minutes = [offsets[role] for role in STAGES if role in offsets]
    leaving = offsets.get(Role.EN_ROUTE, offsets.get(Role.DISPATCHED, 0))
    return (
        minutes == sorted(minutes)
        and offsets.get(Role.ARRIVED, np.inf) - leaving >= _LEAST_DRIVE
        and all(_USUAL_MINUTES[role][0] <= new[role] <= _USUAL_MINUTES[role][1] for role in new)
    )
