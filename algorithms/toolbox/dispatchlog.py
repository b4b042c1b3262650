"""Reading a dispatch export, to see what is understood or to help where it is not."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.export.roles import Role
from ...core.fleet.inference import fleet_of
from ...core.messages import tr
from ...core.progress import stages
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import OUTPUT, POINTS, Parameter
from ..platform.run import Run
from ..read.log.calls import busy_parameter, read_log, record_parameters
from ..read.log.incidents import incident_options, incidents_parameter
from ..read.log.roles import PARAMETERS
from ..read.log.unit_table import unit_table_parameter
from ..read.region.area import INCIDENTS, STATIONS, area_parameter, stations_parameter
from ..read.region.stations import read_stations
from ..read.sources.table import name_parameter
from ..steps.fleet_table import fleet_output_parameter, write_fleet
from ..steps.run_table import write_runs
from ..steps.study import read_study
from ..write.outputs import Outputs

INCIDENTS_USED, RUNS_USED = "INCIDENTS_USED", "RUNS_USED"


class DispatchLogAlgorithm(Algorithm):
    ID = "dispatchlog"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Read a dispatch export")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a dispatch system's export into a tidy layer of runs, and a table of the fleet "
            "that it shows.\n"
            "The other tools read most exports as they are. Use this one to see what is "
            "understood, to join two tables, or to choose a column that is not found: the log "
            "says which was taken for what, and the advanced settings overrule that.\n"
            'Give the runs to any other tool as "Incidents". Correct the fleet where you know '
            'better, and give it as "Fleet table".'
        )

    def parameters(self) -> list[Parameter]:
        return [
            incidents_parameter(),
            stations_parameter(),
            unit_table_parameter(),
            *parameters.advanced(*_role_parameters(), *record_parameters(), busy_parameter()),
            *incident_options(dated=True),
            *parameters.advanced(area_parameter(optional=True), name_parameter(STATIONS)),
            parameters.sink(
                OUTPUT,
                tr("Runs"),
                tr("A point for each unit sent, with its call, station and moments."),
                POINTS,
            ),
            fleet_output_parameter(),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return [
            QgsProcessingOutputNumber(INCIDENTS_USED, tr("Incidents used")),
            QgsProcessingOutputNumber(RUNS_USED, tr("Runs used")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        for_stations, for_calls, for_runs, for_writing = stages(run.progress, 1, 25, 15, 60)
        study = read_study(run, read_stations(run, for_stations), for_calls, yearly=False)
        stations = study.stations
        recorded = read_log(study.incidents, stations, np.asarray(study.points), for_runs)
        log = recorded.log
        if not recorded.has(Role.ARRIVED):
            run.warn(
                tr(
                    "No column with the arrivals was found. If there is one, choose it as "
                    '"Recorded response time".'
                )
            )
        if 0 < recorded.drawn < len(log):
            run.warn(
                tr(
                    "{count:,} call(s) have no time of day, and got one at random. That "
                    "understates bursts of calls, when vehicles run short.",
                    count=recorded.drawn,
                )
            )
        write_runs(outputs, study, recorded, for_writing)
        write_fleet(outputs, fleet_of(log, len(stations.rows)), stations, log)
        return {INCIDENTS_USED: len(log), RUNS_USED: len(log.runs)}


def _role_parameters() -> list[Parameter]:
    texts = {
        Role.TIME_OF_DAY: tr("Where it stands apart from the date."),
        Role.CLASS: tr("The kind of incident, such as a fire or a medical call."),
        Role.PRIORITY: tr("How urgent the call was. The records tell which is the most urgent."),
        Role.UNIT: tr("The vehicle's name or call sign."),
        Role.TYPE: tr("The kind of vehicle, such as an engine or an ambulance."),
        Role.DISPATCHED: tr("When the unit was alerted, or how long that took."),
        Role.EN_ROUTE: tr("When the unit left, or how long that took."),
    }
    return [
        parameters.field(PARAMETERS[role], role.label, text, INCIDENTS)
        for role, text in texts.items()
    ]
