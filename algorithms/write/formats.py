"""What some formats cannot hold, or would misread."""

from __future__ import annotations

import re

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


def disarmed(cell: object, suffix: str) -> object:
    """Keep a spreadsheet from running text as a formula."""
    return f"'{cell}" if isinstance(cell, str) and FORMULAS[suffix].match(cell) else cell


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
