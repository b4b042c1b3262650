"""What makes a forecast impossible, or less sure than it looks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..calibration.absence import MOST_AWAY
from ..calibration.fit import Fit
from ..calibration.learning import least_slope
from ..errors import InputError
from ..log.calls import Calls
from ..messages import tr
from ..progress import Progress, steps
from ..simulation.replay import Replay, mean_times
from ..times.model import TimeModel

_MANY = 0.03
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
