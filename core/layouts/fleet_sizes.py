"""What a vehicle more or fewer buys."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..comparison.diagnostics import check_capacity
from ..errors import InputError
from ..progress import Progress, part, steps
from .search.aim import Scoring
from .search.evaluator import Evaluation, Evaluator
from .search.limits import Limits
from .search.tabu import walk

_EITHER_WAY = 3
_PATIENCE = 2


@dataclass(frozen=True)
class FleetSize:
    vehicles: int
    stations: int
    mean: float
    on_time: float

    @classmethod
    def of(cls, evaluation: Evaluation) -> FleetSize:
        layout, figures = evaluation.layout, evaluation.figures
        return cls(int(layout.sum()), np.count_nonzero(layout), figures.first, 1 - figures.late)


def sizes_around(
    evaluator: Evaluator, best: Evaluation, limits: Limits, scoring: Scoring, progress: Progress
) -> tuple[FleetSize, ...]:
    """Replay a good layout for each allowed size near the `best`'s. Each gets a short search."""
    found = [best]
    for change, side in steps((-1, 1), progress):
        evaluation = best
        for _, step in steps(range(_EITHER_WAY), side):
            resized = replace(limits, fleet=int(evaluation.layout.sum()) + change)
            try:
                check_capacity(evaluator.baseline.calls, resized.fleet)
                start = resized.start(None, part(step, 0, 0))
            except InputError:
                break
            evaluation = _resized(evaluator, evaluation, start, resized, scoring, step)
            found.append(evaluation)
    return tuple(sorted(map(FleetSize.of, found), key=lambda size: size.vehicles))


def _resized(
    evaluator: Evaluator,
    near: Evaluation,
    start: np.ndarray,
    limits: Limits,
    scoring: Scoring,
    progress: Progress,
) -> Evaluation:
    surrogate, change = evaluator.surrogate(near), limits.fleet - int(near.layout.sum())
    figures = surrogate.at(near.layout).changing(change)
    sites = np.argsort(scoring.score(figures, 0).round(9), kind="stable")
    options = (near.layout + change * (np.arange(len(sites)) == site) for site in sites)
    start, trail = next(filter(limits.allow, options), start), []
    for met in walk(surrogate, start, limits, scoring, _PATIENCE):
        progress(0)
        trail.append(met)
    walked = evaluator.evaluate(min(trail, key=lambda met: met[0])[1], progress)
    # A walk that trades the mean for its aim would make a vehicle more look like a loss.
    goes_the_wrong_way = change * (walked.figures.first - near.figures.first) > 0
    return evaluator.evaluate(start, progress) if goes_the_wrong_way else walked
