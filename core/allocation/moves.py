"""From today's vehicles to a plan: the fewest moves that serve, and which matter most."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .greedy import PerStation, greedy


@dataclass(frozen=True)
class Move:
    """Vehicles that go between two rows. New ones have no origin, withdrawn ones no target."""

    origin: int | None
    target: int | None
    number: int


def fewest_moves(
    gain: PerStation,
    score: Callable[[np.ndarray], float],
    start: np.ndarray,
    best: np.ndarray,
    most_leaving: int,
) -> np.ndarray:
    """Go from `start` towards `best`, and stop once no further move allowed lowers `score`.

    Each move takes the least useful vehicle to where it gains most, which is optimal for every
    number of moves: see docs/method.md.
    """
    arrivals, departures = _exchanges(gain, start, best)
    growth = len(arrivals) - len(departures)

    def after(leaving: int) -> np.ndarray:
        arrived = np.bincount(arrivals[: leaving + growth], minlength=len(start))
        return start + arrived - np.bincount(departures[:leaving], minlength=len(start))

    few, many = max(-growth, 0), min(len(departures), most_leaving)
    good_enough = score(after(many)) * (1 + 1e-11)
    while few < many:
        middle = (few + many) // 2
        few, many = (few, middle) if score(after(middle)) <= good_enough else (middle + 1, many)
    return after(many)


def list_moves(gain: PerStation, current: np.ndarray, planned: np.ndarray) -> tuple[Move, ...]:
    """Return the moves from `current` to `planned`, the most valuable first."""
    arrivals, departures = (rows.tolist() for rows in _exchanges(gain, current, planned))
    growth = len(arrivals) - len(departures)
    pairs = zip([None] * growth + departures, arrivals + [None] * -growth)
    return tuple(Move(*pair, number) for pair, number in Counter(pairs).items())


def _exchanges(
    gain: PerStation, start: np.ndarray, end: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the stations that gain vehicles, best first, and that lose them, cheapest first."""
    common = np.minimum(start, end)
    arrivals = greedy(gain, end.sum(), common, end).order
    return arrivals, greedy(gain, start.sum(), common, start).order[::-1]
