"""What a layout gains on calls that took no part in finding it."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ..calibration.fit import FEWEST_RECORDS
from ..comparison.baseline import Baseline
from ..comparison.differences import Change
from ..comparison.holdout import split_moment
from ..log.calls import Calls
from ..progress import Progress, part
from .search.aim import Aim, Figures, Scoring
from .search.evaluator import per_call, replay_built

_FEWEST_CALLS = 20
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


def where_to_split(calls: Calls) -> np.datetime64 | None:
    """Return the moment from which calls stay unseen, unless either half would be too small."""
    split = split_moment(calls.moments)
    early = calls.moments < split
    counted, fewest = calls.weights > 0, _FEWEST_CALLS
    if calls.has_record.any():
        counted, fewest = counted & calls.has_record, FEWEST_RECORDS
    return split if min(np.sum(counted & early), np.sum(counted & ~early)) >= fewest else None


def on_unseen(
    later: Baseline,
    layout: np.ndarray,
    rival: np.ndarray,
    split: np.datetime64,
    scoring: Scoring,
    progress: Progress,
) -> Unseen:
    before = _contributions(later, rival, part(progress, 0, 0.5))
    changes = Figures(*(_contributions(later, layout, part(progress, 0.5, 1)) - before))
    first, second, late, slowest = (Change.of(each, later.calls) for each in changes)
    gain = Change.of(-scoring.value(changes), later.calls)
    scale = np.average(scoring.value(Figures(*before)), weights=later.calls.weights)
    # Where the mean only breaks ties, it cannot be the whole gain.
    aimed = {Aim.MEAN_TIME: -gain.mean, Aim.ON_TIME: late.mean, Aim.SLOWEST_ZONE: slowest.mean}
    return Unseen(
        split.astype("M8[D]").item(),
        len(later.calls),
        layout,
        first,
        second if min(layout.sum(), rival.sum()) > 1 else Change(np.nan, np.nan),
        Change(-late.mean, late.margin),
        slowest,
        bool(gain.mean > max(gain.margin, _NOTICEABLE * scale) and aimed[scoring.aim] < 0),
    )


def _contributions(later: Baseline, layout: np.ndarray, progress: Progress) -> np.ndarray:
    """Return values as [figure, call] whose means are the figures, and that vary as they do."""
    first, second, late = per_call(later, replay_built(later, layout, progress))
    weights, zones = later.calls.weights, later.scene.zones
    means = np.nan_to_num(zones.means(first, weights))
    members = zones.call[zones.zone == means.argmax()]
    slowest = np.full(len(first), means.max())
    if weights[members].any():
        slowest[members] += (first[members] - means.max()) * weights.sum() / weights[members].sum()
    return np.array([first, second, late, slowest])
