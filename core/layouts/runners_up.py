"""The best few distinct sites for a new station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress, steps
from .search.evaluator import Evaluation
from .searcher import Searcher

_RUNNERS_UP = 4
_APART, _LEAST_METRES = 0.5, 800
"""Sites are distinct at this share of the distance from the best one to its nearest station."""


@dataclass(frozen=True)
class NewSite:
    """The changes are those of the whole layout against today, with its new station here."""

    site: int
    mean_change: float
    second_change: float
    on_time_change: float


def alternatives(searcher: Searcher, chosen: Evaluation, progress: Progress) -> list[Evaluation]:
    """Return `chosen` and others with its least useful new station elsewhere, the best first.

    The search has weighed the second vehicle in drawing up the list. The first settles its order.
    """
    evaluator, limits, scoring = searcher.evaluator, searcher.limits, searcher.scoring
    layout, found = chosen.layout, [chosen]
    if not len(opened := np.flatnonzero(limits.is_new & (layout > 0))):
        return []
    prices = evaluator.surrogate(chosen).at(layout)
    origin = opened[scoring.value(prices.changing(-layout.max()))[opened].argmin()]
    origins, number, rows = np.array([origin]), int(layout[origin]), np.arange(len(layout))
    allowed, leaving = limits.moves(layout, origins, number)
    score = scoring.score(prices.moving(origins, number), leaving)[0].round(9)
    xy = evaluator.baseline.times.travel.stations
    apart = max(_APART * cKDTree(xy[~limits.is_new]).query(xy[origin])[0], _LEAST_METRES)
    left, taken = allowed[0] & limits.is_new & (layout == 0), opened
    for _, step in steps(range(_RUNNERS_UP), progress):
        left &= cKDTree(xy[taken]).query(xy)[0] > apart
        if not left.any() or searcher.clock.is_up():
            break
        site = np.where(left, score, np.inf).argmin()
        moved = layout + number * (rows == site) - number * (rows == origin)
        found.append(evaluator.evaluate(moved, step))
        taken = np.append(taken, site)
    first = scoring.for_first_vehicle()
    return sorted(found, key=lambda each: (first.excess(each.figures), first.value(each.figures)))


def ranked_sites(searcher: Searcher, layouts: list[Evaluation]) -> tuple[NewSite, ...]:
    """Return each new site once, with the first of the `layouts` that has it."""
    today = searcher.evaluator.today.figures
    sites: dict[int, NewSite] = {}
    for each in layouts:
        first, second, late = np.subtract(each.figures, today)[:3].tolist()
        if min(each.layout.sum(), searcher.limits.today.sum()) < 2:
            second = np.nan
        for site in np.flatnonzero(searcher.limits.is_new & (each.layout > 0)).tolist():
            sites.setdefault(site, NewSite(site, first, second, -late))
    return tuple(sites.values())
