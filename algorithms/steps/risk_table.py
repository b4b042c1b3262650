"""What `vehicles` and `crews` share: a table of stations with risks, in and out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsProcessing, QgsWkbTypes

from ...core.messages import tr
from ..platform import parameters
from ..platform.parameters import INPUT, OUTPUT, Parameter
from ..read.sources.table import Table
from ..write.added_fields import Column
from ..write.outputs import Geometries, Outputs
from ..write.styles import Look

RISK_FIELD, ORDER = "RISK_FIELD", "ORDER"


def station_table_parameters() -> list[Parameter]:
    return [
        parameters.source(
            INPUT,
            tr("Stations with their risk"),
            tr("A layer or table with a row per station. CSV and XLSX files work as they are."),
            parameters.TABLE,
        ),
        parameters.field(
            RISK_FIELD, tr("Risk"), tr("Each station's expected incidents."), INPUT, "risk"
        ),
    ]


def read_risk(stations: Table) -> np.ndarray:
    risk = np.asarray(stations.numbers(RISK_FIELD))
    if len(risk) > 2 and risk[-1] > risk[:-1].max() and np.isclose(risk[-1], risk[:-1].sum()):
        stations.run.warn(
            tr("The last row's risk is the sum of the others. If it is a total, remove it.")
        )
    return risk


def stations_output(label: str) -> Parameter:
    text = tr("The input's rows, with the allocation added.")
    return parameters.sink(OUTPUT, label, text, QgsProcessing.SourceType.TypeVectorAnyGeometry)


def write_stations(outputs: Outputs, stations: Table, columns: Sequence[Column], load: str) -> None:
    """Write the allocation, graded by risk where that is a number, and else by the field `load`."""
    risk = stations.fields[stations.column(RISK_FIELD)]
    graded_by = "risk" if risk.isNumeric() and risk.name() == "risk" else load
    shapes = Geometries(map(QgsGeometry, stations.geometries), stations.crs, stations.wkb_type)
    spatial = stations.wkb_type != QgsWkbTypes.Type.NoGeometry
    outputs.layer(
        OUTPUT, columns, stations, shapes if spatial else None, Look(graded_by, labelled=True)
    )
