"""What QGIS loads: the translation and the Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .algorithms.provider import Provider


class RiskAllocationPlugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None
        self._translator = QTranslator()

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        folder = str(Path(__file__).with_name("i18n"))
        if self._translator.load(QLocale(QgsApplication.locale()), "risk_allocation", "_", folder):
            QCoreApplication.installTranslator(self._translator)
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            QCoreApplication.removeTranslator(self._translator)
            self._provider = None
