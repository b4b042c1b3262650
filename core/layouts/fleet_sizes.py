"""What a vehicle more or fewer buys."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..progress import Progress, part, stages, steps
from .search.evaluator import Evaluation
from .search.limits import Limits
from .search.surrogate import Surrogate
from .search.tabu import walk
from .searcher import Searcher
from .transition import figures_along

_EITHER_WAY = 3
_PATIENCE = 2


@dataclass(frozen=True)
class FleetSize:
    vehicles: int
    stations: int
    mean: float
    on_time: float


def sizes_around(searcher: Searcher, best: Evaluation, progress: Progress) -> tuple[FleetSize, ...]:
    """Return a good layout's figures for each allowed size near the `best`'s, while time lasts."""
    evaluator, clock = searcher.evaluator, searcher.clock
    cutting, raising, replaying, filling = stages(progress, 1, 1, 2, 2)
    smaller = list(_resized(searcher, best, -1, cutting))
    path = [*smaller[::-1], best.layout, *_resized(searcher, best, 1, raising)]
    for layout, step in steps([path[0], path[-1]], replaying):
        if evaluator.budget >= 2 and not clock.is_up():
            evaluator.evaluate(layout, step)
    figures = figures_along(evaluator, path, clock, filling)
    return tuple(
        FleetSize(int(layout.sum()), int(np.count_nonzero(layout)), first, 1 - late)
        for layout, first, late in zip(path, figures.first.tolist(), figures.late.tolist())
    )


def _resized(
    searcher: Searcher, best: Evaluation, change: int, progress: Progress
) -> Iterator[np.ndarray]:
    layout, surrogate = best.layout, searcher.evaluator.surrogate(best)
    for _, step in steps(range(_EITHER_WAY), progress):
        limits = replace(searcher.limits, fleet=int(layout.sum()) + change)
        if not limits.fleet or searcher.clock.is_up():
            return
        try:
            searcher.evaluator.check_size(limits.fleet)
            start = limits.start(None, part(step, 0, 0))
        except InputError:
            return
        layout = _next_size(searcher, surrogate, layout, start, limits, step)
        yield layout


def _next_size(
    searcher: Searcher,
    surrogate: Surrogate,
    near: np.ndarray,
    start: np.ndarray,
    limits: Limits,
    progress: Progress,
) -> np.ndarray:
    prices, change, scoring = surrogate.at(near), limits.fleet - int(near.sum()), searcher.scoring
    sites = np.argsort(scoring.score(prices.changing(change), 0).round(9), kind="stable")
    options = (near + change * (np.arange(len(sites)) == site) for site in sites)
    start = next(filter(limits.allow, options), start)
    walked = walk(surrogate, start, limits, scoring, _PATIENCE, searcher.clock, progress)
    # A walk that trades the mean for its aim would make a vehicle more look like a loss.
    goes_the_wrong_way = change * (surrogate.at(walked).figures.first - prices.figures.first) > 0
    return start if goes_the_wrong_way else walked
