"""The fleet: a row for each vehicle, or for each of its crews where these take turns."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, islice
from typing import Optional

import numpy as np
from numpy.typing import ArrayLike

from ..checks import as_counts
from ..errors import InputError
from ..messages import station_names, tr
from .hours import ALWAYS, Hours

MOST_VEHICLES = 10_000
MOST_TURNOUT_MINUTES = 30

_Turnouts = tuple[tuple[Hours, Optional[float]], ...]
"""A vehicle's turnout at all hours of the week."""


@dataclass(frozen=True)
class Vehicle:
    unit: str
    """Rows with the same unit are one vehicle, which is at one call at a time."""
    type: str = ""
    station: int = -1
    """Its row among the stations. At -1 it has none, and is not replayed."""
    crew: float | None = None
    hours: Hours = ALWAYS
    turnout: float | None = None
    """In minutes. At None it is learnt or assumed, as is `available`."""
    available: float | None = None
    """The share of its hours in which it is not at training, at repairs or at unlogged calls."""


@dataclass(frozen=True)
class Fleet:
    """A tie between vehicles goes to the earlier row."""

    vehicles: tuple[Vehicle, ...]
    stations: int
    """How many there are, those without a vehicle included."""

    @classmethod
    def of_counts(cls, counts: np.ndarray, kind: str = "") -> Fleet:
        """Return so many vehicles at each station, all of one type and always on duty."""
        return cls((), len(counts)).with_counts(counts, kind)

    @cached_property
    def stationed(self) -> tuple[Vehicle, ...]:
        return tuple(each for each in self.vehicles if each.station >= 0)

    @cached_property
    def types(self) -> tuple[str, ...]:
        """Those that have a vehicle at a station."""
        return tuple(dict.fromkeys(each.type for each in self.stationed))

    def counts(self, kind: str | None = None) -> np.ndarray:
        """Return each station's vehicles of a type, or of all."""
        held = {(each.unit, each.station) for each in self.stationed if kind in (None, each.type)}
        return np.bincount([station for _, station in held], minlength=self.stations)

    def types_unlike(self, other: Fleet) -> list[str]:
        """Return the types whose vehicles are not the same in both."""
        return sorted({each.type for each in {*self.stationed} ^ {*other.stationed}})

    def with_counts(self, counts: np.ndarray, kind: str) -> Fleet:
        """Give each station so many of a type. Its last ones go.

        New ones are always on duty, and turn out like the others: volunteers stay volunteers.
        """
        held: list[list[str]] = [[] for _ in counts]
        kept = []
        for each in self.vehicles:
            if each.type == kind and each.station >= 0:
                units = held[each.station]
                if each.unit not in units and len(units) < counts[each.station]:
                    units.append(each.unit)
                if each.unit not in units:
                    continue
            kept.append(each)
        crews = [each.crew for each in self.stationed if each.type == kind and each.crew]
        crew, taken = max(crews, key=crews.count, default=None), {each.unit for each in kept}
        for station in np.flatnonzero(counts).tolist():
            names = (f"{kind} {station + 1}/{number}".strip() for number in count(1))
            free = islice(
                (n for n in names if n not in taken), counts[station] - len(held[station])
            )
            later = (row for row, each in enumerate(kept) if each.station > station)
            # Among the others, so that a tie still goes to the earlier station.
            at = next(later, len(kept)) if self.vehicles else len(kept)
            kept[at:at] = [
                Vehicle(name, kind, station, crew, hours, turnout)
                for name in free
                for hours, turnout in self._usual_turnouts(kind, station)
            ]
        return Fleet(tuple(kept), len(counts))

    def _usual_turnouts(self, kind: str, station: int) -> _Turnouts:
        """Return those most often given to a type at a station, or else in the whole fleet."""
        own = self._turnouts.get((kind, station)) or self._turnouts.get((kind, None))
        return own.most_common(1)[0][0] if own else ((ALWAYS, None),)

    @cached_property
    def _turnouts(self) -> dict[tuple[str, int | None], Counter[_Turnouts]]:
        units: dict[str, list[Vehicle]] = defaultdict(list)
        for each in self.stationed:
            units[each.unit].append(each)
        found: dict[tuple[str, int | None], Counter[_Turnouts]] = defaultdict(Counter)
        for rows in units.values():
            crews = rows if len({each.turnout for each in rows}) > 1 else rows[:1]
            turnouts = tuple((claim(each, crews), each.turnout) for each in crews)
            for station in rows[0].station, None:
                found[rows[0].type, station][turnouts] += 1
        return found


def claim(crew: Vehicle, crews: Sequence[Vehicle]) -> Hours:
    """Each of a vehicle's crews keeps its own hours, and the first takes those that none has."""
    if crew is not crews[0]:
        return crew.hours
    return ~Hours.of(span for each in crews[1:] for span in each.hours.spans)


def as_layout(vehicles: ArrayLike, stations: int, names: Sequence[str] | None = None) -> np.ndarray:
    """Check a count of vehicles for each station."""
    counts = as_counts(vehicles, tr("Vehicles"), station_names(names, stations))
    if not 0 < counts.sum() <= MOST_VEHICLES:
        raise InputError(
            tr(
                "The stations hold {count:,} vehicles. A replay takes 1 to {most:,}: check the "
                "field that counts them.",
                count=counts.sum(),
                most=MOST_VEHICLES,
            )
        )
    return counts
