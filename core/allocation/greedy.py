"""The greedy engine behind every allocation (van Lieshout, section 3)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..space.segments import counting

PerStation = Callable[[np.ndarray, np.ndarray], np.ndarray]
"""A function of equally long arrays of station rows and unit counts."""


@dataclass(frozen=True)
class Allocation:
    """Units per station, and the station that got each unit beyond the lower bounds, in turn."""

    counts: np.ndarray
    order: np.ndarray


def allocate_convex(
    cost: PerStation, total: int, lower: ArrayLike, upper: ArrayLike = np.inf
) -> Allocation:
    """Share out `total` units so that Σ cost(station, units) is least.

    `cost` must be convex in the units. Ties go to the earlier row.
    """
    return greedy(lambda rows, n: cost(rows, n) - cost(rows, n + 1), total, lower, upper)


def allocate_minimax(
    load: PerStation, total: int, lower: ArrayLike, upper: ArrayLike = np.inf
) -> Allocation:
    """Share out `total` units so that the highest load(station, units) is least.

    `load` must not rise with the units. It is the gain of a convex cost, its negated running sum.
    """
    return greedy(load, total, lower, upper)


def greedy(gain: PerStation, total: int, lower: ArrayLike, upper: ArrayLike) -> Allocation:
    """Give each unit beyond `lower` to the station whose gain(station, units so far) is highest.

    Gains fall as a station fills, so this picks the highest gains overall, in O(total · log total).
    """
    lower = np.asarray(lower, dtype=np.int64)
    extra = int(total - lower.sum())
    room = np.minimum(np.subtract(upper, lower), max(extra, 0)).astype(np.int64)
    if (room < 0).any() or not 0 <= extra <= room.sum():
        raise InputError(tr("{total:,} units do not fit the stations' bounds.", total=total))
    if extra == 0:
        return Allocation(lower.copy(), np.empty(0, dtype=np.int64))
    depth = np.minimum(room, 2 * extra // len(lower) + 2)
    while True:
        station, place = counting(depth)
        gains = comparable(gain(station, lower[station] + place))
        best = _highest(gains, extra)
        taken = np.bincount(station[best], minlength=len(lower))
        wants_more = (taken == depth) & (depth < room)
        if not wants_more.any():
            return Allocation(lower + taken, station[best[np.argsort(-gains[best], kind="stable")]])
        depth = np.where(wants_more, np.minimum(room, 4 * depth), depth)


def grant_in_turn(cost: np.ndarray, left: np.ndarray) -> tuple[np.ndarray, np.ndarray, int | None]:
    """Grant each crew in turn that the capacity `left` allows. Its `cost` has a column per role.

    Returns which were granted, the capacity then left, and the role that stopped the first refusal.
    """
    demand = np.cumsum(cost, axis=1)
    granted = np.zeros(len(cost), dtype=bool)
    waiting, limit = np.arange(len(cost)), None
    while len(waiting):
        fits = (np.cumsum(demand[waiting], axis=0) <= left).all(axis=1)
        granted[waiting[fits]] = True
        left = left - demand[waiting[fits]].sum(axis=0)
        waiting = waiting[~fits]
        if limit is None and len(waiting):
            limit = int(np.argmax(demand[waiting[0]] > left))
        waiting = waiting[(demand[waiting] <= left).all(axis=1)]
    return granted, left, limit


def comparable(values: ArrayLike) -> np.ndarray:
    """Round to 12 digits, so that 0.3 / 3 ties with 0.1."""
    mantissa, exponent = np.frexp(np.asarray(values, dtype=float))
    return np.ldexp(np.rint(mantissa * 2.0**40), exponent - 40)


def _highest(gains: np.ndarray, count: int) -> np.ndarray:
    """Return the places of the `count` highest gains, rising; the earlier of equal ones win."""
    if count >= len(gains):
        return np.arange(len(gains))
    cutoff = np.partition(gains, -count)[-count]
    chosen = gains > cutoff
    chosen[np.flatnonzero(gains == cutoff)[: count - chosen.sum()]] = True
    return np.flatnonzero(chosen)
