"""Whole columns of a GeoPackage straight from GDAL, many times faster than feature by feature.

Whatever is in doubt is left to QGIS: then nothing is returned.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsVectorLayer

from ....core.progress import Progress, part, steps
from ...platform.run import Run
from ...platform.versions import without_qt
from ..geometry import shapes

_FEWEST_ROWS = 2000
_ROWS_COMPARED = 100
_WKB_POINT, _WKB_MULTIPOINT = 1, 4
_WKB_BYTES = 30  # up to the y of a multipoint's first point


class _UnusualError(Exception):
    """A value that GDAL's arrays may not give as QGIS does."""


def geopackage_columns(
    run: Run, name: str, wanted: Sequence[int], progress: Progress
) -> tuple[dict[int, np.ndarray], np.ndarray] | None:
    """Return the `wanted` columns of source `name`, and a point per row."""
    layer, source = run.layer(name), run.source(name)
    if layer is None or not (run.is_whole_layer(name) and _is_as_stored(layer, wanted)):
        return None
    if source.featureCount() < _FEWEST_ROWS or not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
        return None
    names = [source.fields()[column].name() for column in wanted]
    try:
        file = gdal.OpenEx(str(run.file(name)), gdal.OF_VECTOR | gdal.OF_READONLY)
        table = file.GetLayer(run.table_in_file(name) or 0)
        ids, xy, *columns = _read(table, names, source.featureCount(), progress)
    # GDAL raises RuntimeError or returns None, as it is set; its arrays need the right numpy.
    except (_UnusualError, AttributeError, ImportError, KeyError, RuntimeError, ValueError):
        return None
    values = dict(zip(wanted, columns))
    is_whole = len(ids) == source.featureCount()
    return (values, xy) if is_whole and _agrees(source, ids, values, xy) else None


def _is_as_stored(layer: QgsVectorLayer, wanted: Sequence[int]) -> bool:
    """Tell whether a layer is a GeoPackage's, not being edited, with no joined field `wanted`."""
    provider = layer.dataProvider()
    if layer.providerType() != "ogr" or provider.storageType() != "GPKG" or layer.isEditable():
        return False
    return all(column < len(provider.fields()) for column in wanted)


def _read(table: Any, names: list[str], count: int, progress: Progress) -> list[np.ndarray]:
    """Return the ids, the points and the named columns."""
    key, geometry = table.GetFIDColumn(), table.GetGeometryColumn()
    table.SetIgnoredFields([each.GetName() for each in table.schema if each.GetName() not in names])
    parts: list[list[np.ndarray]] = [[] for _ in range(2 + len(names))]
    done = 0
    with table.GetArrowStreamAsNumPy(["TIMEZONE=unknown"]) as batches:
        while batch := batches.GetNextRecordBatch():
            progress(min(done / count, 1))
            size = len(batch[key])
            xy = _points(batch[geometry]) if geometry else np.full((size, 2), np.nan)
            for some, values in zip(
                parts, [batch[key].copy(), xy, *(_plain(batch[n]) for n in names)]
            ):
                some.append(values)
            done += size
    return [np.concatenate(some) for some, _ in steps(parts, part(progress, 1, 1))]


def _plain(values: np.ndarray) -> np.ndarray:
    """Return a copy with NaN, NaT or None for NULL, and text as str."""
    kind, data, empty = values.dtype.kind, np.ma.getdata(values), np.ma.getmaskarray(values)
    if kind == "M":
        if np.any(data[~empty] == np.datetime64(0, "D")):
            raise _UnusualError  # what GDAL makes of a date that it cannot read
        return np.where(empty, np.datetime64("NaT", "D"), data)
    if kind == "f":
        return np.where(empty, np.nan, data.astype(float))
    if kind in "SO":
        texts = [each.decode() if isinstance(each, bytes) else each for each in data.tolist()]
        data = np.array(texts, object)
    elif kind not in "biu":
        raise _UnusualError
    return np.where(empty, np.array(None), data) if empty.any() else data.copy()


def _points(wkb: np.ndarray) -> np.ndarray:
    """Read points in any dimension, and multipoints of one point."""
    empty, data = np.ma.getmaskarray(wkb), np.ma.getdata(wkb)
    if data.dtype.kind == "O":
        data = np.where(empty, np.array(b"", object), data).astype(f"S{_WKB_BYTES}")
    raw = np.zeros((len(data), _WKB_BYTES), np.uint8)
    given = np.ascontiguousarray(data).view(np.uint8).reshape(len(data), -1)[:, :_WKB_BYTES]
    raw[:, : given.shape[1]] = given

    def read(start: int, dtype: str) -> np.ndarray:
        return raw[:, start : start + np.dtype(dtype).itemsize].copy().view(dtype)[:, 0]

    kind = read(1, "<u2") % 1000
    is_multi = (kind == _WKB_MULTIPOINT) & (read(5, "<u4") == 1) & (raw[:, 9] == 1)
    if not np.all(empty | ((raw[:, 0] == 1) & (is_multi | (kind == _WKB_POINT)))):
        raise _UnusualError
    xy = np.where(is_multi, read(14, "<c16"), read(5, "<c16")).view(float).reshape(-1, 2)
    xy[empty] = np.nan
    return xy


def _agrees(
    source: QgsProcessingFeatureSource,
    ids: np.ndarray,
    values: dict[int, np.ndarray],
    xy: np.ndarray,
) -> bool:
    """Compare rows from all over the table with QGIS's, as GDAL's versions differ."""
    rows = np.linspace(0, len(ids) - 1, _ROWS_COMPARED).astype(int)
    row_of = dict(zip(ids[rows].tolist(), rows))
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest().setFilterFids(list(row_of)), unchecked):
        row = row_of.pop(feature.id())
        point = shapes.points_of(feature.geometry()) or [(np.nan, np.nan)]
        if not np.array_equal(point, xy[row : row + 1], equal_nan=True):
            return False
        for column, array in values.items():
            [found] = array[row : row + 1].tolist()
            if (found if found == found else None) != without_qt(feature.attribute(column)):
                return False
    return not row_of
