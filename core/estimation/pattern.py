"""Incidents in the service area, with those on the same coordinates merged."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, in_background, part
from ..space.geometry import as_points, distinct_points
from .partition import Partition


@dataclass(frozen=True)
class Located:
    """Incidents with what `face_of` gave for them, in the partition that they are used with."""

    xy: np.ndarray
    face: np.ndarray

    def __getitem__(self, rows: np.ndarray) -> Located:
        return Located(self.xy[rows], self.face[rows])


@dataclass(frozen=True)
class Pattern:
    """Distinct sites sorted by x, each with its face of the partition and its incidents' sums."""

    xy: np.ndarray
    face: np.ndarray
    count: np.ndarray
    weight: np.ndarray
    weight_squared: np.ndarray
    inside: np.ndarray
    """Which of the incidents given lie in the area."""


def locate_incidents(
    incidents: ArrayLike | Located,
    weights: ArrayLike | None,
    partition: Partition,
    progress: Progress,
) -> Pattern:
    """Merge stacked `incidents` and keep those in the area, its edge included."""
    xy = as_points(incidents.xy if isinstance(incidents, Located) else incidents)
    weight = as_weights(weights, len(xy))
    if isinstance(incidents, Located):
        face = incidents.face
    else:
        face = partition.face_of(xy, part(progress, 0, 0.5))
    if not (face >= 0).any():
        raise InputError(
            tr(
                "None of the {count:,} incidents lies in the service area. Check that the layers "
                "cover the same place, and that each has the right CRS.",
                count=len(xy),
            )
        )
    if not weight[face >= 0].any():
        raise InputError(
            tr("Every incident in the area has weight 0. Choose another weight field, or none.")
        )
    return in_background(lambda: _merge(xy, face, weight), part(progress, 0.5, 1))


def _merge(xy: np.ndarray, face: np.ndarray, weight: np.ndarray) -> Pattern:
    inside = face >= 0
    sites, site_of = distinct_points(xy.compress(inside, axis=0))
    site_face, weight = np.empty(len(sites), dtype=int), weight[inside]
    site_face[site_of] = face[inside]
    count, total, squares = (
        np.bincount(site_of, each) for each in (np.ones(len(weight)), weight, weight**2)
    )
    return Pattern(sites, site_face, count, total, squares, inside)


def as_weights(weights: ArrayLike | None, count: int) -> np.ndarray:
    """Return a weight for each of `count` incidents; 1 by default."""
    array = np.ones(count) if weights is None else np.asarray(weights, dtype=float)
    if array.shape != (count,) or not (np.isfinite(array) & (array >= 0)).all():
        raise InputError(tr("Give one weight per incident, each a number of 0 or more."))
    return array
