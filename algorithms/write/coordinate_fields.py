"""Points in columns, since a spreadsheet has no other place for them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsGeometry

from ...core.messages import listing, tr
from ...core.text.coordinates import find_coordinates, read_pairs
from ..platform.run import Run
from ..read.geometry.shapes import PointGeometries, points_of
from ..read.geometry.transforms import Transforms, transformed
from ..read.sources.table import Table
from .added_fields import Column


@dataclass(frozen=True)
class Points:
    xy: np.ndarray
    in_degrees: bool

    @property
    def tolerance(self) -> float:
        """About 10 metres."""
        return 1e-4 if self.in_degrees else 10

    @property
    def decimals(self) -> int:
        return 7 if self.in_degrees else 2


def with_coordinates(
    run: Run, geometries: Iterable[QgsGeometry], crs: Crs, table: Table | None
) -> tuple[list[list] | None, list[Column]]:
    """Return the table's rows with its own coordinates up to date, and any columns it lacks."""
    systems = _in_each_system(run, geometries, crs)
    rows, suffice = (None, False) if table is None else _updated(table, systems)
    if suffice:
        return rows, []
    x, y = systems[0].xy.round(systems[0].decimals).T
    if systems[0].in_degrees:
        return rows, [Column("longitude", "", x), Column("latitude", "", y)]
    return rows, [Column("x", "", x), Column("y", "", y)]


def _in_each_system(run: Run, geometries: Iterable[QgsGeometry], crs: Crs) -> list[Points]:
    """Return the points in WGS 84, which needs no word on its CRS, and then as they are."""
    if isinstance(geometries, PointGeometries):
        xy = geometries.xy
    else:
        firsts = ((points_of(each) or [(np.nan, np.nan)])[0] for each in geometries)
        xy = np.fromiter((number for pair in firsts for number in pair), float).reshape(-1, 2)
    own, known = Points(xy, crs.isGeographic()), np.isfinite(xy).all(axis=1)
    if not crs.isValid():
        return [own]
    degrees = xy.copy()
    if known.any():
        transforms = Transforms(run.context.transformContext())
        degrees[known] = transformed(
            xy[known], transforms.between(crs, Crs("EPSG:4326"), xy[known])
        )
    return [Points(degrees, True), own]


def _updated(table: Table, systems: list[Points]) -> tuple[list[list], bool]:
    """Find the columns that hold most of the points, and give them those that are new or moved."""
    rows, suffice = [list(row) for row in table.rows], False
    names = [field.name() for field in table.fields]
    found = {each.columns for each in find_coordinates(names, rows)} | {table.coordinate_columns}
    for columns in filter(None, found):
        written = read_pairs([[row[c] for row in rows] for c in columns], "", lambda _: None)
        filled = np.isfinite(written).all(axis=1)
        for points, xy in ((each, each.xy[:, ::order]) for each in systems for order in (1, -1)):
            agree = (np.abs(written - xy) <= points.tolerance).all(axis=1)
            if agree.sum() > filled.sum() / 2:
                outdated = ~agree & np.isfinite(xy).all(axis=1)
                for row in np.flatnonzero(outdated):
                    pair = xy[row].round(points.decimals).tolist()
                    _put(pair, rows[row], columns, like=table.rows[agree.argmax()])
                _log_moves(table, np.flatnonzero(outdated & filled))
                suffice |= points.in_degrees or columns == table.coordinate_columns
                break
    return rows, suffice


def _put(pair: list[float], row: list, columns: tuple[int, ...], like: list) -> None:
    """Write the numbers as another row has them."""
    if len(columns) == 1:
        is_wkt = "point" in str(like[columns[0]]).lower()
        row[columns[0]] = ("POINT ({} {})" if is_wkt else "({}, {})").format(*pair)
        return
    for column, number in zip(columns, pair):
        if isinstance(like[column], str):
            row[column] = str(number).replace(".", "," if "," in like[column] else ".")
        else:
            row[column] = round(number) if isinstance(like[column], int) else number


def _log_moves(table: Table, rows: np.ndarray) -> None:
    if len(rows):
        text = tr(
            "The coordinates in the table now follow the map for: {rows}.",
            rows=listing([table.row_labels[row] for row in rows]),
        )
        table.run.warn(text, noted=False)
