"""A large source, read as whole columns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource

from ...core.progress import Progress
from ..platform.versions import without_qt
from . import shapes
from .features import feature_batches


@dataclass(frozen=True)
class Columns:
    """Some fields of every row, and the rows' points."""

    values: dict[int, np.ndarray]
    """By the field's place: numbers with NaN for NULL, datetime64, or plain objects."""
    xy: np.ndarray
    """Every point. A row without any has one, at NaN."""
    row: np.ndarray
    """The row of each point."""
    matches: np.ndarray
    """Which rows pass the filter."""


def feature_columns(
    source: QgsProcessingFeatureSource,
    wanted: Sequence[int],
    test: Callable[[QgsFeature], bool] | None,
    progress: Progress,
) -> Columns:
    request = QgsFeatureRequest()
    if test is None:
        request.setSubsetOfAttributes(list(wanted))
    sizes, points, matches = [np.empty(0, int)], [np.empty((0, 2))], [np.empty(0, bool)]
    values = {column: [np.empty(0, object)] for column in wanted}
    for batch in feature_batches(source, request, progress):
        xy, size = _points(batch)
        points.append(xy)
        sizes.append(size)
        matches.append(np.array([*map(test, batch)]) if test else np.ones(len(batch), bool))
        for column, parts in values.items():
            parts.append(as_objects([without_qt(each.attribute(column)) for each in batch]))
    size = np.concatenate(sizes)
    return Columns(
        {column: np.concatenate(parts) for column, parts in values.items()},
        np.vstack(points),
        np.repeat(np.arange(len(size)), size),
        np.concatenate(matches),
    )


def as_objects(values: Sequence[object]) -> np.ndarray:
    """Return a flat array, even of values that are lists."""
    array = np.empty(len(values), object)
    array[:] = values
    return array


def _points(batch: list[QgsFeature]) -> tuple[np.ndarray, np.ndarray]:
    """Return the coordinates in some features, and how many each has."""
    try:
        plain = [feature.geometry().asPoint() for feature in batch]
    except (TypeError, ValueError):
        found = [shapes.points_of(feature.geometry()) or [(np.nan, np.nan)] for feature in batch]
        return np.array([xy for each in found for xy in each]), np.array([*map(len, found)])
    x, y = [point.x() for point in plain], [point.y() for point in plain]
    return np.column_stack([x, y]), np.ones(len(batch), dtype=int)
