"""The vehicles of one type, which share a queue, as arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..fleet.hours import ALWAYS, Hours
from ..fleet.vehicles import Fleet
from ..messages import tr
from ..times.model import TimeModel


@dataclass(frozen=True)
class Pool:
    """An entry per row of the fleet. A unit with several crews has several rows."""

    units: tuple[str, ...]
    unit: np.ndarray
    station: np.ndarray
    hours: tuple[Hours, ...]
    turnout: np.ndarray
    start: np.ndarray
    """The minutes that a trip takes besides the drive."""
    heeded: np.ndarray
    """As much of `start` as counts in who is sent."""
    away: np.ndarray

    @classmethod
    def of(cls, fleet: Fleet, kind: str, times: TimeModel) -> Pool:
        rows = [each for each in fleet.stationed if each.type == kind]
        if not rows:
            raise InputError(
                tr(
                    'The calls need a vehicle of the type "{type}", but none is ever on duty at a '
                    "station. Keep one, or filter out the calls that need it. The types on duty "
                    "are: {types}.",
                    type=kind,
                    types=", ".join(fleet.types) or tr("nothing"),
                )
            )
        units = {name: row for row, name in enumerate(dict.fromkeys(each.unit for each in rows))}
        station = np.array([each.station for each in rows])
        given, available = np.array([(each.turnout, each.available) for each in rows], float).T
        usual = times.turnout_at[station]
        turnout = np.where(np.isnan(given), usual, given)
        start = times.offsets[station] + (turnout - usual)
        return cls(
            tuple(units),
            np.array([units[each.unit] for each in rows]),
            station,
            tuple(each.hours for each in rows),
            turnout,
            start,
            start - times.unheeded[station],
            np.where(np.isnan(available), times.away_at[station], 1 - available),
        )

    def __len__(self) -> int:
        return len(self.unit)

    @cached_property
    def has_shifts(self) -> bool:
        return any(each != ALWAYS for each in self.hours)
