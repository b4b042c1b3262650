"""What each option does to response times."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import TITLE, Parameter
from ..platform.run import Run
from ..read.region.stations import read_stations
from ..report import write_report
from ..report.response import response_page
from ..report.response.sentences.findings import log_comparison
from ..report.response.sentences.options import option_title
from ..steps.figures_table import FIGURES
from ..steps.fleet import CURRENT_FIELD
from ..steps.response import results
from ..steps.response.inputs import read_inputs, replay_parameters
from ..steps.response.options import (
    VEHICLES_FIELD,
    option_parameters,
    read_options,
    with_picked_site,
)
from ..write.outputs import Outputs


class ResponseAlgorithm(Algorithm):
    ID = "response"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Predict response times")

    def shortHelpString(self) -> str:
        return tr(
            "Tells how much sooner or later help would come in each zone, if you moved vehicles, "
            "or opened or closed stations.\n"
            "Choose your dispatch export and your stations. Then list the changes to try, or pick "
            "a place for a new station. Your past calls are replayed with today's vehicles and "
            "with each option. Give all the calls that these vehicles answer, since each keeps "
            "one busy.\n"
            "If your records hold the real response times, today's figures are those, and the "
            "report says how far to trust each change."
        )

    def parameters(self) -> list[Parameter]:
        return [
            *replay_parameters(*option_parameters(), zones_first=True),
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
        inputs = read_inputs(stations, run.stage(0.01, 0.3), with_picked_site(stations))
        options = read_options(inputs)
        comparison = inputs.compare(options, run.stage(0.3, 0.85), in_full=outputs.wanted(FIGURES))
        log_comparison(inputs, comparison)

        if options and options[0].actions and not run.given(TITLE):
            outputs.group_name = option_title(options[0])
        counted = (
            inputs.today.main_type
            if run.given(CURRENT_FIELD) or run.given(VEHICLES_FIELD)
            else None
        )
        results.write_times(outputs, inputs, comparison, run.stage(0.85, 0.92))
        results.write_stations(outputs, inputs, comparison, counted, ("veh_new", "veh_diff"))
        write_report(run, outputs, lambda step: response_page(inputs, comparison, progress=step))
        return results.figures_of(comparison)
