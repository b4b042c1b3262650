"""The Processing provider. It loads even where a library is missing, and says what to install."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from qgis.core import Qgis, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtGui import QIcon

ICONS = Path(__file__).parents[1] / "icons"


def tr(text: str) -> str:
    # PyQt takes only ASCII as a source text, unless it comes as bytes.
    return QCoreApplication.translate("RiskAllocation", text.encode())


def missing_libraries(*names: str) -> list[str]:
    missing = []
    for name in names:
        try:
            import_module(name)
        except ImportError:
            missing.append(name.partition(".")[0])
    return missing


def how_to_install(names: list[str]) -> str:
    return tr(
        "Install the Python package(s) {names} for QGIS, then restart it. Windows: in the OSGeo4W "
        "Shell, run: python -m pip install {names}. Debian or Ubuntu: sudo apt install {packages}. "
        "macOS: use the installer from qgis.org, which includes them."
    ).format(names=" ".join(names), packages=" ".join(f"python3-{name}" for name in names))


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._missing = missing_libraries("numpy", "scipy", "shapely")

    def id(self) -> str:
        return "risk_allocation"

    def name(self) -> str:
        return tr("Risk Allocation")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plan.svg")

    def warningMessage(self) -> str:
        return how_to_install(self._missing) if self._missing else ""

    def loadAlgorithms(self) -> None:
        if self._missing:
            from .installation import InstallationAlgorithm

            QgsMessageLog.logMessage(self.warningMessage(), self.name(), Qgis.MessageLevel.Critical)
            self.addAlgorithm(InstallationAlgorithm(self.warningMessage()))
            return
        from ..core.messages import use_translator
        from .toolbox import ALGORITHMS

        use_translator(tr)
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
