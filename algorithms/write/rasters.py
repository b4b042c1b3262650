"""Writing a raster file, in any format that gives its values back."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter

from ...core import InputError
from ...core.progress import Progress, chunks, silent, steps
from ...core.space.raster import Raster
from .failures import in_gdal, incomplete, writing

_NO_DATA = -9999.0
_CELLS_AT_ONCE = 1_000_000


def write_raster(
    path: str,
    raster: Raster,
    crs: QgsCoordinateReferenceSystem,
    metres_per_unit: float,
    progress: Progress,
) -> None:
    left, top, size = np.divide([raster.left, raster.top, raster.cell_size], metres_per_unit)
    _write(path, raster.values, (left, size, 0, top, 0, -size), crs, progress)


@cache
def can_hold_a_raster(suffix: str) -> bool:
    """Try it: PNG would round the values, and a VRT only points to them."""
    values, crs = (
        np.array([[0.001, 2.5], [np.nan, 7e4]]),
        QgsCoordinateReferenceSystem("EPSG:32631"),
    )
    with TemporaryDirectory() as folder, suppress(InputError), writing(suffix):
        _write(f"{folder}/trial{suffix}", values, (5e5, 10, 0, 6e6, 0, -10), crs, silent)
        return True
    return False


def _write(
    path: str,
    values: np.ndarray,
    placing: tuple[float, ...],
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> None:
    name = QgsRasterFileWriter.driverForExtension(Path(path).suffix)
    if name in ("", "VRT"):
        raise incomplete()
    # Most formats can only be made as a copy of a whole raster.
    maker, first = ("GTiff", path) if name == "GTiff" else ("MEM", "")
    height, width = values.shape
    made = in_gdal(gdal.GetDriverByName(maker).Create, first, width, height, 1, gdal.GDT_Float32)
    made.SetGeoTransform(placing)
    made.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    made.GetRasterBand(1).SetNoDataValue(_NO_DATA)
    for window, cells in _strips(values, progress):
        in_gdal(made.WriteRaster, *window, cells.tobytes())
    in_gdal(made.FlushCache)
    if maker == "MEM":
        _copy(made, path, name, progress)
    del made  # closes the file
    _check(path, values, progress)


def _copy(raster: gdal.Dataset, path: str, driver: str, progress: Progress) -> None:
    stops: list[Exception] = []

    def goes_on(*_: object) -> bool:
        try:
            progress(1)
        except Exception as stop:  # it cannot pass through GDAL
            stops.append(stop)
        return not stops

    try:
        in_gdal(gdal.GetDriverByName(driver).CreateCopy, path, raster, callback=goes_on)
    finally:
        if stops:
            raise stops[0]


def _check(path: str, values: np.ndarray, progress: Progress) -> None:
    found = in_gdal(gdal.Open, path)
    if found is None or (found.RasterYSize, found.RasterXSize) != values.shape:
        raise incomplete()
    for window, cells in _strips(values, progress):
        read = in_gdal(found.GetRasterBand(1).ReadRaster, *window, buf_type=gdal.GDT_Float32)
        known = cells != _NO_DATA  # each format has its own mark for the rest
        read = np.frombuffer(read, np.float32).reshape(cells.shape)
        if not np.allclose(read[known], cells[known], rtol=1e-5, atol=1e-30):
            raise incomplete()


def _strips(values: np.ndarray, progress: Progress) -> Iterator[tuple[tuple, np.ndarray]]:
    """Yield some rows at a time, each with its window as GDAL takes it."""
    height, width = values.shape
    for rows, _ in steps(chunks(height, _CELLS_AT_ONCE // width + 1), progress):
        cells = np.nan_to_num(values[rows], nan=_NO_DATA).astype(np.float32, order="C")
        yield (0, rows.start, width, len(cells)), cells
