"""A layer on its way to an output, whatever the destination."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFeatureStore,
    QgsFields,
    QgsProcessingContext,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.messages import tr
from .styles import Style


@dataclass(frozen=True)
class Contents:
    fields: QgsFields
    wkb_type: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]
    """They can be read once, and reading them reports progress."""
    style: Style | None

    def fill(self, sink: QgsFeatureSink) -> tuple[int, QgsFeature]:
        """Return how many features were written, and the last."""
        count, feature = 0, QgsFeature()
        for feature in self.features:
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OSError(sink.lastError())
            count += 1
        if not sink.flushBuffer():
            raise OSError(sink.lastError())
        return count, feature

    def fitted_to(
        self,
        target: QgsVectorLayer,
        field_map: QgsRemappingSinkDefinition,
        context: QgsProcessingContext,
    ) -> Contents:
        """Return the rows to append to `target`, in its fields and CRS. It keeps its own style."""
        if not target.isValid():
            raise OSError(tr("there is no such layer to append to"))
        fitting = QgsRemappingSinkDefinition(field_map)
        fitting.setSourceCrs(self.crs)
        fitting.setDestinationCrs(target.crs())
        fitting.setDestinationFields(target.fields())
        fitting.setDestinationWkbType(target.wkbType())
        unused = QgsFeatureStore()
        proxy = QgsRemappingProxyFeatureSink(fitting, unused)
        expressions = QgsExpressionContext(context.expressionContext())
        expressions.setFields(self.fields)
        proxy.setExpressionContext(expressions)
        proxy.setTransformContext(context.transformContext())
        return replace(
            self,
            fields=target.fields(),
            wkb_type=target.wkbType(),
            crs=target.crs(),
            features=[new for old in self.features for new in proxy.remapFeature(old)],
            style=None,
        )
