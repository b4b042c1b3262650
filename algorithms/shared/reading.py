"""Reading a source: feature by feature, or whole as a table."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import InputError
from ...core.messages import tr
from ...core.progress import Progress
from ...core.text import spreadsheets
from ...core.text.spreadsheets import spelling
from ...core.text.values import as_text, is_blank
from ..platform.run import Run
from ..platform.versions import new_field, null_as_none
from .fields import asked_fields
from .tables import NAME_FIELD, Table

_FEATURES_AT_ONCE = 250
"""Larger batches live long enough to set off Python's garbage collector."""


def feature_batches(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Yield all features, invalid ones too: QGIS's own check would drop them or abort."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(request, unchecked)
    done, expected = 0, max(source.featureCount(), 1)
    while batch := list(islice(features, _FEATURES_AT_ONCE)):
        progress(min(done / expected, 1))
        done += len(batch)
        yield batch


def no_rows(label: str) -> InputError:
    return InputError(
        tr(
            '"{layer}" has 0 rows. Choose another layer, or check its filter and "Selected '
            'features only".',
            layer=label,
        )
    )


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
            table = _reread(table, path if run.is_whole_layer(name) else None, list(wanted))
            _check_sheet(table, name, list(wanted))
        table = _data_rows(table)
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


def discarded_rows(run: Run, name: str) -> int:
    """Count the rows that QGIS's delimited text reader hides for unreadable coordinates."""
    layer = run.layer(name)
    if layer is None or layer.providerType() != "delimitedtext" or not layer.isSpatial():
        return 0
    if not run.is_whole_layer(name):
        return 0
    plain = re.sub(r"(?<=[?&])([xyzm]Field|wktField|geomType)=[^&]*&?", "", layer.source())
    every_row = QgsVectorLayer(f"{plain.rstrip('&')}&geomType=none", "", "delimitedtext")
    return max(every_row.featureCount() - layer.featureCount(), 0)


def _nested_values_as_text(table: Table) -> Table:
    """Turn lists and JSON objects, which most formats refuse, into their JSON text."""
    for column, field in enumerate(table.fields):
        nested = [row for row in table.rows if isinstance(row[column], (dict, list))]
        if nested or field.typeName().upper() == "JSON":
            table.fields[column] = new_field(field.name(), "text")
        for row in nested:
            row[column] = json.dumps(row[column], ensure_ascii=False, default=as_text)
    return table


def _reread(table: Table, path: Path | None, wanted: list[str]) -> Table:
    """Find the real header of a spreadsheet, and a text file's encoding and separator."""
    shown = [each.name() for each in table.fields]
    cells = [["" if spreadsheets.is_unnamed(name) else name for name in shown], *table.rows]
    named = set(map(spelling, wanted)) <= set(map(spelling, cells[0]))
    has_header = named and sum(map(bool, cells[0])) > len(shown) / 2
    if path is not None and spreadsheets.is_text_file(path):
        garbled = not shown or any("\ufffd" in str(cell) for row in cells for cell in row)
        own, doubt = spreadsheets.read_cells(path, wanted)
        # A layer with types, an encoding, or columns that the file lacks was set up on purpose.
        untouched = _is_plain(table) and not doubt and len(own and own[0]) >= len(shown)
        if not has_header or garbled or untouched:
            cells, has_header = own, False
            table.run.warn(*doubt)
    header = spreadsheets.find_header(cells, wanted)
    if has_header or header is None:
        return table
    names, rows = spreadsheets.split_table(cells, header, f'"{table.label}"')
    if above := sum(not all(map(is_blank, row)) for row in cells[:header]):
        table.run.info(tr("Skipped {count} row(s) above the header.", count=above))
    return replace(
        table,
        fields=[new_field(name, "text") for name in names],
        rows=[[None if cell is None else str(cell) for cell in row] for row in rows],
        geometries=[QgsGeometry()] * len(rows),
        shown_as=shown,
    )


def _check_sheet(table: Table, name: str, wanted: list[str]) -> None:
    """Point to a workbook's other sheets, if the one that QGIS opened lacks a field."""
    known = {spelling(each) for each in (*table.shown_as, *(f.name() for f in table.fields))}
    missing = [each for each in wanted if spelling(each) not in known]
    layer = table.run.layer(name)
    if missing and layer is not None and layer.dataProvider().subLayerCount() > 1:
        raise InputError(
            tr(
                'This sheet of "{layer}" has no field "{field}". If the table is on another '
                "sheet, add that one to the project, or write |layername=SHEET after the file.",
                layer=table.label,
                field=missing[0],
            )
        )


def _is_plain(table: Table) -> bool:
    return not any(each.isNumeric() or each.isDateOrTime() for each in table.fields)


def _data_rows(table: Table) -> Table:
    """Leave out a spreadsheet's empty rows, and a total at its foot."""
    kept = [
        (row, geometry)
        for row, geometry in zip(table.rows, table.geometries)
        if not (geometry.isNull() and all(map(is_blank, row)))
    ]
    if empty := len(table.rows) - len(kept):
        table.run.info(
            tr('Skipped {count} empty row(s) of "{layer}".', count=empty, layer=table.label)
        )
    if len(kept) > 1 and kept[-1][1].isNull() and spreadsheets.is_total(kept[-1][0]):
        table.run.warn(tr('Skipped the last row of "{layer}": it is a total.', layer=table.label))
        kept.pop()
    return replace(table, rows=[row for row, _ in kept], geometries=[each for _, each in kept])
