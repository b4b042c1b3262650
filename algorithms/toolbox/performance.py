"""How the service did, against its standards."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ...core.progress import stages
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import Parameter
from ..platform.run import Run
from ..report import write_report
from ..report.performance import performance_page, summary_lines
from ..steps.figures_table import figures_parameter, write_figures
from ..steps.performance import layers
from ..steps.performance.records import read_service_records, review_parameters
from ..write.outputs import Outputs


class PerformanceAlgorithm(Algorithm):
    ID = "performance"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Review past performance")

    def shortHelpString(self) -> str:
        return tr(
            "Tells how soon help came, whether that met your standard, and why calls were late.\n"
            "Give the dispatch system's export as it is, and the stations. The columns are found "
            "unaided. Every figure is counted from the records; nothing is simulated.\n"
            "The report has the times of each stage by zone, station, hour, month and kind of "
            'call, and the tables of a Standards of Cover. With "Compare from", it also tells '
            "what has changed."
        )

    def parameters(self) -> list[Parameter]:
        return [
            *review_parameters(),
            *layers.layer_parameters(),
            figures_parameter(),
            parameters.report(tr("A page to print or publish. It shows no single call.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return layers.number_outputs()

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        points = 20 if outputs.wanted(layers.CALL_OUTPUT) else 0
        reading, reviewing, writing, _ = stages(run.progress, 7, 2, points, 1)
        records = read_service_records(run, reading)
        review = records.review(reviewing)
        for line in summary_lines(records, review):
            run.info(line)

        layers.write_zones(outputs, records, review)
        layers.write_calls(outputs, records, review, writing)
        write_figures(outputs, review.table)
        write_report(run, outputs, lambda progress: performance_page(records, review))
        return layers.numbers_of(review)
