"""The plane in which a run computes: metres, true to scale over the service area."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from itertools import islice
from uuid import uuid4

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsUnitTypes,
)
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Polygon, box

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress, chunks, in_threads, part, silent, steps
from ....core.space.geometry import polygons_in, repair
from ....core.space.segments import counting
from .shapes import Rings, to_qgis
from .transforms import Transforms, transformed

FOOT = 0.3048

_FAR_OUTSIDE_KM = 1000
_TRUE_TO_SCALE = 1e-3
_STRAIGHT_METRES = 500
"""An edge this long bends by millimetres at most between two projections."""

_POINTS_AT_ONCE = 50_000
_WIDEST_KM = 6000
_WGS84_AXES = (6378137.0, 6356752.314245)
_MERCATORS = ("EPSG:3857", "EPSG:3395", "EPSG:900913")


class Plane:
    """The area's own CRS where it is true to scale, else a projection centred on the area."""

    def __init__(
        self, corners: np.ndarray, home: Crs, context: QgsCoordinateTransformContext, layer: str
    ) -> None:
        self.home, self._transforms = home, Transforms(context)
        self._home_x = corners[0, 0]
        self._wraps = np.abs(corners[:, 0]).max() <= _round_the_world(home) / 2 * (1 + 1e-9)
        self.metres_per_unit = QgsUnitTypes.fromUnitToUnitFactor(
            home.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        extremes = corners[[*corners.argmin(axis=0), *corners.argmax(axis=0)]]
        sample = np.vstack([extremes, corners[:: len(corners) // 50 + 1]])
        self.crs = home
        if not home.isGeographic():
            self._check_area_of_use(np.median(sample, axis=0), layer)
        if home.isGeographic() or not self._is_true_to_scale(sample):
            self.crs = _centred_on(self._degrees(sample), home, layer)
            self.metres_per_unit = 1.0

    def points(self, xy: np.ndarray, crs: Crs, progress: Progress = silent) -> np.ndarray:
        """Bring points into the plane. Those that have no place in it become NaN."""
        return self._transform(xy, crs, self.crs, progress) * self.metres_per_unit

    def points_back(self, xy: np.ndarray, crs: Crs) -> np.ndarray:
        """Return points of the plane in `crs`."""
        return self._transform(xy / self.metres_per_unit, self.crs, crs, silent)

    def polygons(self, shapes: Sequence[Rings], crs: Crs, progress: Progress) -> list[MultiPolygon]:
        """Bring polygons into the plane, as valid or invalid as they were."""
        rings = [ring for shape in shapes for polygon in shape for ring in polygon]
        if not rings:
            return [MultiPolygon()] * len(shapes)
        corners = _unwrapped(np.vstack(rings), crs, rings[0][0, 0])
        placed = self.points(corners, crs, part(progress, 0, 0.3))
        if not np.isfinite(placed).all():
            raise misfit(crs, tr("A polygon layer"))
        sizes = np.array([len(ring) for ring in rings])
        if crs != self.crs:
            corners, sizes = _densified(corners, sizes, placed)
            placed = self.points(corners, crs, part(progress, 0.3, 0.6))
        return _assembled(shapes, placed, sizes, part(progress, 0.6, 1))

    def back(self, polygons: Sequence[MultiPolygon], progress: Progress) -> list[QgsGeometry]:
        """Return polygons of the plane as valid geometries in the area's CRS."""
        if self.crs == self.home and self.metres_per_unit == 1:
            return [to_qgis(polygon) for polygon, _ in steps(polygons, progress)]
        shapes = [
            [[np.asarray(r.coords) for r in (p.exterior, *p.interiors)] for p in polygons_in(each)]
            for each, _ in steps(polygons, part(progress, 0, 0.2))
        ]
        rings = [ring for shape in shapes for polygon in shape for ring in polygon]
        if not rings:
            return [QgsGeometry()] * len(polygons)
        corners, sizes = np.vstack(rings), np.array([len(ring) for ring in rings])
        if self.crs != self.home:
            corners, sizes = _densified(corners, sizes, corners)
        step = part(progress, 0.2, 0.5)
        corners = self._transform(corners / self.metres_per_unit, self.crs, self.home, step)
        corners = _unwrapped(corners, self.home, self._home_x)
        moved = _assembled(shapes, corners, sizes, part(progress, 0.5, 0.7))
        valid = in_threads(repair, moved, part(progress, 0.7, 1))
        return [to_qgis(self._cut_at_antimeridian(polygon)) for polygon in valid]

    def _cut_at_antimeridian(self, polygon: MultiPolygon) -> MultiPolygon:
        turn = _round_the_world(self.home)
        if not self._wraps or polygon.is_empty or max(map(abs, polygon.bounds[::2])) <= turn / 2:
            return polygon
        world = box(-turn / 2, -turn, turn / 2, turn)
        sides = [translate(polygon, shift).intersection(world) for shift in (-turn, 0, turn)]
        pieces = [piece for side in sides for piece in polygons_in(side)]
        return MultiPolygon([piece for piece in pieces if piece.area > 1e-9 * polygon.area])

    def _check_area_of_use(self, middle: np.ndarray, layer: str) -> None:
        """Refuse a place that the CRS is not meant for. Services do stretch a zone, but not far."""
        bounds = self.home.bounds()
        west, south, north = bounds.xMinimum(), bounds.yMinimum(), bounds.yMaximum()
        width = (bounds.xMaximum() - west) % 360
        if not (north > south and width):  # unknown, or all around the world
            return
        longitude, latitude = self._degrees(np.outer([1, FOOT, 1 / FOOT], middle)).T
        east_of_middle = (longitude - west - width / 2 + 180) % 360 - 180
        across = np.maximum(np.abs(east_of_middle) - width / 2, 0) * np.cos(np.radians(latitude))
        km, *rescaled = 111 * np.hypot(across, latitude - np.clip(latitude, south, north))
        radius = 111 * np.hypot(width * np.cos(np.radians(south + north) / 2), north - south) / 2
        if km > _FAR_OUTSIDE_KM or (km > radius and 0 in rescaled):
            raise InputError(
                tr(
                    '"{layer}" lies {km:,.0f} km outside the area that its CRS, {crs}, is meant '
                    "for. Feet and metres may be mixed up, or X and Y swapped. Choose the right "
                    'CRS with "Assign projection", or for a table as "CRS of tables" (TABLE_CRS).',
                    layer=layer,
                    km=km,
                    crs=crs_name(self.home),
                )
            )

    def _is_true_to_scale(self, sample: np.ndarray) -> bool:
        if not self._transforms.between(self.home, Crs("EPSG:4326"), sample).isValid():
            return True  # a local survey grid, tied to no place on earth
        ground = QgsDistanceArea()
        ground.setEllipsoid(*_WGS84_AXES)  # by name, it would load every ellipsoid
        starts = self._degrees(sample)
        for step in ((100, 0), (0, 100), (60, 80)):
            ends = self._degrees(sample + np.divide(step, self.metres_per_unit))
            if not np.isfinite([starts, ends]).all():
                return False
            metres = [
                ground.measureLine(QgsPointXY(*a), QgsPointXY(*b)) for a, b in zip(starts, ends)
            ]
            if np.abs(np.divide(metres, 100) - 1).max() > _TRUE_TO_SCALE:
                return False
        return True

    def _degrees(self, xy: np.ndarray) -> np.ndarray:
        return self._transform(xy, self.home, Crs("EPSG:4326"), silent)

    def _transform(
        self, xy: np.ndarray, source: Crs, target: Crs, progress: Progress
    ) -> np.ndarray:
        limits = (360, 90) if source.isGeographic() else 1e9
        moved = np.empty(xy.shape)
        for batch, _ in steps(chunks(len(xy), _POINTS_AT_ONCE), part(progress, 0, 0.1)):
            possible = (np.abs(xy[batch]) <= limits).all(axis=1, keepdims=True)
            moved[batch] = np.where(possible, xy[batch], np.nan)
        if source == target:
            return moved
        rows = np.flatnonzero(~np.isnan(moved[:, 0]))
        transform = self._transforms.between(source, target, xy[rows])
        if not transform.isValid():
            return np.full(xy.shape, np.nan)
        for batch, _ in steps(chunks(len(rows), _POINTS_AT_ONCE), part(progress, 0.1, 1)):
            found = transformed(xy[rows[batch]], transform)
            moved[rows[batch]] = np.where(np.isfinite(found), found, np.nan)
        return moved


def check_crs(crs: Crs, layer: str) -> None:
    if not crs.isValid():
        raise InputError(
            tr(
                '"{layer}" has no CRS, so its place on earth is unknown. Give it the one that its '
                'coordinates are in, with "Assign projection".',
                layer=layer,
            )
        )


def crs_name(crs: Crs) -> str:
    return crs.authid() or crs.description() or crs.toProj()


def misfit(crs: Crs, what: str) -> InputError:
    return InputError(
        tr(
            "{what} has coordinates that do not fit its CRS, {crs}. Either X and Y are swapped "
            '(run "Swap X and Y coordinates"), or the CRS is wrong (run "Assign projection").',
            what=what,
            crs=crs_name(crs),
        )
    )


def _centred_on(degrees: np.ndarray, home: Crs, layer: str) -> Crs:
    if not np.isfinite(degrees).all():
        raise misfit(home, f'"{layer}"')
    degrees = _unwrapped(degrees, Crs("EPSG:4326"), degrees[0, 0])
    longitude, latitude = (degrees.min(axis=0) + degrees.max(axis=0)) / 2
    km = 111 * np.hypot(*np.ptp(degrees, axis=0) * (np.cos(np.radians(latitude)), 1))
    if km > _WIDEST_KM:
        raise InputError(
            tr(
                '"{layer}" is about {km:,.0f} km across, and the limit is {most:,} km. Remove any '
                "stray polygon, check its CRS, or plan one region at a time.",
                layer=layer,
                km=km,
                most=_WIDEST_KM,
            )
        )
    return Crs.fromProj(
        f"+proj=sterea +lat_0={latitude:.1f} +lon_0={(longitude + 180) % 360 - 180:.1f} +k=1 "
        f"+x_0=0 +y_0=0 +datum=WGS84 +units=m +no_defs{_own_title()}"
    )


def _own_title() -> str:
    """Keep a worker's CRS to itself: QGIS caches it, and empties it when that thread ends."""
    is_main = threading.current_thread() is threading.main_thread()
    return "" if is_main else f" +title=local_{uuid4().hex[:8]}"


def _round_the_world(crs: Crs) -> float:
    """Return how far x jumps at the antimeridian."""
    if crs.isGeographic():
        return 360.0
    return 2 * np.pi * 6378137 if crs.authid() in _MERCATORS else np.inf


def _unwrapped(xy: np.ndarray, crs: Crs, near_x: float) -> np.ndarray:
    turn = _round_the_world(crs)
    if np.isinf(turn):
        return xy
    return xy - np.outer(np.rint((xy[:, 0] - near_x) / turn), (turn, 0))


def _densified(
    corners: np.ndarray, sizes: np.ndarray, in_metres: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Add corners along the long edges of rings that have `sizes` corners each."""
    lengths = np.append(np.hypot(*np.diff(in_metres, axis=0).T), 0)
    lengths[np.cumsum(sizes) - 1] = 0
    pieces = (lengths // _STRAIGHT_METRES).astype(int) + 1
    edge, place = counting(pieces)
    dense, added = corners[edge], np.flatnonzero(place)
    of, ahead = edge[added], place[added, None]
    # This form gives the same points in both directions, so neighbours still share their edge.
    behind = pieces[of, None] - ahead
    dense[added] = (corners[of] * behind + corners[of + 1] * ahead) / pieces[of, None]
    return dense, np.add.reduceat(pieces, np.cumsum(sizes) - sizes)


def _assembled(
    like: Sequence[Rings], corners: np.ndarray, sizes: np.ndarray, progress: Progress
) -> list[MultiPolygon]:
    rings = iter(np.split(corners, np.cumsum(sizes)[:-1]))
    return [
        MultiPolygon([Polygon(next(rings), list(islice(rings, len(each) - 1))) for each in shape])
        for shape, _ in steps(like, progress)
    ]
