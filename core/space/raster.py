"""A grid of square cells laid over an area, and values on it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, chunks, steps
from .geometry import contains, edges_of
from .segments import cells_crossed

MOST_CELLS = 100_000_000


@dataclass(frozen=True)
class Cells:
    """Cells indexed `[x, y]`, between the rising x and y of `lines`."""

    lines: tuple[np.ndarray, np.ndarray]
    size: float

    @classmethod
    def over(cls, area: BaseGeometry, size: float) -> Cells:
        """Cover `area` with cells whose corners are multiples of `size`."""
        bounds = np.reshape(area.bounds, (2, 2))
        extent = np.ptp(bounds, axis=0)
        if not 0 < size < np.inf or np.prod(extent / size + 1) > MOST_CELLS:
            raise InputError(
                tr(
                    "Cells of {size:g} m cannot cover an area of {width:,.1f} by {height:,.1f} km: "
                    'the limit is {most:,} cells. Set "Cell size" to {workable:g} m or more.',
                    size=size,
                    width=extent[0] / 1000,
                    height=extent[1] / 1000,
                    most=MOST_CELLS,
                    workable=round_size(1.01 * np.sqrt(np.prod(extent) / MOST_CELLS)),
                )
            )
        first, last = np.floor(bounds[0] / size), np.ceil(bounds[1] / size)
        x, y = (np.arange(low, high + 1) * size for low, high in zip(first, last))
        return cls((x, y), float(size))

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.lines[0]) - 1, len(self.lines[1]) - 1

    def centres(self, column: np.ndarray, row: np.ndarray) -> np.ndarray:
        return np.column_stack([self.lines[0][column], self.lines[1][row]]) + self.size / 2

    def boxes(self, column: np.ndarray, row: np.ndarray, progress: Progress) -> list[Polygon]:
        x, y = self.lines
        corners = np.column_stack([x[column], y[row], x[column + 1], y[row + 1]])
        batches = steps(chunks(len(corners), 5000), progress)
        return [box(*each) for rows, _ in batches for each in corners[rows].tolist()]

    def cover(self, area: BaseGeometry) -> tuple[np.ndarray, tuple[np.ndarray, ...]]:
        """Return a mask of the cells wholly in `area`, and the indices of those on its edge."""
        origin = np.array([line[0] for line in self.lines])
        start, end = (((ends - origin) / self.size).T for ends in edges_of(area))
        crossed = np.unique(
            np.ravel_multi_index(cells_crossed(start, end, self.shape)[1:], self.shape)
        )
        # A run of cells that no edge crosses is all inside or all outside, so one test serves.
        count = self.shape[0] * self.shape[1]
        runs = np.unique(np.concatenate([np.arange(0, count, self.shape[1]), crossed + 1]))
        runs = runs[runs < count]
        run_inside = contains(area, self.centres(*np.unravel_index(runs, self.shape)))
        inside = np.repeat(run_inside, np.diff(runs, append=count))
        inside[crossed] = False
        return inside.reshape(self.shape), np.unravel_index(crossed, self.shape)


@dataclass(frozen=True)
class Raster:
    """Square cells in rows from north to south. Cells wholly outside the area are NaN."""

    values: np.ndarray
    left: float
    top: float
    cell_size: float

    @classmethod
    def on(cls, cells: Cells, values: np.ndarray) -> Raster:
        """Wrap `values` that are indexed `[x, y]` like `cells`."""
        x, y = cells.lines
        return cls(values.T[::-1], float(x[0]), float(y[-1]), cells.size)


def round_size(size: float) -> float:
    """Round up to 1, 2, 2.5 or 5 times a power of ten."""
    choices = 10 ** np.floor(np.log10(size)) * np.array([1, 2, 2.5, 5, 10])
    return float(choices[choices >= size][0])
