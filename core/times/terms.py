"""The terms whose sum is a run's expected time, as the columns of a linear model."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..log.calls import Calls
from ..log.runs import Labels, Log

_MANY = 2**24
"""More than there are stations, types or cells across, so that a pair of them makes one key."""
_HOURS_PER_PERIOD = 6
_STATIONS_PER_CELL = 2
_PRIOR_CALLS = 100


@dataclass(frozen=True)
class Frame:
    """What the terms are measured against, as it was when they were learnt."""

    stations: np.ndarray
    is_open: np.ndarray
    """A district is the straight-line catchment of one of these."""
    knots: np.ndarray
    types: tuple[str, ...]
    priorities: tuple[str, ...]
    """The first of each is the usual one, which the curve is for."""

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.stations[self.is_open])

    @cached_property
    def spacing(self) -> float:
        """The usual metres from one station to the next, or 5 km where there is no next."""
        gaps = self._tree.query(self._tree.data, 2)[0][:, 1]
        gaps = gaps[np.isfinite(gaps) & (gaps > 500)]
        return float(np.median(gaps)) if len(gaps) else 5000.0

    def district(self, xy: np.ndarray) -> np.ndarray:
        return np.flatnonzero(self.is_open)[self._tree.query(xy)[1]]

    def trips(self, log: Log, call: np.ndarray, station: np.ndarray, kind: Labels) -> Trips:
        places, place_of = log.calls.places
        return Trips(
            self,
            log.calls.xy[call],
            self.district(places)[place_of[call]],
            station,
            np.maximum(kind.among(self.types), 0),
            np.maximum(log.priorities.among(self.priorities), 0)[call],
            log.hour[call],
            np.empty(0),
        )

    def trips_to(self, xy: np.ndarray) -> Trips:
        """Return trips of which only the end is known, as the terms of a place need."""
        none = np.empty(0)
        return Trips(self, xy, self.district(xy), none, none, none, none, none)


@dataclass(frozen=True)
class Trips:
    """An entry per run. An unknown `type` or `priority` is the usual one, 0."""

    frame: Frame
    xy: np.ndarray
    district: np.ndarray
    station: np.ndarray
    type: np.ndarray
    priority: np.ndarray
    hour: np.ndarray
    distance: np.ndarray
    """As `Travel` has it. Only the curve's terms need it."""

    def over(self, distance: np.ndarray) -> Trips:
        return replace(self, distance=distance)

    @cached_property
    def km(self) -> np.ndarray:
        return np.hypot(*(self.xy - self.frame.stations[self.station]).T) / 1000


class Part(Enum):
    """Where a term goes in a `TimeModel`."""

    CURVE = auto()
    STATION = auto()
    PLACE = auto()
    RUN = auto()


Entries = tuple[np.ndarray, np.ndarray]
"""Keys and amounts as [trip, entry]: a trip takes each key's effect times its amount."""


@dataclass(frozen=True)
class Term:
    part: Part
    spread: float
    """A first guess at the standard deviation of its effects, in minutes per amount."""
    entries: Callable[[Trips], Entries]
    in_turnout: bool = False
    """Whether it has a share in the turnout, which the moments of leaving show by itself."""


@dataclass(frozen=True)
class Effects:
    """A term's minutes for each of its sorted `keys`. Any other key has none."""

    keys: np.ndarray
    minutes: np.ndarray

    def find(self, keys: np.ndarray) -> np.ndarray:
        """Return the position of each key, or -1."""
        at = np.searchsorted(self.keys, keys)
        return np.where(np.append(self.keys, np.iinfo(np.int64).max)[at] == keys, at, -1)

    def at(self, keys: np.ndarray) -> np.ndarray:
        return np.append(self.minutes, 0)[self.find(keys)]


@dataclass(frozen=True)
class LearntTerms:
    frame: Frame
    effects: Mapping[str, Effects]

    def minutes(self, trips: Trips, *parts: Part) -> np.ndarray:
        """Return what the terms of some parts add to each trip."""
        total = np.zeros(len(trips.xy))
        for name, effects in self.effects.items():
            if TERMS[name].part in parts:
                keys, amounts = TERMS[name].entries(trips)
                total += np.einsum("te,te->t", effects.at(keys), amounts)
        return total

    def with_means(
        self, calls: Calls, gaps: np.ndarray, weights: np.ndarray
    ) -> tuple[np.ndarray, LearntTerms]:
        """Give each district the shrunk mean of its calls' `gaps`, and return it by call too."""
        places, place_of = calls.places
        district, sites = self.frame.district(places)[place_of], np.arange(len(self.frame.stations))
        weights = weights / weights[weights > 0].mean()
        sums, counts = (np.bincount(district, x, len(sites)) for x in (weights * gaps, weights))
        means = sums / (counts + _PRIOR_CALLS)
        more = Effects(sites, self.effects["district"].at(sites) + means)
        return means[district], replace(self, effects={**self.effects, "district": more})

    def of_stations(self, trips: Trips) -> tuple[np.ndarray, LearntTerms]:
        """Return each station's minutes over all hours, and the terms that are then left."""
        sites, shift = len(self.frame.stations), self.effects["shift"]
        by_shift = shift.at(TERMS["shift"].entries(trips)[0][:, 0])
        runs = np.maximum(np.bincount(trips.station, minlength=sites), 1)
        mean = np.bincount(trips.station, by_shift, sites) / runs
        left = replace(shift, minutes=shift.minutes - mean[shift.keys // _MANY])
        own = self.effects["station"].at(np.arange(sites)) + mean
        return own, replace(self, effects={**self.effects, "shift": left})


def ramps(distance: np.ndarray, knots: np.ndarray) -> np.ndarray:
    """Return the distance past each knot but the last, as [distance, knot].

    Beyond the last, where no records are, any sum of them keeps its mean slope over the far half.
    """
    middle, last = knots[(len(knots) - 1) // 2], knots[-1]
    slope = (last - np.maximum(knots[:-1], middle)) / (last - middle)
    within = np.maximum(np.minimum(distance, last)[:, None] - knots[:-1], 0)
    return within + np.maximum(distance - last, 0)[:, None] * slope


def _one(key: np.ndarray, amount: np.ndarray | float = 1.0) -> Entries:
    return key[:, None], np.broadcast_to(amount, len(key))[:, None]


def _bends(trips: Trips) -> Entries:
    amounts = ramps(trips.distance, trips.frame.knots)[:, 1:]
    return np.broadcast_to(np.arange(amounts.shape[1]), amounts.shape), amounts


def _grid(trips: Trips) -> Entries:
    """Interpolate between the corners of cells.

    Finer ones would take in what the distance from each station does, and bend the curve.
    """
    scaled = (trips.xy - trips.frame.stations[0]) / (_STATIONS_PER_CELL * trips.frame.spacing)
    corner = np.floor(scaled)
    (column, row), (x, y) = corner.astype(np.int64).T, (scaled - corner).T
    keys = (column * _MANY + row)[:, None] + (0, 1, _MANY, _MANY + 1)
    return keys, np.column_stack([(1 - x) * (1 - y), (1 - x) * y, x * (1 - y), x * y])


def _kind(trips: Trips) -> np.ndarray:
    return trips.type * _MANY + trips.priority


TERMS = {
    "start": Term(Part.CURVE, 30, lambda t: _one(0 * t.station), in_turnout=True),
    "slope": Term(
        Part.CURVE, 5, lambda t: _one(0 * t.station, ramps(t.distance, t.frame.knots)[:, 0])
    ),
    "bends": Term(Part.CURVE, 0.15, _bends),
    "station": Term(Part.STATION, 0.2, lambda t: _one(t.station), in_turnout=True),
    "district": Term(Part.PLACE, 0.2, lambda t: _one(t.district)),
    "region": Term(Part.PLACE, 0.2, _grid),
    # A river or a railway between a station and a district.
    "route": Term(Part.RUN, 0.1, lambda t: _one(t.station * _MANY + t.district)),
    "hour": Term(Part.RUN, 0.1, lambda t: _one(t.hour), in_turnout=True),
    # A crew that is on call by night, or at work by day.
    "shift": Term(
        Part.RUN,
        0.05,
        lambda t: _one(t.station * _MANY + t.hour // _HOURS_PER_PERIOD),
        in_turnout=True,
    ),
    "crew": Term(
        Part.RUN, 0.1, lambda t: _one(t.station * _MANY + t.type, t.type > 0), in_turnout=True
    ),
    "kind": Term(Part.RUN, 0.5, lambda t: _one(_kind(t), _kind(t) > 0), in_turnout=True),
    # A ladder drives more slowly, and so does anyone without lights and sirens.
    "pace": Term(Part.RUN, 0.1, lambda t: _one(_kind(t), t.km * (_kind(t) > 0))),
}
