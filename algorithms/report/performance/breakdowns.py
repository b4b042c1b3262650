"""A table for each breakdown."""

from __future__ import annotations

import numpy as np

from ....core.figures.breakdowns import (
    CLASS,
    GROUP,
    PRIORITY,
    STATION,
    TYPE,
    UNIT,
    WEEKDAY,
    YEAR,
    ZONE,
)
from ....core.log.measures import STAGES, TOTAL, measure_label
from ....core.messages import tr
from ....core.review.review import Review
from ...read.region.zones import ZONES
from ...steps.performance.records import ServiceRecords
from ..markup import Content
from ..parts import TableColumn, count, note, section, table
from ..wording import clock, percent
from .trends import busy_shares
from .wording import FEWEST_SHOWN, breakdown_label, few_calls_note, item_label, starred

_SHOWN = PRIORITY, CLASS, TYPE, GROUP, YEAR, WEEKDAY, ZONE, STATION, UNIT
_OF_RUNS = STATION, UNIT
_MOST_ROWS, _ROWS_A_SHEET = 250, 30


def breakdown_sections(records: ServiceRecords, review: Review) -> list[Content]:
    found = [name for name in _SHOWN if (name, TOTAL) in review.figures]
    return [_section(name, records, review) for name in found]


def _section(name: str, records: ServiceRecords, review: Review) -> Content:
    figures, label = review.figures[name, TOTAL], breakdown_label(name, records)
    total = figures.summary
    worst_first = name in (ZONE, STATION)
    order = np.argsort(total.on_time, kind="stable") if worst_first else np.arange(len(total.count))
    rows = order[total.count[order] >= FEWEST_SHOWN]
    if len(rows) > _MOST_ROWS:
        rows = rows[total.count[rows] >= np.sort(total.count[rows])[-_MOST_ROWS]][:_MOST_ROWS]
    if not len(rows) or len(figures.items) < 2:
        return None
    notes = [
        _explanation(name, records),
        tr("The lowest share on time comes first.") if worst_first else "",
        few_calls_note(total.count),
    ]
    if hidden := np.count_nonzero(total.count) - len(rows):
        notes.append(tr("{count:,} more are in the table of all figures.", count=hidden))
    stages = {each: review.figures[name, each].summary for each in STAGES if each in review.first}
    items = [starred(item_label(name, figures.items[row]), total.count[row]) for row in rows]
    return section(
        f"{tr('Response times')} – {label}",
        note(*notes),
        table(
            TableColumn(label, items, "name"),
            TableColumn(
                tr("Runs") if name in _OF_RUNS else tr("Calls"),
                [count(int(each)) for each in total.count[rows]],
            ),
            TableColumn(tr("On time"), [*map(percent, total.on_time[rows])], "key"),
            TableColumn(tr("Mean"), [*map(clock, total.mean[rows])]),
            TableColumn(tr("90% within"), [*map(clock, total.p90[rows])]),
            *(
                TableColumn(
                    tr("{measure}, 90%", measure=measure_label(measure)),
                    [starred(clock(each.p90[row]), each.count[row]) for row in rows],
                )
                for measure, each in stages.items()
            ),
            _last_column(name, rows, records, review),
        ),
        whole=len(rows) <= _ROWS_A_SHEET,
    )


def _explanation(name: str, records: ServiceRecords) -> str:
    if name in _OF_RUNS:
        return tr("Times (min:s) from the call, of every run that arrived, first or not.")
    if name == TYPE:
        return tr("Times (min:s) from the call, until the first unit of each type arrived.")
    first = tr("Times (min:s) from the call, until the first unit arrived.")
    if name == ZONE and not records.run.given(ZONES):
        return f"{first} {tr('A zone is the area nearest to a station.')}"
    return first


def _last_column(
    name: str, rows: np.ndarray, records: ServiceRecords, review: Review
) -> TableColumn | None:
    if name == ZONE and np.isfinite(review.from_nearest).any():
        own = records.zones.members.means(review.from_nearest, records.log.calls.weights)
        return TableColumn(tr("Nearest station first"), [percent(own[row], 0) for row in rows])
    if name == UNIT and (busy := busy_shares(records)):
        units = review.figures[UNIT, TOTAL].items
        return TableColumn(tr("Busy"), [percent(busy.get(units[row], np.nan)) for row in rows])
    return None
