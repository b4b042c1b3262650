"""Sharing out a fleet."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ..base import Algorithm
from ..platform.parameters import INPUT, Parameter, advanced
from ..platform.run import Run
from ..read.sources.opening import read_table
from ..read.sources.table import name_parameter
from ..steps.fleet import (
    MAX_LOAD,
    fleet_parameter,
    log_vehicles,
    max_load_figure,
    vehicle_allocator,
    vehicle_columns,
    vehicle_options,
    vehicle_tables,
    write_vehicle_tables,
)
from ..steps.risk_table import (
    ORDER,
    read_risk,
    station_table_parameters,
    stations_output,
    write_stations,
)
from ..write.outputs import Outputs


class VehiclesAlgorithm(Algorithm):
    ID = "vehicles"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Allocate vehicles")

    def shortHelpString(self) -> str:
        return tr(
            "Shares out a fleet so that the highest load (risk per vehicle) is as low as "
            "possible.\n"
            "Every station gets one vehicle, and each further one goes where the load is highest. "
            "No other allocation does better. Given today's vehicles, it moves as few as it can.\n"
            "The other objective minimises the incidents that find all of their station's vehicles "
            "busy. It needs risk per year, from all call types to mean much, and it ignores help "
            "from neighbouring stations."
        )

    def parameters(self) -> list[Parameter]:
        return [
            *station_table_parameters(),
            fleet_parameter(),
            *vehicle_options(INPUT),
            *advanced(name_parameter(INPUT)),
            stations_output(tr("Vehicle allocation")),
            *vehicle_tables(ORDER),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return [max_load_figure()]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        stations = read_table(run, INPUT, run.stage(0, 0.4))
        plan = vehicle_allocator(stations)(read_risk(stations))
        log_vehicles(stations, plan)
        write_stations(outputs, stations, vehicle_columns(plan), "veh_load")
        write_vehicle_tables(outputs, ORDER, stations, plan)
        return {MAX_LOAD: float(plan.load.max())}
