"""Tabu search on the surrogate: always make the best move that undoes no recent one.

After Glover, "Tabu Search, Part I" (ORSA Journal on Computing 1, 1989).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from .aim import Scoring
from .clock import Clock
from .limits import Limits
from .surrogate import Prices, Surrogate

_TENURES = 3, 9
_MOVES_KEPT = 20_000


@dataclass(frozen=True)
class Neighbours:
    """The best allowed moves from `layout`, in order: of one vehicle, or of a whole station."""

    layout: np.ndarray
    origin: np.ndarray
    target: np.ndarray
    number: np.ndarray
    score: np.ndarray

    @classmethod
    def of(cls, prices: Prices, limits: Limits, scoring: Scoring) -> Neighbours:
        layout, found = prices.layout, []
        for number in sorted({1, *layout[layout > 0].tolist()}):
            origins = np.flatnonzero(layout == number if number > 1 else layout)
            allowed, leaving = limits.moves(layout, origins, number)
            movable = allowed.any(axis=1)
            origins, allowed, leaving = origins[movable], allowed[movable], leaving[movable]
            # Rounding keeps the order from depending on how a processor sums.
            score = scoring.score(prices.moving(origins, number), leaving).round(9)
            if allowed.sum() > _MOVES_KEPT:
                allowed &= score <= np.partition(score[allowed], _MOVES_KEPT)[_MOVES_KEPT]
            row, target = np.nonzero(allowed)
            found.append((origins[row], target, np.full(len(row), number), score[allowed]))
        columns = [np.concatenate(each) for each in zip(*found)]
        order = np.argsort(columns[-1], kind="stable")
        return cls(layout, *(each[order] for each in columns))

    def __len__(self) -> int:
        return len(self.score)

    def __getitem__(self, move: int) -> np.ndarray:
        layout = self.layout.copy()
        layout[self.origin[move]] -= self.number[move]
        layout[self.target[move]] += self.number[move]
        return layout


def walk(
    surrogate: Surrogate,
    start: np.ndarray,
    limits: Limits,
    scoring: Scoring,
    patience: int,
    clock: Clock,
    progress: Progress,
) -> np.ndarray:
    """Return the best layout on the way, once `patience` steps bring no better one."""
    random = np.random.default_rng(0)
    may_gain_from, may_lose_from = np.zeros((2, len(start)), int)
    layout, found, best, step, last_gain = start, start, np.inf, 0, 0
    while True:
        prices = surrogate.at(layout)
        score = round(float(scoring.score(prices.figures, limits.leaving(layout))), 9)
        progress(step / (step + 3 * patience))
        if score < best:
            found, best, last_gain = layout, score, step
        if step - last_gain >= patience or clock.is_up():
            return found
        near = Neighbours.of(prices, limits, scoring)
        fresh = (may_lose_from[near.origin] <= step) & (may_gain_from[near.target] <= step)
        # A recent move may be undone to set a record, but not on the strength of a false promise.
        options = np.flatnonzero(fresh | ((near.score < best - 1e-6) & (step == last_gain)))
        if not len(options):
            return found
        move, step = options[0], step + 1
        may_gain_from[near.origin[move]] = step + random.integers(*_TENURES)
        may_lose_from[near.target[move]] = step + random.integers(*_TENURES)
        layout = near[move]
