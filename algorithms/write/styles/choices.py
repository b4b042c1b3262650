"""Fields that are edited by picking from a list."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsEditorWidgetSetup, QgsValueMapFieldFormatter, QgsVectorLayer

from .loading import Style


def drop_down(field: str, values: Sequence[str], empty: str) -> Style:
    """Offer the `values`, and NULL under the name `empty`."""
    entries = [{empty: QgsValueMapFieldFormatter.NULL_VALUE}, *({each: each} for each in values)]

    def apply(layer: QgsVectorLayer) -> None:
        if (index := layer.fields().indexOf(field)) >= 0:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": entries}))

    return apply
