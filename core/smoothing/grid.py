"""Kernels, their groups by width and place, and the windows of grid that hold them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

REACH = 4.5
"""Standard deviations beyond which a kernel counts as zero: it is 4e-5 of its peak there."""

CHUNK = 32768
"""Points handled at once, so that their spline weights stay in the processor's cache."""

SPLINE_MARGIN = 3
"""Nodes at a window's rim that only support the splines inside."""

_TILE_SIGMAS = 256


@dataclass(frozen=True)
class Kernels:
    """A sum of isotropic Gaussians: centres (n, 2), standard deviations and masses."""

    xy: np.ndarray
    sigma: np.ndarray
    mass: np.ndarray

    def __getitem__(self, rows: np.ndarray) -> Kernels:
        return Kernels(self.xy.take(rows, axis=0), self.sigma[rows], self.mass[rows])

    @cached_property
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


@dataclass(frozen=True)
class Tile:
    """The `rows` of the kernels in a square whose σ is from `narrowest` to twice that."""

    rows: np.ndarray
    narrowest: float
    low: np.ndarray
    high: np.ndarray


def tiles(kernels: Kernels, base: float) -> Iterator[Tile]:
    """Group `kernels` by octave of σ / `base`, and by tile. Only tiles that hold one exist."""
    octaves = np.frexp(kernels.sigma / base)[1] - 1
    for in_octave in groups(octaves):
        narrowest = base * 2.0 ** int(octaves[in_octave[0]])
        side = _TILE_SIGMAS * narrowest
        xy = kernels.xy.take(in_octave, axis=0)
        column, row = (np.floor(along / side).astype(np.int64) for along in xy.T)
        for in_tile in groups((column - column.min()) * (np.ptp(row) + 1) + row - row.min()):
            corner = np.array([column[in_tile[0]], row[in_tile[0]]])
            yield Tile(in_octave[in_tile], narrowest, corner * side, (corner + 1) * side)


def groups(keys: np.ndarray) -> list[np.ndarray]:
    """Return the rows that hold each distinct integer key."""
    if not len(keys):
        return []
    keys = keys - keys.min()
    # numpy sorts 16-bit keys in linear time.
    order = np.argsort(keys.astype(np.min_scalar_type(keys.max())), kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
