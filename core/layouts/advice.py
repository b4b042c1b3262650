"""The answer to the question that was asked, beside the best layout that was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..comparison.baseline import Baseline
from ..comparison.diagnostics import check_fit
from ..messages import tr
from ..progress import Progress, stages
from .fleet_sizes import FleetSize, sizes_around
from .objections import misfits
from .runners_up import NewSite, alternatives, ranked_sites
from .search.clock import Clock
from .search.evaluator import Evaluation
from .search.placing import built
from .searcher import Question, Searcher
from .transition import Step, figures_along, steps_along
from .unseen import SplitTest, Unseen, calls_needed, where_to_split

_VISIBLE_MINUTES = 0.005


@dataclass(frozen=True)
class Layout:
    """The best layout that a search found, and what is advised."""

    vehicles: np.ndarray
    """At each site, under the best layout that was found."""
    sites: np.ndarray
    """The rows that exist under that or under the advice: all old sites, and new ones that open."""
    keep_today: bool
    """Whether the advice is to change nothing."""
    unseen: Unseen | None
    """None where the calls or the time are too few for a test."""
    zone_limit: float
    """The minutes that no zone's mean was to exceed; infinite for no limit."""
    steps: tuple[Step, ...]
    """From today to `vehicles`, by way of the advice."""
    fleet_sizes: tuple[FleetSize, ...]
    warnings: tuple[str, ...]
    advised: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    """At each site: today's vehicles after the first `advised_steps`."""
    advised_steps: int = 0
    forced_only: bool = False
    """Whether the question forced changes, and so further moves were not considered for advice."""
    objections: tuple[str, ...] = ()
    """Why no advice can be given. `advised` is then today's, whatever the limits."""
    new_sites: tuple[NewSite, ...] = ()
    """Those that open, and then the runners-up."""


def advise(
    baseline: Baseline, question: Question, progress: Progress, known_misfits: Sequence[str] = ()
) -> Layout:
    """Place the scene's main type. The question's seconds run from here.

    Where the limits force changes and set no number of moves, those changes are the advice.
    Otherwise it is the moves towards the best layout, for as long as they pay on unseen calls.
    Where the replay does not fit the log, no vehicle is advised to leave its station.
    """
    clock, limits = Clock(question.seconds), question.limits
    gathering, forcing, searching, testing, listing, sizing = stages(
        progress, 1, 3, 4, 6, 1, 3 * question.fleet_sizes
    )
    check_fit(baseline.fit, baseline.calls)
    searcher = Searcher.of(baseline, question, clock, gathering)
    searcher.evaluator.check_size(limits.fleet)
    if objections := [*known_misfits, *misfits(baseline)]:
        searcher.evaluator.budget = 0  # replays that do not fit are not worth waiting for
    with clock.sparing(0.5):
        shortlist = _forced(searcher, question, forcing)
    advised, warnings = shortlist[0].layout if shortlist else None, []
    if advised is not None and not limits.leaving(advised):
        objections, warnings = [], objections
    elif shortlist and clock.ran_out and searcher.scoring.excess(shortlist[0].figures):
        objections.append(_no_time(clock))  # a first guess must not abandon an area
    with clock.sparing(0.5):
        best = _keeping_new_sites(searcher, advised).best(searching, advised)

    splitting, trying, cutting = stages(testing, 4, 4, 1)
    split, test = where_to_split(searcher.evaluator), None
    is_due = not (objections or clock.is_up())
    if is_due and split is not None:
        test = SplitTest.of(searcher, question, split, splitting)
    if split is None or (is_due and test is None):
        objections.append(_too_few(searcher))
    elif not (test or objections or shortlist):
        objections.append(_no_time(clock))
    with clock.sparing(0.2):
        if advised is not None:
            unseen = test.of_forced(trying) if test else None
            path, count = searcher.path(advised, best.layout, cutting), 0
        else:
            unseen, most = test.of_moves(trying) if test else (None, 0)
            path, count = _moves_that_pay(searcher, best, test, most, cutting)

    ranking, ordering, pricing = stages(listing, 4, 1, 1)
    advice = searcher.evaluator.evaluate(path[count], ordering)
    if not shortlist:
        shown = advice if advice.layout[limits.is_new].any() else best
        shortlist = [shown, *alternatives(searcher, shown, ranking)]
    approach = searcher.path(limits.today, path[0], ordering)
    path, count = [*approach, *path[1:]], 0 if objections else len(approach) - 1 + count
    steps = steps_along(path, figures_along(searcher.evaluator, path, clock, pricing))
    sizes = sizes_around(searcher, best, sizing) if question.fleet_sizes else ()
    return Layout(
        best.layout,
        built(np.max(path, axis=0), limits.is_new),
        not count,
        unseen,
        float(searcher.scoring.zone_limit),
        steps,
        sizes,
        (*warnings, *_shortfalls(searcher, best if objections else advice, best, not objections)),
        path[count],
        count,
        advised is not None,
        tuple(objections),
        ranked_sites(searcher, shortlist),
    )


def _forced(searcher: Searcher, question: Question, progress: Progress) -> list[Evaluation]:
    """Return the layouts that make the forced changes alone, if that is the question."""
    limits, (searching, ranking) = searcher.limits, stages(progress, 1, 1)
    if limits.allow(limits.today) or limits.counts_moves:
        return []
    found = searcher.forced(searching)
    if question.zone_limit and searcher.scoring.excess(found.figures):
        return []  # the user's own limit forces more
    return alternatives(searcher, found, ranking) or [found]


def _keeping_new_sites(searcher: Searcher, advised: np.ndarray | None) -> Searcher:
    """Count the advised new stations as built, or two layouts would build more than was asked."""
    limits = searcher.limits
    if advised is None or not (opened := limits.is_new & (advised > 0)).any():
        return searcher
    return searcher.within(replace(limits, lower=np.maximum(limits.lower, opened)))


def _moves_that_pay(
    searcher: Searcher, best: Evaluation, test: SplitTest | None, most: int, progress: Progress
) -> tuple[list[np.ndarray], int]:
    """Return the moves to `best`, and how many to advise: at `most` those that paid in the test."""
    ordering, testing, checking = stages(progress, 1, 1, 1)
    evaluator, path = searcher.evaluator, searcher.moves_to(best.layout, ordering)
    later = [test.along(path, testing)] if test and most else []
    while True:
        figures = figures_along(evaluator, path, searcher.clock, lambda _: checking(0))
        first, *others = searcher.stops(path, figures)
        stops = [first, *(stop for stop in others if stop <= most)]
        count = searcher.last_that_pays(path, stops, figures, *later)
        if evaluator.knows(path[count]):
            return path, count
        evaluator.evaluate(path[count], lambda _: checking(0))


def _too_few(searcher: Searcher) -> str:
    evaluator = searcher.evaluator
    counts = {"count": np.count_nonzero(evaluator.weights), "needed": calls_needed(evaluator)}
    if (has_record := evaluator.baseline.calls.has_record).any():
        counts["count"] = np.count_nonzero(evaluator.weights * has_record)
        return tr(
            "The calls with a recorded time are too few to advise on: {count:,}. A test takes "
            "{needed:,}, spread over time, so give a longer log.",
            **counts,
        )
    return tr(
        "The calls are too few to advise on: {count:,}. A test takes {needed:,}, spread over "
        "time, so give a longer log.",
        **counts,
    )


def _no_time(clock: Clock) -> str:
    return tr(
        "The time limit of {seconds:g} s was too short to find and test changes. Raise it.",
        seconds=clock.seconds,
    )


def _shortfalls(
    searcher: Searcher, advice: Evaluation, best: Evaluation, is_advised: bool
) -> Iterator[str]:
    scoring, figures = searcher.scoring, advice.figures
    is_zone = figures.slowest - scoring.zone_limit > _VISIBLE_MINUTES
    if is_zone and best.figures.slowest > scoring.zone_limit:
        yield tr(
            "No layout was found that keeps every zone's mean within {limit:.2f} minutes. This "
            "one comes closest: its slowest zone has {slowest:.2f}.",
            limit=scoring.zone_limit,
            slowest=figures.slowest,
        )
    elif is_advised and scoring.excess(figures) > _VISIBLE_MINUTES:
        yield tr(
            "These changes make an area slower than the slowest is today: {slowest:.2f} minutes "
            "on average, against {limit:.2f}.",
            slowest=figures.slowest if is_zone else figures.slowest_catchment,
            limit=scoring.zone_limit if is_zone else scoring.catchment_limit,
        )
    if searcher.clock.ran_out:
        yield tr(
            "The time limit of {seconds:g} s cut the search short, so a longer one, or a faster "
            "computer, may find another layout.",
            seconds=searcher.clock.seconds,
        )
