"""The drive from each station to any place."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse.csgraph import dijkstra
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, chunks, in_background, part, silent, steps
from ..space.geometry import as_area, as_points
from ..space.voronoi import distinct_sites
from .network import Roads
from .places import Places
from .stretches import Stretches

MOST_TIMES = 250_000_000
"""Junctions times stations: 1 GB."""

_TIMES_AT_ONCE = 500_000


class DriveTimes:
    """Minutes from each station, by the rules of `road_catchments` and without turnout.

    It searches once per station, and keeps four bytes per station and junction in the area.
    """

    def __init__(
        self,
        stations_xy: ArrayLike,
        area: BaseGeometry,
        roads: Roads,
        *,
        offroad_speed: float = 20.0,
        tolerance: float = 0.0,
        progress: Progress = silent,
    ) -> None:
        area = as_area(area, progress)
        sites, site_of = distinct_sites(stations_xy)
        turnout, step = np.zeros(len(sites)), part(progress, 0, 0.4)
        self._places = Places.reached(area, roads, sites, turnout, offroad_speed, tolerance, step)
        drive = self._places.drive
        self.warnings = (*drive.warnings, *_unreached(self._places.unreached_share))

        stretches = in_background(
            lambda: Stretches.of(drive.network, drive.home), part(progress, 0.4, 0.45)
        )
        needed = np.unique(stretches.origin[drive.index.segment_of_mark])
        _check_size(len(needed), len(site_of))
        self._row, self._lead = np.searchsorted(needed, stretches.origin), stretches.minutes
        self._table = np.empty((len(needed), len(site_of)), dtype=np.float32)
        sources = np.searchsorted(stretches.junctions, drive.home[site_of])
        batches = chunks(len(sources), _TIMES_AT_ONCE // len(stretches.junctions) + 1)
        for batch, _ in steps(batches, part(progress, 0.45, 1)):
            self._table[:, batch] = dijkstra(stretches.graph, indices=sources[batch])[:, needed].T

    def minutes(self, xy: ArrayLike, progress: Progress = silent) -> np.ndarray:
        """Return float32 [point, station], infinite where no road gets there.

        A point outside the area takes the times of the nearest land.
        """
        xy, stations = as_points(xy), self._table.shape[1]
        found = np.empty((len(xy), stations), dtype=np.float32)
        if not len(xy):
            return found
        segment, share, off_road = self._places.links(xy, part(progress, 0, 0.6))
        along = self._places.drive.network.minutes_along(segment, share)
        rest = (self._lead[segment] + along + off_road[:, None]).astype(np.float32)
        batches = chunks(len(xy), _TIMES_AT_ONCE // stations + 1)
        for batch, _ in steps(batches, part(progress, 0.6, 1)):
            by_end = self._table[self._row[segment[batch]]]
            by_end += rest[batch, :, None]
            np.minimum(by_end[:, 0], by_end[:, 1], out=found[batch])
        return found


def _check_size(junctions: int, stations: int) -> None:
    if junctions * stations > MOST_TIMES:
        raise InputError(
            tr(
                "With {junctions:,} road junctions, the limit is {most:,} stations and sites, and "
                "there are {stations:,}. Use fewer, or leave out the smallest roads.",
                junctions=junctions,
                most=MOST_TIMES // junctions,
                stations=stations,
            )
        )


def _unreached(land_share: float) -> list[str]:
    if not land_share > 0:
        return []
    return [tr("Some land, such as an island, cannot be reached by road from any station.")]
