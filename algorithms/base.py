"""The base of every toolbox entry."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core import RiskAllocationError
from ..core.messages import tr
from ..core.text.spreadsheets import is_text_file
from .platform.parameters import REPORT, TABLE, Parameter
from .platform.resources import ICONS
from .platform.run import Run
from .platform.suggestions import suggest_layers
from .write.outputs import Outputs


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives its `ID`, `GROUP`, texts and parameters, and does its work in `execute`."""

    ID: str
    GROUP: str

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        """Declare the numbers and words that a run returns beside its layers."""
        return []

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        """Write the layers through `outputs`, and return the figures."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        names = {"planning": tr("Planning"), "steps": tr("Single steps"), "trial": tr("Try it out")}
        return names[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.ID}.svg")

    def shortDescription(self) -> str:
        return self.shortHelpString().partition("\n")[0]

    def initAlgorithm(self, configuration: object = None) -> None:
        parameters = self.parameters()
        suggest_layers(parameters)
        for parameter in parameters:
            self.addParameter(parameter)
        for figure in self.figures():
            self.addOutput(figure)

    def checkParameterValues(self, parameters: dict, context: QgsProcessingContext) -> Any:
        """Let a text table pass that QGIS cannot open, as `read_table` can."""
        for each in self.parameterDefinitions():
            takes_tables = each.type() == "source" and TABLE in each.dataTypes()
            if takes_tables and is_text_file(parameters.get(each.name())):
                parameters = {**parameters, each.name(): QgsVectorLayer("None", "", "memory")}
        return super().checkParameterValues(parameters, context)

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback)
        try:
            with Outputs(run) as outputs:
                figures = self.execute(run, outputs)
                run.progress(1)
        except RiskAllocationError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            advice = tr("The computer ran out of memory. Use fewer incidents, or larger cells.")
            raise QgsProcessingException(advice) from None
        results = {**outputs.written, **figures}
        # QGIS 3.22's batch dialog ends in a Python error, and locks, if a run returns a page.
        if type(feedback).__name__ == "BatchFeedback" and REPORT in results:
            run.info(tr("Report: {file}", file=results.pop(REPORT)))
        return results
