"""What a column of an export can hold."""

from __future__ import annotations

from enum import Enum

from ..messages import tr


class Role(str, Enum):
    """A column that is named like the value always has the role."""

    CALL = "call"
    CALLED = "called"
    TIME_OF_DAY = "called_time"
    CLASS = "class"
    PRIORITY = "priority"
    UNIT = "unit"
    TYPE = "type"
    STATION = "station"
    DISPATCHED = "dispatched"
    EN_ROUTE = "en_route"
    ARRIVED = "arrived"
    CLEARED = "cleared"
    STATUS = "unit_status"
    """In an export with a row per change of status: which stage the row tells of."""
    STATUS_AT = "unit_status_at"

    @property
    def label(self) -> str:
        return {
            Role.CALL: tr("Incident number"),
            Role.CALLED: tr("Moment of the call"),
            Role.TIME_OF_DAY: tr("Time of day of the call"),
            Role.CLASS: tr("Class of call"),
            Role.PRIORITY: tr("Priority"),
            Role.UNIT: tr("Unit"),
            Role.TYPE: tr("Type of unit"),
            Role.STATION: tr("Station that it came from"),
            Role.DISPATCHED: tr("Dispatched"),
            Role.EN_ROUTE: tr("En route"),
            Role.ARRIVED: tr("Arrived"),
            Role.CLEARED: tr("Free again"),
            Role.STATUS: tr("Status of the unit"),
            Role.STATUS_AT: tr("Moment of the status"),
        }[self]


STAGES = Role.DISPATCHED, Role.EN_ROUTE, Role.ARRIVED, Role.CLEARED
"""A run's moments, in their order."""
TIMELINE = Role.CALLED, *STAGES
OF_INCIDENTS = Role.CALL, Role.CALLED, Role.TIME_OF_DAY
"""The roles that every algorithm needs."""
OF_CALLS = *OF_INCIDENTS, Role.CLASS, Role.PRIORITY
OF_RUNS = tuple(role for role in Role if role not in OF_CALLS)
