"""The stations, a row each, whether they come as points, districts, buildings or a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.progress import Progress
from ...core.text.spreadsheets import is_text_file
from ..platform.run import Run
from . import shapes
from .coordinates import Locator, is_table
from .projection import Crs
from .region import STATIONS
from .sources import read_table
from .table import Table


def read_stations(run: Run, progress: Progress) -> Table:
    table = read_table(run, STATIONS, progress)
    locator = Locator(table, STATIONS)
    if is_table(table, STATIONS):
        values = [[row[column] for row in table.rows] for column in locator.columns]
        table = _at(table, *locator.points(values))
        table = replace(table, coordinate_columns=locator.columns)
    elif not has_polygons(table) and not table.crs.isValid() and is_text_file(run.file(STATIONS)):
        xy = [(shapes.points_of(each) or [(np.nan, np.nan)])[0] for each in table.geometries]
        table = _at(table, *locator.without_crs(np.array(xy)))
    return table


def has_polygons(table: Table) -> bool:
    return shapes.kind_of(table.wkb_type, table.geometries) == shapes.POLYGON


def _at(table: Table, xy: np.ndarray, crs: Crs) -> Table:
    points = [
        QgsGeometry.fromPointXY(QgsPointXY(*each)) if np.isfinite(each).all() else QgsGeometry()
        for each in xy.tolist()
    ]
    return replace(table, geometries=points, crs=crs, wkb_type=QgsWkbTypes.Type.Point)
