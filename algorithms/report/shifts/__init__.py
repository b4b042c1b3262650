"""The report on crews by shift."""

from __future__ import annotations

from ...steps.shifts.facts import ShiftFacts
from ...steps.shifts.times import ShiftTimes
from ..page import page
from .details import details
from .front import front


def shifts_page(facts: ShiftFacts, times: ShiftTimes | None) -> str:
    incidents = facts.study.incidents
    return page(facts.stations.run, incidents, front(facts, times), details(facts, times))
