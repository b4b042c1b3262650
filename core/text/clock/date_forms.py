"""What the digits of a date mean, judged by its form: the text with every digit made 0.

A column has few forms, however many dates it has. So each form is parsed once, and the digits of
all its dates are read together.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .months import Words, names_a_common_month, words_in

NO_DAY = np.iinfo(np.int32).min
NO_TIME = -1
SECONDS_PER_DAY = 86_400

_LONGEST_FORM = 100
_YEARS = (1900, 2100)  # for digits that nothing else marks as a year
_SPREADSHEET_DAYS = (20_000, 80_000)  # 1954 to 2118
_SPREADSHEET_1970 = 25_569
_EPOCH_SECONDS = (315_532_800, 4_102_444_800)  # 1980 to 2099

_AM = r"(?<![^\W\d])(?:a\.? ?m|vorm|π\.? ?μ|ص)(?!\w)|上午|午前|오전"
_PM = r"(?<![^\W\d])(?:p\.? ?m|nachm|μ\.? ?μ|م)(?!\w)|下午|午後|오후"
_HALF_DAY = re.compile(f"({_AM})|({_PM})")
_AFTER_TIME = rf"(?:[.,:]0+)?(?!0) *(?:(?:{_AM}|{_PM})\.?)? *(?:z|utc|gmt)? *(?:[+-]00?(?::?00)?)?"
_TIMES = [
    re.compile(clock + _AFTER_TIME + end)
    for clock, end in (
        (r"(?<!0)(00?):(00?)(?::(00?))?", ""),  # 23:30:15
        (r"(?<!0)(00?) ?[hu時时시] ?(?:(00?) ?(?:min|[m分분])? ?(00)?)?", "[^0]*$"),  # 23h30
        (r"(?<=[ t_-])(00?)[.-](00)(?:[.-](00))?", "[^0]*$"),  # 23.30
        (r"(?<=[ t_-])(00?)(00)(00)?", "[^0]*$"),  # T233015
        (rf"(?<=[ t])(00?)(?= ?(?:{_AM}|{_PM}))", ""),  # 11 PM
        (r"(?<=0t)(00)", "[^0]*$"),  # T23
    )
]


@dataclass(frozen=True)
class Form:
    """Where the numbers of the date and of the clock lie among the digits."""

    numbers: tuple[range, ...]
    words: Words = ()
    """The words that may name the month."""
    separator: str = ""
    fraction: range = range(0)
    clock: tuple[range, ...] = ()
    half_day: int | None = None
    """The hour at which the half of the day starts, on a 12-hour clock."""

    @property
    def is_coarse(self) -> bool:
        """Whether it gives a year or a month, but no day."""
        lengths = sorted(map(len, self.numbers))
        return lengths == [4] or (lengths in ([1, 4], [2, 4], [4, 4]) and not self.words)


class Readings(NamedTuple):
    """Days since 1970 under either order, and seconds since midnight."""

    day_first: np.ndarray
    month_first: np.ndarray
    seconds: np.ndarray
    is_utc: bool = False


def parse_form(text: str) -> Form | None:
    """Return the form of `text`, whose digits are all 0, or None if no date looks like that."""
    if len(text) > _LONGEST_FORM or text.count("0") < 3:
        return None
    text = " ".join(text.lower().split())
    whole = None if _TIMES[0].search(text) else _date_form(text, (0, 0))
    if whole and len(whole.numbers) == 3 and not names_a_common_month(words_in(text)):
        return whole  # in "8 tháng 12 2023", the last number is no time
    for pattern in _TIMES:
        if time := pattern.search(text):
            form = _date_form(text, time.span())
            # In "Sun 31.12.23" and "31 12 2023", what looks like a time is part of the date.
            if form and not form.is_coarse:
                groups = [n for n in range(1, pattern.groups + 1) if time[n]]
                half = _HALF_DAY.search(text)
                clock = tuple(_digits_at(text, *time.span(n)) for n in groups)
                return replace(form, clock=clock, half_day=half and (0 if half[1] else 12))
    return whole


def read_digits(form: Form, digits: np.ndarray, month: int | None) -> Readings:
    """Read dates of one form: `digits` has a row for each, and `month` is what its words name."""
    no_time = np.full(len(digits), NO_TIME)
    if len(form.numbers) == 1 and len(form.numbers[0]) > 4:
        readings = _one_number(digits[:, form.numbers[0]], digits[:, form.fraction])
    else:
        readings = Readings(*_several_numbers(form, digits, month), no_time)
    if not form.clock:
        return readings
    clock = [_number(digits[:, each]) for each in form.clock]
    return readings._replace(seconds=_seconds(*clock, half_day=form.half_day))


def financial_years(form: Form, digits: np.ndarray) -> np.ndarray:
    """Read 2010/11 and 2010-2011 as the first day of 2010, and all else as `NO_DAY`."""
    if [len(each) for each in form.numbers] not in ([4, 2], [4, 4]) or form.words:
        return np.full(len(digits), NO_DAY)
    first, second = (_number(digits[:, each]) for each in form.numbers)
    is_next = second == (first + 1) % 10 ** len(form.numbers[1])
    return _day(first * (is_next & _within(first, _YEARS)))


def _digits_at(text: str, start: int, end: int) -> range:
    return range(text.count("0", 0, start), text.count("0", 0, end))


def _date_form(text: str, time: tuple[int, int]) -> Form | None:
    rest = text[: time[0]] + " " * (time[1] - time[0]) + text[time[1] :]
    spans = [number.span() for number in re.finditer("0+", rest)]
    numbers = tuple(_digits_at(text, *span) for span in spans)
    lengths = [len(number) for number in numbers]
    if re.fullmatch(r"0{5,}[.,]0+|0000[.,]0", rest.strip()):
        return Form(numbers[:1], fraction=numbers[1])
    if len(numbers) == 1 and (lengths[0] > 6 or re.fullmatch(r"0{4,5}[.,]?", rest.strip())):
        return Form(numbers, separator="0")
    if len(numbers) == 3 and _has_year(lengths):
        return Form(numbers, separator=rest[spans[0][1] : spans[1][0]].strip() or " ")
    words = tuple(word for word in words_in(rest) if word not in ("年", "月", "년", "월"))
    if len(numbers) == 2 and _has_year(lengths) and (words or 4 in lengths):
        return Form(numbers, words)
    is_coarse = lengths == ([4] if words else [4, 4])  # Dec 2023, or 2023/2024
    return Form(numbers, words) if is_coarse else None


def _has_year(lengths: list[int]) -> bool:
    year, *others = lengths if lengths[0] == 4 else lengths[::-1]
    return year in (2, 4) and max(others) <= 2


def _several_numbers(
    form: Form, digits: np.ndarray, month: int | None
) -> tuple[np.ndarray, np.ndarray]:
    numbers = [_number(digits[:, each]) for each in form.numbers]
    place = 0 if len(form.numbers[0]) == 4 else -1
    year = numbers.pop(place)
    if len(form.numbers[place]) == 2:
        year += np.where(year < 69, 2000, 1900)
    if form.is_coarse:
        year *= _within(year, _YEARS) & ~digits[:, form.fraction].any(axis=1)
    if form.words:
        numbers.insert(0, np.array(month or 0))
    elif place == -1 and len(numbers) == 2:
        return _day(year, numbers[1], numbers[0]), _day(year, numbers[0], numbers[1])
    day = _day(year, *numbers)
    return day, day


def _one_number(digits: np.ndarray, fraction: np.ndarray) -> Readings:
    count, length = digits.shape
    if length == 5:
        serial = _number(digits)
        day = np.where(_within(serial, _SPREADSHEET_DAYS), serial - _SPREADSHEET_1970, NO_DAY)
        share = fraction @ 0.1 ** np.arange(1, fraction.shape[1] + 1)
        return Readings(day, day, np.rint(share * SECONDS_PER_DAY).astype(int))
    if 7 <= length <= 14:
        compact = _compact(np.pad(digits, ((0, 0), (length % 2, 0))))  # a number loses its first 0
        fits = np.maximum(compact.day_first, compact.month_first) != NO_DAY
        # A count of seconds looks like a date and a time only now and then.
        if length <= 8 or np.sum(fits & (compact.seconds != NO_TIME)) > count / 2:
            return compact
    finer = {9: 0, 10: 0, 12: 3, 13: 3, 15: 6, 16: 6, 18: 9, 19: 9}.get(length, length)
    epoch = _number(digits[:, : length - finer])
    day = np.where(_within(epoch, _EPOCH_SECONDS), epoch // SECONDS_PER_DAY, NO_DAY)
    return Readings(day, day, epoch % SECONDS_PER_DAY, bool(np.any(day != NO_DAY)))


def _compact(digits: np.ndarray) -> Readings:
    """Read 20231231, 31122023 or 12312023, and any time behind. No month is 19 or 20."""
    a, b, c, d, *clock = (_number(digits[:, n : n + 2]) for n in range(0, digits.shape[1], 2))
    first, last = (year * _within(year, _YEARS) for year in (100 * a + b, 100 * c + d))
    year_first = _day(first, c, d)
    return Readings(
        np.maximum(year_first, _day(last, b, a)),
        np.maximum(year_first, _day(last, a, b)),
        _seconds(*clock) if clock else np.full(len(digits), NO_TIME),
    )


def _number(digits: np.ndarray) -> np.ndarray:
    number = np.zeros(len(digits), np.int64)
    for column in digits.T:
        number = 10 * number + column
    return number


def _within(values: np.ndarray, bounds: tuple[int, int]) -> np.ndarray:
    return (bounds[0] <= values) & (values < bounds[1])


def _day(year: np.ndarray, month: np.ndarray | int = 1, day: np.ndarray | int = 1) -> np.ndarray:
    exists = (year >= 1) & (month >= 1) & (month <= 12) & (day >= 1)
    index = np.where(exists, 12 * (year - 1) + month - 1, 0)
    days = _month_starts()[index] + day - 1
    return np.where(exists & (days < _month_starts()[index + 1]), days, NO_DAY)


@lru_cache(maxsize=1)
def _month_starts() -> np.ndarray:
    months = np.datetime64("0001-01") + np.arange(12 * 9999 + 1).astype("m8[M]")
    return months.astype("M8[D]").astype(np.int64)


def _seconds(
    hour: np.ndarray,
    minute: np.ndarray | int = 0,
    second: np.ndarray | int = 0,
    *,
    half_day: int | None = None,
) -> np.ndarray:
    if half_day is not None:
        hour = np.where(hour <= 12, hour % 12 + half_day, hour)
    exists = (hour <= 24) & (minute < 60) & (second <= 60)
    return np.where(exists, 3600 * hour + 60 * minute + second, NO_TIME)
