"""The stations, a row each, whether they come as points, districts, buildings or a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from scipy.spatial import cKDTree

from ....core.messages import listing, tr
from ....core.progress import Progress, part
from ....core.text.spreadsheets import is_text_file
from ...platform.parameters import takes_polygons
from ...platform.run import Run
from ..geometry import shapes
from ..geometry.projection import Crs, Plane
from ..sources.opening import read_table
from ..sources.table import Table
from .area import STATIONS, Region
from .coordinates import Locator, is_table
from .merging import one_row_per_station
from .mix_ups import check_not_mixed_up
from .placing import located_sample

_BUILDING_RADIUS = 250
_FEW_INCIDENTS = 0.2


def read_stations(run: Run, progress: Progress) -> Table:
    check_not_mixed_up(run)
    table = read_table(run, STATIONS, part(progress, 0, 0.5))
    locator = Locator(table, STATIONS)
    if is_table(table, STATIONS):
        values = [[row[column] for row in table.rows] for column in locator.columns]
        table = _at(table, *locator.points(values))
        table = replace(table, coordinate_columns=locator.columns)
    elif not has_polygons(table) and not table.crs.isValid() and is_text_file(run.file(STATIONS)):
        xy = [(shapes.points_of(each) or [(np.nan, np.nan)])[0] for each in table.geometries]
        table = _at(table, *locator.without_crs(np.array(xy)))
    elif has_polygons(table) and not _takes_districts(run):
        table = sites_of(table)
        shapes.check_kind(table.wkb_type, shapes.POINT, table.label)
    elif has_polygons(table) and _buildings(table) is None:
        table = one_row_per_station(table, part(progress, 0.5, 1))
    _check_names(table)
    return replace(table, sites=tuple(table.geometries))


def site_points(stations: Table, plane: Plane) -> np.ndarray:
    """Return every station and proposed site in the plane: calls around these are no strays."""
    raw = [xy for each in (*stations.geometries, *stations.sites) for xy in shapes.points_of(each)]
    xy = plane.points(np.array(raw), stations.crs)
    return xy[np.isfinite(xy).all(axis=1)]


def sites_of(table: Table, incidents: np.ndarray | None = None, crs: Crs | None = None) -> Table:
    """Turn polygons into points if they are buildings: small, apart, and with few `incidents`."""
    if (buildings := _buildings(table)) is None:
        return table
    if incidents is not None and len(sample := located_sample(incidents)):
        plane, centres, radii = buildings
        xy = plane.points(sample, crs)
        distance, nearest = cKDTree(centres).query(xy[np.isfinite(xy).all(axis=1)])
        if np.sum(distance <= radii[nearest]) > _FEW_INCIDENTS * len(sample):
            return table
    table.run.info(
        tr('The polygons of "{layer}" are taken as buildings, each a site.', layer=table.label)
    )
    sites = [shapes.points_of(each.centroid()) or [(np.nan, np.nan)] for each in table.geometries]
    return _at(table, np.reshape(sites, (-1, 2)), table.crs)


def has_polygons(table: Table) -> bool:
    return shapes.kind_of(table.wkb_type, table.geometries) == shapes.POLYGON


def _takes_districts(run: Run) -> bool:
    return takes_polygons(run.algorithm.parameterDefinition(STATIONS))


def _buildings(table: Table) -> tuple[Plane, np.ndarray, np.ndarray] | None:
    """Return a plane and a circle around each polygon, if most are small and stand apart."""
    corners = shapes.box_corners(table.geometries)
    if not table.crs.isValid() or not len(sample := located_sample(corners)):
        return None
    plane = Region.around(sample, table.crs, table).plane
    boxes = plane.points(corners, table.crs).reshape(-1, 2, 2)
    boxes = boxes[np.isfinite(boxes).all(axis=(1, 2))]
    if not len(boxes):
        return None
    centres, radii = boxes.mean(axis=1), np.hypot(*np.ptp(boxes, axis=1).T) / 2
    apart = cKDTree(centres).query(centres, 2)[0][:, 1]
    if np.median(radii) > _BUILDING_RADIUS or np.mean(apart > 4 * radii) < 0.25:
        return None
    return plane, centres, radii


def _check_names(table: Table) -> None:
    unnamed = [row for row, name in enumerate(table.own_names, 1) if not name]
    if 0 < len(unnamed) <= len(table.rows) / 2:
        table.run.warn(
            tr(
                'These rows of "{layer}" have no name, yet count as stations: {rows}. Filter out '
                "any that are not, such as a training site.",
                layer=table.label,
                rows=listing(unnamed),
            )
        )


def _at(table: Table, xy: np.ndarray, crs: Crs) -> Table:
    points = [
        QgsGeometry.fromPointXY(QgsPointXY(*each)) if np.isfinite(each).all() else QgsGeometry()
        for each in xy.tolist()
    ]
    return replace(table, geometries=points, crs=crs, wkb_type=QgsWkbTypes.Type.Point)
