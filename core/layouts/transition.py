"""The way from one layout to another, a vehicle at a time, the best step first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..progress import Progress, stages, steps
from .search.aim import Figures, Scoring
from .search.clock import Clock
from .search.evaluator import Evaluator
from .search.surrogate import Prices

PRICE_OF_CLOSING = 0.01
"""As a share of the score. Nobody would give up a station for a second or two."""


@dataclass(frozen=True)
class Step:
    """A new vehicle has no origin, and a withdrawn one no target. The changes are its own."""

    origin: int | None
    target: int | None
    mean_change: float
    on_time_change: float


def path_between(
    evaluator: Evaluator,
    start: np.ndarray,
    goal: np.ndarray,
    scoring: Scoring,
    clock: Clock,
    progress: Progress,
) -> list[np.ndarray]:
    """Return the layouts from `start` to `goal`: by new vehicles, then moves, then withdrawals."""
    count = max(np.maximum(start - goal, 0).sum(), np.maximum(goal - start, 0).sum())
    path, surrogate = [start], evaluator.surrogate(evaluator.today) if count else None
    rows = np.arange(len(start))
    for _ in steps(range(count), progress):
        layout = path[-1]
        origin, target = _any_step(layout, goal)
        if surrogate and not clock.is_up():
            origin, target = _best_step(surrogate.at(layout), goal, scoring)
        path.append(layout - (rows == origin) + (rows == target))
    return path


def figures_along(
    evaluator: Evaluator, path: Sequence[np.ndarray], clock: Clock, progress: Progress
) -> Figures:
    """Return the figures of each layout on a `path`.

    Where replaying all would take long, the surrogate fills in between those replayed before. Once
    the time is up, a straight line does.
    """
    replaying, filling = stages(progress, 1, 1)
    unknown = [layout for layout in path if not evaluator.knows(layout)]
    if len(unknown) <= evaluator.budget:
        for layout, step in steps(unknown, replaying):
            if not clock.is_up():
                evaluator.evaluate(layout, step)
    known = [row for row, layout in enumerate(path) if evaluator.knows(layout)]
    replayed = np.array([evaluator.evaluate(path[row], filling).figures for row in known])
    if len(known) == len(path):
        return Figures(*replayed.T)

    def filled(rows: list[int], values: np.ndarray) -> np.ndarray:
        return np.array([np.interp(range(len(path)), rows, each) for each in values.T])

    surrogate = evaluator.surrogate(evaluator.today)
    found = {
        row: surrogate.at(path[row]).figures
        for row, _ in steps(range(len(path)), filling)
        if row in (0, len(path) - 1) or not clock.is_up()
    }
    estimates = filled(list(found), np.array(list(found.values())))
    return Figures(*estimates + (filled(known, replayed - estimates.T[known]) if known else 0))


def steps_along(path: Sequence[np.ndarray], figures: Figures) -> tuple[Step, ...]:
    changes = Figures(*np.diff(figures))
    return tuple(
        Step(_first(after < before), _first(after > before), float(first), -float(late))
        for before, after, first, late in zip(path, path[1:], changes.first, changes.late)
    )


def _first(marked: np.ndarray) -> int | None:
    return int(marked.argmax()) if marked.any() else None


def _any_step(layout: np.ndarray, goal: np.ndarray) -> tuple[int | None, int | None]:
    return None if layout.sum() < goal.sum() else _first(layout > goal), _first(layout < goal)


def _best_step(prices: Prices, goal: np.ndarray, scoring: Scoring) -> tuple[int | None, int | None]:
    layout = prices.layout

    def best(figures: Figures, allowed: np.ndarray, closes: np.ndarray | int = 0) -> int:
        score = scoring.score(figures, 0) * (1 + PRICE_OF_CLOSING * closes)
        return int(np.where(allowed, score, np.inf).round(9).argmin())

    if layout.sum() < goal.sum():
        return None, best(prices.changing(1), layout < goal)
    if not (layout < goal).any():
        return best(prices.changing(-1), layout > goal), None
    origins = np.flatnonzero(layout > goal)
    closes = layout[origins, None] == 1
    row, target = divmod(best(prices.moving(origins, 1), layout < goal, closes), len(layout))
    return int(origins[row]), target
