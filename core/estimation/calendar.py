"""Calendar arithmetic on the days of incidents: what they cover, and where they fall short."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from ..errors import InputError
from ..messages import tr

DAYS_PER_YEAR = 365.25

_DAY = timedelta(days=1)
_DAY_STEP, _MONTH_STEP = np.timedelta64(1, "D"), np.timedelta64(1, "M")

_QUIET_GAPS = 7
"""So many mean gaps pass without an incident only once in a thousand times."""
_FEWEST_FOR_A_PATTERN = 6
_FEWEST_FOR_STRAYS = 20
_STRAY_SHARE = 0.02
_SHORTEST_GAP_DAYS = 28
_SMALLEST_GAP_SHARE = 0.05
_JUMP_FACTOR = 1.5
_JUMP_DEVIATIONS = 5


@dataclass(frozen=True)
class Span:
    """Some days, the first and the last included."""

    first: date
    last: date

    @property
    def years(self) -> float:
        return ((self.last - self.first).days + 1) / DAYS_PER_YEAR


@dataclass(frozen=True)
class Jump:
    """The incidents in the twelve months before `day`, and in the twelve from it on."""

    day: date
    before: int
    after: int


class Records:
    """The time that incidents on `days` cover, between `start` and `end` if those are given.

    Some exports give only the year or the month, as its first day. Each date then stands for
    `months_per_date` months, and the span holds whole ones. That is 0 for ordinary dates.
    """

    def __init__(
        self, days: np.ndarray, start: date | None = None, end: date | None = None
    ) -> None:
        numbers = days.view(np.int64)  # several times faster to search than dates
        lowest = numbers.min()
        counts = np.bincount(numbers - lowest)
        self._days = (lowest + np.flatnonzero(counts)).astype("M8[D]")
        self._counts = counts[counts > 0]
        self.months_per_date = _months_per_date(self._days, len(days))
        first, last = self._days[0].item(), self._days[-1].item()
        self.latest: date = last
        self.span = Span(start or first, end or last)
        self.years = self.span.years
        if step := self.months_per_date:
            begin = _months_until(first, start - _DAY) // step + 1 if start else 0
            finish = _months_until(first, self.span.last) // step + 1
            self.span = Span(
                _add_months(first, begin * step), _add_months(first, finish * step) - _DAY
            )
            self.years = (finish - begin) * step / 12

    def bulk(self) -> Span:
        """Return the span without strays such as 1900-01-01, if there are enough days to tell."""
        so_far = np.cumsum(self._counts)
        if so_far[-1] < _FEWEST_FOR_STRAYS:
            return self.span
        strays = max(int(_STRAY_SHARE * so_far[-1]), 1)
        return Span(
            *self._days[np.searchsorted(so_far, [strays + 1, so_far[-1] - strays])].tolist()
        )

    def gaps(self) -> list[Span]:
        """Return the silences that chance cannot explain, if they are long enough to matter."""
        step, months = self.months_per_date, self._days.astype("M8[M]")
        # Incidents come in bursts, so each day counts once.
        count = self._counts.sum() if step else len(self._days)
        resumed = self._days + _DAY_STEP
        if step:
            resumed = (months + step * _MONTH_STEP).astype("M8[D]") + (self._days - months)
        firsts = np.append(np.datetime64(self.span.first), resumed)
        lasts = np.append(self._days - _DAY_STEP, np.datetime64(self.span.last))
        lengths = (lasts - firsts).astype(int) + 1
        shares = lengths / (self.span.years * DAYS_PER_YEAR)
        chance = len(lengths) * (1 - shares) ** count
        real = (chance < np.exp(-_QUIET_GAPS)) & (lengths >= _SHORTEST_GAP_DAYS)
        if shares[real].sum() < _SMALLEST_GAP_SHARE and not np.any(lengths[real] >= 365):
            return []
        return [Span(*ends) for ends in zip(firsts[real].tolist(), lasts[real].tolist())]

    def jump(self) -> Jump | None:
        """Return the sharpest change from twelve months to the next twelve, if it is large."""
        first = self.span.first
        if not self.months_per_date and first.day > 1:
            first = _add_months(first.replace(day=1), 1)
        months = _months_until(first, min(self.span.last, date.max - _DAY) + _DAY)
        starts = [_add_months(first, n) for n in range(0, months + 1, self.months_per_date or 1)]
        so_far = np.append(0, np.cumsum(self._counts))
        so_far = so_far[np.searchsorted(self._days, np.array(starts, "M8[D]"))]
        year = 12 // (self.months_per_date or 1)
        yearly = so_far[year:] - so_far[:-year]
        before, after = yearly[:-year], yearly[year:]
        deviations = np.abs(after - before) / np.sqrt(np.maximum(after + before, 1))
        large = np.maximum(before, after) >= _JUMP_FACTOR * np.minimum(before, after)
        if not np.any(large & (deviations > _JUMP_DEVIATIONS)):
            return None
        at = int(np.argmax(deviations * large))
        return Jump(starts[at + year], int(before[at]), int(after[at]))


def whole_periods(
    days: np.ndarray, months: int, start: date | None, end: date | None
) -> list[date]:
    """Return the first day of each complete period, and the day after the last one.

    Without `start`, periods begin with the first incident's month. A period is complete if chance
    can explain the silence from the last incident to its end; without `end`, only a brief one.
    """
    records = Records(days, start)
    first, last = days.min().item(), records.span.last
    if records.months_per_date:
        if months % records.months_per_date:
            raise InputError(
                tr('The dates give only the year. Set "Months per period" to 12, or a multiple.')
            )
        start, end = records.span.first, last
    else:
        start = start or first.replace(day=1)
        silence = _QUIET_GAPS * (last - first).days / len(days)
        allowed = months * DAYS_PER_YEAR / 120 if end is None else (end - last).days
        end = last + timedelta(days=int(min(silence, allowed)))
    count = _months_until(start, end + _DAY) // months
    return [_add_months(start, months * period) for period in range(count + 1)]


def _months_per_date(distinct: np.ndarray, incidents: int) -> int:
    months = distinct.astype("M8[M]")
    day, month = (distinct - months).astype(int), months.astype(int) % 12
    if not day.any() and not month.any():
        return 12
    if incidents < _FEWEST_FOR_A_PATTERN or len(distinct) < 2 or np.ptp(day):
        return 0
    return 1 if np.ptp(month) else 12


def _months_until(start: date, day: date) -> int:
    """Return how many whole months after `start` a day lies; negative if it lies before."""
    months = 12 * (day.year - start.year) + day.month - start.month
    return months - (_add_months(start, months) > day)


def _add_months(day: date, months: int) -> date:
    month = np.datetime64(day, "M") + months * _MONTH_STEP
    last_of_month = (month + _MONTH_STEP).astype("M8[D]") - _DAY_STEP
    same_day = month.astype("M8[D]") + (day.day - 1) * _DAY_STEP
    return min(same_day, last_of_month, np.datetime64(date.max)).item()
