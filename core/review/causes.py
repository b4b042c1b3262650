"""Why each late call was late.

A first arrival is cut into parts, each is set against what a call on time takes, and the part
with the largest excess is the cause. The drive is cut in three: the usual time from the nearest
station, the usual extra from the station that came, and the rest.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy.spatial import cKDTree

from ..log.measures import HANDLING, TURNOUT, minutes_of
from ..log.runs import Log, Runs
from ..messages import tr

_CALLS_A_BAND, _MOST_BANDS, _MOST_CALLS = 25, 40, 50_000
_USUAL_PACE = 1.5 / 1000
"""Minutes a metre, for a log too small to tell."""
_INSTANT = 1e-3


class Cause(IntEnum):
    HANDLING = 0
    TURNOUT = 1
    DISTANCE = 2
    BUSY = 3
    SLOW_DRIVE = 4

    @property
    def label(self) -> str:
        return (
            tr("Slow call handling"),
            tr("Slow turnout"),
            tr("A long way to come"),
            tr("Nearest vehicle at another call"),
            tr("Slow for the distance"),
        )[self]


@dataclass(frozen=True)
class Lateness:
    """An entry for each late call."""

    call: np.ndarray
    cause: np.ndarray
    from_elsewhere: np.ndarray
    """Whether it is the way from another station than the nearest that made the distance."""
    start_unknown: np.ndarray
    """Whether the log does not tell where the first vehicle came from."""

    @property
    def counts(self) -> np.ndarray:
        return np.bincount(self.cause, minlength=len(Cause))


def why_late(
    log: Log,
    first: np.ndarray,
    is_late: np.ndarray,
    stations: np.ndarray,
    timed: np.ndarray | bool = True,
) -> Lateness:
    """Find the causes. `first` is the row of each call's first arrival, or -1.

    Only at a call that is `timed`, with a real time of day, can a vehicle be seen to be busy.
    """
    reached = np.flatnonzero(first >= 0)
    runs, late = log.runs[first[reached]], is_late[reached]
    call, xy = reached[late], log.calls.xy
    if not len(call):
        return Lateness(call, call, late[late], late[late])
    usual = ~late if (~late).sum() >= _CALLS_A_BAND else np.ones_like(late)
    handling, turnout, drive = _stages(runs, usual)
    waited = _waited(log, runs[late])
    metres = np.hypot(*(xy[reached] - stations[runs.station]).T)
    placed = runs.station >= 0
    learnt = np.flatnonzero(placed if placed.any() else ~placed)
    learnt = learnt[:: len(learnt) // _MOST_CALLS + 1]
    if not placed.any():
        metres[learnt] = cKDTree(stations).query(xy[reached[learnt]])[0]
    usual_drive = _UsualDrive.of(metres[learnt], drive[learnt])

    nearest, was_out = _nearest_vehicle(log, call, stations)
    is_timed = np.broadcast_to(timed, len(log))[call]
    was_out, waited = was_out & is_timed, np.where(is_timed, waited, 0)
    placed, from_nearest = placed[late], usual_drive(nearest)
    detour = np.where(placed, np.maximum(usual_drive(metres[late]) - from_nearest, 0), 0)
    rest = drive[late] - from_nearest - detour
    # With the start unknown, a long drive while the nearest was out is taken for a longer way.
    detour, rest = np.where(was_out & ~placed, (rest, detour), (detour, rest))
    held = handling[late] - np.median(handling[usual])
    waited = np.clip(waited, 0, np.maximum(held, 0))
    far = from_nearest - np.median(drive[usual])
    excess = {
        Cause.HANDLING: held - waited,
        Cause.TURNOUT: turnout[late] - np.median(turnout[usual]),
        Cause.DISTANCE: far + np.where(was_out, 0, detour),
        Cause.BUSY: waited + np.where(was_out, detour, 0),
        Cause.SLOW_DRIVE: rest,
    }
    excess[Cause.BUSY][~was_out & (waited == 0)] = -np.inf
    for stage, minutes in ((Cause.HANDLING, handling), (Cause.TURNOUT, turnout)):
        excess[stage] -= 0 if minutes.any() else np.inf
    cause = np.argmax([excess[each] for each in Cause], axis=0)
    return Lateness(call, cause, (cause == Cause.DISTANCE) & ~was_out & (detour > far), ~placed)


def _stages(runs: Runs, usual: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cut each arrival in three. A stage that is not on record takes its usual time, or none."""

    def median(measure: str) -> float:
        minutes = minutes_of(runs, measure)[usual]
        return float(np.nanmedian(minutes)) if np.isfinite(minutes).any() else 0.0

    def sound(moments: np.ndarray, earliest: np.ndarray | float) -> np.ndarray:
        return np.where((moments >= earliest) & (moments <= runs.arrived), moments, np.nan)

    handling, turnout = median(HANDLING), median(TURNOUT)
    sent = sound(runs.dispatched, 0)
    left = sound(runs.en_route, np.nan_to_num(sent))
    sent = np.where(
        np.isnan(sent), np.nan_to_num(np.maximum(left - turnout, 0), nan=handling), sent
    )
    left = np.where(np.isnan(left), sent + turnout, left)
    return sent, left - sent, runs.arrived - left


@dataclass(frozen=True)
class _UsualDrive:
    """The median minutes in bands of straight distance, joined by lines."""

    metres: np.ndarray
    minutes: np.ndarray
    pace: float
    """Beyond the first band and the last."""

    @classmethod
    def of(cls, metres: np.ndarray, minutes: np.ndarray) -> _UsualDrive:
        count = int(np.clip(len(metres) // _CALLS_A_BAND, 1, _MOST_BANDS))
        bands = np.array_split(np.argsort(metres, kind="stable"), count)
        x, y = (np.array([np.median(each[band]) for band in bands]) for each in (metres, minutes))
        y = np.maximum.accumulate(y)
        return cls(x, y, float(np.polyfit(x, y, 1)[0]) if np.ptp(x) > 1 else _USUAL_PACE)

    def __call__(self, metres: np.ndarray) -> np.ndarray:
        beyond = metres - np.clip(metres, self.metres[0], self.metres[-1])
        return np.interp(metres, self.metres, self.minutes) + self.pace * beyond


def _nearest_vehicle(
    log: Log, call: np.ndarray, stations: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the metres from each call to the nearest station with a type that it was sent.

    And whether a vehicle of that type and station was at another call, up to the first dispatch.
    """
    runs, xy, clock = log.runs, log.calls.xy, log.calls.clock
    home = runs.station if (runs.station >= 0).any() else cKDTree(stations).query(xy)[1][runs.call]
    start = clock[runs.call] + np.fmax(runs.dispatched, 0)
    end = np.where(
        runs.busy > 0, clock[runs.call] + runs.cleared, start + log.calls.busy[runs.call]
    )
    first_sent = np.full(len(log), np.inf)
    np.minimum.at(first_sent, runs.call, start)
    metres, was_out = np.full(len(call), np.inf), np.zeros(len(call), bool)
    for kind in np.unique(runs.type.code[home >= 0]):
        rows = (runs.type.code == kind) & (home >= 0)
        bases = np.flatnonzero(np.bincount(home[rows]))
        distance, base = cKDTree(stations[bases]).query(xy[call])
        is_sent = np.bincount(runs.call[runs.type.code == kind], minlength=len(log))[call] > 0
        nearer = is_sent & (distance < metres)
        begun = _count_before(home[rows], start[rows], bases[base], first_sent[call] - _INSTANT)
        ended = _count_before(home[rows], end[rows], bases[base], clock[call] - _INSTANT)
        metres[nearer], was_out[nearer] = distance[nearer], (begun > ended)[nearer]
    roaming = np.isinf(metres)
    metres[roaming] = cKDTree(stations).query(xy[call[roaming]])[0]
    return metres, was_out


def _waited(log: Log, first: Runs) -> np.ndarray:
    """Return the minutes after each call at which its first vehicle left an earlier one, or 0."""
    runs, clock = log.runs, log.calls.clock
    who, whose = (each.unit.code if runs.unit.names else each.station for each in (runs, first))
    rows = np.flatnonzero((runs.busy > 0) & (who >= 0))
    if not len(rows):
        return np.zeros(len(first))
    free = clock[runs.call[rows]] + runs.cleared[rows]
    sent = clock[first.call] + np.fmax(first.dispatched, 0)
    # A unit is often sent in the same minute in which it reports free.
    last = _count_before(who[rows], free, whose, sent + 1 / 60) - 1
    order = np.lexsort((free, who[rows]))[last]
    return np.where((last >= 0) & (who[rows][order] == whose), free[order] - clock[first.call], 0)


def _count_before(
    owners: np.ndarray, moments: np.ndarray, owner: np.ndarray, moment: np.ndarray
) -> np.ndarray:
    """Count the moments of all lower owners, and those of each `owner` before its `moment`."""
    span = max(moments.max(), moment.max()) + 1
    return np.sort(owners * span + moments).searchsorted(owner * span + moment)
