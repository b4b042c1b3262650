"""Choosing a layout for so many vehicles a station: a fleet of one type, always on duty."""

from __future__ import annotations

from collections.abc import Sequence

from numpy.typing import ArrayLike

from ..comparison.baseline import USUAL_TARGET, Baseline, Scene
from ..fleet.vehicles import as_layout
from ..log.calls import Calls
from ..log.zones import Zones
from ..progress import Progress, silent, stages
from ..times.model import TimeModel
from .advice import Layout, advise
from .search.aim import Aim
from .search.limits import limits_of
from .searcher import Question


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
    checking, zoning, learning, advising = stages(progress, 0, 0, 1, 9)
    limits.start(names, checking)
    question = Question(limits, Aim(aim), second_weight, zone_limit, seconds, fleet_sizes)
    scene = Scene.of_counts(calls, assumed, now, zones, target, learn_away, zoning)
    return advise(Baseline.of(scene, learning), question, advising)
