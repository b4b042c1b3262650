"""The mean, the 90th percentile and the share on time, to first order in each call's time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ..log.timings import Timings
from ..log.zones import Zones
from .replayed import Row

FIGURES = "mean", "p90", "on_time"

_FACTORS = np.geomspace(0.1, 8, 200)
_AROUND = 0.1
"""The density at a time is taken over this share of it, either way."""


def shares_of(timings: Timings, groups: Zones, factors: np.ndarray | float) -> csr_matrix:
    """Return as [group, call] each member's share of its group's weight, times its factor."""
    weights = (timings.weights * np.isfinite(timings.mean))[groups.call]
    shares = (
        weights / np.maximum(np.bincount(groups.zone, weights, groups.count), 1e-300)[groups.zone]
    )
    return csr_matrix(
        (shares * factors, (groups.zone, groups.call)), (groups.count, len(timings.mean))
    )


@dataclass(frozen=True)
class Linearised:
    """How each of a row's figures depends on each call, to first order."""

    influence: dict[str, np.ndarray]
    """By member: the values whose mean in a group moves as the figure does."""
    moved_by: dict[str, csr_matrix]
    """As [group, call]: what a minute more at the call adds to the figure."""

    @classmethod
    def of(cls, row: Row, groups: Zones) -> Linearised:
        timings, p90 = row.timings, np.nan_to_num(row.summary.p90)[groups.zone]
        minutes, wait = timings.minutes[:, groups.call], timings.wait[:, groups.call]
        is_exact, wait = np.isnan(wait), np.nan_to_num(wait)
        trip = np.nan_to_num(minutes) - wait

        def within(limit: np.ndarray) -> np.ndarray:
            chance = timings.chance_within(limit - wait, trip)
            return np.where(is_exact, trip <= limit, chance).mean(axis=0)

        near = (within(p90 * (1 + _AROUND)) - within(p90 * (1 - _AROUND))) / (2 * _AROUND)
        at_p90 = shares_of(timings, groups, near)
        mass = np.asarray(at_p90.sum(axis=1)).ravel()
        mass = np.where(mass > 0, mass, np.nan)[groups.zone]
        mean, chance = timings.mean[groups.call], timings.chance[groups.call]
        influence = mean, np.where(np.isnan(mean), np.nan, -within(p90) * p90 / mass), chance
        moved_by = 1.0, np.nan_to_num(near / mass), -_density(timings)[groups.call]
        return cls(
            dict(zip(FIGURES, influence)),
            {name: shares_of(timings, groups, each) for name, each in zip(FIGURES, moved_by)},
        )


def _density(timings: Timings) -> np.ndarray:
    """Return what a minute more takes from each call's chance to be on time.

    The scatter is a factor, so the chance itself tells where on its curve the limit lies.
    """
    chances = timings.chance_within(_FACTORS, np.ones(len(_FACTORS)))
    spans = (
        timings.chance_within(_FACTORS * each, np.ones(len(_FACTORS)))
        for each in (1 + _AROUND, 1 - _AROUND)
    )
    slopes = np.subtract(*spans) / (2 * _AROUND)
    at = np.minimum(np.searchsorted(chances, np.nan_to_num(timings.on_time)), len(_FACTORS) - 1)
    trip = np.maximum(timings.minutes - np.nan_to_num(timings.wait), 0.1)
    return np.nan_to_num(slopes[at] / trip).mean(axis=0)
