"""Where to put vehicles that are too few for one at every station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..checks import refuse_rows
from ..errors import InputError
from ..estimation.intensity import Estimator, fit_intensity
from ..estimation.kernel_points import risk_points
from ..estimation.partition import Partition
from ..estimation.pattern import locate_incidents
from ..estimation.risk import Risk, check_years, estimate_risk
from ..messages import listing, station_names, tr
from ..progress import Progress, part, silent
from ..space.geometry import as_area, as_points
from ..space.voronoi import voronoi_catchments
from .goals import best_sites

MOST_CANDIDATES = 2000

_DRAWS = 200_000
_MOST_DEMAND_POINTS = 20_000
_MOST_DISTANCES = 5_000_000


class Goal(IntEnum):
    """What the choice of stations is best at."""

    MEAN_DISTANCE = 0
    COVERAGE = 1


@dataclass(frozen=True)
class Placement:
    """The chosen stations, with their catchments and risk. The others' are empty and 0."""

    chosen: np.ndarray
    catchments: tuple[MultiPolygon, ...]
    risk: Risk
    mean_distance: float
    """Metres in a straight line to the nearest chosen station, weighted by risk."""
    covered: float | None
    """The share of the risk within the radius of a chosen station."""
    gap: float
    """No choice is better at the goal by more than this share."""
    warnings: tuple[str, ...]


def place_specialists(
    incidents: ArrayLike,
    stations: ArrayLike,
    area: BaseGeometry,
    vehicles: int,
    estimator: Estimator = Estimator(),
    *,
    goal: Goal = Goal.MEAN_DISTANCE,
    radius: float | None = None,
    eligible: ArrayLike = True,
    keep: ArrayLike = False,
    weights: ArrayLike | None = None,
    years: float = 1.0,
    time_limit: float = 20.0,
    names: Sequence[str] | None = None,
    progress: Progress = silent,
) -> Placement:
    """Give one vehicle each to the best `eligible` stations, those to `keep` among them.

    These are the p-median and the maximal covering problem, on the estimated risk.
    """
    check_years(years)
    stations, area = as_points(stations), as_area(area, progress)
    names = station_names(names, len(stations))
    eligible, keep = (np.broadcast_to(np.asarray(a, bool), len(stations)) for a in (eligible, keep))
    _check_choice(vehicles, eligible, keep, names)
    _check_settings(goal, radius, time_limit)

    xy, mass, estimator, notes = _demand(
        incidents, weights, area, estimator, part(progress, 0, 0.3)
    )
    candidates = np.flatnonzero(eligible)
    merged, weight = _merge(xy, mass, min(_MOST_DEMAND_POINTS, _MOST_DISTANCES // len(candidates)))
    chosen, gap = best_sites(
        cdist(merged, stations[candidates]),
        weight,
        vehicles,
        keep[candidates],
        radius if goal == Goal.COVERAGE else None,
        time_limit,
        part(progress, 0.3, 0.8),
    )

    rows = candidates[chosen]
    cells = voronoi_catchments(
        stations[rows], area, names=[names[row] for row in rows], progress=part(progress, 0.8, 0.85)
    )
    served = dict(zip(rows, cells.polygons))
    catchments = tuple(served.get(row, MultiPolygon()) for row in range(len(stations)))
    partition, step = Partition.of_tiling(catchments, area), part(progress, 0.85, 1)
    distance = cKDTree(stations[rows]).query(xy)[0]
    covered = None if radius is None else float(np.average(distance <= radius, weights=mass))
    return Placement(
        np.isin(np.arange(len(stations)), rows),
        catchments,
        estimate_risk(incidents, partition, estimator, weights=weights, years=years, progress=step),
        float(np.average(distance, weights=mass)),
        covered,
        gap,
        (*notes, *cells.warnings, *_gap_warning(gap), *_radius_warning(radius, covered)),
    )


def _demand(
    incidents: ArrayLike,
    weights: ArrayLike | None,
    area: MultiPolygon,
    estimator: Estimator,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray, Estimator, tuple[str, ...]]:
    """Return the risk as weighted points, the estimator with its bandwidths, and any warnings."""
    partition = Partition.of_tiling([area], area)
    pattern = locate_incidents(incidents, weights, partition, part(progress, 0, 0.1))
    fit = fit_intensity(pattern, partition, estimator, part(progress, 0.1, 0.9))
    fitted = replace(estimator, bandwidth=fit.bandwidth, pilot_bandwidth=fit.pilot_bandwidth)
    xy, mass = risk_points(pattern, partition, fit, _DRAWS, part(progress, 0.9, 1))
    return xy, mass, fitted, fit.warnings


def _merge(xy: np.ndarray, mass: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
    """Merge points into the centres of mass of ever larger cells, until at most `most` remain."""
    xy, mass = xy[mass > 0], mass[mass > 0]
    size = np.ptp(xy, axis=0).max() / 4096
    while len(xy) > most:
        column, row = np.floor((xy - xy.min(axis=0)) / size).astype(np.int64).T
        cell = np.unique(column * (row.max() + 1) + row, return_inverse=True)[1]
        moments = np.column_stack([np.bincount(cell, mass * values) for values in xy.T])
        mass = np.bincount(cell, mass)
        xy, size = moments / mass[:, None], size * 2
    return xy, mass


def _check_choice(
    vehicles: int, eligible: np.ndarray, keep: np.ndarray, names: Sequence[str]
) -> None:
    refuse_rows(keep & ~eligible, tr("A station that keeps its vehicle must be eligible."), names)
    if not eligible.any():
        raise InputError(tr("No station is eligible. Mark some with yes, true or 1."))
    if vehicles not in range(1, eligible.sum() + 1):
        raise InputError(
            tr(
                "{vehicles:,} vehicles cannot go one each to {room:,} eligible station(s). Set "
                '"Vehicles" from 1 to {room}, or mark more stations as eligible.',
                vehicles=vehicles,
                room=eligible.sum(),
            )
        )
    if keep.sum() > vehicles:
        raise InputError(
            tr(
                "{kept:,} stations must keep a vehicle ({names}), {over:,} more than there are. "
                'Raise "Vehicles" to {kept}, or release some.',
                kept=keep.sum(),
                names=listing([names[row] for row in np.flatnonzero(keep)]),
                over=keep.sum() - vehicles,
            )
        )
    if eligible.sum() > MOST_CANDIDATES:
        raise InputError(
            tr(
                "{room:,} stations are eligible, and the limit is {most:,}. Mark fewer of them.",
                room=eligible.sum(),
                most=MOST_CANDIDATES,
            )
        )


def _check_settings(goal: Goal, radius: float | None, time_limit: float) -> None:
    if (radius is None and goal == Goal.COVERAGE) or (radius is not None and not radius > 0):
        raise InputError(tr('To measure the risk within reach, enter a "Radius" above 0 metres.'))
    if not time_limit > 0:
        raise InputError(tr('Enter a "Time limit" above 0 seconds.'))


def _gap_warning(gap: float) -> list[str]:
    if not gap:
        return []
    return [
        tr(
            'Time ran out, and another choice may be up to {gap:.2%} better. Raise "Time limit".',
            gap=max(gap, 1e-4),
        )
    ]


def _radius_warning(radius: float | None, covered: float | None) -> list[str]:
    if covered is None or covered >= 0.01:
        return []
    return [
        tr(
            'A radius of {radius:,g} m covers next to none of the risk. Raise "Radius", which is '
            "in metres.",
            radius=radius,
        )
    ]
