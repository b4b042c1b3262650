"""Reading a source feature by feature, with none left out unseen."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...core import InputError
from ...core.messages import tr
from ...core.progress import Progress
from ..platform.run import Run

_FEATURES_AT_ONCE = 250
"""Larger batches live long enough to set off Python's garbage collector."""


def feature_batches(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Yield all features, invalid ones too: QGIS's own check would drop them or abort."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(request, unchecked)
    done, expected = 0, max(source.featureCount(), 1)
    while batch := list(islice(features, _FEATURES_AT_ONCE)):
        progress(min(done / expected, 1))
        done += len(batch)
        yield batch


def no_rows(label: str) -> InputError:
    return InputError(
        tr(
            '"{layer}" has 0 rows. Choose another layer, or check its filter and "Selected '
            'features only".',
            layer=label,
        )
    )


def discarded_rows(run: Run, name: str) -> int:
    """Count the rows that QGIS's delimited text reader hides for unreadable coordinates."""
    layer = run.layer(name)
    if layer is None or layer.providerType() != "delimitedtext" or not layer.isSpatial():
        return 0
    if not run.is_whole_layer(name):
        return 0
    plain = re.sub(r"(?<=[?&])([xyzm]Field|wktField|geomType)=[^&]*&?", "", layer.source())
    every_row = QgsVectorLayer(f"{plain.rstrip('&')}&geomType=none", "", "delimitedtext")
    return max(every_row.featureCount() - layer.featureCount(), 0)
