"""The proof that a choice of sites is the best: branch and bound.

Each branch settles some sites as open or closed. Its bound settles more, or rules it out, and its
most used sites are a fresh start for the swaps. The clock only ever stops the search, so every
machine takes the same path.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable
from itertools import count as numbers
from typing import NamedTuple

import numpy as np

from .bounds import Auction, Bound
from .swaps import add_greedily, swap_while_better

_TOLERANCE = 1e-9
"""Choices whose costs differ by less than this share count as equally good."""

_CLOSED, _FREE, _OPEN = -1, 0, 1
_ROOT_STEPS, _BRANCH_STEPS = 60, 30
_ROOT_GAIN, _BRANCH_GAIN = 0.03, 0.2
"""Bidding goes on while a round gains this share of the gap that is left."""

_SETTLED_SHARE = 0.3
_ROUNDS_PER_RESTART = 10
_QUEUE_BYTES = 200_000_000


class _Branch(NamedTuple):
    bound: float
    number: int
    state: np.ndarray
    bids: np.ndarray


class Search:
    """For 2 or more sites, but not all. Each row of `cost[demand, site]` has 0 as its least."""

    def __init__(self, cost: np.ndarray, count: int, must_stop: Callable[[], bool]) -> None:
        self._count, self._must_stop = count, must_stop
        self._cost, self._scale = np.ascontiguousarray(cost.T), _scales(cost, count)
        self._is_whole = bool((cost == np.rint(cost)).all())
        self._dearest = cost.max(axis=1)
        self._numbers, self._rounds = numbers(0, -1), 0
        self._tried: set[bytes] = set()
        self.chosen = swap_while_better(cost, add_greedily(cost, count, must_stop), must_stop)
        self._paid = self._cost[self.chosen].min(axis=0).sum()

    def run(self) -> tuple[float, bool]:
        """Improve `chosen`. Return a lower bound on any choice, and whether the search is done."""
        state, bids = np.full(len(self._cost), _FREE, np.int8), self._cost[self.chosen].min(axis=0)
        room = _QUEUE_BYTES // (state.nbytes + bids.nbytes + 500)
        # Lowest bound first; once the queue is full, depth first, which needs no room.
        queue, stack = [_Branch(0.0, next(self._numbers), state, bids)], list[_Branch]()
        while (queue or stack) and not self._must_stop():
            branch = stack.pop() if stack else heapq.heappop(queue)
            for child in self._split(branch) if branch.bound < self._cutoff else ():
                if len(queue) < room:
                    heapq.heappush(queue, child)
                else:
                    stack.append(child)
        left = [each.bound for each in (*queue, *stack) if each.bound < self._cutoff]
        if left:
            return np.ceil(min(left)) if self._counts_in_ones else min(left), False
        return self._paid if self._counts_in_ones else self._cutoff, True

    @property
    def _counts_in_ones(self) -> bool:
        return self._is_whole and _TOLERANCE * self._paid < 1

    @property
    def _cutoff(self) -> float:
        """A branch with this bound holds nothing better."""
        return self._paid - (1 - 1e-6 if self._counts_in_ones else _TOLERANCE * self._paid)

    def _split(self, branch: _Branch) -> list[_Branch]:
        """Raise a branch's bound while that pays, and return the branches that take its place."""
        bound, number, state, bids = branch
        is_root = number == 0
        steps, gain = (_ROOT_STEPS, _ROOT_GAIN) if is_root else (_BRANCH_STEPS, _BRANCH_GAIN)
        stride, before = 1.0, -np.inf if is_root else np.inf
        while True:
            opened, free = np.flatnonzero(state == _OPEN), np.flatnonzero(state == _FREE)
            wanted, cost = self._count - len(opened), self._cost[free]
            ceiling = self._cost[opened].min(axis=0) if len(opened) else self._dearest
            if wanted <= 1 or wanted == len(free):
                best_first = np.minimum(cost, ceiling).sum(axis=1).argsort(kind="stable")
                self._offer(np.append(opened, free[best_first[:wanted]]))
                return []
            # No demand pays more than the total, however high the costs that mean "never".
            limits = np.minimum(ceiling, self._paid), np.minimum(self._scale, self._paid)
            found = Auction(cost, wanted, bids, *limits).run(steps, stride, self._paid, self._done)
            bound, bids, stride = max(bound, found.value), found.bids, found.stride
            if bound < self._cutoff:
                most_used = free[np.argsort(-found.usage, kind="stable")[:wanted]]
                self._restart(np.append(opened, most_used), state, is_root)
            if bound >= self._cutoff:
                return []

            if_open, if_closed = found.if_settled(wanted)
            state[free[if_open >= self._cutoff]] = _CLOSED
            state[free[if_closed >= self._cutoff]] = _OPEN
            if self._must_stop():
                return [_Branch(bound, number, state, bids)]
            unsettled = state[free] == _FREE
            is_decided = self._count - np.sum(state == _OPEN) in (0, unsettled.sum())
            has_gained = found.value - before > gain * (self._cutoff - found.value)
            if not (is_decided or has_gained or unsettled.mean() < 1 - _SETTLED_SHARE):
                at = _most_in_doubt(found, unsettled)
                return [
                    self._child(max(bound, if_closed[at]), state, bids, free[at], _CLOSED),
                    self._child(max(bound, if_open[at]), state, bids, free[at], _OPEN),
                ]
            before = found.value

    def _child(
        self, bound: float, state: np.ndarray, bids: np.ndarray, site: int, to: int
    ) -> _Branch:
        state = state.copy()
        state[site] = to
        return _Branch(bound, next(self._numbers), state, bids)

    def _done(self, bound: float) -> bool:
        return bound >= self._cutoff or self._must_stop()

    def _restart(self, start: np.ndarray, state: np.ndarray, always: bool) -> None:
        """Try a choice, and now and then what swaps among the branch's sites make of it."""
        self._rounds += 1
        is_due = self._offer(start) or always or self._rounds % _ROUNDS_PER_RESTART == 0
        if is_due and (key := np.sort(start).tobytes()) not in self._tried:
            self._tried.add(key)
            sites = np.flatnonzero(state != _CLOSED)
            cost = np.ascontiguousarray(self._cost[sites].T)
            self._offer(sites[swap_while_better(cost, sites.searchsorted(start), self._must_stop)])

    def _offer(self, chosen: np.ndarray) -> bool:
        paid = self._cost[chosen].min(axis=0).sum()
        if is_better := bool(paid < self._paid):
            self.chosen, self._paid = chosen, paid
        return is_better


def _scales(cost: np.ndarray, count: int) -> np.ndarray:
    """Return about what each demand would pay if sites were chosen at random, but above 0."""
    rank = min(cost.shape[1] // count + 1, cost.shape[1] - 1)
    least = np.where(cost > 0, cost, np.inf).min(axis=1)
    return np.maximum(np.partition(cost, rank, axis=1)[:, rank], least)


def _most_in_doubt(found: Bound, among: np.ndarray) -> int:
    """Return the site that is most nearly half used, and earns most."""
    doubt = (found.usage * (1 - found.usage) + 1e-9) * found.earnings
    return int(np.where(among, doubt, -1).argmax())
