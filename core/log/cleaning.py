"""From a log's columns to minutes: settling the unit, and setting recording faults aside."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..text.elapsed import Elapsed
from .calls import MINUTES_PER_DAY

Warn = Callable[[str], None]

_USUAL_MINUTES = 0.75, 45
"""A service's median response lies between these, so one unit alone can fit."""
_WILD_MINUTES, _WILD_FACTOR = 50, 5
"""A wild time is above both, the second as a multiple of the median. A clock change adds 60."""
_USUAL_BUSY_MINUTES = 2, 480
_LONGEST_BUSY = 3 * MINUTES_PER_DAY


class Unit(IntEnum):
    DETECT = 0
    SECONDS = 1
    MINUTES = 2


def unit_of(elapsed: Elapsed, chosen: Unit) -> Unit:
    if elapsed.in_minutes:
        return Unit.MINUTES
    return chosen or (Unit.SECONDS if _typical(elapsed) > _USUAL_MINUTES[1] else Unit.MINUTES)


def response_minutes(elapsed: Elapsed, unit: Unit, what: str, warn: Warn) -> np.ndarray:
    """Return the recorded times in minutes, with NaN for the faults, which `warn` counts."""
    _check_after_call(elapsed, what)
    per_minute = 60 if unit == Unit.SECONDS else 1
    minutes, typical = elapsed.values / per_minute, _typical(elapsed) / per_minute
    if not _USUAL_MINUTES[0] <= typical <= _USUAL_MINUTES[1]:
        if elapsed.in_minutes:
            advice = tr("Check the field, and that calls and arrivals are in one time zone.")
        else:
            advice = tr('Check the field, and whether "Unit of the times" is seconds or minutes.')
        problem = tr(
            "{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.",
            what=what,
            minutes=typical,
        )
        raise InputError(f"{problem} {advice}")
    limit = max(_WILD_MINUTES, _WILD_FACTOR * typical)
    early, wild = minutes <= 0, minutes > limit
    if early.any() or wild.any():
        warn(
            tr(
                "{what}: {early:,} time(s) of 0 or less and {wild:,} of over {limit:.0f} minutes "
                "were taken for recording faults or clock changes. Their calls are replayed, but "
                "not learnt from.",
                what=what,
                early=early.sum(),
                wild=wild.sum(),
                limit=limit,
            )
        )
    return np.where(early | wild, np.nan, minutes)


def busy_minutes(elapsed: Elapsed, what: str, warn: Warn) -> np.ndarray:
    """Return how long each row's vehicle was kept, with NaN where that is unknown."""
    _check_after_call(elapsed, what)
    typical = _typical(elapsed)
    if not _USUAL_BUSY_MINUTES[0] <= typical <= _USUAL_BUSY_MINUTES[1]:
        text = tr(
            "{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes "
            "minutes, not seconds or hours, or the moment that the vehicle was free again.",
            what=what,
            minutes=typical,
        )
        if typical > _USUAL_BUSY_MINUTES[1]:
            raise InputError(text)
        warn(text)
    minutes = elapsed.values
    return np.where((minutes >= 0) & (minutes <= _LONGEST_BUSY), minutes, np.nan)


def first_arrivals(minutes: np.ndarray, call_of_row: np.ndarray) -> np.ndarray:
    """Return each call's row with the shortest time; one without a time if none has any."""
    order = np.lexsort((np.nan_to_num(minutes, nan=np.inf), call_of_row))
    return order[np.flatnonzero(np.diff(call_of_row[order], prepend=-1))]


def _typical(elapsed: Elapsed) -> float:
    positive = elapsed.values[elapsed.values > 0]
    return float(np.median(positive)) if len(positive) else 0.0


def _check_after_call(elapsed: Elapsed, what: str) -> None:
    before, known = np.sum(elapsed.values < 0), np.isfinite(elapsed.values).sum()
    if before > known / 4:
        raise InputError(
            tr(
                "{what} lies before the call in {count:,} of {known:,} rows. Check that the two "
                "fields are not swapped, and that both are in one time zone.",
                what=what,
                count=before,
                known=known,
            )
        )
