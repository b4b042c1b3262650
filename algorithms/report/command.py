"""A run's settings, and the command line that repeats it."""

from __future__ import annotations

import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import quote

from qgis.core import QgsProcessingContext

from ...core.messages import tr, written
from ...core.text.values import as_text
from ..platform.parameters import OUTPUT, REPORT, Parameter
from ..platform.run import Run
from ..read.geometry.projection import crs_name


@dataclass(frozen=True)
class Setting:
    parameter: Parameter
    shown: str
    typed: str | list[str]
    """As `qgis_process` takes it. A table is a list of its cells."""


def settings_of(run: Run) -> list[Setting]:
    settings = [
        Setting(each, *_setting(run, each))
        for each in run.algorithm.parameterDefinitions()
        if not each.isDestination() and run.given(each.name())
    ]
    return [each for each in settings if each.shown]


def command(run: Run, settings: Sequence[Setting]) -> str:
    words = ["qgis_process", "run", f"risk_allocation:{run.algorithm.name()}"]
    for each in settings:
        values = [each.typed] if isinstance(each.typed, str) else _arguments(each.typed)
        words += [f"--{each.parameter.name()}={value}" for value in values]
    return shlex.join([*words, f"--{OUTPUT}=result.gpkg", f"--{REPORT}=report.html"])


def _arguments(cells: list[str]) -> list[str]:
    """Give a table as one argument, or else as one for each cell."""
    return [",".join(cells)] if all(map(_survives, cells)) else cells


def _survives(cell: str) -> bool:
    """QGIS splits an argument at its commas, and reads what it can as a number: 007 becomes 7."""
    try:
        return as_text(float(cell)) == cell
    except ValueError:
        return "," not in cell


def _setting(run: Run, parameter: Parameter) -> tuple[str, str | list[str]]:
    name, kind = parameter.name(), parameter.type()
    if kind == "source":
        return _source(run, name)
    if kind == "enum":
        return parameter.options()[run.choice(name)], str(run.choice(name))
    if kind == "boolean":
        is_on = run.algorithm.parameterAsBoolean(run.parameters, name, run.context)
        return (tr("yes"), "true") if is_on else (tr("no"), "false")
    if kind == "matrix":
        cells, width = [*map(as_text, run.matrix(name))], len(parameter.headers())
        rows = (", ".join(filter(None, cells[n : n + width])) for n in range(0, len(cells), width))
        return "; ".join(filter(None, rows)), cells
    if kind == "point":
        return (_point(run, name),) * 2
    if kind == "datetime":
        return written(run.day(name) or ""), str(run.day(name) or "")
    if kind == "crs":
        crs = run.algorithm.parameterAsCrs(run.parameters, name, run.context)
        return (crs_name(crs), crs.authid() or crs.toWkt()) if crs.isValid() else ("", "")
    text = as_text(run.value(name))
    return written(run.number(name), ",.10g") if kind == "number" else text, text


def _point(run: Run, name: str) -> str:
    point = run.algorithm.parameterAsPoint(run.parameters, name, run.context)
    # A point without a CRS is not transformed, so it must not get the project's here.
    crs = run.algorithm.parameterAsPointCrs(run.parameters, name, QgsProcessingContext())
    text = f"{point.x()!r},{point.y()!r}"
    return f"{text} [{crs.authid() or 'PROJ:' + crs.toProj()}]" if crs.isValid() else text


def _source(run: Run, name: str) -> tuple[str, str]:
    layer, path = run.layer(name), run.file(name)
    if path is None:
        # A server's address can hold a password, and a temporary layer has none.
        title = run.label(name) if layer is None else layer.name()
        return tr("{layer} (not a file)", layer=title), f"{name.lower()}.gpkg"
    if layer is None:
        return path.name, path.name
    shown = address = path.name + "".join(layer.publicSource().partition("|")[1:])
    if layer.providerType() == "delimitedtext":
        options = layer.publicSource().partition("?")[2]
        shown, address = path.name, f"delimitedtext://file:{quote(path.name)}?{options}"
    if run.is_whole_layer(name) or layer.subsetString():
        return shown, address
    return tr("{layer} (a selection, or with unsaved edits)", layer=shown), address
