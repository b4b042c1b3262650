"""The shortest mean distance and the most risk within a radius, both as p-median problems."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .median import solve_median
from .swaps import swap_while_better

_TIE_BREAK = 1e-6


def best_sites(
    distance: np.ndarray,
    weight: np.ndarray,
    vehicles: int,
    keep: np.ndarray,
    radius: float | None,
    seconds: float,
    progress: Progress,
) -> tuple[np.ndarray, float]:
    """Return the columns that cover most, or with no `radius` are nearest, and the gap."""
    kept, free = np.flatnonzero(keep), np.flatnonzero(~keep)
    count = int(vehicles) - len(kept)
    if not count:
        return kept, 0.0
    distance = np.minimum(distance[:, free], distance[:, kept].min(axis=1, initial=np.inf)[:, None])
    if radius is None:
        siting = solve_median(distance, count, weight, seconds, progress=progress)
        chosen, scale = siting.chosen, siting.cost
    else:
        beyond = distance > radius
        kinds = np.unique(
            np.packbits(beyond, axis=1), axis=0, return_index=True, return_inverse=True
        )
        alike = np.bincount(kinds[2].ravel(), weight)
        siting = solve_median(beyond[kinds[1]], count, alike, seconds, progress=progress)
        chosen = _nearer(siting.chosen, distance, beyond, weight, progress)
        scale = alike.sum() - siting.bound
    gap = 0.0 if siting.proven else (siting.cost - siting.bound) / scale
    return np.sort(np.append(kept, free[chosen])), gap


def _nearer(
    chosen: np.ndarray,
    distance: np.ndarray,
    beyond: np.ndarray,
    weight: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """Return a choice that covers as much at a shorter distance, as many often cover alike."""

    def must_stop() -> bool:
        progress(1)
        return False

    cost = weight[:, None] * (beyond + _TIE_BREAK * distance / (distance.max() or 1))
    if len(chosen) == 1:
        other = cost.sum(axis=0).argmin()[None]
    else:
        other = swap_while_better(cost, chosen, must_stop)
    missed = [weight[beyond[:, each].all(axis=1)].sum() for each in (chosen, other)]
    return other if missed[1] <= missed[0] else chosen
