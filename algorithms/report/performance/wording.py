"""How this report writes times, shares and items, and which figures rest on too few calls."""

from __future__ import annotations

import numpy as np

from ....core.figures.breakdowns import (
    CLASS,
    GROUP,
    HOUR,
    MONTH,
    PRIORITY,
    STATION,
    TYPE,
    UNIT,
    WEEKDAY,
    YEAR,
    ZONE,
)
from ....core.log.measures import TOTAL, measure_label
from ....core.messages import tr
from ....core.review.periods import FEW_CALLS
from ...steps.performance.records import GROUP_FIELD, ServiceRecords
from ..wording import clock

FEWEST_SHOWN = 5
"""A figure on fewer calls could be traced to one of them."""


def signed_clock(minutes: float) -> str:
    if np.isnan(minutes) or not round(minutes * 60):
        return clock(abs(minutes))
    return ("+" if minutes > 0 else "−") + clock(abs(minutes))


def starred(text: str, calls: float) -> str:
    """Mark a figure that rests on few calls, and hide one on very few."""
    return "–" if calls < FEWEST_SHOWN else f"{text}*" if calls < FEW_CALLS else text


def few_calls_note(*counts: np.ndarray) -> str:
    every = np.hstack(counts)
    if not ((every > 0) & (every < FEW_CALLS)).any():
        return ""
    return tr(
        "* Fewer than {few} calls, so chance plays a large part. Figures on fewer than {fewest} "
        "are not shown.",
        few=FEW_CALLS,
        fewest=FEWEST_SHOWN,
    )


def breakdown_label(breakdown: str, records: ServiceRecords) -> str:
    return {
        ZONE: tr("Zone"),
        STATION: tr("Station"),
        UNIT: tr("Unit"),
        TYPE: tr("Type of unit"),
        CLASS: tr("Class of call"),
        PRIORITY: tr("Priority"),
        HOUR: tr("Hour of the day"),
        WEEKDAY: tr("Day of the week"),
        MONTH: tr("Month"),
        YEAR: tr("Year"),
        GROUP: records.run.text(GROUP_FIELD),
    }[breakdown]


def standard_label(title: str, measure: str) -> str:
    """Add the measure, unless it is the usual one or the title holds it."""
    label = measure_label(measure)
    return title if measure == TOTAL or label in title else f"{title} ({label})"


def item_label(breakdown: str, item: str) -> str:
    if breakdown == HOUR:
        return f"{int(item):02}:00–{int(item) + 1:02}:00"
    if breakdown == WEEKDAY:
        return (
            tr("Monday"),
            tr("Tuesday"),
            tr("Wednesday"),
            tr("Thursday"),
            tr("Friday"),
            tr("Saturday"),
            tr("Sunday"),
        )[int(item) - 1]
    return item
