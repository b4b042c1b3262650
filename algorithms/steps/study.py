"""What a plan rests on: the stations, their catchments and the incidents in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.messages import tr
from ...core.progress import Progress, part
from ...core.space.boundary import enclosing_area
from ..platform.run import Run
from ..read.log.incidents import Incidents, incidents_in, sifted_records
from ..read.region.area import (
    AREA,
    Districts,
    Region,
    given_points,
    read_districts,
    read_region,
    station_points,
)
from ..read.region.placing import located_sample
from ..read.region.stations import has_polygons, site_points, sites_of
from ..read.sources.table import Table
from .districts import draw_cells


@dataclass(frozen=True)
class Study:
    stations: Table
    districts: Districts
    points: np.ndarray | None
    """The stations' places in the plane, unless they are given as districts."""
    incidents: Incidents


def read_study(
    run: Run,
    stations: Table,
    progress: Progress,
    *,
    runs: bool = True,
    yearly: bool = True,
    keep: Sequence[str] = (),
) -> Study:
    """Read what goes with `stations`. For `runs` and `keep`, see `sifted_records`.

    `yearly` says whether figures will be given per year, which makes gaps and seasons matter.
    """
    region = read_region(run, part(progress, 0, 0.1)) if run.given(AREA) else None
    if not has_polygons(stations):
        _points_in(stations, region)  # refuses a faulty station before the long part
    records, sieve = sifted_records(run, part(progress, 0.1, 0.65), runs=runs, keep=keep)
    if has_polygons(stations):
        stations = sites_of(stations, records.xy[sieve.kept], records.crs)
    step = part(progress, 0.7, 0.8)
    if has_polygons(stations):
        districts, points = read_districts(stations, region, step), None
    else:
        points, around = _points_in(stations, region)
        if region is None:
            xy = around.plane.points(records.xy[sieve.kept], records.crs, part(progress, 0.65, 0.7))
            sites = site_points(stations, around.plane)
            region = _derived_region(run, around, xy, sites, part(progress, 0.7, 0.7))
        districts = draw_cells(stations, points, region, step)
    incidents = incidents_in(
        run,
        records,
        sieve,
        districts.region,
        districts.partition,
        part(progress, 0.8, 1),
        yearly=yearly,
    )
    return Study(stations, districts, points, incidents)


def _points_in(stations: Table, region: Region | None) -> tuple[np.ndarray, Region]:
    """Return the stations' places in the region, or else in the box around them."""
    if region is None:
        raw = given_points(stations)
        region = Region.around(located_sample(raw) if raw.any() else raw, stations.crs, stations)
    return station_points(stations, region), region


def _derived_region(
    run: Run, around: Region, incidents: np.ndarray, stations: np.ndarray, progress: Progress
) -> Region:
    area = enclosing_area(incidents[np.isfinite(incidents).all(axis=1)], stations, progress)
    run.warn(
        tr(
            "No service area was given, so one of {km2:,.0f} km² was drawn around the incidents "
            "and stations, without far strays. It may hold water, or a neighbour's ground.",
            km2=area.area / 1e6,
        )
    )
    return Region(around.plane, area)
