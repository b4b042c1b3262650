"""Each standard met or missed, and what it was taken to mean for these records."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.export.roles import Role
from ....core.figures.shipped import Shipped
from ....core.figures.standards import Names, Requirement, Standard, is_named
from ....core.log.measures import measure_label, minutes_of
from ....core.log.runs import Labels
from ....core.messages import listing, tr
from ....core.review.review import Review
from ....core.review.verdicts import Verdict
from ...steps.performance.records import ServiceRecords
from ...steps.standards import chosen_table
from ..markup import Content, Markup, joined, tag
from ..parts import TableColumn, bullets, count, note, section, table
from ..wording import clock, percent
from .coverage import lacking_columns
from .wording import FEWEST_SHOWN, few_calls_note, standard_label, starred

MOST_IN_FRONT = 7

_MOSTLY = 0.9
_ALL_NAMES = 60


def is_judged(verdict: Verdict) -> bool:
    return verdict.timed >= FEWEST_SHOWN


def verdict_table(verdicts: Sequence[Verdict], review: Review) -> Markup:
    judged = [each for each in verdicts if is_judged(each)]
    notes = [few_calls_note(np.array([each.timed for each in judged]))]
    if any(each.timed < _MOSTLY * each.covered for each in judged):
        notes.append(
            tr("A standard is judged only on the calls at which all that it asks for was timed.")
        )
    titles = [standard_label(each.standard.title, each.measure) for each in verdicts]
    return joined(
        table(
            TableColumn(tr("Standard"), titles, "name"),
            TableColumn(tr("Result"), [_result(each, review) for each in verdicts], "name"),
            TableColumn(tr("Asked"), [*map(_asked, verdicts)]),
            TableColumn(
                tr("Achieved"), [starred(clock(v.minutes), v.timed) for v in verdicts], "key"
            ),
            TableColumn(tr("On time"), [starred(percent(v.on_time), v.timed) for v in verdicts]),
            TableColumn(tr("Calls"), [*map(_calls, verdicts)]),
        ),
        note(*notes),
    )


def outcome(verdict: Verdict, review: Review) -> str:
    if not is_judged(verdict):
        return tr("Not judged: {reason}", reason=_why_not(verdict, review))
    gap = verdict.minutes - verdict.limit
    # Between two records, the interpolated time can lie across the limit.
    if np.isnan(gap) or (gap <= 0) != verdict.is_met or not round(gap * 60):
        text = tr("Met") if verdict.is_met else tr("Missed")
    elif verdict.from_the_call:
        text = tr("Met, even counted from the call")
    elif verdict.is_met:
        text = tr("Met, with {time} min to spare", time=clock(-gap))
    else:
        text = tr("Missed by {time} min", time=clock(gap))
    return tr("{result} (within chance)", result=text) if verdict.is_close else text


def standards_section(records: ServiceRecords, review: Review) -> Content:
    """Say which calls and vehicles each requirement was applied to."""
    log, shipped = records.log, chosen_table(records.run)
    rows = [(each, row) for each in records.standards for row in each.requirements]
    if shipped == Shipped.TARGET:
        return None

    def scope(standard: Standard, row: Requirement) -> str:
        kinds = (
            (tr("Types of unit"), row.types, log.runs.type),
            (tr("Classes of call"), row.classes, log.classes),
            (tr("Priorities"), row.priorities, log.priorities),
        )
        parts = [f"{standard.title}: {_force(row)}, {measure_label(row.measure)}."]
        parts += [
            f"{kind}: {_taken(asked, known)}." for kind, asked, known in kinds if asked is not None
        ]
        return " ".join(parts)

    example = tr(
        "“{standard}” is an example from secondary sources: check it against the edition in force. "
        "Its kinds of call and vehicle were recognised by their names. If they are wrong, give a "
        "table of your own standards.",
        standard=shipped.label if shipped else "",
    )
    return section(
        tr("What the standards cover"),
        note(example if shipped else ""),
        bullets([scope(*each) for each in rows]),
        verdict_table(review.verdicts, review) if len(review.verdicts) > MOST_IN_FRONT else None,
    )


def _asked(verdict: Verdict) -> str:
    if verdict.share is None:
        return tr("a mean of {time}", time=clock(verdict.limit))
    if np.isnan(verdict.limit):
        return tr("{share:.0%} on time", share=verdict.share)
    return tr("{share:.0%} within {time}", share=verdict.share, time=clock(verdict.limit))


def _calls(verdict: Verdict) -> str:
    if verdict.timed >= _MOSTLY * verdict.covered:
        return count(verdict.timed)
    return tr("{part:,} of {whole:,}", part=verdict.timed, whole=verdict.covered)


def _result(verdict: Verdict, review: Review) -> Content:
    text = outcome(verdict, review)
    return (
        tag("b", text, class_=None if verdict.is_met else "warning") if is_judged(verdict) else text
    )


def _why_not(verdict: Verdict, review: Review) -> str:
    watch = review.watch
    if not watch.log.priorities.names and any(row.priorities is not None for row in verdict.clause):
        return tr("it needs the column {names}", names=f"“{Role.PRIORITY.label}”")
    if not watch.log.classes.names and any(row.classes is not None for row in verdict.clause):
        return tr("it needs the column {names}", names=f"“{Role.CLASS.label}”")
    if not verdict.covered:
        return tr("it covers none of the calls")
    if len(watch.log.runs) == len(watch.log) and any(each.count > 1 for each in verdict.clause):
        return tr("it needs a row for each unit sent")
    if np.isnan(minutes_of(watch.log.runs, verdict.measure)).all():
        return tr("it needs the column {names}", names=lacking_columns(watch.log, verdict.measure))
    if not watch.crews and any(each.people for each in verdict.clause):
        return tr('it needs "crew" in a fleet table')
    return tr("too few calls got what it asks for")


def _force(row: Requirement) -> str:
    if row.people:
        return tr("{count:,} people", count=row.count)
    return tr("{count:,} vehicles", count=row.count) if row.count > 1 else tr("First unit")


def _taken(asked: Names, known: Labels) -> str:
    return listing([name for name in known.names if is_named(name, asked)], _ALL_NAMES) or tr(
        "none"
    )
