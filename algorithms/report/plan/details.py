"""The evidence for the plan: the moves, each station's figures, and other budgets."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....core.allocation.order import BudgetCurve
from ....core.messages import tr, written
from ..drawings.charts import Axis, Series, bar_chart, line_chart
from ..drawings.shapes import WIDTH
from ..markup import Content, Markup, tag
from ..parts import TableColumn, amount, count, note, paragraph, section, signed, table
from .facts import FIRM, TOSS_UP, PlanFacts

_MOST_CHARTED = 20
_BUDGET_ROWS = 7


def details(facts: PlanFacts) -> Content:
    return [_moves(facts), _loads(facts), _allocation(facts), _budgets(facts)]


def _moves(facts: PlanFacts) -> Content:
    moves, today, names = facts.fleet.moves, facts.load_today, facts.stations.unique_names
    if not moves or today is None:
        return None

    def end(heading: str, rows: list[int | None], nowhere: str) -> list[TableColumn]:
        loads = ["" if r is None else f"{amount(today[r])} → {amount(facts.load[r])}" for r in rows]
        return [
            TableColumn(heading, [nowhere if r is None else names[r] for r in rows], "name"),
            TableColumn(tr("Load there"), loads),
        ]

    idle = facts.crewed_moves.no_crew_by_move if facts.crewed_moves else np.zeros(0)
    marks = [tag("span", count(each), class_="warning") if each else "" for each in idle]
    return section(
        tr("Changes from today"),
        note(
            tr("The most valuable move comes first. Loads are today's, and after all the moves."),
            _crewed_only(facts),
        ),
        table(
            TableColumn(tr("Vehicles"), [count(move.number) for move in moves], "key"),
            *end(tr("From"), [move.origin for move in moves], tr("(new)")),
            *end(tr("To"), [move.target for move in moves], tr("(withdrawn)")),
            TableColumn(tr("Without a crew"), marks) if idle.any() else None,
        ),
        whole=False,
    )


def _loads(facts: PlanFacts) -> Markup:
    load, today = facts.load, facts.load_today
    worst = np.argsort(-(load if today is None else np.maximum(load, today)), kind="stable")
    worst = worst[:_MOST_CHARTED]
    running = (facts.staff.crewed if facts.staff else facts.fleet.vehicles)[worst]
    return section(
        tr("Load per station"),
        note(
            tr("Load is a station's risk, the incidents to expect, divided by its vehicles."),
            _crewed_only(facts),
            tr("These are the {count} highest.", count=len(worst)) * (len(worst) < len(load)),
        ),
        bar_chart(
            [facts.stations.in_prose(row) for row in worst],
            load[worst],
            tr("Load per vehicle, in {unit}", unit=facts.unit),
            label=tr("This plan"),
            beside=None if today is None else (tr("Today"), today[worst]),
            ranges=(
                tr("90% interval"),
                facts.risk.low[worst] / running,
                facts.risk.high[worst] / running,
            ),
        ),
    )


def _crewed_only(facts: PlanFacts) -> str:
    return tr("Only vehicles with a crew count.") if facts.staff else ""


def _allocation(facts: PlanFacts) -> Markup:
    fleet, staff, risk = facts.fleet, facts.staff, facts.risk
    rows = np.argsort(-risk.risk, kind="stable")

    def column(
        heading: str, values: np.ndarray, write: Callable, kind: str = "number"
    ) -> TableColumn:
        return TableColumn(heading, [write(value) for value in values[rows]], kind)

    columns = [
        TableColumn(tr("Station"), [facts.stations.unique_names[row] for row in rows], "name"),
        column(tr("Risk"), risk.risk, amount),
        column(tr("Vehicles"), fleet.vehicles, count, "key"),
        None if fleet.current is None else column(tr("Change"), facts.change, signed),
        TableColumn(tr("How sure"), [_verdict(facts, row) for row in rows], "text"),
    ]
    if staff:
        columns += [
            column(tr("Staff"), staff.staff, count, "key"),
            column(tr("Volunteers"), staff.volunteers, count) if staff.volunteers.any() else None,
            column(tr("Full crews"), staff.crewed, count),
        ]
    columns.append(column(tr("Load"), facts.load, amount))
    if fleet.p_busy is not None:
        columns.append(column(tr("All busy"), fleet.p_busy, lambda each: written(each, ".2%")))
    return section(
        tr("Allocation"),
        note(
            tr(
                "Risk and load are in {unit}. The percentage says how often the number of vehicles "
                "stayed the same when the plan was made again, and the range what it was nine "
                "times in ten.",
                unit=facts.unit,
            ),
            _crewed_only(facts),
            tr("The chance that all are busy assumes a crew for every vehicle.")
            * bool(staff and fleet.p_busy is not None),
        ),
        table(*columns),
        whole=False,
    )


def _verdict(facts: PlanFacts, row: int) -> Content:
    stability = facts.stability
    same, low, high = stability.same[row], stability.low[row], stability.high[row]
    word: Content = tr("firm") if same >= FIRM else tr("likely")
    if same < TOSS_UP:
        word = tag("span", tr("toss-up"), class_="warning")
    # Rounded down, as 89.5% is not firm.
    figures = written(np.floor(100 * same + 1e-9) / 100, ".0%")
    if low < high:
        figures += ", " + tr("{low} to {high}", low=low, high=high)
    return [word, " ", tag("span", figures, class_="note")]


def _budgets(facts: PlanFacts) -> Markup:
    fleet, staff, size = facts.fleet, facts.staff, facts.fleet.vehicles.sum()
    width = WIDTH / (2 if staff else 1)
    charts = [_budget_chart(fleet.curve, size, fleet.load.max(), tr("Vehicles"), width)]
    if staff:
        people = staff.staff.sum() + staff.surplus
        charts.append(_budget_chart(staff.curve, people, staff.load.max(), tr("Staff"), width))
    curve = fleet.curve
    here = int(np.searchsorted(curve.budget, size))
    spread = np.linspace(0, len(curve.budget) - 1, _BUDGET_ROWS).round()
    places = np.unique(np.clip([*spread, here, here + 1], 0, len(curve.budget) - 1)).astype(int)
    return section(
        tr("What a larger or smaller budget buys"),
        paragraph(_next_vehicle(facts)),
        note(
            tr(
                "The line for vehicles gives the highest load that each fleet achieves, if any "
                "vehicle may move and each has a crew."
            ),
            tr("The line for staff is for this plan's vehicles, and people with the roles needed.")
            * bool(staff),
        ),
        tag("div", charts, class_="beside"),
        table(
            TableColumn(tr("Vehicles"), [tr("Highest load")], "text"),
            *[
                TableColumn(count(budget), [amount(load)], "key" if budget == size else "number")
                for budget, load in zip(curve.budget[places], curve.max_load[places])
            ],
        ),
    )


def _budget_chart(curve: BudgetCurve, budget: int, load: float, label: str, width: float) -> Markup:
    # Beyond the last step, more changes nothing.
    x = np.append(curve.budget, max(curve.budget[-1], budget) + 1)
    return line_chart(
        [Series("", x, np.append(curve.max_load, curve.max_load[-1]))],
        Axis(label, whole=True),
        Axis(tr("Highest load"), from_zero=True),
        marked=Series(tr("This plan"), [budget], [load]),
        stepped=True,
        width=width,
    )


def _next_vehicle(facts: PlanFacts) -> str:
    curve, fleet = facts.fleet.curve, facts.fleet.vehicles.sum()
    now = curve.max_load[curve.budget == fleet][0]
    better = np.flatnonzero(curve.max_load < now * (1 - 1e-9))
    if not len(better) or not np.isclose(now, facts.load.max()):
        return ""
    return tr(
        "With {count:,} more crewed vehicle(s), the highest load would fall from {now} to {then}.",
        count=curve.budget[better[0]] - fleet,
        now=amount(now),
        then=amount(curve.max_load[better[0]]),
    )
