"""Sharing out people over the vehicles (van Lieshout, section 5), a whole crew at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..checks import MOST_VEHICLES, as_counts, as_risk, as_total, refuse_rows
from ..errors import InputError
from ..messages import station_names, tr
from .greedy import comparable, grant_in_turn, greedy
from .order import BudgetCurve, Order, load_of, units_before
from .workforce import Role, Workforce


@dataclass(frozen=True)
class CrewPlan:
    """People, full crews and risk per crewed vehicle at each station."""

    roles: tuple[Role, ...]
    staff_by_role: np.ndarray
    """Professionals on the payroll, as [station, role]."""
    on_duty_by_role: np.ndarray
    """Professionals on duty at one time, as [station, role]."""
    volunteers: np.ndarray
    """Volunteers expected to turn out."""
    crewed: np.ndarray
    spare: np.ndarray
    load: np.ndarray
    surplus: int
    """People on the payroll for whom no seat is left."""
    limiting_role: str | None
    """The role that keeps the most burdened uncrewed vehicle from running."""
    order: Order
    """One step per professional on duty."""
    curve: BudgetCurve
    """Up to a crew for every vehicle, if people come with the qualifications needed."""

    @property
    def staff(self) -> np.ndarray:
        return self.staff_by_role.sum(axis=1)

    @property
    def on_duty(self) -> np.ndarray:
        return self.on_duty_by_role.sum(axis=1)


def allocate_crews(
    risk: ArrayLike,
    vehicles: ArrayLike,
    staff: int | None = None,
    crew_size: int = 6,
    *,
    roles: Sequence[Role] = (),
    volunteers: ArrayLike | None = None,
    turnout: float = 1.0,
    staffing_factor: float = 1.0,
    names: Sequence[str] | None = None,
) -> CrewPlan:
    """Share out `staff` so that the highest risk per crewed vehicle is as low as possible.

    Every station gets one crew; each further crew that can still be completed goes where the load
    is highest. Whoever is left takes the empty seats of the most burdened stations. `roles` replace
    `staff` and `crew_size`; `staffing_factor` is the people on the payroll per seat.
    """
    risk = as_risk(risk, names)
    names = station_names(names, len(risk))
    vehicles = as_counts(vehicles, tr("The number of vehicles"), names)
    as_total(vehicles.sum(), tr("The number of vehicles"), MOST_VEHICLES)
    refuse_rows((vehicles == 0) & (risk > 0), tr("A station with risk needs a vehicle."), names)
    if not roles:
        if staff is None:
            raise InputError(tr('Enter "Staff" (0 for volunteers alone), or fill in "Roles".'))
        roles = [Role(tr("Staff"), crew_size, staff)]
    listed = as_counts(volunteers, tr("The number of volunteers"), names, 0)
    workforce = Workforce(roles, listed, turnout, staffing_factor)

    rows, first = np.arange(len(risk)), np.minimum(vehicles, 1)
    minimum = workforce.needed(rows, first)
    workforce.check_covers(minimum, names)
    station, load, cost = _crew_queue(risk, first, vehicles, workforce)
    left = workforce.capacity - np.cumsum(minimum.sum(axis=0))
    granted, left, limit = grant_in_turn(cost, left)
    crewed = first + np.bincount(station[granted], minlength=len(risk))
    final = load_of(risk, crewed)

    in_crews = workforce.needed(rows, crewed)
    worst_first = np.argsort(-comparable(final), kind="stable")
    spares = _seat_spares(workforce.needed(rows, vehicles) - in_crews, left, worst_first)
    on_duty = in_crews + spares
    payroll = workforce.payroll(on_duty)

    sizes = np.append(cost[granted].sum(axis=1), spares[worst_first].sum(axis=1))
    step_station = np.repeat(np.append(station[granted], worst_first), sizes)
    step_load = np.repeat(np.append(load[granted], final[worst_first]), sizes)
    units = units_before(step_station, minimum.sum(axis=1)) + 1
    budgets = workforce.headcount(minimum.sum() + np.cumsum(np.append(0, cost.sum(axis=1))))
    all_crewed = load_of(risk, vehicles).max()
    return CrewPlan(
        roles=workforce.roles,
        staff_by_role=payroll,
        on_duty_by_role=on_duty,
        volunteers=workforce.volunteers,
        crewed=crewed,
        spare=on_duty.sum(axis=1) + workforce.volunteers - crewed * workforce.seats.sum(),
        load=final,
        surplus=int(workforce.people.sum() - payroll.sum()),
        limiting_role=None if limit is None else roles[limit].name,
        order=Order.of(step_station, units, step_load, final.max()),
        curve=_curve(budgets, np.maximum(np.append(load, 0), all_crewed)),
    )


def _crew_queue(
    risk: np.ndarray, first: np.ndarray, vehicles: np.ndarray, workforce: Workforce
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """List every further crew by urgency: its station, the load before it, its seats per role."""
    station = greedy(lambda rows, n: risk[rows] / n, vehicles.sum(), first, vehicles).order
    before = units_before(station, first)
    load = risk[station] / before
    cost = workforce.needed(station, before + 1) - workforce.needed(station, before)
    # Crews that volunteers fill run anyway. Otherwise ties go to the fullest incomplete crew.
    people = cost.sum(axis=1)
    turn = np.lexsort((people, -comparable(load), people > 0))
    return station[turn], load[turn], cost[turn]


def _seat_spares(empty: np.ndarray, left: np.ndarray, worst_first: np.ndarray) -> np.ndarray:
    """Fill the `empty` seats per station and role with whoever is left."""
    spares, left = np.zeros_like(empty), left.copy()
    for role in range(len(left)):
        filled = np.minimum(np.cumsum(empty[worst_first, role]), left[role:].min())
        spares[worst_first, role] = np.diff(filled, prepend=0)
        left[role:] -= filled[-1]
    return spares


def _curve(budgets: np.ndarray, loads: np.ndarray) -> BudgetCurve:
    last_at_budget = np.append(np.diff(budgets) > 0, True)
    return BudgetCurve(budgets[last_at_budget], loads[last_at_budget])
