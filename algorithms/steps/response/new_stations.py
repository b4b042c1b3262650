"""The stations' table with a row at the end for each that is yet to be built."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....core.messages import tr
from ...read.sources.table import Table
from ..fleet import CURRENT_FIELD


@dataclass(frozen=True)
class _Extended(Table):
    old_name_column: int | None = None
    old_names: tuple[str, ...] = ()

    @cached_property
    def name_column(self) -> int | None:
        return self.old_name_column

    @cached_property
    def own_names(self) -> list[str]:
        numbers = range(1, len(self.rows) - len(self.old_names) + 1)
        return [*self.old_names, *(tr("New site {number}", number=each) for each in numbers)]


def with_new_stations(stations: Table, xy: np.ndarray) -> Table:
    """Add rows at `xy`, in the stations' CRS, that have no vehicles today, and a name."""
    if not len(xy):
        return stations
    rows: list[list] = [[None] * len(stations.fields) for _ in xy]
    name = stations.name_column
    for number, row in enumerate(rows, 1):
        if stations.run.given(CURRENT_FIELD):
            column = stations.column(CURRENT_FIELD)
            row[column] = 0 if stations.fields[column].isNumeric() else "0"
        if name is not None and any(isinstance(old[name], str) for old in stations.rows):
            room = stations.fields[name].length()
            row[name] = stored_name(number)[-room if room > 0 else None :]
    points = [
        QgsGeometry.fromPointXY(QgsPointXY(*each)).coerceToType(stations.wkb_type)[0]
        for each in xy.tolist()
    ]
    kept = {each.name: getattr(stations, each.name) for each in fields(Table)}
    kept |= {"rows": stations.rows + rows, "geometries": stations.geometries + points}
    return _Extended(**kept, old_name_column=name, old_names=tuple(stations.own_names))


def stored_name(number: int) -> str:
    """Scripts read it, so it is not translated."""
    return f"New site {number}"
