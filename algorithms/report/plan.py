"""The plan's report: its recommendation in plain sentences, and the evidence."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import CrewPlan, Objective, Risk, VehiclePlan
from ...core.messages import listing, tr
from ...core.progress import Progress, steps
from ..read.incidents import Incidents
from ..read.period import describe
from ..read.region import Districts
from ..read.table import Table
from ..steps.fleet import MAX_FIELD, MAX_MOVES, MIN_FIELD, OBJECTIVE
from . import charts
from .map import MOST_NAMED, map_chart
from .page import amount, render, unit_of

FIRM, TOSS_UP = 0.9, 0.6

_MOST_CHARTED = 30
_BUDGET_ROWS = 7


@dataclass(frozen=True)
class PlanFacts:
    stations: Table
    districts: Districts
    points: np.ndarray | None
    incidents: Incidents
    risk: Risk
    fleet: VehiclePlan
    staff: CrewPlan | None

    @property
    def unit(self) -> str:
        yearly = self.incidents.period.years is not None
        return unit_of(self.incidents, tr("a year") if yearly else tr("over the whole period"))

    @property
    def same(self) -> np.ndarray:
        stability = self.fleet.stability
        return np.ones(len(self.fleet.load)) if stability is None else stability.same


def plan_page(facts: PlanFacts, progress: Progress) -> str:
    fleet, staff, risk, names = facts.fleet, facts.staff, facts.risk, facts.stations.unique_names
    worst = np.argsort(-fleet.load, kind="stable")[:_MOST_CHARTED]
    width = charts.WIDTH / (2 if staff else 1)
    drawers = {
        "map": lambda: map_chart(
            facts.districts.partition.catchments,
            facts.points,
            names,
            risk.risk,
            fleet.vehicles,
            facts.unit,
        ),
        "loads": lambda: charts.load_chart(
            [facts.stations.in_prose(row) for row in worst],
            fleet.load[worst],
            (np.array([risk.low, risk.high]) / fleet.vehicles)[:, worst],
            None if fleet.current_load is None else fleet.current_load[worst],
            facts.unit,
        ),
        "vehicles": lambda: charts.budget_chart(
            fleet.curve, fleet.vehicles.sum(), fleet.load.max(), tr("Vehicles"), width
        ),
        "staff": lambda: staff
        and charts.budget_chart(
            staff.curve, staff.staff.sum() + staff.surplus, staff.load.max(), tr("Staff"), width
        ),
        "bandwidth": lambda: risk.fit.search and charts.bandwidth_chart(risk.fit.search),
    }
    return render(
        "plan.html",
        facts.stations.run,
        facts.incidents,
        recommendation=[
            sentence
            for say in (_the_plan, _against_today, _the_crews, _how_sure, _the_next_vehicle)
            if (sentence := say(facts))
        ],
        charts={name: drawers[name]() for name, _ in steps(list(drawers), progress)},
        names=names,
        rows=np.argsort(-risk.risk, kind="stable").tolist(),
        charted=len(worst),
        risk=risk,
        fleet=fleet,
        staff=staff,
        unit=facts.unit,
        period=describe(facts.incidents.period),
        budgets=_budgets(fleet),
        dots=len(names) > MOST_NAMED,
        firm=FIRM,
        toss_up=TOSS_UP,
    )


def _the_plan(facts: PlanFacts) -> str:
    fleet, run = facts.fleet, facts.stations.run
    if run.choice(OBJECTIVE) == Objective.ALL_BUSY:
        claim = tr("No other allocation leaves fewer incidents without a free vehicle")
    else:
        claim = tr("No other allocation makes that figure lower")
    if any(run.given(name) for name in (MIN_FIELD, MAX_FIELD, MAX_MOVES)):
        claim = tr("{claim} within the limits set", claim=claim)
    text = tr(
        "Share the {fleet:,} vehicles over the {stations:,} stations as the map and the table "
        "show. The busiest vehicle, at {name}, can then expect about {load} {unit}; the average "
        "is {mean}. {claim}.",
        fleet=fleet.vehicles.sum(),
        stations=len(fleet.vehicles),
        name=facts.stations.in_prose(fleet.load.argmax()),
        load=amount(fleet.load.max()),
        unit=facts.unit,
        mean=amount(facts.risk.risk.sum() / fleet.vehicles.sum()),
        claim=claim,
    )
    if fleet.p_busy is None:
        return text
    share = np.average(fleet.p_busy, weights=facts.risk.risk)
    busy = tr(
        "About {share}% of incidents find all of their station's vehicles busy.",
        share=amount(100 * share),
    )
    return f"{text} {busy}"


def _against_today(facts: PlanFacts) -> str:
    fleet = facts.fleet
    if fleet.current_load is None or fleet.moves is None:
        return ""
    if not fleet.moves:
        return tr("The plan leaves every vehicle where it is today.")
    moved = sum(m.number for m in fleet.moves if None not in (m.origin, m.target))
    growth = sum(m.number * ((m.origin is None) - (m.target is None)) for m in fleet.moves)
    changes = [tr("moves {vehicles}", vehicles=_vehicles(moved))] if moved else []
    if growth > 0:
        changes.append(tr("adds {vehicles}", vehicles=_vehicles(growth)))
    if growth < 0:
        changes.append(tr("withdraws {vehicles}", vehicles=_vehicles(-growth)))
    name, before = facts.stations.in_prose(fleet.current_load.argmax()), fleet.current_load.max()
    action = tr(" and ").join(changes)
    if np.isinf(before):
        return tr(
            "Today {name} has risk but no vehicle. The plan {action}.", name=name, action=action
        )
    change = fleet.load.max() / before - 1
    if abs(change) < 0.005:
        effect = tr("the busiest one's load stays about the same")
    elif change < 0:
        effect = tr("the busiest one's load falls by {share:.0%}", share=-change)
    else:
        effect = tr("the busiest one's load rises by {share:.0%}", share=change)
    return tr(
        "Today the busiest vehicle, at {name}, can expect {load}. The plan {action}, and {effect}.",
        name=name,
        load=amount(before),
        action=action,
        effect=effect,
    )


def _the_crews(facts: PlanFacts) -> str:
    staff, fleet = facts.staff, facts.fleet.vehicles.sum()
    if staff is None:
        return ""
    people = tr("{count:,} staff", count=staff.staff.sum() + staff.surplus)
    if staff.volunteers.any():
        people = tr("{staff} and {count:,} volunteers", staff=people, count=staff.volunteers.sum())
    if staff.crewed.sum() == fleet:
        return tr(
            "The {people} fill every seat, with {count:,} staff left over.",
            people=people,
            count=staff.surplus,
        )
    remedy = tr("Crewing them all takes {needed:,} staff.", needed=staff.curve.budget[-1])
    if len(staff.roles) > 1:
        remedy = tr('More crews first take more people as "{role}".', role=staff.limiting_role)
    return tr(
        "The {people} give a full crew to {crewed:,} of the {fleet:,} vehicles. Counting only "
        "those, the busiest is at {name}, with {load}. {remedy}",
        people=people,
        crewed=staff.crewed.sum(),
        fleet=fleet,
        name=facts.stations.in_prose(staff.load.argmax()),
        load=amount(staff.load.max()),
        remedy=remedy,
    )


def _how_sure(facts: PlanFacts) -> str:
    same = facts.same
    text = tr(
        "The number of vehicles is firm at {firm:,} of the {stations:,} stations: chance in the "
        "incidents would rarely change it.",
        firm=np.sum(same >= FIRM),
        stations=len(same),
    )
    doubtful = [
        facts.stations.in_prose(row)
        for row in np.argsort(same, kind="stable")
        if same[row] < TOSS_UP
    ]
    if not doubtful:
        return text
    advice = tr(
        "It is a toss-up, where local knowledge may decide, at {names}.", names=listing(doubtful, 5)
    )
    return f"{text} {advice}"


def _the_next_vehicle(facts: PlanFacts) -> str:
    curve, fleet = facts.fleet.curve, facts.fleet.vehicles.sum()
    now = curve.max_load[curve.budget == fleet][0]
    better = np.flatnonzero(curve.max_load < now * (1 - 1e-9))
    if not len(better) or not np.isclose(now, facts.fleet.load.max()):
        return ""
    return tr(
        "Adding {vehicles} would lower the busiest one's load from {now} to {then}.",
        vehicles=_vehicles(curve.budget[better[0]] - fleet),
        now=amount(now),
        then=amount(curve.max_load[better[0]]),
    )


def _vehicles(count: int) -> str:
    return tr("one vehicle") if count == 1 else tr("{count:,} vehicles", count=count)


def _budgets(fleet: VehiclePlan) -> list[tuple[int, float]]:
    """Return a few fleet sizes around the plan's, with the highest load at each."""
    curve = fleet.curve
    here = int(np.searchsorted(curve.budget, fleet.vehicles.sum()))
    spread = np.linspace(0, len(curve.budget) - 1, _BUDGET_ROWS).round()
    places = np.unique(np.clip([*spread, here, here + 1], 0, len(curve.budget) - 1)).astype(int)
    return list(zip(curve.budget[places].tolist(), curve.max_load[places].tolist()))
