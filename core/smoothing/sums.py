"""The sum of all kernels at each of their own centres."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress, chunks, in_threads, part, silent, steps
from .grid import CHUNK, Kernels, groups
from .patches import Accuracy, Patch, patches
from .splines import cubic, read

_LONELY = 0.3
"""Over (cells per σ)⁴: the share of a site's own peak below which the grid cannot see others."""

_NEGLIGIBLE = np.log(1e-4)
_PAIRS_AT_ONCE = 500_000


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
    by_x, sums = np.argsort(points[:, 0]), np.zeros(len(points))
    sites = Sites(points[by_x], np.ones(len(points)))
    for rows, values in in_threads(sites._sum_patch, patches(kernels, Accuracy(2, 1)), progress):
        sums[by_x[rows]] += values
    return sums


class Sites:
    """Distinct kernel centres, sorted by x, whose widths keep the proportions `scale`."""

    def __init__(self, xy: np.ndarray, scale: np.ndarray) -> None:
        self._xy, self._scale = xy, scale
        self._x, self._y = xy.T.copy()
        # Errors average out over many sites, so a coarser grid serves them.
        self._accuracy = Accuracy(np.clip(6 / (len(xy) + 1) ** 0.125, 1.5, 3), 4, np.float32)
        self._trees: list[tuple[np.ndarray, cKDTree]] = []

    def total(self, kernels: Kernels, progress: Progress) -> np.ndarray:
        """Return the sum of `kernels` at each site, its own kernel included."""
        total = np.zeros(len(self._xy))
        for rows, values in in_threads(self._sum_patch, patches(kernels, self._accuracy), progress):
            total[rows] += values
        return np.maximum(total, kernels.peak)

    def log_of_others(self, kernels: Kernels, progress: Progress) -> np.ndarray:
        """Return the log of the sum at each site without its own kernel, however small it is."""
        peak = kernels.peak
        others = self.total(kernels, part(progress, 0, 0.8)) - peak
        floor = peak * (_LONELY / self._accuracy.cells_per_sigma**4)
        lonely = np.flatnonzero(others < floor)
        logs = np.log(np.maximum(others, floor))
        if len(lonely):
            logs[lonely] = self._log_of_neighbours(lonely, kernels, part(progress, 0.8, 1))
        return logs

    def _sum_patch(self, patch: Patch) -> tuple[np.ndarray, np.ndarray]:
        window = patch.window
        (left, bottom), (right, top) = window.bounds
        start, stop = np.searchsorted(self._x, [left, right])
        y = self._y[start:stop]
        rows = start + np.flatnonzero((y > bottom) & (y < top))
        targets = self._xy.take(rows, axis=0)
        spline, values = patch.spline(), np.empty(len(rows))
        for batch in chunks(len(rows), CHUNK):
            x, y = window.position(targets[batch]).astype(spline.dtype)
            values[batch] = read(spline, cubic(x), cubic(y))
        return rows, values / window.spacing**2

    def _bands(self, progress: Progress) -> list[tuple[np.ndarray, cKDTree]]:
        """Return the sites of each octave of width, widest first, with a tree of them."""

        def plant(rows: np.ndarray) -> tuple[np.ndarray, cKDTree]:
            return rows, cKDTree(self._xy[rows], balanced_tree=False, compact_nodes=False)

        if not self._trees:
            bands = groups(-np.frexp(self._scale)[1])
            self._trees = list(in_threads(plant, bands, part(progress, 0, 0)))
        return self._trees

    def _log_of_neighbours(
        self, lonely: np.ndarray, kernels: Kernels, progress: Progress
    ) -> np.ndarray:
        """Sum nearest neighbours in logs, taking more until the rest cannot matter."""
        logs = np.full(len(lonely), -np.inf)
        for (rows, tree), step in steps(self._bands(progress), progress):
            band = _Band(rows, tree, kernels[rows])
            pending, count = np.arange(len(lonely)), 6
            while len(pending):
                count = min(count, len(rows))
                batches = chunks(len(pending), min(_PAIRS_AT_ONCE // count + 1, 4096))
                jobs = [(lonely[pending[batch]], self._xy, count) for batch in batches]
                found, rest = np.hstack(list(in_threads(band.nearest, jobs, step)))
                found = np.logaddexp(logs[pending], found)
                settled = (rest < found + _NEGLIGIBLE) | (count == len(rows))
                logs[pending[settled]] = found[settled]
                pending, count = pending[~settled], count * 4
        return logs


class _Band:
    """Kernels of about the same width."""

    def __init__(self, rows: np.ndarray, tree: cKDTree, kernels: Kernels) -> None:
        self._rows, self._tree = rows, tree
        self._log_peak, self._decay = np.log(kernels.peak), 0.5 / kernels.sigma**2
        self._log_all_peaks, self._slowest = np.log(kernels.peak.sum()), self._decay.min()

    def nearest(self, job: tuple[np.ndarray, np.ndarray, int]) -> np.ndarray:
        """Return the log sum of the nearest kernels at some sites, and a bound on the others'."""
        sites, xy, count = job
        distance, found = (
            each.reshape(len(sites), count) for each in self._tree.query(xy[sites], count)
        )
        terms = self._log_peak[found] - self._decay[found] * distance**2
        terms[self._rows[found] == sites[:, None]] = -np.inf
        rest = self._log_all_peaks - self._slowest * distance[:, -1] ** 2
        return np.array([np.logaddexp.reduce(terms, axis=1), rest])
