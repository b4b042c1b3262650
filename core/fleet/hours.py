"""The hours of the week in which a vehicle is on duty."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..log.calls import MINUTES_PER_DAY
from ..messages import tr

MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY

_DAYS = "Mo Tu We Th Fr Sa Su".split()
_DAY = r"\b(?:mon?|tue?s?|wed?|wednes|thu?r?s?|fri?|sat?|satur|sun?)(?:day)?(?![a-z])"
_TIME = r"(\d\d?)(?:[:.h](\d\d)(?::00)?|h)?(?!\d)"
_SPAN = f"{_TIME} ?- ?{_TIME}"
_RULE = re.compile(
    f"(?P<days>(?:{_DAY}(?: ?- ?{_DAY})?[, ]*)*)(?P<spans>(?:{_SPAN}[, ]*)*)", re.IGNORECASE
)
_BETWEEN_RULES = re.compile(r";|(?<=\d),? (?=[A-Za-z]{2})")
_A_MONDAY = np.datetime64("2001-01-01")


@dataclass(frozen=True)
class Hours:
    """Stretches as (start, end) in minutes from Monday's midnight, in order and apart."""

    spans: tuple[tuple[int, int], ...] = ((0, MINUTES_PER_WEEK),)

    @classmethod
    def of(cls, spans: Iterable[tuple[int, int]]) -> Hours:
        """Join stretches that may overlap, or run on into the next week."""
        covered = np.zeros(MINUTES_PER_WEEK, np.int8)
        for start, end in spans:
            covered[np.arange(start, end) % MINUTES_PER_WEEK] = 1
        edges = np.flatnonzero(np.diff(covered, prepend=0, append=0)).tolist()
        return cls(tuple(zip(edges[::2], edges[1::2])))

    @classmethod
    def read(cls, text: str) -> Hours:
        """Read `20:00-08:00`, or `Mo-Fr 07:00-17:00; Sa 09:00-13:00`. Empty is always."""
        plain = re.sub("[–—−]", "-", " ".join(text.split()))
        rules = [rule.strip() for rule in _BETWEEN_RULES.split(plain) if rule.strip()]
        if rules in ([], ["24/7"]):
            return cls()
        try:
            return cls.of(span for rule in rules for span in _spans(rule))
        except ValueError:
            raise InputError(
                tr(
                    '"{text}" cannot be read as hours. Write them as 08:00-20:00, or with days '
                    "as Mo-Fr 07:00-17:00; Sa 09:00-13:00.",
                    text=text,
                )
            ) from None

    def __str__(self) -> str:
        """Write them as `read` takes them."""
        if self.share == 1:
            return ""
        spans = list(self.spans)
        if len(spans) > 1 and spans[0][0] == 0 and spans[-1][1] == MINUTES_PER_WEEK:
            spans[-1] = spans[-1][0], MINUTES_PER_WEEK + spans.pop(0)[1]
        days_of: dict[str, list[str]] = {}
        for start, end in spans:
            while start < end:
                day, begin = divmod(start, MINUTES_PER_DAY)
                length = end - start if end - start < MINUTES_PER_DAY else MINUTES_PER_DAY - begin
                finish = (begin + length - 1) % MINUTES_PER_DAY + 1
                times = f"{as_clock(begin)}-{as_clock(finish)}"
                days_of.setdefault(times, []).append(_DAYS[day % 7])
                start += length
        return "; ".join(f"{_day_list(days)} {times}".strip() for times, days in days_of.items())

    def __or__(self, other: Hours) -> Hours:
        return Hours.of(self.spans + other.spans)

    def __and__(self, other: Hours) -> Hours:
        pairs = ((max(a, c), min(b, d)) for a, b in self.spans for c, d in other.spans)
        return Hours.of(pairs)

    def __invert__(self) -> Hours:
        edges = [0, *(edge for span in self.spans for edge in span), MINUTES_PER_WEEK]
        return Hours.of(zip(edges[::2], edges[1::2]))

    @property
    def share(self) -> float:
        """Of the week."""
        return sum(end - start for start, end in self.spans) / MINUTES_PER_WEEK

    def cover(self, minutes: np.ndarray) -> np.ndarray:
        """Tell which `minutes`, counted from any Monday's midnight, are on duty."""
        return np.searchsorted(np.ravel(self.spans), minutes % MINUTES_PER_WEEK, "right") % 2 == 1

    def wait_from(self, minute: float) -> float:
        """Return the minutes until it is on duty."""
        minute %= MINUTES_PER_WEEK
        for start, end in self.spans:
            if minute < end:
                return max(start - minute, 0)
        return self.spans[0][0] + MINUTES_PER_WEEK - minute


ALWAYS = Hours()


def minute_of_week(moments: np.ndarray) -> np.ndarray:
    return (moments - _A_MONDAY) / np.timedelta64(60, "s") % MINUTES_PER_WEEK


def as_clock(minute: int) -> str:
    return "{:02}:{:02}".format(*divmod(minute, 60))


def read_clock(text: str) -> int:
    """Return the minutes from midnight until `8` or `08:30`, or raise ValueError."""
    if not (found := re.fullmatch(_TIME, text, re.IGNORECASE)):
        raise ValueError(text)
    return _minute(*found.groups())


def _spans(rule: str) -> Iterator[tuple[int, int]]:
    if not (found := _RULE.fullmatch(rule)):
        raise ValueError(rule)
    days: list[int] = []
    for ends in re.findall(f"({_DAY})(?: ?- ?({_DAY}))?", found["days"], re.IGNORECASE):
        first, last = (_DAYS.index((each or ends[0])[:2].title()) for each in ends)
        days += range(first, first + (last - first) % 7 + 1)
    for times in re.findall(_SPAN, found["spans"], re.IGNORECASE) or [("0", "", "24", "")]:
        start, end = _minute(*times[:2]), _minute(*times[2:])
        length = (end - start) % MINUTES_PER_DAY or MINUTES_PER_DAY
        for day in days or range(7):
            yield day * MINUTES_PER_DAY + start, day * MINUTES_PER_DAY + start + length


def _minute(hours: str, minutes: str) -> int:
    minute = 60 * int(hours) + int(minutes or 0)
    if minute > MINUTES_PER_DAY or int(minutes or 0) > 59:
        raise ValueError(hours)
    return minute


def _day_list(days: list[str]) -> str:
    if len(set(days)) == 7:
        return ""
    first = _DAYS.index(days[0])
    is_range = len(days) > 2 and days == _DAYS[first : first + len(days)]
    return f"{days[0]}-{days[-1]}" if is_range else ",".join(days)
