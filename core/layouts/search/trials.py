"""The best layout by replay, among those that the surrogate holds most promising."""

from __future__ import annotations

import heapq
import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count, islice

import numpy as np

from ...progress import Progress, part
from .aim import Scoring
from .evaluator import Evaluation, Evaluator
from .limits import Limits
from .tabu import Neighbours, walk

_WORK = 2_000_000
"""In calls replayed. Counting work and not seconds gives the same layout on every machine."""
_IDLE_SHARE = 0.4
_FEWEST_REPLAYS = 6
_WALKS = 3
_BEST_OF_A_WALK = 2
_PATIENCE = 25
_NEIGHBOURS_KEPT = 200


class Clock:
    """Counts the seconds spent searching."""

    def __init__(self) -> None:
        self.ran_out = False
        self._spent = self._end = 0.0

    @contextmanager
    def running(self, until: float) -> Iterator[None]:
        started = time.monotonic()
        self._end = started + until - self._spent
        yield
        self._spent += time.monotonic() - started

    def is_up(self) -> bool:
        is_up = time.monotonic() > self._end
        self.ran_out |= is_up
        return is_up


class Trials:
    """Walks on the surrogate and replays the best few, then tries their neighbours, best first."""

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

    def best(self, starts: list[np.ndarray], progress: Progress, effort: float = 1.0) -> Evaluation:
        """Return the best layout found from `starts`, of which the first is always replayed."""
        budget = effort * max(_WORK / self._evaluator.work_per_replay, _FEWEST_REPLAYS)
        best, last_gain = self._try(starts[0], part(progress, 0, 0)), 0
        for layout in self._candidates(starts[1:], effort, part(progress, 0, 0.5)):
            if self._clock.is_up():
                break
            if layout.tobytes() in self._tried:
                continue
            done = 0.5 + 0.5 * min(len(self._tried) / budget, 1)
            evaluation = self._try(layout, part(progress, done, done))
            if self._standing(evaluation) < self._standing(best):
                best, last_gain = evaluation, len(self._tried)
            idle = len(self._tried) - last_gain
            # A zone that is still too slow is worth a longer search.
            stretch = 2 if self._scoring.excess(best.figures) else 1
            if len(self._tried) > stretch * budget or idle > max(_IDLE_SHARE * budget, 2) * stretch:
                break
        return best

    def _try(self, layout: np.ndarray, progress: Progress) -> Evaluation:
        self._tried[layout.tobytes()] = self._evaluator.evaluate(layout, progress)
        return self._tried[layout.tobytes()]

    def _score(self, evaluation: Evaluation) -> float:
        return self._scoring.score(evaluation.figures, self._limits.leaving(evaluation.layout))

    def _standing(self, evaluation: Evaluation) -> tuple[bool, float]:
        return self._scoring.excess(evaluation.figures) > 0, round(self._score(evaluation), 9)

    def _candidates(
        self, starts: list[np.ndarray], effort: float, progress: Progress
    ) -> Iterator[np.ndarray]:
        yield from starts
        leader = None
        for number in range(_WALKS):
            previous, leader = leader, min(self._tried.values(), key=self._standing)
            if leader is previous:
                break
            yield from self._walk(leader, effort, part(progress, number / _WALKS, 1))
        yield from self._neighbours(part(progress, 1, 1))

    def _walk(self, start: Evaluation, effort: float, progress: Progress) -> list[np.ndarray]:
        patience, surrogate = round(effort * _PATIENCE), self._evaluator.surrogate(start)
        met: dict[bytes, tuple[float, int, np.ndarray]] = {}
        for score, layout in walk(surrogate, start.layout, self._limits, self._scoring, patience):
            progress(0)
            met[layout.tobytes()] = score, len(met), layout
            if self._clock.is_up():
                break
        ranked = sorted(met.values(), key=lambda each: each[:2])
        return [layout for _, _, layout in ranked[:_BEST_OF_A_WALK]]

    def _neighbours(self, progress: Progress) -> Iterator[np.ndarray]:
        """Yield neighbours of all that was replayed, by its replay and the surrogate's change."""
        queue: list[tuple[float, int, np.ndarray]] = []
        arrival, expanded = count(), 0
        while True:
            for evaluation in list(islice(self._tried.values(), expanded, None)):
                progress(0)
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
