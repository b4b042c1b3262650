"""Polygon edges, arranged for Green's theorem: ∬ f dx dy = ∮ F dy, where ∂F/∂x = f."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

import numpy as np
from scipy.ndimage import distance_transform_edt
from shapely.geometry.base import BaseGeometry

from ..progress import Progress, chunks, silent, steps
from ..space.geometry import rings_in
from ..space.segments import cells_crossed, counting, cut_at_grid
from .grid import CHUNK, SPLINE_MARGIN, Window
from .splines import Taps, cubic, quartic, read, spreader

_GAUSS_OFFSET = 0.5 / np.sqrt(3)
_SHORT_PIECE = 0.3
_CHORD_CELLS = 1 / 12
_CHORD_WIDTHS = 1 / 30
"""Edges are joined into chords of about this share of a cell, or of their ring's mean width."""

_CACHED_TILES = 64
_MAP_CELLS = 256


class Outline:
    """The edges of some polygons, each running with its polygon on the left."""

    def __init__(self, polygons: Sequence[BaseGeometry], progress: Progress = silent) -> None:
        self.count = len(polygons)
        rings = [rings_in(polygon) for polygon, _ in steps(polygons, progress)]
        corners = [ring for of_polygon in rings for ring in of_polygon]
        self._ring_owner = np.repeat(np.arange(self.count), [len(each) for each in rings])
        self._ring_edges = np.array([len(ring) - 1 for ring in corners], dtype=int)
        self._ring_first = np.cumsum(self._ring_edges) - self._ring_edges
        self._start = np.concatenate([np.empty((0, 2))] + [ring[:-1] for ring in corners])
        self._end = np.concatenate([np.empty((0, 2))] + [ring[1:] for ring in corners])
        self._ring_low = np.minimum.reduceat(self._start, self._ring_first).T.copy()
        self._ring_high = np.maximum.reduceat(self._start, self._ring_first).T.copy()
        self._length = np.hypot(*(self._end - self._start).T)
        self._travelled = np.cumsum(self._length)
        # About the ring's own corner, so that large coordinates do not round its area away.
        x = (self._start[:, 0] + self._end[:, 0]) / 2 - self._ring_low[0].repeat(self._ring_edges)
        area, perimeter = (
            np.add.reduceat(each, self._ring_first)
            for each in (x * (self._end - self._start)[:, 1], self._length)
        )
        self._ring_width = np.maximum(2 * np.abs(area) / perimeter, 1e-9)
        # A bandwidth search asks for the same tiles again and again.
        self.moments = lru_cache(_CACHED_TILES)(self._moments)

    def integrate(self, spline: np.ndarray, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """Integrate a spline over the polygons near `window`; return those, and the integrals."""
        running = np.cumsum(spline, axis=0, dtype=float)
        owners, terms = [np.empty(0, dtype=int)], [np.empty(0)]
        for owner, x, y, rise in self._quadrature(window):
            owners.append(owner)
            terms.append(read(running, x, y) * rise)
        integrals = np.bincount(np.concatenate(owners), np.concatenate(terms))
        polygons = np.flatnonzero(integrals)
        return polygons, integrals[polygons]

    def clearance(self, xy: np.ndarray) -> np.ndarray:
        """Return a lower bound on the distance to the nearest edge, for points inside."""
        origin, cell, distance = self._distance_map
        column, row = (((xy[:, axis] - origin[axis]) / cell).astype(int) for axis in (0, 1))
        return distance.take(column * _MAP_CELLS + row, mode="clip")

    @cached_property
    def _distance_map(self) -> tuple[np.ndarray, float, np.ndarray]:
        origin = self._ring_low.min(axis=1)
        cell = (self._ring_high.max(axis=1) - origin).max() / (_MAP_CELLS - 0.5)
        start, end = (((each - origin) / cell).T for each in (self._start, self._end))
        clear = np.ones((_MAP_CELLS, _MAP_CELLS), dtype=bool)
        clear[cells_crossed(start, end, clear.shape)[1:]] = False
        return origin, cell, (distance_transform_edt(clear) - np.sqrt(2)) * cell

    def _moments(self, window: Window) -> np.ndarray:
        """Return the integral over the polygons of each of the window's B-splines."""
        steps = np.zeros(window.cells)
        for _, x, y, rise in self._quadrature(window, _SHORT_PIECE):
            steps += spreader(x, y, window.shape) @ rise
        return np.cumsum(steps.reshape(window.shape)[::-1], axis=0)[::-1].astype(np.float32)

    def _quadrature(
        self, window: Window, short: float = 0
    ) -> Iterator[tuple[np.ndarray, Taps, Taps, np.ndarray]]:
        """Yield points along the edges: their polygon, the taps that read F there, and dy.

        A piece of edge gets two Gauss points, or its midpoint if it spans under `short` cells.
        """
        owners, starts, ends = self._edges_for(window)
        limits = np.array([[SPLINE_MARGIN] * 2, np.subtract(window.shape, 1 + SPLINE_MARGIN)])
        for rows in chunks(len(owners), CHUNK):
            start, end = window.position(starts[rows]), window.position(ends[rows])
            # Cut at grid lines, two Gauss points are exact where F depends on y alone. That keeps
            # a busy town out of the quiet catchments level with it.
            edge, start, end = cut_at_grid(start, end, limits)
            # Pressing the pieces into the window clips the polygons to it.
            start, end = (np.clip(ends, *limits[:, :, None]) for ends in (start, end))
            step = end - start
            long = np.maximum(*np.abs(step)) >= short
            piece = np.append(np.arange(len(long)), np.flatnonzero(long))
            along = np.append(0.5 - _GAUSS_OFFSET * long, np.full(long.sum(), 0.5 + _GAUSS_OFFSET))
            x, y = start.take(piece, axis=1) + along * step.take(piece, axis=1)
            owner, rise = owners[rows][edge[piece]], (step[1] / (1 + long))[piece]
            for batch in chunks(len(piece), CHUNK):
                yield owner[batch], quartic(x[batch]), cubic(y[batch]), rise[batch]

    def _edges_for(self, window: Window) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the polygon, start and end of the edges level with `window`."""
        (left, bottom), (right, top) = window.bounds
        low, high = self._ring_low, self._ring_high
        rings = np.flatnonzero(
            (low[0] < right) & (high[0] > left) & (low[1] < top) & (high[1] > bottom)
        )
        ring, along = counting(self._ring_edges[rings])
        edges = self._ring_first[rings][ring] + along
        y0, y1 = self._start[:, 1][edges], self._end[:, 1][edges]
        level = (np.minimum(y0, y1) < top) & (np.maximum(y0, y1) > bottom)
        edges, ring = edges[level], ring[level]
        # Beside the window only the rise counts, so a run of edges there becomes one.
        x0, x1 = self._start[:, 0][edges], self._end[:, 0][edges]
        beside = (np.maximum(x0, x1) < left) | (np.minimum(x0, x1) > right)
        # So does a run of edges too short for the grid to tell from their chord.
        chord = np.minimum(_CHORD_CELLS * window.spacing, _CHORD_WIDTHS * self._ring_width[rings])[
            ring
        ]
        short = (self._length[edges] < chord) & ~beside
        in_one_chord = np.diff(np.floor(self._travelled[edges] / chord)) == 0
        joined = (beside[1:] & beside[:-1]) | (short[1:] & short[:-1] & in_one_chord)
        breaks = np.ones(len(edges) + 1, dtype=bool)
        breaks[1:-1] = ~joined | (np.diff(edges) > 1) | (np.diff(ring) > 0)
        first, last = breaks[:-1], breaks[1:]
        return (
            self._ring_owner[rings][ring[first]],
            self._start.take(edges[first], axis=0),
            self._end.take(edges[last], axis=0),
        )
