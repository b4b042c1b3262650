"""Writing a raster file."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import (
    Qgis,
    QgsRasterBlock,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRectangle,
)

from ...core.progress import Progress, chunks, steps
from ...core.space.raster import Raster
from ..read.projection import Plane

_NO_DATA = -9999.0


def write_raster(path: str, raster: Raster, plane: Plane, progress: Progress) -> bool:
    """Tell whether the file was written, and opens again."""
    height, width = raster.values.shape
    left, top, size = np.divide([raster.left, raster.top, raster.cell_size], plane.metres_per_unit)
    extent = QgsRectangle(left, top - height * size, left + width * size, top)
    writer = QgsRasterFileWriter(path)
    writer.setOutputFormat(QgsRasterFileWriter.driverForExtension(Path(path).suffix))
    provider = writer.createOneBandRaster(Qgis.DataType.Float32, width, height, extent, plane.crs)
    if provider is None or not provider.isValid():
        return False
    try:
        provider.setNoDataValue(1, _NO_DATA)
        for rows, _ in steps(chunks(height, 1_000_000 // width + 1), progress):
            values = np.nan_to_num(raster.values[rows], nan=_NO_DATA).astype(np.float32, order="C")
            block = QgsRasterBlock(Qgis.DataType.Float32, width, len(values))
            block.setData(values.tobytes())
            if not provider.writeBlock(block, 1, 0, rows.start):
                return False
    finally:
        del provider  # closes the file
    return QgsRasterLayer(path).isValid()
