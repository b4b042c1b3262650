"""Road catchments, and the map of travel times behind them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..checks import refuse_rows
from ..messages import station_names, tr
from ..progress import Progress, chunks, part, silent, steps
from ..space.geometry import as_area
from ..space.raster import Cells, Raster, round_size
from ..space.voronoi import catchment_warnings, distinct_sites
from .borders import trace
from .network import Roads
from .places import Places

_DEFAULT_CELLS_ACROSS = 1000
_CELLS_AT_ONCE = 500_000


@dataclass(frozen=True)
class RoadCatchments:
    """One polygon per station, in input order. `travel_time` is in minutes; NaN where none gets."""

    polygons: tuple[MultiPolygon, ...]
    travel_time: Raster | None
    warnings: tuple[str, ...]


def road_catchments(
    stations: ArrayLike,
    area: BaseGeometry,
    roads: Roads,
    *,
    turnout: ArrayLike = 0.0,
    offroad_speed: float = 20.0,
    tolerance: float = 0.0,
    travel_time: bool = False,
    cell_size: float | None = None,
    names: Sequence[str] | None = None,
    progress: Progress = silent,
) -> RoadCatchments:
    """Tile `area` by the soonest arrival: `turnout` minutes, the drive, and the way off the road.

    Stations on one spot share a catchment, drawn with the shortest of their turnout times.
    """
    area = as_area(area, progress)
    sites, site_of = distinct_sites(stations)
    turnout = np.broadcast_to(np.asarray(turnout, dtype=float), len(site_of))
    refuse_rows(
        ~(np.isfinite(turnout) & (turnout >= 0)),
        tr("Turnout time must be 0 minutes or more."),
        station_names(names, len(site_of)),
    )
    head_start = np.full(len(sites), np.inf)
    np.minimum.at(head_start, site_of, turnout)
    if cell_size is None:
        extent = np.ptp(np.reshape(area.bounds, (2, 2)), axis=0)
        cell_size = round_size(extent.max() / _DEFAULT_CELLS_ACROSS)
    cells = Cells.over(area, cell_size) if travel_time else None

    places = Places.reached(
        area, roads, sites, head_start, offroad_speed, tolerance, part(progress, 0, 0.55)
    )
    traced = trace(area, places, sites, part(progress, 0.55, 0.8))
    polygons = tuple(traced[site] for site in site_of)
    return RoadCatchments(
        polygons,
        None if cells is None else _travel_times(cells, area, places, part(progress, 0.8, 1)),
        (
            *places.drive.warnings,
            *_unreached(places.unreached_share),
            *catchment_warnings(polygons, site_of, names),
        ),
    )


def _travel_times(cells: Cells, area: MultiPolygon, places: Places, progress: Progress) -> Raster:
    """Return the minutes at the centre of each cell that touches `area`."""
    touched, on_edge = cells.cover(area)
    touched[on_edge] = True
    column, row = np.nonzero(touched)
    values = np.full(cells.shape, np.nan, dtype=np.float32)
    for batch, step in steps(chunks(len(row), _CELLS_AT_ONCE), progress):
        minutes = places.at(cells.centres(column[batch], row[batch]), step)[0]
        values[column[batch], row[batch]] = np.where(np.isfinite(minutes), minutes, np.nan)
    return Raster.on(cells, values)


def _unreached(land_share: float) -> list[str]:
    if not land_share > 0:
        return []
    return [
        tr(
            "Some land, such as an island, cannot be reached from any station. It goes to the "
            "nearest one in a straight line, and has no travel time."
        )
    ]
