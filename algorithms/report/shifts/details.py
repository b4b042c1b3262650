"""Each shift's figures and map, the next crews, and every station."""

from __future__ import annotations

import numpy as np

from ....core.messages import tr, written
from ...steps.shifts.facts import ShiftFacts, as_load
from ...steps.shifts.times import ShiftTimes
from ...write.styles import scales
from ...write.styles.fates import Fate
from ..drawings.map import Shading, area_map, inner_points
from ..drawings.marks import Stations
from ..markup import Content, Markup
from ..parts import TableColumn, amount, count, note, section, signed, table

_NEXT_CREWS, _MOST_COLUMNS = 5, 6


def details(facts: ShiftFacts, times: ShiftTimes | None) -> Content:
    maps = [
        section(tr("Shift {shift}", shift=name), shift_map(facts, shift))
        for shift, name in enumerate(facts.shifts.names)
        if shift != facts.busiest_shift  # which is on the first sheet
    ]
    return [_shifts(facts, times), _next_crews(facts), maps, _stations(facts)]


def shift_map(facts: ShiftFacts, shift: int) -> Markup:
    """Shade a shift's loads in classes that all shifts share, and mark how its crews differ."""
    catchments, rows, plan = facts.study.districts.partition.catchments, facts.serving, facts.plan
    points = inner_points(catchments) if facts.study.points is None else facts.study.points
    title = f"{facts.load_title}, {facts.shifts.names[shift]}"
    shading = Shading(plan.load[rows, shift], title, lambda _: scales.amounts(plan.load[rows]))
    names = [facts.stations.unique_names[row] for row in rows]
    steady = facts.steady[rows, shift] if facts.differs else None
    labels = {
        Fate.GAINS: tr("more crews than if fixed"),
        Fate.LOSES: tr("fewer crews than if fixed"),
    }
    marks = Stations(points, names, plan.crewed[rows, shift], steady, labels=labels)
    return area_map(catchments, shading, marks)


def _shifts(facts: ShiftFacts, times: ShiftTimes | None) -> Markup:
    plan, payroll, later = facts.plan, facts.payroll, None
    if times is not None:
        seconds = [signed(60 * each, 1) or "0" for each in times.by_shift.change]
        later = TableColumn(tr("Change in mean time (s)"), seconds)
    return section(
        tr("The shifts"),
        table(
            TableColumn(tr("Shift"), facts.shifts.names),
            TableColumn(tr("Risk per year"), [*map(amount, facts.risk.sum(axis=0))]),
            TableColumn(tr("Crews"), [*map(count, plan.crewed.sum(axis=0))], "key"),
            TableColumn(tr("Fixed crews"), [*map(count, facts.steady.sum(axis=0))]),
            TableColumn(tr("Staff"), [written(each, ",.1f") for each in plan.staff.sum(axis=0)]),
            TableColumn(tr("Highest load"), [*map(as_load, plan.load.max(axis=0))]),
            TableColumn(tr("With fixed crews"), [*map(as_load, facts.steady_load.max(axis=0))]),
            later,
        ),
        note(
            tr(
                "One person gives {hours:,.1f} hours on duty a week, so a crew of {size} around "
                "the clock takes {people:,.1f} staff. Of the {staff:,}, {surplus:,.1f} are left.",
                hours=payroll.weekly_hours * (1 - payroll.absence),
                size=payroll.crew_size,
                people=payroll.people_per_crew(facts.shifts.hours).sum(),
                staff=payroll.people,
                surplus=plan.surplus,
            )
        ),
    )


def _next_crews(facts: ShiftFacts) -> Markup | None:
    if not (crews := facts.plan.next_crews[:_NEXT_CREWS]):
        return None
    names = facts.stations.unique_names
    return section(
        tr("What more staff would buy"),
        table(
            TableColumn(tr("More staff, in all"), [count(each.people) for each in crews], "key"),
            TableColumn(tr("A crew at"), [names[each.station] for each in crews], "name"),
            TableColumn(tr("Shift"), [facts.shifts.names[each.shift] for each in crews]),
            TableColumn(tr("Highest load after"), [as_load(each.max_load) for each in crews]),
        ),
    )


def _stations(facts: ShiftFacts) -> Markup:
    plan, shifts = facts.plan, range(len(facts.shifts))
    rows = np.argsort(-plan.load.max(axis=1), kind="stable")
    rows = rows[facts.vehicles[rows] > 0]
    columns = [
        TableColumn(
            facts.shifts.names[shift],
            [
                f"{count(plan.crewed[row, shift])} ({as_load(plan.load[row, shift])})"
                for row in rows
            ],
        )
        for shift in shifts
    ]
    names = TableColumn(tr("Station"), [facts.stations.unique_names[row] for row in rows], "name")
    vehicles = TableColumn(tr("Vehicles"), [*map(count, facts.vehicles[rows])])
    steady = TableColumn(tr("Fixed crews"), [*map(count, facts.steady[rows, 0])])
    return section(
        tr("Crews at each station"),
        note(tr("The busiest stations come first. The load of each crew is in brackets.")),
        [
            table(names, vehicles, steady, *columns[first : first + _MOST_COLUMNS])
            for first in shifts[::_MOST_COLUMNS]
        ],
        whole=False,
    )
