"""Points spread evenly around a centre, as the seeds of a sunflower are."""

from __future__ import annotations

import numpy as np

_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def sunflowers(centres: np.ndarray, sigma: np.ndarray, count: int) -> np.ndarray:
    """Return `count` seeded points per centre, spread evenly over a Gaussian of width `sigma`."""
    rng = np.random.default_rng(1)
    rank, (outwards, around) = np.arange(count), rng.random((2, len(centres), 1))
    radius = sigma[:, None] * np.sqrt(-2 * np.log(1 - (rank + outwards) / count))
    angle = rank * _GOLDEN_ANGLE + 2 * np.pi * around
    return centres[:, None] + np.dstack([radius * np.cos(angle), radius * np.sin(angle)])
