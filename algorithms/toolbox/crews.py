"""Sharing out people."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import INPUT, Parameter
from ..platform.run import Run
from ..read.sources.opening import read_table
from ..read.sources.table import name_parameter
from ..steps.risk_table import (
    ORDER,
    read_risk,
    station_table_parameters,
    stations_output,
    write_stations,
)
from ..steps.staffing import (
    SURPLUS,
    VEHICLES_FIELD,
    crew_allocator,
    crew_columns,
    crew_figures,
    crew_options,
    crew_tables,
    log_crews,
    staff_parameters,
    write_crew_tables,
)
from ..write.outputs import Outputs


class CrewsAlgorithm(Algorithm):
    ID = "crews"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Allocate crews")

    def shortHelpString(self) -> str:
        return tr(
            "Shares out staff so that the highest risk per crewed vehicle is as low as possible.\n"
            "A vehicle runs only with a full crew. Every station gets one crew, and each further "
            "one goes where the load is highest. People who complete no crew are spares.\n"
            "Volunteers, shifts and roles are among the advanced parameters."
        )

    def parameters(self) -> list[Parameter]:
        text = tr("Each station's vehicles.")
        return [
            *station_table_parameters(),
            parameters.field(VEHICLES_FIELD, tr("Vehicles"), text, INPUT, "vehicles"),
            *staff_parameters(),
            *parameters.advanced(name_parameter(INPUT)),
            *crew_options(INPUT),
            stations_output(tr("Crew allocation")),
            *crew_tables(ORDER),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return crew_figures("MAX_LOAD")

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        stations = read_table(run, INPUT, run.stage(0, 0.4))
        plan = crew_allocator(stations)(read_risk(stations), stations.numbers(VEHICLES_FIELD))
        log_crews(stations, plan)
        write_stations(outputs, stations, crew_columns(run, plan), "crew_load")
        write_crew_tables(outputs, ORDER, stations, plan)
        return {"MAX_LOAD": float(plan.load.max()), SURPLUS: plan.surplus}
