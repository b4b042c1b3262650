"""Sharing out a payroll over stations and shifts, within a limit on working hours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..checks import MOST_VEHICLES, as_counts, as_risk, as_total, refuse_rows
from ..errors import InputError
from ..messages import station_names, tr
from .greedy import grant_in_turn, greedy
from .order import load_of, units_before
from .workforce import MOST_SEATS_PER_CREW, MOST_STAFF

_HOURS_PER_WEEK = 168
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Payroll:
    people: int
    crew_size: int = 6
    weekly_hours: float = 48
    """The most that one person works."""
    absence: float = 0.2
    """The share of those hours that is lost to leave, training and sickness."""

    def __post_init__(self) -> None:
        as_total(self.people, tr('"Staff"'), MOST_STAFF)
        if self.crew_size not in range(1, MOST_SEATS_PER_CREW + 1):
            raise InputError(tr('Enter a "Crew size" from 1 to {most}.', most=MOST_SEATS_PER_CREW))
        if not 1 <= self.weekly_hours <= _HOURS_PER_WEEK:
            raise InputError(
                tr(
                    '"Most hours a week" is {hours:g}. Enter 1 to 168, such as 48.',
                    hours=self.weekly_hours,
                )
            )
        if not 0 <= self.absence < 1:
            raise InputError(
                tr(
                    '"Share of hours lost" is {share:g}. Enter a share below 1, such as 0.2.',
                    share=self.absence,
                )
            )

    def people_per_crew(self, hours: np.ndarray) -> np.ndarray:
        """Return the people that keep one crew on duty for so many `hours` of every day."""
        return 7 * hours * self.crew_size / (self.weekly_hours * (1 - self.absence))


@dataclass(frozen=True)
class NextCrew:
    station: int
    shift: int
    people: int
    """Those to hire for it, beyond the surplus."""
    max_load: float
    """The highest load anywhere once it is there."""


@dataclass(frozen=True)
class ShiftPlan:
    """The arrays have a row per station and a column per shift."""

    crewed: np.ndarray
    load: np.ndarray
    staff: np.ndarray
    """The payroll that the crews take, not rounded."""
    surplus: float
    """The people who are left, too few for any further crew that has a vehicle."""
    next_crews: tuple[NextCrew, ...]
    """Every crew that still has a vehicle to go to, the most burdened first."""


def allocate_shifts(
    rate: ArrayLike,
    hours: ArrayLike,
    vehicles: ArrayLike,
    payroll: Payroll,
    names: Sequence[str] | None = None,
) -> ShiftPlan:
    """Crew the vehicles in each shift so that the highest `rate` per crew is as low as possible.

    `rate` is the incidents per unit of time, by station and shift; the shifts last `hours`. Each
    next crew goes to the highest load. The first that does not fit settles the maximum, whatever
    it costs, since no plan lowers that load without it. Later ones are granted if they fit.
    """
    rate, hours = np.asarray(rate, float), np.asarray(hours, float)
    busiest = as_risk(rate.max(axis=1), names)
    names = station_names(names, len(rate))
    vehicles = as_counts(vehicles, tr("The number of vehicles"), names)
    as_total(vehicles.sum(), tr("The number of vehicles"), MOST_VEHICLES // len(hours))
    refuse_rows((vehicles == 0) & (busiest > 0), tr("A station with risk needs a vehicle."), names)

    rates, most = rate.ravel(), np.repeat(vehicles, len(hours))
    cost, first = np.tile(payroll.people_per_crew(hours), len(rate)), np.minimum(most, 1)
    _check_covers(payroll, first @ cost, np.count_nonzero(vehicles))
    queue = greedy(lambda cells, n: rates[cells] / n, most.sum(), first, most).order
    budget = payroll.people * (1 + _ROUNDING) - first @ cost
    granted = grant_in_turn(cost[queue, None], np.array([budget]))[0]
    crewed = first + np.bincount(queue[granted], minlength=len(rates))
    surplus = max(round(float(payroll.people - crewed @ cost), 6), 0.0)

    waiting = queue[~granted]
    before = np.append(rates[waiting] / units_before(waiting, crewed), 0)
    after = np.maximum(before[1:], load_of(rates, most).max())
    hired = np.ceil(np.cumsum(cost[waiting]) - surplus - 1e-6).astype(int)
    next_crews = zip(*(each.tolist() for each in (*np.divmod(waiting, len(hours)), hired, after)))
    return ShiftPlan(
        crewed.reshape(rate.shape),
        load_of(rates, crewed).reshape(rate.shape),
        (crewed * cost).reshape(rate.shape),
        surplus,
        tuple(NextCrew(*each) for each in next_crews),
    )


def around_the_clock(rate: np.ndarray, vehicles: ArrayLike, payroll: Payroll) -> np.ndarray:
    """Return the best crews per station if they may not differ by shift, in a single column."""
    return allocate_shifts(rate.max(axis=1, keepdims=True), [24], vehicles, payroll).crewed


def _check_covers(payroll: Payroll, needed: float, stations: int) -> None:
    if needed > payroll.people * (1 + _ROUNDING):
        raise InputError(
            tr(
                "{have:,} staff cannot keep one crew of {size} on duty at all {count:,} "
                "station(s): at {hours:,g} hours a week, with {absence:.0%} of them lost, that "
                'takes {need:,}. Raise "Staff" to {need}, or lower the crew size.',
                have=payroll.people,
                size=payroll.crew_size,
                count=stations,
                hours=payroll.weekly_hours,
                absence=payroll.absence,
                need=int(np.ceil(needed / (1 + _ROUNDING))),
            )
        )
