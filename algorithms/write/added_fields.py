"""The fields that outputs add, and how they join the input's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsField, QgsFieldConstraints
from qgis.PyQt.QtCore import QDateTime

from ...core.allocation.order import Order
from ...core.messages import tr
from ..platform.versions import new_field
from ..read.sources.table import Table
from .destinations import POSTGRES, Destination
from .postgis import geometry_column

_KINDS = {"b": "whole", "i": "whole", "f": "real", "M": "time"}
_SHAPEFILE_NAME_BYTES = 10


@dataclass(frozen=True)
class Column:
    """An added field. Its type follows the array's, and NaN or NaT is NULL."""

    name: str
    alias: str
    values: np.ndarray

    def field(self) -> QgsField:
        field = new_field(self.name, _KINDS.get(self.values.dtype.kind, "text"))
        field.setAlias(self.alias)
        return field

    def cells(self, rows: slice) -> list:
        """Return plain Python values: QGIS silently drops a row that holds a numpy scalar."""
        kind, values = self.values.dtype.kind, self.values[rows]
        if kind == "f":
            return np.where(np.isfinite(values), values, np.array(None)).tolist()
        if kind == "M":
            # Qt looks up the time zone for each one that it makes, which is slow.
            distinct, places = np.unique(values, return_inverse=True)
            moments = [None if each is None else QDateTime(each) for each in distinct.tolist()]
            return [moments[place] for place in places.tolist()]
        return (values.astype(int) if kind == "b" else values).tolist()


def order_columns(order: Order | None, table: Table, unit: str) -> list[Column]:
    order = order or Order(np.empty(0, int), np.empty(0, int), np.empty(0), np.empty(0))
    return [
        Column("step", tr("Step"), np.arange(1, len(order.station) + 1)),
        *station_columns(order.station, table),
        Column("units", unit, order.units),
        Column("load", tr("Its load before"), order.load),
        Column("max_load", tr("Highest load after"), order.max_load),
    ]


def station_columns(rows: np.ndarray, table: Table) -> list[Column]:
    return [
        Column("row", tr("Station's row"), rows + 1),
        Column("name", tr("Station"), np.array(table.names, dtype=object)[rows]),
    ]


def kept_fields(table: Table, added: Sequence[Column], destination: Destination) -> list[QgsField]:
    """Return the input's fields, renamed where the added ones or the format would clash."""

    def key(name: str) -> bytes:
        is_short = destination.suffix == ".shp"
        return name.lower().encode()[: _SHAPEFILE_NAME_BYTES if is_short else None]

    taken = {key(column.name) for column in added} | _reserved(table, destination)
    originals = {key(field.name()) for field in table.fields}
    fields = []
    for original in table.fields:
        field, name, attempt = QgsField(original), original.name(), 0
        field.setConstraints(QgsFieldConstraints())
        while key(name) in taken or (attempt and key(name) in originals):
            attempt += 1
            room = _SHAPEFILE_NAME_BYTES - len(f"_{attempt}")
            name = f"{original.name().encode()[:room].decode(errors='ignore')}_{attempt}"
        if attempt:
            field.setName(name)
            field.setAlias("")
            table.run.warn(
                tr('The input\'s field "{old}" is kept as "{new}".', old=original.name(), new=name),
                noted=False,
            )
        taken.add(key(name))
        fields.append(field)
    return fields


def _reserved(table: Table, destination: Destination) -> set[bytes]:
    """Return the names that a database keeps for itself. It sorts by `fid`, which cannot repeat."""
    if destination.provider == POSTGRES:
        return {geometry_column(destination).lower().encode()}
    if not destination.in_database_file:
        return set()
    key, geometry = ("fid", "geom") if destination.driver == "GPKG" else ("ogc_fid", "geometry")
    names = [field.name().lower() for field in table.fields]
    if key in names:
        ids = [row[names.index(key)] for row in table.rows]
        while len(ids) > 1 and ids[-1] is None:  # new rows at the end get the next numbers
            ids.pop()
        if all(type(each) is int and each > 0 for each in ids) and ids == sorted(set(ids)):
            return {geometry.encode()}
    return {key.encode(), geometry.encode()}
