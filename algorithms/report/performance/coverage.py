"""How much of the records could be used, and which columns would tell more."""

from __future__ import annotations

import numpy as np

from ....core.export.roles import Role
from ....core.log.measures import MEASURES, SPANS, TOTAL, measure_label
from ....core.log.runs import Log
from ....core.messages import listing, tr
from ....core.review.review import Review
from ...steps.performance.records import ServiceRecords
from ..markup import Content
from ..parts import TableColumn, bullets, count, note, section, table
from ..wording import percent

_MOSTLY = 0.9


def lacking_columns(log: Log, *measures: str) -> str:
    """Name the moments that the `measures` need, and that no run has."""
    roles: list[Role] = []
    for start, end in map(SPANS.__getitem__, measures):
        lacking = [
            each for each in (start, end) if each and np.isnan(getattr(log.runs, each)).all()
        ]
        # Where the clock starts at dispatch, it is the call's own moment that is missing.
        roles += map(Role, lacking or [start or Role.CALLED])
    return listing([f"“{role.label}”" for role in dict.fromkeys(roles)])


def usable_share(records: ServiceRecords, review: Review) -> list[str]:
    incidents = len(records.log) + sum(records.study.incidents.skipped.values())
    timed = {name: int(np.isfinite(each.mean).sum()) for name, each in review.first.items()}
    sentences = [
        tr(
            "{share} of the records could be used: {timed:,} of {count:,} calls have a place, a "
            "moment and an arrival.",
            share=percent(timed[TOTAL] / incidents),
            timed=timed[TOTAL],
            count=incidents,
        )
    ]
    for measure, known in timed.items():
        if known < _MOSTLY * timed[TOTAL]:
            text = tr(
                "{measure} is known for {share:.1%} of those.",
                measure=measure_label(measure),
                share=known / timed[TOTAL],
            )
            sentences.append(text)
    return sentences


def left_out_measures(review: Review) -> list[str]:
    lacking = [measure for measure in MEASURES if measure not in review.first]
    if not lacking:
        return []
    return [
        tr(
            "Left out: {measures}. To add that, the export needs a column for: {names}.",
            measures=listing([*map(measure_label, lacking)]),
            names=lacking_columns(review.watch.log, *lacking),
        )
    ]


def coverage_section(records: ServiceRecords, review: Review) -> Content:
    log, runs = records.log, records.log.runs
    timed = [int(np.isfinite(each.mean).sum()) for each in review.first.values()]
    labels = {name: measure_label(name) for name in MEASURES} | {"busy": tr("Busy time")}
    reasons = [
        f"{labels[name]}: {count(n)} {reason}"
        for name, counts in records.recorded.left_out.items()
        for reason, n in counts.items()
        if n
    ]
    wishes = (
        (Role.UNIT, runs.unit.names, tr("figures by unit")),
        (Role.CLEARED, (runs.busy > 0).any(), tr("how busy each unit is")),
        (Role.STATION, (runs.station >= 0).any(), tr("figures by station")),
        (Role.CLASS, log.classes.names, tr("figures by class")),
        (Role.PRIORITY, log.priorities.names, tr("figures by priority")),
    )
    more = [
        tr("The column “{name}” would add {what}.", name=role.label, what=what)
        for role, present, what in wishes
        if not present
    ]
    return [
        section(
            tr("Times used and left out"),
            note(
                tr(
                    "A call's times are those of its first arrival. A time that is missing, 0 or "
                    "negative is left out of that measure alone; a long time stays in. "
                    "Percentiles are interpolated between the two nearest times."
                )
            ),
            table(
                TableColumn(tr("Measure"), [*map(measure_label, review.first)], "text"),
                TableColumn(tr("Calls with a time"), [*map(count, timed)]),
                TableColumn(tr("Calls without"), [count(len(log) - each) for each in timed]),
            ),
            bullets([*reasons, *left_out_measures(review), *more]),
        ),
    ]
