"""What some formats cannot hold, or would misread."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import tr
from ...core.text.spreadsheets import TEXT_SUFFIXES
from ..read.sources.table import Table

_SHAPEFILE_TEXT_BYTES = 254
_NUMBER = r"[+-]?[\d.,]+([eE][+-]?\d+)?"
_AS_TYPED = re.compile(rf"(?!{_NUMBER}(;? {_NUMBER})?$)(\s*[=+\-@]|[\t\r])")
"""A number, or a pair of coordinates, is none."""

FORMULAS = {**dict.fromkeys(TEXT_SUFFIXES, _AS_TYPED), ".ods": re.compile("of:=")}
"""How text starts that a format would take for a formula."""


_WORKBOOK_AUTHORS = {".xlsx": "docProps/app.xml", ".ods": "meta.xml"}
_SIGNED = re.compile(rb"Application|generator")
_FORMULA_CELL = re.compile(rb"<f[ >]|<[^<>]* table:formula=")


def disarmed(cell: object, suffix: str) -> object:
    """Keep a spreadsheet from running text as a formula."""
    return f"'{cell}" if isinstance(cell, str) and FORMULAS[suffix].match(cell) else cell


def check_sheets_survive(path: Path) -> None:
    """GDAL writes all of a workbook anew from what it read. That spares only its own, unsigned."""
    author = _WORKBOOK_AUTHORS.get(path.suffix.lower())
    if author is None or not path.is_file():
        return
    with suppress(BadZipFile, KeyError), ZipFile(path) as book:
        parts = map(book.read, book.namelist())
        if not _SIGNED.search(book.read(author)) and not any(map(_FORMULA_CELL.search, parts)):
            return
    raise OSError(
        tr(
            "QGIS can only add to a workbook of its own. This one was saved by another program, "
            "and would lose its formulas and formats"
        )
    )


def check_crs_fits(driver: str, crs: QgsCoordinateReferenceSystem) -> None:
    if driver == "GeoJSON" and not crs.authid().startswith(("EPSG", "OGC")):
        raise OSError(tr("GeoJSON cannot hold a custom CRS"))


def check_text_fits(driver: str, table: Table) -> None:
    if driver != "ESRI Shapefile":
        return
    for row, label in zip(table.rows, table.row_labels):
        for field, cell in zip(table.fields, row):
            if isinstance(cell, str) and len(cell.encode()) > _SHAPEFILE_TEXT_BYTES:
                raise OSError(
                    tr(
                        'a shapefile would cut off the long text in "{field}" of {row}',
                        field=field.name(),
                        row=label,
                    )
                )
