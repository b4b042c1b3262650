"""The ground that can be crossed off the road, and the gaps in it."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from shapely.geometry import MultiPolygon

from ..progress import Progress, in_background, part, silent
from ..space.geometry import edges_of, polygon_of, polygons_in
from ..space.segments import cells_crossed

MARGIN = 3.0
"""Metres added all round. It closes the slivers between districts, which are no rivers."""

VERGE = 25.0
"""Metres within which a road or a station outside the area still belongs to that shore."""

_GRID_CELLS = 512


class Land:
    def __init__(self, area: MultiPolygon, progress: Progress) -> None:
        widened = in_background(lambda: area.simplify(MARGIN / 3).buffer(MARGIN, 1), progress)
        self.islands = list(polygons_in(widened))
        self._start, self._end = edges_of(widened)
        low, high = np.reshape(widened.bounds, (2, 2))
        self._origin, self._cell = low, (high - low).max() / _GRID_CELLS
        self._shore_in_cell = self._cells(self._start, self._end).T.tocsr()

    def island_of(self, xy: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Return the piece of land that each point is on, or -1."""
        return polygon_of(self.islands, xy, progress)

    def footing(self, xy: np.ndarray, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
        """Return the piece of land that each point is on or beside (or -1), and a point on it."""
        island, spot = self.island_of(xy, progress), xy.copy()
        for reach in (VERGE / 3, VERGE):
            off = np.flatnonzero(island < 0)
            tried = xy[off, None] + reach * np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
            found = self.island_of(tried.reshape(-1, 2), part(progress, 1, 1)).reshape(-1, 4)
            best = np.arange(len(off)), found.argmax(axis=1)
            island[off], spot[off] = found[best], tried[best]
        return island, spot

    def hides(self, start: np.ndarray, road: np.ndarray) -> np.ndarray:
        """Tell which points of `road` lie across a gap from `start`, and not just off its shore."""
        crossings = self.crossings(start, road)
        out = np.flatnonzero(crossings == 1)
        way = road[out] - start[out]
        inland = np.maximum(1 - 2 * VERGE / np.hypot(*way.T), 0)[:, None]
        crossings[out] = self.crossings(start[out], start[out] + inland * way)
        return crossings > 0

    def crossings(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """Count the shores that each straight line crosses."""
        line, shore = (self._cells(start, end) @ self._shore_in_cell).nonzero()
        a, b, c, d = start[line], end[line], self._start[shore], self._end[shore]
        crosses = (_is_left(a, b, c) != _is_left(a, b, d)) & (
            _is_left(c, d, a) != _is_left(c, d, b)
        )
        return np.bincount(line[crosses], minlength=len(start))

    def _cells(self, start: np.ndarray, end: np.ndarray) -> csr_matrix:
        """Return a matrix of which line passes through which cell of a grid."""
        start, end = (((ends - self._origin) / self._cell).T for ends in (start, end))
        line, column, row = cells_crossed(start, end, (_GRID_CELLS, _GRID_CELLS))
        entries = np.ones(len(line), dtype=bool), (line, column * _GRID_CELLS + row)
        return csr_matrix(entries, (start.shape[1], _GRID_CELLS**2))


def _is_left(start: np.ndarray, end: np.ndarray, point: np.ndarray) -> np.ndarray:
    (dx, dy), (x, y) = (end - start).T, (point - start).T
    return dx * y > dy * x
