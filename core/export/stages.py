"""From columns of time, however they are written, to each row's minutes since the call."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..log.calls import MINUTES_PER_DAY
from ..log.cleaning import Fault, across_clock_change, placeholders
from ..messages import tr
from ..text.clock.elapsed import Elapsed, Spelling
from .naming import Name
from .roles import STAGES, TIMELINE, Role

Warn = Callable[[str], None]

_SECOND, _HOUR = 1 / 60, 60.0
_USUAL_MINUTES = {
    Role.DISPATCHED: (0.03, 15),
    Role.EN_ROUTE: (0.15, 15),
    Role.ARRIVED: (0.75, 45),
    Role.CLEARED: (2, 480),
}
"""A service's median lies between these, which tells the unit of a bare number."""
_LONGEST_BUSY = 3 * MINUTES_PER_DAY
_MANY = 0.1


class TimeUnit(IntEnum):
    DETECT = 0
    SECONDS = 1
    MINUTES = 2


@dataclass(frozen=True)
class TimeColumn:
    """A stage's column as it is written. Make it with `TimeColumn.of`."""

    minutes: np.ndarray
    """After `start`. NaN where there is none."""
    is_placeholder: np.ndarray
    start: Role
    spelling: Spelling
    unit: float
    """The minutes in one, for a bare number."""
    says_start: bool

    @classmethod
    def of(
        cls,
        role: Role,
        elapsed: Elapsed,
        called: np.ndarray,
        name: Name | None,
        chosen: TimeUnit = TimeUnit.DETECT,
        likeliest: float = 1,
    ) -> TimeColumn:
        """Without a `name` to go by, a bare number is minutes, or an arrival's seconds.

        With one, the `likeliest` unit is tried first: the minutes in that of another column.
        """
        never = np.zeros(len(called), bool)
        if elapsed.by_clock:
            never = placeholders(elapsed.values, called)
        unit = 1.0
        if not elapsed.in_minutes:
            unit = _unit(role, _typical(elapsed.values), name, chosen, likeliest)
        span = name.span if name and not elapsed.by_clock else None
        if span and TIMELINE.index(span[0]) < TIMELINE.index(role):
            start = span[0]
        else:
            is_moment = elapsed.by_clock or role != Role.CLEARED or (name and name.stage == role)
            start, span = Role.CALLED if is_moment else Role.DISPATCHED, None
        minutes = np.where(never, np.nan, elapsed.values * unit)
        return cls(minutes, never, start, elapsed.spelling, unit, elapsed.by_clock or bool(span))

    @property
    def by_clock(self) -> bool:
        return self.spelling in (Spelling.MOMENT, Spelling.TIME_OF_DAY)

    @property
    def how(self) -> str:
        """How it was read, in plain words."""
        if self.spelling == Spelling.MOMENT:
            return tr("a date and time")
        if self.spelling == Spelling.TIME_OF_DAY:
            return tr("a time of day")
        form = tr("hours, minutes and seconds")
        if self.spelling == Spelling.NUMBER:
            names = {_SECOND: tr("seconds"), 1: tr("minutes"), _HOUR: tr("hours")}
            form = names.get(self.unit, tr("days") if self.unit > 1 else tr("milliseconds"))
        return {
            Role.CALLED: tr("{form} since the call", form=form),
            Role.DISPATCHED: tr("{form} since the dispatch", form=form),
            Role.EN_ROUTE: tr("{form} since leaving", form=form),
            Role.ARRIVED: tr("{form} since the arrival", form=form),
        }[self.start]

    def check(self, role: Role, call: np.ndarray, what: str, warn: Warn) -> None:
        """Object to a column that cannot be right as a whole."""
        before, known = np.sum(self.minutes < 0), np.isfinite(self.minutes).sum()
        if before > known / 4:
            raise InputError(
                tr(
                    "{what} lies before the call in {count:,} of {known:,} rows. Check that the "
                    "two fields are not swapped, and that both are in one time zone.",
                    what=what,
                    count=before,
                    known=known,
                )
            )
        if role == Role.CLEARED:
            _check_busy(_typical(self.minutes), what, warn)
            return
        first = np.full(call.max() + 1, np.inf)
        np.minimum.at(first, call, np.where(self.minutes > 0, self.minutes, np.inf))
        typical, (least, most) = _typical(first), _USUAL_MINUTES[Role.ARRIVED]
        if typical > most or (role == Role.ARRIVED and typical < least):
            if self.spelling != Spelling.NUMBER:
                advice = tr("Check the field, and that calls and arrivals are in one time zone.")
            else:
                advice = tr(
                    'Check the field, and whether "Unit of the times" is seconds or minutes.'
                )
            problem = tr(
                "{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.",
                what=what,
                minutes=typical,
            )
            raise InputError(f"{problem} {advice}")


def _check_busy(typical: float, what: str, warn: Warn) -> None:
    least, most = _USUAL_MINUTES[Role.CLEARED]
    if not least <= typical <= most:
        text = tr(
            "{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes "
            "minutes, not seconds or hours, or the moment that the vehicle was free again.",
            what=what,
            minutes=typical,
        )
        if typical > most:
            raise InputError(text)
        warn(text)


def _typical(values: np.ndarray) -> float:
    positive = values[(values > 0) & np.isfinite(values)]
    return float(np.median(positive)) if len(positive) else 0.0


def _unit(role: Role, typical: float, name: Name | None, chosen: TimeUnit, first: float) -> float:
    least, most = _USUAL_MINUTES[role]
    if chosen and role == Role.ARRIVED:
        return _SECOND if chosen == TimeUnit.SECONDS else 1.0
    if name is None:
        return _SECOND if role == Role.ARRIVED and typical > most else 1.0
    units = first, 1.0, _SECOND, _SECOND / 1000, _HOUR, float(MINUTES_PER_DAY)
    return name.unit or next((unit for unit in units if least <= typical * unit <= most), 1.0)


def with_own_starts(columns: Mapping[Role, TimeColumn]) -> dict[Role, TimeColumn]:
    """Take durations for each stage's own, if from the call they would be out of order."""
    roles = [role for role in STAGES if role in columns]
    pairs = [(a, b) for a, b in zip(roles, roles[1:]) if not columns[b].says_start]

    def is_out_of_order(earlier: Role, later: Role) -> bool:
        one, other = columns[earlier], columns[later]
        both = (one.minutes > 0) & (other.minutes > 0)
        is_comparable = one.start == other.start == Role.CALLED and both.any()
        return bool(is_comparable and np.mean(other.minutes[both] < one.minutes[both]) > _MANY)

    if not any(is_out_of_order(*pair) for pair in pairs):
        return dict(columns)
    return {**columns, **{b: replace(columns[b], start=a) for a, b in pairs}}


def since_call(
    columns: Mapping[Role, TimeColumn], called: np.ndarray
) -> tuple[dict[Role, np.ndarray], dict[Role, np.ndarray]]:
    """Return each stage's minutes since `called`, and each row's `Fault` where that is NaN."""
    minutes: dict[Role, np.ndarray] = {}
    faults = {}
    for role in (each for each in STAGES if each in columns):
        column = columns[role]
        earlier = [each for each in minutes if TIMELINE.index(each) <= TIMELINE.index(column.start)]
        start = minutes[earlier[-1]] if earlier else 0.0
        if role == Role.CLEARED and column.start == Role.DISPATCHED:
            start = np.nan_to_num(start)
        total = start + column.minutes
        sent = np.nan_to_num(minutes.get(Role.DISPATCHED, 0.0))
        # A crew that comes across a call is sent and leaves at once.
        may_be_0 = role != Role.ARRIVED and (role != Role.CLEARED or not column.by_clock)
        longest = _LONGEST_BUSY if role == Role.CLEARED else MINUTES_PER_DAY
        found = {
            Fault.PLACEHOLDER: column.is_placeholder | (total == 0) & (sent > 0),
            Fault.MISSING: np.isnan(total),
            Fault.TOO_EARLY: column.minutes < 0 if may_be_0 else column.minutes <= 0,
            Fault.DAYS_LATER: (total - sent > longest) & (role != Role.DISPATCHED),
        }
        if column.by_clock and role != Role.CLEARED:
            found[Fault.CLOCK_CHANGE] = across_clock_change(total, called)
        faults[role] = np.select(list(found.values()), list(found)).astype(np.int8)
        minutes[role] = np.where(faults[role], np.nan, total)
    return minutes, faults
