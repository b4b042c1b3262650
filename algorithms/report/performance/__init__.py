"""The report on past performance. It is made to be published, so it tells of no single call."""

from __future__ import annotations

from ....core.review.review import Review
from ...steps.performance.records import ServiceRecords
from ..page import page
from .breakdowns import breakdown_sections
from .cover import cover_section
from .coverage import coverage_section
from .front import front, summary_lines
from .lateness import lateness_section
from .periods import periods_section
from .standards import standards_section
from .trends import hours_section, trend_section, workload_section

__all__ = ["performance_page", "summary_lines"]


def performance_page(records: ServiceRecords, review: Review) -> str:
    details = [
        periods_section(records, review),
        standards_section(records, review),
        lateness_section(records, review),
        hours_section(review),
        trend_section(review),
        cover_section(records, review),
        workload_section(records),
        *breakdown_sections(records, review),
    ]
    annex = coverage_section(records, review)
    return page(records.run, records.study.incidents, front(records, review), details, annex)
