"""Choosing a layout, and testing the choice."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, part, silent
from ..response.calls import Calls
from ..response.dispatch import as_layout
from ..response.doubts import check_capacity, check_fit
from ..response.situation import USUAL_TARGET, Situation
from ..response.times import TimeModel, check_range
from ..response.zones import Zones
from .aim import Aim, Scoring
from .fleet_sizes import FleetSize, sizes_around
from .judge import Judge, Verdict, built
from .limits import limits_of
from .transition import Step, steps_between
from .trials import Clock, Trials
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
    whole = Situation.of(calls, assumed, now, zones, target, learn_away, part(progress, 0, 0.08))
    check_fit(whole.fit, calls)
    aims = Scoring(Aim(aim), second_weight, float(np.mean(whole.targets)), limits.fleet)
    clock, starts, unseen = Clock(), [start], None

    def search(
        situation: Situation, effort: float, step: Progress
    ) -> tuple[Judge, Scoring, Verdict]:
        judge = Judge(situation, part(step, 0, 0.05))
        slowest = judge.verdict(now, part(step, 0.05, 0.05)).figures.slowest
        scoring = replace(aims, zone_limit=slowest if zone_limit is None else zone_limit or np.inf)
        with clock.running(until=effort * seconds):
            trials = Trials(judge, limits, scoring, clock)
            return judge, scoring, trials.best(starts, part(step, 0.05, 1), effort)

    if (split := where_to_split(calls)) is not None:
        early = calls.moments < split
        half = whole.among(early, part(progress, 0.08, 0.13))
        tested = search(half, _TEST_EFFORT, part(progress, 0.13, 0.35))[2].layout
        half = whole.among(~early, part(progress, 0.35, 0.4))
        unseen = on_unseen(half, tested, split, aims, part(progress, 0.4, 0.42))
        starts = [tested, *[now] * limits.allow(now)]
    judge, scoring, best = search(whole, 1, part(progress, 0.42, 0.8))
    may_stay = limits.allow(now) and not scoring.excess(judge.verdict(now, silent).figures)
    unproven = unseen is not None and not unseen.is_better
    return Layout(
        best.layout,
        built(best.layout, is_new),
        bool(may_stay and (unproven or np.array_equal(best.layout, now))),
        unseen,
        float(scoring.zone_limit),
        steps_between(judge, now, best.layout, scoring, part(progress, 0.8, 0.87)),
        sizes_around(judge, best, limits, scoring, part(progress, 0.87, 1)) if fleet_sizes else (),
        tuple(_shortfalls(best, scoring, clock, seconds)),
    )


def _shortfalls(best: Verdict, scoring: Scoring, clock: Clock, seconds: float) -> Iterator[str]:
    if scoring.excess(best.figures):
        yield tr(
            "No layout was found that keeps every zone's mean within {limit:.2f} minutes. This "
            "one comes closest: its slowest zone has {slowest:.2f}.",
            limit=scoring.zone_limit,
            slowest=best.figures.slowest,
        )
    if clock.ran_out:
        yield tr(
            "The time limit of {seconds:g} s cut the search short, so a longer one, or a faster "
            "computer, may find another layout.",
            seconds=seconds,
        )
