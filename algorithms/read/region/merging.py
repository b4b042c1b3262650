"""One row per station, where a station has several districts."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry import MultiPolygon, Polygon

from ....core import InputError
from ....core.messages import listing, tr
from ....core.progress import Progress, steps
from ....core.space.geometry import repair, union
from ....core.text.spreadsheets import spelling
from ....core.text.values import as_text, is_blank
from ..geometry import shapes
from ..sources.field_choice import asked_fields
from ..sources.table import Table
from .area import STATIONS


def one_row_per_station(table: Table, progress: Progress) -> Table:
    """Join the polygons that share a name, in the place of the first. Unnamed ones stay apart.

    A name field that the user did not choose is only pointed out.
    """
    groups: dict[object, list[int]] = {}
    for row, name in enumerate(table.own_names):
        groups.setdefault(spelling(name) or row, []).append(row)
    if table.name_column is None or len(groups) == len(table.rows):
        return table
    if not table.has_name_field:
        table.run.warn(
            tr(
                'Some districts have the same "{field}", yet each counts as a station of its own. '
                'To join them, choose that field as "Station name" (NAME_FIELD).',
                field=table.fields[table.name_column].name(),
            )
        )
        return table
    emptied: set[int] = set()
    rows = [_shared_values(table, group, emptied) for group in groups.values()]
    geometries = [
        _joined([table.geometries[row] for row in group], step)
        for group, step in steps(list(groups.values()), progress)
    ]
    table.run.info(
        tr(
            "Merged {districts:,} districts into {count:,} stations, by name.",
            districts=len(table.rows),
            count=len(rows),
        )
    )
    if emptied:
        table.run.warn(
            tr(
                "These fields are left empty where a station's districts differ: {fields}.",
                fields=listing([table.fields[column].name() for column in sorted(emptied)]),
            ),
            noted=False,
        )
    return replace(table, rows=rows, geometries=geometries, wkb_type=QgsWkbTypes.Type.MultiPolygon)


def _shared_values(table: Table, group: list[int], emptied: set[int]) -> list:
    """Return what a station's rows agree on, and add the other columns to `emptied`."""
    used = {table.column(each) for each in asked_fields(table.run, STATIONS).values()}
    merged = list(table.rows[group[0]])
    for column, field in enumerate(table.fields):
        values = [table.rows[row][column] for row in group]
        values = [each for each in values if not is_blank(each)]
        if column == table.name_column or field.name().lower() == "fid" or not values:
            continue
        differ = list(dict.fromkeys(map(as_text, values)))
        merged[column] = values[0] if len(differ) == 1 else None
        if len(differ) > 1 and column in used:
            raise InputError(
                tr(
                    'The districts of {station} differ in "{field}": {values}. Give each of them '
                    "the figure for the whole station, or fill in just one.",
                    station=table.names[group[0]],
                    field=field.name(),
                    values=listing(differ),
                )
            )
        if len(differ) > 1:
            emptied.add(column)
    return merged


def _joined(geometries: list[QgsGeometry], progress: Progress) -> QgsGeometry:
    if len(geometries) == 1:
        return geometries[0]
    parts = [[Polygon(shell, holes) for shell, *holes in shapes.rings_of(g)] for g in geometries]
    return shapes.to_qgis(union([repair(MultiPolygon(each)) for each in parts], progress))
