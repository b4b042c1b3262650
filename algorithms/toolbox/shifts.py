"""Sharing out a payroll over stations and shifts."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ...core.progress import stages
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import OUTPUT, POLYGONS, REPORT, Parameter
from ..platform.run import Run
from ..read.log.calls import record_parameters, workload_parameters
from ..read.log.incidents import incident_options, incidents_parameter
from ..read.region.area import STATIONS, area_parameter, stations_parameter
from ..read.region.stations import read_stations
from ..read.sources.table import name_parameter
from ..report import write_report
from ..report.shifts import shifts_page
from ..steps.estimation import estimator_parameters
from ..steps.fleet_table import (
    FLEET_OUTPUT,
    fleet_output_parameter,
    vehicle_type_parameter,
    write_fleet,
)
from ..steps.response.inputs import ReplayInputs
from ..steps.shifts.planning import crewed_fleet, payroll_parameters, plan_shifts, write_plan
from ..steps.shifts.times import replay_shifts
from ..steps.staffing import SURPLUS
from ..write.outputs import Outputs

MAX_CREW_LOAD = "MAX_CREW_LOAD"


class ShiftsAlgorithm(Algorithm):
    ID = "shifts"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Plan crews by shift")

    def shortHelpString(self) -> str:
        return tr(
            "Finds how many crews each station should have in each shift, so that the busiest "
            "crew carries as little as possible within your payroll and working hours.\n"
            "Choose incidents that have a time of day, and stations with their vehicles. Every "
            "station keeps at least one crew at all hours.\n"
            "You get a map for each shift (tick one in the legend), a fleet table, and a report "
            "with the gain and what it does to response times. It plans posts, and no rosters."
        )

    def parameters(self) -> list[Parameter]:
        return [
            incidents_parameter(),
            stations_parameter(districts=True),
            area_parameter(optional=True),
            *payroll_parameters(),
            *parameters.advanced(*incident_options(dated=True), name_parameter(STATIONS)),
            *estimator_parameters(),
            *parameters.advanced(vehicle_type_parameter(), *record_parameters()),
            *workload_parameters(),
            parameters.sink(
                OUTPUT,
                tr("Crews by shift"),
                tr("A catchment for each station and shift, with its risk, crews and staff."),
                POLYGONS,
            ),
            fleet_output_parameter(
                tr('The crewed vehicles with their hours, for "Predict response times".')
            ),
            parameters.report(tr("A page to print or send: the recommendation and its evidence.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return [
            QgsProcessingOutputNumber(MAX_CREW_LOAD, tr("Most incidents per crew in 24 hours")),
            QgsProcessingOutputNumber(SURPLUS, tr("Staff who are left, too few for a crew")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        opening, planning, logging, replaying, _ = stages(run.progress, 1, 55, 6, 30, 8)
        facts, times = plan_shifts(read_stations(run, opening), planning), None
        run.info(" ".join([facts.headline(), *facts.effect(), facts.next_crew()]))
        write_plan(outputs, facts)

        inputs, replays = None, facts.differs and outputs.wanted(REPORT)
        if facts.study.points is not None and (replays or outputs.wanted(FLEET_OUTPUT)):
            inputs = ReplayInputs.of_study(facts.study, facts.vehicles[facts.serving], logging)
        write_fleet(outputs, crewed_fleet(facts, inputs.today if inputs else None), facts.stations)
        if inputs and replays and (times := replay_shifts(facts, inputs, replaying)):
            run.info(" ".join(times.sentences(facts)))
        write_report(run, outputs, lambda _: shifts_page(facts, times))
        return {MAX_CREW_LOAD: float(facts.plan.load.max()), SURPLUS: facts.plan.surplus}
