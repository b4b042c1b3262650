"""A large source, read as whole columns by the quickest way that gives what QGIS would."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsWkbTypes,
)

from ....core.messages import tr
from ....core.progress import Progress, part, stages, steps
from ....core.text import spreadsheets
from ....core.text.columns import Column, PackedTexts, as_array
from ....core.text.delimited import TextFile
from ...platform.run import Run
from ...platform.versions import without_qt
from ..geometry import shapes
from .features import discarded_rows, feature_batches, is_feature_service
from .field_choice import asked_fields
from .filters import Filter, is_filtered
from .geopackages import geopackage_columns
from .opening import is_spreadsheet, read_table
from .table import Table
from .time_zones import local_times, with_offset


@dataclass(frozen=True)
class Columns:
    """Some fields of every row, and the rows' points."""

    values: Mapping[int, Column]
    """By the field's place: numbers with NaN for NULL, datetime64, plain objects or texts."""
    matches: np.ndarray
    """Which rows pass the filter."""
    xy: np.ndarray
    """Every point. A row without any has one, at NaN, unless it is no record at all."""
    row: np.ndarray
    """The row of each point."""
    lost: dict[str, int] = field(default_factory=dict)
    """How many rows could not be read, by reason."""

    @classmethod
    def without_points(cls, values: Mapping[int, Column], is_record: np.ndarray) -> Columns:
        row = np.flatnonzero(is_record)
        return cls(values, is_record, np.full((len(row), 2), np.nan), row)


def read_columns(
    top: Table,
    text: TextFile | None,
    name: str,
    wanted: Sequence[int],
    progress: Progress,
    times: Sequence[int] = (),
) -> Columns:
    """Read the `wanted` columns of source `name`, of which `first_rows` gave `top` and `text`.

    Those among them that may hold moments, the `times`, come on the service's own clock.
    """
    run, fields = top.run, QgsFields()
    for each in top.fields:
        fields.append(each)
    reading, converting = stages(progress, 19, 1)
    columns = _filtered(top, text, name, fields, wanted, reading)
    local = local_times(run, name, fields, {at: columns.values[at] for at in times}, converting)
    return replace(columns, values={**columns.values, **local})


def _filtered(
    top: Table,
    text: TextFile | None,
    name: str,
    fields: QgsFields,
    wanted: Sequence[int],
    progress: Progress,
) -> Columns:
    run = top.run
    source = None if run.layer(name) is None and text else run.source(name)
    chosen = Filter(run, fields, source) if is_filtered(run, name) else None
    wanted = sorted({*wanted, *(chosen.columns if chosen else ())})
    step = part(progress, 0, 0.9 if chosen else 1)
    if text is not None:
        columns = _from_text(run, text, name, wanted, step)
    elif _needs_tidying(top, name):
        columns = _from_table(read_table(run, name, step), wanted, run.stage(0, 0))
    elif chosen and chosen.needs_features:
        test = chosen.feature_test(source, part(progress, 0, 0))
        return _from_features(run, name, wanted, test, progress)
    elif found := geopackage_columns(run, name, wanted, step):
        values, xy = found
        columns = Columns(values, np.ones(len(xy), bool), xy, np.arange(len(xy)))
    else:
        columns = _from_features(run, name, wanted, None, step)
    if chosen is None:
        return columns
    used = {
        column: as_array(columns.values[column], step)
        for column, step in steps(chosen.columns, part(progress, 0.9, 0.92))
    }
    matches = chosen.on_columns(used, len(columns.matches), part(progress, 0.92, 1))
    return replace(columns, matches=matches)


def _needs_tidying(top: Table, name: str) -> bool:
    """Tell whether a source is a workbook, or a text file whose header QGIS missed."""
    if not is_spreadsheet(top.run, name) or top.wkb_type != QgsWkbTypes.Type.NoGeometry:
        return False
    return bool(top.shown_as) or not spreadsheets.is_text_file(top.run.file(name))


def _from_table(table: Table, wanted: Sequence[int], progress: Progress) -> Columns:
    values = {
        column: as_array([without_qt(row[column]) for row in table.rows])
        for column, _ in steps(wanted, progress)
    }
    return Columns.without_points(values, np.ones(len(table.rows), bool))


def _from_text(
    run: Run, text: TextFile, name: str, wanted: Sequence[int], progress: Progress
) -> Columns:
    run.warn(*text.warnings)
    above = spreadsheets.find_header(text.head, list(asked_fields(run, name))) or 0
    header, batches = text.head[above], text.batches(progress)
    width, nothing = len(header), [""] * len(header)
    values = {column: PackedTexts() for column in wanted}
    no_records, count, too_wide = [], 0, 0
    for rows in chain([next(batches)[above + 1 :]], batches):
        for place, row in enumerate(rows):
            if len(row) == width and row[0] and row != header:
                continue
            # A header comes again where exports were joined.
            is_wide = spreadsheets.is_too_wide(row, width)
            if is_wide or row == header or not "".join(row).strip():
                no_records.append(count + place)
                row, too_wide = [], too_wide + is_wide
            rows[place] = row + nothing
        for column, texts in values.items():
            texts.extend([row[column] for row in rows])
        count += len(rows)
    is_record = np.ones(count, bool)
    is_record[no_records] = False
    columns = Columns.without_points(values, is_record)
    return replace(columns, lost={tr("in rows with more cells than the header"): too_wide})


def _from_features(
    run: Run,
    name: str,
    wanted: Sequence[int],
    test: Callable[[QgsFeature], bool] | None,
    progress: Progress,
) -> Columns:
    request = QgsFeatureRequest()
    if test is None:
        request.setSubsetOfAttributes(list(wanted))
    source = run.source(name)
    has_points = source.wkbType() != QgsWkbTypes.Type.NoGeometry
    sizes, points, matches = [np.empty(0, int)], [np.empty((0, 2))], [np.empty(0, bool)]
    parts: dict[int, list[np.ndarray]] = {column: [] for column in wanted}
    plain = partial(with_offset, is_instant=is_feature_service(source))
    for batch in feature_batches(source, request, progress):
        matches.append(np.array([*map(test, batch)]) if test else np.ones(len(batch), bool))
        for column, some in parts.items():
            some.append(_attribute(batch, column, plain))
        if has_points:
            xy, size = _points(batch)
            points.append(xy)
            sizes.append(size)
    passing = np.concatenate(matches)
    values = {
        each: np.concatenate(parts.pop(each) or [np.empty(0)])
        for each, _ in steps(wanted, part(progress, 1, 1))
    }
    if not has_points:
        return replace(Columns.without_points(values, np.ones_like(passing)), matches=passing)
    row = np.repeat(np.arange(len(passing)), np.concatenate(sizes))
    lost = {tr("whose coordinates QGIS cannot read"): discarded_rows(run, name)}
    return Columns(values, passing, np.vstack(points), row, lost)


def _attribute(batch: list[QgsFeature], column: int, plain: Callable) -> np.ndarray:
    values = [feature[column] for feature in batch]
    kinds = set(map(type, values))
    if kinds in ({float}, {int}):
        return np.array(values)
    return as_array(values if kinds == {str} else [*map(plain, values)])


def _points(batch: list[QgsFeature]) -> tuple[np.ndarray, np.ndarray]:
    """Return the coordinates in some features, and how many each has."""
    try:
        plain = [feature.geometry().asPoint() for feature in batch]
    except (TypeError, ValueError):
        found = [shapes.points_of(feature.geometry()) or [(np.nan, np.nan)] for feature in batch]
        return np.array([xy for each in found for xy in each]), np.array([*map(len, found)])
    x, y = [point.x() for point in plain], [point.y() for point in plain]
    return np.column_stack([x, y]), np.ones(len(batch), dtype=int)
