"""What some formats cannot hold, or would misread."""

from __future__ import annotations

import re

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import tr
from ..read.sources.table import Table

_SHAPEFILE_TEXT_BYTES = 254
_FORMULA = re.compile(r"(?![+-]?[\d.,]+(e[+-]?\d+)?$)(\s*[=+\-@]|[\t\r])", re.IGNORECASE)


def disarmed(cell: object) -> object:
    """Keep a spreadsheet from running text as a formula."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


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
