"""What QGIS loads: the translation and the Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms.platform.resources import load_language
from .algorithms.provider import Provider


class RiskAllocationPlugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        load_language(QgsApplication.locale())
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
