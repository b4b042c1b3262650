"""What each picture shows. A report saved in the scratch folder becomes a picture of its page 1."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ..bench.cities import SHARED, layer
from .window import open_dialog, press_run, shoot, show_only

_CHANGES = ["A", "close", "Larkstead", "", "B", "hours", "Larkstead", "08:00-20:00"]
_LONDONS_CUTS = {
    "INCIDENTS": layer("london_calls", "calls"),
    "STATIONS": layer("london_calls", "stations"),
    "AREA": layer("london", "area"),
    "START": "2012-01-01",
    "END": "2012-12-31",
    "CURRENT_FIELD": "pumps_2012",
    "VEHICLES_FIELD": "pumps_2017",
    "TARGET": 6,
    "TITLE": "London: the fleet of 2017, on the calls of 2012",
}


def take(scratch: str, into: str) -> None:
    _first_screen(Path(into, "dialog.png"))
    if SHARED.is_dir():
        _what_if(Path(into, "screenshot.png"), Path(scratch, "report.html"))
    else:
        print(f"The pictures of London are skipped: {SHARED} is absent.", file=sys.__stderr__)


def _first_screen(picture: Path) -> None:
    export = _run(open_dialog("sample"))["EXPORT"]
    dialog = open_dialog("response", INCIDENTS=export.id(), CHANGES=_CHANGES)
    shoot(picture, dialog)
    press_run(dialog)
    QgsProject.instance().clear()


def _what_if(picture: Path, report: Path) -> None:
    result = _run(open_dialog("response", **_LONDONS_CUTS, REPORT=str(report)))
    show_only(result["OUTPUT"], result["ZONE_OUTPUT"])
    shoot(picture)


def _run(dialog: Any) -> dict[str, QgsMapLayer]:
    """Run a dialog in an empty project, and return the layers that it loaded, by output."""
    outputs = dialog.algorithm().destinationParameterDefinitions()
    names = {each.description(): each.name() for each in outputs}
    press_run(dialog)
    return {names[each.name()]: each for each in QgsProject.instance().mapLayers().values()}
