"""A catchment's risk: the intensity integrated over it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, part, silent
from ..smoothing import polygon_integrals
from .intensity import Estimator, Fit, fit_intensity
from .partition import Partition
from .pattern import Located, locate_incidents
from .uncertainty import resampled_risk, risk_interval


@dataclass(frozen=True)
class Risk:
    """Per catchment: expected incidents (or weight), a 90% interval, and incidents recorded."""

    risk: np.ndarray
    low: np.ndarray
    high: np.ndarray
    incidents: np.ndarray
    resampled: np.ndarray
    """Draws of what the true risks may be, given the incidents; one per row."""
    fit: Fit


def estimate_risk(
    incidents: ArrayLike | Located,
    catchments: Sequence[BaseGeometry] | Partition,
    estimator: Estimator = Estimator(),
    *,
    weights: ArrayLike | None = None,
    years: float = 1.0,
    resamples: int = 0,
    progress: Progress = silent,
) -> Risk:
    """Estimate each catchment's risk from the `incidents` in their union, divided by `years`.

    The risks add up to the incidents' total weight; overlapping catchments share equally.
    """
    check_years(years)
    partition = as_partition(catchments, part(progress, 0, 0.02))
    pattern = locate_incidents(incidents, weights, partition, part(progress, 0.02, 0.1))
    fit = fit_intensity(pattern, partition, estimator, part(progress, 0.1, 0.85))
    kernels, faces = fit._kernels, len(partition.faces)
    on_faces = np.bincount(pattern.face, pattern.weight * (1 - fit._smoothed), faces)
    if kernels is not None:
        spread = replace(kernels, mass=kernels.mass * fit._smoothed)
        step = part(progress, 0.85, 1)
        on_faces += polygon_integrals(spread, partition.face_outline, pattern.face, step)
        on_faces *= pattern.weight.sum() / on_faces.sum()  # differs from 1 by rounding only
    risk = partition.shares.T @ on_faces
    low, high = risk_interval(pattern, partition, risk)
    resampled = resampled_risk(pattern, partition, on_faces, resamples)
    recorded = partition.shares.T @ np.bincount(pattern.face, pattern.count, faces)
    return Risk(risk / years, low / years, high / years, recorded, resampled / years, fit)


def as_partition(catchments: Sequence[BaseGeometry] | Partition, progress: Progress) -> Partition:
    if isinstance(catchments, Partition):
        return catchments
    return Partition.of(catchments, progress=progress)


def check_years(years: float) -> None:
    if not 0 < years < np.inf:
        raise InputError(tr('"Years covered" is {years:g}, but must be above 0.', years=years))
