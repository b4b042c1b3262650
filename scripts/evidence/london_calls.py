"""London's call log as arrays, for the studies that call `core` directly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsVectorLayer
from scipy.spatial import cKDTree

from ...core import Calls
from ..bench.cities import layer


@dataclass(frozen=True)
class London:
    calls: Calls
    names: list[str]
    stations: np.ndarray
    pumps_2012: np.ndarray
    pumps_2017: np.ndarray

    @classmethod
    def read(cls) -> London:
        xy, (names, before, after) = _read("stations", "name", "pumps_2012", "pumps_2017")
        places, (called, seconds, origins) = _read("calls", "called", "first_s", "first_from")
        row_of = {name: row for row, name in enumerate(names)}
        calls = Calls.of(
            places,
            [each.toString("yyyy-MM-ddTHH:mm:ss") for each in called],
            recorded=np.array(seconds) / 60,
            answered_by=[row_of[name] for name in origins],
        )
        return cls(calls, list(names), xy, np.array(before), np.array(after))

    def nearest(self, calls: Calls) -> np.ndarray:
        return cKDTree(self.stations).query(calls.xy)[1]

    def years(self, *years: int) -> Calls:
        return self.calls[np.isin(self.calls.moments.astype("M8[Y]").astype(int) + 1970, years)]


def _read(name: str, *fields: str) -> tuple[np.ndarray, list[tuple]]:
    source = QgsVectorLayer(layer("london_calls", name))
    rows = [
        (*row.geometry().asPoint(), *(row[field] for field in fields))
        for row in source.getFeatures()
    ]
    x, y, *columns = zip(*rows)
    return np.column_stack([x, y]), columns
