"""A made-up region, to try every algorithm without data."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsLineString,
    QgsWkbTypes,
)
from shapely.affinity import translate
from shapely.geometry import MultiPolygon

from ...core.messages import tr
from ...core.progress import stages
from ...core.sample import sample_export, sample_region
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import LINES, POINTS, POLYGONS, Parameter
from ..platform.run import Run
from ..read.geometry.shapes import to_qgis
from ..read.geometry.transforms import transformed
from ..read.log.incidents import INCIDENTS
from ..read.region.area import AREA, STATIONS
from ..read.roads.network import ROADS
from ..write.added_fields import Column
from ..write.outputs import Geometries, Outputs
from ..write.styles import Look

COUNT, STATION_COUNT, SEED, EXPORT = "COUNT", "STATION_COUNT", "SEED", "EXPORT"

# The middle of the North Sea, where nobody can take it for a real place.
_CRS, _CENTRE = "EPSG:32631", (500_000, 6_100_000)


class SampleAlgorithm(Algorithm):
    ID = "sample"
    GROUP = "trial"

    def displayName(self) -> str:
        return tr("Make a sample region")

    def shortHelpString(self) -> str:
        return tr(
            "Makes up a region with towns, villages and a lake, to try the plugin without data.\n"
            "It has four years of incidents, stations with vehicles, bays and volunteers, and "
            "roads. None of it is real: it lies in the North Sea. With the defaults, try a plan "
            "for 39 vehicles and 200 staff."
        )

    def parameters(self) -> list[Parameter]:
        return [
            parameters.number(
                COUNT, tr("Incidents"), tr("How many incidents to make up."), 1500, whole=True
            ),
            parameters.number(
                STATION_COUNT,
                tr("Stations"),
                tr("The region grows with its stations."),
                29,
                whole=True,
            ),
            parameters.number(
                SEED, tr("Seed"), tr("The same seed gives the same region."), 0, whole=True
            ),
            parameters.sink(
                AREA, tr("Sample area (made up)"), tr("The service area, with a lake."), POLYGONS
            ),
            parameters.optional_sink(
                ROADS, tr("Sample roads (made up)"), tr("With speed, in km/h."), LINES
            ),
            parameters.sink(
                INCIDENTS,
                tr("Sample incidents (made up)"),
                tr(
                    "With date, type, duration in minutes, and the first vehicle's seconds and "
                    "station."
                ),
                POINTS,
            ),
            parameters.sink(
                STATIONS,
                tr("Sample stations (made up)"),
                tr(
                    "With name, current vehicles, bays, volunteers, turnout in minutes, and a "
                    "proposal to try."
                ),
                POINTS,
            ),
            parameters.optional_sink(
                EXPORT,
                tr("Sample dispatch export (made up)"),
                tr(
                    "The same incidents as a dispatch system gives them: a row for each unit "
                    "sent, with the moment of each stage."
                ),
            ),
        ]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        sizes = run.number(COUNT), run.number(STATION_COUNT), run.number(SEED)
        costs = 1, 4, *((10, 15) if outputs.wanted(EXPORT) else (0, 0))
        making, writing, dispatching, exporting = stages(run.progress, *costs)
        region = sample_region(*sizes, progress=making)
        crs, types = QgsCoordinateReferenceSystem(_CRS), QgsWkbTypes.Type

        def points(xy: np.ndarray) -> Geometries:
            return Geometries.points((xy + _CENTRE).round(1), crs)

        area = to_qgis(translate(MultiPolygon([region.area]), *_CENTRE))
        name = {"name": np.array([tr("Sample region (made up)")])}
        outputs.layer(AREA, _columns(name), None, Geometries([area], crs), Look(colour="#f3efe4"))
        ends = (region.roads + _CENTRE).round(1)
        lines = Geometries(
            (QgsGeometry(QgsLineString(*e.T.tolist())) for e in ends), crs, types.LineString
        )
        outputs.layer(ROADS, _columns(region.road_fields), None, lines, Look(colour="#b0a99a"))
        outputs.layer(
            INCIDENTS,
            _columns(region.incident_fields),
            None,
            points(region.incidents),
            Look(colour="#b84a0c", size=0.9),
            writing,
        )
        look = Look(colour="#16456e", size=2.6)
        outputs.layer(
            STATIONS, _columns(region.station_fields), None, points(region.stations), look
        )
        if outputs.wanted(EXPORT):
            export = sample_export(region, run.number(SEED), dispatching)
            degrees = QgsCoordinateReferenceSystem("EPSG:4326")
            transform = QgsCoordinateTransform(crs, degrees, run.context.transformContext())
            places = transformed(region.incidents + _CENTRE, transform).round(6)[export.incident]
            fields = export.fields | dict(zip(("longitude", "latitude"), places.T))
            outputs.layer(EXPORT, _columns(fields), progress=exporting)
        run.info(tr("This region is made up. Use it to try the plugin, and for nothing else."))
        return {}


def _columns(fields: dict[str, np.ndarray]) -> list[Column]:
    return [Column(name, "", values) for name, values in fields.items()]
