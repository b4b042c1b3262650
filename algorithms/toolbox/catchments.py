"""Straight-line catchments around stations."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..base import Algorithm
from ..platform.parameters import Parameter
from ..platform.run import Run
from ..read.region.area import area_parameter, read_region, station_points, stations_parameter
from ..read.region.coordinates import table_crs_parameter
from ..read.region.stations import read_stations
from ..steps.districts import catchments_output, draw_cells, write_catchments
from ..write.outputs import Outputs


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
        return [stations_parameter(), area_parameter(), table_crs_parameter(), catchments_output()]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        region = read_region(run, run.stage(0, 0.3))
        stations = read_stations(run, run.stage(0.3, 0.35))
        points = station_points(stations, region)
        write_catchments(
            outputs, stations, draw_cells(stations, points, region, run.stage(0.35, 0.95))
        )
        return {}
