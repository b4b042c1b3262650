"""The fields that parameters name."""

from __future__ import annotations

from collections.abc import Sequence

from ....core import InputError
from ....core.messages import listing, tr
from ....core.text.spreadsheets import spelling
from ...platform.run import Run


def find_field(run: Run, parameter: str, names: Sequence[str], layer: str) -> int:
    wanted = run.text(parameter)
    for same in (str, spelling):
        if same(wanted) in (known := [same(name) for name in names]):
            return known.index(same(wanted))
    raise InputError(
        tr(
            '"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.',
            layer=layer,
            field=wanted,
            parameter=run.label(parameter),
            names=listing(names, 20),
        )
    )


def chosen_columns(run: Run, of: str, names: Sequence[str], *parameters: str) -> dict[str, int]:
    """Return the column of source `of` for each of the field `parameters` that is filled in."""
    return {
        each: find_field(run, each, names, run.label(of)) for each in parameters if run.given(each)
    }


def field_label(run: Run, parameter: str, layer: str) -> str:
    return tr('Field "{field}" of "{layer}"', field=run.text(parameter), layer=layer)


def asked_fields(run: Run, of: str | None = None) -> dict[str, str]:
    """Return the fields that the run asks for, each with its parameter."""
    return {
        run.text(each.name()): each.name()
        for each in run.algorithm.parameterDefinitions()
        if each.type() == "field" and run.given(each.name())
        if of in (None, each.parentLayerParameterName())
    }
