"""The dispatch rule: the vehicle that is expected first goes, and a tie to the earlier row.

This is the closest-idle policy (Jagtenberg, Bhulai and van der Mei, 2017). A vehicle that is away
can be recalled, so it is expected that much later. That way a vehicle more never slows anyone.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..log.calls import Calls
from ..log.keys import mixed, name_keys, uniform
from ..progress import Progress, chunks, in_threads, silent
from ..times.model import TimeModel
from ..times.travel import PAIRS_AT_ONCE
from .pool import Pool
from .workload import Requests

SHORTLIST = 12
"""The vehicles kept in order for each place. A call rarely has to look past them."""


@dataclass(frozen=True)
class Ranking:
    """Rows of a pool as [place, rank], the first to send first, and the minutes of their drive."""

    vehicle: np.ndarray
    drive: np.ndarray


@dataclass(frozen=True)
class FirstExpected:
    """Ranks a pool's vehicles at each turn of its requests, whoever is busy then."""

    calls: Calls
    requests: Requests
    pool: Pool
    times: TimeModel
    by_place: Ranking
    seed: int = 0

    def shortlists(self, turns: slice) -> Ranking:
        """Return the first few. The row after the pool's last fills up, and is never free."""
        place = self.calls.places[1][self.requests.call[turns]]
        return self._at_turns(turns, self.by_place.vehicle[place], self.by_place.drive[place])

    def full_lists(self, turns: slice) -> Ranking:
        ranking = rank(self.pool, self._drives(turns), None)
        return self._at_turns(turns, ranking.vehicle, ranking.drive)

    def drives(self, turns: slice) -> np.ndarray:
        """Return minutes as [turn, row of the pool]."""
        return self._drives(turns)[:, self.pool.station]

    def drives_of(self, turns: np.ndarray, vehicle: np.ndarray) -> np.ndarray:
        """Return the minutes of one vehicle at each turn."""
        xy, station = self.calls.xy[self.requests.call[turns]], self.pool.station[vehicle]
        return self.times.curve(self.times.travel.from_one(xy, station, silent))

    def is_away(self, turns: slice | np.ndarray, vehicle: np.ndarray) -> np.ndarray:
        """Draw for the vehicles at each turn, as [turn, any]."""
        if not self.pool.away.any():
            return np.zeros(vehicle.shape, bool)
        call = mixed(self.calls.keys[self.requests.call[turns]] + np.uint64(self.seed))
        draws = uniform(call[:, None] ^ self._keys[vehicle])
        if together := self.times.together:
            shared = uniform(call[:, None] ^ self._station_keys[vehicle]) / together
            draws = np.where(shared < 1, shared, draws)
        return draws < self.pool.away[vehicle]

    def _drives(self, turns: slice) -> np.ndarray:
        return self.times.curve(self.times.travel.to(self.calls.xy[self.requests.call[turns]]))

    def _at_turns(self, turns: slice, vehicle: np.ndarray, drive: np.ndarray) -> Ranking:
        pool = self.pool
        if pool.away.any():
            usual = drive + pool.heeded[vehicle]
            expected = usual + self.times.recall * self.is_away(turns, vehicle)
            if vehicle.shape[1] < len(pool):  # or one that is not listed might beat it
                vehicle = np.where(expected > usual[:, -1:], len(pool), vehicle)
            order = np.argsort(expected, axis=1, kind="stable")
            order += vehicle.shape[1] * np.arange(len(order))[:, None]
            vehicle, drive = vehicle.take(order), drive.take(order)
        if pool.has_shifts:
            minutes = self.requests.minute_of_week[turns]
            shifts = {each: number for number, each in enumerate(dict.fromkeys(pool.hours))}
            on_duty = np.column_stack([each.cover(minutes) for each in shifts])
            shift = np.array([*map(shifts.get, pool.hours), 0])
            vehicle = np.where(np.take_along_axis(on_duty, shift[vehicle], 1), vehicle, len(pool))
        return Ranking(vehicle, drive)

    @cached_property
    def _station_keys(self) -> np.ndarray:
        return name_keys([f"{x} {y}" for x, y in self.times.travel.stations])[self.pool.station]

    @cached_property
    def _keys(self) -> np.ndarray:
        return name_keys(self.pool.units)[self.pool.unit]


def rank(pool: Pool, drives: np.ndarray, depth: int | None = SHORTLIST) -> Ranking:
    """Order the first `depth` vehicles to send, or all, given drives as [place, station]."""
    # Neighbouring rows that are alike are sorted as one.
    differs = np.diff(pool.station, prepend=-1) | (np.diff(pool.heeded, prepend=0) != 0)
    heads = np.flatnonzero(differs)
    group = _smallest(drives[:, pool.station[heads]] + pool.heeded[heads], depth)
    vehicle = heads[group]
    if len(heads) < len(pool):
        sizes, width = np.diff(heads, append=len(pool))[group], min(depth or len(pool), len(pool))
        before = np.cumsum(sizes, axis=1) - sizes
        taken = np.clip(width - before, 0, sizes).ravel()
        vehicle = np.repeat((vehicle - before).ravel(), taken).reshape(-1, width) + np.arange(width)
    drive = np.take_along_axis(drives, pool.station[vehicle], axis=1)
    return Ranking(vehicle.astype(np.int16), drive)


def rank_places(pool: Pool, times: TimeModel, xy: np.ndarray, progress: Progress) -> Ranking:
    batches = chunks(len(xy), PAIRS_AT_ONCE // len(times.offsets) + 1)
    shape = len(xy), min(SHORTLIST, len(pool))
    whole = Ranking(np.empty(shape, np.int16), np.empty(shape))
    found = in_threads(
        lambda rows: rank(pool, times.curve(times.travel.to(xy[rows]))), batches, progress
    )
    for rows, ranking in zip(batches, found):
        whole.vehicle[rows], whole.drive[rows] = ranking.vehicle, ranking.drive
    return whole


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
