"""The log of calls."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..space.geometry import as_points, distinct_points
from .keys import call_keys, uniform

MINUTES_PER_DAY = 1440
USUAL_BUSY_MINUTES = 30

_MINUTE = np.timedelta64(60, "s")


@dataclass(frozen=True)
class Calls:
    """An entry per call, in any order. Make it with `Calls.of`."""

    xy: np.ndarray
    moments: np.ndarray
    busy: np.ndarray
    """The minutes for which the call keeps each vehicle, from its dispatch."""
    units: np.ndarray
    """The vehicles that it needs."""
    weights: np.ndarray
    """How much it counts in means and shares."""
    recorded: np.ndarray
    """The minutes that the first vehicle really took, or NaN."""
    answered_by: np.ndarray
    """The row of that vehicle's station, or -1."""

    @classmethod
    def of(
        cls,
        xy: ArrayLike,
        moments: ArrayLike,
        *,
        busy: ArrayLike = USUAL_BUSY_MINUTES,
        units: ArrayLike = 1,
        weights: ArrayLike = 1.0,
        recorded: ArrayLike = np.nan,
        answered_by: ArrayLike = -1,
    ) -> Calls:
        """Check a log. `moments` are datetimes; the rest is one value, or one per call."""
        points = as_points(xy)
        if not len(points):
            raise InputError(tr("There are no calls. Give at least one."))
        given = moments, busy, units, weights, recorded, answered_by
        types = "M8[ms]", "f8", "i8", "f8", "f8", "i8"
        try:
            arrays = [np.asarray(values, kind) for values, kind in zip(given, types)]
            calls = cls(points, *(np.broadcast_to(each, len(points)) for each in arrays))
        except (TypeError, ValueError):
            calls = None
        if calls is None or not calls._is_sound():
            raise InputError(
                tr(
                    "Each call needs a moment, busy minutes and a weight of 0 or more, and at "
                    "least one vehicle."
                )
            )
        return calls

    def _is_sound(self) -> bool:
        amounts = all((np.isfinite(each) & (each >= 0)).all() for each in (self.busy, self.weights))
        dated = not np.isnat(self.moments).any()
        return bool(amounts and dated and self.weights.any() and (self.units >= 1).all())

    def __len__(self) -> int:
        return len(self.xy)

    def __getitem__(self, rows: np.ndarray) -> Calls:
        return Calls(*(getattr(self, each.name)[rows] for each in fields(self)))

    @cached_property
    def clock(self) -> np.ndarray:
        """Each call's minutes since the first."""
        return (self.moments - self.moments.min()) / _MINUTE

    @cached_property
    def order(self) -> np.ndarray:
        """The rows, in order of time."""
        return np.argsort(self.clock, kind="stable")

    @cached_property
    def places(self) -> tuple[np.ndarray, np.ndarray]:
        """The distinct places, and each call's among them."""
        places, place_of = distinct_points(self.xy)
        places[place_of] = self.xy  # unrounded
        return places, place_of

    @cached_property
    def keys(self) -> np.ndarray:
        """What each call's random draws start from."""
        return call_keys(self.moments, self.xy)

    @property
    def minutes_covered(self) -> float:
        """The length of the log, in whole days."""
        first, last = np.array([self.moments.min(), self.moments.max()]).astype("M8[D]")
        return float((last - first) / _MINUTE + MINUTES_PER_DAY)

    @property
    def has_record(self) -> np.ndarray:
        return self.recorded > 0


def with_drawn_times(moments: np.ndarray, timed: np.ndarray, xy: np.ndarray) -> np.ndarray:
    """Give a time of day to the `moments` that are dates alone, whatever other days hold.

    Where all dates are the first of a year or a month, they stand for the whole of it.
    """
    dates = moments[~timed].astype("M8[D]")
    several = len(dates) and dates.min() < dates.max()
    coarse = (unit for unit in "YM" if several and (dates.astype(f"M8[{unit}]") == dates).all())
    unit = next(coarse, "D")
    periods = dates.astype(f"M8[{unit}]")
    start, end = periods.astype("M8[s]"), (periods + np.timedelta64(1, unit)).astype("M8[s]")
    drawn = moments.astype("M8[s]")
    drawn[~timed] = start + (end - start) * uniform(call_keys(dates, xy[~timed]))
    return drawn
