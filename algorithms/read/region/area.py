"""The service area, its stations and its catchments, read into the plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry import MultiPolygon, box

from ....core import InputError
from ....core.estimation.partition import Partition
from ....core.messages import listing, tr
from ....core.progress import Progress, in_threads, part, steps
from ....core.space.geometry import repair, union
from ...platform import parameters
from ...platform.run import Run
from ..geometry import shapes
from ..geometry.projection import FOOT, Crs, Plane, check_crs, crs_name, misfit
from ..sources.opening import read_table
from ..sources.table import Table

INCIDENTS, STATIONS, AREA, CATCHMENTS = "INCIDENTS", "STATIONS", "AREA", "CATCHMENTS"

NEARBY_METRES = 50_000


def stations_parameter(*, districts: bool = False) -> parameters.Parameter:
    text = tr(
        "One point per station, or a table with their coordinates. The output keeps these rows, "
        "with their attributes."
    )
    kinds = [parameters.POINTS, parameters.TABLE]
    if districts:
        text = tr(
            "A point per station, or a table with their coordinates: each then serves the places "
            "nearest to it. Or polygons: your own districts, or catchments by travel time."
        )
        kinds.append(parameters.POLYGONS)
    return parameters.source(STATIONS, tr("Stations"), text, *kinds)


def area_parameter(*, optional: bool = False) -> parameters.Parameter:
    text = tr("The ground that the service covers. Several polygons count as one area.")
    if optional:
        text += " " + tr(
            "Left empty, it is the districts, or is drawn around incidents and stations."
        )
    return parameters.source(AREA, tr("Service area"), text, parameters.POLYGONS, optional=optional)


def catchments_parameter() -> parameters.Parameter:
    text = tr(
        "One polygon per station: your own districts, or catchments drawn by this plugin. "
        "Together they are the service area."
    )
    return parameters.source(CATCHMENTS, tr("Catchments"), text, parameters.POLYGONS)


@dataclass(frozen=True)
class Region:
    plane: Plane
    area: MultiPolygon

    @classmethod
    def around(cls, xy: np.ndarray, crs: Crs, of: Table) -> Region:
        """Return the box around most of some points of a table, which strays cannot stretch."""
        middle = xy[np.abs(xy - np.median(xy, axis=0)).sum(axis=1).argmin()]
        plane = Plane(middle[None], crs, of.run.context.transformContext(), of.label)
        ordered = np.sort(plane.points(xy, crs), axis=0)
        ordered = ordered[np.isfinite(ordered).all(axis=1)]
        if not len(ordered):
            raise misfit(crs, f'"{of.label}"')
        strays = len(ordered) // 20
        return cls(plane, MultiPolygon([box(*ordered[strays] - 1, *ordered[-1 - strays] + 1)]))

    def whole(self) -> Partition:
        return Partition.of_tiling([self.area], self.area)

    def metres_away(self, xy: np.ndarray) -> np.ndarray:
        """Return each point's distance from the box around the area; infinite for NaN."""
        low, high = np.reshape(self.area.bounds, (2, 2))
        distance = np.hypot(*(xy - np.clip(xy, low, high)).T)
        return np.where(np.isnan(distance), np.inf, distance)

    def is_far_from(self, xy: np.ndarray) -> bool:
        return bool(self.metres_away(xy).min() > NEARBY_METRES)

    def is_placeholder(self, raw: np.ndarray, placed: np.ndarray) -> np.ndarray:
        """Tell which points stand at (0, 0) for want of a location."""
        at_origin = (raw == 0).all(axis=1)
        at_origin[at_origin] = self.metres_away(placed[at_origin]) > 1
        return at_origin

    def why_elsewhere(self, raw: np.ndarray, crs: Crs, layer: str) -> str:
        """Name the likely reason why points lie outside the area, and the remedy."""
        raw = raw[:: len(raw) // 1000 + 1]

        def distance(xy: np.ndarray, read_as: Crs) -> float:
            return np.sort(self.metres_away(self.plane.points(xy, read_as)))[len(xy) // 2]

        as_given = distance(raw, crs)

        def fits(xy: np.ndarray, read_as: Crs) -> bool:
            """An area drawn for want of incidents is small, so from far away, near will do."""
            slack = NEARBY_METRES / 5 if as_given > 2 * NEARBY_METRES else 0
            return as_given > 0 and distance(xy, read_as) <= slack

        if fits(raw[:, ::-1], crs):
            return tr(
                'X and Y seem to be swapped in "{layer}" or in the area. Run "Swap X and Y '
                'coordinates" on the one that is out of place.',
                layer=layer,
            )
        for other in (self.plane.home, Crs("EPSG:4326"), Crs("EPSG:3857")):
            if fits(raw, other):
                return tr(
                    '"{layer}" claims the CRS {crs}, but its coordinates fit {other}. Run "Assign '
                    'projection" on the layer whose CRS is wrong.',
                    layer=layer,
                    crs=crs_name(crs),
                    other=crs_name(other),
                )
        for slip, factors in _usual_slips(crs).items():
            if any(fits(raw * each, crs) for each in factors):
                return tr(
                    '{slip} in "{layer}" or in the area. Correct the coordinates, or the CRS, of '
                    "the one that is out of place.",
                    slip=slip,
                    layer=layer,
                )
        if np.isinf(as_given):
            return str(misfit(crs, f'"{layer}"'))
        advice = tr("Check that the layers cover the same place, and that each has the right CRS.")
        if as_given < 1000:
            return advice
        apart = tr('"{layer}" lies about {km:,.0f} km away.', layer=layer, km=as_given / 1000)
        return f"{apart} {advice}"


def _usual_slips(crs: Crs) -> dict[str, list[tuple[float, float]]]:
    """Return what goes wrong with coordinates in a CRS, and the factors that would undo it."""
    if not crs.isGeographic():
        return {tr("Feet and metres seem to be mixed up"): [(FOOT, FOOT), (1 / FOOT, 1 / FOOT)]}
    return {
        tr("West or south seems to lack its minus"): [(-1, 1), (1, -1), (-1, -1)],
        tr("The numbers seem to be millionths of a degree"): [(1e-6, 1e-6), (-1e-6, 1e-6)],
    }


@dataclass(frozen=True)
class Districts:
    """Catchments in the plane, and as they are written."""

    region: Region
    partition: Partition
    geometries: list[QgsGeometry]


def read_region(run: Run, progress: Progress) -> Region:
    table = read_table(run, AREA, part(progress, 0, 0.1))
    plane, polygons, _ = read_polygons(table, None, part(progress, 0.1, 0.5))
    if empty := sum(polygon.is_empty for polygon in polygons):
        run.warn(
            tr(
                'Skipped {count:,} row(s) of "{layer}" with no polygon.',
                count=empty,
                layer=table.label,
            )
        )
    return Region(plane, union(polygons, part(progress, 0.5, 1)))


def read_districts(table: Table, within: Region | None, progress: Progress) -> Districts:
    plane, polygons, repaired = read_polygons(
        table, within.plane if within else None, part(progress, 0, 0.3)
    )
    partition = Partition.of(polygons, within.area if within else None, part(progress, 0.3, 0.9))
    table.run.warn(*partition.warnings)
    if empty := [name for name, c in zip(table.row_labels, partition.catchments) if c.is_empty]:
        table.run.warn(
            tr("These rows cover no ground, so have no risk: {rows}.", rows=listing(empty))
        )
    redrawn = [row for row in range(len(polygons)) if within or repaired[row]]
    drawn = plane.back([partition.catchments[row] for row in redrawn], part(progress, 0.9, 1))
    geometries = dict(zip(redrawn, drawn))
    for row, original in enumerate(table.geometries):
        if row not in geometries:
            kept = [] if polygons[row].is_empty else _as_multipolygon(original)
            geometries[row] = kept[0] if kept else QgsGeometry()
    region = Region(plane, partition.area)
    return Districts(region, partition, [geometries[row] for row in range(len(polygons))])


def given_points(table: Table) -> np.ndarray:
    """Return the stations' coordinates in their own CRS."""
    shapes.check_kind(table.wkb_type, shapes.POINT, table.label)
    check_crs(table.crs, table.label)
    spots = [set(shapes.points_of(geometry)) for geometry in table.geometries]
    _refuse(
        table,
        np.array([len(each) > 1 for each in spots]),
        tr('These stations have several points each. Keep one, or run "Centroids" first:'),
    )
    raw = np.array([each.pop() if each else (np.nan, np.nan) for each in spots])
    _refuse_unlocated(table, ~np.isfinite(raw).all(axis=1))
    return raw


def station_points(table: Table, region: Region) -> np.ndarray:
    raw = given_points(table)
    xy = region.plane.points(raw, table.crs)
    _refuse_unlocated(table, region.is_placeholder(raw, xy))
    if region.is_far_from(xy):
        cause = region.why_elsewhere(raw, table.crs, table.label)
        raise InputError(tr("No station lies in or near the service area. {cause}", cause=cause))
    _refuse(
        table,
        np.isnan(xy).any(axis=1),
        tr("These stations' coordinates do not fit the layer's CRS. Correct them:"),
    )
    return xy


def read_polygons(
    table: Table, plane: Plane | None, progress: Progress
) -> tuple[Plane, list[MultiPolygon], list[bool]]:
    """Return the plane, the valid polygons in it, and which of them needed repair."""
    run = table.run
    shapes.check_kind(table.wkb_type, shapes.POLYGON, table.label)
    check_crs(table.crs, table.label)
    rings = [shapes.rings_of(each) for each, _ in steps(table.geometries, part(progress, 0, 0.1))]
    corners = [np.vstack([np.empty((0, 2))] + [r for part in each for r in part]) for each in rings]
    _refuse(
        table,
        np.array([not np.isfinite(each).all() for each in corners]),
        tr("These polygons have corners that are not numbers. Redraw them:"),
    )
    nothing = InputError(tr('"{layer}" holds no polygon. Choose another layer.', layer=table.label))
    if not any(rings):
        raise nothing
    if plane is None:
        plane = Plane(np.vstack(corners), table.crs, run.context.transformContext(), table.label)
        _check_size(table, np.vstack(corners))
        if plane.crs != table.crs:
            run.info(
                tr(
                    "{crs} is not true to scale here, so a local projection is used to measure.",
                    crs=crs_name(table.crs),
                )
            )
    raw = plane.polygons(rings, table.crs, part(progress, 0.1, 0.5))
    valid = list(in_threads(repair, raw, part(progress, 0.5, 1)))
    if all(each.is_empty for each in valid):
        raise nothing
    repaired = [after is not before and not before.is_empty for before, after in zip(raw, valid)]
    if any(repaired):
        run.info(
            tr(
                'Repaired {count:,} invalid polygon(s) of "{layer}".',
                count=sum(repaired),
                layer=table.label,
            )
        )
    return plane, valid, repaired


def _check_size(table: Table, corners: np.ndarray) -> None:
    like_degrees = (np.abs(corners) <= (180, 90)).all() and np.ptp(corners, axis=0).max() < 20
    if like_degrees and not table.crs.isGeographic():
        table.run.alarm(
            tr(
                '"{layer}" is only a few metres across. If its coordinates are degrees, give it '
                'the right CRS with "Assign projection".',
                layer=table.label,
            )
        )


def _as_multipolygon(geometry: QgsGeometry) -> list[QgsGeometry]:
    polygons = geometry.convertToType(shapes.POLYGON, True)
    return polygons.coerceToType(QgsWkbTypes.Type.MultiPolygon)


def _refuse_unlocated(table: Table, unlocated: np.ndarray) -> None:
    problem = tr(
        "These stations have no location, and leaving them out would change the plan. Give them "
        "one, or filter them out:"
    )
    _refuse(table, unlocated, problem)


def _refuse(table: Table, wrong: np.ndarray, problem: str) -> None:
    if wrong.any():
        rows = listing([table.row_labels[row] for row in np.flatnonzero(wrong)])
        raise InputError(f"{problem} {rows}.")
