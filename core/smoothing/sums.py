"""The sum of kernels at given points."""

from __future__ import annotations

import numpy as np

from ..progress import Progress, chunks, in_background, in_threads, part, silent
from .grid import CHUNK, Kernels
from .patches import Accuracy, Patch, patches
from .splines import cubic, read


def gaussian_sums(
    centres: np.ndarray,
    weights: np.ndarray,
    sigma: float,
    points: np.ndarray,
    progress: Progress = silent,
) -> np.ndarray:
    """Return Σ weight · exp(−distance² / 2σ²) over the `centres`, at each of the `points`.

    Weights may have either sign. The error is under 0.1% of the absolute weight nearby.
    """
    kernels = Kernels(centres, np.full(len(centres), float(sigma)), 2 * np.pi * sigma**2 * weights)
    by_x, sums = in_background(points[:, 0].argsort, part(progress, 0, 0.1)), np.empty(len(points))
    sums[by_x] = sum_at(points[by_x], kernels, Accuracy(2, 1), part(progress, 0.1, 1))
    return sums


def sum_at(
    points: np.ndarray, kernels: Kernels, accuracy: Accuracy, progress: Progress
) -> np.ndarray:
    """Return the sum of `kernels` at `points`, which are sorted by x."""
    along_x, along_y = points.T.copy()

    def sum_patch(patch: Patch) -> tuple[np.ndarray, np.ndarray]:
        window, spline = patch.window, patch.spline()
        (left, bottom), (right, top) = window.bounds
        start, stop = np.searchsorted(along_x, [left, right])
        rows = start + np.flatnonzero((along_y[start:stop] > bottom) & (along_y[start:stop] < top))
        values = np.empty(len(rows))
        for batch in chunks(len(rows), CHUNK):
            x, y = window.position(points.take(rows[batch], axis=0)).astype(spline.dtype)
            values[batch] = read(spline, cubic(x), cubic(y))
        return rows, values / window.spacing**2

    total = np.zeros(len(points))
    for rows, values in in_threads(
        sum_patch, patches(kernels, accuracy, part(progress, 0, 0.1)), part(progress, 0.1, 1)
    ):
        total[rows] += values
    return total
