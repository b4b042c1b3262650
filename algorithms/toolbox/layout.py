"""The stations and vehicles that give the best response times."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputDefinition

from ...core import Layout
from ...core.allocation.moves import Move
from ...core.fleet.changes import Option
from ...core.log.figures import PROPOSAL
from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import REPORT, Parameter
from ..platform.run import Run
from ..read.region.stations import read_stations
from ..report import write_report
from ..report.response.advice import Advice
from ..report.response.findings import Findings
from ..report.response.layout import layout_page
from ..steps.figures_table import FIGURES
from ..steps.fleet import MOVES, move_columns
from ..steps.response import results
from ..steps.response.inputs import read_inputs, replay_parameters
from ..steps.response.new_stations import stored_name
from ..steps.response.search import check_limits, search, search_parameters
from ..write.added_fields import Column
from ..write.outputs import Outputs

CURVE, KEEP_TODAY = "CURVE", "KEEP_TODAY"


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
            "The choice is tested on calls that the search never saw. Where it gains nothing "
            "there, the advice is to keep today's layout.\n"
            'The field "vehicles" always holds the best layout found, and "advised" holds the '
            "advice. In a model, pass that one on."
        )

    def parameters(self) -> list[Parameter]:
        return [
            *replay_parameters(*search_parameters(), zones_first=False),
            *results.result_parameters(
                tr("Layout"),
                tr("The stations with their vehicles, and a row at the end for each new one."),
            ),
            parameters.optional_sink(
                MOVES, tr("Moves"), tr("A row for each vehicle that moves, in order of worth.")
            ),
            parameters.optional_sink(
                CURVE,
                tr("Times by size of fleet"),
                tr("What up to three vehicles more or fewer would give."),
                by_default=False,
            ),
            parameters.report(tr("A page to print or send: the recommendation and its evidence.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        keep = QgsProcessingOutputBoolean(KEEP_TODAY, tr("The advice is to keep today's layout"))
        return [*results.result_figures(), keep]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        stations = read_stations(run, run.stage(0, 0.01))
        inputs = read_inputs(stations, run.stage(0.01, 0.08))
        check_limits(stations, inputs.counts)
        sizes = outputs.wanted(CURVE) or outputs.wanted(REPORT)
        inputs, layout = search(inputs, sizes, run.stage(0.08, 0.8))
        kind = inputs.today.main_type
        option = Option(PROPOSAL, inputs.fleet.with_counts(layout.vehicles, kind))
        comparison = inputs.compare([option], run.stage(0.8, 0.9), in_full=outputs.wanted(FIGURES))
        result = comparison.options[0]
        advice = Advice(Findings(inputs, comparison, result), layout)
        advice.log()

        results.write_times(outputs, inputs, comparison, run.stage(0.9, 0.92))
        advised = Column(
            "advised", tr("Vehicles advised"), advice.advised.result.option.fleet.counts(kind)
        )
        results.write_stations(
            outputs, inputs, comparison, kind, ("vehicles", "veh_change"), advised
        )
        new = range(1, inputs.new_sites + 1)
        outputs.layer(MOVES, _moves(layout, [*stations.unique_names, *map(stored_name, new)]))
        outputs.layer(CURVE, _curve(layout))
        write_report(run, outputs, lambda progress: layout_page(advice))
        return {**results.figures_of(comparison), KEEP_TODAY: layout.keep_today}


def _moves(layout: Layout, names: list[str]) -> list[Column]:
    changes = np.array([step.mean_change for step in layout.steps], float)
    return [
        *move_columns([Move(step.origin, step.target, 1) for step in layout.steps], names),
        Column("change_min", tr("Change in mean time (minutes)"), changes),
    ]


def _curve(layout: Layout) -> list[Column]:
    def values(name: str) -> np.ndarray:
        return np.array([getattr(size, name) for size in layout.fleet_sizes])

    return [
        Column("vehicles", tr("Vehicles"), values("vehicles")),
        Column("stations", tr("Stations"), values("stations")),
        Column("mean_min", tr("Mean time (minutes)"), values("mean")),
        Column("on_time", tr("Share on time"), values("on_time")),
    ]
