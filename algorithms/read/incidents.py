"""The incident parameters, and reading the incidents that they choose."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingParameterExpression,
)

from ...core import InputError
from ...core.estimation.partition import Partition
from ...core.messages import tr
from ...core.progress import Progress, part
from ...core.text.dates import DateColumn, DateOrder
from ...core.text.numbers import read_numbers
from ..platform import parameters
from ..platform.run import Run
from ..platform.versions import null_as_none, without_qt
from . import shapes
from .features import discarded_rows, feature_batches, no_rows
from .field_choice import chosen_columns, field_label
from .filters import FILTER, read_filter
from .period import (
    DATE_FIELD,
    DATE_ORDER,
    Period,
    chosen_days,
    date_parameter,
    period_of,
    period_parameters,
)
from .projection import check_crs
from .region import STATIONS, Region
from .sieve import Sieve

INCIDENTS, WEIGHT_FIELD = "INCIDENTS", "WEIGHT_FIELD"


def incidents_parameter() -> parameters.Parameter:
    text = tr("One point per past incident. Those outside the service area are left out.")
    return parameters.source(INCIDENTS, tr("Incidents"), text, parameters.POINTS)


def incident_options(*, dated: bool = False, filtered: bool = False) -> list[parameters.Parameter]:
    """Return what chooses and weighs incidents, for runs that are usually `dated` or `filtered`."""
    label = tr("Use only incidents where")
    expression = parameters.explained(
        QgsProcessingParameterExpression(FILTER, label, None, INCIDENTS, optional=True),
        tr("An expression that picks an incident type, or the hours of a shift."),
    )
    weight = parameters.field(
        WEIGHT_FIELD,
        tr("Incident weight"),
        tr("How much each incident counts, such as the units sent. Without it, each counts 1."),
        INCIDENTS,
    )
    day = date_parameter(INCIDENTS, required=dated)
    usual, rare = (expression, day) if filtered else (day, expression)
    return [usual, *parameters.advanced(rare, weight), *period_parameters()]


@dataclass(frozen=True)
class Incidents:
    """The usable incidents in the area. `filtered` and `skipped` count the others, by reason."""

    xy: np.ndarray
    weights: np.ndarray | None
    days: np.ndarray | None
    period: Period
    filtered: dict[str, int]
    skipped: dict[str, int]


@dataclass(frozen=True)
class _Records:
    """An entry per point of the layer; a row without geometry has one, at NaN."""

    row: np.ndarray
    xy: np.ndarray
    matches: np.ndarray
    weights: np.ndarray | None
    days: np.ndarray | None
    dates: DateColumn


def read_incidents(run: Run, region: Region, partition: Partition, progress: Progress) -> Incidents:
    source, layer = run.source(INCIDENTS), run.label(INCIDENTS)
    shapes.check_kind(source.wkbType(), shapes.POINT, layer)
    check_crs(source.sourceCrs(), layer)
    if run.given(STATIONS) and run.value(STATIONS) == run.value(INCIDENTS):
        run.alarm(tr('"Incidents" and "Stations" are the same layer. Is that what you meant?'))
    start, end = chosen_days(run)
    records = _read_records(run, source, part(progress, 0, 0.7))
    xy = region.plane.points(records.xy, source.sourceCrs(), part(progress, 0.7, 0.8))

    sieve = Sieve(records.row)
    if discarded := discarded_rows(run, INCIDENTS):
        sieve.skipped[tr("whose coordinates QGIS cannot read")] = discarded
    sieve.set_aside(~records.matches, tr("left out by the filter"))
    if records.days is not None:
        _sift_days(run, sieve, records, start, end)
    sieve.skip(~np.isfinite(records.xy).all(axis=1), tr("without a location"))
    sieve.skip(region.is_placeholder(records.xy, xy), tr("at (0, 0), in place of a location"))
    if records.weights is not None:
        sieve.skip(~(records.weights >= 0), tr("with an empty, negative or unreadable weight"))

    located = sieve.kept.copy()
    inside = located & np.isfinite(xy).all(axis=1)
    inside[inside] = partition.face_of(xy[inside], part(progress, 0.8, 1)) >= 0
    sieve.skip(~inside, tr("outside the service area"))
    cause = ""
    if inside.sum() < located.sum() / 2:
        cause = region.why_elsewhere(records.xy[located & ~inside], source.sourceCrs(), layer)
    sieve.report(run, cause)

    days = None if records.days is None else records.days[inside]
    weights = None if records.weights is None else records.weights[inside]
    return Incidents(xy[inside], weights, days, period_of(run, days), sieve.filtered, sieve.skipped)


def _sift_days(
    run: Run, sieve: Sieve, records: _Records, start: date | None, end: date | None
) -> None:
    days = np.asarray(records.days)
    undated = np.isnat(days)
    if undated.all():
        raise InputError(
            tr(
                '{what} holds no date that can be read; its first row has "{example}". Choose a '
                "field with dates such as 2023-12-31.",
                what=field_label(run, DATE_FIELD, run.label(INCIDENTS)),
                example=records.dates.text(0),
            )
        )
    early, late = days < np.datetime64(start or date.min), days > np.datetime64(end or date.max)
    sieve.set_aside(early | late, tr("outside the days chosen"))
    sieve.skip(undated, tr("with an empty or unreadable date"))


def _read_records(run: Run, source: QgsProcessingFeatureSource, progress: Progress) -> _Records:
    layer, names = run.label(INCIDENTS), source.fields().names()
    columns = chosen_columns(run, INCIDENTS, names, WEIGHT_FIELD, DATE_FIELD)
    request, test = QgsFeatureRequest(), read_filter(run, source)
    if test is None:
        request.setSubsetOfAttributes(list(columns.values()))
    sizes, points, matches, dates = [], [], [], DateColumn()
    values: list[object] = []
    for batch in feature_batches(source, request, progress):
        xy, size = _points(batch)
        points.append(xy)
        sizes.append(size)
        matches.append([test(feature) for feature in batch] if test else np.ones(len(batch), bool))
        if WEIGHT_FIELD in columns:
            values += [null_as_none(feature.attribute(columns[WEIGHT_FIELD])) for feature in batch]
        if DATE_FIELD in columns:
            dates.extend(without_qt(feature.attribute(columns[DATE_FIELD])) for feature in batch)
    if not sizes:
        raise no_rows(layer)
    size = np.concatenate(sizes)
    row = np.repeat(np.arange(len(size)), size)
    if several := int(np.sum(size > 1)):
        run.warn(
            tr("{count:,} row(s) hold several points; each counts as an incident.", count=several)
        )
    weights = days = None
    if WEIGHT_FIELD in columns:
        weights = read_numbers(values, field_label(run, WEIGHT_FIELD, layer), run.warn)[row]
    if DATE_FIELD in columns:
        order = DateOrder(run.choice(DATE_ORDER))
        days = dates.days(order, field_label(run, DATE_FIELD, layer))[row]
    return _Records(row, np.vstack(points), np.concatenate(matches)[row], weights, days, dates)


def _points(batch: list[QgsFeature]) -> tuple[np.ndarray, np.ndarray]:
    """Return the coordinates in some features, and how many each has."""
    try:
        plain = [feature.geometry().asPoint() for feature in batch]
    except (TypeError, ValueError):
        found = [shapes.points_of(feature.geometry()) or [(np.nan, np.nan)] for feature in batch]
        return np.array([xy for each in found for xy in each]), np.array([*map(len, found)])
    x, y = [point.x() for point in plain], [point.y() for point in plain]
    return np.column_stack([x, y]), np.ones(len(batch), dtype=int)
