"""Catchments by travel time on the road network."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterRasterDestination

from ...core import road_catchments
from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import CELL_SIZE, OUTPUT, Parameter, cell_size_parameter
from ..platform.run import Run
from ..read.region.area import (
    STATIONS,
    area_parameter,
    read_region,
    station_points,
    stations_parameter,
)
from ..read.region.coordinates import table_crs_parameter
from ..read.region.stations import read_stations
from ..read.roads.network import network_parameters, read_network, roads_parameter, speed_parameter
from ..steps.districts import area_column, catchments_output, geometries_of, tiling
from ..write import styles
from ..write.outputs import Outputs
from ..write.styles import Look

TURNOUT_FIELD, TRAVEL_TIME = "TURNOUT_FIELD", "TRAVEL_TIME"


class RoadCatchmentsAlgorithm(Algorithm):
    ID = "roadcatchments"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Draw catchments by travel time")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each place in the service area to the station that reaches it soonest by road.\n"
            "The time is the station's turnout, plus the drive, plus the last stretch from the "
            "nearest road. That stretch never crosses a gap in the area, so cut rivers and lakes "
            "out of it. Lines join only where they share a vertex.\n"
            'Use the result as the stations in "Plan vehicles and crews". With main roads alone, '
            "it may be no closer to your real districts than straight lines are."
        )

    def parameters(self) -> list[Parameter]:
        turnout = parameters.field(
            TURNOUT_FIELD,
            tr("Turnout time (minutes)"),
            tr("Minutes from the alarm until a vehicle leaves. Volunteers take longer."),
            STATIONS,
        )
        return [
            stations_parameter(),
            area_parameter(),
            roads_parameter(),
            speed_parameter(),
            *parameters.advanced(turnout),
            *network_parameters(),
            *parameters.advanced(cell_size_parameter(), table_crs_parameter()),
            catchments_output(),
            parameters.explained(
                QgsProcessingParameterRasterDestination(
                    TRAVEL_TIME, tr("Travel time"), optional=True, createByDefault=False
                ),
                tr("A raster of the minutes until the first vehicle arrives, turnout included."),
            ),
        ]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        region = read_region(run, run.stage(0, 0.05))
        stations = read_stations(run, run.stage(0.05, 0.05))
        points, turnout = station_points(stations, region), stations.numbers_or_zero(TURNOUT_FIELD)
        found = road_catchments(
            points,
            **read_network(run, region, run.stage(0.05, 0.3)),
            turnout=0 if turnout is None else turnout,
            travel_time=outputs.wanted(TRAVEL_TIME),
            cell_size=run.number(CELL_SIZE),
            names=stations.row_labels,
            progress=run.stage(0.3, 0.9),
        )
        run.warn(*found.warnings)
        districts, look = tiling(found.polygons, region, run.stage(0.9, 0.95)), Look(labelled=True)
        if (times := found.travel_time) is not None:
            outputs.raster(TRAVEL_TIME, times, region.plane, styles.travel_time_style(times.values))
            look = Look(colour="transparent", labelled=True)  # a fill would tint the raster
        outputs.layer(OUTPUT, [area_column(districts)], stations, geometries_of(districts), look)
        return {}
