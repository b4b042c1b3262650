"""Time since a call, as logs give it: a number, a duration, a moment, or a time of day."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, silent
from .dates import DateColumn, DateOrder
from .durations import read_durations
from .numbers import read_numbers
from .values import as_text, is_blank

_SAMPLE = 500
_DAY = 1440
_LARGEST_COUNT = 20_000
"""Larger numbers may be moments: a spreadsheet's days, or seconds since 1970."""


@dataclass(frozen=True)
class Elapsed:
    """A value per row, NaN where there is none."""

    values: np.ndarray
    in_minutes: bool
    """False for bare numbers, whose unit is unknown."""


def read_elapsed(
    values: np.ndarray,
    called: np.ndarray,
    what: str,
    warn: Callable[[str], None],
    new_column: Callable[[], DateColumn] = DateColumn,
    progress: Progress = silent,
) -> Elapsed:
    """Read a column against each row's moment of call, which is NaT if it has no time of day."""
    filled = np.flatnonzero(_is_filled(values))
    if not len(filled):
        raise InputError(tr("{what} is empty. Choose another field, or none.", what=what))
    sample = filled[:: len(filled) // _SAMPLE + 1]
    numbers = _numbers(values[sample], what, lambda text: None)
    is_numeric = np.isfinite(numbers).mean() > 0.5
    if is_numeric and np.nanmedian(numbers) < _LARGEST_COUNT:
        return Elapsed(_numbers(values, what, warn), False)
    if not is_numeric and np.isfinite(read_durations(values[sample].tolist())).mean() > 0.5:
        minutes = read_durations(values.tolist(), progress) / 60
        return Elapsed(_if_times_of_day(minutes, called), True)

    def since(rows: np.ndarray | slice, order: DateOrder, step: Progress = silent) -> np.ndarray:
        column = new_column()
        column.extend(values[rows])
        try:
            moments, timed = column.moments(order, what, step)
        except InputError:  # the dates contradict this order
            return np.full(len(called[rows]), np.nan)
        return np.where(timed, (moments - called[rows]) / np.timedelta64(60, "s"), np.nan)

    readings = {
        order: np.nanmedian(np.abs(minutes))
        for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
        if np.isfinite(minutes := since(sample, order)).any()
    }
    if is_numeric and min(readings.values(), default=np.inf) > _DAY:
        return Elapsed(_numbers(values, what, warn), False)
    if not readings:
        raise InputError(
            tr(
                '{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a '
                "date and time. A date and time needs calls with a time of day.",
                what=what,
                example=as_text(values[filled[0]]),
            )
        )
    order = min(readings, key=readings.__getitem__)
    return Elapsed(since(slice(None), order, progress), True)


def _is_filled(values: np.ndarray) -> np.ndarray:
    if values.dtype.kind in "fM":
        return ~np.isnan(values)
    return ~np.fromiter(map(is_blank, values.tolist()), bool, len(values))


def _numbers(values: np.ndarray, what: str, warn: Callable[[str], None]) -> np.ndarray:
    plain = values.dtype.kind in "fiu"
    numbers = values.astype(float) if plain else read_numbers(values.tolist(), what, warn)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _if_times_of_day(minutes: np.ndarray, called: np.ndarray) -> np.ndarray:
    """Turn clock times into durations. They give themselves away by following the calls' own."""
    time_of_call = (called - called.astype("M8[D]")) / np.timedelta64(60, "s")
    # 14:35 was read as minutes and seconds.
    for clock in (minutes, 60 * minutes):
        since = (clock - time_of_call + _DAY / 2) % _DAY - _DAY / 2
        known = np.isfinite(since)
        possible = known.any() and np.median(clock[known]) < _DAY
        if possible and _spread(since[known]) < _spread(clock[known]) / 3:
            return since
    return minutes


def _spread(values: np.ndarray) -> float:
    return float(np.ptp(np.quantile(values, [0.25, 0.75])))
