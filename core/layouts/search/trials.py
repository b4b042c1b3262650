"""The best layout by replay, among those that the surrogate holds most promising."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from itertools import count, islice
from math import ceil

import numpy as np

from ...progress import Progress, part, stages
from .aim import Scoring
from .clock import Clock
from .evaluator import Evaluation, Evaluator
from .limits import Limits
from .tabu import Neighbours, walk

_IDLE_SHARE = 0.4
_WALKS = 3
_PATIENCE = 12
"""Of the first walk. Later ones start from a good layout, and have less."""
_NEIGHBOURS_KEPT = 200


class Trials:
    """Walks on the surrogate and replays the best, then tries its neighbours, best first."""

    def __init__(
        self, evaluator: Evaluator, limits: Limits, scoring: Scoring, clock: Clock
    ) -> None:
        self._evaluator, self._limits, self._scoring, self._clock = (
            evaluator,
            limits,
            scoring,
            clock,
        )
        self._tried: dict[bytes, Evaluation] = {}

    def best(self, start: np.ndarray, progress: Progress, effort: float = 1.0) -> Evaluation:
        """Return the best layout found from `start`. One is replayed, however short the time."""
        budget = max(round(effort * self._evaluator.budget), 1)
        walking, replaying = stages(progress, 1, 1)
        candidates, last_gain = self._candidates(start, effort, walking), 0
        if self._evaluator.knows(start):
            self._try(start, walking)
        free = len(self._tried)
        for layout in candidates:
            if self._tried and self._clock.is_up():
                break
            if layout.tobytes() in self._tried:
                continue
            done = min((len(self._tried) - free) / budget, 1)
            evaluation = self._try(layout, part(replaying, done, done))
            spent = len(self._tried) - free
            if evaluation is self._leader:
                last_gain = spent
            # A zone that is still too slow is worth a longer search.
            stretch = 3 if self._scoring.excess(self._leader.figures) else 1
            if spent >= stretch * budget or spent - last_gain >= _IDLE_SHARE * budget * stretch:
                break
        return self._leader

    @property
    def _leader(self) -> Evaluation:
        return min(self._tried.values(), key=self._standing)

    def _try(self, layout: np.ndarray, progress: Progress) -> Evaluation:
        self._tried[layout.tobytes()] = self._evaluator.evaluate(layout, progress)
        return self._tried[layout.tobytes()]

    def _score(self, evaluation: Evaluation) -> float:
        return self._scoring.score(evaluation.figures, self._limits.leaving(evaluation.layout))

    def _standing(self, evaluation: Evaluation) -> tuple[bool, float]:
        return self._scoring.excess(evaluation.figures) > 0, round(self._score(evaluation), 9)

    def _candidates(
        self, start: np.ndarray, effort: float, progress: Progress
    ) -> Iterator[np.ndarray]:
        near = self._leader if self._tried else self._evaluator.today
        for number in range(_WALKS):
            origin = start if number == 0 else near.layout
            patience = ceil(effort * _PATIENCE / (1 + 2 * number))
            yield self._walk(origin, near, patience, part(progress, number / _WALKS, 1))
            previous, near = near, self._leader
            if near is previous:
                break
        yield from self._neighbours(part(progress, 1, 1))

    def _walk(
        self, start: np.ndarray, near: Evaluation, patience: int, progress: Progress
    ) -> np.ndarray:
        surrogate = self._evaluator.surrogate(near)
        return walk(surrogate, start, self._limits, self._scoring, patience, self._clock, progress)

    def _neighbours(self, progress: Progress) -> Iterator[np.ndarray]:
        """Yield neighbours of all that was replayed, by its replay and the surrogate's change."""
        queue: list[tuple[float, int, np.ndarray]] = []
        arrival, expanded = count(), 0
        while True:
            for evaluation in list(islice(self._tried.values(), expanded, None)):
                progress(0)
                if self._clock.is_up():
                    return
                prices = self._evaluator.surrogate(evaluation).at(evaluation.layout)
                near = Neighbours.of(prices, self._limits, self._scoring)
                leaving = self._limits.leaving(evaluation.layout)
                bias = self._score(evaluation) - self._scoring.score(prices.figures, leaving)
                for move in range(min(len(near), _NEIGHBOURS_KEPT)):
                    promise = round(float(near.score[move] + bias), 9)
                    heapq.heappush(queue, (promise, next(arrival), near[move]))
            expanded = len(self._tried)
            if not queue:
                return
            yield heapq.heappop(queue)[-1]
