"""Write docs/reference.md from the algorithms themselves, so that the two cannot differ."""

from __future__ import annotations

import os
from collections import Counter
from typing import Any

from .headless import PACKAGE, ROOT, start_qgis

PATH = ROOT / "docs" / "reference.md"

_INTRODUCTION = """# Algorithm reference

<!-- `make reference` writes this page. Change the texts in the algorithms. -->

Ids start with `risk_allocation:`. Distances are metres whatever the layers' CRSs, and `?` marks an
optional parameter. [Data in and out](data.md) lists the fields that the outputs add.
"""


def reference(algorithms: list[Any]) -> str:
    rows = {each.name(): [_row(p) for p in each.parameterDefinitions()] for each in algorithms}
    uses = Counter(row for of_one in rows.values() for row in of_one)
    shared = [row for row, count in uses.items() if count > 1]
    names = Counter(row.split("`")[1] for row in shared)
    shared = [row for row in shared if names[row.split("`")[1]] == 1]
    header = "| parameter | label | default | meaning |\n|---|---|---|---|"
    parts = [_INTRODUCTION.rstrip()]
    for each in algorithms:
        own = [row for row in rows[each.name()] if row not in shared]
        others = [row.split(" | ")[0][2:] for row in rows[each.name()] if row in shared]
        figures = [
            f"`{output.name()}` ({output.description()})"
            for output in each.outputDefinitions()
            if each.parameterDefinition(output.name()) is None
        ]
        parts += [
            f"## `{each.name()}`: {each.displayName()}",
            each.shortHelpString().replace("\n", " "),
        ]
        parts += ["\n".join([header, *own])] if own else []
        parts += (
            [f"[Shared parameters](#shared-parameters): {', '.join(others)}."] if others else []
        )
        parts += [f"Returns {', '.join(figures)}."] if figures else []
    return "\n\n".join([*parts, "## Shared parameters", "\n".join([header, *shared])]) + "\n"


def _row(parameter: Any) -> str:
    optional = "?" if parameter.flags() & parameter.Flag.FlagOptional else ""
    default = parameter.defaultValue()
    meaning = parameter.help()
    if parameter.type() == "enum":
        meaning += (
            " " + "; ".join(f"{n}: {text}" for n, text in enumerate(parameter.options())) + "."
        )
    if parameter.isDestination():
        meaning = f"Output. {meaning}"
    shown = default if isinstance(default, (int, float, str)) else ""
    return f"| `{parameter.name()}`{optional} | {parameter.description()} | {shown} | {meaning} |"


def current_reference() -> str:
    from qgis.core import QgsApplication

    from risk_allocation.algorithms.toolbox import ALGORITHMS

    registry = QgsApplication.processingRegistry()
    return reference([registry.algorithmById(f"{PACKAGE}:{each.ID}") for each in ALGORITHMS])


if __name__ == "__main__":
    start_qgis()
    PATH.write_text(current_reference(), encoding="utf-8")
    os._exit(0)  # QGIS 3.22 can crash on its way out
