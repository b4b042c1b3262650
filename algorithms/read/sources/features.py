"""Reading a source feature by feature, with none left out unseen."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from osgeo import gdal
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress
from ...platform.run import Run
from ...platform.versions import is_unset, null_as_none

_FEATURES_AT_ONCE = 250
"""Larger batches live long enough to set off Python's garbage collector."""

_UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
_READ_FAILURE = re.compile(r"fread|fseek|sqlite3_step")
"""In GDAL's last error, which QGIS does not pass on."""


def feature_batches(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Yield all features, invalid ones too: QGIS's own check would drop them or abort.

    When a connection drops or a file goes away, QGIS just stops, so the rows are counted.
    """
    done, expected = 0, source.featureCount()
    # A server's count can be an estimate, or as old as the project.
    is_remote = not _about(source, "path") and _about(source, "storage_type") != "Memory storage"
    is_filtered = request.filterExpression() is not None or not request.filterRect().isNull()
    # A feature service lists its rows first, and a page that fails would fail a count too.
    if (is_remote and not is_feature_service(source)) or is_filtered or expected < 0:
        counted = _counted(source, request, progress)
        expected = counted if counted or is_filtered else max(expected, 0)  # 0 if it is gone
    gdal.ErrorReset()
    features = source.getFeatures(request, _UNCHECKED)
    while batch := list(islice(features, _FEATURES_AT_ONCE)):
        if _READ_FAILURE.search(gdal.GetLastErrorMsg()):
            break
        progress(min(done / max(expected, 1), 1))
        done += len(batch)
        for feature in batch:
            if feature.id() < 0:
                _clear_placeholders(feature)
        yield batch

    if _READ_FAILURE.search(gdal.GetLastErrorMsg()):
        is_whole = False
    elif is_remote:  # A few calls may have come in. Far more, and it was the count that broke off.
        is_whole = expected <= done <= expected * 1.001 + 10
    elif done < expected and _may_overcount(source):
        is_whole = done > 0 and done == _counted(source, request, lambda _: progress(1))
    else:
        is_whole = done >= expected
    if not is_whole:
        raise InputError(
            tr(
                'Reading "{layer}" gave {done:,} rows where {expected:,} were expected. The '
                "connection was lost, or the data changed or is damaged. Check it, add the layer "
                "again, and run again.",
                layer=source.sourceName(),
                done=done,
                expected=expected,
            )
        )


def is_feature_service(source: QgsProcessingFeatureSource) -> bool:
    return _about(source, "storage_type") == "ArcGIS Feature Service"


def _counted(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, progress: Progress
) -> int:
    bare = QgsFeatureRequest(request).setNoAttributes()
    bare.setFlags(bare.flags() | QgsFeatureRequest.Flag.NoGeometry)
    features, feature, count = source.getFeatures(bare, _UNCHECKED), QgsFeature(), 0
    while features.nextFeature(feature):
        count += 1
        if not count % 5000:
            progress(0)
    return count


def _may_overcount(source: QgsProcessingFeatureSource) -> bool:
    """Tell whether the count can include deleted rows, as a stored one or a selection can."""
    is_part = source.featureCount() != _about(source, "feature_count")
    return is_part or _about(source, "storage_type") in ("ESRI Shapefile", "GPKG")


def _about(source: QgsProcessingFeatureSource, what: str) -> object:
    """Return a property of the layer behind a source."""
    context = QgsExpressionContext()
    context.appendScope(source.createExpressionContextScope() or QgsExpressionContextScope())
    return null_as_none(QgsExpression(f"layer_property(@layer, '{what}')").evaluate(context))


def _clear_placeholders(feature: QgsFeature) -> None:
    """Empty what the database has yet to fill in an unsaved row, such as "Autogenerate"."""
    for index, (field, cell) in enumerate(zip(feature.fields(), feature.attributes())):
        if is_unset(cell):
            feature.setAttribute(index, None)
        elif isinstance(cell, str) and (field.isNumeric() or field.isDateOrTime()):
            try:
                feature.setAttribute(index, field.convertCompatible(cell))
            except ValueError:
                feature.setAttribute(index, None)


def no_rows(label: str) -> InputError:
    return InputError(
        tr(
            '"{layer}" has 0 rows. Choose another layer, or check its filter, "Selected '
            'features only", and that its file or server can still be read.',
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
