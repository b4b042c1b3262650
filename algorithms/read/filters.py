"""The expression that picks incidents."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
)

from ...core import InputError
from ...core.messages import tr
from ..platform.run import Run

FILTER = "FILTER"


def read_filter(
    run: Run, source: QgsProcessingFeatureSource
) -> Callable[[QgsFeature], bool] | None:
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
