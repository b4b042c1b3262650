"""One run of an algorithm: its settings, its log and its progress."""

from __future__ import annotations

from datetime import date
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from ...core import Cancelled, InputError
from ...core.messages import tr
from ...core.progress import Progress, part
from ...core.text.spreadsheets import is_text_file
from ...core.text.values import is_blank
from .versions import null_as_none

_ANY_MAP = QgsRectangle(-1e9, -1e9, 1e9, 1e9)


class Run:
    """A setting that is left empty reads as None, never as 0."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.warnings: list[str] = []
        self.columns: dict[str, tuple[str, str]] = {}
        """For the report: the column that was taken for each role, and how it was read."""
        self._feedback = feedback
        self._warned: set[str] = set()

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def value(self, name: str) -> Any:
        """Return a setting as it was given, else its default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if is_blank(null_as_none(value)):
            value = null_as_none(definition.defaultValue())
        return None if is_blank(value) else value

    def given(self, name: str) -> bool:
        return self.value(name) is not None

    def number(self, name: str) -> Any:
        if not self.given(name):
            return None
        value = self.algorithm.parameterAsDouble({name: self.value(name)}, name, self.context)
        if value.is_integer():
            return int(value)
        definition = self.algorithm.parameterDefinition(name)
        if definition.dataType() == definition.Type.Integer:
            raise InputError(tr('"{name}" takes a whole number.', name=self.label(name)))
        return value

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return str(self.value(name)) if self.given(name) else ""

    def matrix(self, name: str) -> list:
        """Return a table's cells, row after row."""
        if not self.given(name):
            return []
        cells = self.algorithm.parameterAsMatrix(self.parameters, name, self.context)
        rows = [row if isinstance(row, list) else [row] for row in cells]
        return [null_as_none(cell) for row in rows for cell in row]

    def day(self, name: str) -> date | None:
        value = self.value(name)
        if isinstance(value, (QDate, QDateTime)):
            value = value.toString("yyyy-MM-dd")
        if not value:
            return None
        try:
            return date.fromisoformat(str(value).strip()[:10])
        except ValueError:
            problem = tr('Write "{name}" as a date such as 2023-12-31.', name=self.label(name))
            raise InputError(problem) from None

    def source(self, name: str) -> QgsProcessingFeatureSource:
        try:
            source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        except Exception:  # QGIS 3.40 raises a bare one for a layer with an infinite extent
            if (layer := self.layer(name)) is None:
                raise
            layer.setExtent(layer.dataProvider().extent().intersect(_ANY_MAP))
            source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def layer(self, name: str) -> QgsVectorLayer | None:
        """Return the layer behind a source, to learn where it is stored."""
        value = self.value(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def file(self, name: str) -> Path | None:
        """Return the file behind a source, even a text file that QGIS cannot open."""
        if (layer := self.layer(name)) is None:
            return Path(self.text(name)) if is_text_file(self.value(name)) else None
        path = _address(layer).get("path")
        return Path(path) if path else None

    def table_in_file(self, name: str) -> str:
        layer = self.layer(name)
        return "" if layer is None else _address(layer).get("layerName") or ""

    def is_whole_layer(self, name: str) -> bool:
        """Tell whether a source is its layer's file as it stands, with no selection or filter."""
        layer, value = self.layer(name), self.value(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly
            or value.featureLimit >= 0
            or getattr(value, "filterExpression", "")
        ):
            return False
        return layer is None or not (layer.subsetString() or layer.isModified())

    def info(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def warn(self, *texts: str, noted: bool = True) -> None:
        """Log warnings, each once. Those `noted` also go into the report."""
        for text in texts:
            if text not in self._warned:
                self._warned.add(text)
                self._feedback.pushWarning(text)
            if noted and text not in self.warnings:
                self.warnings.append(text)

    def alarm(self, text: str) -> None:
        """Warn in red, without stopping."""
        self.warnings.append(text)
        self._feedback.reportError(text, fatalError=False)

    def progress(self, fraction: float) -> None:
        self._feedback.setProgress(max(100 * fraction, self._feedback.progress()))
        if self._feedback.isCanceled():
            raise Cancelled(tr("Cancelled. No output was kept."))

    def stage(self, start: float, end: float) -> Progress:
        return part(self.progress, start, end)


def _address(layer: QgsVectorLayer) -> dict[str, Any]:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
