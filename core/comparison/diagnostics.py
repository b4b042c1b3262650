"""What makes a forecast impossible, or less sure than it looks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..calibration.absence import MOST_AWAY
from ..calibration.fit import Fit
from ..calibration.learning import least_slope
from ..errors import InputError
from ..fleet.vehicles import Fleet
from ..log.calls import Calls
from ..messages import listing, tr
from ..progress import Progress, steps
from ..simulation.replay import Replay, mean_times
from ..simulation.workload import Workload
from ..times.model import TimeModel

_MANY, _FEWEST_CALLS = 0.03, 20
_MOST_OF_MEAN, _LEAST_OF_MEDIAN = 1.1, 0.75


def check_fit(fitted: Fit, calls: Calls) -> None:
    """Refuse a replay of today whose queues make it unlike the records."""
    known = calls.has_record & fitted.like_today
    if not known.any():
        return
    recorded, replayed = calls.recorded[known], mean_times(fitted.today)[0][known]
    too_slow = replayed.mean() > _MOST_OF_MEAN * recorded.mean()
    too_quick = np.median(replayed) < _LEAST_OF_MEDIAN * np.median(recorded)
    wait = fitted.today[0].wait
    if wait.any() and (too_slow or too_quick):
        raise InputError(
            tr(
                "In the replay of today, {share:.1%} of calls find no vehicle free and wait up to "
                "{minutes:,.0f} minutes, which the recorded times do not show. Check today's "
                "vehicles, the vehicles sent and the busy time, and filter the calls to those "
                "that these vehicles answer.",
                share=np.mean(wait > 0),
                minutes=wait.max(),
            )
        )


def of_fit(fitted: Fit, calls: Calls) -> Iterator[str]:
    times = fitted.times
    if not fitted.named and calls.answered_by.max() >= 0:
        yield tr(
            "The stations on record are too few, or too far from their calls, to learn from. The "
            "nearest station was taken instead."
        )
    if fitted.fitted_away and times.away >= MOST_AWAY:
        yield tr(
            "The records fit only if vehicles are away {share:.0%} of the time or more. Check "
            "that the stations and their vehicles are those of the calls' period.",
            share=MOST_AWAY,
        )
    knots, minutes = times.curve.knots, times.curve.minutes
    if minutes[-1] - minutes[0] < 1.1 * least_slope(times) * knots[-1]:
        yield tr(
            "The recorded times hardly grow with distance, so the effect of a change is a guess. "
            "Check the field with the times, and the places of the calls and stations."
        )


def of_reach(
    times: TimeModel, calls: Calls, today: Replay, proposed: Replay, progress: Progress
) -> Iterator[str]:
    """Warn where a proposal sends vehicles farther than the records go."""
    moved = today.station != proposed.station
    if not (times.records and moved.any()):
        return
    before, after = (
        times.travel.from_one(calls.xy[moved], each.station[moved], step) > times.curve.knots[-1]
        for each, step in steps([today, proposed], progress)
    )
    share = np.sum(after & ~before) / len(calls)
    if share > _MANY:
        yield tr(
            "The proposal reaches {share:.0%} of calls from farther than nearly any trip on "
            "record. Their times are the least sure.",
            share=share,
        )


def of_types(workload: Workload, fleet: Fleet, stations_xy: np.ndarray) -> list[str]:
    """Name the types that are the main one under another name, as two models of engine are.

    Around the stations of either, most calls then get that type and not the other.
    """
    calls, main = workload.log.calls, workload.main_type
    got = {each.type: np.zeros(len(calls), bool) for each in workload.requests}
    for each in workload.requests:
        got[each.type][each.call[each.sent > 0]] = True

    def takes_place(kind: str, other: str, nearest: np.ndarray) -> bool:
        around = ((fleet.counts(kind) > 0) & (fleet.counts(other) == 0))[nearest]
        alone = (got[kind] & ~got[other])[around]
        return len(alone) >= _FEWEST_CALLS and bool(alone.mean() > 0.5)

    def stands_in(kind: str) -> bool:
        held = np.flatnonzero(fleet.counts(kind) + fleet.counts(main))
        nearest = held[cKDTree(stations_xy[held]).query(calls.xy)[1]]
        return takes_place(kind, main, nearest) and takes_place(main, kind, nearest)

    others = [kind for kind in fleet.types if kind != main and {kind, main} <= set(got)]
    if not (alike := list(filter(stands_in, others))):
        return []
    return [
        tr(
            "A closure may cost less than is shown, as the replay keeps types apart that seem to "
            "be sent in each other's place: {types}. If they do the same work, give them one type "
            'in a "Fleet table".',
            types=listing([main, *alike]),
        )
    ]
