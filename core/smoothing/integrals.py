"""Integrals of kernels over polygons and over raster cells."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..progress import Progress, chunks, in_background, in_threads, part
from .grid import REACH, SPLINE_MARGIN, Kernels, Tile, Window, tiles
from .outline import Outline
from .patches import Accuracy, Patch, patches
from .splines import gaussian, line_basis, quartic

_FINE = Accuracy(cells_per_sigma=2, widths_per_octave=6)

_EDGE_CELLS_PER_SIGMA = 1.5
_KERNELS_AT_ONCE = 512


def mass_inside(kernels: Kernels, area: Outline, progress: Progress) -> np.ndarray:
    """Return the share of each kernel that lies in `area`, which holds all their centres."""
    near = np.flatnonzero(_reach_an_edge(kernels, area, progress))

    def measure(tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        rows = near[tile.rows]
        rows = rows[np.argsort(kernels.sigma[rows])]  # narrow ones read smaller blocks
        members, spacing = kernels[rows], tile.narrowest / _EDGE_CELLS_PER_SIGMA
        window = Window.around(tile.low, tile.high, 2 * REACH * tile.narrowest, spacing)
        position, sigma = window.position(members.xy), members.sigma / spacing
        moments = area.moments(window)
        batches = chunks(len(rows), _KERNELS_AT_ONCE)
        return rows, np.concatenate([_means(moments, position[:, b], sigma[b]) for b in batches])

    # Octaves of a fixed base give a bandwidth search the same windows again and again.
    jobs = in_background(lambda: list(tiles(kernels[near], 1.0)), part(progress, 0, 0))
    share = np.ones(len(kernels.sigma))
    for rows, means in in_threads(measure, jobs, progress):
        share[rows] = means
    return np.clip(share, 1e-12, 1)


def _reach_an_edge(kernels: Kernels, outline: Outline, progress: Progress) -> np.ndarray:
    clearance = in_background(lambda: outline.clearance(kernels.xy), part(progress, 0, 0))
    return clearance < REACH * kernels.sigma


def _means(moments: np.ndarray, position: np.ndarray, sigma: np.ndarray) -> np.ndarray:
    """Return each Gaussian's mean of a function, given its integral against each B-spline."""
    reach = int(np.ceil(REACH * sigma.max()))
    first = position.astype(int) - reach + 1
    along_x, along_y = (gaussian(each, sigma, 2 * reach) for each in position - first)
    blocks = sliding_window_view(moments, (2 * reach, 2 * reach))[tuple(first)]
    return np.einsum("ni,ni->n", np.einsum("nij,nj->ni", blocks, along_y), along_x)


def polygon_integrals(
    kernels: Kernels, polygons: Outline, home: np.ndarray, progress: Progress
) -> np.ndarray:
    """Return the mass of `kernels` in each of the disjoint `polygons`.

    `home` is the polygon that holds each centre; a kernel far from any edge lies wholly in it.
    """
    near = _reach_an_edge(kernels, polygons, progress)
    totals = np.bincount(home[~near], kernels.mass[~near], polygons.count).astype(float)

    def integrate(patch: Patch) -> tuple[np.ndarray, np.ndarray]:
        return polygons.integrate(patch.spline(), patch.window)

    near_edges = patches(kernels[np.flatnonzero(near)], _FINE, part(progress, 0, 0))
    for rows, integrals in in_threads(integrate, near_edges, progress):
        totals[rows] += integrals
    return np.maximum(totals, 0)


def cell_integrals(
    kernels: Kernels, lines: tuple[np.ndarray, np.ndarray], polygons: Outline, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return the mass in each `[x, y]` cell between the rising grid `lines`, and in `polygons`."""
    cells = np.zeros((len(lines[0]) - 1, len(lines[1]) - 1))
    totals = np.zeros(polygons.count)

    def integrate(patch: Patch) -> tuple:
        window, spline = patch.window, patch.spline().astype(float)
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
        return tuple(block), spline, *in_polygons

    jobs = patches(kernels, _FINE, part(progress, 0, 0))
    for block, masses, rows, integrals in in_threads(integrate, jobs, progress):
        cells[block] += masses
        totals[rows] += integrals
    return np.maximum(cells, 0, out=cells), np.maximum(totals, 0)
