"""Integrals of kernels over polygons and over raster cells."""

from __future__ import annotations

import numpy as np

from ..progress import Progress, in_threads
from .grid import FINE, QUICK, REACH, SPLINE_MARGIN, Kernels, Patch, patches
from .outline import Outline
from .splines import line_basis, quartic

_EDGE_REACH = 5.0
"""Standard deviations beyond which an edge takes under 3e-7 of a kernel's mass."""


def mass_inside(kernels: Kernels, area: Outline, progress: Progress) -> np.ndarray:
    """Return the share of each kernel that lies in `area`, which holds all their centres."""

    def measure(patch: Patch) -> tuple[np.ndarray, np.ndarray]:
        moments = area.moments(patch.tile)
        pieces = list(patch.compact())
        means = [piece.means(moments[piece.window.within(patch.tile)]) for piece in pieces]
        return np.concatenate([piece.rows for piece in pieces]), np.concatenate(means)

    near = np.flatnonzero(area.clearance(kernels.xy) < _EDGE_REACH * kernels.sigma)
    share = np.ones(len(kernels.sigma))
    for rows, means in in_threads(measure, patches(kernels[near], QUICK), progress):
        share[near[rows]] = means
    return np.clip(share, 1e-12, 1)


def polygon_integrals(
    kernels: Kernels, polygons: Outline, home: np.ndarray, progress: Progress
) -> np.ndarray:
    """Return the mass of `kernels` in each of the disjoint `polygons`.

    `home` is the polygon that holds each centre; a kernel far from any edge lies wholly in it.
    """
    near = polygons.clearance(kernels.xy) < REACH * kernels.sigma
    totals = np.bincount(home[~near], kernels.mass[~near], polygons.count).astype(float)

    def integrate(patch: Patch) -> list[tuple[np.ndarray, np.ndarray]]:
        return [polygons.integrate(piece.spline(), piece.window) for piece in patch.compact()]

    for found in in_threads(integrate, patches(kernels[np.flatnonzero(near)], FINE), progress):
        for rows, integrals in found:
            totals[rows] += integrals
    return np.maximum(totals, 0)


def cell_integrals(
    kernels: Kernels, lines: tuple[np.ndarray, np.ndarray], polygons: Outline, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return the mass in each `[x, y]` cell between the rising grid `lines`, and in `polygons`."""
    cells = np.zeros((len(lines[0]) - 1, len(lines[1]) - 1))
    totals = np.zeros(polygons.count)

    def integrate(patch: Patch) -> list[tuple]:
        found = []
        for piece in patch.compact():
            window, spline = piece.window, piece.spline()
            in_polygons = polygons.integrate(spline, window)
            block = []
            for axis, (low, high) in enumerate(window.bounds.T):
                first = max(int(np.searchsorted(lines[axis], low)) - 1, 0)
                edges = lines[axis][first : np.searchsorted(lines[axis], high) + 1]
                position = edges / window.spacing - window.first[axis]
                position = np.clip(position, SPLINE_MARGIN, len(spline) - 1 - SPLINE_MARGIN)
                below = line_basis(quartic(position), len(spline)) @ np.cumsum(spline, axis=0)
                # Transposing brings the other axis to the front for the next round.
                spline = np.diff(below, axis=0).T
                block.append(slice(first, first + len(edges) - 1))
            found.append((tuple(block), spline, *in_polygons))
        return found

    for found in in_threads(integrate, patches(kernels, FINE), progress):
        for block, masses, rows, integrals in found:
            cells[block] += masses
            totals[rows] += integrals
    return np.maximum(cells, 0, out=cells), np.maximum(totals, 0)
