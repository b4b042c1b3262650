"""Where a spreadsheet's table starts and ends, which QGIS often misses."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsGeometry, QgsWkbTypes

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress
from ....core.text import spreadsheets
from ....core.text.delimited import TextFile, open_text
from ....core.text.spreadsheets import spelling
from ....core.text.values import is_blank
from ...platform.versions import new_field, without_qt
from .field_choice import asked_fields
from .table import Table

FIRST_ROWS = 1000
"""Enough to tell what a table is like."""


def own_reading(
    table: Table, name: str, progress: Progress, *, needs_types: bool
) -> TextFile | None:
    """Return the text file behind source `name`, unless QGIS's reading of it is to be kept."""
    run, path = table.run, table.run.file(name)
    if path is None or not spreadsheets.is_text_file(path) or not run.is_whole_layer(name):
        return None
    if table.wkb_type != QgsWkbTypes.Type.NoGeometry:
        return None
    wanted = list(asked_fields(run, name))
    text = open_text(path, wanted, FIRST_ROWS, progress)
    if (header := spreadsheets.find_header(text.head, wanted)) is None:
        return None
    if _is_misread(table, wanted):
        return text
    layer = run.layer(name)
    if layer is not None and layer.providerType() == "delimitedtext":
        has_more_columns = len(text.head[0]) < len(table.fields)  # as someone set it up
    else:
        has_more_columns = len(text.head[header]) == 1 < len(table.fields)  # split at spaces
    has_types = any(each.isNumeric() or each.isDateOrTime() for each in table.fields)
    if not needs_types and text.head[header] == _as_shown(table)[0]:
        has_types = False  # the same table, and ours is twice as quick
    # If QGIS shows letters that the file does not explain, it has been told the encoding.
    has_encoding = text.warnings and not str(_as_shown(table)).isascii()
    return None if has_encoding or has_more_columns or has_types else text


def with_real_header(table: Table, wanted: list[str]) -> Table:
    """Find the header among the rows that QGIS read."""
    return table if _has_header(table, wanted) else below_header(table, _as_shown(table), wanted)


def _as_shown(table: Table) -> spreadsheets.Cells:
    """Return the cells that QGIS read, with the row that it took for the header."""
    names = [each.name() for each in table.fields]
    return [["" if spreadsheets.is_unnamed(name) else name for name in names], *table.rows]


def _has_header(table: Table, wanted: list[str]) -> bool:
    names = _as_shown(table)[0]
    has_wanted = set(map(spelling, wanted)) <= set(map(spelling, names))
    return has_wanted and sum(map(bool, names)) > len(names) / 2


def _is_misread(table: Table, wanted: list[str]) -> bool:
    garbled = any("\ufffd" in str(cell) for row in _as_shown(table) for cell in row)
    return garbled or not _has_header(table, wanted)


def below_header(table: Table, cells: spreadsheets.Cells, wanted: list[str]) -> Table:
    header = spreadsheets.find_header(cells, wanted)
    if header is None:
        return table
    names = spreadsheets.column_names(cells[header])
    rows = spreadsheets.at_width(cells[header + 1 :], len(names), f'"{table.label}"')
    if above := sum(not all(map(is_blank, row)) for row in cells[:header]):
        table.run.info(tr("Skipped {count} row(s) above the header.", count=above))
    return replace(
        table,
        fields=[new_field(name, "text") for name in names],
        rows=[[None if cell is None else str(without_qt(cell)) for cell in row] for row in rows],
        geometries=[QgsGeometry()] * len(rows),
        shown_as=[each.name() for each in table.fields],
    )


def check_sheet(table: Table, name: str, wanted: list[str]) -> None:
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


def data_rows(table: Table) -> Table:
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
