"""B-splines on a grid of unit spacing."""

from __future__ import annotations

from functools import reduce
from operator import iadd

import numpy as np
from scipy.sparse import coo_matrix

Taps = tuple[np.ndarray, np.ndarray]
"""For n positions: the first node that each touches, and the weights from there on (taps, n)."""


def cubic(position: np.ndarray) -> Taps:
    """Return the cubic B-splines B₃(position − node) that are not zero."""
    whole = np.floor(position)
    t = position - whole
    s = 1 - t
    t2, s2 = t * t, s * s
    weights = [s2 * s / 6, 2 / 3 + t2 * (t / 2 - 1), 2 / 3 + s2 * (s / 2 - 1), t2 * t / 6]
    return whole.astype(np.int32) - 1, np.array(weights)


def quartic(position: np.ndarray) -> Taps:
    """Return B₄(position − node − ½), which integrates a cubic spline given its running sums."""
    whole = np.floor(position)
    t = position - whole
    s = 1 - t
    outer_s, outer_t = (s * s) ** 2 / 24, (t * t) ** 2 / 24
    inner_s, inner_t = ((1 + u * (4 + u * (6 + u * (4 - 4 * u)))) / 24 for u in (s, t))
    middle = 1 - outer_s - inner_s - inner_t - outer_t
    return whole.astype(np.int32) - 2, np.array([outer_s, inner_s, middle, inner_t, outer_t])


def line_basis(taps: Taps, size: int) -> coo_matrix:
    """Return the matrix that reads a spline with `size` coefficients at the taps' positions."""
    first, weights = taps
    return _basis(weights, first + np.arange(len(weights), dtype=np.int32)[:, None], size).T


def read(grid: np.ndarray, x: Taps, y: Taps) -> np.ndarray:
    """Return the spline with the `[x, y]` coefficients `grid` at the taps' positions."""
    flat, height = grid.ravel(), grid.shape[1]
    first = (x[0] * height + y[0]).astype(np.intp)

    def along_y(column: int) -> np.ndarray:
        nodes = flat[column * height :]
        return reduce(iadd, (weight * nodes[row:].take(first) for row, weight in enumerate(y[1])))

    return reduce(iadd, (weight * along_y(column) for column, weight in enumerate(x[1])))


def spreader(x: Taps, y: Taps, shape: tuple[int, int]) -> coo_matrix:
    """Return the matrix that shares out a value per position over a flattened `[x, y]` grid."""
    offsets = np.add.outer(np.arange(len(x[1])) * shape[1], np.arange(len(y[1])))
    nodes = x[0] * shape[1] + y[0] + offsets.astype(np.int32)[:, :, None]
    return _basis(x[1][:, None] * y[1], nodes, shape[0] * shape[1])


def blur_spectrum(frequency: np.ndarray, sigma: np.ndarray) -> np.ndarray:
    """Return each σ's Gaussian spectrum, with the splines that spread and read divided out."""
    # The cap keeps out denormal numbers, which are very slow.
    decay = np.minimum(2 * (np.pi * np.outer(sigma, frequency)) ** 2, 30)
    return np.exp(-decay) / np.sinc(frequency) ** 8


def gaussian(centre: np.ndarray, sigma: np.ndarray, nodes: int) -> np.ndarray:
    """Return a row of cubic spline coefficients per Gaussian, on the nodes from 0."""
    # A cubic B-spline itself adds 1/3 to the variance, and −1/30 to the fourth cumulant.
    variance = (sigma[:, None] ** 2 - 1 / 3).astype(np.float32)
    square = (np.arange(nodes, dtype=np.float32) - centre[:, None].astype(np.float32)) ** 2
    # The cap keeps out denormal numbers, which are very slow.
    square = np.minimum(square / variance, 70)
    correction = 1 + ((square - 6) * square + 3) / (720 * variance**2)
    return np.exp(-square / 2) * correction / np.sqrt(2 * np.pi * variance)


def _basis(weights: np.ndarray, nodes: np.ndarray, size: int) -> coo_matrix:
    """Return a matrix of nodes by positions, from arrays whose last axis is the position."""
    count = weights.shape[-1]
    positions = np.broadcast_to(np.arange(count, dtype=np.int32), weights.shape)
    return coo_matrix((weights.ravel(), (nodes.ravel(), positions.ravel())), (size, count))
