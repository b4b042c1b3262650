"""The mean, the 90th percentile and the share on time, to first order in each call's time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ..figures.timings import Timings
from ..log.zones import Zones
from ..times.scatter import Scatter
from .replayed import Row

FIGURES = "mean", "p90", "on_time"

_LEAST_DENSITY = 1e-6
_AROUND = 0.05
"""Slopes are taken over this share of the 90th percentile, either way."""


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
    def of(cls, row: Row, groups: Zones, scatter: Scatter) -> Linearised:
        timings, p90 = row.timings, np.nan_to_num(row.summary.p90)[groups.zone]
        minutes, wait, on_time = (
            each[:, groups.call] for each in (timings.minutes, timings.wait, timings.on_time)
        )
        is_exact, wait = np.isnan(wait), np.nan_to_num(wait)
        trip = np.nan_to_num(minutes) - wait
        step = _AROUND * p90

        def within(limit: np.ndarray, longer: np.ndarray | float = 0) -> np.ndarray:
            chance = scatter.chance_within(limit - wait, np.maximum(trip + longer, 0))
            return np.where(is_exact, trip <= limit, chance).mean(axis=0)

        def lost_per_minute(limit: np.ndarray) -> np.ndarray:
            return (within(limit, -step) - within(limit, step)) / np.maximum(2 * step, 1e-9)

        near = (within(p90 + step) - within(p90 - step)) / np.maximum(2 * step, 1e-9)
        density = np.asarray(shares_of(timings, groups, near).sum(axis=1)).ravel()
        density = np.where(density > _LEAST_DENSITY, density, np.nan)[groups.zone]
        mean, chance = timings.mean[groups.call], timings.chance[groups.call]
        influence = mean, np.where(np.isnan(mean), np.nan, -within(p90) / density), chance
        target = wait + scatter.minutes_for(np.nan_to_num(on_time), trip)
        moved_by = 1.0, np.nan_to_num(lost_per_minute(p90) / density), -lost_per_minute(target)
        return cls(
            dict(zip(FIGURES, influence)),
            {name: shares_of(timings, groups, each) for name, each in zip(FIGURES, moved_by)},
        )
