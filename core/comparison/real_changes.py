"""The best test there is: foresee a station's opening or closure from the calls before it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
from scipy.special import ndtri

from ..calibration.records import FEWEST_RECORDS
from ..calibration.senders import nearest_few
from ..calibration.stretches import Stretch
from ..errors import InputError
from ..figures.breakdowns import ZONE, Breakdown
from ..figures.summary import Interval
from ..log.calls import Calls
from ..log.zones import Zones
from ..progress import Progress, silent, stages, steps
from .baseline import Baseline, Scene
from .intervals import Uncertainty
from .replayed import Questions, Replayed

_LONGEST = np.timedelta64(365, "D")
_MOST_TESTED = 3
"""The dates with the most days on both sides. Each takes a fit and two replays."""


@dataclass(frozen=True)
class RealChange:
    """A station that starts or stops answering, and the minutes that this adds in its catchment.

    They are NaN where the records on either side are too few.
    """

    station: int
    date: date
    opens: bool
    foreseen: float = np.nan
    low: float = np.nan
    high: float = np.nan
    """The ends of the 90% interval of what was `foreseen`."""
    recorded: float = np.nan
    """Net of the trend where nothing changed."""
    margin: float = np.nan
    """Half of the 90% interval of what was `recorded`."""


def real_changes(baseline: Baseline, foresees: bool, progress: Progress) -> tuple[RealChange, ...]:
    """Return the changes within the log, in order of time."""
    stretches, found = baseline.fit.stretches, []
    days = np.array([(each.end - each.start).astype(int) for each in stretches])
    tested = 1 + np.argsort(-np.minimum(days[1:], days[:-1]), kind="stable")[:_MOST_TESTED]
    for number, step in steps(range(1, len(stretches)), progress):
        before, after = stretches[number - 1 : number + 1]
        was_open, is_open = before.fleet.counts() > 0, after.fleet.counts() > 0
        changes = [
            RealChange(station, after.start.item(), bool(is_open[station]))
            for station in np.flatnonzero(was_open != is_open).tolist()
        ]
        if changes and foresees and number in tested:
            changes = _tested(changes, baseline.scene, before, after, step)
        found += changes
    return tuple(found)


def _tested(
    changes: list[RealChange], scene: Scene, before: Stretch, after: Stretch, progress: Progress
) -> list[RealChange]:
    zoning, foreseeing = stages(progress, 1, 9)
    calls, (places, place_of) = scene.log.calls, scene.log.calls.places
    sites = before.fleet.counts() + after.fleet.counts() > 0
    by_distance = replace(scene.assumed, unheeded=scene.assumed.offsets)
    nearest = nearest_few(by_distance, places, sites, 2, zoning)[0][place_of]
    number = np.full(len(sites), -1)
    number[[each.station for each in changes]] = np.arange(len(changes))
    # The last zone is of the calls that no change is near.
    zone = np.where((number[nearest] < 0).all(axis=1), len(changes), number[nearest[:, 0]])
    zones = Zones.of(zone, len(changes) + 1)

    early = before.holds(calls.moments) & (calls.moments >= after.start - _LONGEST)
    late = after.holds(calls.moments) & (calls.moments < after.start + _LONGEST)
    (old, old_variance), (new, new_variance) = (
        _means(calls, zones, each) for each in (early, late)
    )
    rise, variance = new - old, old_variance + new_variance
    recorded = rise[:-1] - np.nan_to_num(rise[-1])
    margin = ndtri(0.95) * np.sqrt(variance[:-1] + np.nan_to_num(variance[-1]))
    if np.isnan(recorded).all():
        return changes
    past = replace(replace(scene, zones=zones).among(early), fleet=before.fleet, timed={})
    try:
        foreseen = _foresee(past, after, foreseeing)
    except InputError:  # the earlier fleet cannot be replayed by itself, which today's can
        return changes
    elsewhere = np.nan_to_num(foreseen.change[-1] + 0 * rise[-1])
    figures = np.array([foreseen.change, foreseen.low, foreseen.high])[:, :-1] - elsewhere
    figures = np.where(np.isnan(recorded), np.nan, [*figures, recorded, margin])
    return [
        RealChange(each.station, each.date, each.opens, *minutes)
        for each, minutes in zip(changes, figures.T.tolist())
    ]


def _foresee(past: Scene, after: Stretch, progress: Progress) -> Interval:
    learning, replaying = stages(progress, 3, 2)
    baseline = Baseline.of(past, learning)
    by_zone = Breakdown(ZONE, [*map(str, range(past.zones.count))], past.zones)
    rounds = baseline.fit.rounds, baseline.replay(after.fleet, replaying)
    then, now = (
        Replayed.of(baseline, fleet, each, Questions([by_zone]), silent)
        for fleet, each in zip((past.fleet, after.fleet), rounds)
    )
    rows = (next(iter(each.rows.values())) for each in (then, now))
    return Uncertainty(baseline, then, now).changes(by_zone, *rows).mean


def _means(calls: Calls, zones: Zones, kept: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each zone's recorded mean and its variance; NaN with too few records."""
    kept = kept & calls.has_record
    count, weights = zones.sums(kept), calls.weights * kept
    mean = np.where(count >= FEWEST_RECORDS, zones.means(calls.recorded, weights), np.nan)
    return mean, (zones.means(calls.recorded**2, weights) - mean**2) / np.maximum(count - 1, 1)
