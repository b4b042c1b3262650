"""Sharing out a fleet (van Lieshout, section 4), within each station's limits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..checks import MOST_VEHICLES, as_counts, as_risk, as_total
from ..errors import InputError
from ..estimation.uncertainty import TAILS
from ..messages import listing, station_names, tr
from ..progress import Progress, silent, steps
from .erlang import MINUTES_PER_YEAR, chance_all_busy
from .feasibility import check_bounds, check_moves
from .greedy import greedy
from .moves import Move, fewest_moves, list_moves
from .order import BudgetCurve, Order, load_of, units_before


class Objective(IntEnum):
    """What a vehicle plan minimises."""

    MAX_LOAD = 0
    ALL_BUSY = 1


@dataclass(frozen=True)
class Stability:
    """Per station: its vehicles' 90% range over resamples, and how often they equal the plan's."""

    low: np.ndarray
    high: np.ndarray
    same: np.ndarray


@dataclass(frozen=True)
class VehiclePlan:
    """Vehicles and risk per vehicle at each station. A part is None without the input it needs."""

    vehicles: np.ndarray
    load: np.ndarray
    order: Order
    curve: BudgetCurve
    """For fleets past the one given, within the stations' limits but with moves free."""
    current: np.ndarray | None
    current_load: np.ndarray | None
    moves: tuple[Move, ...] | None
    p_busy: np.ndarray | None
    stability: Stability | None
    warnings: tuple[str, ...]


def allocate_vehicles(
    risk: ArrayLike,
    fleet: int,
    *,
    minimum: ArrayLike | None = None,
    maximum: ArrayLike | None = None,
    current: ArrayLike | None = None,
    max_moves: int | None = None,
    objective: Objective = Objective.MAX_LOAD,
    busy_minutes: float | None = None,
    resampled: np.ndarray | None = None,
    names: Sequence[str] | None = None,
    progress: Progress = silent,
) -> VehiclePlan:
    """Share out `fleet` vehicles so that the highest risk per vehicle is as low as possible.

    Every station gets its `minimum` (1 where NaN); each further vehicle goes where it helps most,
    up to `maximum`. Of equally good plans, the one in which fewest of the `current` vehicles leave
    their station wins, and at most `max_moves` do. With `busy_minutes`, risk is incidents per year.
    """
    risk = as_risk(risk, names)
    names = station_names(names, len(risk))
    fleet = as_total(fleet, tr('"Vehicles"'), MOST_VEHICLES)
    asked = as_counts(minimum, tr("The minimum number of vehicles"), names, 1)
    lower = np.maximum(asked, 1)
    upper = as_counts(maximum, tr("The maximum number of vehicles"), names, MOST_VEHICLES)
    today = None if current is None else as_counts(current, tr("Vehicles today"), names)
    problem = _Problem(risk, fleet, lower, upper, today, max_moves, objective, busy_minutes)
    check_bounds(fleet, lower, upper, names)
    if max_moves is not None:
        check_moves(fleet, lower, upper, today, max_moves, names)
    _check_busy_time(problem)

    vehicles = problem.solve()
    return VehiclePlan(
        vehicles=vehicles,
        load=load_of(risk, vehicles),
        order=problem.order(fleet, vehicles),
        curve=problem.curve(),
        current=today,
        current_load=None if today is None else load_of(risk, today),
        moves=None if today is None else list_moves(problem.gain, today, vehicles),
        p_busy=None if busy_minutes is None else problem.p_busy(np.arange(len(risk)), vehicles),
        stability=None if resampled is None else _stability(problem, vehicles, resampled, progress),
        warnings=_warnings(problem, asked, vehicles, names),
    )


@dataclass(frozen=True)
class _Problem:
    risk: np.ndarray
    fleet: int
    lower: np.ndarray
    upper: np.ndarray
    current: np.ndarray | None
    max_moves: int | None
    objective: Objective
    busy_minutes: float | None

    def p_busy(self, rows: np.ndarray, vehicles: np.ndarray) -> np.ndarray:
        busy = self.risk[rows] * (self.busy_minutes or 0) / MINUTES_PER_YEAR
        return chance_all_busy(vehicles, busy)

    def gain(self, rows: np.ndarray, vehicles: np.ndarray) -> np.ndarray:
        """Return how much each station deserves one more vehicle."""
        if self.objective == Objective.MAX_LOAD:
            return load_of(self.risk[rows], vehicles)
        return self.risk[rows] * (self.p_busy(rows, vehicles) - self.p_busy(rows, vehicles + 1))

    def score(self, vehicles: np.ndarray) -> float:
        if self.objective == Objective.MAX_LOAD:
            return (self.risk / vehicles).max()
        return (self.risk * self.p_busy(np.arange(len(vehicles)), vehicles)).sum()

    def solve(self) -> np.ndarray:
        best = greedy(self.gain, self.fleet, self.lower, self.upper).counts
        if self.current is None:
            return best
        start = np.clip(self.current, self.lower, self.upper)
        evicted = np.maximum(self.current - self.upper, 0).sum()
        most = start.sum() if self.max_moves is None else self.max_moves - evicted
        return fewest_moves(self.gain, self.score, start, best, most)

    def order(self, fleet: int, upper: np.ndarray) -> Order:
        allocation = greedy(self.gain, fleet, self.lower, upper)
        station = allocation.order
        before = units_before(station, self.lower)
        final = (self.risk / allocation.counts).max()
        return Order.of(station, before + 1, self.risk[station] / before, final)

    def curve(self) -> BudgetCurve:
        largest = min(self.upper.sum(), max(self.fleet * 3 // 2, self.fleet + 10))
        loads = np.append((self.risk / self.lower).max(), self.order(largest, self.upper).max_load)
        return BudgetCurve(np.arange(self.lower.sum(), largest + 1), loads)


def _stability(
    problem: _Problem, planned: np.ndarray, resampled: np.ndarray, progress: Progress
) -> Stability:
    rows = steps(list(resampled), progress)
    plans = np.sort([replace(problem, risk=risk).solve() for risk, _ in rows], axis=0)
    low, high = (plans[round(tail * (len(plans) - 1))] for tail in TAILS)
    same = (plans == planned).mean(axis=0)
    return Stability(np.minimum(low, planned), np.maximum(high, planned), same)


def _check_busy_time(problem: _Problem) -> None:
    minutes = problem.busy_minutes
    if minutes is None and problem.objective == Objective.MAX_LOAD:
        return
    if minutes is None or not 0 < minutes < np.inf:
        raise InputError(
            tr(
                "To work out how often all vehicles are busy, enter a number above 0 for "
                '"Minutes that an incident keeps a vehicle busy".'
            )
        )


def _warnings(
    problem: _Problem, asked: np.ndarray, vehicles: np.ndarray, names: Sequence[str]
) -> tuple[str, ...]:
    warnings = []
    if (asked < 1).any():
        raised = listing([names[row] for row in np.flatnonzero(asked < 1)])
        warnings.append(
            tr(
                "Every station keeps a vehicle, so a minimum of 0 counts as 1: {names}.",
                names=raised,
            )
        )
    worst = int(np.argmax(problem.risk / vehicles))
    if problem.risk[worst] > 0 and vehicles[worst] == problem.upper[worst]:
        warnings.append(
            tr(
                "The highest load is at {name}, which is at its maximum of {most} vehicle(s). "
                "Only more room there can lower it.",
                name=names[worst],
                most=vehicles[worst],
            )
        )
    return tuple(warnings)
