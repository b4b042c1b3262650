"""From the runs on record to a model of the times, without any replay."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..progress import Progress, stages, steps
from ..times.curve import Curve
from ..times.model import TimeModel
from ..times.place_effect import PlaceEffect
from ..times.scatter import Scatter
from ..times.terms import LearntTerms, Part
from .observations import Observations, observe, with_handling
from .records import FEWEST_RECORDS, Records
from .regression import Regression

_LEAST_MINUTES_PER_KM = 0.4
_LEAST_SHARE_OF_DRIVE = 0.3
_SAMPLE = 5000


@dataclass(frozen=True)
class Learnt:
    times: TimeModel
    terms: LearntTerms
    regression: Regression
    untried: np.ndarray
    """Marks the sites with neither vehicles nor records."""


def learn(records: Records, assumed: TimeModel, progress: Progress) -> Learnt:
    """Fit all the terms. Who is sent, and who is away, stay as `assumed`."""
    observing, fitting, comparing = stages(progress, 2, 6, 1)
    log, handled = records.log, with_handling(assumed, records)
    seen = observe(records, handled, observing)
    frame, distance = seen.trips.frame, seen.mean(seen.trips.distance)
    plausible = seen.minutes >= least_slope(assumed) * distance
    plausible |= plausible.mean() < 0.5
    kept = plausible & (distance <= frame.knots[-1])
    regression = Regression.of(seen.among(kept), records.named, fitting)

    whole = LearntTerms(frame, regression.effects(regression.cautious))
    offsets, terms = whole.of_stations(seen.trips)
    start, slope, bends = (whole.effects[name].minutes for name in ("start", "slope", "bends"))
    slopes = np.maximum(np.cumsum([*slope, *bends]), least_slope(assumed))
    curve = Curve.of_slopes(frame.knots, start[0] + handled.handling, slopes)
    expected = curve(seen.trips.distance) + offsets[seen.trips.station] + seen.given
    expected += terms.minutes(seen.trips, Part.PLACE, Part.RUN)

    # Stages that the log lacks keep their assumed minutes, as far as the times leave room.
    handling = handled.handling
    if not (log.runs.dispatched >= 0).any():
        handling = float(np.clip(start[0] / 3, 0, assumed.handling))
    standard = float(np.median(assumed.turnout_at))
    turnout = min(0.7 * (curve.minutes[0] - handling), standard) + offsets
    if len(regression.in_turnout):
        alone = LearntTerms(frame, regression.turnout_effects())
        usual = alone.effects["start"].minutes[0] + alone.effects["hour"].at(log.hour).mean()
        turnout = usual + alone.of_stations(seen.trips)[0]
    turnout[[each.station for each in records.fleet.stationed if each.turnout is not None]] = (
        standard
    )

    untried = ~frame.is_open & (np.bincount(seen.trips.station, minlength=len(offsets)) == 0)
    likeness = _likeness(records, assumed, untried, comparing)
    times = replace(
        handled,
        curve=curve,
        offsets=likeness @ offsets,
        scatter=_scatter(records, handled, seen, expected),
        place_effect=PlaceEffect(terms=terms),
        records=int(log.calls.has_record.sum()),
        handling=handling,
        turnout=np.maximum(likeness @ turnout, 0),
        terms=terms,
        sites=None,
    )
    return Learnt(times, terms, regression, untried)


def least_slope(times: TimeModel) -> float:
    """No piece of the curve is flatter: distance always costs."""
    return _LEAST_MINUTES_PER_KM if times.travel.drive is None else _LEAST_SHARE_OF_DRIVE


def _likeness(
    records: Records, times: TimeModel, untried: np.ndarray, progress: Progress
) -> sparse.csr_matrix:
    """Return as [site, station] whose calls an `untried` site would take.

    One that would take none is like the station nearest to it, and any other site like itself.
    """
    sites, stations = np.flatnonzero(untried), np.flatnonzero(records.fleet.counts())
    taken = np.zeros((len(stations), len(sites)))
    xy = records.log.calls.xy[:: len(records.log) // _SAMPLE + 1]
    for rows, _ in steps(times.travel.batches(len(xy)) if len(sites) else [], progress):
        distance = times.travel.to(xy[rows])
        nearer = distance[:, sites] <= distance[:, stations].min(axis=1, keepdims=True)
        np.add.at(taken, distance[:, stations].argmin(axis=1), nearer)
    points = times.travel.stations
    taken[cKDTree(points[stations]).query(points[sites])[1], np.arange(len(sites))] += 1
    station, site = np.nonzero(taken)
    shares = (taken / taken.sum(axis=0))[station, site]
    like = sparse.csr_matrix((shares, (sites[site], stations[station])), (len(points),) * 2)
    return like + sparse.diags((~untried).astype(float))


def _scatter(
    records: Records, times: TimeModel, seen: Observations, of_trips: np.ndarray
) -> Scatter:
    """Take the first arrivals, less what varies with who went, which the replay has already."""
    runs, log = records.log.runs[records.timed], records.log
    kept = (runs.arrived == log.calls.recorded[runs.call]) & (records.waits[records.timed] == 0)
    kept |= kept.sum() < FEWEST_RECORDS
    among_senders = seen.mean(of_trips**2) - seen.mean(of_trips) ** 2
    expected = seen.mean(of_trips) + (times.handling_at(log) - times.handling)[runs.call]
    expected = np.maximum(expected, np.median(runs.arrived) / 4)
    misses = (runs.arrived - expected)[kept]
    own = np.clip(1 - among_senders[kept].mean() / max(misses.var(), 1e-9), 0.25, 1)
    return Scatter.of_misses(np.sqrt(own) * misses, expected[kept], seen.weights[kept])
