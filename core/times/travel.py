"""How far each station is from a place: in a straight line, or by road."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ..progress import Progress, chunks, steps

PAIRS_AT_ONCE = 250_000

_MINUTES_PER_KM_WITHOUT_ROAD = 6.0


@dataclass(frozen=True)
class Travel:
    """Kilometres in a straight line or, with `drive`, minutes by road."""

    stations: np.ndarray
    drive: Callable[[np.ndarray], np.ndarray] | None = None
    """Returns minutes as [point, station]; infinite where no road leads."""

    def to(self, xy: np.ndarray) -> np.ndarray:
        """Return the distances as [point, station]."""
        if self.drive is None:
            return self._kilometres(xy)
        minutes = self.drive(xy).astype(float)
        cut_off = np.isinf(minutes)
        if cut_off.any():
            # A station with no road to the place comes after all those that have one.
            slowest = np.max(minutes, axis=1, where=~cut_off, initial=0, keepdims=True)
            crossing = slowest + self._kilometres(xy) * _MINUTES_PER_KM_WITHOUT_ROAD
            minutes[cut_off] = crossing[cut_off]
        return minutes

    def among(self, rows: np.ndarray) -> Travel:
        drive = self.drive
        return Travel(self.stations[rows], drive and (lambda xy: drive(xy)[:, rows]))

    def batches(self, count: int) -> list[slice]:
        return chunks(count, PAIRS_AT_ONCE // len(self.stations) + 1)

    def from_one(self, xy: np.ndarray, station: np.ndarray, progress: Progress) -> np.ndarray:
        """Return the distance to each point from its own `station`."""
        if self.drive is None:
            return np.hypot(*(xy - self.stations[station]).T) / 1000
        found = np.empty(len(xy))
        for rows, _ in steps(self.batches(len(xy)), progress):
            found[rows] = np.take_along_axis(self.to(xy[rows]), station[rows, None], 1)[:, 0]
        return found

    def nearest(self, xy: np.ndarray, among: np.ndarray, progress: Progress) -> np.ndarray:
        """Return the nearest to each point of the stations that `among` marks."""
        rows = np.flatnonzero(among)
        found = [
            self.to(xy[batch])[:, rows].argmin(axis=1)
            for batch, _ in steps(self.batches(len(xy)), progress)
        ]
        return rows[np.concatenate(found)]

    def _kilometres(self, xy: np.ndarray) -> np.ndarray:
        return cdist(xy, self.stations) / 1000
