"""The rows of the first sheet's table: each figure, each standard, and who loses most."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.comparison.options import ENOUGH_RECORDS
from ....core.figures.breakdowns import STANDARD
from ....core.figures.standards import Requirement, Standard
from ....core.log.measures import ROUNDING, measure_label
from ....core.messages import tr
from ..markup import Content, Markup, joined, tag
from ..wording import clock, on_time_label, percent, shift
from .columns import (
    Row,
    change_of,
    figure,
    figure_cell,
    figures_named,
    is_today,
    late_cell,
    time_change,
)
from .sentences.findings import NOTICEABLE_SECONDS, Findings, noticeably
from .sentences.options import option_in_words
from .sentences.places import place_in_words

SHORT = 90
"""The most letters of an option in words that fit a cell, or open a headline."""


def overview_rows(today: Findings, options: Sequence[Findings], standards: list[Row]) -> list[Row]:
    vehicles = today.now.vehicles
    fleet = tr(
        "{vehicles:,} vehicle(s) at {stations:,} station(s).",
        vehicles=vehicles.sum(),
        stations=np.count_nonzero(vehicles),
    )

    def overall(name: str, each: Findings) -> Content:
        return figure_cell(each, each.result.figures[0], name)

    def late(each: Findings) -> Content:
        return late_cell(each, each.result.figures[0], 0, each.result.calls_per_year)

    target = tr("On time: {target}", target=on_time_label(today.inputs.targets))
    late_label = joined(tr("Late calls a year"), tag("small", target))
    return [
        Row(tr("What it is"), lambda each: fleet if is_today(each) else _in_a_cell(each)),
        Row(tr("Mean time"), partial(overall, "mean")),
        Row(tr("Nine calls in ten within"), partial(overall, "p90")),
        *type_rows(options),
        *standards,
        Row(late_label, late),
        Row(tr("Zone that loses most"), _zone_that_loses),
        Row(tr("Neighbourhood that loses most"), _neighbourhood_that_loses),
    ]


def long_descriptions(options: Sequence[Findings]) -> list[Markup]:
    """Say the options that are too long for their cells."""
    return [described(each) for each in options if _in_a_cell(each) != _words(each)]


def described(findings: Findings) -> Markup:
    return tag("p", tag("b", findings.title, ":"), " ", _words(findings), class_="note")


def _words(findings: Findings) -> str:
    return option_in_words(findings.inputs, findings.result.option)


def _in_a_cell(findings: Findings) -> str:
    return _words(findings) if len(_words(findings)) <= SHORT else tr("See below.")


def standard_rows(today: Findings) -> list[Row]:
    """Return a row for each clause that can be timed. Several forces on one clock share a row."""
    rows = []
    for standard in today.inputs.standards:
        for measure in standard.measures:
            figures = figures_named(today.result, STANDARD, measure, standard.name)
            if figures is None or not figures.summary.count[0]:
                continue
            timed, clauses = standard.on(measure), standard.clauses
            own = [each for each in clauses if each[0].measure == measure]
            if any(len(each) != len(timed) for each in own):
                rows.append(Row(_label(standard, measure, ""), partial(_joint, standard, measure)))
                continue
            for clause in own:
                label = _label(standard, measure, _asked(today, clause))
                rows.append(Row(label, partial(_judged, standard, clause)))
    return rows


def untimed_standards(today: Findings) -> list[str]:
    timed = {
        x.items[0] for x in today.result.figures if x.breakdown == STANDARD and x.summary.count[0]
    }
    return [each.title for each in today.inputs.standards if each.name not in timed]


def _label(standard: Standard, measure: str, asked: str) -> Content:
    clock_name = measure_label(measure) if len(standard.measures) > 1 else ""
    return joined(standard.title, tag("small", ": ".join(filter(None, (clock_name, asked)))))


def _asked(today: Findings, clause: Sequence[Requirement]) -> str:
    share, limit = clause[0].share, _limit(today, clause)
    if share is None:
        return tr("a mean of {time}", time=clock(limit))
    if np.isnan(limit):
        return tr("{share:.0%} on time", share=share)
    return tr("{share:.0%} within {time}", share=share, time=clock(limit))


def _limit(today: Findings, clause: Sequence[Requirement]) -> float:
    targets = today.inputs.targets
    limits = np.hstack([targets if each.minutes is None else each.minutes for each in clause])
    return np.nan if np.ptp(limits) else limits[0]


def _joint(standard: Standard, measure: str, findings: Findings) -> Content:
    figures = figures_named(findings.result, STANDARD, measure, standard.name)
    return figure_cell(findings, figures, "on_time") if figures else None


def _judged(standard: Standard, clause: Sequence[Requirement], findings: Findings) -> Content:
    """Give the figure, and whether it meets the clause wherever in its range the change lies."""
    share, measure = clause[0].share, clause[0].measure
    figures = figures_named(findings.result, STANDARD, measure, standard.name)
    if figures is None or not figures.summary.count[0]:
        return figure("–", tag("span", tr("Missed"), class_="warning"))
    name = "mean" if share is None else "on_time"
    value, interval = getattr(figures.summary, name)[0], getattr(figures.changes, name)
    ends = value + np.nan_to_num(np.hstack([interval.low, interval.high]) - interval.change)
    values = np.append(value, ends)
    margins = _limit(findings, clause) - values if share is None else values - share
    met = margins > -ROUNDING
    verdict = tr("Met") if met[0] else tr("Missed")
    if met.any() != met.all():
        verdict = tr("{result} (within chance)", result=verdict)
    # On a few calls, passing or failing is luck.
    is_judged = figures.summary.count[0] >= ENOUGH_RECORDS and not np.isnan(margins[0])
    shown = clock(value) if share is None else percent(value)
    mark = tag("span", verdict, class_=None if met[0] else "warning") if is_judged else None
    change = None if is_today(findings) else tag("small", change_of(figures, name, 0))
    return joined(tag("b", shown), " ", mark, change)


def type_rows(options: Sequence[Findings], zone: int | None = None) -> list[Row]:
    """Return a row for each type that the options touch, of all calls or of a zone's."""

    def cell(kind: str, findings: Findings) -> Content:
        if is_today(findings):
            return None
        if kind not in findings.result.type_changes:
            return tr("no change")
        overall, by_zone = findings.result.type_changes[kind]
        if zone is not None:
            return time_change(by_zone[zone]) or "–"
        losing = [
            f"{findings.inputs.zones.in_prose(row)}: {time_change(by_zone[row])}"
            for row in noticeably(by_zone)[:1]
        ]
        return joined(time_change(overall), [tag("small", each) for each in losing])

    kinds = dict.fromkeys(kind for each in options for kind in each.type_changes)
    return [Row(tr("First {type}, on average", type=x), partial(cell, x)) for x in kinds]


def _zone_that_loses(findings: Findings) -> Content:
    if is_today(findings):
        return None
    if not len(zones := findings.changed(1)):
        return tr("none")
    change = change_of(findings.result.figures[1], "mean", zones[0])
    name = findings.inputs.zones.in_prose(zones[0])
    return figure(f"{name} {shift(findings.zone_change[zones[0]])}", change)


def _neighbourhood_that_loses(findings: Findings) -> Content:
    worst = findings.result.worst
    if is_today(findings):
        return None
    if 60 * worst.minutes < NOTICEABLE_SECONDS:
        return tr("none")
    place = place_in_words(findings.inputs, findings.result, worst)
    return joined(place, tag("small", time_change(worst.minutes)))
