"""Reading a small source whole, or the top of a large one, as a table."""

from __future__ import annotations

import json
from dataclasses import replace
from itertools import chain

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsWkbTypes,
)

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress, part, stages
from ....core.text import spreadsheets
from ....core.text.delimited import TextFile
from ....core.text.values import as_text
from ...platform.run import Run
from ...platform.versions import new_field, null_as_none
from .features import discarded_rows, feature_batches, no_rows
from .field_choice import asked_fields, hidden_field_hints
from .filters import is_filtered
from .headers import FIRST_ROWS, below_header, check_sheet, data_rows, own_reading, with_real_header
from .table import NAME_FIELD, Table
from .workbooks import with_times_as_held

_LOST = "\ufffd"
"""Stands for a letter that could not be read: by us, or already when the file was made."""


def read_table(run: Run, name: str, progress: Progress) -> Table:
    table = _as_qgis_reads(run, name, None, part(progress, 0, 0.6))
    if text := own_reading(table, name, part(progress, 0.6, 0.6), needs_types=True):
        run.warn(*text.warnings)
        cells = [row for batch in text.batches(part(progress, 0.6, 1)) for row in batch]
        table = below_header(table, cells, list(asked_fields(run, name)))
    if is_spreadsheet(run, name):
        table = data_rows(table if text else _with_header(table, name))
    if discarded := discarded_rows(run, name):
        raise InputError(
            tr(
                'QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and '
                "that would change the plan. Correct them in the file, or remove them.",
                count=discarded,
                layer=table.label,
            )
        )
    is_garbled = any(isinstance(cell, str) and _LOST in cell for row in table.rows for cell in row)
    if is_garbled and not (text and _LOST.encode() in text.path.read_bytes()):
        run.warn(
            tr('"{layer}" has letters that cannot be read. Set its encoding.', layer=table.label)
        )
    if not table.rows:
        raise no_rows(table.label)
    return _nested_values_as_text(table)


def first_rows(run: Run, name: str) -> tuple[Table, TextFile | None]:
    """Return the top of a source, and its text file if we read that. Nothing is counted yet."""
    run.warn(*hidden_field_hints(run, name), noted=False)
    quiet = Run(run.algorithm, run.parameters, run.context, QgsProcessingFeedback())
    table = _as_qgis_reads(quiet, name, FIRST_ROWS, run.stage(0, 0))
    if text := own_reading(table, name, run.stage(0, 0), needs_types=is_filtered(run, name)):
        wanted = list(asked_fields(run, name))
        width = len(text.head[spreadsheets.find_header(text.head, wanted) or 0])
        table = below_header(table, [row[:width] for row in text.head], wanted)
    elif is_spreadsheet(run, name):
        table = _with_header(table, name)
        if table.shown_as or not spreadsheets.is_text_file(run.file(name)):
            table = data_rows(table)
    return replace(table, run=run), text


def first_features(source: QgsProcessingFeatureSource, limit: int) -> list[QgsFeature]:
    """Return a few features without counting all, which takes long in a large text file."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return list(source.getFeatures(QgsFeatureRequest().setLimit(limit), unchecked))


def is_spreadsheet(run: Run, name: str) -> bool:
    path = run.file(name)
    return path is not None and path.suffix.lower() in spreadsheets.SUFFIXES


def _as_qgis_reads(run: Run, name: str, limit: int | None, progress: Progress) -> Table:
    table = Table(run, run.label(name), NAME_FIELD in asked_fields(run, name).values())
    if run.file(name) is not None and run.layer(name) is None:
        return table
    source, (reading, mending) = run.source(name), stages(progress, 1, 1)
    if limit is None:
        features = [*chain.from_iterable(feature_batches(source, QgsFeatureRequest(), reading))]
    else:
        features = first_features(source, limit)
    if limit is None and getattr(run.value(name), "selectedFeaturesOnly", False):
        features.sort(key=lambda feature: feature.id())  # a selection comes in any order
    table = replace(
        table,
        fields=source.fields().toList(),
        rows=[[*map(null_as_none, feature.attributes())] for feature in features],
        geometries=[feature.geometry() for feature in features],
        crs=source.sourceCrs(),
        wkb_type=source.wkbType(),
    )
    return with_times_as_held(table, name, [feature.id() for feature in features], mending)


def _with_header(table: Table, name: str) -> Table:
    if table.wkb_type != QgsWkbTypes.Type.NoGeometry:
        return table
    wanted = list(asked_fields(table.run, name))
    table = with_real_header(table, wanted)
    check_sheet(table, name, wanted)
    return table


def _nested_values_as_text(table: Table) -> Table:
    """Turn lists and JSON objects, which most formats refuse, into their JSON text."""
    for column, field in enumerate(table.fields):
        nested = [row for row in table.rows if isinstance(row[column], (dict, list))]
        if nested or field.typeName().upper() == "JSON":
            table.fields[column] = new_field(field.name(), "text")
        for row in nested:
            row[column] = json.dumps(row[column], ensure_ascii=False, default=as_text)
    return table
