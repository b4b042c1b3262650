"""QGIS geometries as plain arrays of x and y, and back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsCurve, QgsGeometry, QgsLineString, QgsWkbTypes
from shapely.geometry.base import BaseGeometry

from ....core import InputError
from ....core.messages import tr

POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry

Rings = list[list[np.ndarray]]
"""A multipolygon: for each part, the outer ring and then the holes."""

_WKB_LINE_HEADER = 9
_WKB_POINT = np.dtype([("is_little_endian", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])


@dataclass(frozen=True)
class PointGeometries:
    """A point for each row of `xy`, made when it is asked for."""

    xy: np.ndarray

    def __iter__(self) -> Iterator[QgsGeometry]:
        records = np.ones(len(self.xy), _WKB_POINT)  # WKB is QGIS's quickest way in
        records["xy"] = self.xy
        wkb, size = records.tobytes(), records.itemsize
        for start in range(0, len(wkb), size):
            geometry = QgsGeometry()
            geometry.fromWkb(wkb[start : start + size])
            yield geometry


def kind_of(wkb_type: QgsWkbTypes.Type, geometries: Sequence[QgsGeometry] = ()) -> int:
    """Return POINT, LINE or POLYGON. A layer of mixed types goes by its first geometry."""
    kind = QgsWkbTypes.geometryType(wkb_type)
    if kind != QgsWkbTypes.GeometryType.UnknownGeometry:
        return kind
    return next((each.type() for each in geometries if each.type() in (POINT, POLYGON)), kind)


def check_kind(wkb_type: QgsWkbTypes.Type, wanted: int, layer: str) -> None:
    kind = kind_of(wkb_type)
    if kind not in (wanted, QgsWkbTypes.GeometryType.UnknownGeometry):
        words = {POINT: tr("points"), LINE: tr("lines"), POLYGON: tr("polygons")}
        raise InputError(
            tr(
                '"{layer}" must hold {wanted}, but holds {found}. Choose another layer.',
                layer=layer,
                wanted=words[wanted],
                found=words.get(kind, tr("no geometry")),
            )
        )


def points_of(geometry: QgsGeometry) -> list[tuple[float, float]]:
    return [(part.x(), part.y()) for part in _parts(geometry.constGet(), POINT)]


def lines_of(geometry: QgsGeometry) -> list[np.ndarray]:
    return [corners_of(part) for part in _parts(geometry.constGet(), LINE)]


def rings_of(geometry: QgsGeometry) -> Rings:
    """Return the rings that can enclose anything, however invalid the polygon is."""
    parts = []
    for part in _parts(geometry.constGet(), POLYGON):
        holes = [corners_of(part.interiorRing(hole)) for hole in range(part.numInteriorRings())]
        if len(shell := corners_of(part.exteriorRing())) > 2:
            parts.append([np.vstack([ring, ring[:1]]) for ring in (shell, *holes) if len(ring) > 2])
    return parts


def box_corners(geometries: Sequence[QgsGeometry]) -> np.ndarray:
    """Return the lower left and then the upper right corner of each geometry that has any."""
    boxes = [each.boundingBox() for each in geometries if not each.isEmpty()]
    return np.reshape(
        [(b.xMinimum(), b.yMinimum(), b.xMaximum(), b.yMaximum()) for b in boxes], (-1, 2)
    )


def corners_of(curve: QgsCurve) -> np.ndarray:
    line = curve if isinstance(curve, QgsLineString) else curve.curveToLine()
    values = np.frombuffer(line.asWkb().data(), offset=_WKB_LINE_HEADER)
    return values.reshape(-1, 2 + line.is3D() + line.isMeasure())[:, :2]


def to_qgis(shape: BaseGeometry) -> QgsGeometry:
    geometry = QgsGeometry()
    if not shape.is_empty:
        geometry.fromWkb(shape.wkb)
    return geometry


def _parts(geometry: QgsAbstractGeometry | None, kind: int) -> Iterator[QgsAbstractGeometry]:
    if geometry is None or geometry.isEmpty():
        return
    if hasattr(geometry, "numGeometries"):
        for member in range(geometry.numGeometries()):
            yield from _parts(geometry.geometryN(member), kind)
    elif QgsWkbTypes.geometryType(geometry.wkbType()) == kind:
        yield geometry
