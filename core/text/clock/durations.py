"""Lengths of time that say their own unit, such as 0:05:32."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, time, timedelta

import numpy as np

from ...progress import Progress, chunks, silent, steps

_VALUES_AT_ONCE = 50_000
_KINDS = (str, time, timedelta, datetime)
_NUMBER = r"\d{1,9}(?:[.,]\d+)?"
_DAYS = r"(?:(\d{1,9}) ?(?:days?,?|d)? |(\d{1,9})\.(?=\d+:\d+:))?"
_CLOCK = re.compile(rf"{_DAYS}(?:(\d{{1,9}}):(?=[0-5]?\d:))?(\d{{1,9}}):([0-5]?\d(?:[.,]\d+)?)")
_WITH_UNITS = re.compile(
    rf"(?=.*\d)(?:p?({_NUMBER}) ?d(?:ays?)? ?)?(?:p?t)?(?:({_NUMBER}) ?h(?:rs?|ours?)? ?)?"
    rf"(?:({_NUMBER}) ?(?:m(?:ins?|inutes?)?|') ?)?(?:({_NUMBER}) ?(?:s(?:ecs?|econds?)?|\"))?"
)
_SPREADSHEET_DAY_0 = re.compile(r"^1899[-/]12[-/]3[01][ t]")


def read_durations(values: Sequence[object], progress: Progress = silent) -> np.ndarray:
    """Return seconds, or NaN for what is no duration. A bare number is none: it has no unit.

    It reads 0:05:32, 5:32 (minutes and seconds), 5m 32s, PT5M32S, `time` and `timedelta`.
    """
    if isinstance(values, np.ndarray) and values.dtype.kind == "m":
        return values / np.timedelta64(1, "s")
    seconds = np.empty(len(values))
    known: dict[object, float] = {}
    for rows, _ in steps(chunks(len(values), _VALUES_AT_ONCE), progress):
        some = [each if isinstance(each, _KINDS) else None for each in values[rows]]
        known.update((value, _seconds(value)) for value in set(some).difference(known))
        seconds[rows] = [known[value] for value in some]
    return seconds


def _seconds(value: object) -> float:
    if isinstance(value, timedelta):
        return value.total_seconds()
    text = _SPREADSHEET_DAY_0.sub("", " ".join(str(value).lower().split()))
    sign, text = (-1, text[1:]) if text.startswith(("-", "−")) else (1, text)
    if clock := _CLOCK.fullmatch(text):
        parts = (clock[1] or clock[2], *clock.groups()[2:])
    elif with_units := _WITH_UNITS.fullmatch(text):
        parts = with_units.groups()
    else:
        return np.nan
    numbers = (float((each or "0").replace(",", ".")) for each in parts)
    return sign * sum(number * unit for number, unit in zip(numbers, (86_400, 3600, 60, 1)))
