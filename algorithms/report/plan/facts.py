"""What the plan's report is written from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core import CrewPlan, Risk, VehiclePlan
from ....core.allocation.crewed_moves import CrewedMoves
from ....core.allocation.vehicles import Stability
from ...read.log.incidents import Incidents
from ...read.region.area import Districts
from ...read.sources.table import Table
from ...steps.risk_unit import unit_of
from ..markup import Content
from ..parts import KeyFigure

FIRM, TOSS_UP = 0.9, 0.6
"""How often a number must come back in the resampled plans to be firm, or to be no toss-up."""


@dataclass(frozen=True)
class ResponseTimes:
    """What the plan does to response times. The first sheet has room for about eight lines."""

    sentences: Sequence[str]
    figures: Sequence[KeyFigure] = ()
    who_loses: Sequence[str] = ()
    details: Content = None


@dataclass(frozen=True)
class PlanFacts:
    stations: Table
    districts: Districts
    points: np.ndarray | None
    incidents: Incidents
    risk: Risk
    fleet: VehiclePlan
    staff: CrewPlan | None
    crewed_moves: CrewedMoves | None

    @property
    def unit(self) -> str:
        return unit_of(self.incidents)

    @property
    def load(self) -> np.ndarray:
        """Risk per vehicle that can run: with staff given, per vehicle that has a crew."""
        return self.fleet.load if self.staff is None else self.staff.load

    @property
    def load_today(self) -> np.ndarray | None:
        return self.crewed_moves.load_today if self.crewed_moves else self.fleet.current_load

    @property
    def change(self) -> np.ndarray:
        vehicles, today = self.fleet.vehicles, self.fleet.current
        return vehicles - (vehicles if today is None else today)

    @property
    def stability(self) -> Stability:
        vehicles = self.fleet.vehicles
        return self.fleet.stability or Stability(vehicles, vehicles, np.ones(len(vehicles)))
