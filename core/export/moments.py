"""Finding the columns of time: by their names, and by the order in which things happen."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ..log.calls import MINUTES_PER_DAY
from ..text.elapsed import Elapsed, read_clock, with_clock
from .choice import Choice, plainness
from .roles import STAGES, TIMELINE, Role
from .sample import Sampled, typical

_MINUTE = np.timedelta64(60, "s")
_NEVER = np.datetime64("NaT", "s")
_USUAL_MINUTES = {
    Role.DISPATCHED: (0, 4),
    Role.EN_ROUTE: (0.5, 6),
    Role.ARRIVED: (3, 20),
    Role.CLEARED: (15, 300),
}
"""Where each stage's median lies after the call, for columns whose names say nothing."""
_LEAST_DRIVE = 2


def find_call_moment(choice: Choice) -> np.ndarray:
    """Find when the calls came, and return that for each row; NaT without a time of day."""
    given = choice.taken.get(Role.CALLED)
    days = given or _date_column(choice)
    nothing = np.full(len(choice.columns[0].values), _NEVER)
    if given and (given.is_timed or given.moments is None) and choice.is_open(Role.TIME_OF_DAY):
        return nothing if given.moments is None else given.moments
    clocks = [choice.taken[Role.TIME_OF_DAY]] if Role.TIME_OF_DAY in choice.taken else []
    instants = _instants(clocks or choice.columns, days)
    if given:  # a moment serves as its time of day only if it is of the same day
        instants = {each: at for each, at in instants.items() if _is_on_days(at, given)}
    first = clocks[0] if clocks else _first_moment(choice, instants, has_days=days is not None)
    if first and (given or clocks or not first.is_timed):
        if days:
            choice.taken.update({Role.CALLED: days, Role.TIME_OF_DAY: first})
    elif first or days:
        choice.taken[Role.CALLED] = first or days  # type: ignore[assignment]
    if Role.CALLED in choice.taken:
        choice.doubts.pop(Role.CALLED, None)
    return instants.get(first, nothing) if first else nothing


def _date_column(choice: Choice) -> Sampled | None:
    """Return the column with the calls' dates alone."""
    merits = {
        each: _call_merit(each) + each.filled.mean()
        for each in choice.free
        if each.moments is not None and not each.is_timed and not each.name.says("aside")
        if each.name.says("date") or (each.moments.astype("M8[M]") < each.moments).any()
    }
    choice.take_best(Role.CALLED, merits, lambda a, b: float(np.mean(a.moments == b.moments)))
    return choice.taken.pop(Role.CALLED, None)


def _instants(columns: list[Sampled], days: Sampled | None) -> dict[Sampled, np.ndarray]:
    """Return the columns that say when, with times of day put on the `days`."""
    found = {}
    for each in columns:
        if each.name.says("aside") and len(columns) > 1:
            continue
        if each.is_timed and each.moments is not None:
            found[each] = each.moments
        elif days and days.moments is not None and (each.clock is not None or len(columns) == 1):
            found[each] = with_clock(days.moments, read_clock(each.values))[0]
    return found


def _is_on_days(moments: np.ndarray, days: Sampled) -> bool:
    return bool(np.mean(moments.astype("M8[D]") == days.moments) > 0.5)


def _first_moment(
    choice: Choice, instants: dict[Sampled, np.ndarray], *, has_days: bool
) -> Sampled | None:
    """Return the column of the call's own moment, or else of the dispatch."""

    def stage(column: Sampled) -> Role | None:
        roles = [role for role in STAGES if choice.taken.get(role) is column]
        return roles[0] if roles else column.name.stage

    def lead(column: Sampled, other: Sampled) -> float:
        return typical((instants[other] - instants[column]) / _MINUTE)

    later = [each for each in instants if stage(each) in STAGES]
    early = [
        each
        for each in instants
        if each not in later and not (each.name.span and not each.name.says("date"))
        if np.mean(np.isnat(instants[each])) < 0.5
    ]
    fitting = [
        each
        for each in early
        if not later or np.mean([0 <= lead(each, it) < MINUTES_PER_DAY for it in later]) >= 0.5
    ]
    sent = [each for each in later if stage(each) == Role.DISPATCHED]
    candidates = fitting or sent or early or ([] if has_days else later)
    if not candidates:
        return None
    # "Hour of call" is earlier than the call, and rounder.
    exact = [
        each
        for each in candidates
        if instants[each].astype("M8[h]").astype("M8[s]").tolist() != instants[each].tolist()
    ]
    candidates = exact or candidates
    best = max(candidates, key=lambda each: (_call_merit(each), each.is_timed))
    near = [each for each in candidates if abs(lead(each, best)) < MINUTES_PER_DAY / 2]
    if rivals := [
        each for each in candidates if each not in near and _call_merit(each) == _call_merit(best)
    ]:
        choice.doubts[Role.CALLED] = [best, *rivals]
        return best
    as_good = [each for each in near if _call_merit(each) >= _call_merit(best) - 1]
    # A column without seconds is up to a minute early.
    return max(
        as_good,
        key=lambda each: (
            lead(each, best) - _lacks_seconds(instants[each]),
            _call_merit(each),
            each.is_timed,
        ),
    )


def _lacks_seconds(moments: np.ndarray) -> bool:
    return not (moments.astype("M8[m]") < moments).any()


def _call_merit(column: Sampled) -> float:
    name = column.name
    if name.stage in STAGES:
        return 1 if name.stage == Role.DISPATCHED else 0.5
    return 3 if name.stage or name.says("event") else 2


def find_stages(choice: Choice, called: np.ndarray) -> None:
    """Find the moments of the runs. A moment is preferred to a length of time."""
    for role in STAGES:
        merits = {each: _merit(each, role, called) for each in choice.free}
        choice.take_best(role, merits, lambda a, b: _same_times(a.since(called), b.since(called)))
    _place_response(choice, called)
    _place_by_order(choice, called)
    start = choice.taken.get(Role.TIME_OF_DAY) or choice.taken.get(Role.CALLED)
    # The turnout can then be measured, though the handling cannot.
    if start and start.name.stage == Role.DISPATCHED and Role.EN_ROUTE in choice.taken:
        choice.taken.setdefault(Role.DISPATCHED, start)


def _merit(column: Sampled, role: Role, called: np.ndarray) -> float:
    name = column.name
    if (name.says("aside") and role != Role.CLEARED) or (
        name.says("aside") and "last" not in name.words
    ):
        return 0
    if not column.filled.any():  # it may be filled further down
        return 0.5 + plainness(column) if name.stage == role and column.tells_time else 0
    if not (elapsed := column.since(called)):
        return 0
    if elapsed.by_clock:
        fits = (
            name.stage == role
            and abs(typical(elapsed.values[elapsed.values > -1e6])) < MINUTES_PER_DAY
        )
        return fits * (7 - name.is_loose + plainness(column) + 0.4 * name.says("unit"))
    if name.span:
        return (name.span[1] == role) * (3 + (name.span[0] == Role.CALLED) + plainness(column))
    if name.stage:
        return (name.stage == role) * (3 + plainness(column))
    is_first = "first" in name.words and bool(name.unit) and not name.unknown
    is_length = name.says("length") and not name.unknown
    return float(is_first if role == Role.ARRIVED else is_length and role == Role.CLEARED)


def _same_times(one: Elapsed | None, other: Elapsed | None) -> float:
    """Return the share of rows that agree, be it in seconds against minutes."""
    if one is None or other is None:
        return 1.0
    both = (one.values > 0) & (other.values > 0)
    first, second = one.values[both], other.values[both]
    close = (np.isclose(first * scale, second, rtol=0.1) for scale in (1, 60, 1 / 60))
    return max(map(np.mean, close)) if both.any() else 0.0


def _place_response(choice: Choice, called: np.ndarray) -> None:
    """A moment named "response" is that of leaving if another is the arrival's."""
    for each in choice.free:
        elapsed = each.since(called) if each.name.span == (Role.CALLED, Role.ARRIVED) else None
        if elapsed and elapsed.by_clock and not each.name.says("aside"):
            minutes, arrival = typical(elapsed.values), _offsets(choice, called).get(Role.ARRIVED)
            if minutes > 0 and (arrival is None or minutes < arrival):
                choice.take_best(Role.ARRIVED if arrival is None else Role.EN_ROUTE, {each: 1})


def _offsets(choice: Choice, called: np.ndarray) -> dict[Role, float]:
    found = {role: choice.taken[role].since(called) for role in STAGES if role in choice.taken}
    return {
        role: typical(each.values[each.values > 0])
        for role, each in found.items()
        if each and each.by_clock
    }


def _place_by_order(choice: Choice, called: np.ndarray) -> None:
    """Give the open stages to moments whose names say nothing, where their order allows it."""
    offsets = {}
    for each in choice.free:
        says_nothing = not (each.name.stage or each.name.span or each.name.says("aside"))
        elapsed = each.since(called) if says_nothing else None
        if elapsed and elapsed.by_clock:
            minutes = elapsed.values[np.abs(elapsed.values) < MINUTES_PER_DAY]
            if typical(minutes) > 0:
                offsets[each] = typical(minutes)
    columns = sorted((each for each in offsets if offsets[each] <= 300), key=offsets.__getitem__)[
        :10
    ]
    known, roles = _offsets(choice, called), [role for role in STAGES if choice.is_open(role)]
    for count in range(min(len(roles), len(columns)), 0, -1):
        ways = [
            dict(zip(some, chosen))
            for some in combinations(roles, count)
            for chosen in combinations(columns, count)
            if _is_usual({**known, **{a: offsets[b] for a, b in zip(some, chosen)}}, some)
        ]
        if ways:
            # Of the same columns, the earliest roles: a log has a dispatch sooner than a leaving.
            ways = [way for way in ways if way.keys() == ways[0].keys()]
            for role in ways[0]:
                choice.take_best(role, {way[role]: 1 for way in ways})
                choice.by_values.add(role)
            return


def _is_usual(offsets: dict[Role, float], new: tuple[Role, ...]) -> bool:
    minutes = [offsets[role] for role in TIMELINE if role in offsets]
    leaving = offsets.get(Role.EN_ROUTE, offsets.get(Role.DISPATCHED, 0))
    return (
        minutes == sorted(minutes)
        and offsets.get(Role.ARRIVED, np.inf) - leaving >= _LEAST_DRIVE
        and all(_USUAL_MINUTES[role][0] <= offsets[role] <= _USUAL_MINUTES[role][1] for role in new)
    )
