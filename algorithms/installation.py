"""The only toolbox entry while a library is missing; the toolbox would hide an empty provider."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from .platform.resources import tr


class InstallationAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, advice: str) -> None:
        super().__init__()
        self._advice = advice

    def createInstance(self) -> InstallationAlgorithm:
        return InstallationAlgorithm(self._advice)

    def name(self) -> str:
        return "installation"

    def displayName(self) -> str:
        return tr("Finish the installation")

    def shortHelpString(self) -> str:
        return self._advice

    def initAlgorithm(self, configuration: object = None) -> None:
        """It takes no parameters."""

    def processAlgorithm(self, parameters: object, context: object, feedback: object) -> dict:
        raise QgsProcessingException(self._advice)
