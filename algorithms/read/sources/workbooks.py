"""Puts back the times of a workbook. GDAL goes by how a cell is shown, and loses the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ....core.progress import Progress
from ....core.text import workbooks
from ....core.text.values import as_text
from ...platform.versions import new_field, without_qt
from .table import Table


def with_times_as_held(table: Table, name: str, ids: Sequence[int], progress: Progress) -> Table:
    """Make text of each column in which QGIS has a time wrong. `ids` are the rows' in the sheet."""
    layer, path = table.run.layer(name), table.run.file(name)
    if not ids or layer is None or path is None or path.suffix.lower() not in workbooks.SUFFIXES:
        return table
    place_of, width = {row: at for at, row in enumerate(ids)}, len(layer.dataProvider().fields())
    edits = layer.editBuffer().changedAttributeValues() if layer.editBuffer() else {}
    held: dict[int, dict[int, workbooks.Time]] = {}
    for row, column, value in workbooks.time_cells(path, _sheet(layer), max(ids), progress):
        if row in place_of and column < width and column not in edits.get(row, ()):
            held.setdefault(column, {})[place_of[row]] = value
    fields, rows = list(table.fields), [list(row) for row in table.rows]
    for column, times in held.items():
        if all(_as_time(rows[at][column]) == value for at, value in times.items()):
            continue
        fields[column] = new_field(fields[column].name(), "text")
        for at, cells in enumerate(rows):
            shown = as_text(without_qt(cells[column])) or None
            cells[column] = workbooks.as_written(times[at]) if at in times else shown
    return replace(table, fields=fields, rows=rows)


def _sheet(layer: QgsVectorLayer) -> str:
    address = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if address.get("layerName"):
        return address["layerName"]
    book = gdal.OpenEx(address["path"], gdal.OF_VECTOR | gdal.OF_READONLY)
    sheet = book and book.GetLayer(address.get("layerId") or 0)
    return sheet.GetName() if sheet else ""


def _as_time(value: object) -> object:
    value = without_qt(value)
    if isinstance(value, time):
        return timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    return datetime.combine(value, time()) if type(value) is date else value
