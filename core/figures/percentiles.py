"""Percentiles by group, of recorded times and of expected ones that scatter."""

from __future__ import annotations

import numpy as np

from ..log.zones import Zones
from .timings import ChanceWithin, Timings

_HALVINGS = 22
_BINS_PER_SPREAD = 64
"""Times in one bin count as their mean, which moves a percentile by about 1 part in 100,000."""
_FACTORS = np.geomspace(1 / 16, 16, 1001)


def percentiles(timings: Timings, groups: Zones, share: float = 0.9) -> np.ndarray:
    """Return the minutes within which `share` of each group lies; NaN where it has no time.

    Records interpolate linearly. With any expected time in the group, it is the lowest time at
    which the mean chance to have arrived reaches the share.
    """
    is_known = np.isfinite(timings.minutes) & (timings.weights > 0)
    expects = groups.sums((is_known & np.isfinite(timings.wait)).any(axis=0)) > 0
    if not expects.any():
        return _interpolated(timings, groups, is_known[0], share)
    found = _by_chance(timings, groups, is_known, share)
    if (np.isfinite(found) & ~expects).any():
        return np.where(expects, found, _interpolated(timings, groups, is_known[0], share))
    return found


def _interpolated(
    timings: Timings, groups: Zones, is_known: np.ndarray, share: float
) -> np.ndarray:
    """With equal weights this is `np.quantile`; else each time stands amid its own weight."""
    size, pairs = len(is_known), is_known[groups.call]
    found = np.full(groups.count, np.nan)
    if not pairs.any():
        return found
    rank = np.empty(size, np.int64)
    rank[timings.order] = np.arange(size)
    keys = np.sort(groups.zone[pairs].astype(np.int64) * size + rank[groups.call[pairs]])
    column, edges = (
        timings.order[keys % size],
        keys.searchsorted(np.arange(groups.count + 1) * size),
    )
    weights, filled = timings.weights[column], np.diff(edges) > 0
    middle = np.cumsum(weights) - weights / 2
    first, last = middle[edges[:-1][filled]], middle[edges[1:][filled] - 1]
    found[filled] = np.interp(first + share * (last - first), middle, timings.minutes[0, column])
    return found


def _by_chance(timings: Timings, groups: Zones, is_known: np.ndarray, share: float) -> np.ndarray:
    round_, pair = np.nonzero(is_known[:, groups.call])
    column, group = groups.call[pair], groups.zone[pair]
    minutes, wait = timings.minutes[round_, column], timings.wait[round_, column]
    weight = timings.weights[column]
    total = np.bincount(group, weight, groups.count)
    # Markov's inequality bounds a percentile by the mean.
    mean = np.bincount(group, weight * minutes, groups.count) / np.where(total > 0, total, 1)
    low, high = np.zeros(groups.count), mean * 1.6 / max(1 - share, 1e-3)

    exact, prompt = np.isnan(wait), (wait == 0) & (minutes > 0)
    late = ~exact & ~prompt
    on_record = group[exact], minutes[exact], weight[exact]
    bins = _binned(group[prompt], minutes[prompt], weight[prompt], timings.chance_within)
    waited = group[late], (minutes - wait)[late], weight[late]
    group, trip, weight = map(np.concatenate, zip(bins, waited))
    wait = np.concatenate([np.zeros(len(bins[0])), wait[late]])
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        chance = timings.chance_within(middle[group] - wait, trip)
        arrived = on_record[1] <= middle[on_record[0]]
        reached = np.bincount(group, chance * weight, groups.count) + np.bincount(
            on_record[0], arrived * on_record[2], groups.count
        )
        enough = reached >= share * total - 1e-9
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return np.where(total > 0, high, np.nan)


def _binned(
    group: np.ndarray, trip: np.ndarray, weight: np.ndarray, chance_within: ChanceWithin
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Merge a group's trips that differ by far less than they scatter, where that saves work."""
    chances = chance_within(_FACTORS, np.ones(len(_FACTORS)))
    spread = np.ptp(np.log(_FACTORS)[np.searchsorted(chances[:-1], [0.16, 0.84])]) / 2
    if not (len(trip) and spread):
        return group, trip, weight
    step = (np.log(trip / trip.min()) * _BINS_PER_SPREAD / spread).astype(np.intp)
    steps = step.max() + 1
    if (group.max() + 1) * steps > 8 * len(trip):
        return group, trip, weight
    cell = group * steps + step
    weights, sums = np.bincount(cell, weight), np.bincount(cell, weight * trip)
    filled = np.flatnonzero(weights)
    return filled // steps, sums[filled] / weights[filled], weights[filled]
