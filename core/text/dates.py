"""Dates as dispatch systems write them. Day and month order is settled from the whole column."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..messages import tr
from .values import is_blank


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


_ORDINAL_1970 = date(1970, 1, 1).toordinal()
_SPREADSHEET_DAYS = range(20_000, 80_000)  # 1954 to 2118
_TIME = re.compile(
    r"""(?: (?<!\d) (\d\d?) :\d\d (?::\d\d)?               # 23:30:15
          | (?<=[ t]) (\d\d?) \.\d\d (?:\.\d\d)? \s*$      # 23.30
          | (?<=\d) t (\d\d) \d* (?![\d:]) )               # T233015
        (?:[.,:]\d+)? \s* (?:[ap]\.?m\.?)? \s* (?:z|utc|gmt)? \s* (?:[+-]\d\d (?::?\d\d)?)?""",
    re.IGNORECASE | re.VERBOSE,
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[ _-]?(\d\d)\d\d(?:\d\d)?)?(?:\.0*)?")
_MONTHS = [  # English, German, French, Dutch, Spanish and Italian, without accents
    re.compile(starts)
    for starts in (
        "jan|ene|gen feb|fev mar|mrz|mrt|maa apr|avr|abr may|mai|mei|mag jun|juin|giu jul|juil|lug "
        "aug|aou|ago sep|set oct|okt|ott nov dec|dez|dic"
    ).split()
]


@dataclass(frozen=True)
class _Reading:
    """A value as days since 1970 under either order; None where that is no date."""

    day_first: int | None = None
    month_first: int | None = None
    separator: str = ""

    @property
    def proves(self) -> DateOrder | None:
        if (self.day_first is None) == (self.month_first is None):
            return None
        return DateOrder.DAY_FIRST if self.month_first is None else DateOrder.MONTH_FIRST


class DateColumn:
    """Collects a column's values, and reads each distinct day once."""

    def __init__(self) -> None:
        self._code_of: dict[int | tuple[str, bool], int] = {}
        self._codes: list[np.ndarray] = []

    def extend(self, values: Iterable[object]) -> None:
        known = self._code_of
        self._codes.append(np.array([known.setdefault(_key(v), len(known)) for v in values], int))

    def text(self, row: int) -> str:
        """Return a row's value without its time, for a message."""
        key = list(self._code_of)[np.concatenate(self._codes)[row]]
        return key[0] if isinstance(key, tuple) else ""

    def days(self, order: DateOrder, what: str) -> np.ndarray:
        """Return each value's day as written, whatever its offset; NaT where it has none."""
        readings = [
            _Reading(key, key) if isinstance(key, int) else _read(*key) for key in self._code_of
        ]
        texts = [key[0] if isinstance(key, tuple) else "" for key in self._code_of]
        orders = _settle(dict(zip(texts, readings)), order, what)
        days = [
            each.month_first if orders[each.separator] == DateOrder.MONTH_FIRST else each.day_first
            for each in readings
        ]
        return np.array(days, dtype="M8[D]")[np.concatenate(self._codes)]


def _key(value: object) -> int | tuple[str, bool]:
    """Return days since 1970, or else the text without its time and whether the hour is 24."""
    if isinstance(value, date):
        return value.toordinal() - _ORDINAL_1970
    text = "" if is_blank(value) else str(value).strip()
    if time := _TIME.search(text):
        hour = time[1] or time[2] or time[3]
        rest = f"{text[: time.start()]} {text[time.end() :]}".strip()
        # In "Sun 31.12.23", what looks like a time with dots is the date.
        if not time[2] or any(character.isdigit() for character in rest):
            return rest, hour == "24"
    if compact := _COMPACT.fullmatch(text):
        return "".join(compact.groups()[:3]), compact[4] == "24"
    return text, False


def _read(text: str, hour_24: bool) -> _Reading:
    plain = unicodedata.normalize("NFKD", text.lower())
    plain = "".join(character for character in plain if not unicodedata.combining(character))
    numbers = re.findall(r"\d+", plain)
    named = [
        month
        for word in re.findall("[a-z]{3,}", plain)
        for month, starts in enumerate(_MONTHS, 1)
        if starts.match(word)
    ]
    day = None
    if re.fullmatch(r"\d{5}([.,]\d*)?", plain) and int(numbers[0]) in _SPREADSHEET_DAYS:
        day = int(numbers[0]) - 25569  # spreadsheets count from the end of 1899
    elif len(numbers) == 1 and (compact := _COMPACT.fullmatch(numbers[0])):
        day = _day(compact[1], compact[2], compact[3], hour_24)
    elif len(numbers) == 2 and named:
        year, in_month = numbers if len(numbers[0]) == 4 else numbers[::-1]
        day = _day(year, str(named[-1]), in_month, hour_24)
    elif len(numbers) == 3 and len(numbers[0]) == 4:
        day = _day(numbers[0], numbers[1], numbers[2], hour_24)
    elif len(numbers) == 3:
        first, second, year = numbers
        separator = re.split(r"\d+", plain)[1].strip() or " "
        return _Reading(
            _day(year, second, first, hour_24), _day(year, first, second, hour_24), separator
        )
    return _Reading(day, day)


def _day(year: str, month: str, day: str, hour_24: bool) -> int | None:
    if len(year) not in (2, 4) or len(month) > 2 or len(day) > 2:
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900
    try:
        return (date(century + int(year), int(month), int(day)) - date(1970, 1, 1)).days + hour_24
    except ValueError:
        return None


def _settle(readings: dict[str, _Reading], order: DateOrder, what: str) -> dict[str, DateOrder]:
    """Return the order for each separator: one column can hold 31.12.2023 and 12/31/2023."""
    proofs: dict[str, dict[DateOrder, str]] = {each.separator: {} for each in readings.values()}
    for text, each in readings.items():
        if each.proves:
            proofs[each.separator].setdefault(each.proves, text)
    overall = {key: text for found in proofs.values() for key, text in found.items()}
    if order != DateOrder.DETECT:
        votes = Counter(each.proves for each in readings.values())
        for other, example in overall.items():
            if votes[other] > votes[order]:
                cause = tr('"{example}" does not fit the order chosen', example=example)
                raise _unclear(what, cause)
        return dict.fromkeys(proofs, order)
    for text, each in readings.items():
        found = proofs[each.separator] or overall
        if each.day_first == each.month_first or len(found) == 1:
            continue
        if found:
            day, month = found[DateOrder.DAY_FIRST], found[DateOrder.MONTH_FIRST]
            cause = tr('"{day}" has the day first, and "{month}" the month', day=day, month=month)
            raise _unclear(what, cause)
        raise _unclear(what, tr('"{example}" could have the day or the month first', example=text))
    return {key: next(iter(found or overall), DateOrder.DAY_FIRST) for key, found in proofs.items()}


def _unclear(what: str, cause: str) -> InputError:
    return InputError(
        tr(
            '{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.',
            what=what,
            cause=cause,
        )
    )
