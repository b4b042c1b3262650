"""A question, and the searches that answer it on one log."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..comparison.baseline import Baseline
from ..errors import InputError
from ..messages import tr
from ..progress import Progress, part, stages
from ..times.model import check_range
from .search.aim import Aim, Figures, Scoring
from .search.clock import Clock
from .search.evaluator import Evaluation, Evaluator
from .search.limits import Limits
from .search.trials import Trials
from .transition import PRICE_OF_CLOSING, path_between

_TEST_EFFORT = 0.5
_TEST_CALLS = 60_000
_LEAST_WORTH, _SMALL_FLEET = 0.05, 10
"""A move pays if it gains this much of one vehicle's part of the score, a tenth at the most."""
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Question:
    """`choose_layout` says what each of these means."""

    limits: Limits
    aim: Aim = Aim.MEAN_TIME
    second_weight: float = 0.3
    zone_limit: float | None = None
    seconds: float = 30.0
    fleet_sizes: bool = False

    def __post_init__(self) -> None:
        check_range(self.second_weight, 0, 10, tr("Weight of the second vehicle"))
        check_range(self.zone_limit or 0, 0, 120, tr("Slowest zone allowed (minutes)"))
        if not self.seconds > 0:
            raise InputError(tr("The time limit must be above 0 seconds."))


@dataclass(frozen=True)
class Searcher:
    evaluator: Evaluator
    limits: Limits
    scoring: Scoring
    clock: Clock
    effort: float

    @classmethod
    def of(
        cls,
        baseline: Baseline,
        question: Question,
        clock: Clock,
        progress: Progress,
        *,
        is_test: bool = False,
    ) -> Searcher:
        limits, limit = question.limits, question.zone_limit
        fewest_open = min(int(np.count_nonzero(limits.today)), limits.most_open, limits.fleet)
        evaluator = Evaluator(baseline, fewest_open, progress, _TEST_CALLS if is_test else np.inf)
        today, target = evaluator.today.figures, float(np.mean(baseline.scene.targets))
        scoring = Scoring(question.aim, question.second_weight, target, limits.fleet)
        if limit != 0:
            scoring = replace(
                scoring,
                zone_limit=limit or today.slowest,
                catchment_limit=max(limit or 0, today.slowest_catchment),
            )
        return cls(evaluator, limits, scoring, clock, _TEST_EFFORT if is_test else 1)

    def within(self, limits: Limits) -> Searcher:
        return replace(self, limits=limits)

    def best(self, progress: Progress, start: np.ndarray | None = None) -> Evaluation:
        start = self._start(part(progress, 0, 0)) if start is None else start
        trials = Trials(self.evaluator, self.limits, self.scoring, self.clock)
        return trials.best(start, progress, self.effort)

    def forced(self, progress: Progress) -> Evaluation:
        """Return the best layout that makes no change but those that the limits force."""
        if self.limits.allow(self.limits.today):
            return self.evaluator.today
        start = self._start(part(progress, 0, 0))
        return self.within(self.limits.forced_only(start)).best(progress, start)

    def moves_to(self, goal: np.ndarray, progress: Progress) -> list[np.ndarray]:
        """Return the layouts from the forced changes on the way to `goal`, move by move."""
        forcing, ordering = stages(progress, 1, 1)
        start = self.within(self.limits.between(self.limits.today, goal)).forced(forcing).layout
        return self.path(start, goal, ordering)

    def path(self, start: np.ndarray, goal: np.ndarray, progress: Progress) -> list[np.ndarray]:
        return path_between(self.evaluator, start, goal, self.scoring, self.clock, progress)

    def stops(self, path: Sequence[np.ndarray], figures: Figures) -> list[int]:
        """Return where on a `path` one may stop: within the limits, or as near as it comes."""
        allowed = np.array([self.limits.allow(layout) for layout in path])
        excess = np.where(allowed, self.scoring.excess(figures), np.inf)
        return np.flatnonzero(excess <= excess.min() + _ROUNDING).tolist()

    def last_that_pays(
        self, path: Sequence[np.ndarray], stops: Sequence[int], *evidence: Figures
    ) -> int:
        """Return the last of the `stops` on a `path` whose moves pay, by all of the `evidence`."""
        scoring, chosen = self.scoring, stops[0]
        moves = np.arange(len(path)) * _LEAST_WORTH / max(scoring.fleet, _SMALL_FLEET)
        price = moves + PRICE_OF_CLOSING * np.sum((np.array(path) == 0) & (path[0] > 0), axis=1)

        def pays(figures: Figures, number: int) -> bool:
            stop, value = stops[number], scoring.value(figures)
            # The second vehicle's gain must not be bought with the first's time.
            is_slower = figures.first[stop] > figures.first[stops[:number]].min() + _ROUNDING
            if scoring.aim == Aim.MEAN_TIME and is_slower:
                return False
            return bool(value[stop] < value[chosen] * (1 - price[stop] + price[chosen]))

        for number in range(1, len(stops)):
            if all(pays(figures, number) for figures in evidence):
                chosen = stops[number]
        return chosen

    def _start(self, progress: Progress) -> np.ndarray:
        """Return a first guess, which is all there is if the time is up."""
        today = self.limits.today
        if self.limits.allow(today):
            return today
        prices = self.evaluator.surrogate(self.evaluator.today).at(today)
        now = self.scoring.score(prices.figures, 0)
        gain, loss = (
            way * (now - self.scoring.score(prices.changing(way), 0)).round(9) for way in (1, -1)
        )
        is_growing = self.limits.fleet > today.sum()
        return self.limits.start(None, progress, np.where(is_growing | (today == 0), gain, loss))
