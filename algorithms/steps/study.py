"""What a plan rests on: the stations, their catchments and the incidents in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core import InputError
from ...core.messages import tr
from ...core.progress import Progress, part
from ..platform.run import Run
from ..read import shapes
from ..read.incidents import Incidents, read_incidents
from ..read.region import AREA, Districts, read_districts, read_region, station_points
from ..read.table import Table
from .districts import draw_cells


@dataclass(frozen=True)
class Study:
    stations: Table
    districts: Districts
    points: np.ndarray | None
    """The stations' places in the plane, unless they are given as districts."""
    incidents: Incidents


def read_study(run: Run, stations: Table, progress: Progress, details: Sequence[str] = ()) -> Study:
    """Read what goes with `stations`. `details` are field parameters to keep of the incidents."""
    region = read_region(run, part(progress, 0, 0.15)) if run.given(AREA) else None
    if shapes.kind_of(stations.wkb_type, stations.geometries) == shapes.POLYGON:
        districts, points = read_districts(stations, region, part(progress, 0.15, 0.3)), None
    else:
        shapes.check_kind(stations.wkb_type, shapes.POINT, stations.label)
        if region is None:
            raise InputError(
                tr('Station points need a boundary. Choose a "Service area", or give districts.')
            )
        points = station_points(stations, region)
        districts = draw_cells(stations, points, region, part(progress, 0.15, 0.3))
    incidents = read_incidents(
        run, districts.region, districts.partition, part(progress, 0.3, 1), details
    )
    return Study(stations, districts, points, incidents)
