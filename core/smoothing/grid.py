"""Kernels, and the patches of grid on which groups of them are smoothed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np
from scipy import fft
from scipy.sparse import csr_matrix

from ..progress import chunks
from .splines import blur_spectrum, cubic, plane_basis

REACH = 6.0
"""Standard deviations beyond which a kernel counts as zero: it is 1.5e-8 of its peak there."""

CHUNK = 16384
"""Points handled at once, so that their spline weights stay in the processor's cache."""

SPLINE_MARGIN = 3
"""Nodes at a window's rim that only support the splines inside."""

_NIL = 1e-9
_TILE_SIGMAS = 160
_PATCH_OVERHEAD_CELLS = 20_000


@dataclass(frozen=True)
class Accuracy:
    """How finely kernels are resolved. The error falls with the fourth power of the spacing."""

    cells_per_sigma: int
    widths_per_octave: int
    precision: type = np.float64


QUICK = Accuracy(cells_per_sigma=2, widths_per_octave=5, precision=np.float32)
"""For bandwidth criteria and edge corrections, where errors average out."""

FINE = Accuracy(cells_per_sigma=3, widths_per_octave=6)
"""For the pilot, and for integrals that end up in a result."""


@dataclass(frozen=True)
class Kernels:
    """A sum of isotropic Gaussians: centres (n, 2), standard deviations and masses."""

    xy: np.ndarray
    sigma: np.ndarray
    mass: np.ndarray

    def __getitem__(self, rows: np.ndarray) -> Kernels:
        return Kernels(self.xy.take(rows, axis=0), self.sigma[rows], self.mass[rows])

    @property
    def peak(self) -> np.ndarray:
        """Each kernel's value at its own centre."""
        return self.mass / (2 * np.pi * self.sigma**2)


@dataclass(frozen=True)
class Window:
    """A rectangle of grid nodes; node `[i, j]` lies at `(first + (i, j)) · spacing`."""

    spacing: float
    first: tuple[int, int]
    shape: tuple[int, int]

    @classmethod
    def around(cls, low: np.ndarray, high: np.ndarray, reach: float, spacing: float) -> Window:
        """Return the window that holds everything within `reach` of the box `low` to `high`."""
        first = np.floor((low - reach) / spacing).astype(int) - SPLINE_MARGIN
        shape = np.ceil((high + reach) / spacing).astype(int) + SPLINE_MARGIN + 1 - first
        return cls(spacing, (int(first[0]), int(first[1])), (int(shape[0]), int(shape[1])))

    @property
    def cells(self) -> int:
        return self.shape[0] * self.shape[1]

    @property
    def bounds(self) -> np.ndarray:
        """The low and high corner, in metres, of the part where splines can be read."""
        last = np.add(self.first, self.shape) - 1
        return np.array([np.add(self.first, SPLINE_MARGIN), last - SPLINE_MARGIN]) * self.spacing

    def position(self, xy: np.ndarray) -> np.ndarray:
        """Return points in node units, as the rows x and y."""
        return np.array([xy[:, axis] / self.spacing - self.first[axis] for axis in (0, 1)])

    def within(self, outer: Window) -> tuple[slice, ...]:
        """Return this window's place in an array that covers `outer`."""
        starts = np.subtract(self.first, outer.first)
        return tuple(slice(start, start + size) for start, size in zip(starts, self.shape))


class Patch:
    """Kernels of one octave and one tile, which share a grid.

    Each kernel is a blend of a few fixed widths, by polynomial interpolation in log σ.
    """

    def __init__(self, rows: np.ndarray, source: Kernels, tile: Window, accuracy: Accuracy) -> None:
        self.rows = rows
        self.kernels = source[rows]
        self.tile = tile
        self._source, self._accuracy = source, accuracy
        x, y = self.kernels.xy.T
        self._low, self._high = np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
        reach = REACH * self.kernels.sigma.max()
        self.window = Window.around(self._low, self._high, reach, tile.spacing)

    def compact(self) -> Iterator[Patch]:
        """Yield smaller patches where this one's grid would be mostly empty."""
        reach = REACH * self.kernels.sigma.max() / self.tile.spacing
        apart = len(self.rows) * ((2 * reach) ** 2 + _PATCH_OVERHEAD_CELLS)
        if len(self.rows) == 1 or apart > self.window.cells:
            yield self
            return
        axis = np.argmax(self._high - self._low)
        lower = self.kernels.xy[:, axis] < (self._low[axis] + self._high[axis]) / 2
        for rows in (self.rows[lower], self.rows[~lower]):
            yield from Patch(rows, self._source, self.tile, self._accuracy).compact()

    def spline(self) -> np.ndarray:
        """Return the B-spline coefficients of the kernels' sum, as mass per grid cell."""
        widths, mass = self._widths(), self.kernels.mass
        # Rounding noise from a tall stack of incidents must not drown a single one.
        precision = self._accuracy.precision if mass.max() < 1000 * mass.min() else np.float64
        spread = reduce(
            np.add,
            (
                self._basis(rows, precision).T
                @ (_blend(self.kernels.sigma[rows], widths) * mass[rows, None]).astype(precision)
                for rows in chunks(len(self.rows), CHUNK)
            ),
        )
        along_x, along_y = self._blurs(widths, precision)
        layers = self._forward(spread.reshape(*self.window.shape, -1), len(along_y))
        layers *= along_x[:, None] * along_y
        return self._backward(np.einsum("xyw->xy", layers))

    def means(self, moments: np.ndarray) -> np.ndarray:
        """Return each kernel's mean of a function, given its integral against each B-spline."""
        widths, precision = self._widths(), self._accuracy.precision
        along_x, along_y = self._blurs(widths, precision)
        spectrum = self._forward(moments, len(along_y))[..., None]
        layers = self._backward(spectrum * (along_x[:, None] * along_y)).reshape(-1, len(widths))
        means = np.empty(len(self.rows))
        for rows in chunks(len(self.rows), CHUNK):
            blend = _blend(self.kernels.sigma[rows], widths)
            means[rows] = np.einsum("ij,ij->i", self._basis(rows, precision) @ layers, blend)
        return means

    def _basis(self, rows: slice, precision: type) -> csr_matrix:
        x, y = self.window.position(self.kernels.xy[rows]).astype(precision)
        return plane_basis(cubic(x), cubic(y), self.window.shape)

    def _widths(self) -> np.ndarray:
        """Return Chebyshev nodes in log σ over the kernels' range."""
        low, high = np.log(self.kernels.sigma.min()), np.log(self.kernels.sigma.max())
        count = self._accuracy.widths_per_octave if high - low > 1e-6 else 1
        nodes = np.cos(np.pi * (np.arange(count) + 0.5) / count)
        return np.exp((low + high) / 2 + (high - low) / 2 * nodes)

    @property
    def _fft_shape(self) -> list[int]:
        # True asks for a real transform; SciPy 1.5.1 refuses it as a keyword.
        return [fft.next_fast_len(size, True) for size in self.window.shape]

    def _blurs(self, widths: np.ndarray, precision: type) -> tuple[np.ndarray, np.ndarray]:
        """Return the spectra [frequency, width] along x, and along y as far as they are not nil."""
        sigma = widths / self.window.spacing
        along_x = blur_spectrum(fft.fftfreq(self._fft_shape[0]), sigma).T
        along_y = blur_spectrum(fft.rfftfreq(self._fft_shape[1]), sigma).T
        return along_x.astype(precision), along_y[along_y.max(axis=1) > _NIL].astype(precision)

    def _forward(self, grid: np.ndarray, frequencies: int) -> np.ndarray:
        size_x, size_y = self._fft_shape
        return fft.fft(fft.rfft(grid, size_y, axis=1)[:, :frequencies], size_x, axis=0)

    def _backward(self, spectrum: np.ndarray) -> np.ndarray:
        size_x, size_y = self.window.shape
        half = fft.ifft(spectrum, axis=0, overwrite_x=True)[:size_x]
        return fft.irfft(half, self._fft_shape[1], axis=1)[:, :size_y]


def patches(kernels: Kernels, accuracy: Accuracy) -> list[Patch]:
    """Group `kernels` by octave of σ and by tile. Only tiles that hold a kernel exist."""
    octaves = np.frexp(kernels.sigma)[1] - 1
    found = []
    for in_octave in groups(octaves):
        narrowest = 2.0 ** int(octaves[in_octave[0]])
        side, spacing = _TILE_SIGMAS * narrowest, narrowest / accuracy.cells_per_sigma
        column, row = np.floor(kernels.xy.take(in_octave, axis=0) / side).astype(np.int64).T
        for in_tile in groups((column - column.min()) * (np.ptp(row) + 1) + row - row.min()):
            corner = np.array([column[in_tile[0]], row[in_tile[0]]]) * side
            tile = Window.around(corner, corner + side, REACH * 2 * narrowest, spacing)
            found.append(Patch(in_octave[in_tile], kernels, tile, accuracy))
    return found


def groups(keys: np.ndarray) -> list[np.ndarray]:
    """Return the rows that hold each distinct integer key."""
    if not len(keys):
        return []
    keys = keys - keys.min()
    # numpy sorts 16-bit keys in linear time.
    order = np.argsort(keys.astype(np.min_scalar_type(keys.max())), kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)


def _blend(sigma: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """Return the Lagrange weights (kernels, widths) that make each σ out of `widths`."""
    nodes = np.log(widths)
    offsets = np.log(sigma) - nodes[:, None]
    weights = np.empty_like(offsets)
    for node in range(len(nodes)):
        others = np.arange(len(nodes)) != node
        weights[node] = offsets[others].prod(axis=0) / (nodes[node] - nodes[others]).prod()
    return weights.T
