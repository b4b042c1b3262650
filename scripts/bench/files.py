"""Writing made-up inputs, in UTM zone 31."""

from __future__ import annotations

import csv
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

import numpy as np
from osgeo import ogr, osr
from shapely.geometry.base import BaseGeometry

_EPSG = 32631
_ROWS_AT_ONCE = 100_000
_GEOPACKAGE_POINT = np.dtype([("head", "S4"), ("crs", "<i4"), ("kind", "S5"), ("xy", "<f8", 2)])


def write_shapes(path: str, shapes: Iterable[BaseGeometry]) -> str:
    file = _new_geopackage(path)
    geometries = [ogr.CreateGeometryFromWkb(shape.wkb) for shape in shapes]
    layer = file.CreateLayer(Path(path).stem, _crs(_EPSG), geometries[0].GetGeometryType())
    layer.StartTransaction()
    for geometry in geometries:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def write_incidents(path: str, xy: np.ndarray, moments: np.ndarray, kinds: np.ndarray) -> str:
    """Fill the table through SQLite: GDAL would take minutes over ten million features."""
    file = _new_geopackage(path)
    layer = file.CreateLayer("incidents", _crs(_EPSG), ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    layer.CreateField(ogr.FieldDefn("date", ogr.OFTDateTime))
    layer.CreateField(ogr.FieldDefn("type", ogr.OFTString))
    del layer, file  # which closes it
    points = np.empty(len(xy), _GEOPACKAGE_POINT)
    points["head"], points["crs"], points["kind"], points["xy"] = b"GP\0\1", _EPSG, b"\1\1", xy
    with closing(sqlite3.connect(path)) as database, database:
        for start in range(0, len(xy), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            blobs = points[rows].view(f"V{points.itemsize}")
            columns = blobs, moments[rows].astype("M8[ms]").astype(str), kinds[rows]
            database.executemany(
                "INSERT INTO incidents (geom, date, type) VALUES (?, ?, ?)",
                zip(*(each.tolist() for each in columns)),
            )
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
            [*xy.min(axis=0), *xy.max(axis=0)],
        )
    return path


def write_table(path: str, xy: np.ndarray, moments: np.ndarray, kinds: np.ndarray) -> str:
    """Write the incidents as an American dispatch system would."""
    places = osr.CoordinateTransformation(_crs(_EPSG), _crs(4326)).TransformPoints(xy.tolist())
    with Path(path).open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file)
        table.writerow(["call", "type", "received", "latitude", "longitude"])
        table.writerows(
            [call, kind, f"{moment:%m/%d/%Y %I:%M:%S %p}", f"{place[0]:.6f}", f"{place[1]:.6f}"]
            for call, (kind, moment, place) in enumerate(zip(kinds, moments.tolist(), places), 1)
        )
    return path


def _crs(code: int) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    return crs


def _new_geopackage(path: str) -> ogr.DataSource:
    ogr.UseExceptions()
    Path(path).unlink(missing_ok=True)
    return ogr.GetDriverByName("GPKG").CreateDataSource(path)
