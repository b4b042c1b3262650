"""A plan by shift beside the same payroll around the clock, for the log and the report."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core.allocation.order import load_of
from ....core.allocation.shifts import Payroll, ShiftPlan, allocate_shifts, around_the_clock
from ....core.estimation.calendar import DAYS_PER_YEAR
from ....core.estimation.uncertainty import TAILS
from ....core.fleet.shifts import Shifts
from ....core.fleet.vehicles import Fleet
from ....core.messages import listing, tr, written
from ...read.sources.table import Table
from ..study import Study

_NO_GAIN = 0.005


@dataclass(frozen=True)
class ShiftFacts:
    """A plan by shift, with what it rests on. The arrays are by station, and then by shift."""

    stations: Table
    vehicles: np.ndarray
    shifts: Shifts
    payroll: Payroll
    study: Study
    """Of the stations that are `serving`."""
    serving: np.ndarray
    risk: np.ndarray
    """Incidents a year."""
    resampled: np.ndarray
    """Draws of what `risk` may really be, along a first axis."""

    def rate(self, risk: np.ndarray) -> np.ndarray:
        """Return the incidents in 24 hours of each shift."""
        return risk / DAYS_PER_YEAR * 24 / self.shifts.hours

    @cached_property
    def plan(self) -> ShiftPlan:
        rate, names = self.rate(self.risk), self.stations.row_labels
        return allocate_shifts(rate, self.shifts.hours, self.vehicles, self.payroll, names)

    @cached_property
    def steady(self) -> np.ndarray:
        """The crews that the same payroll gives if they are the same around the clock."""
        crewed = around_the_clock(self.rate(self.risk), self.vehicles, self.payroll)
        return np.broadcast_to(crewed, self.risk.shape)

    @cached_property
    def steady_load(self) -> np.ndarray:
        return load_of(self.rate(self.risk), self.steady)

    @property
    def gain(self) -> float:
        """The share by which the highest load is below that of the steady crews."""
        return float(1 - self.plan.load.max() / self.steady_load.max())

    @cached_property
    def gain_interval(self) -> np.ndarray:
        """A plan is fitted to the chance in its records, so both are tried on other risks."""
        rates = self.rate(self.resampled)
        planned, steady = (
            load_of(rates, crewed).max(axis=(1, 2)) for crewed in (self.plan.crewed, self.steady)
        )
        return np.quantile(1 - planned / steady, TAILS)

    @property
    def busiest_shift(self) -> int:
        return int(self.rate(self.risk).sum(axis=0).argmax())

    @property
    def load_title(self) -> str:
        if self.study.incidents.weights is None:
            return tr("Incidents per crew in 24 hours")
        return tr("Weighted incidents per crew in 24 hours")

    def cell(self, station: int, shift: int) -> str:
        name = self.stations.in_prose(station)
        return tr("{station} in the shift {shift}", station=name, shift=self.shifts.names[shift])

    def crewing(self, fleet: Fleet, kind: str, crewed: np.ndarray) -> Fleet:
        """Put a type's vehicles at the `serving` stations on duty as `crewed`."""
        return self.shifts.crewing(fleet, kind, crewed[self.serving], self.payroll.crew_size)

    @property
    def differs(self) -> bool:
        return not np.array_equal(self.plan.crewed, self.steady)

    def headline(self) -> str:
        crews = self.plan.crewed.sum(axis=0)
        if np.all(self.plan.crewed == self.plan.crewed[:, :1]):
            return tr("Keep the same {count:,} crews on duty around the clock.", count=crews[0])
        each = [
            tr("{count:,} in the shift {shift}", count=count, shift=name)
            for count, name in zip(crews, self.shifts.names)
        ]
        return tr("Crews to keep on duty: {crews}.", crews=listing(each, 4))

    def effect(self) -> list[str]:
        load = self.plan.load
        station, shift = divmod(int(load.argmax()), len(self.shifts))
        is_weighted = self.study.incidents.weights is not None
        found = [
            tr(
                "The busiest crew, at {cell}, then meets {load} {unit} in 24 hours on duty.",
                cell=self.cell(station, shift),
                load=as_load(load.max()),
                unit=tr("weighted incidents") if is_weighted else tr("incidents"),
            )
        ]
        if self.gain > _NO_GAIN:
            found.append(
                tr(
                    "That is {share:.0%} less than the {load} with fixed crews: the same "
                    "staff, placed as well as they can be if every shift is crewed alike.",
                    share=self.gain,
                    load=as_load(self.steady_load.max()),
                )
            )
        elif len(self.shifts) > 1:
            found.append(tr("Fixed crews, the same in every shift, do as well on that."))
        if self.plan.crewed[station, shift] == self.vehicles[station]:
            found.append(tr("Every vehicle there has a crew, so only another vehicle lowers it."))
        return found

    def next_crew(self) -> str:
        if not self.plan.next_crews:
            return tr(
                "Every vehicle has a crew in every shift, and {count:,.0f} staff are left over.",
                count=np.floor(self.plan.surplus),
            )
        first = self.plan.next_crews[0]
        return tr(
            "The next crew would go to {cell}, and take {count:,} more staff.",
            cell=self.cell(first.station, first.shift),
            count=first.people,
        )


def as_load(load: float) -> str:
    """Write three digits that matter: a fire crew's load is a small part of an incident a day."""
    decimals = 2 - int(np.floor(np.log10(load))) if load > 0 else 0
    return written(load, f",.{np.clip(decimals, 0, 5)}f")
