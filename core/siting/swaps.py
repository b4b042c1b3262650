"""Good choices of sites, quickly: add the best one at a time, then swap while that pays.

`cost[demand, site]` is 0 or more, with the demands' weights already in it.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..progress import chunks

_WORTHWHILE = 1e-12
_COSTS_AT_ONCE = 1_000_000


def add_greedily(cost: np.ndarray, count: int, must_stop: Callable[[], bool]) -> np.ndarray:
    """Return `count` sites, each the best addition to those before it."""
    paid = cost.max(axis=1)
    gain, chosen = paid.sum() - cost.sum(axis=0), np.empty(count, dtype=int)
    for place in range(count):
        must_stop()  # only for a cancel: there is no answer yet to stop with
        site = chosen[place] = gain.argmax()
        better = np.flatnonzero(cost[:, site] < paid)
        rows, before = cost[better], paid[better, None]
        after = rows[:, [site]]
        gain -= (before - np.clip(rows, after, before)).sum(axis=0)
        paid[better], gain[site] = after[:, 0], -np.inf
    return chosen


def swap_while_better(
    cost: np.ndarray, chosen: np.ndarray, must_stop: Callable[[], bool]
) -> np.ndarray:
    """Make the best swap of one of two or more sites, until none lowers the cost."""
    prices = _Prices(cost, chosen)
    while not must_stop():
        place, site, saving = prices.best_swap()
        before, kept = prices.first.sum(), prices.chosen.copy()
        if saving <= _WORTHWHILE * before:
            break
        prices.swap(place, site)
        if prices.first.sum() >= before:  # the saving was a rounding error
            return kept
    return prices.chosen


class _Prices:
    """What every swap would save, kept up to date for just the demands that a swap touches.

    Opening site j for the one at place r saves gain[j] − loss[r] + refund[r, j]: what j saves by
    itself, what closing r costs by itself, and the part of that which j makes good.
    """

    def __init__(self, cost: np.ndarray, chosen: np.ndarray) -> None:
        demands, sites = cost.shape
        self._cost, self.chosen = cost, chosen.copy()
        self.first, self._second = np.empty(demands), np.empty(demands)
        self._place = np.empty(demands, dtype=int)
        self._gain, self._loss = np.zeros(sites), np.zeros(len(chosen))
        self._refund = np.zeros((len(chosen), sites))
        for rows in chunks(demands, _COSTS_AT_ONCE // sites + 1):
            self._enter(np.arange(rows.start, rows.stop), cost[rows])

    def best_swap(self) -> tuple[int, int, float]:
        saving = self._refund - self._loss[:, None]
        best = saving.max(axis=0) + self._gain
        best[self.chosen] = -np.inf
        site = int(best.argmax())
        return int(saving[:, site].argmax()), site, best[site]

    def swap(self, place: int, site: int) -> None:
        closed, opened = self._cost[:, self.chosen[place]], self._cost[:, site]
        touched = np.flatnonzero((closed <= self._second) | (opened < self._second))
        rows = self._cost[touched]
        self._tally(touched, rows, -1)
        self.chosen[place] = site
        self._enter(touched, rows)

    def _enter(self, demands: np.ndarray, rows: np.ndarray) -> None:
        offered = rows[:, self.chosen]
        self._place[demands] = offered.argmin(axis=1)
        cheapest = np.arange(len(rows)), self._place[demands]
        self.first[demands] = offered[cheapest]
        offered[cheapest] = np.inf
        self._second[demands] = offered.min(axis=1)
        self._tally(demands, rows, 1)

    def _tally(self, demands: np.ndarray, rows: np.ndarray, sign: int) -> None:
        place, first, second = self._place[demands], self.first[demands], self._second[demands]
        places, sites = self._refund.shape
        self._loss += sign * np.bincount(place, second - first, places)
        near = np.flatnonzero(rows < second[:, None])
        (row, site), price = np.divmod(near, sites), rows.ravel()[near]
        self._gain += sign * np.bincount(site, np.maximum(first[row] - price, 0), sites)
        refund = second[row] - np.maximum(price, first[row])
        changed, among = np.unique(place, return_inverse=True)
        refunds = np.bincount(among[row] * sites + site, refund, len(changed) * sites)
        self._refund[changed] += sign * refunds.reshape(-1, sites)
