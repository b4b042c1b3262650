"""What a layout gains on calls that took no part in finding it."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ..comparison.differences import Change
from ..comparison.holdout import split_moment
from ..errors import InputError
from ..progress import Progress, stages, steps
from .search.aim import Aim, Figures
from .search.evaluator import Evaluation, Evaluator
from .searcher import Question, Searcher
from .transition import figures_along

_FEWEST_CALLS, _FEWEST_RECORDS, _FEWEST_PER_STATION = 20, 30, 5
"""In each half of the log."""
_NOTICEABLE = 0.002


@dataclass(frozen=True)
class Unseen:
    """A layout that was found on the calls before `split`, against today's on the later ones.

    Recorded times are learnt afresh from the later calls, so that no lucky station counts twice.
    """

    split: date
    calls: int
    vehicles: np.ndarray
    mean: Change
    second: Change
    """NaN where either fleet has no second vehicle."""
    on_time: Change
    slowest: Change
    is_better: bool
    """Whether it serves the aim better than today's, by more than chance explains."""


def calls_needed(evaluator: Evaluator) -> int:
    """Return how many calls a test takes; with a recorded time, if any has one."""
    baseline = evaluator.baseline
    fewest = _FEWEST_RECORDS if baseline.calls.has_record.any() else _FEWEST_CALLS
    return 2 * max(fewest, _FEWEST_PER_STATION * int(np.count_nonzero(baseline.scene.counts)))


def where_to_split(evaluator: Evaluator) -> np.datetime64 | None:
    """Return the moment from which calls stay unseen, unless either half would be too small."""
    calls, counted = evaluator.baseline.calls, evaluator.weights > 0
    if calls.has_record.any():
        counted &= calls.has_record
    if counted.sum() < calls_needed(evaluator):
        return None
    moments = calls.moments[counted]
    splits = split_moment(moments), np.sort(moments)[len(moments) // 2]
    fewest = (min(np.sum(moments < each), np.sum(moments >= each)) for each in splits)
    return next((s for s, n in zip(splits, fewest) if 2 * n >= calls_needed(evaluator)), None)


@dataclass(frozen=True)
class SplitTest:
    """A search on the earlier calls, which is judged on the later ones."""

    split: np.datetime64
    early: Searcher
    later: Searcher

    @classmethod
    def of(
        cls, whole: Searcher, question: Question, split: np.datetime64, progress: Progress
    ) -> SplitTest | None:
        """Return None where a half is too little to learn from."""
        baseline, halves = whole.evaluator.baseline, []
        is_early = baseline.calls.moments < split
        for kept, step in steps([is_early, ~is_early], progress):
            learning, gathering = stages(step, 4, 1)
            try:
                half = baseline.among(kept, learning)
            except InputError:
                return None
            halves.append(Searcher.of(half, question, whole.clock, gathering, is_test=True))
        return cls(split, *halves)

    def of_forced(self, progress: Progress) -> Unseen:
        searching, judging = stages(progress, 3, 1)
        return self._against(self.early.forced(searching).layout, self.early.limits.today, judging)

    def of_moves(self, progress: Progress) -> tuple[Unseen, int]:
        """Also return how many moves pay, beyond the forced changes.

        The layout is the one after those moves; if that is today's, the best that was found.
        """
        early, today = self.early, self.early.limits.today
        searching, ordering, guarding, pricing, checking, judging = stages(
            progress, 6, 1, 1, 1, 1, 1
        )
        path = early.moves_to(early.best(searching).layout, ordering)
        stops = early.stops(path, figures_along(early.evaluator, path, early.clock, guarding))
        count = early.last_that_pays(path, stops, self.along(path, pricing))
        if count > stops[0] and not self._against(path[count], path[stops[0]], checking).is_better:
            count = stops[0]
        tested = path[-1] if np.array_equal(path[count], today) else path[count]
        return self._against(tested, today, judging), count

    def along(self, path: list[np.ndarray], progress: Progress) -> Figures:
        """Return the figures of each layout on the later calls."""
        return figures_along(self.later.evaluator, path, self.later.clock, progress)

    def _against(self, layout: np.ndarray, rival: np.ndarray, progress: Progress) -> Unseen:
        evaluator, scoring = self.later.evaluator, self.later.scoring
        counted = evaluator.weights > 0
        calls = evaluator.baseline.calls[counted]
        before, after = (
            _contributions(evaluator, evaluator.evaluate(each, step))[:, counted]
            for each, step in steps([rival, layout], progress)
        )
        changes = Figures(*after - before)
        first, second, late, slowest = (Change.of(each, calls) for each in changes[:4])
        gain = Change.of(-scoring.value(changes), calls)
        scale = np.average(scoring.value(Figures(*before)), weights=calls.weights)
        # Where the mean only breaks ties, it cannot be the whole gain.
        aimed = {Aim.MEAN_TIME: first, Aim.ON_TIME: late, Aim.SLOWEST_ZONE: slowest}[scoring.aim]
        return Unseen(
            self.split.astype("M8[D]").item(),
            len(calls),
            layout,
            first,
            second if min(layout.sum(), rival.sum()) > 1 else Change(np.nan, np.nan),
            Change(-late.mean, late.margin),
            slowest,
            bool(gain.mean > max(gain.margin, _NOTICEABLE * scale) and aimed.mean <= 0),
        )


def _contributions(evaluator: Evaluator, evaluation: Evaluation) -> np.ndarray:
    """Return values as [figure, call] whose means are the figures, and that vary as they do."""
    first, weights, zones = evaluation.by_call[0], evaluator.weights, evaluator.baseline.scene.zones
    means = np.nan_to_num(zones.means(first, weights))
    members = zones.call[zones.zone == means.argmax()]
    slowest = np.full(len(first), means.max())
    if weights[members].any():
        slowest[members] += (first[members] - means.max()) * weights.sum() / weights[members].sum()
    return np.array(Figures.of(evaluation.by_call, [slowest]))
