"""Time since a call, as logs give it: a number, a duration, a moment, or a time of day."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...progress import Progress, silent
from ..numbers import read_numbers
from ..values import BLANK_WORDS, as_text, is_blank, mostly
from .dates import DateColumn, DateOrder
from .durations import read_durations

Warn = Callable[[str], None]

_SAMPLE = 500
_FEWEST_FOR_A_PATTERN = 20
_DAY = 1440
_LARGEST_COUNT = 20_000
"""Larger numbers may be moments: a spreadsheet's days, or seconds since 1970."""
_EARLIEST = -120
"""A time of day that is more minutes before the call's than this belongs to the next day."""
_CODES = {-1, -9, -99, -999, -9999, 99, 999, 9999}
_NEVER = re.compile(r"[0:/. -]+|(.*\D)?(1899|1900)\D.*:.*")
_BARE_NUMBER = re.compile(r"\d+|0?[.,]\d{3,}")
_WITH_DATE = re.compile(r"\d{4}\D.*:|\d/\d+/")
_TWELVE_HOURS = re.compile(
    r"\s*(\d\d?)(:\d\d)(:\d\d(?:\.\d+)?)?\s*([ap])\.? ?m\.?\s*", re.IGNORECASE
)


class Spelling(Enum):
    MOMENT = auto()
    TIME_OF_DAY = auto()
    DURATION = auto()
    DIGITS = auto()
    """A duration without its colons: 000532, or 5.32."""
    NUMBER = auto()


@dataclass(frozen=True)
class Elapsed:
    """A value per row, NaN where there is none."""

    values: np.ndarray
    spelling: Spelling

    @property
    def in_minutes(self) -> bool:
        """False for bare numbers, whose unit is unknown."""
        return self.spelling != Spelling.NUMBER

    @property
    def by_clock(self) -> bool:
        """Whether the column said when, and not how long."""
        return self.spelling in (Spelling.MOMENT, Spelling.TIME_OF_DAY)


def read_elapsed(
    values: np.ndarray,
    called: np.ndarray,
    what: str,
    warn: Warn,
    new_column: Callable[[], DateColumn] = DateColumn,
    progress: Progress = silent,
    shortest: float = 0,
) -> Elapsed:
    """Read a column against each row's moment of call, which is NaT if it has no time of day.

    1:55 is minutes and seconds, unless the typical value would then be under `shortest` minutes.
    """
    sample = _filled_sample(values)
    if not len(sample):
        raise InputError(tr("{what} is empty. Choose another field, or none.", what=what))
    if any(_TWELVE_HOURS.fullmatch(str(each)) for each in values[sample]):
        values = np.array([_in_24_hours(each) for each in values.tolist()], object)
    numbers = _numbers(values[sample], what, lambda text: None)
    durations = read_durations(values[sample].tolist())
    moments = minutes_since(values[sample], called[sample], what, new_column)
    as_number, as_duration, as_moment = (
        np.isfinite(x).sum() for x in (numbers, durations, moments)
    )
    if as_moment:  # among moments, these stand for "never"
        as_number, as_duration = (
            as_number - np.sum(numbers == 0),
            as_duration - np.sum(durations == 0),
        )
    if as_number > as_duration and as_number >= as_moment:
        is_large = np.sum(numbers >= _LARGEST_COUNT) > as_number / 2
        if not (is_large and np.sum(np.abs(moments) <= _DAY) > as_moment / 2):
            return _of_numbers(_numbers(values, what, warn), called, what, warn, shortest)
    elif as_duration and as_duration >= as_moment:
        minutes = read_durations(values.tolist(), progress) / 60
        if by_clock := _of_times_of_day([minutes, 60 * minutes], called, what):
            return by_clock
        texts = [str(each) for each in values[sample][np.isfinite(durations)]]
        if np.nanmedian(minutes) < shortest and mostly(texts, lambda text: text.count(":") == 1):
            warn(
                tr(
                    '{what}: "{example}" was read as hours and minutes.',
                    what=what,
                    example=texts[0],
                )
            )
            minutes *= 60
        return Elapsed(minutes, Spelling.DURATION)
    if not as_moment:
        raise InputError(
            tr(
                '{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a '
                "date and time. A date and time needs calls with a time of day.",
                what=what,
                example=as_text(values[sample[0]]),
            )
        )
    return Elapsed(minutes_since(values, called, what, new_column, progress), Spelling.MOMENT)


def minutes_since(
    values: np.ndarray,
    called: np.ndarray,
    what: str,
    new_column: Callable[[], DateColumn] = DateColumn,
    progress: Progress = silent,
) -> np.ndarray:
    """Read dates with a time, with day and month in the order that puts them nearest the calls."""

    def since(rows: np.ndarray | slice, order: DateOrder, step: Progress = silent) -> np.ndarray:
        column = new_column()
        column.extend(values[rows])
        try:
            moments, timed = column.moments(order, what, step)
        except InputError:  # the dates contradict this order
            return np.full(len(called[rows]), np.nan)
        return np.where(timed, (moments - called[rows]) / np.timedelta64(60, "s"), np.nan)

    sample = _filled_sample(values)
    distances = {
        order: np.nanmean(np.minimum(np.abs(minutes), _DAY))
        for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
        if np.isfinite(minutes := since(sample, order)).any()
    }
    if not distances:
        return np.full(len(values), np.nan)
    return since(slice(None), min(distances, key=distances.__getitem__), progress)


def read_clock(values: np.ndarray, new_column: Callable[[], DateColumn] = DateColumn) -> np.ndarray:
    """Return the minutes since midnight in 14:35, 2:35 PM, 14h35, 1435 or a whole moment."""
    if values.dtype.kind == "M":
        return (values - values.astype("M8[D]")) / np.timedelta64(60, "s")
    known: dict[object, int] = {}
    code = [known.setdefault(each, len(known)) for each in values.tolist()]
    texts = [as_text(each) for each in known]
    filled = [text for text in texts if text]
    if mostly(filled, _BARE_NUMBER.fullmatch):
        clocks = _clocks(_numbers(np.array(texts, object), "", lambda text: None))
        possible = [each for each in clocks if np.sum(each > _DAY) <= len(filled) / 100]
        minutes = possible[0] if possible else np.full(len(texts), np.nan)
    else:
        column = new_column()
        column.extend([text if _WITH_DATE.search(text) else f"2001-01-01 {text}" for text in texts])
        minutes = column.times_of_day() / 60
    return np.where((minutes >= 0) & (minutes <= _DAY), minutes, np.nan)[code]


def with_clock(days: np.ndarray, minutes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the moments of `days` at so many `minutes`, and which have a time of day."""
    seconds = np.round(60 * np.nan_to_num(minutes)).astype("m8[s]")
    return days.astype("M8[D]") + seconds, np.isfinite(minutes) & ~np.isnat(days)


def check_rounding(elapsed: Elapsed, called: np.ndarray, what: str, warn: Warn) -> None:
    """Object to a difference between two clocks, if one drops what the other keeps."""
    known = np.isfinite(elapsed.values)
    if not elapsed.by_clock or known.sum() < _FEWEST_FOR_A_PATTERN:
        return
    start = called[known].astype("M8[s]").astype(np.int64)
    end = start + np.round(60 * elapsed.values[known])
    if np.all(start % 3600 == 0) and np.ptp(end - start) > 3000:
        raise InputError(
            tr(
                "The calls' times give only the hour, so {what} cannot tell how long help took. "
                "Choose a field with the exact time of the call, or one with the duration.",
                what=what,
            )
        )
    if np.all(start % 60 == 0) != np.all(end % 60 == 0):
        warn(
            tr(
                "{what} and the calls' times do not both have seconds. If these were cut off, "
                "all response times are half a minute off.",
                what=what,
            )
        )


def holds_no_time(values: np.ndarray) -> bool:
    """Tell whether a column has only blanks, and what stands for "never"."""
    texts = (as_text(each).lower() for each in values[_filled_sample(values)].tolist())
    return all(text in BLANK_WORDS or _NEVER.fullmatch(text) for text in texts)


def _filled_sample(values: np.ndarray) -> np.ndarray:
    """Return a few hundred rows that are not blank, spread over the column."""
    step = len(values) // (10 * _SAMPLE) + 1
    filled = step * np.flatnonzero(_is_filled(values[::step]))
    if step > 1 and len(filled) < _SAMPLE / 10:
        filled = np.flatnonzero(_is_filled(values))
    return filled[:: len(filled) // _SAMPLE + 1]


def _is_filled(values: np.ndarray) -> np.ndarray:
    if values.dtype.kind in "fM":
        return ~np.isnan(values)
    return ~np.fromiter(map(is_blank, values.tolist()), bool, len(values))


def _in_24_hours(value: object) -> object:
    if not (found := _TWELVE_HOURS.fullmatch(str(value))):
        return value
    hour, minutes, seconds, half = found.groups(":00")
    return f"{int(hour) % 12 + 12 * (half.lower() == 'p')}{minutes}{seconds}"


def _numbers(values: np.ndarray, what: str, warn: Warn) -> np.ndarray:
    plain = values.dtype.kind in "fiu"
    numbers = values.astype(float) if plain else read_numbers(values.tolist(), what, warn)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _of_numbers(
    numbers: np.ndarray, called: np.ndarray, what: str, warn: Warn, shortest: float
) -> Elapsed:
    numbers = _without_codes(numbers, what, warn)
    if by_clock := _of_times_of_day(_clocks(numbers), called, what):
        return by_clock
    known = numbers[numbers > 0]
    for scale in (1, 100):
        if _counts_in_sixties(known * scale):
            minutes = _from_digits(np.round(numbers * scale))
            is_short = np.median(minutes[minutes > 0]) < shortest
            return Elapsed(minutes * (60 if is_short else 1), Spelling.DIGITS)
    return Elapsed(numbers, Spelling.NUMBER)


def _clocks(numbers: np.ndarray) -> list[np.ndarray]:
    """Return the minutes since midnight that 1435, 143500 or a part of a day can stand for."""
    if not np.any((numbers % 100 >= 60) | (numbers % 1 > 0)):
        return [_from_digits(100 * numbers), _from_digits(numbers)]
    return [] if np.any(numbers > 1) else [numbers * _DAY]


def _from_digits(hhmmss: np.ndarray) -> np.ndarray:
    return hhmmss // 10_000 * 60 + hhmmss // 100 % 100 + hhmmss % 100 / 60


def _counts_in_sixties(numbers: np.ndarray) -> bool:
    """Tell whether the last two digits stay under 60, far too often for chance."""
    digits = np.round(numbers)
    if np.any(digits % 100 >= 60) or not np.allclose(digits, numbers, rtol=0, atol=1e-6):
        return False
    distinct = np.unique(digits[digits > 100])
    is_varied = len(np.unique(distinct % 100)) > 10 and len(np.unique(distinct // 100)) > 2
    return is_varied and len(distinct) >= _FEWEST_FOR_A_PATTERN


def _without_codes(numbers: np.ndarray, what: str, warn: Warn) -> np.ndarray:
    """Blank a -1 or 999 that is the end of the range, and far more common than its neighbour."""
    distinct, uses = np.unique(numbers[np.isfinite(numbers)], return_counts=True)
    for end, neighbour in ((0, 1), (-1, -2)) if len(distinct) > 2 else ():
        code = distinct[end]
        stands_out = code < 0 or (end == -1 and uses[end] > 4 * uses[neighbour])
        if code in _CODES and stands_out:
            warn(
                tr(
                    '{what} holds {code:g} in {count:,} row(s), which was taken to mean "unknown".',
                    what=what,
                    code=code,
                    count=uses[end],
                )
            )
            numbers = np.where(numbers == code, np.nan, numbers)
    return numbers


def _of_times_of_day(clocks: list[np.ndarray], called: np.ndarray, what: str) -> Elapsed | None:
    """Try readings as minutes since midnight. The right one follows the calls' own."""
    time_of_call = (called - called.astype("M8[D]")) / np.timedelta64(60, "s")
    for clock in clocks:
        since = (clock - time_of_call - _EARLIEST) % _DAY + _EARLIEST
        known = np.isfinite(since) & (clock != 0)  # midnight may stand for "never"
        if known.any():
            possible = np.median(clock[known]) < _DAY
            if possible and _spread(since[known]) < _spread(clock[known]) / 3:
                return Elapsed(since, Spelling.TIME_OF_DAY)
        elif _fills_the_day(clock[np.isfinite(clock)]):
            raise InputError(
                tr(
                    "{what} holds times of day, but the calls have only dates. Choose an "
                    '"Incident date" that has the time too, or a field with the duration.',
                    what=what,
                )
            )
    return None


def _fills_the_day(minutes: np.ndarray) -> bool:
    """Durations thin out. Times of day run from the morning to midnight, and stop there."""
    if len(minutes) < _FEWEST_FOR_A_PATTERN or minutes.max() > _DAY:
        return False
    early, late = np.quantile(minutes, [0.05, 0.95])
    return bool(early < 8 * 60 and late > 20 * 60)


def _spread(values: np.ndarray) -> float:
    return float(np.ptp(np.quantile(values, [0.25, 0.75])))
