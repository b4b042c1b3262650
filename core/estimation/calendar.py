"""Calendar arithmetic on the days of incidents."""

from __future__ import annotations

from datetime import date, timedelta

import numpy as np

DAYS_PER_YEAR = 365.25

_QUIET_GAPS = 7
"""So many mean gaps pass without an incident only once in a thousand times."""


def years_covered(first: date, last: date) -> float:
    """Return the years from `first` to `last`, both included."""
    return ((last - first).days + 1) / DAYS_PER_YEAR


def whole_periods(
    days: np.ndarray, months: int, start: date | None, end: date | None
) -> list[date]:
    """Return the first day of each complete period, and the day after the last one.

    Without `start`, periods begin with the first incident's month. A period is complete if chance
    can explain the silence from the last incident to its end; without `end`, only a brief one.
    """
    first, last = days.min().item(), days.max().item()
    start = start or first.replace(day=1)
    silence = _QUIET_GAPS * (last - first).days / len(days)
    allowed = months * DAYS_PER_YEAR / 120 if end is None else (end - last).days
    end = last + timedelta(days=int(min(silence, allowed)))
    bounds: list[date] = []
    while (bound := _add_months(start, months * len(bounds))) <= end + timedelta(days=1):
        bounds.append(bound)
    return bounds


def _add_months(day: date, months: int) -> date:
    month = np.datetime64(day, "M") + months
    last_of_month = (month + 1).astype("M8[D]") - 1
    return min(month.astype("M8[D]") + (day.day - 1), last_of_month).item()
