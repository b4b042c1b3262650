"""Turning a group of kernels into one spline on a grid."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import permutations

import numpy as np
from scipy import fft
from scipy.sparse import csc_matrix

from ..progress import Progress, chunks, in_background
from .grid import CHUNK, REACH, Kernels, Tile, Window, tiles
from .splines import blur_spectrum, cubic, gaussian, spreader

_STAMPED_NODES_PER_CELL = 7
"""Blurring a grid cell to one width costs about as much as stamping a kernel on so many nodes."""

_STAMPS_AT_ONCE = 2048
_MOST_CELLS_PER_SIGMA = 4


@dataclass(frozen=True)
class Accuracy:
    """How finely kernels are resolved. The error falls with the fourth power of the spacing."""

    cells_per_sigma: float
    widths_per_octave: int
    precision: type = np.float64


@dataclass(frozen=True)
class Patch:
    """Kernels within an octave of width and near each other, which share a grid."""

    kernels: Kernels
    window: Window
    accuracy: Accuracy

    def spline(self) -> np.ndarray:
        """Return the B-spline coefficients of the kernels' sum, as mass per grid cell."""
        sigma = self.kernels.sigma / self.window.spacing
        reach, widths = int(np.ceil(REACH * sigma.max())), self._widths(sigma)
        stamped = len(sigma) * (2 * reach) ** 2
        if stamped < _STAMPED_NODES_PER_CELL * self.window.cells * len(widths):
            grid = self._stamp(sigma, reach)
        else:
            grid = self._blur(sigma, widths)
        return np.ascontiguousarray(grid[: self.window.shape[0], : self.window.shape[1]])

    def _stamp(self, sigma: np.ndarray, reach: int) -> np.ndarray:
        """Add the kernels one by one, as the products of their profiles along x and y.

        Each lies within two strips of the grid, so that a sparse times a dense matrix does it.
        """
        size, columns = 2 * reach, self.window.shape[0]
        strips = self.window.shape[1] // size + 1
        x, y = self.window.position(self.kernels.xy)
        first_x, strip = x.astype(np.int32) - reach + 1, (y.astype(np.int32) - reach + 1) // size
        pairs = np.zeros((columns * strips, 2 * size), np.float32)
        for rows in chunks(len(sigma), _STAMPS_AT_ONCE):
            along_x = gaussian(x[rows] - first_x[rows], sigma[rows], size)
            along_y = gaussian(y[rows] - strip[rows] * size, sigma[rows], 2 * size)
            along_x *= self.kernels.mass[rows, None].astype(np.float32)
            places = (first_x[rows, None] + np.arange(size, dtype=np.int32)) * strips + strip[
                rows, None
            ]
            entries = along_x.ravel(), places.ravel(), np.arange(len(places) + 1) * size
            pairs += csc_matrix(entries, (len(pairs), len(places))) @ along_y
        grid = pairs[:, :size].copy()
        grid[1:] += pairs[:-1, size:]
        return grid.reshape(columns, -1)

    def _blur(self, sigma: np.ndarray, widths: np.ndarray) -> np.ndarray:
        """Spread the kernels' masses over a layer per width, and blur those by FFT."""
        mass = self.kernels.mass
        # Rounding noise from a tall stack of incidents must not drown a single one.
        precision = self.accuracy.precision if mass.max() < 1000 * mass.min() else np.float64
        # True asks for a real transform; SciPy 1.5.1 refuses it as a keyword.
        size_x, size_y = (fft.next_fast_len(size, True) for size in self.window.shape)
        layers: np.ndarray = np.zeros((len(widths), size_x * size_y), precision)
        for rows in chunks(len(mass), CHUNK):
            x, y = self.window.position(self.kernels.xy[rows]).astype(precision)
            spread = spreader(cubic(x), cubic(y), (size_x, size_y))
            for layer, share in zip(layers, _blend(sigma[rows], widths)):
                layer += spread @ (share * mass[rows]).astype(precision)
        spectra = fft.rfft2(layers.reshape(-1, size_x, size_y))
        spectra *= blur_spectrum(fft.fftfreq(size_x), widths).astype(precision)[:, :, None]
        spectra *= blur_spectrum(fft.rfftfreq(size_y), widths).astype(precision)[:, None]
        return fft.irfft2(spectra.sum(axis=0), (size_x, size_y), overwrite_x=True)

    def _widths(self, sigma: np.ndarray) -> np.ndarray:
        """Return the few widths that each kernel is a blend of: Chebyshev nodes in log σ."""
        low, high = np.log(sigma.min()), np.log(sigma.max())
        count = self.accuracy.widths_per_octave if high - low > 1e-6 else 1
        nodes = np.cos(np.pi * (np.arange(count) + 0.5) / count)
        return np.exp((low + high) / 2 + (high - low) / 2 * nodes)


def patches(kernels: Kernels, accuracy: Accuracy, progress: Progress) -> list[Patch]:
    """Group `kernels` into patches, whose octaves start at the narrowest kernel."""

    def patch(tile: Tile) -> Patch:
        members = kernels[tile.rows]
        x, y = members.xy.T
        low, high = np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
        reach = REACH * members.sigma.max()
        # Among dense kernels errors do not average out, but there a cell for each costs little.
        affordable = tile.narrowest * np.sqrt(len(x) / np.prod(high - low + 2 * reach))
        cells_per_sigma = np.clip(affordable, accuracy.cells_per_sigma, _MOST_CELLS_PER_SIGMA)
        window = Window.around(low, high, reach, tile.narrowest / cells_per_sigma)
        return Patch(members, window, accuracy)

    base = kernels.sigma.min(initial=np.inf)
    return in_background(lambda: [patch(tile) for tile in tiles(kernels, base)], progress)


def _blend(sigma: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """Return the Lagrange weights (widths, kernels) that make each σ out of `widths`."""
    nodes = np.log(widths)
    offsets = np.log(sigma) - nodes[:, None]
    weights = np.ones_like(offsets)
    for node, other in permutations(range(len(nodes)), 2):
        weights[node] *= offsets[other] / (nodes[node] - nodes[other])
    return weights
