"""The rows of the first sheet's table: each figure, each standard, and who loses most."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.comparison.options import ENOUGH_RECORDS
from ....core.log.breakdowns import STANDARD, TYPE
from ....core.log.measures import ROUNDING, TOTAL, measure_label
from ....core.log.standards import Requirement, Standard
from ....core.messages import tr
from ..markup import Content, joined, tag
from ..wording import clock, duration, on_time_label, percent
from .columns import (
    Row,
    change_of,
    figure,
    figure_cell,
    figures_named,
    is_today,
    late_cell,
    time_range,
    what_row,
)
from .findings import NOTICEABLE_SECONDS, Findings
from .places import place_in_words

_MOST_TYPES = 2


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

    late_label = tr("Late calls a year: not {target}", target=on_time_label(today.inputs.targets))
    return [
        what_row(fleet),
        Row(tr("Mean time"), partial(overall, "mean")),
        Row(tr("Nine calls in ten within"), partial(overall, "p90")),
        *_type_rows(today, options),
        *standards,
        Row(late_label, late),
        Row(tr("Zone that loses most"), _zone_that_loses),
        Row(tr("Neighbourhood that loses most"), _neighbourhood_that_loses),
    ]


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
    return figures and figure_cell(findings, figures, "on_time")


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


def _type_rows(today: Findings, options: Sequence[Findings]) -> list[Row]:
    """A ladder is seldom first, so its move shows only in the time of the first of its type."""
    fleet = today.inputs.fleet
    changed = {
        vehicle.type
        for each in options
        for vehicle in set(each.result.option.fleet.vehicles) ^ set(fleet.vehicles)
    }

    def cell(kind: str, each: Findings) -> Content:
        figures = figures_named(each.result, TYPE, TOTAL, kind)
        return figures and figure_cell(each, figures, "mean", list(figures.items).index(kind))

    def largest(kind: str) -> float:
        found = [figures_named(each.result, TYPE, TOTAL, kind) for each in options]
        changes = [
            x.changes.mean.change[list(x.items).index(kind)] for x in found if x and x.changes
        ]
        return np.fmax.reduce(np.abs(changes), initial=0)

    kinds = sorted(changed, key=lambda kind: (-largest(kind), kind)) if len(fleet.types) > 1 else []
    return [
        Row(tr("First {type}, mean time", type=kind), partial(cell, kind))
        for kind in kinds[: max(_MOST_TYPES, len(options))]
    ]


def _zone_that_loses(findings: Findings) -> Content:
    if is_today(findings):
        return None
    if not len(zones := findings.changed(1)):
        return tr("none")
    change = time_range(findings.result.by_zone.mean, zones[0])
    return figure(findings.inputs.zones.in_prose(zones[0]), change)


def _neighbourhood_that_loses(findings: Findings) -> Content:
    worst = findings.result.worst
    if is_today(findings):
        return None
    if 60 * worst.minutes < NOTICEABLE_SECONDS:
        return tr("none")
    later = tr("{amount} later", amount=duration(worst.minutes))
    return joined(place_in_words(findings.inputs, findings.result, worst), tag("small", later))
