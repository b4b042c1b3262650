"""Styling a layer once QGIS has loaded it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingLayerPostProcessorInterface

Style = Callable[[QgsMapLayer], None]


def style_on_load(context: QgsProcessingContext, output: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(output):
        styler = _waiting[output] = _Styler(style)
        context.layerToLoadOnCompletionDetails(output).setPostProcessor(styler)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: QgsMapLayer, context: object, feedback: object) -> None:
        self._style(layer)
        layer.triggerRepaint()


_waiting: dict[str, _Styler] = {}
"""QGIS calls a post-processor after the algorithm is gone, and keeps no reference of its own."""
