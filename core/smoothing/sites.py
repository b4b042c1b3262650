"""The sum of all kernels at each of their own centres, with or without its own."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress, chunks, in_background, in_threads, part, steps
from .grid import Kernels, groups
from .patches import Accuracy
from .sums import sum_at

_LONELY = 0.3
"""Over (cells per σ)⁴: the share of a site's own peak below which the grid cannot see others."""

_NEGLIGIBLE = np.log(1e-4)
_PAIRS_AT_ONCE = 500_000


class Sites:
    """Distinct kernel centres, sorted by x, whose widths keep the proportions `scale`."""

    def __init__(self, xy: np.ndarray, scale: np.ndarray, count: np.ndarray) -> None:
        self._xy, self._scale = xy, scale
        # Errors average out over many sites, unless a few of them hold most of the `count`.
        effective = count.sum() ** 2 / np.sum(count**2)
        self._accuracy = Accuracy(np.clip(5.7 / effective**0.125, 1.5, 3), 4, np.float32)
        self._trees: list[tuple[np.ndarray, cKDTree]] = []

    def total(self, kernels: Kernels, progress: Progress) -> np.ndarray:
        """Return the sum of `kernels` at each site, its own kernel included."""
        return np.maximum(sum_at(self._xy, kernels, self._accuracy, progress), kernels.peak)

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
            band = in_background(partial(_Band, rows, tree, kernels), part(step, 0, 0))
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
        peak, self._decay = kernels.peak[rows], 0.5 / kernels.sigma[rows] ** 2
        self._log_peak, self._log_all_peaks = np.log(peak), np.log(peak.sum())
        self._slowest = self._decay.min()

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
