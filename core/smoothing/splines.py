"""B-splines on a grid of unit spacing."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

Taps = tuple[np.ndarray, np.ndarray]
"""For n positions: the first node that each touches, and the weights from there on (n, taps)."""


def cubic(position: np.ndarray) -> Taps:
    """Return the cubic B-splines B₃(position − node) that are not zero."""
    whole = np.floor(position)
    t = position - whole
    s = 1 - t
    t2, s2 = t * t, s * s
    weights = [s2 * s / 6, 2 / 3 + t2 * (t / 2 - 1), 2 / 3 + s2 * (s / 2 - 1), t2 * t / 6]
    return whole.astype(np.int32) - 1, np.array(weights).T


def quartic(position: np.ndarray) -> Taps:
    """Return B₄(position − node − ½), which integrates a cubic spline given its running sums."""
    whole = np.floor(position)
    t = position - whole
    s = 1 - t
    outer_s, outer_t = (s * s) ** 2 / 24, (t * t) ** 2 / 24
    inner_s, inner_t = ((1 + u * (4 + u * (6 + u * (4 - 4 * u)))) / 24 for u in (s, t))
    middle = 1 - outer_s - inner_s - inner_t - outer_t
    return whole.astype(np.int32) - 2, np.array([outer_s, inner_s, middle, inner_t, outer_t]).T


def line_basis(taps: Taps, size: int) -> csr_matrix:
    """Return the matrix that reads a spline with `size` coefficients at the taps' positions."""
    first, weights = taps
    return _rows(weights, first[:, None] + np.arange(weights.shape[1], dtype=np.int32), size)


def plane_basis(x: Taps, y: Taps, shape: tuple[int, int]) -> csr_matrix:
    """Return the matrix that reads a flattened `[x, y]` grid. Its transpose spreads onto it."""
    (first_x, weights_x), (first_y, weights_y) = x, y
    weights = np.einsum("ni,nj->nij", weights_x, weights_y, order="C").reshape(len(first_x), -1)
    offsets = np.add.outer(np.arange(weights_x.shape[1]) * shape[1], np.arange(weights_y.shape[1]))
    columns = (first_x * shape[1] + first_y)[:, None] + offsets.ravel().astype(np.int32)
    return _rows(weights, columns, shape[0] * shape[1])


def blur_spectrum(frequency: np.ndarray, sigma: np.ndarray) -> np.ndarray:
    """Return each σ's Gaussian spectrum, with the splines that spread and read divided out."""
    # The cap keeps out denormal numbers, which are very slow.
    decay = np.minimum(2 * (np.pi * np.outer(sigma, frequency)) ** 2, 30)
    return np.exp(-decay) / np.sinc(frequency) ** 8


def _rows(weights: np.ndarray, columns: np.ndarray, width: int) -> csr_matrix:
    count, taps = weights.shape
    starts = np.arange(count + 1, dtype=np.int32) * taps
    return csr_matrix((weights.ravel(), columns.ravel(), starts), shape=(count, width))
