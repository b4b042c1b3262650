"""The way from today's layout to another, a vehicle at a time, the best step first."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress, part, steps
from .search.aim import Figures, Scoring
from .search.evaluator import Evaluator
from .search.surrogate import Prices

_WORK = 700_000
"""In calls replayed."""


@dataclass(frozen=True)
class Step:
    """A new vehicle has no origin, and a withdrawn one no target. The changes are its own."""

    origin: int | None
    target: int | None
    mean_change: float
    on_time_change: float


def steps_between(
    evaluator: Evaluator,
    today: np.ndarray,
    layout: np.ndarray,
    scoring: Scoring,
    progress: Progress,
) -> tuple[Step, ...]:
    """Return new vehicles, then moves, then withdrawals. The changes add up to the replay's.

    Where replaying every step would take long, the surrogate fills in between those replayed.
    """
    surrogate = evaluator.surrogate(evaluator.evaluate(layout, part(progress, 0, 0)))
    count = max(np.maximum(today - layout, 0).sum(), np.maximum(layout - today, 0).sum())
    prices = surrogate.at(today)
    path, estimates, moves = [today], [prices.figures], []
    for _ in steps(range(count), part(progress, 0, 0.5)):
        moves.append(_best_step(prices, layout, scoring))
        rows = np.arange(len(today))
        prices = surrogate.at(prices.layout - (rows == moves[-1][0]) + (rows == moves[-1][1]))
        path.append(prices.layout)
        estimates.append(prices.figures)
    affordable = int(_WORK / evaluator.work_per_replay) + 2
    checked = np.unique(np.linspace(0, count, min(affordable, count + 1)).round().astype(int))
    replayed = [
        evaluator.evaluate(path[each], step).figures
        for each, step in steps(checked.tolist(), part(progress, 0.5, 1))
    ]
    gaps = np.array(replayed) - np.array(estimates)[checked]
    filled = np.transpose(estimates) + [np.interp(range(count + 1), checked, g) for g in gaps.T]
    changes = Figures(*np.diff(filled))
    return tuple(
        Step(*move, float(first), -float(late))
        for move, first, late in zip(moves, changes.first, changes.late)
    )


def _best_step(prices: Prices, goal: np.ndarray, scoring: Scoring) -> tuple[int | None, int | None]:
    layout = prices.layout

    def best(figures: Figures, allowed: np.ndarray) -> int:
        return int(np.where(allowed, scoring.value(figures), np.inf).round(9).argmin())

    if layout.sum() < goal.sum():
        return None, best(prices.changing(1), layout < goal)
    if not (layout < goal).any():
        return best(prices.changing(-1), layout > goal), None
    origins = np.flatnonzero(layout)
    allowed = (layout > goal)[origins, None] & (layout < goal)
    row, target = divmod(best(prices.moving(np.ones_like(origins)), allowed), len(layout))
    return int(origins[row]), target
