"""Finding when the calls came: in one column, or as a date and a time of day."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...log.calls import MINUTES_PER_DAY
from ...text.clock.elapsed import read_clock, with_clock
from ..roles import STAGES, Role
from .choice import Choice
from .sample import Sampled, typical

Instants = Mapping[Sampled, np.ndarray]

_MINUTE = np.timedelta64(60, "s")


def find_call_moment(choice: Choice) -> np.ndarray:
    """Return each row's moment of call, or NaT where it has no time of day."""
    given, clock = choice.taken.get(Role.CALLED), choice.taken.get(Role.TIME_OF_DAY)
    unknown = np.full(len(choice.columns[0].values), np.datetime64("NaT", "s"))
    if given and not clock and (given.is_timed or not given.is_dated):
        return given.moments
    if clock and not given:
        _find_days(choice, [each for each in choice.free if each.is_dated])
    elif not given:
        _find_days(choice, [each for each in choice.free if each.is_dated and not each.is_timed])
    days = choice.taken.get(Role.CALLED) or next(iter(choice.doubts.get(Role.CALLED, [])), None)
    if clock:
        return with_clock(days.moments, read_clock(clock.values))[0] if days else unknown
    instants = _instants(choice, days)
    if given:  # a whole moment can lend its time of day, if it is of that day
        instants = {each: at for each, at in instants.items() if _is_on_days(at, given)}
    if not (found := _first_moments(choice, instants, has_days=bool(days))):
        return unknown
    first = found[0]
    role = Role.CALLED if first.is_timed and not given else Role.TIME_OF_DAY
    choice.reopen(role)
    choice.take_best(role, dict.fromkeys(found, 1), lambda *_: 0)
    return instants[first]


def _find_days(choice: Choice, dated: list[Sampled]) -> None:
    merits = {
        each: _merit(each) + round(each.filled.mean(), 1)
        for each in dated
        if not each.name.says("aside")
        if each.name.says("date") or _is_finer(each.moments, "M")
    }
    choice.take_best(Role.CALLED, merits, _same_days)


def _same_days(one: Sampled, other: Sampled) -> float:
    return float(np.mean(one.moments.astype("M8[D]") == other.moments.astype("M8[D]")))


def _instants(choice: Choice, days: Sampled | None) -> Instants:
    """Return the columns that say when, with times of day put on the `days`."""
    found = {}
    for each in (each for each in choice.columns if not each.name.says("aside")):
        if each.is_timed:
            found[each] = each.moments
        elif days and each.clock is not None:
            found[each] = with_clock(days.moments, each.clock)[0]
    return found


def _is_on_days(moments: np.ndarray, days: Sampled) -> bool:
    return bool(np.mean(moments.astype("M8[D]") == days.moments) > 0.5)


def _first_moments(choice: Choice, instants: Instants, *, has_days: bool) -> list[Sampled]:
    """Return the column of the call's own moment, or else of the dispatch, and any as good."""

    def lead(column: Sampled, other: Sampled) -> float:
        return typical((instants[other] - instants[column]) / _MINUTE)

    def starts_the_runs(column: Sampled) -> bool:
        # Two clocks, each to the minute or not, can differ by that much.
        return sum(-1 < lead(column, each) < MINUTES_PER_DAY for each in later) >= len(later) / 2

    stage_of = {each: each.name.stage for each in instants}
    stage_of |= {each: role for role, each in choice.taken.items() if role in STAGES}
    later = [each for each in instants if stage_of[each] in STAGES]
    early = [each for each in instants if each not in later and each.filled.mean() > 0.5]
    early = [each for each in early if not each.name.span] or ([] if later else early)
    sent = [each for each in later if stage_of[each] == Role.DISPATCHED]
    fit = [*filter(starts_the_runs, early)] or sent or early or ([] if has_days else later)
    fit = [each for each in fit if _is_finer(instants[each], "h")] or fit  # not "hour of call"
    if not fit:
        return []
    best = max(fit, key=lambda each: (_merit(each), each.is_timed))
    near = [each for each in fit if abs(lead(each, best)) < MINUTES_PER_DAY / 2]

    def earliness(column: Sampled) -> tuple[float, float, bool]:
        cut_off = not _is_finer(instants[column], "m")  # which puts it up to a minute early
        return lead(column, best) - cut_off, _merit(column), column.is_timed

    first = max((each for each in near if _merit(each) >= _merit(best) - 1), key=earliness)
    return [first, *(each for each in fit if each not in near and _merit(each) == _merit(best))]


def _is_finer(moments: np.ndarray, unit: str) -> bool:
    return bool(np.any(moments.astype(f"M8[{unit}]") < moments))


def _merit(column: Sampled) -> float:
    name = column.name
    if name.stage in STAGES:
        return 1 if name.stage == Role.DISPATCHED else 0.5
    return 3 if name.stage or name.says("event") else 2
