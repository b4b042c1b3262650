"""Dates as dispatch systems write them. Day and month order is settled from the whole column."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import count, islice
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...progress import Progress, part, silent, steps
from .date_forms import (
    NO_DAY,
    NO_TIME,
    SECONDS_PER_DAY,
    Form,
    Readings,
    financial_years,
    parse_form,
    read_digits,
)
from .months import Languages, months_named

_VALUES_AT_ONCE = 50_000
_FEWEST_FOR_A_PATTERN = 20
_DIGITS = b"0123456789"
_TO_ZEROS = bytes.maketrans(_DIGITS, b"0" * 10)
_ALL_BUT_DIGITS = bytes(set(range(256)) - set(_DIGITS))


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


class _Texts(NamedTuple):
    """Some values: the number of each one's form, and the digits of all in a row."""

    forms: np.ndarray
    digits: np.ndarray


class DateColumn:
    """Collects a column's values: text, numbers, dates, or arrays of these.

    `languages` gives further month names, and is called only if the common ones fall short.
    Once the column is read, `is_utc` tells whether it counts seconds from 1970.
    """

    def __init__(self, languages: Languages = tuple) -> None:
        self.is_utc = False
        self._languages = languages
        self._number_of: defaultdict[bytes, int] = defaultdict(count().__next__)
        self._parts: list[_Texts | np.ndarray] = []
        self._waiting: list[object] = []

    def extend(self, values: Iterable[object]) -> None:
        if isinstance(values, np.ndarray):
            if values.dtype.kind == "M":
                self._store_waiting()
                self._parts.append(np.ma.filled(values, np.datetime64("NaT", "D")).astype("M8[s]"))
                return
            values = values.tolist()
        remaining = iter(values)
        while some := list(islice(remaining, _VALUES_AT_ONCE - len(self._waiting))):
            self._waiting += some
            if len(self._waiting) == _VALUES_AT_ONCE:
                self._store_waiting()

    def text(self, row: int) -> str:
        """Return a row's value, for a message."""
        self._store_waiting()
        rows, values = next(each for each in self._spans() if row < each[0].stop)
        row -= rows.start
        if not isinstance(values, _Texts):
            return "" if np.isnat(values[row]) else str(values[row])
        forms = list(self._number_of)
        digits = iter(values.digits[sum(forms[n].count(b"0") for n in values.forms[:row]) :])
        form = forms[values.forms[row]].decode()
        return "".join(str(next(digits)) if each == "0" else each for each in form).strip()

    def days(self, order: DateOrder, what: str, progress: Progress = silent) -> np.ndarray:
        """Return each value's day as written, whatever its offset; NaT where it has none."""
        return self.moments(order, what, progress)[0].astype("M8[D]")

    def moments(
        self, order: DateOrder, what: str, progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return each value to the second, or NaT, and whether it gave a time of day.

        The time is the one written, whatever its offset. If all are midnight, here or in some
        other time zone, none was given. `what` names the column in messages.
        """
        self._store_waiting()
        readings, separators = self._read(what, part(progress, 0, 0.9))
        month_first = self._settle(readings, separators, order, what)
        progress(0.95)
        days = np.where(month_first, readings.month_first, readings.day_first)
        dated = days != NO_DAY
        seconds = days.astype(np.int64) * SECONDS_PER_DAY + np.maximum(readings.seconds, 0)
        timed = dated & (readings.seconds != NO_TIME)
        if _is_only_midnight(readings.seconds[timed]):
            if self.is_utc:
                seconds += SECONDS_PER_DAY // 2  # the local day is the nearest one
            seconds -= seconds % SECONDS_PER_DAY
            timed[:] = False
        return np.where(dated, seconds.view("M8[s]"), np.datetime64("NaT", "D")), timed

    def times_of_day(self) -> np.ndarray:
        """Return each value's seconds since midnight, or NaN, whatever its date."""
        self._store_waiting()
        seconds = self._read("", silent)[0].seconds
        return np.where(seconds == NO_TIME, np.nan, seconds)

    def _store_waiting(self) -> None:
        if self._waiting:
            text = _joined(self._waiting)
            forms = map(self._number_of.__getitem__, text.translate(_TO_ZEROS).split(b"\0"))
            digits = np.frombuffer(text.translate(None, _ALL_BUT_DIGITS), np.uint8) - ord("0")
            self._parts.append(_Texts(np.fromiter(forms, np.int32), digits))
            self._waiting = []

    def _spans(self) -> Iterator[tuple[slice, _Texts | np.ndarray]]:
        start = 0
        for values in self._parts:
            stop = start + len(values.forms if isinstance(values, _Texts) else values)
            yield slice(start, stop), values
            start = stop

    def _read(self, what: str, progress: Progress) -> tuple[Readings, np.ndarray]:
        """Return every row's readings, and a number for the separator in its date."""
        texts = list(self._number_of)
        forms = [parse_form(text.decode()) for text, _ in steps(texts, part(progress, 0, 0.1))]
        phrases = {form.words for form in forms if form and form.words}
        months = months_named(phrases, self._languages, what)
        lengths = np.array([text.count(b"0") for text in texts])
        spans = list(self._spans())
        size = spans[-1][0].stop if spans else 0
        readings = Readings(
            np.full(size, NO_DAY, np.int32),
            np.full(size, NO_DAY, np.int32),
            np.full(size, NO_TIME, np.int32),
        )
        separators, coarse = np.zeros(size, np.int32), np.zeros(size, bool)
        years = np.full(size, NO_DAY, np.int32)
        separator_number: defaultdict[str, int] = defaultdict(count().__next__)
        for (span, values), step in steps(spans, part(progress, 0.1, 1)):
            if not isinstance(values, _Texts):
                _fill(readings, span, _read_moments(values))
                continue
            for form, rows, digits in _by_form(values, forms, lengths):
                step(0)
                rows = rows + span.start
                found = read_digits(form, digits, months.get(form.words))
                _fill(readings, rows, found)
                self.is_utc |= found.is_utc
                separators[rows], coarse[rows] = separator_number[form.separator], form.is_coarse
                if form.is_coarse:
                    years[rows] = financial_years(form, digits)
        _settle_coarse(readings, coarse, years)
        return readings, separators

    def _settle(
        self, readings: Readings, separators: np.ndarray, order: DateOrder, what: str
    ) -> np.ndarray:
        """Return which rows have the month first. A column can hold 31.12.2023 and 12/31/2023."""
        differs = readings.day_first != readings.month_first
        day = differs & (readings.month_first == NO_DAY)  # these rows prove that the day is first
        month = differs & (readings.day_first == NO_DAY)

        def example(rows: np.ndarray) -> str:
            return self.text(int(rows.argmax()))

        if order != DateOrder.DETECT:
            fitting, other = (day, month) if order == DateOrder.DAY_FIRST else (month, day)
            if other.sum() > fitting.sum():
                cause = tr('"{example}" does not fit the order chosen', example=example(other))
                raise _unclear(what, cause)
            return np.full(len(differs), order == DateOrder.MONTH_FIRST)
        month_first = np.zeros(len(differs), bool)
        for separator in np.flatnonzero(np.bincount(separators[differs])):
            rows = differs & (separators == separator)
            witnesses = rows if np.any(rows & (day | month)) else differs
            for_day, for_month = day & witnesses, month & witnesses
            if for_day.any() and for_month.any():
                cause = tr(
                    '"{day}" has the day first, and "{month}" the month',
                    day=example(for_day),
                    month=example(for_month),
                )
                raise _unclear(what, cause)
            if not (for_day.any() or for_month.any()):
                cause = tr(
                    '"{example}" could have the day or the month first', example=example(rows)
                )
                raise _unclear(what, cause)
            month_first[rows] = for_month.any()
        return month_first


def _joined(values: list) -> bytes:
    """Return the values as one text with Latin digits, and a zero byte between each two."""
    try:
        text = "\0".join(values)
    except TypeError:
        values = [_as_text(value) for value in values]
        text = "\0".join(values)
    if text.count("\0") >= len(values):
        text = "\0".join(value.replace("\0", "") for value in values)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        for digit in filter(str.isdecimal, set(text)):
            text = text.replace(digit, str(int(digit)))
    return text.encode(errors="replace")


def _as_text(value: object) -> str:
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return "" if value is None else str(value)


def _by_form(
    values: _Texts, forms: list[Form | None], lengths: np.ndarray
) -> Iterator[tuple[Form, np.ndarray, np.ndarray]]:
    """Yield each form that can be a date, with its rows and their digits."""
    ends = np.cumsum(lengths[values.forms])
    order = np.argsort(values.forms, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(values.forms[order])) + 1):
        number = values.forms[rows[0]]
        if form := forms[number]:
            windows = np.lib.stride_tricks.sliding_window_view(values.digits, lengths[number])
            yield form, rows, windows[ends[rows] - lengths[number]]


def _read_moments(moments: np.ndarray) -> Readings:
    days, seconds = np.divmod(moments.view(np.int64), SECONDS_PER_DAY)
    days[~((moments >= np.datetime64("0001")) & (moments < np.datetime64("10000")))] = NO_DAY
    return Readings(days, days, seconds)


def _settle_coarse(readings: Readings, coarse: np.ndarray, financial: np.ndarray) -> None:
    """Decide for the whole column what its dates without a day stand for."""
    spans = financial != NO_DAY
    # 2010-11 may be a month, unless the whole column goes on like that.
    is_one_month = len(np.unique(financial[spans])) == 1 and NO_DAY not in readings.day_first[spans]
    if not is_one_month and not np.any(readings.day_first[coarse & ~spans] != NO_DAY):
        readings.day_first[spans] = readings.month_first[spans] = financial[spans]
    # Among whole dates, a year or a month alone is a slip.
    dated = np.maximum(readings.day_first, readings.month_first) != NO_DAY
    if np.sum(dated & coarse) <= np.sum(dated & ~coarse):
        readings.day_first[coarse] = readings.month_first[coarse] = NO_DAY


def _is_only_midnight(seconds: np.ndarray) -> bool:
    """ArcGIS stores a day as its local midnight in UTC: one full hour, or two with summer time."""
    times = np.flatnonzero(np.bincount(seconds)) % SECONDS_PER_DAY
    if len(seconds) < _FEWEST_FOR_A_PATTERN:
        return not times.any()
    return not np.any(times % 3600) and len(times) <= 2 and np.ptp(times) // 3600 in (0, 1, 23)


def _fill(readings: Readings, rows: slice | np.ndarray, found: Readings) -> None:
    readings.day_first[rows] = found.day_first
    readings.month_first[rows] = found.month_first
    readings.seconds[rows] = found.seconds


def _unclear(what: str, cause: str) -> InputError:
    return InputError(
        tr(
            '{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.',
            what=what,
            cause=cause,
        )
    )
