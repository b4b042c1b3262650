"""Straight-line catchments around stations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon

from ..core import voronoi_catchments
from ..core.estimation.partition import Partition
from ..core.messages import tr
from ..core.progress import Progress, part
from .platform import parameters
from .platform.parameters import OUTPUT, POLYGONS, Parameter
from .platform.run import Run
from .read.region import (
    STATIONS,
    Districts,
    Region,
    area_parameter,
    read_region,
    station_points,
    stations_parameter,
)
from .read.sources import read_table
from .read.table import Table
from .shared.algorithm import Algorithm
from .write.added_fields import Column
from .write.outputs import Geometries, Outputs
from .write.styles import Look


class CatchmentsAlgorithm(Algorithm):
    ID = "catchments"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Draw catchments in straight lines")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each place in the service area to its nearest station, as the crow flies.\n"
            "The catchments (Voronoi cells) cover the area without gaps. Stations on the same spot "
            "get the same catchment. A station that is nearest to no part of the area keeps its "
            "row, without a polygon."
        )

    def parameters(self) -> list[Parameter]:
        return [stations_parameter(), area_parameter(), catchments_output()]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        region = read_region(run, run.stage(0, 0.3))
        stations = read_table(run, STATIONS, run.stage(0.3, 0.35))
        points = station_points(stations, region)
        write_catchments(
            outputs, stations, draw_cells(stations, points, region, run.stage(0.35, 0.95))
        )
        return {}


def catchments_output() -> Parameter:
    text = tr("A polygon for each station, with the station's attributes and its area in km².")
    return parameters.sink(OUTPUT, tr("Catchments"), text, POLYGONS)


def draw_cells(
    stations: Table, points: np.ndarray, region: Region, progress: Progress
) -> Districts:
    cells = voronoi_catchments(
        points, region.area, names=stations.row_labels, progress=part(progress, 0, 0.7)
    )
    stations.run.warn(*cells.warnings)
    return tiling(cells.polygons, region, part(progress, 0.7, 1))


def tiling(polygons: Sequence[MultiPolygon], region: Region, progress: Progress) -> Districts:
    partition = Partition.of_tiling(polygons, region.area)
    return Districts(region, partition, region.plane.back(polygons, progress))


def area_column(districts: Districts) -> Column:
    km2 = np.array([polygon.area / 1e6 for polygon in districts.partition.catchments])
    return Column("area_km2", tr("Area (km²)"), km2)


def geometries_of(districts: Districts) -> Geometries:
    return Geometries(districts.geometries, districts.region.plane.home)


def write_catchments(outputs: Outputs, stations: Table, districts: Districts) -> None:
    columns = [area_column(districts)]
    outputs.layer(OUTPUT, columns, stations, geometries_of(districts), Look(labelled=True))
