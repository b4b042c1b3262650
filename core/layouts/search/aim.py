"""What makes one layout better than another."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

_TIE_BREAK = 0.01
"""How much the mean time counts where it is not the aim. It settles the rest of the fleet."""
_PRICE_OF_EXCESS = 100
_PRICE_OF_MOVING_ALL = 0.002
"""As a share of the score, so that no vehicle moves for a gain that nobody could notice."""
_ROUNDING = 1e-9


class Aim(IntEnum):
    """What a search for a layout makes as good as it can."""

    MEAN_TIME = 0
    ON_TIME = 1
    SLOWEST_ZONE = 2


class Figures(NamedTuple):
    """A layout's mean minutes and share late: numbers, or arrays over many layouts."""

    first: Any
    second: Any
    late: Any
    slowest: Any
    """The highest of the zones' means."""
    slowest_catchment: Any
    """The same for the catchments of today's stations, since a large zone can hide a village."""

    @classmethod
    def of(cls, means: np.ndarray, slowest: Sequence[Any]) -> Figures:
        """Take the first three, and the `slowest` of the zones and of any other catchments."""
        return cls._make([*means, slowest[0], slowest[-1]])


@dataclass(frozen=True)
class Scoring:
    aim: Aim
    second_weight: float
    typical_target: float
    fleet: int
    zone_limit: float = np.inf
    catchment_limit: float = np.inf

    def value(self, figures: Figures) -> Any:
        """Return what the aim alone minimises."""
        time = figures.first + self.second_weight * figures.second
        if self.aim == Aim.ON_TIME:
            return figures.late + _TIE_BREAK * time / self.typical_target
        return figures.slowest + _TIE_BREAK * time if self.aim == Aim.SLOWEST_ZONE else time

    def score(self, figures: Figures, leaving: Any) -> Any:
        """Add the price of the vehicles that leave their station, and of too slow a zone."""
        upheaval = 1 + _PRICE_OF_MOVING_ALL * leaving / self.fleet
        return self.value(figures) * upheaval + _PRICE_OF_EXCESS * self.excess(figures)

    def excess(self, figures: Figures) -> Any:
        """Return the minutes by which a zone, or a catchment, is too slow."""
        over = figures.slowest - self.zone_limit, figures.slowest_catchment - self.catchment_limit
        return np.maximum(np.maximum(*over) - _ROUNDING, 0)

    def for_first_vehicle(self) -> Scoring:
        return replace(self, second_weight=0)
