"""A lower bound on the cost of any choice of sites, by Lagrangian relaxation.

Let each demand i bid λ_i, and let site j earn Σ_i max(λ_i − cost_ij, 0). Whatever the bids, no
choice of k sites costs less than Σ λ minus the k highest earnings. To raise that bound, a demand
that none of those k serves bids more, and one that several serve bids less.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

_REACH = 0.4
"""How far a bid may rise in one round, in its own scale. Dearer sites are then left out of it."""

_MOMENTUM = 0.85
_PATIENCE = 5
_LONGER, _SHORTER, _LONGEST = 1.1, 0.7, 2.0
_AVERAGING = 0.1
_ROUNDING = 1e-13


@dataclass(frozen=True)
class Bound:
    value: float
    bids: np.ndarray
    earnings: np.ndarray
    usage: np.ndarray
    """How often of late each site was among the highest earners, from 0 to 1."""
    stride: float
    """The length of step to go on with."""

    def if_settled(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        """Return for each site the bound if it must open, and if it must stay closed."""
        first_out, last_in = np.sort(self.earnings)[-count - 1 :][:2]
        return (
            self.value + np.maximum(last_in - self.earnings, 0),
            self.value + np.maximum(self.earnings - first_out, 0),
        )


class Auction:
    """One round of bidding for `count` rows of `cost[site, demand]`, from the given `bids`.

    No demand bids above its `ceiling`, such as what it pays at a site that is already open.
    """

    def __init__(
        self, cost: np.ndarray, count: int, bids: np.ndarray, ceiling: np.ndarray, scale: np.ndarray
    ) -> None:
        sites, demands = cost.shape
        self._count, self._scale = count, scale
        self._floor = np.minimum(cost.min(axis=0), ceiling)
        self._start = np.clip(bids, self._floor, ceiling)
        self._ceiling = np.minimum(ceiling, self._start + _REACH * scale)
        near = cost < self._ceiling
        near[:, 0] = True  # `reduceat` needs an entry for every site
        entries = np.flatnonzero(near)
        self._price, self._demand = cost.ravel()[entries], entries % demands
        starts = np.searchsorted(entries, np.arange(sites + 1) * demands)
        self._starts, self._sizes = starts[:-1], np.diff(starts)

    def run(self, steps: int, stride: float, target: float, done: Callable[[float], bool]) -> Bound:
        """Take subgradient steps towards the known cost `target`, and return the best bound."""
        bids, direction = self._start, np.zeros(len(self._start))
        usage, stalled = np.zeros(len(self._sizes)), 0
        best = -np.inf, bids, usage
        for step in range(steps):
            value, earnings, is_top, served = self._outcome(bids)
            usage = usage + max(_AVERAGING, 1 / (step + 1)) * (is_top - usage)
            stalled += 1
            if value > best[0]:
                best, stride, stalled = (value, bids, earnings), min(stride * _LONGER, _LONGEST), 0
            elif stalled >= _PATIENCE:
                stride, stalled = stride * _SHORTER, 0
            direction = _MOMENTUM * direction + (1 - served)
            direction *= np.where(direction > 0, bids < self._ceiling, bids > self._floor)
            move = self._scale * direction
            # Not `@`, whose rounding depends on the machine's threads.
            length = (move * direction).sum()
            if done(value) or not length > 0:
                break
            bids = bids + stride * (target - value) / length * move
            bids = np.minimum(np.maximum(bids, self._floor), self._ceiling)
        return Bound(*best, usage, stride)

    def _outcome(self, bids: np.ndarray) -> tuple[float, np.ndarray, np.ndarray, np.ndarray]:
        """Return the bound, the earnings, the top earners, and how many serve each demand."""
        margin = bids.take(self._demand)
        margin -= self._price
        affords = margin >= 0
        earnings = np.add.reduceat(np.maximum(margin, 0, out=margin), self._starts)
        is_top = np.zeros(len(earnings), dtype=bool)
        is_top[earnings.argsort(kind="stable")[-self._count :]] = True
        served = np.bincount(self._demand[is_top.repeat(self._sizes) & affords], None, len(bids))
        value = bids.sum() * (1 - _ROUNDING) - earnings[is_top].sum() * (1 + _ROUNDING)
        return value, earnings, is_top, served
