"""The record that every report ends with: the data used, and how to repeat the run."""

from __future__ import annotations

import configparser
from pathlib import Path

from qgis.core import Qgis

from ...core.messages import tr
from ..platform.run import Run
from ..read.log.incidents import Incidents
from ..read.log.roles import column_headings
from ..steps.estimation import METHOD
from .command import command, settings_of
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


def columns_section(run: Run) -> Markup:
    if not run.columns:
        return Markup()
    cells = zip(column_headings(), (list(run.columns), *zip(*run.columns.values())))
    return section(
        tr("How the export was read"),
        table(*(TableColumn(heading, each, "name") for heading, each in cells if any(each))),
    )


def settings_section(run: Run) -> Markup:
    settings = settings_of(run)
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    credit = tr("The method for risk and allocation follows {paper}.", paper=_PAPER)
    return section(
        tr("Settings to repeat this run"),
        table(
            TableColumn(tr("Setting"), [each.parameter.description() for each in settings], "text"),
            TableColumn(tr("Value"), [each.shown for each in settings], "name"),
        ),
        note(tr("On a Linux or macOS command line, in a folder that holds the input files:")),
        tag("pre", command(run, settings)),
        note(
            tr(
                "Made with Risk Allocation {version}, in QGIS {qgis}.",
                version=metadata["general"]["version"],
                qgis=Qgis.version().partition("-")[0],
            ),
            credit if run.algorithm.parameterDefinition(METHOD) else "",
        ),
    )


def _without_folders(run: Run, text: str) -> str:
    """Name the inputs' files alone: a report is passed on, and folders tell of their owner."""
    for each in run.algorithm.parameterDefinitions():
        if each.type() == "source" and run.given(each.name()) and (path := run.file(each.name())):
            text = text.replace(str(path), path.name).replace(path.as_posix(), path.name)
    return text
