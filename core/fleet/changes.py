"""Options: what a planner would do to today's fleet."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

from .hours import ALWAYS, Hours
from .vehicles import Fleet, Vehicle, claim


class Verb(Enum):
    CLOSE = "close"
    REMOVE = "remove"
    MOVE = "move"
    ADD = "add"
    HOURS = "hours"
    TURNOUT = "turnout"


@dataclass(frozen=True)
class Action:
    """One change, to a `unit`, or else to a `station` with all that it has."""

    verb: Verb
    unit: str = ""
    station: int = -1
    type: str = ""
    """What is added."""
    to: int = -1
    """The station that a vehicle is moved or added to."""
    hours: Hours = ALWAYS
    turnout: float | None = None

    def concerns(self, vehicle: Vehicle) -> bool:
        return vehicle.unit == self.unit if self.unit else vehicle.station == self.station

    def applied(self, fleet: Fleet) -> Fleet:
        if self.verb == Verb.ADD:
            counts = fleet.counts(self.type)
            counts[self.to] += 1
            return fleet.with_counts(counts, self.type)
        rows = (
            self._changed(each, fleet) if self.concerns(each) else each for each in fleet.vehicles
        )
        return replace(fleet, vehicles=tuple(each for each in rows if each and each.hours.spans))

    def _changed(self, vehicle: Vehicle, fleet: Fleet) -> Vehicle | None:
        if self.verb == Verb.MOVE:
            return replace(vehicle, station=self.to)
        if self.verb == Verb.TURNOUT:
            return replace(vehicle, turnout=self.turnout)
        if self.verb == Verb.HOURS:
            crews = [each for each in fleet.vehicles if each.unit == vehicle.unit]
            return replace(vehicle, hours=self.hours & claim(vehicle, crews))
        return None


@dataclass(frozen=True)
class Option:
    name: str
    fleet: Fleet
    actions: tuple[Action, ...] = ()
    """How it comes about, unless it is given as a whole."""

    @property
    def subject(self) -> str:
        """What messages call it. One that is given as a whole is the run's only such."""
        return self.name if self.actions else ""
