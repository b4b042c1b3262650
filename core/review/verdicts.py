"""Whether each standard was met, and by how much."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import stdtrit

from ..figures.percentiles import percentiles
from ..figures.standards import Requirement, Standard
from ..figures.summary import Summary
from ..figures.timings import Stopwatch
from ..log.measures import FROM_DISPATCH, ROUNDING, TOTAL
from ..log.zones import Zones

_CONFIDENCE = 0.95
"""On one side."""


@dataclass(frozen=True)
class Verdict:
    """On one clause of a standard. Its figures are NaN if no call could be timed."""

    standard: Standard
    clause: tuple[Requirement, ...]
    covered: int
    timed: int
    """The covered calls at which all that it asks for arrived, with a time on record."""
    on_time: float
    minutes: float
    """The time within which its share was reached, or the mean if it has no share."""
    limit: float
    """The minutes that it allows, or NaN if those differ among its calls or vehicles."""
    is_met: bool
    is_close: bool
    """Whether as many other calls could well have given the other verdict."""
    from_the_call: bool = False
    """Whether it runs from dispatch, which is not on record, and was met even from the call."""

    @property
    def share(self) -> float | None:
        return self.clause[0].share

    @property
    def measure(self) -> str:
        return self.clause[0].measure


def verdicts_of(watch: Stopwatch, standards: Sequence[Standard]) -> list[Verdict]:
    verdicts = [_verdict(watch, each, clause) for each in standards for clause in each.clauses]
    return [_bounded(watch, each) if not each.timed else each for each in verdicts]


def _bounded(watch: Stopwatch, unjudged: Verdict) -> Verdict:
    """The time from the call is the longer one, so it can prove a standard met, but not missed."""
    if unjudged.measure != FROM_DISPATCH:
        return unjudged
    clause = tuple(replace(each, measure=TOTAL) for each in unjudged.clause)
    bound = _verdict(watch, unjudged.standard, clause)
    return replace(bound, from_the_call=True) if bound.is_met else unjudged


def _verdict(watch: Stopwatch, standard: Standard, clause: tuple[Requirement, ...]) -> Verdict:
    timings, whole, share = watch.force(clause), Zones.whole(len(watch.log)), clause[0].share
    summary = Summary.of(timings, whole)
    timed, on_time, mean = int(summary.count[0]), summary.on_time[0], summary.mean[0]
    limits = np.hstack([watch.targets if each.minutes is None else each.minutes for each in clause])
    limit = np.nan if np.ptp(limits) else limits[0]
    if share:
        minutes = percentiles(timings, whole, share)[0]
        margin, variance = on_time - share, share * (1 - share)
    else:
        minutes, margin = mean, limit - mean
        variance = whole.means((timings.mean - mean) ** 2, timings.weights)[0]
    chance = stdtrit(timed - 1, _CONFIDENCE) * np.sqrt(variance / timed) if timed > 1 else np.inf
    covered = int(Standard("", clause).covers(watch.log).sum())
    is_met, is_close = bool(margin > -ROUNDING), bool(abs(margin) < chance)
    return Verdict(standard, clause, covered, timed, on_time, minutes, limit, is_met, is_close)
