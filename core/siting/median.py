"""The p-median problem: open p sites, so that demand pays least at its cheapest open one.

    minimise Σ_i weight_i · min { cost_ij : j chosen },   with p sites chosen

`swaps` finds good choices, `bounds` says how good any can be, and `branching` closes the gap.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256
from numbers import Real
from time import monotonic

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, silent
from .branching import Search

MOST_COSTS = 25_000_000

_REPORT_SECONDS = 0.05


@dataclass(frozen=True)
class Siting:
    """The best sites found, in ascending order, their cost, and a lower bound on any choice's."""

    chosen: np.ndarray
    cost: float
    bound: float
    proven: bool
    """Whether the search came to its end. If so, any machine gives this same result."""


def solve_median(
    cost: ArrayLike,
    count: int,
    weights: ArrayLike | None = None,
    seconds: float = 20,
    *,
    progress: Progress = silent,
) -> Siting:
    """Choose `count` columns of `cost[demand, site]` with the least weighted sum of row minima.

    The search ends once no choice can be cheaper by a billionth, or else after `seconds`, with the
    best so far. `cost` may hold up to 25 million finite numbers.
    """
    must_stop = _clock(seconds, progress)
    cost = _as_costs(cost)
    weights, count = _as_weights(weights, len(cost)), _as_count(count, cost.shape[1])
    with np.errstate(over="ignore", invalid="ignore"):
        if not np.isfinite(np.sum(2 * weights * np.abs(cost).max(axis=1))):
            raise InputError(tr("The costs are too large to add up. Scale them down."))
    # What a demand pays at best, it pays under every choice.
    matters = (weights > 0) & (np.ptp(cost, axis=1) > 0)
    extra = cost[matters]
    extra -= extra.min(axis=1, keepdims=True)
    extra *= weights[matters, None]
    chosen, bound, proven = _solve(extra, count, must_stop)
    paid = float(np.sum(weights * cost[:, chosen].min(axis=1)))
    least = float(np.sum(weights * cost.min(axis=1)))
    return Siting(np.sort(chosen), paid, min(least + float(bound), paid), proven)


def _solve(
    cost: np.ndarray, count: int, must_stop: Callable[[], bool]
) -> tuple[np.ndarray, float, bool]:
    """Return the sites, a bound on the cost, and whether no choice is better."""
    if count == 1:
        return cost.sum(axis=0).argmin()[None], np.inf, True
    # A site with a twin is never ruled out, as the twin can take its place.
    first: dict[bytes, int] = {}
    for site, column in enumerate(cost.T):
        first.setdefault(sha256(column.tobytes()).digest(), site)
    distinct = np.array(list(first.values()))
    if len(distinct) <= count:
        twins = np.setdiff1d(np.arange(cost.shape[1]), distinct)
        return np.append(distinct, twins)[:count], np.inf, True
    if len(distinct) < cost.shape[1]:
        cost = cost.take(distinct, axis=1)
    search = Search(cost, count, must_stop)
    bound, proven = search.run()
    return distinct[search.chosen], bound, proven


def _clock(seconds: float, progress: Progress) -> Callable[[], bool]:
    """Return a quick test of whether time is up, which also reports progress."""
    if not (isinstance(seconds, Real) and float(seconds) > 0):
        raise InputError(tr('Enter a "Time limit" above 0 seconds.'))
    started, reported = monotonic(), -np.inf

    def must_stop() -> bool:
        nonlocal reported
        spent = monotonic() - started
        if spent - reported > _REPORT_SECONDS:
            reported = spent
            progress(min(spent / seconds, 1))
        return spent >= seconds

    return must_stop


def _as_floats(values: ArrayLike) -> np.ndarray:
    """Return an empty array for what is no array of numbers, so that its shape is refused."""
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        return np.empty(0)


def _as_costs(values: ArrayLike) -> np.ndarray:
    cost = _as_floats(values)
    if cost.ndim != 2 or not cost.size:
        raise InputError(
            tr("The costs must be a table of numbers, with a row per demand and a column per site.")
        )
    if cost.size > MOST_COSTS:
        raise InputError(
            tr(
                "There are {count:,} costs, and the limit is {most:,}. Merge demands that are "
                "alike, or use fewer sites.",
                count=cost.size,
                most=MOST_COSTS,
            )
        )
    if not (finite := np.isfinite(cost)).all():
        row, column = divmod(int(finite.argmin()), cost.shape[1])
        raise InputError(
            tr(
                "Costs must be finite, but cost[{row}, {column}] is {value}. Where a site cannot "
                "serve a demand, give it a high cost.",
                row=row,
                column=column,
                value=cost[row, column],
            )
        )
    return cost


def _as_weights(values: ArrayLike | None, demands: int) -> np.ndarray:
    weights = np.ones(demands) if values is None else _as_floats(values)
    if weights.shape != (demands,):
        raise InputError(tr("Give {count:,} weights, one per row of the costs.", count=demands))
    if not (right := np.isfinite(weights) & (weights >= 0)).all():
        raise InputError(
            tr(
                "Weights must be finite and 0 or more, but weights[{row}] is {value}.",
                row=right.argmin(),
                value=weights[right.argmin()],
            )
        )
    return weights


def _as_count(count: int, sites: int) -> int:
    if not (isinstance(count, Real) and count in range(1, sites + 1)):
        raise InputError(
            tr(
                "The count of sites to choose is {count}. Give a whole number from 1 to {sites:,}.",
                count=count,
                sites=sites,
            )
        )
    return int(count)
