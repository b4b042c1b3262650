"""The intensity as a raster of exact cell averages."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, part, silent
from ..smoothing import Kernels, Outline, cell_integrals
from ..space.geometry import as_area, clip_each
from ..space.raster import Cells, Raster, round_size
from .intensity import Estimator, Fit, fit_intensity
from .partition import Partition
from .pattern import Located, locate_incidents
from .risk import check_years

_DEFAULT_CELLS_ACROSS = (600, 2000)
_CELLS_PER_BANDWIDTH = 3


@dataclass(frozen=True)
class Intensity:
    """Risk per km², as cell averages: values times cell area add up to `total`."""

    raster: Raster
    total: float
    fit: Fit


def estimate_intensity(
    incidents: ArrayLike | Located,
    area: BaseGeometry,
    estimator: Estimator = Estimator(),
    *,
    weights: ArrayLike | None = None,
    years: float = 1.0,
    cell_size: float | None = None,
    progress: Progress = silent,
) -> Intensity:
    """Map the kernel estimate over `area`. The default cell is about a third of the bandwidth.

    The map is a picture, so it smooths all of a repeat address's weight.
    """
    check_years(years)
    area = as_area(area, progress)
    cells = None if cell_size is None else Cells.over(area, cell_size)
    partition = Partition.of_tiling([area], area)
    pattern = locate_incidents(incidents, weights, partition, part(progress, 0, 0.05))
    fit = fit_intensity(pattern, partition, estimator, part(progress, 0.05, 0.5))
    if fit._kernels is None or fit.bandwidth is None:
        raise InputError(tr("Raw counts give no map of intensity. Choose a kernel method."))
    if cells is None:
        coarsest, finest = np.ptp(np.reshape(area.bounds, (2, 2)), axis=0).max() / np.array(
            _DEFAULT_CELLS_ACROSS
        )
        size = np.clip(fit.bandwidth / _CELLS_PER_BANDWIDTH, finest, coarsest)
        cells = Cells.over(area, round_size(size))
    total = float(pattern.weight.sum() / years)
    values = cell_masses(fit._kernels, area, cells, part(progress, 0.5, 1))
    values *= total / np.sum(values, where=~np.isnan(values)) / (cells.size / 1000) ** 2
    return Intensity(Raster.on(cells, values), total, fit)


def cell_masses(
    kernels: Kernels, area: BaseGeometry, cells: Cells, progress: Progress
) -> np.ndarray:
    """Return the kernels' mass in each `[x, y]` cell's part of `area`; NaN where it has none."""
    inside, (column, row) = cells.cover(area)
    boxes = cells.boxes(column, row, part(progress, 0, 0.1))
    pieces = clip_each(boxes, area, part(progress, 0.1, 0.6))
    outline = Outline(pieces, part(progress, 0.6, 0.7))
    masses, on_edge = cell_integrals(kernels, cells.lines, outline, part(progress, 0.7, 1))
    masses[~inside] = np.nan
    present = np.array([not piece.is_empty for piece in pieces])
    masses[column, row] = np.where(present, on_edge, np.nan)
    return masses
