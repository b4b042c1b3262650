"""The stations and vehicles that give the best response times."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputDefinition

from ...core.layouts.search.limits import check_station_count
from ...core.messages import tr
from ...core.progress import stages
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import REPORT, Parameter
from ..platform.run import Run
from ..read.region.stations import read_stations
from ..report import write_report
from ..report.response.advice import Advice
from ..report.response.layout import layout_page
from ..steps.figures_table import FIGURES
from ..steps.layout.question import question_parameters
from ..steps.layout.search import search
from ..steps.layout.tables import CURVE, table_parameters, write_tables
from ..steps.response import results
from ..steps.response.inputs import read_inputs, replay_parameters
from ..write.outputs import Outputs

KEEP_TODAY = "KEEP_TODAY"


class LayoutAlgorithm(Algorithm):
    ID = "layout"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Choose stations and vehicles")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the stations and vehicles that give the best response times: which to close, "
            "where to build, or the few best moves.\n"
            "Choose your calls and stations, and set your limits. A station with 0 vehicles today "
            "is a site that may open. By default no zone may get slower than today's slowest.\n"
            "Ask for fewer vehicles, fewer stations or a new one, and the advice is that change "
            "alone. Otherwise it is the moves that pay on calls which the search never saw.\n"
            'The field "advised" holds the advice, which the maps and figures follow. In a model, '
            'pass that one on. "vehicles" holds the best layout found.'
        )

    def parameters(self) -> list[Parameter]:
        return [
            *replay_parameters(*question_parameters(), zones_first=False),
            *results.result_parameters(
                tr("Layout"),
                tr("The stations with their vehicles, and a row at the end for each new one."),
            ),
            *table_parameters(),
            parameters.report(tr("A page to print or send: the recommendation and its evidence.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        keep = QgsProcessingOutputBoolean(KEEP_TODAY, tr("The advice is to keep today's layout"))
        return [*results.result_figures(), keep]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        placing, reading, searching, mapping = stages(run.stage(0, 0.92), 1, 10, 80, 2)
        stations = read_stations(run, placing)
        check_station_count(len(stations.rows))
        found = search(
            read_inputs(stations, reading),
            searching,
            fleet_sizes=outputs.wanted(CURVE) or outputs.wanted(REPORT),
            in_full=outputs.wanted(FIGURES),
        )
        advice = Advice(found)
        advice.log()

        results.write_times(outputs, found.inputs, found.comparison, mapping)
        write_tables(outputs, found)
        write_report(run, outputs, lambda progress: layout_page(advice))
        return {**results.figures_of(found.comparison), KEEP_TODAY: found.layout.keep_today}
