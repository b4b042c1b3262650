"""The calls gathered into a few places, each with the sites in order of dispatch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...comparison.baseline import Baseline
from ...log.zones import Zones
from ...progress import Progress, stages, steps
from ...simulation.pool import Pool
from ...space.clusters import grid_clusters
from ...space.segments import counting
from ...times.travel import PAIRS_AT_ONCE

_PAIRS = 200_000
_FEWEST_PLACES = 1000
_CALLS_TIMED_PER_PLACE = 8
_OPEN_STATIONS_KEPT = 100
"""A place's list holds about so many, and the empty sites among them."""


@dataclass(frozen=True)
class Demand:
    source: np.ndarray
    """As [place, rank], the first to send first.

    A site is a source twice: by its row for the vehicles at hand, and by its row plus the number
    of sites for those that must be recalled.
    """
    minutes: np.ndarray
    """As [place, rank]; so is `late`, the chance to miss the target from that source."""
    late: np.ndarray
    share: np.ndarray
    """Each place's share of all calls."""
    zone_shares: tuple[csr_matrix, ...]
    """For each set of zones, as [zone, place]: its share of the zone's calls, where it has any."""

    @classmethod
    def of(
        cls,
        baseline: Baseline,
        weights: np.ndarray,
        zonings: Sequence[Zones],
        fewest_open: int,
        progress: Progress,
    ) -> Demand:
        """Gather the calls that have `weights`, for layouts of `fewest_open` stations or more."""
        gathering, timing = stages(progress, 1, 4)
        calls, times, scene = baseline.calls, baseline.times, baseline.scene
        sites, rows = len(times.offsets), np.flatnonzero(weights)
        place = grid_clusters(calls.xy[rows], max(_PAIRS // sites, _FEWEST_PLACES))
        # A place lies in one zone, or the zones' means would blur into each other.
        for zones, _ in steps(zonings, gathering):
            zone = np.full(len(calls), -1)
            zone[zones.call] = zones.zone
            place = np.unique(place * (zones.count + 1) + zone[rows] + 1, return_inverse=True)[1]
        sizes = np.bincount(place)
        effect, targets = (
            np.bincount(place, each[rows]) / sizes for each in (baseline.fit.effect, scene.targets)
        )
        pool = Pool.of(scene.fleet, scene.main_type, times)
        start = site_means(pool, pool.start, times.offsets)
        depth = 2 * min(sites, sites * _OPEN_STATIONS_KEPT // fewest_open)
        source, minutes = np.empty((len(sizes), depth), np.int32), np.empty((len(sizes), depth))
        by_place, ends = rows[np.argsort(place, kind="stable")], np.cumsum(sizes)
        at_once = PAIRS_AT_ONCE // (sites * _CALLS_TIMED_PER_PLACE) + 1
        for top, _ in steps(range(0, len(sizes), at_once), timing):
            batch = slice(top, top + at_once)
            # A few calls, spread through each place's own, stand for it.
            taken = np.minimum(sizes[batch], _CALLS_TIMED_PER_PLACE)
            of, number = counting(taken)
            timed = by_place[(ends - sizes)[batch][of] + number * sizes[batch][of] // taken[of]]
            drives = times.curve(times.travel.to(calls.xy[timed]))
            trips = np.add.reduceat(drives, np.cumsum(taken) - taken) / taken[:, None] + start
            trips = np.hstack([trips, trips + times.recall]) + effect[batch, None]
            order = np.argsort(trips - np.tile(times.unheeded, 2), axis=1, kind="stable")[:, :depth]
            source[batch], minutes[batch] = order, np.take_along_axis(trips, order, axis=1)
        place_of = np.zeros(len(calls), np.intp)
        place_of[rows] = place
        return cls(
            source,
            minutes,
            1 - times.scatter.chance_within(targets[:, None], minutes),
            np.bincount(place, weights[rows]) / weights.sum(),
            tuple(_zone_shares(zones, weights, place_of, len(sizes)) for zones in zonings),
        )


def site_means(pool: Pool, values: np.ndarray, otherwise: np.ndarray) -> np.ndarray:
    """Return each site's mean of its vehicles' `values`, by their hours on duty."""
    hours = np.array([each.share for each in pool.hours])
    sums, totals = (np.bincount(pool.station, x, len(otherwise)) for x in (values * hours, hours))
    return np.divide(sums, totals, out=otherwise.astype(float), where=totals > 0)


def _zone_shares(zones: Zones, weights: np.ndarray, place: np.ndarray, places: int) -> csr_matrix:
    pairs = weights[zones.call], (zones.zone, place[zones.call])
    in_zone, totals = csr_matrix(pairs, shape=(zones.count, places)), zones.sums(weights)
    in_zone.eliminate_zeros()
    return in_zone[totals > 0].multiply(1 / totals[totals > 0, None]).tocsr()
