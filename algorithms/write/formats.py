"""What some formats cannot hold, or would misread."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from zipfile import BadZipFile, ZipFile, is_zipfile

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import tr
from ...core.text.spreadsheets import TEXT_SUFFIXES
from ..read.sources.table import Table

_WORKBOOKS = ".xlsx", ".ods"
_SHAPEFILE_TEXT_BYTES = 254
_NUMBER = r"[+-]?[\d.,]+([eE][+-]?\d+)?"
_AS_TYPED = re.compile(rf"(?!{_NUMBER}(;? {_NUMBER})?$)(\s*[=+\-@]|[\t\r])")
"""A number, or a pair of coordinates, is none."""

_FORMULAS = {**dict.fromkeys(TEXT_SUFFIXES, _AS_TYPED), ".ods": re.compile("of:=")}
"""How text starts that a format would take for a formula."""

_ENDINGS = {
    **dict.fromkeys((".csv", ".asc", ".xyz", ".mif", ".mid", ".geojsonl"), rb"\n"),
    **dict.fromkeys((".gml", ".xsd", ".kml"), rb"</(\w+:)?(FeatureCollection|schema|kml)>\r?\n"),
    ".geojson": rb"\n}\r?\n?",
}
_ENDING_BYTES = 64


def disarmed(cells: list, suffix: str) -> list:
    """Keep a spreadsheet from running text as a formula."""
    if suffix not in _FORMULAS:
        return cells
    is_formula = _FORMULAS[suffix].match
    return [f"'{cell}" if isinstance(cell, str) and is_formula(cell) else cell for cell in cells]


def is_cut_off(file: Path) -> bool:
    """Tell by its last bytes, which GDAL neither checks on writing nor misses on reading."""
    suffix = file.suffix.lower()
    if suffix.endswith("-wal"):  # SQLite found no room to move its log into the file
        return file.stat().st_size > 0
    if suffix in _WORKBOOKS:
        return not is_zipfile(file)
    if suffix not in _ENDINGS or not (size := file.stat().st_size):
        return False
    with file.open("rb") as opened:
        opened.seek(max(size - _ENDING_BYTES, 0))
        return not re.search(_ENDINGS[suffix] + rb"\Z", opened.read())


def check_sheets_survive(path: Path) -> None:
    """GDAL writes all of a workbook anew from what it read, and reads only its own XLSX well."""
    if path.suffix.lower() in _WORKBOOKS and path.is_file() and not _is_by_gdal(path):
        raise OSError(
            tr(
                "its sheets could lose formulas, formats and times of day. QGIS can only add to "
                "an XLSX file that no other program has saved"
            )
        )


def _is_by_gdal(workbook: Path) -> bool:
    with suppress(BadZipFile, KeyError), ZipFile(workbook) as book:
        is_signed = b"Application" in book.read("docProps/app.xml")
        return not (is_signed or any(b"</f>" in book.read(part) for part in book.namelist()))
    return False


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
