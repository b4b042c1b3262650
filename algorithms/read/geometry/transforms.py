"""From one CRS to another, also where PROJ cannot get the grid of corrections that it prefers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsLineString,
    QgsPointXY,
)

from .shapes import corners_of

_TRIAL_POINTS = 5


class Transforms:
    """PROJ can be set to download grids, and behind a firewall it then fails on every point."""

    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context
        self._working: list[QgsCoordinateTransform] = []

    def between(self, source: Crs, target: Crs, xy: np.ndarray) -> QgsCoordinateTransform:
        """Return the project's transform, or if that places none of `xy`, one without a grid."""
        for transform in self._working:
            if transform.sourceCrs() == source and transform.destinationCrs() == target:
                return transform
        usual = QgsCoordinateTransform(source, target, self._context)
        trial = xy[:: len(xy) // _TRIAL_POINTS + 1]
        found = usual if _places_any(usual, trial) else _without_grid(source, target, trial)
        if found is None:  # the points are at fault
            return usual
        self._working.append(found)
        return found


def transformed(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    """Points that have no place become NaN or infinite."""
    line = QgsLineString(*xy.T.tolist())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return xy * np.nan
        return np.vstack([transformed(half, transform) for half in np.array_split(xy, 2)])
    return corners_of(line)


def _places_any(transform: QgsCoordinateTransform, xy: np.ndarray) -> bool:
    return transform.isValid() and any(
        np.isfinite(transformed(point[None], transform)).all() for point in xy
    )


def _without_grid(source: Crs, target: Crs, xy: np.ndarray) -> QgsCoordinateTransform | None:
    """Return PROJ's best operation that needs no grid, and is meant for where `xy` lies."""
    to_degrees = QgsCoordinateTransform(
        source, Crs(source.geographicCrsAuthId()), QgsCoordinateTransformContext()
    )
    places = [QgsPointXY(*each) for each in transformed(xy, to_degrees)] if len(xy) else []
    operations = [each for each in QgsDatumTransform.operations(source, target) if not each.grids]
    operations.sort(key=lambda each: not any(map(each.bounds.contains, places)))
    for operation in operations[:1]:
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(source, target, operation.proj, False)
        transform = QgsCoordinateTransform(source, target, context)
        if _places_any(transform, xy):
            return transform
    return None
