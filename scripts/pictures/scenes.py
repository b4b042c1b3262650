"""What each picture shows. A report saved in the scratch folder becomes a picture of its page 1."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from .window import open_dialog, press_run, shoot, show_only


def take(scratch: str, into: str) -> None:
    sample = _run(open_dialog("sample"))
    dialog = open_dialog("plan", CURRENT_FIELD="current", DATE_FIELD="date", STAFF=234)
    shoot(Path(into, "dialog.png"), dialog)
    dialog.setParameters({"REPORT": str(Path(scratch, "report.html"))})
    plan = _run(dialog)
    show_only(plan.get("STATION_OUTPUT", sample["STATIONS"]), plan["OUTPUT"], sample["ROADS"])
    shoot(Path(into, "screenshot.png"))


def _run(dialog: Any) -> dict[str, QgsMapLayer]:
    """Run a dialog, and return the layers that it loaded, by output."""
    outputs = dialog.algorithm().destinationParameterDefinitions()
    names = {each.description(): each.name() for each in outputs}
    before = set(QgsProject.instance().mapLayers())
    press_run(dialog)
    layers = QgsProject.instance().mapLayers()
    return {names[layers[key].name()]: layers[key] for key in set(layers) - before}
