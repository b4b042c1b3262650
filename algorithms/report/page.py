"""Filling in a template, and the parts that both reports end with."""

from __future__ import annotations

import configparser
import shlex
from datetime import date
from pathlib import Path

import numpy as np
from qgis.core import Qgis

from ...core.messages import tr
from ...core.text.values import as_text
from ..platform.parameters import OUTPUT, Parameter
from ..platform.run import Run
from ..read.incidents import Incidents

_FOLDER = Path(__file__).parent


def render(template: str, run: Run, incidents: Incidents, **values: object) -> str:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(_FOLDER)),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    settings = [
        (each, *_setting(run, each))
        for each in run.algorithm.parameterDefinitions()
        if not each.isDestination() and run.given(each.name())
    ]
    settings = [setting for setting in settings if setting[1]]
    arguments = [f"--{each.name()}={value}" for each, _, value in settings]
    command = ["qgis_process", "run", f"risk_allocation:{run.algorithm.name()}", *arguments]
    metadata = configparser.ConfigParser()
    metadata.read(_FOLDER.parents[1] / "metadata.txt", encoding="utf-8")
    return environment.get_template(template).render(
        tr=tr,
        amount=amount,
        incidents=incidents,
        warnings=run.warnings,
        settings=[(each.description(), shown) for each, shown, _ in settings],
        command=shlex.join([*command, f"--{OUTPUT}=result.gpkg", "--REPORT=report.html"]),
        version=metadata["general"]["version"],
        qgis=Qgis.version().partition("-")[0],
        today=date.today(),
        **values,
    )


def amount(value: float) -> str:
    """Write a number with about three digits that matter."""
    if not np.isfinite(value):
        return "–"
    decimals = 0 if value >= 99.95 or value == 0 else 1 if value >= 9.995 else 2
    return f"{value:.2g}" if 0 < value < 0.01 else f"{value:,.{decimals}f}"


def unit_of(incidents: Incidents, span: str) -> str:
    """Return what risk is counted in, such as "incidents a year"."""
    if incidents.weights is None:
        return tr("incidents {span}", span=span)
    return tr("weighted incidents {span}", span=span)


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
    text = str(run.day(name) or "") if kind == "datetime" else as_text(run.value(name))
    return text, text


def _source(run: Run, name: str) -> tuple[str, str]:
    layer, path = run.layer(name), run.file(name)
    if layer is None or path is None:
        # A server's address can hold a password, and a temporary layer has none.
        title = run.label(name) if layer is None else layer.name()
        shown = tr("{layer} (not a file: save it to repeat the run)", layer=title)
        return shown, f"{name.lower()}.gpkg"
    source = layer.publicSource()
    address = source if layer.providerType() == "ogr" else f"{layer.providerType()}://{source}"
    if run.is_whole_layer(name) or layer.subsetString():
        return source, address
    return tr("{layer} (a selection, or with unsaved edits)", layer=source), address
