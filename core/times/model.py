"""The time from a station to a place."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..checks import refuse_rows
from ..errors import InputError
from ..log.runs import Labels, Log
from ..messages import station_names, tr
from ..space.geometry import as_points
from .curve import Curve
from .place_effect import PlaceEffect
from .scatter import Scatter
from .terms import LearntTerms, Part
from .travel import Travel

USUAL_DELAY, USUAL_TURNOUT, USUAL_SPEED, USUAL_SCATTER, USUAL_AWAY = 1.5, 1.5, 40, 0.3, 0.2
USUAL_RECALL = 6.0
MOST_STATIONS = 5000

_SLOWEST, _FASTEST = 1, 500
_LONGEST_START = 30
_MOST_SCATTER = 2


@dataclass(frozen=True)
class TimeModel:
    """Expected minutes = `curve` of the distance + the station's offset + the place's effect."""

    travel: Travel
    curve: Curve
    offsets: np.ndarray
    unheeded: np.ndarray
    """The part of each offset that plays no part in who is sent."""
    scatter: Scatter
    away: float
    """The chance that a vehicle is out of service, or at a call that the log lacks."""
    is_new: np.ndarray
    """Which rows are not stations, but places where one might be built."""
    place_effect: PlaceEffect = field(default_factory=PlaceEffect)
    records: int = 0
    """The recorded times that it was learnt from; 0 if it rests on assumptions."""
    handling: float = 0.0
    """The part of any trip that passes before dispatch, at a usual call."""
    turnout: np.ndarray | float = 0.0
    """The part of each station's trips from dispatch until the vehicle leaves."""
    recall: float = USUAL_RECALL
    """The minutes that it takes to get hold of a vehicle that is away."""
    away_factor: np.ndarray | float = 1.0
    """How many times `away` each station's own chance is."""
    together: float = 0.0
    """The share of calls at which a station's vehicles are all away or all at hand, as one."""
    by_priority: Mapping[str, float] = field(default_factory=dict)
    """What each adds to the `handling`."""
    terms: LearntTerms | None = None
    sites: np.ndarray | None = None
    """Each station's row among those of the `terms`, where these are others."""

    @property
    def away_at(self) -> np.ndarray:
        """The chance to be away, at each station."""
        return np.minimum(np.broadcast_to(self.away * self.away_factor, len(self.offsets)), 1)

    @property
    def turnout_at(self) -> np.ndarray:
        return np.broadcast_to(self.turnout, len(self.offsets))

    def handling_at(self, log: Log) -> np.ndarray:
        """Return each call's minutes until dispatch, if a vehicle is free."""
        more = [*(self.by_priority.get(name, 0) for name in log.priorities.names), 0]
        return self.handling + np.array(more, float)[log.priorities.code]

    def run_effect(
        self, log: Log, call: np.ndarray, station: np.ndarray, kind: Labels
    ) -> np.ndarray:
        """Return the minutes of each run that depend on its hour, route, type and priority."""
        if self.terms is None:
            return np.zeros(len(call))
        sites = station if self.sites is None else self.sites[station]
        return self.terms.minutes(self.terms.frame.trips(log, call, sites, kind), Part.RUN)

    def from_stations(self, xy: np.ndarray) -> np.ndarray:
        """Return minutes as [point, station], without the place's effect, which all share."""
        return self.curve(self.travel.to(xy)) + self.offsets

    def among(self, rows: np.ndarray) -> TimeModel:
        """Return the model of some of the stations."""
        return replace(
            self,
            travel=self.travel.among(rows),
            offsets=self.offsets[rows],
            unheeded=self.unheeded[rows],
            is_new=self.is_new[rows],
            turnout=self.turnout_at[rows],
            away_factor=np.broadcast_to(self.away_factor, len(self.offsets))[rows],
            sites=(np.arange(len(self.offsets)) if self.sites is None else self.sites)[rows],
        )

    def with_offsets(self, offsets: np.ndarray, new: np.ndarray) -> TimeModel:
        """Make no `new` site faster than the nearest station, or it pays to build next door."""
        xy, offsets = self.travel.stations, offsets.copy()
        if new.any() and not new.all():
            neighbours = offsets[~new][cKDTree(xy[~new]).query(xy[new])[1]]
            offsets[new] = np.maximum(offsets[new], neighbours)
        return replace(self, offsets=offsets)


def assume_times(
    stations: ArrayLike,
    *,
    delay: float = USUAL_DELAY,
    turnout: ArrayLike = USUAL_TURNOUT,
    speed: float = USUAL_SPEED,
    scatter: float = USUAL_SCATTER,
    away: float = USUAL_AWAY,
    drive: Callable[[np.ndarray], np.ndarray] | None = None,
    is_new: ArrayLike = False,
    names: Sequence[str] | None = None,
) -> TimeModel:
    """Return `delay` + `turnout` + the straight line at `speed` km/h, or the minutes of `drive`.

    `drive` takes points, and returns minutes as [point, station]. `scatter` is the coefficient of
    variation of real times around the expected ones. `is_new` marks candidates for `choose_layout`.
    """
    points = as_points(stations)
    if not 0 < len(points) <= MOST_STATIONS:
        raise InputError(
            tr(
                "There are {count:,} stations. Give 1 to {most:,}, and check that the layer is "
                "the right one.",
                count=len(points),
                most=MOST_STATIONS,
            )
        )
    start = np.broadcast_to(np.asarray(turnout, dtype=float), len(points))
    refuse_rows(
        ~((start >= 0) & (start <= _LONGEST_START)),
        tr("Turnout time must be 0 to {most} minutes, not seconds.", most=_LONGEST_START),
        station_names(names, len(points)),
    )
    check_range(delay, 0, _LONGEST_START, tr("Call handling (minutes)"))
    check_range(speed, _SLOWEST, _FASTEST, tr("Speed in a straight line (km/h)"))
    check_range(scatter, 0, _MOST_SCATTER, tr("Scatter of times"))
    check_range(away, 0, 1, tr("Share of time away"))
    curve = Curve.straight(60 / speed if drive is None else 1)
    new = np.broadcast_to(np.asarray(is_new, dtype=bool), len(points))
    spread = Scatter.log_normal(scatter)
    times = TimeModel(Travel(points, drive), curve, start, np.zeros(len(points)), spread, away, new)
    return replace(times, handling=delay, turnout=start).with_offsets(delay + start, new)


def check_range(value: float, least: float, most: float, what: str) -> None:
    if not least <= value <= most:
        raise InputError(
            tr(
                '"{what}" is {value:g}. Enter a number from {least:g} to {most:g}.',
                what=what,
                value=value,
                least=least,
                most=most,
            )
        )
