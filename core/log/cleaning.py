"""Setting recording faults aside. A long time is none: only evidence leaves a time out."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..messages import tr
from .calls import MINUTES_PER_DAY

_YEAR = 366 * MINUTES_PER_DAY
_MIDNIGHTS_BY_CHANCE = 3, 1 / 500
"""So many rows, and such a share, can fall on midnight where times are to the minute."""
_SPRING_MONTHS = 3, 4, 9, 10
_REAL_YEARS = np.datetime64("1970-01-03"), np.datetime64("2200-01-01")
_MINUTE = np.timedelta64(60, "s")


class Fault(IntEnum):
    """Why a moment of a run is unknown."""

    NONE = 0
    MISSING = 1
    PLACEHOLDER = 2
    TOO_EARLY = 3
    DAYS_LATER = 4
    CLOCK_CHANGE = 5
    AFTER_RELEASE = 6

    @property
    def reason(self) -> str:
        return {
            Fault.MISSING: tr("not recorded"),
            Fault.PLACEHOLDER: tr('a placeholder for "never"'),
            Fault.TOO_EARLY: tr("0 or less"),
            Fault.DAYS_LATER: tr("days later"),
            Fault.CLOCK_CHANGE: tr("across a clock change"),
            Fault.AFTER_RELEASE: tr("after the unit was free again"),
        }[self]


def is_real(moments: np.ndarray) -> np.ndarray:
    """Tell the dates of real calls from 1900, 1970 and 9999, which stand for "unknown"."""
    return (moments >= _REAL_YEARS[0]) & (moments < _REAL_YEARS[1])


def placeholders(minutes: np.ndarray, called: np.ndarray) -> np.ndarray:
    """Tell which moments, in `minutes` after the calls, stand for "never": 1900, or 00:00:00."""
    is_far = np.abs(minutes) > _YEAR
    clock = (called - called.astype("M8[D]")) / _MINUTE + minutes
    midnight = (np.round(60 * clock) % (60 * MINUTES_PER_DAY) == 0) & ~is_far
    others = minutes[(minutes > 0) & ~midnight & ~is_far]
    count, share = _MIDNIGHTS_BY_CHANCE
    if len(others) and 0 < midnight.sum() <= count + share * len(minutes):
        midnight &= (minutes < 0) | (minutes > np.quantile(others, 0.99))
    return is_far | midnight


def across_clock_change(minutes: np.ndarray, called: np.ndarray) -> np.ndarray:
    """Tell which times hold an hour that the clock skipped, on a Sunday night in spring.

    Such an hour has no call and no arrival in it.
    """
    found = np.zeros(len(minutes), bool)
    days = called.astype("M8[D]")
    start = (called - days) / _MINUTE
    is_sunday = days.view(np.int64) % 7 == 3
    rows = np.flatnonzero(is_sunday & (start < 4 * 60))
    rows = rows[np.isin(called[rows].astype("M8[M]").view(np.int64) % 12 + 1, _SPRING_MONTHS)]
    day, start, end = days[rows], start[rows], start[rows] + minutes[rows]
    for hour in (60, 120):
        within = (start // 60 == hour // 60) | (end // 60 == hour // 60)
        found[rows] |= (start < hour) & (end >= hour + 60) & ~np.isin(day, day[within])
    return found
