"""What a proposal does to response times."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.fleet.vehicles import as_layout
from ...core.messages import listing, tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import Parameter
from ..platform.run import Run
from ..read.region.area import STATIONS
from ..read.region.stations import read_stations
from ..read.sources.field_choice import field_label
from ..read.sources.table import Table
from ..report import write_report
from ..report.response import response_page
from ..steps.response import results
from ..steps.response.assumptions import assumed_times
from ..steps.response.findings import Findings
from ..steps.response.setting import read_setting, read_today, replay_parameters
from ..write.outputs import Outputs

VEHICLES_FIELD = "VEHICLES_FIELD"


class ResponseAlgorithm(Algorithm):
    ID = "response"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Predict response times")

    def shortHelpString(self) -> str:
        return tr(
            "Tells how much sooner or later help would come in each zone, if you moved vehicles, "
            "or opened or closed stations.\n"
            "It replays your past calls twice: with today's vehicles, and with those you propose. "
            "Put both numbers in fields of the stations; 0 closes a station. Give all the calls "
            "that these vehicles answer, since each keeps one busy.\n"
            "If your records hold the real response times, choose that field. The times are then "
            "learnt from them and tested on them, and the report says how far to trust the result."
        )

    def parameters(self) -> list[Parameter]:
        proposal = parameters.field(
            VEHICLES_FIELD,
            tr("Vehicles proposed"),
            tr("Each station's vehicles in the proposal; 0 closes it. Without it, today's."),
            STATIONS,
        )
        return [
            *replay_parameters(proposal, zones_first=True),
            *results.result_parameters(
                tr("Stations under the proposal"),
                tr("The stations, with their calls and busy share, today and as proposed."),
            ),
            parameters.report(tr("A page to print or send: who gains, who loses, and how much.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return results.result_figures()

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        stations = read_stations(run, run.stage(0, 0.01))
        today = read_today(stations)
        proposal = _read_proposal(stations, today)
        setting = read_setting(stations, today, run.stage(0.01, 0.25))
        times = assumed_times(stations, setting.points, setting.network, run.stage(0.25, 0.3))
        forecast = setting.forecast(times, proposal, run.stage(0.3, 0.85))
        findings = Findings(setting, forecast)
        findings.log()

        results.write_maps(outputs, setting, forecast, run.stage(0.85, 0.92))
        results.write_zones(outputs, setting, forecast)
        results.write_stations(outputs, setting, forecast, ("veh_new", "veh_diff"))
        write_report(run, outputs, lambda progress: response_page(findings))
        return results.figures_of(forecast)


def _read_proposal(stations: Table, today: np.ndarray) -> np.ndarray:
    given = stations.numbers(VEHICLES_FIELD, blanks=True)
    if given is None:
        return today
    if empty := [stations.row_labels[row] for row in np.flatnonzero(np.isnan(given))]:
        stations.run.warn(
            tr(
                "{what} is empty, so as today, for: {rows}.",
                what=field_label(stations.run, VEHICLES_FIELD, stations.label),
                rows=listing(empty),
            )
        )
    return as_layout(np.where(np.isnan(given), today, given), len(today), stations.row_labels)
