"""A layout's vehicles: which are nearest to a place, and which are away at a call."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress, chunks, in_threads
from ..space.segments import counting
from ..times.model import TimeModel
from ..times.travel import PAIRS_AT_ONCE

NEAREST = 12
"""The vehicles kept in order for each place. A call rarely has to look past them."""


@dataclass(frozen=True)
class Ranking:
    """Vehicles as [place, rank], the first to send first, and their minutes."""

    vehicle: np.ndarray
    minutes: np.ndarray


class Fleet:
    """Vehicles are numbered station by station, so that a tie goes to the earlier row."""

    def __init__(self, vehicles: np.ndarray) -> None:
        self.vehicles = vehicles
        self.home, number = counting(vehicles)
        self._identity = _mixed((self.home.astype(np.uint64) << np.uint64(32)) + _keys(number))

    def __len__(self) -> int:
        return len(self.home)

    def rank(
        self, times: TimeModel, from_stations: np.ndarray, depth: int | None = NEAREST
    ) -> Ranking:
        """Order the first `depth` vehicles to send, or all, given minutes as [place, station]."""
        open_rows = np.flatnonzero(self.vehicles)
        heeded = from_stations[:, open_rows] - times.unheeded[open_rows]
        stations = open_rows[_smallest(heeded, depth)]
        counts = self.vehicles[stations]
        width = min(depth or len(self), len(self))
        before = np.cumsum(counts, axis=1) - counts
        taken = np.clip(width - before, 0, counts).ravel()
        first_vehicle = np.cumsum(self.vehicles) - self.vehicles
        skip = np.repeat((first_vehicle[stations] - before).ravel(), taken).reshape(-1, width)
        vehicle = skip + np.arange(width)
        minutes = np.take_along_axis(from_stations, self.home[vehicle], axis=1)
        return Ranking(vehicle.astype(np.int16), minutes)

    def rank_places(self, times: TimeModel, xy: np.ndarray, progress: Progress) -> Ranking:
        batches = chunks(len(xy), PAIRS_AT_ONCE // len(self.vehicles) + 1)
        shape = len(xy), min(NEAREST, len(self))
        whole = Ranking(np.empty(shape, np.int16), np.empty(shape))
        found = in_threads(
            lambda rows: self.rank(times, times.from_stations(xy[rows])), batches, progress
        )
        for rows, ranking in zip(batches, found):
            whole.vehicle[rows], whole.minutes[rows] = ranking.vehicle, ranking.minutes
        return whole

    def is_away(self, turns: np.ndarray, vehicle: np.ndarray, away: float, seed: int) -> np.ndarray:
        """Draw for each call's `vehicle`s. Any layout meets the same luck at the same station."""
        call = _mixed(_keys(turns) + np.uint64(seed << 40))
        draws = _mixed(call[:, None] ^ self._identity[vehicle]) >> np.uint64(11)
        return draws < np.uint64(away * 2**53)


def _smallest(values: np.ndarray, count: int | None) -> np.ndarray:
    """Return the columns of each row's `count` smallest values in order, the earlier on a tie."""
    if count is None or 2 * count >= values.shape[1]:
        return np.argsort(values, axis=1, kind="stable")[:, :count]
    limit = np.partition(values, count - 1, axis=1)[:, count - 1, None]
    within = values <= limit
    tied = np.flatnonzero(within.sum(axis=1) > count)
    within[tied] = False
    within[tied[:, None], _smallest(values[tied], None)[:, :count]] = True
    columns = np.flatnonzero(within).reshape(-1, count) % values.shape[1]
    order = _smallest(np.take_along_axis(values, columns, axis=1), None)
    return np.take_along_axis(columns, order, axis=1)


def _keys(numbers: np.ndarray) -> np.ndarray:
    return numbers.astype(np.uint64) + np.uint64(1)


def _mixed(keys: np.ndarray) -> np.ndarray:
    """Scramble 64-bit keys with the constants of SplitMix64."""
    keys = keys * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        keys ^= keys >> np.uint64(shift)
        keys *= np.uint64(factor)
    return keys ^ (keys >> np.uint64(31))
