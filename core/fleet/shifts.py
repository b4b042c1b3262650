"""The shifts that part every day, and the fleet that crews by shift make."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..log.calls import MINUTES_PER_DAY
from ..messages import tr
from .hours import Hours, as_clock, minute_of_week, read_clock
from .vehicles import Fleet

MOST_SHIFTS = 24


@dataclass(frozen=True)
class Shifts:
    starts: tuple[int, ...]
    """In minutes from midnight, in the order in which they follow each other."""

    @classmethod
    def read(cls, text: str) -> Shifts:
        """Read when they start, as in `08:00; 20:00`. The first stays the first."""
        try:
            starts = [read_clock(each) % MINUTES_PER_DAY for each in re.findall(r"[^;,\s]+", text)]
        except ValueError:
            starts = []
        if not 0 < len(starts) == len(set(starts)) <= MOST_SHIFTS:
            raise InputError(
                tr(
                    '"{text}" cannot be read as shifts. Write the time at which each starts, once, '
                    "such as 08:00; 20:00. There can be 1 to {most}.",
                    text=text,
                    most=MOST_SHIFTS,
                )
            )
        return cls(tuple(sorted(starts, key=lambda each: (each - starts[0]) % MINUTES_PER_DAY)))

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def names(self) -> list[str]:
        ends = np.roll(self.starts, -1).tolist()
        return [f"{as_clock(start)}-{as_clock(end)}" for start, end in zip(self.starts, ends)]

    @property
    def hours(self) -> np.ndarray:
        """How long each lasts."""
        return np.diff(self._since_first(np.array(self.starts)), append=MINUTES_PER_DAY) / 60

    def of(self, moments: np.ndarray) -> np.ndarray:
        """Return the shift in which each moment falls."""
        starts = self._since_first(np.array(self.starts))
        return np.searchsorted(starts, self._since_first(minute_of_week(moments)), "right") - 1

    def crewing(self, fleet: Fleet, kind: str, crewed: np.ndarray, crew: int) -> Fleet:
        """Put a type's vehicles on duty as `crewed`, by station and shift. Other types stay.

        A station's earlier vehicles are crewed first, and one that never is leaves the fleet.
        """
        ahead, vehicles = np.zeros(fleet.stations, int), []
        for each in fleet.vehicles:
            if each.type != kind or each.station < 0:
                vehicles.append(each)
            elif (on_duty := crewed[each.station] > ahead[each.station]).any():
                vehicles.append(replace(each, crew=crew, hours=self._joined(on_duty)))
                ahead[each.station] += 1
        return Fleet(tuple(vehicles), fleet.stations)

    def _joined(self, chosen: Sequence[bool]) -> Hours:
        return Hours.read("; ".join(name for name, is_on in zip(self.names, chosen) if is_on))

    def _since_first(self, minutes: np.ndarray) -> np.ndarray:
        return (minutes - self.starts[0]) % MINUTES_PER_DAY
