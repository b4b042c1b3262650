"""Points and polygons in a metric plane, alike on shapely 1.7 to 2."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry import LineString, MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, chunks, in_background, in_threads, part, silent, steps
from .labels import locate_by_grid

if hasattr(shapely, "contains_xy"):
    from shapely import contains_xy
else:
    from shapely.vectorized import contains as contains_xy

_FEW_SHAPES = 16
_MANY_POINTS = 50_000
_POINTS_AT_ONCE = 200_000

# Coordinates that agree to a tenth of a millimetre differ by rounding alone.
_DECIMALS = 4


def as_points(points: ArrayLike) -> np.ndarray:
    """Return `points` as an (n, 2) array of finite floats."""
    array = np.asarray(points, dtype=float)
    if array.size == 0:
        return array.reshape(0, 2)
    if array.ndim != 2 or array.shape[1] != 2 or not np.isfinite(array).all():
        raise InputError(tr("Points must be pairs of finite x and y coordinates, in metres."))
    return array


def as_area(area: BaseGeometry, progress: Progress = silent) -> MultiPolygon:
    """Return `area` as a valid multipolygon that is not empty."""
    repaired = in_background(lambda: repair(area), part(progress, 0, 0))
    if repaired.is_empty:
        raise InputError(tr("The service area is empty. Give at least one polygon."))
    return repaired


def polygons_in(geometry: BaseGeometry) -> Iterator[Polygon]:
    """Yield the polygons of any geometry, without the stray lines that an overlay can leave."""
    if hasattr(geometry, "geoms"):
        for member in geometry.geoms:
            yield from polygons_in(member)
    elif isinstance(geometry, Polygon) and not geometry.is_empty:
        yield geometry


def polygonal(geometry: BaseGeometry) -> MultiPolygon:
    """Return the polygons of any geometry as one multipolygon."""
    if isinstance(geometry, MultiPolygon):
        return geometry
    return MultiPolygon(list(polygons_in(geometry)))


def rings_in(geometry: BaseGeometry) -> list[np.ndarray]:
    """Return the corners of every ring, closed, and running with the inside on the left."""
    rings = []
    for polygon in polygons_in(geometry):
        for place, ring in enumerate([polygon.exterior, *polygon.interiors]):
            corners = np.asarray(ring.coords)[:, :2]
            x, y = (corners - corners[0]).T
            anticlockwise = (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() > 0
            rings.append(corners if anticlockwise == (place == 0) else corners[::-1])
    return rings


def edges_of(area: BaseGeometry) -> tuple[np.ndarray, np.ndarray]:
    """Return the start and end of every edge, running with the inside on the left."""
    rings = rings_in(area)
    return np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])


def union(shapes: Sequence[BaseGeometry], progress: Progress = silent) -> MultiPolygon:
    """Return the ground that any of the valid `shapes` covers."""
    present = [shape for shape in shapes if not shape.is_empty]
    if len(present) == 1:
        return polygonal(present[0])
    return polygonal(in_background(lambda: unary_union(present), progress))


def repair(geometry: BaseGeometry) -> MultiPolygon:
    """Return a valid multipolygon that keeps all the ground that `geometry` encloses.

    `buffer(0)` would drop half of a bow tie, and `make_valid` whatever is covered twice.
    """
    if geometry.is_valid and geometry.geom_type != "GeometryCollection":
        return polygonal(geometry)
    parts = []
    for polygon in polygons_in(geometry):
        shell = _enclosed(polygon.exterior)
        holes = [_enclosed(ring) for ring in polygon.interiors]
        parts.append(shell.difference(unary_union(holes)) if holes else shell)
        # A "hole" outside its shell is an island whose ring was saved the wrong way round.
        parts.extend(hole for hole in holes if not hole.intersects(shell))
    return union(parts)


def _enclosed(ring: LineString) -> BaseGeometry:
    """Return the ground that `ring` winds around, however it crosses itself."""
    corners = np.asarray(ring.coords)[:, :2]

    def is_wound_around(face: Polygon) -> bool:
        x, y = (corners - face.representative_point().coords[0]).T
        turned = np.unwrap(np.arctan2(y, x))
        return bool(abs(turned[-1] - turned[0]) > np.pi)

    faces = polygonize(unary_union([LineString(corners)]))
    return union([face for face in faces if is_wound_around(face)])


def contains(polygon: BaseGeometry, points: np.ndarray) -> np.ndarray:
    """Tell which `points` lie strictly inside `polygon`."""
    if polygon.is_empty or not len(points):
        return np.zeros(len(points), dtype=bool)
    return contains_xy(polygon, points[:, 0].copy(), points[:, 1].copy())


def points_in_each(
    polygons: Sequence[BaseGeometry], xy: np.ndarray, progress: Progress
) -> list[np.ndarray]:
    """Return the rows of the points strictly inside each polygon."""
    by_x = np.argsort(xy[:, 0], kind="stable")
    x, y = xy[by_x].T.copy()

    def find(polygon: BaseGeometry) -> np.ndarray:
        if polygon.is_empty:
            return by_x[:0]
        left, bottom, right, top = polygon.bounds
        start, stop = np.searchsorted(x, [left, right])
        rows = by_x[start:stop][(y[start:stop] > bottom) & (y[start:stop] < top)]
        batches = [rows[batch] for batch in chunks(len(rows), _POINTS_AT_ONCE)]
        return np.concatenate([rows[:0]] + [each[contains(polygon, xy[each])] for each in batches])

    return list(in_threads(find, polygons, progress))


def polygon_of(
    polygons: Sequence[BaseGeometry], xy: np.ndarray, progress: Progress = silent
) -> np.ndarray:
    """Return which of the disjoint `polygons` each point lies strictly inside, or -1."""

    def exactly(points: np.ndarray, step: Progress) -> np.ndarray:
        found = np.full(len(points), -1)
        for row, inside in enumerate(points_in_each(polygons, points, step)):
            found[inside] = row
        return found

    present = [polygon for polygon in polygons if not polygon.is_empty]
    if len(xy) < _MANY_POINTS or not present:
        return exactly(xy, progress)
    starts, ends = zip(*(edges_of(each) for each, _ in steps(present, part(progress, 0, 0))))
    return locate_by_grid((np.vstack(starts), np.vstack(ends)), xy, exactly, progress)


def distinct_points(xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the distinct points, sorted by x, and each point's place among them."""
    # As complex numbers, rows sort several times faster than with `axis=0`.
    keys = np.ascontiguousarray(xy.round(_DECIMALS)).view(complex).ravel()
    sites, site_of = np.unique(keys, return_inverse=True)
    return sites.view(float).reshape(-1, 2), site_of


def clip_each(
    shapes: Sequence[BaseGeometry], area: BaseGeometry, progress: Progress = silent
) -> list[MultiPolygon]:
    """Return each shape's part of `area`.

    The area is halved along with the shapes, so the cost is vertices · log(shapes).
    """
    clipped = [MultiPolygon()] * len(shapes)
    bounds = np.array([(np.nan,) * 4 if shape.is_empty else shape.bounds for shape in shapes])

    def halve(group: tuple[np.ndarray, BaseGeometry]) -> list[tuple[np.ndarray, BaseGeometry]]:
        rows, nearby = group
        if len(rows) <= _FEW_SHAPES:
            return [group]
        centres = bounds[rows, :2] + bounds[rows, 2:]
        along = np.argsort(centres[:, np.argmax(np.ptp(centres, axis=0))])
        halves = []
        for half in np.array_split(rows[along], 2):
            frame = box(*bounds[half, :2].min(axis=0) - 1, *bounds[half, 2:].max(axis=0) + 1)
            halves.append((half, polygonal(nearby.intersection(frame))))
        return halves

    def clip(group: tuple[np.ndarray, BaseGeometry]) -> list[tuple[int, MultiPolygon]]:
        rows, nearby = group
        return [(row, polygonal(shapes[row].intersection(nearby))) for row in rows]

    groups = [(np.flatnonzero([not shape.is_empty for shape in shapes]), area)]
    rounds = max(0, int(np.ceil(np.log2(max(len(shapes), 1) / _FEW_SHAPES))))
    for _, step in steps(range(rounds), part(progress, 0, 0.7)):
        groups = [half for halves in in_threads(halve, groups, step) for half in halves]
    for pieces in in_threads(clip, groups, part(progress, 0.7, 1)):
        for row, piece in pieces:
            clipped[row] = piece
    return clipped
