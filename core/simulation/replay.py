"""Going through the calls in order of time, and sending each the first vehicles at hand."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from heapq import nsmallest

import numpy as np
from numpy.typing import ArrayLike

from ..fleet.vehicles import as_layout
from ..log.calls import Calls
from ..progress import Progress, chunks, part, silent, steps
from ..times.model import TimeModel
from .ranking import Fleet, Ranking

_CALLS_AT_ONCE = 4096
_FULL_RANKINGS_AT_ONCE = 128
_CALLS_TO_EVEN_OUT_LUCK = 200_000
_MOST_ROUNDS = 32


@dataclass(frozen=True)
class Replay:
    """What happened at each call, in the log's own order. Times are expected minutes."""

    station: np.ndarray
    """The row of the station that sent the first vehicle."""
    wait: np.ndarray
    """The part of `first` for which no vehicle was free."""
    first: np.ndarray
    second: np.ndarray
    """NaN where the fleet is one vehicle."""
    busy: np.ndarray
    """Per station, not per call: the minutes that its vehicles spent on calls."""

    def delayed(self, minutes: np.ndarray) -> Replay:
        """Add each call's place effect."""
        first = np.maximum(self.first + minutes, self.wait)
        return replace(self, first=first, second=np.maximum(self.second + minutes, first))


def replay(
    calls: Calls,
    times: TimeModel,
    vehicles: ArrayLike,
    *,
    seed: int = 0,
    progress: Progress = silent,
) -> Replay:
    """Replay `calls` with so many `vehicles` at each station. Time and memory grow with the calls.

    A call gets the fastest free vehicles that are not away; failing those, the fastest that are
    away; failing those, the first to come free. The second is timed whether or not it is sent.
    In choosing, the `unheeded` part of the times is left out.
    """
    fleet = Fleet(as_layout(vehicles, len(times.offsets)))
    dispatcher = Dispatcher.of(calls, times, fleet, part(progress, 0, 0.4))
    effect = times.place_effect.at_calls(calls, part(progress, 0.4, 0.5))
    return dispatcher.replay(times.away, seed, part(progress, 0.5, 1)).delayed(effect)


def replay_count(calls: Calls, away: float, total: int = _CALLS_TO_EVEN_OUT_LUCK) -> int:
    """Return the rounds that replay about `total` calls: a few draws would sway a small zone."""
    return min(max(round(total / len(calls)), 1), _MOST_ROUNDS) if away else 1


@dataclass(frozen=True)
class Dispatcher:
    """Replays one layout, without the places' effects, which change nobody's turn."""

    calls: Calls
    times: TimeModel
    fleet: Fleet
    nearest: Ranking

    @classmethod
    def of(cls, calls: Calls, times: TimeModel, fleet: Fleet, progress: Progress) -> Dispatcher:
        return cls(calls, times, fleet, fleet.rank_places(times, calls.places[0], progress))

    def rounds(
        self, away: float, progress: Progress, total: int = _CALLS_TO_EVEN_OUT_LUCK
    ) -> list[Replay]:
        seeds = range(replay_count(self.calls, away, total))
        return [self.replay(away, seed, step) for seed, step in steps(seeds, progress)]

    def replay(self, away: float, seed: int, progress: Progress) -> Replay:
        calls, fleet = self.calls, self.fleet
        # One more vehicle, which is never free, stands in for those that are away.
        free_at, busy = [-np.inf] * len(fleet) + [np.inf], [0.0] * len(fleet)
        vehicle, outcome = np.empty(len(calls), dtype=np.intp), np.empty((len(calls), 3))
        for turns, _ in steps(chunks(len(calls), _CALLS_AT_ONCE), progress):
            rows = calls.order[turns]
            vehicle[rows], outcome[rows] = self._serve(turns, free_at, busy, away, seed)
        station_busy = np.bincount(fleet.home, busy, len(fleet.vehicles))
        wait, first, second = outcome.T
        return Replay(fleet.home[vehicle], wait, first, second, station_busy)

    def _serve(
        self, turns: slice, free_at: list[float], busy: list[float], away: float, seed: int
    ) -> tuple[np.ndarray, np.ndarray]:
        """Serve a run of calls. Return each one's first vehicle, and its wait and two times."""
        calls, fleet = self.calls, self.fleet
        rows, numbers = calls.order[turns], np.arange(turns.start, turns.stop)
        place = calls.places[1][rows]
        near, minutes = self.nearest.vehicle[place], self.nearest.minutes[place]
        at_hand = np.where(fleet.is_away(numbers, near, away, seed), len(fleet), near)

        @lru_cache(maxsize=1)
        def everyone(block: int) -> tuple[np.ndarray, ...]:
            some = slice(block * _FULL_RANKINGS_AT_ONCE, (block + 1) * _FULL_RANKINGS_AT_ONCE)
            ranking = Ranking(near[some], minutes[some])
            if near.shape[1] < len(fleet):
                from_stations = self.times.from_stations(calls.xy[rows[some]])
                ranking = fleet.rank(self.times, from_stations, None)
            absent = fleet.is_away(numbers[some], ranking.vehicle, away, seed)
            return ranking.vehicle, ranking.minutes, absent

        pairs: list[int] = []
        scarce = {}
        columns = calls.clock[rows], calls.busy[rows], calls.units[rows], at_hand
        for now, length, units, options in zip(*(each.tolist() for each in columns)):
            free, needed = [], units if units > 2 else 2
            for each in options:
                if free_at[each] <= now:
                    free.append(each)
                    if len(free) == needed:
                        break
            else:
                block, row = divmod(len(pairs) // 2, _FULL_RANKINGS_AT_ONCE)
                ranked = (column[row].tolist() for column in everyone(block))
                free, scarce[len(pairs) // 2] = _send(free_at, busy, now, length, units, *ranked)
                pairs += free
                continue
            pairs += free[:2]
            for each in free[:units]:
                free_at[each] = now + length
                busy[each] += length

        chosen = np.reshape(pairs, (-1, 2)).T
        rank = (near == chosen[:, :, None]).argmax(axis=2)
        outcome = np.column_stack([np.zeros(len(rows)), *minutes[np.arange(len(rows)), rank]])
        if scarce:
            outcome[list(scarce)] = list(scarce.values())
        return chosen[0], outcome


def _send(
    free_at: list[float],
    busy: list[float],
    now: float,
    length: float,
    units: int,
    ranked: list[int],
    minutes: list[float],
    away: list[bool],
) -> tuple[list[int], tuple[float, float, float]]:
    """Serve a call from the whole fleet. Return two vehicles, the wait and their times."""
    queue = [
        (free_at[each], False, rank) if free_at[each] > now else (now, away[rank], rank)
        for rank, each in enumerate(ranked)
    ]
    chosen = nsmallest(max(units, 2), queue)
    for start, _, rank in chosen[:units]:
        free_at[ranked[rank]] = start + length
        busy[ranked[rank]] += length
    (start, _, rank), (next_start, _, next_rank) = chosen[0], chosen[:2][-1]
    first = start - now + minutes[rank]
    second = max(next_start - now + minutes[next_rank], first) if len(chosen) > 1 else np.nan
    return [ranked[rank], ranked[next_rank]], (start - now, first, second)
