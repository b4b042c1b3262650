"""Reading incidents, with a count and a reason for every one that is left out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingParameterExpression,
)

from ...core import InputError
from ...core.messages import listing, tr
from ...core.partition import Partition
from ...core.progress import Progress, part
from . import parameters, shapes
from .dates import DateColumn, DateOrder
from .numbers import read_numbers
from .period import (
    DATE_FIELD,
    DATE_ORDER,
    Period,
    chosen_days,
    date_parameter,
    period_of,
    period_parameters,
)
from .plane import check_crs
from .region import STATIONS, Region
from .run import Run, feature_batches
from .tables import field_label, find_field, no_rows

INCIDENTS, FILTER, WEIGHT_FIELD = "INCIDENTS", "FILTER", "WEIGHT_FIELD"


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

    sieve = _Sieve(records.row)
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


class _Sieve:
    """Takes incidents out for one reason after another, and keeps the count."""

    def __init__(self, row: np.ndarray) -> None:
        self.kept = np.ones(len(row), dtype=bool)
        self.filtered: dict[str, int] = {}
        self.skipped: dict[str, int] = {}
        self._row = row
        self._examples: dict[str, str] = {}

    def set_aside(self, unwanted: np.ndarray, reason: str) -> None:
        self._remove(unwanted, reason, self.filtered)

    def skip(self, unusable: np.ndarray, reason: str) -> None:
        self._remove(unusable, reason, self.skipped)

    def report(self, run: Run, cause: str) -> None:
        used, skipped = int(self.kept.sum()), sum(self.skipped.values())
        if not used:
            reasons = {**self.filtered, **self.skipped}
            raise InputError(
                tr(
                    "None of the {count:,} incidents can be used: {reasons}. {advice}",
                    count=len(self.kept),
                    reasons="; ".join(f"{count:,} {reason}" for reason, count in reasons.items()),
                    advice=cause or tr("Check the filter, the dates and the fields chosen."),
                )
            )
        run.info(tr("Using {used:,} of {count:,} incidents.", used=used, count=len(self.kept)))
        for reason, count in self.filtered.items():
            run.info(tr("{count:,} incident(s) are {reason}.", count=count, reason=reason))
        for reason, count in self.skipped.items():
            text = tr("Skipped {count:,} incident(s) {reason}", count=count, reason=reason)
            run.warn(tr("{text}: row {rows}.", text=text, rows=self._examples[reason]), noted=False)
        if skipped > used:
            run.alarm(
                tr(
                    "Most incidents were skipped: {skipped:,} of {count:,}. The result rests on "
                    "the other {used:,}. {cause}",
                    skipped=skipped,
                    count=skipped + used,
                    used=used,
                    cause=cause,
                ).strip()
            )

    def _remove(self, mask: np.ndarray, reason: str, tally: dict[str, int]) -> None:
        rows = self._row[self.kept & mask] + 1
        if len(rows):
            tally[reason], self._examples[reason] = len(rows), listing(rows, 5)
        self.kept &= ~mask


def _sift_days(
    run: Run, sieve: _Sieve, records: _Records, start: date | None, end: date | None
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
    columns = {
        name: find_field(run, name, names, layer)
        for name in (WEIGHT_FIELD, DATE_FIELD)
        if run.given(name)
    }
    request, test = QgsFeatureRequest(), _filter(run, source)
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
            values += [feature.attribute(columns[WEIGHT_FIELD]) for feature in batch]
        if DATE_FIELD in columns:
            dates.extend(feature.attribute(columns[DATE_FIELD]) for feature in batch)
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


def _filter(run: Run, source: QgsProcessingFeatureSource) -> Callable[[QgsFeature], bool] | None:
    """Return the filter as a test. A feature request would hide the rows on which it fails."""
    if not run.given(FILTER):
        return None

    def failure(cause: str) -> InputError:
        return InputError(
            tr(
                'The filter in "{parameter}" does not work: {cause}. Put field names in double '
                "quotes, and text in single quotes.",
                parameter=run.label(FILTER),
                cause=cause.strip().rstrip("."),
            )
        )

    written = QgsExpression(run.text(FILTER))
    if written.hasParserError():
        raise failure(written.parserErrorString())
    for name in written.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
        if source.fields().lookupField(name) < 0:
            raise failure(tr('there is no field "{field}"', field=name))
    scope = run.algorithm.createExpressionContext(run.parameters, run.context, source)
    scope.setFields(source.fields())
    expression = QgsExpression(f"CASE WHEN (\n{run.text(FILTER)}\n) THEN 1 ELSE 0 END")
    expression.prepare(scope)

    def test(feature: QgsFeature) -> bool:
        scope.setFeature(feature)
        matches = expression.evaluate(scope) == 1
        if expression.hasEvalError():
            cause = expression.evalErrorString()
            raise failure(tr("{cause} (feature {id})", cause=cause, id=feature.id()))
        return matches

    return test
