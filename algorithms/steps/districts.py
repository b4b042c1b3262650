"""Drawing catchments, and writing them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import MultiPolygon

from ...core import voronoi_catchments
from ...core.estimation.partition import Partition
from ...core.messages import tr
from ...core.progress import Progress, part
from ..platform import parameters
from ..platform.parameters import OUTPUT, POLYGONS, Parameter
from ..read.region.area import Districts, Region
from ..read.sources.table import Table
from ..write.added_fields import Column
from ..write.outputs import Geometries, Outputs
from ..write.styles import Look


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
