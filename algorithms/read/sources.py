"""Reading a small source whole, as a table."""

from __future__ import annotations

import json
from dataclasses import replace

from qgis.core import (
    QgsFeatureRequest,
    QgsWkbTypes,
)

from ...core import InputError
from ...core.messages import tr
from ...core.progress import Progress
from ...core.text import spreadsheets
from ...core.text.values import as_text
from ..platform.run import Run
from ..platform.versions import new_field, null_as_none
from .features import discarded_rows, feature_batches, no_rows
from .field_choice import asked_fields
from .headers import check_sheet, data_rows, with_real_header
from .table import NAME_FIELD, Table


def read_table(run: Run, name: str, progress: Progress) -> Table:
    path, wanted = run.file(name), asked_fields(run, name)
    table = Table(run, run.label(name), has_name_field=NAME_FIELD in wanted.values())
    if path is None or run.layer(name) is not None:
        source = run.source(name)
        batches = feature_batches(source, QgsFeatureRequest(), progress)
        features = [feature for batch in batches for feature in batch]
        if getattr(run.value(name), "selectedFeaturesOnly", False):
            features.sort(key=lambda feature: feature.id())  # a selection comes in any order
        table = replace(
            table,
            fields=source.fields().toList(),
            rows=[[*map(null_as_none, feature.attributes())] for feature in features],
            geometries=[feature.geometry() for feature in features],
            crs=source.sourceCrs(),
            wkb_type=source.wkbType(),
        )
    if path is not None and path.suffix.lower() in spreadsheets.SUFFIXES:
        if table.wkb_type == QgsWkbTypes.Type.NoGeometry:
            table = with_real_header(
                table, path if run.is_whole_layer(name) else None, list(wanted)
            )
            check_sheet(table, name, list(wanted))
        table = data_rows(table)
    if discarded := discarded_rows(run, name):
        raise InputError(
            tr(
                'QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and '
                "that would change the plan. Correct them in the file, or remove them.",
                count=discarded,
                layer=table.label,
            )
        )
    if any(isinstance(cell, str) and "\ufffd" in cell for row in table.rows for cell in row):
        run.warn(
            tr('"{layer}" has letters that cannot be read. Set its encoding.', layer=table.label)
        )
    if not table.rows:
        raise no_rows(table.label)
    return _nested_values_as_text(table)


def _nested_values_as_text(table: Table) -> Table:
    """Turn lists and JSON objects, which most formats refuse, into their JSON text."""
    for column, field in enumerate(table.fields):
        nested = [row for row in table.rows if isinstance(row[column], (dict, list))]
        if nested or field.typeName().upper() == "JSON":
            table.fields[column] = new_field(field.name(), "text")
        for row in nested:
            row[column] = json.dumps(row[column], ensure_ascii=False, default=as_text)
    return table
