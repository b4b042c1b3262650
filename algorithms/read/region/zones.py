"""The zones that response times are reported by, and their targets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry import MultiPolygon

from ....core import InputError
from ....core.comparison.baseline import USUAL_TARGET
from ....core.estimation.partition import Partition
from ....core.log.zones import Zones
from ....core.messages import tr
from ....core.progress import Progress, part
from ...platform import parameters
from ...platform.parameters import POLYGONS, Parameter
from ...platform.run import Run
from ..geometry.projection import Crs
from ..sources.opening import read_table
from ..sources.table import Table
from .area import Districts, Region, read_polygons

ZONES, TARGET, TARGET_FIELD = "ZONES", "TARGET", "TARGET_FIELD"


def target_parameter() -> Parameter:
    text = tr("A call is on time if the first vehicle arrives within so many minutes of it.")
    return parameters.number(TARGET, tr("Target (minutes)"), text, USUAL_TARGET)


def zone_parameters() -> list[Parameter]:
    text = tr("Wards or districts to report by. Without them, each of today's stations has a zone.")
    return [
        parameters.source(ZONES, tr("Zones"), text, POLYGONS, optional=True),
        *parameters.advanced(
            parameters.field(
                TARGET_FIELD,
                tr("Each zone's target (minutes)"),
                tr("Where it is empty, the general target holds."),
                ZONES,
            )
        ),
    ]


@dataclass(frozen=True)
class ZoneLayer:
    table: Table
    names: list[str]
    polygons: tuple[MultiPolygon, ...]
    """In the plane. `geometries` are as they are written."""
    geometries: list[QgsGeometry]
    crs: Crs
    wkb_type: QgsWkbTypes.Type
    members: Zones

    @classmethod
    def of_catchments(
        cls, stations: Table, names: list[str], districts: Districts, face: np.ndarray
    ) -> ZoneLayer:
        partition, crs = districts.partition, districts.region.plane.home
        kind, members = QgsWkbTypes.Type.MultiPolygon, _members(partition, face)
        return cls(stations, names, partition.catchments, districts.geometries, crs, kind, members)

    def in_prose(self, zone: int | np.intp) -> str:
        """Name a zone in a sentence, where a bare number would read as a figure."""
        name = self.names[zone]
        return tr("zone {number}", number=name) if name[0].isdigit() else name

    def targets(self, calls: int) -> np.ndarray:
        """Return each call's target. Where zones overlap, the strictest holds."""
        run = self.table.run
        usual = run.number(TARGET) if run.given(TARGET) else USUAL_TARGET
        own = self.table.numbers(TARGET_FIELD, blanks=True)
        targets = np.full(calls, np.nan)
        if own is not None:
            np.fmin.at(targets, self.members.call, own[self.members.zone])
        return np.nan_to_num(targets, nan=usual)


def read_zones(run: Run, region: Region, calls: np.ndarray, progress: Progress) -> ZoneLayer:
    table = read_table(run, ZONES, part(progress, 0, 0.1))
    polygons = read_polygons(table, region.plane, part(progress, 0.1, 0.3))[1]
    partition = Partition.of(polygons, None, part(progress, 0.3, 0.7))
    face = partition.face_of(calls, part(progress, 0.7, 1))
    if (face < 0).all():
        raise InputError(
            tr(
                'No call lies in any of the "{layer}". Check that the layers cover the same place, '
                "and that each has the right CRS.",
                layer=table.label,
            )
        )
    if outside := int(np.sum(face < 0)):
        text = tr("{count:,} call(s) lie in no zone, and count only in the totals.", count=outside)
        (run.warn if outside > len(calls) / 50 else run.info)(text)
    shapes = tuple(polygons), table.geometries, table.crs, table.wkb_type
    return ZoneLayer(table, table.unique_names, *shapes, _members(partition, face))


def _members(partition: Partition, face: np.ndarray) -> Zones:
    placed = np.flatnonzero(face >= 0)
    row, zone = partition.shares[face[placed]].nonzero()
    return Zones(len(partition.catchments), placed[row], zone)
