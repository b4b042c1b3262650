"""Choosing a layout, and testing the choice."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..comparison.baseline import USUAL_TARGET, Baseline, Scene
from ..comparison.diagnostics import check_capacity, check_fit
from ..errors import InputError
from ..fleet.vehicles import as_layout
from ..log.calls import Calls
from ..log.zones import Zones
from ..messages import tr
from ..progress import Progress, part, silent
from ..times.model import TimeModel, check_range
from .fleet_sizes import FleetSize, sizes_around
from .search.aim import Aim, Scoring
from .search.evaluator import Evaluation, Evaluator, built
from .search.limits import Limits, limits_of
from .search.trials import Clock, Trials
from .transition import Step, steps_between
from .unseen import Unseen, on_unseen, where_to_split

_TEST_EFFORT = 0.5


@dataclass(frozen=True)
class Layout:
    vehicles: np.ndarray
    """At each site, under the best layout that was found."""
    sites: np.ndarray
    """The rows that then exist: all old sites, and the new ones that open."""
    keep_today: bool
    """Whether today's layout meets the limits, and the test showed no gain over it."""
    unseen: Unseen | None
    """None where the calls are too few for a test."""
    zone_limit: float
    """The minutes that no zone's mean was to exceed; infinite for no limit."""
    steps: tuple[Step, ...]
    fleet_sizes: tuple[FleetSize, ...]
    warnings: tuple[str, ...]


def choose_layout(
    calls: Calls,
    assumed: TimeModel,
    today: ArrayLike,
    fleet: int,
    *,
    aim: Aim = Aim.MEAN_TIME,
    second_weight: float = 0.3,
    zone_limit: float | None = None,
    minimum: ArrayLike | None = None,
    maximum: ArrayLike | None = None,
    most_open: int | None = None,
    max_moves: int | None = None,
    most_new: int = 0,
    zones: Zones | ArrayLike | None = None,
    target: ArrayLike = USUAL_TARGET,
    learn_away: bool = True,
    fleet_sizes: bool = False,
    seconds: float = 30.0,
    names: Sequence[str] | None = None,
    progress: Progress = silent,
) -> Layout:
    """Share out `fleet` vehicles over the sites of `assumed`, as `predict_response` would judge.

    Of its new sites, `most_new` may open. No zone's mean may exceed `zone_limit` minutes: by
    default today's slowest, and 0 for no limit. The result does not depend on the machine, unless
    the search takes longer than `seconds`, which it then says.
    """
    now = as_layout(today, len(assumed.offsets), names)
    is_new = assumed.is_new
    limits = limits_of(now, fleet, minimum, maximum, most_open, max_moves, is_new, most_new, names)
    start = limits.start(names, part(progress, 0, 0))
    check_range(second_weight, 0, 10, tr("Weight of the second vehicle"))
    check_range(zone_limit or 0, 0, 120, tr("Slowest zone allowed (minutes)"))
    if not seconds > 0:
        raise InputError(tr("The time limit must be above 0 seconds."))
    for vehicles in (now.sum(), limits.fleet):
        check_capacity(calls, vehicles)
    scene = Scene.of_counts(calls, assumed, now, zones, target, learn_away, part(progress, 0, 0))
    whole = Baseline.of(scene, part(progress, 0, 0.08))
    check_fit(whole.fit, calls)
    aims = Scoring(Aim(aim), second_weight, float(np.mean(whole.scene.targets)), limits.fleet)
    task = _Task(limits, start, aims, zone_limit, seconds)

    unseen, extra_moves_pay = _test(task, whole, part(progress, 0.08, 0.42))
    starts = [start] if unseen is None else [unseen.vehicles, *[now] * limits.allow(now)]
    evaluator, scoring = task.evaluator(whole, part(progress, 0.42, 0.44))
    with task.clock.running(until=seconds):
        best = Trials(evaluator, limits, scoring, task.clock).best(
            starts, part(progress, 0.44, 0.8)
        )
    warnings = list(_shortfalls(best, scoring, task))
    if not extra_moves_pay and limits.leaving(best.layout) > task.forced:
        warnings.append(_needless_moves(limits.leaving(best.layout), task.forced))
    may_stay = limits.allow(now) and not scoring.excess(evaluator.evaluate(now, silent).figures)
    unproven = unseen is not None and not unseen.is_better
    return Layout(
        best.layout,
        built(best.layout, is_new),
        bool(may_stay and (unproven or np.array_equal(best.layout, now))),
        unseen,
        float(scoring.zone_limit),
        steps_between(evaluator, now, best.layout, scoring, part(progress, 0.8, 0.87)),
        sizes_around(evaluator, best, limits, scoring, part(progress, 0.87, 1))
        if fleet_sizes
        else (),
        tuple(warnings),
    )


@dataclass(frozen=True)
class _Task:
    """What the search on all calls and those on half of them have in common."""

    limits: Limits
    start: np.ndarray
    aims: Scoring
    zone_limit: float | None
    seconds: float
    clock: Clock = field(default_factory=Clock)

    @property
    def forced(self) -> int:
        """How many vehicles leave their station in any allowed layout."""
        return self.limits.leaving(self.start)

    def evaluator(self, baseline: Baseline, progress: Progress) -> tuple[Evaluator, Scoring]:
        evaluator, limit = Evaluator(baseline, progress), self.zone_limit
        slowest = evaluator.evaluate(baseline.scene.counts, part(progress, 1, 1)).figures.slowest
        return evaluator, replace(
            self.aims, zone_limit=slowest if limit is None else limit or np.inf
        )


def _test(task: _Task, whole: Baseline, progress: Progress) -> tuple[Unseen | None, bool]:
    """Search on the earlier calls, and judge on the later ones.

    Where today's layout is not allowed, also tell whether it pays to move more than one must.
    """
    if (split := where_to_split(whole.calls)) is None:
        return None, True
    early, limits, clock = whole.calls.moments < split, task.limits, task.clock
    evaluator, scoring = task.evaluator(
        Baseline.of(whole.scene.among(early), part(progress, 0, 0.1)), part(progress, 0.1, 0.1)
    )

    def search(within: Limits, share: float, step: Progress) -> Evaluation:
        with clock.running(until=share * task.seconds):
            return Trials(evaluator, within, scoring, clock).best([task.start], step, _TEST_EFFORT)

    tested = search(limits, 0.4, part(progress, 0.1, 0.55))
    later = Baseline.of(whole.scene.among(~early), part(progress, 0.55, 0.65))
    unseen = on_unseen(
        later, tested.layout, whole.scene.counts, split, scoring, part(progress, 0.65, 0.7)
    )
    if limits.allow(whole.scene.counts):
        return unseen, True
    if limits.leaving(tested.layout) == task.forced:
        return unseen, False
    least = search(replace(limits, most_leaving=task.forced), 0.6, part(progress, 0.7, 0.95))
    extra = on_unseen(later, tested.layout, least.layout, split, scoring, part(progress, 0.95, 1))
    return unseen, extra.is_better or scoring.excess(least.figures) > scoring.excess(tested.figures)


def _needless_moves(leaving: int, forced: int) -> str:
    return tr(
        "Here {leaving:,} vehicle(s) leave their station where {forced:,} must, and the test "
        'showed no clear gain from the others. Set "Most vehicles to move" to {forced} for the '
        "smallest change.",
        leaving=leaving,
        forced=forced,
    )


def _shortfalls(best: Evaluation, scoring: Scoring, task: _Task) -> Iterator[str]:
    if scoring.excess(best.figures):
        yield tr(
            "No layout was found that keeps every zone's mean within {limit:.2f} minutes. This "
            "one comes closest: its slowest zone has {slowest:.2f}.",
            limit=scoring.zone_limit,
            slowest=best.figures.slowest,
        )
    if task.clock.ran_out:
        yield tr(
            "The time limit of {seconds:g} s cut the search short, so a longer one, or a faster "
            "computer, may find another layout.",
            seconds=task.seconds,
        )
