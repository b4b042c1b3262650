"""The record that every report ends with: the data used, and how to repeat the run."""

from __future__ import annotations

import configparser
import shlex
from pathlib import Path
from urllib.parse import quote

from qgis.core import Qgis

from ...core.messages import tr, written
from ...core.text.values import as_text
from ..platform.parameters import OUTPUT, Parameter
from ..platform.run import Run
from ..read.geometry.projection import crs_name
from ..read.log.incidents import Incidents
from .markup import Markup, tag
from .parts import TableColumn, bullets, count, note, section, table

_PAPER = "M.N.M. van Lieshout, “Resource Allocation Based on Past Incident Patterns”"


def data_section(run: Run, incidents: Incidents) -> Markup:
    counts = {
        tr("used"): len(incidents.xy),
        **incidents.filtered,
        **{tr("skipped: {reason}", reason=why): n for why, n in incidents.skipped.items()},
    }
    return section(
        tr("Data used and skipped"),
        table(
            TableColumn(tr("Incidents"), list(counts), "text"),
            TableColumn(tr("Number"), [*map(count, counts.values())]),
        ),
        bullets([_without_folders(run, warning) for warning in run.warnings]),
    )


def settings_section(run: Run) -> Markup:
    settings = [
        (each, *_setting(run, each))
        for each in run.algorithm.parameterDefinitions()
        if not each.isDestination() and run.given(each.name())
    ]
    settings = [setting for setting in settings if setting[1]]
    arguments = [f"--{each.name()}={value}" for each, _, value in settings]
    command = ["qgis_process", "run", f"risk_allocation:{run.algorithm.name()}", *arguments]
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return section(
        tr("Settings to repeat this run"),
        table(
            TableColumn(tr("Setting"), [each.description() for each, _, _ in settings], "text"),
            TableColumn(tr("Value"), [shown for _, shown, _ in settings], "name"),
        ),
        note(tr("On a Linux or macOS command line, in a folder that holds the input files:")),
        tag("pre", shlex.join([*command, f"--{OUTPUT}=result.gpkg", "--REPORT=report.html"])),
        note(
            tr(
                "Made with Risk Allocation {version}, in QGIS {qgis}. The method for risk and "
                "allocation follows {paper}.",
                version=metadata["general"]["version"],
                qgis=Qgis.version().partition("-")[0],
                paper=_PAPER,
            )
        ),
    )


def _setting(run: Run, parameter: Parameter) -> tuple[str, str]:
    """Return a setting as the report shows it, and as the command line takes it."""
    name, kind = parameter.name(), parameter.type()
    if kind == "source":
        return _source(run, name)
    if kind == "enum":
        return parameter.options()[run.choice(name)], str(run.choice(name))
    if kind == "matrix":
        cells = [as_text(cell) for cell in run.matrix(name) if as_text(cell)]
        return ", ".join(cells), ",".join(cells)
    if kind == "datetime":
        return written(run.day(name) or ""), str(run.day(name) or "")
    if kind == "crs":
        crs = run.algorithm.parameterAsCrs(run.parameters, name, run.context)
        return (crs_name(crs), crs.authid() or crs.toWkt()) if crs.isValid() else ("", "")
    text = as_text(run.value(name))
    return written(run.number(name), ",.10g") if kind == "number" else text, text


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


def _without_folders(run: Run, text: str) -> str:
    """Name the inputs' files alone: a report is passed on, and folders tell of their owner."""
    for each in run.algorithm.parameterDefinitions():
        if each.type() == "source" and run.given(each.name()) and (path := run.file(each.name())):
            text = text.replace(str(path), path.name).replace(path.as_posix(), path.name)
    return text
