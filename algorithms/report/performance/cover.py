"""The tables of a Standards of Cover: each stage's 90th percentile, by class and by year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.figures.breakdowns import CLASS
from ....core.figures.standards import Requirement, Standard
from ....core.figures.summary import Summary
from ....core.figures.timings import Timings
from ....core.log.measures import TOTAL, measure_label
from ....core.log.zones import Zones
from ....core.messages import tr
from ....core.review.periods import FEW_CALLS
from ....core.review.review import Review
from ...steps.performance.records import ServiceRecords
from ..markup import Content, tag
from ..parts import TableColumn, count, note, section, table
from ..wording import clock
from .wording import FEWEST_SHOWN, few_calls_note, starred

_MOST_CLASSES, _MOST_YEARS = 15, 5


@dataclass(frozen=True)
class _Row:
    force: str
    measure: str
    requirements: Sequence[Requirement]
    """Those that may set its target."""
    count: np.ndarray
    """By class and year, as is `p90`. The first row is all classes, the first column all years."""
    p90: np.ndarray


def cover_section(records: ServiceRecords, review: Review) -> Content:
    log = records.log
    year = log.calls.moments.astype("M8[Y]").astype(int) + 1970
    years = np.flatnonzero(np.bincount(year))[-_MOST_YEARS:]
    years = years if len(years) > 1 else years[:0]
    calls = review.figures[CLASS, TOTAL].summary.count if log.classes.names else np.empty(0)
    common = [c for c in np.argsort(-calls, kind="stable") if calls[c] >= FEW_CALLS]
    classes = common[:_MOST_CLASSES] if len(calls) > 1 else []
    names = [log.classes.names[each] for each in classes]
    cells = _cells(log.classes.among(names), len(names), year, years)

    rows = []
    for force, measure, requirements, timings in _timed_rows(records.standards, review):
        summary, shape = Summary.of(timings, cells), (len(names) + 1, -1)
        figures = summary.count.reshape(shape), summary.p90.reshape(shape)
        rows.append(_Row(force, measure, requirements, *figures))
    headings = [tr("All years") if len(years) else tr("90th percentile"), *map(str, years)]
    members = [np.ones(len(log), bool), *(log.classes.code == each for each in classes)]
    tables = [
        section(title, _table(rows, place, headings, members[place], review))
        for place, title in enumerate([tr("All calls"), *names])
        if any(row.count[place, 0] >= FEWEST_SHOWN for row in rows)
    ]
    notes = [
        tr("The time (min:s) within which nine calls in ten were served, and the calls counted."),
        few_calls_note(*(row.count.ravel() for row in rows)),
    ]
    forces = {each.title for each in records.standards if _is_force(each)}
    if any(row.force in forces and row.count[0, 0] >= FEWEST_SHOWN for row in rows):
        notes.append(tr("The stages of a force are those of the vehicle that completed it."))
    else:
        notes.append(
            tr(
                "The full force is left out. It needs a row for each unit sent, and a standard "
                'that asks for several vehicles, or for people with "crew" in a fleet table.'
            )
        )
    if len(calls) > max(len(classes), 1):
        notes.append(tr("The rarer classes are in the table by class."))
    return section(tr("Standards of Cover"), note(*notes), tables, whole=False) if tables else None


def _cells(kind: np.ndarray, kinds: int, year: np.ndarray, years: np.ndarray) -> Zones:
    """Put each call in its class and in all, both in its year and in all."""
    calls, column = np.arange(len(kind)), np.searchsorted(years, year, "right")
    width, parts = len(years) + 1, []
    for row, has_row in ((0 * kind, calls >= 0), (kind + 1, kind >= 0)):
        for place, has_place in ((0, has_row), (column, has_row & (column > 0))):
            parts.append((calls[has_place], (row * width + place)[has_place]))
    return Zones((kinds + 1) * width, *map(np.concatenate, zip(*parts)))


def _timed_rows(
    standards: Sequence[Standard], review: Review
) -> list[tuple[str, str, list[Requirement], Timings]]:
    """Return the first unit in each measure, and then each standard that is about other units."""
    plain = [each for each in standards if not (_is_force(each) or _has_types(each))]
    asked = [row for each in plain for row in each.requirements]
    rows = [(tr("First unit"), measure, asked, each) for measure, each in review.first.items()]
    for standard in standards:
        if standard in plain:
            continue
        stages = review.first if _is_force(standard) else ()
        for measure in dict.fromkeys([*stages, *standard.measures]):
            force = standard.on(measure) or standard.requirements
            rows.append((standard.title, measure, list(force), review.watch.force(force, measure)))
    return rows


def _is_force(standard: Standard) -> bool:
    kinds = {each.types for each in standard.requirements}
    return len(kinds) > 1 or any(each.count > 1 for each in standard.requirements)


def _has_types(standard: Standard) -> bool:
    return any(each.types is not None for each in standard.requirements)


def _table(
    rows: Sequence[_Row], place: int, headings: Sequence[str], calls: np.ndarray, review: Review
) -> Content:
    shown = [row for row in rows if row.count[place, 0] >= FEWEST_SHOWN]

    targets = [_target(row, calls, review) for row in shown]

    def cell(row: _Row, column: int) -> Content:
        counted = int(row.count[place, column])
        small = tag("small", f" ({count(counted)})") if counted >= FEWEST_SHOWN else None
        return [starred(clock(row.p90[place, column]), counted), small]

    return table(
        TableColumn(tr("Force"), [row.force for row in shown], "name"),
        TableColumn(tr("Measure"), [measure_label(row.measure) for row in shown], "text"),
        *(
            TableColumn(
                heading, [cell(row, column) for row in shown], "number" if column else "key"
            )
            for column, heading in enumerate(headings)
        ),
        TableColumn(tr("Target"), targets) if any(targets) else None,
    )


def _target(row: _Row, calls: np.ndarray, review: Review) -> str:
    """Return the 90th percentile that is asked at these calls, or its range where they differ."""
    limits = []
    for each in row.requirements:
        if each.measure == row.measure and each.share == 0.9:
            covered = calls & each.covers(review.watch.log)
            asked = np.where(covered, each.minutes or review.watch.targets, np.nan)[covered]
            limits += [asked.min(), asked.max()] if len(asked) else []
    return " – ".join(dict.fromkeys(map(clock, (min(limits), max(limits))))) if limits else ""
