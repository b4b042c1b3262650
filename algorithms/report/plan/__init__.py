"""The plan's report: a first sheet in plain sentences, and the evidence behind it."""

from __future__ import annotations

from ....core.progress import Progress
from ..page import page
from .details import details
from .estimate import estimate_section
from .facts import PlanFacts, ResponseTimes
from .front import front

__all__ = ["PlanFacts", "ResponseTimes", "plan_page"]


def plan_page(facts: PlanFacts, progress: Progress, times: ResponseTimes | None = None) -> str:
    first_sheet = front(facts, times)
    progress(0.5)
    sections = [times.details if times else None, details(facts)]
    progress(0.9)
    return page(facts.stations.run, facts.incidents, first_sheet, sections, estimate_section(facts))
