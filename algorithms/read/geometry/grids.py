"""Telling which grid some coordinates are in, from rows that give their place in degrees too."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal, osr

from .projection import Crs

_FEWEST_ROWS, _MOST_ROWS = 3, 200
_AS_GOOD_AS_EXACT = 20
"""Metres. Rounded coordinates are further off, but not on average."""


def grid_of(pairs: np.ndarray, degrees: np.ndarray, metres: float) -> tuple[Crs, bool] | None:
    """Return the CRS that puts `degrees` within `metres` of `pairs`, and whether Y comes first."""
    both = np.flatnonzero(np.isfinite(np.hstack([pairs, degrees])).all(axis=1))[:_MOST_ROWS]
    if len(both) < _FEWEST_ROWS:
        return None
    pairs, degrees = pairs[both], degrees[both]
    best, least = None, metres
    for code in _meant_for(*np.median(degrees, axis=0)):
        xy, unit = _projected(degrees, code)
        for y_first in (False, True):
            errors = unit * (xy - (pairs[:, ::-1] if y_first else pairs))
            bias = np.hypot(*np.median(errors, axis=0))
            if np.median(np.hypot(*errors.T)) < metres and bias < least:
                best, least = (code, y_first), bias
        if least < _AS_GOOD_AS_EXACT:
            break
    return None if best is None else (Crs(f"EPSG:{best[0]}"), best[1])


def _meant_for(longitude: float, latitude: float) -> list[int]:
    """Return the codes of the grids whose area of use holds a place, the most local first."""

    def width(grid: Any) -> float:
        return (grid.east_lon_degree - grid.west_lon_degree) % 360 or 360

    grids = [
        each
        for each in osr.GetCRSInfoListFromDatabase("EPSG")
        if each.type == osr.OSR_CRS_TYPE_PROJECTED and each.bbox_valid and not each.deprecated
        if each.south_lat_degree <= latitude <= each.north_lat_degree
        if (longitude - each.west_lon_degree) % 360 <= width(each)
    ]
    grids.sort(key=lambda each: width(each) * (each.north_lat_degree - each.south_lat_degree))
    return [int(each.code) for each in grids]


def _projected(degrees: np.ndarray, code: int) -> tuple[np.ndarray, float]:
    """Return the points in a grid, and its unit in metres. QGIS would keep every CRS tried."""
    source, target = osr.SpatialReference(), osr.SpatialReference()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for crs, number in ((source, 4326), (target, code)):
            crs.ImportFromEPSG(number)
            crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        xy = np.array(
            osr.CoordinateTransformation(source, target).TransformPoints(degrees.tolist())
        )
        return np.where(np.isfinite(xy), xy, np.nan)[:, :2], target.GetLinearUnits()
    except (NotImplementedError, RuntimeError, TypeError):  # PROJ lacks the method, or a grid
        return degrees * np.nan, 1
    finally:
        gdal.PopErrorHandler()
