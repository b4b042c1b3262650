"""The calls gathered into a few places, each with all sites in order of dispatch."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...comparison.baseline import Baseline
from ...progress import Progress, part, steps
from ...space.clusters import grid_clusters
from ...space.segments import counting

_PAIRS = 350_000
_FEWEST_PLACES = 1000
_CALLS_TIMED_PER_PLACE = 8


@dataclass(frozen=True)
class Demand:
    sites: np.ndarray
    """As [place, rank], the first to send first."""
    rank: np.ndarray
    """As [place, site]."""
    minutes: np.ndarray
    """As [place, rank]; so is `late`, the chance to miss the target from that site."""
    late: np.ndarray
    share: np.ndarray
    """Each place's share of all calls."""
    zone_shares: csr_matrix
    """As [zone, place]: its share of the zone's calls. Zones without calls are left out."""

    @classmethod
    def of(cls, baseline: Baseline, progress: Progress) -> Demand:
        calls, times, zones = baseline.calls, baseline.times, baseline.scene.zones
        wanted = max(_PAIRS // len(times.offsets), _FEWEST_PLACES)
        # A place lies in one zone, or the zones' means would blur into each other.
        zone = np.full(len(calls), -1)
        zone[zones.call] = zones.zone
        keys = grid_clusters(calls.xy, wanted) * (zones.count + 1) + zone + 1
        place = np.unique(keys, return_inverse=True)[1]
        progress(0.2)
        minutes = _mean_minutes(baseline, place, part(progress, 0.2, 0.9))
        sites = np.argsort(minutes - times.unheeded, axis=1, kind="stable")
        minutes = np.take_along_axis(minutes, sites, axis=1)
        targets = np.bincount(place, baseline.scene.targets) / np.bincount(place)
        pairs = calls.weights[zones.call], (zones.zone, place[zones.call])
        in_zone = csr_matrix(pairs, shape=(zones.count, len(targets)))
        totals = zones.sums(calls.weights)
        return cls(
            sites,
            np.argsort(sites, axis=1),
            minutes,
            1 - times.scatter.chance_within(targets[:, None], minutes),
            np.bincount(place, calls.weights) / calls.weights.sum(),
            in_zone[totals > 0].multiply(1 / totals[totals > 0, None]).tocsr(),
        )


def _mean_minutes(baseline: Baseline, place: np.ndarray, progress: Progress) -> np.ndarray:
    """Return minutes as [place, site], from calls spread through each place's own."""
    sizes = np.bincount(place)
    taken = np.minimum(sizes, _CALLS_TIMED_PER_PLACE)
    of, number = counting(taken)
    spread = (np.cumsum(sizes) - sizes)[of] + number * sizes[of] // taken[of]
    timed = np.argsort(place, kind="stable")[spread]
    times, minutes = baseline.times, np.zeros((len(sizes), len(baseline.times.offsets)))
    for rows, _ in steps(times.travel.batches(len(timed)), progress):
        places, starts = np.unique(of[rows], return_index=True)
        found = times.from_stations(baseline.calls.xy[timed[rows]])
        minutes[places] += np.add.reduceat(found, starts)
    return minutes / taken[:, None] + (np.bincount(place, baseline.fit.effect) / sizes)[:, None]
