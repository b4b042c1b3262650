"""The fields that parameters name."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from ....core import InputError
from ....core.messages import listing, tr
from ....core.text.spreadsheets import spelling
from ...platform.run import Run

_INTERVALS = """
    SELECT attname::text FROM pg_attribute WHERE atttypid = 'interval'::regtype
    AND attrelid = convert_from(decode('{table}', 'hex'), 'UTF8')::regclass
"""
"""The table's name goes in as hexadecimal, which needs no quoting."""


def find_field(run: Run, parameter: str, names: Sequence[str], layer: str) -> int:
    wanted = run.text(parameter)
    for same in (str, spelling):
        if same(wanted) in (known := [same(name) for name in names]):
            return known.index(same(wanted))
    problem = tr(
        '"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.',
        layer=layer,
        field=wanted,
        parameter=run.label(parameter),
        names=listing(names, 20),
    )
    source = run.algorithm.parameterDefinition(parameter).parentLayerParameterName()
    raise InputError(" ".join([problem, *hidden_field_hints(run, source)]))


def hidden_field_hints(run: Run, name: str) -> list[str]:
    """Say how to get at a PostgreSQL table's durations, which QGIS leaves out of its fields."""
    layer = run.layer(name)
    if layer is None or layer.providerType() != "postgres":
        return []
    table = QgsDataSourceUri(layer.source())
    if table.table().startswith("("):  # a query, whose author chose its columns
        return []
    try:
        provider = QgsProviderRegistry.instance().providerMetadata("postgres")
        fields = provider.createConnection(layer.source(), {}).executeSql(
            _INTERVALS.format(table=table.quotedTablename().encode().hex())
        )
    except QgsProviderConnectionException:
        return []
    return [
        tr(
            'QGIS does not show "{field}" of "{layer}", as it is an interval. To use it, make a '
            'view with extract(epoch from "{field}"), which gives its seconds.',
            field=field,
            layer=run.label(name),
        )
        for [field] in fields
        if layer.fields().lookupField(field) < 0
    ]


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
