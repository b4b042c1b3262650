"""The expression that picks incidents."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from datetime import date, datetime, time
from functools import partial
from itertools import count

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContextScope,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress, chunks, part, silent, stages, steps
from ....core.text.clock.dates import DateOrder
from ...platform.run import Run
from .features import feature_batches, is_feature_service
from .filter_dates import date_uses
from .moments import DATE_ORDER, date_column
from .time_zones import TIME_ZONE, local_times, with_offset

FILTER = "FILTER"

_ROWS_AT_ONCE = 10_000
_FEATURE_GROUPS = {"Aggregates", "Record and Attributes", "Custom"}
_FEATURE_FUNCTIONS = {"rand", "randf", "eval", "eval_template"}
_FEATURE_VARIABLES = {"id", "feature", "geometry"}

Columns = Mapping[int, np.ndarray]


def is_filtered(run: Run, name: str) -> bool:
    return run.given(FILTER) and _filtered_source(run) == name


def _filtered_source(run: Run) -> str:
    return run.algorithm.parameterDefinition(FILTER).parentLayerParameterName()


class Filter:
    """Tests rows one by one: a feature request would hide those on which the expression fails.

    `columns` are the fields that it reads. If it `needs_features`, their values are not enough.
    """

    def __init__(
        self, run: Run, fields: QgsFields, source: QgsProcessingFeatureSource | None = None
    ) -> None:
        self._run, self._fields, self._text = run, fields, run.text(FILTER)
        written = QgsExpression(self._text)
        if written.hasParserError():
            raise self._failure(written.parserErrorString())
        self.columns = self._columns_of(written)
        self.needs_features = _needs_features(written)
        self._dates = list(date_uses(self._text, fields, converts=run.given(TIME_ZONE)))
        self._context = run.algorithm.createExpressionContext(run.parameters, run.context, source)
        self._context.setFields(fields)
        self._context.appendScope(QgsExpressionContextScope())

    def on_columns(self, columns: Columns, count: int, progress: Progress) -> np.ndarray:
        """Return which of `count` rows match. Rows that are alike are tested once."""
        expression, variables = self._prepare(columns, part(progress, 0, 0.3))
        read = {column: columns[column] for column in self._columns_of(expression)}
        if self.needs_features:
            firsts = kinds = np.arange(count)
        else:
            inputs = [*read.values(), *variables.values()]
            firsts, kinds = _alike(inputs, count, part(progress, 0.3, 0.5))
        feature, matches = QgsFeature(self._fields), []
        for some, _ in steps(chunks(len(firsts), _ROWS_AT_ONCE), part(progress, 0.5, 1)):
            for row in firsts[some].tolist():
                feature.setId(row + 1)
                for column, values in read.items():
                    feature.setAttribute(column, self._attribute(column, values[row]))
                matches.append(self._test(expression, feature, variables, row))
        return np.array(matches, bool)[kinds]

    def feature_test(
        self, source: QgsProcessingFeatureSource, progress: Progress = silent
    ) -> Callable[[QgsFeature], bool]:
        """Return a test for the features of `source`, after reading any dates that it uses."""
        dates: dict[int, list[object]] = {use.column: [] for use in self._dates}
        row_of: dict[int, int] = {}
        if dates:
            request = QgsFeatureRequest().setSubsetOfAttributes(list(dates))
            plain = partial(with_offset, is_instant=is_feature_service(source))
            for batch in feature_batches(source, request, part(progress, 0, 0.8)):
                row_of.update((each.id(), row) for row, each in enumerate(batch, len(row_of)))
                for column, values in dates.items():
                    values += [plain(each.attribute(column)) for each in batch]
        columns = {column: np.array(values, object) for column, values in dates.items()}
        expression, variables = self._prepare(columns, part(progress, 0.8, 1))
        return lambda feature: self._test(expression, feature, variables, row_of.get(feature.id()))

    def _prepare(
        self, columns: Columns, progress: Progress
    ) -> tuple[QgsExpression, dict[str, np.ndarray]]:
        """Return the expression with variables for its dates, and their value in each row."""
        text, read = self._text, {}
        variables: dict[str, np.ndarray] = {}
        order = DateOrder(self._run.choice(DATE_ORDER))
        converting, reading = stages(progress, 1, 2)
        written = {use.column: columns[use.column] for use in self._dates}
        local = local_times(
            self._run, _filtered_source(self._run), self._fields, written, converting
        )
        for use, step in steps(self._dates[::-1], reading):
            what = tr('The filter\'s field "{field}"', field=self._fields[use.column].name())
            if use.column not in read:
                dates = date_column(local.get(use.column, written[use.column]), part(step, 0, 0.4))
                read[use.column] = dates.moments(order, what, part(step, 0.4, 0.7))
            moments, timed = read[use.column]
            if np.isnat(moments).all():
                continue  # QGIS may know better, as with hour("time") on 23:30
            if use.needs_clock and not timed.any():
                raise InputError(
                    tr("{what} holds no time of day. Use a field that does.", what=what)
                )
            name = f"filter_date_{len(variables)}"
            pieces = steps(chunks(len(moments), _ROWS_AT_ONCE), part(step, 0.7, 1))
            variables[name] = np.concatenate([use.values(moments[r], timed[r]) for r, _ in pieces])
            text = f"{text[: use.span.start]} @{name} {text[use.span.stop :]}"
        expression = QgsExpression(f"CASE WHEN (\n{text}\n) THEN 1 ELSE 0 END")
        expression.prepare(self._context)
        return expression, variables

    def _test(
        self,
        expression: QgsExpression,
        feature: QgsFeature,
        variables: dict[str, np.ndarray],
        row: int | None,
    ) -> bool:
        for name, values in variables.items():
            self._context.lastScope().setVariable(
                name, None if row is None else _as_qt(values[row])
            )
        self._context.setFeature(feature)
        matches = expression.evaluate(self._context) == 1
        if expression.hasEvalError():
            cause = expression.evalErrorString()
            raise self._failure(tr("{cause} (feature {id})", cause=cause, id=feature.id()))
        return matches

    def _attribute(self, column: int, value: object) -> object:
        if isinstance(value, str) and self._fields[column].isDateOrTime():
            return QDateTime.fromString(value[:19], Qt.DateFormat.ISODate)  # without its offset
        value = _as_qt(value)
        # An array of whole numbers holds floats if some are empty.
        if isinstance(value, float) and value.is_integer():
            return self._fields[column].convertCompatible(value)
        return value

    def _columns_of(self, expression: QgsExpression) -> list[int]:
        names = expression.referencedColumns()
        for name in names - {QgsFeatureRequest.ALL_ATTRIBUTES}:
            if self._fields.lookupField(name) < 0:
                raise self._failure(tr('there is no field "{field}"', field=name))
        return sorted(expression.referencedAttributeIndexes(self._fields))

    def _failure(self, cause: str) -> InputError:
        return InputError(
            tr(
                'The filter in "{parameter}" does not work: {cause}. Put field names in double '
                "quotes, and text in single quotes.",
                parameter=self._run.label(FILTER),
                cause=cause.strip().rstrip("."),
            )
        )


def _needs_features(expression: QgsExpression) -> bool:
    called = expression.referencedFunctions()
    functions = (each for each in QgsExpression.Functions() if each.name() in called)
    return bool(
        expression.needsGeometry()
        or QgsFeatureRequest.ALL_ATTRIBUTES in expression.referencedColumns()
        or _FEATURE_VARIABLES & expression.referencedVariables()
        or _FEATURE_FUNCTIONS & called
        or any(_FEATURE_GROUPS.intersection(each.groups()) for each in functions)
    )


def _alike(
    columns: Sequence[np.ndarray], rows: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return the first row of each kind, in order, and the kind of each row."""
    # As bits, all NaNs are alike, and so are all NaTs.
    keys = [each.view(f"u{each.itemsize}") if each.dtype.kind in "fM" else each for each in columns]
    kind_of: defaultdict[object, int] = defaultdict(count().__next__)
    kinds = np.zeros(rows, int)
    for some, _ in steps(chunks(rows if keys else 0, 10 * _ROWS_AT_ONCE), progress):
        values = zip(*(each[some].tolist() for each in keys))
        try:
            kinds[some] = np.fromiter(map(kind_of.__getitem__, values), int)
        except TypeError:  # a field of lists or maps
            return np.arange(rows), np.arange(rows)
    return np.flatnonzero(np.diff(np.maximum.accumulate(kinds), prepend=-1)), kinds


def _as_qt(value: object) -> object:
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, datetime):
        return QDateTime(QDate(value.date()), QTime(value.time()))
    if isinstance(value, (date, time)):
        return QDate(value) if isinstance(value, date) else QTime(value)
    return None if isinstance(value, float) and np.isnan(value) else value
