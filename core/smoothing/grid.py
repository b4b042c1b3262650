"""Kernels, and the patches of grid on which groups of them are smoothed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations

import numpy as np
from scipy import fft

from ..progress import chunks
from .splines import blur_spectrum, cubic, spreader

REACH = 5.0
"""Standard deviations beyond which a kernel counts as zero: it is 4e-6 of its peak there."""

CHUNK = 16384
"""Points handled at once, so that their spline weights stay in the processor's cache."""

SPLINE_MARGIN = 3
"""Nodes at a window's rim that only support the splines inside."""

_TILE_SIGMAS = 160
_PATCH_OVERHEAD_CELLS = 20_000


@dataclass(frozen=True)
class Accuracy:
    """How finely kernels are resolved. The error falls with the fourth power of the spacing."""

    cells_per_sigma: float
    widths_per_octave: int
    precision: type = np.float64


FINE = Accuracy(cells_per_sigma=2.5, widths_per_octave=5)
"""For integrals that end up in a result."""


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


class Patch:
    """Kernels within an octave of width and near each other, which share a grid.

    Each kernel is a blend of a few fixed widths, by polynomial interpolation in log σ.
    """

    def __init__(self, kernels: Kernels, spacing: float, accuracy: Accuracy) -> None:
        self.kernels, self._accuracy = kernels, accuracy
        x, y = kernels.xy.T
        self._low, self._high = np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
        self.window = Window.around(self._low, self._high, REACH * kernels.sigma.max(), spacing)

    def compact(self) -> Iterator[Patch]:
        """Yield smaller patches where this one's grid would be mostly empty."""
        count, spacing = len(self.kernels.sigma), self.window.spacing
        alone = (2 * REACH * self.kernels.sigma.max() / spacing) ** 2 + _PATCH_OVERHEAD_CELLS
        if count == 1 or count * alone > self.window.cells:
            yield self
            return
        axis = np.argmax(self._high - self._low)
        lower = self.kernels.xy[:, axis] < (self._low[axis] + self._high[axis]) / 2
        for half in (lower, ~lower):
            yield from Patch(self.kernels[np.flatnonzero(half)], spacing, self._accuracy).compact()

    def spline(self) -> np.ndarray:
        """Return the B-spline coefficients of the kernels' sum, as mass per grid cell."""
        widths, mass = self._widths(), self.kernels.mass
        # Rounding noise from a tall stack of incidents must not drown a single one.
        precision = self._accuracy.precision if mass.max() < 1000 * mass.min() else np.float64
        # True asks for a real transform; SciPy 1.5.1 refuses it as a keyword.
        size_x, size_y = (fft.next_fast_len(size, True) for size in self.window.shape)
        layers = np.zeros((len(widths), size_x * size_y), precision)
        for rows in chunks(len(mass), CHUNK):
            x, y = self.window.position(self.kernels.xy[rows]).astype(precision)
            spread = spreader(cubic(x), cubic(y), (size_x, size_y))
            for layer, share in zip(layers, _blend(self.kernels.sigma[rows], widths)):
                layer += spread @ (share * mass[rows]).astype(precision)
        spectra = fft.rfft2(layers.reshape(-1, size_x, size_y))
        sigma = widths / self.window.spacing
        spectra *= blur_spectrum(fft.fftfreq(size_x), sigma).astype(precision)[:, :, None]
        spectra *= blur_spectrum(fft.rfftfreq(size_y), sigma).astype(precision)[:, None]
        blurred = fft.irfft2(spectra.sum(axis=0), (size_x, size_y), overwrite_x=True)
        return np.ascontiguousarray(blurred[: self.window.shape[0], : self.window.shape[1]])

    def _widths(self) -> np.ndarray:
        """Return Chebyshev nodes in log σ over the kernels' range."""
        low, high = np.log(self.kernels.sigma.min()), np.log(self.kernels.sigma.max())
        count = self._accuracy.widths_per_octave if high - low > 1e-6 else 1
        nodes = np.cos(np.pi * (np.arange(count) + 0.5) / count)
        return np.exp((low + high) / 2 + (high - low) / 2 * nodes)


def patches(kernels: Kernels, accuracy: Accuracy) -> list[Patch]:
    """Group `kernels` into patches, whose octaves start at the narrowest kernel."""
    base = kernels.sigma.min(initial=np.inf)
    return [
        Patch(kernels[rows], narrowest / accuracy.cells_per_sigma, accuracy)
        for rows, narrowest, _ in tiles(kernels, base)
    ]


def tiles(kernels: Kernels, base: float) -> Iterator[tuple[np.ndarray, float, np.ndarray]]:
    """Group `kernels` by octave of σ / `base`, and by tile. Only tiles that hold one exist.

    Yields their rows, the octave's narrowest σ, and the tile's low and high corner.
    """
    octaves = np.frexp(kernels.sigma / base)[1] - 1
    for in_octave in groups(octaves):
        narrowest = base * 2.0 ** int(octaves[in_octave[0]])
        side = _TILE_SIGMAS * narrowest
        column, row = np.floor(kernels.xy.take(in_octave, axis=0) / side).astype(np.int64).T
        for in_tile in groups((column - column.min()) * (np.ptp(row) + 1) + row - row.min()):
            corner = np.array([column[in_tile[0]], row[in_tile[0]]])
            yield in_octave[in_tile], narrowest, np.array([corner, corner + 1]) * side


def groups(keys: np.ndarray) -> list[np.ndarray]:
    """Return the rows that hold each distinct integer key."""
    if not len(keys):
        return []
    keys = keys - keys.min()
    # numpy sorts 16-bit keys in linear time.
    order = np.argsort(keys.astype(np.min_scalar_type(keys.max())), kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)


def _blend(sigma: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """Return the Lagrange weights (widths, kernels) that make each σ out of `widths`."""
    nodes = np.log(widths)
    offsets = np.log(sigma) - nodes[:, None]
    weights = np.ones_like(offsets)
    for node, other in permutations(range(len(nodes)), 2):
        weights[node] *= offsets[other] / (nodes[node] - nodes[other])
    return weights
