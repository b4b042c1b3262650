"""The plugin's own icons and translations. This loads without numpy, unlike `core`."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication

ICONS = Path(__file__).parents[2] / "icons"


def tr(text: str) -> str:
    # PyQt takes only ASCII as a source text, unless it comes as bytes.
    return QCoreApplication.translate("RiskAllocation", text.encode())
