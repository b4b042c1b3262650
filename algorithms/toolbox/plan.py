"""The whole chain: catchments, risk, vehicles and crews."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core import InputError
from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import OUTPUT, POINTS, POLYGONS, REPORT, Parameter
from ..platform.run import Run
from ..read.log.incidents import Incidents, incident_options, incidents_parameter
from ..read.log.roles import RESPONSE_FIELD, find_parameter
from ..read.region.area import STATIONS, area_parameter, stations_parameter
from ..read.region.stations import read_stations
from ..read.sources.table import name_parameter
from ..report import write_report
from ..report.plan import PlanFacts, ResponseTimes, plan_page
from ..report.response.of_plan import response_times
from ..report.response.sentences.findings import Findings
from ..steps import fleet, staffing
from ..steps.districts import area_column, geometries_of
from ..steps.estimation import (
    estimate,
    estimator_figures,
    estimator_parameters,
    log_estimate,
    risk_columns,
)
from ..steps.response.of_plan import plan_time_parameters, replay_plan
from ..steps.risk_unit import risk_look
from ..steps.study import Study, read_study
from ..write.outputs import Geometries, Outputs

VEHICLE_ORDER, CREW_ORDER, MAX_CREW_LOAD = "VEHICLE_ORDER", "CREW_ORDER", "MAX_CREW_LOAD"
STATION_OUTPUT = "STATION_OUTPUT"

_RESAMPLES = 200


class PlanAlgorithm(Algorithm):
    ID = "plan"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Plan vehicles and crews")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates each station's risk from past incidents, then shares out vehicles and crews "
            "so that the most burdened one carries as little as possible.\n"
            "Choose your incidents, stations and service area, and enter your fleet. Add staff to "
            "plan crews too. Risk means the incidents to expect in a station's catchment, and load "
            "means risk per vehicle.\n"
            "You get a map, tables, and a report that says how sure the plan is and what it gains. "
            'No data at hand? Run "Make a sample region" first.'
        )

    def parameters(self) -> list[Parameter]:
        return [
            incidents_parameter(),
            find_parameter(),
            *incident_options(),
            stations_parameter(districts=True),
            *fleet.vehicle_options(STATIONS),
            area_parameter(optional=True),
            fleet.fleet_parameter(),
            *staffing.staff_parameters(),
            *parameters.advanced(name_parameter(STATIONS)),
            *estimator_parameters(),
            *staffing.crew_options(STATIONS),
            *plan_time_parameters(),
            parameters.sink(
                OUTPUT,
                tr("Plan"),
                tr("A catchment for each station, with its risk, vehicles and staff."),
                POLYGONS,
            ),
            parameters.optional_sink(
                STATION_OUTPUT,
                tr("Plan on the stations"),
                tr('The same fields on the station points, to pass to "Predict response times".'),
                POINTS,
                by_default=False,
            ),
            *fleet.vehicle_tables(VEHICLE_ORDER),
            *staffing.crew_tables(CREW_ORDER),
            parameters.report(tr("A page to print or send: the recommendation and its evidence.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return [
            fleet.max_load_figure(),
            *staffing.crew_figures(MAX_CREW_LOAD),
            *estimator_figures(),
        ]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        stations = read_stations(run, run.stage(0, 0.01))
        share_vehicles = fleet.vehicle_allocator(stations)
        share_crews = staffing.crew_allocator(stations) if _plans_crews(run) else None
        # A trial without risk refuses an impossible request before the long part.
        no_risk = np.zeros(len(stations.rows))
        trial = share_vehicles(no_risk)
        if share_crews:
            share_crews(no_risk, trial.vehicles)

        study = read_study(run, stations, run.stage(0.01, 0.3))
        stations, districts, incidents = study.stations, study.districts, study.incidents
        _check_yearly(run, incidents)
        if study.points is None and outputs.wanted(STATION_OUTPUT):
            raise InputError(
                tr('"Plan on the stations" needs station points. With districts, skip that output.')
            )
        risk = estimate(run, incidents, districts, _RESAMPLES, run.stage(0.3, 0.75))
        figures = log_estimate(run, incidents, risk.fit, risk.risk.sum())
        allocation = share_vehicles(
            risk.risk, resampled=risk.resampled, progress=run.stage(0.75, 0.8)
        )
        fleet.log_vehicles(stations, allocation)
        columns = [
            area_column(districts),
            *risk_columns(risk, incidents),
            *fleet.vehicle_columns(allocation),
        ]
        staff = share_crews(risk.risk, allocation.vehicles) if share_crews else None
        if staff:
            staffing.log_crews(stations, staff)
            columns += staffing.crew_columns(run, staff)
        moves = staffing.compare_crews(stations, risk.risk, allocation, staff)

        outputs.layer(OUTPUT, columns, stations, geometries_of(districts), risk_look(incidents))
        points = Geometries(stations.geometries, stations.crs, stations.wkb_type)
        outputs.layer(STATION_OUTPUT, columns, stations, points, risk_look(incidents))
        fleet.write_vehicle_tables(outputs, VEHICLE_ORDER, stations, allocation, moves)
        staffing.write_crew_tables(outputs, CREW_ORDER, stations, staff)
        facts = PlanFacts(
            stations, districts, study.points, incidents, risk, allocation, staff, moves
        )
        replays = outputs.wanted(REPORT) or run.given(RESPONSE_FIELD)  # the log tells the times too
        times = _response_times(study, facts) if replays else None
        write_report(run, outputs, lambda progress: plan_page(facts, progress, times))
        return {
            fleet.MAX_LOAD: float(allocation.load.max()),
            MAX_CREW_LOAD: float(staff.load.max()) if staff else None,
            staffing.SURPLUS: staff.surplus if staff else None,
            **figures,
        }


def _response_times(study: Study, facts: PlanFacts) -> ResponseTimes | None:
    today, planned = facts.fleet.current, facts.fleet.vehicles
    if facts.staff and facts.crewed_moves:  # a vehicle without a crew answers no call
        today, planned = facts.crewed_moves.crewed_today, facts.staff.crewed
    replayed = replay_plan(study, today, planned, study.stations.run.stage(0.8, 0.92))
    if replayed is None:
        return None
    findings = Findings(*replayed, replayed[1].first)
    findings.log()
    return response_times(findings)


def _plans_crews(run: Run) -> bool:
    has_staff = run.given(staffing.STAFF) or bool(staffing.read_roles(run))
    if run.given(staffing.VOLUNTEERS_FIELD) and not has_staff:
        run.warn(tr('No crews were planned. For volunteers alone, set "Staff" to 0.'))
    return has_staff


def _check_yearly(run: Run, incidents: Incidents) -> None:
    if run.given(fleet.BUSY_MINUTES) and incidents.period.years is None:
        raise InputError(
            tr(
                'How often vehicles are busy follows from the risk per year. Choose an "Incident '
                'date", or enter "Years covered".'
            )
        )
