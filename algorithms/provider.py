"""The Processing provider. It loads even where a library is missing, and says what to install."""

from __future__ import annotations

from qgis.core import Qgis, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .platform.libraries import installation_advice
from .platform.resources import ICONS, language, tr


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._advice = installation_advice(f"{__package__}.toolbox")

    def id(self) -> str:
        return "risk_allocation"

    def name(self) -> str:
        return tr("Risk Allocation")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plan.svg")

    def warningMessage(self) -> str:
        return self._advice

    def loadAlgorithms(self) -> None:
        if self._advice:
            from .installation import InstallationAlgorithm

            QgsMessageLog.logMessage(self._advice, self.name(), Qgis.MessageLevel.Critical)
            self.addAlgorithm(InstallationAlgorithm(self._advice))
            return
        from ..core.messages import use_translator
        from .toolbox import ALGORITHMS

        use_translator(tr, language())
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
