"""Styling a layer once QGIS has loaded it, and putting it where it hides no other output."""

from __future__ import annotations

from collections.abc import Callable, Collection

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...read.geometry.shapes import LINE, POINT, POLYGON

Style = Callable[[QgsMapLayer], None]

_TOP_DOWN = POINT, LINE, POLYGON


def style_on_load(context: QgsProcessingContext, output: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(output):
        styler = _waiting[output] = _Styler(style)
        context.layerToLoadOnCompletionDetails(output).setPostProcessor(styler)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.layer_id = ""

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: object
    ) -> None:
        self._style(layer)
        layer.triggerRepaint()
        self.layer_id = layer.id()
        if project := context.project():
            outputs = context.layersToLoadOnCompletion()
            loaded = {_waiting[each].layer_id for each in outputs if each in _waiting}
            for node in project.layerTreeRoot().findLayers():
                if node.layerId() in loaded:
                    _open_legend(_sink(node, loaded))


def _sink(node: QgsLayerTreeLayer, outputs: Collection[str]) -> QgsLayerTreeLayer:
    """Move a layer below the `outputs` that it would cover. QGIS stacks them by their names."""
    group = node.parent()
    siblings = group.children()
    covered = [
        place
        for place, other in enumerate(siblings)
        if isinstance(other, QgsLayerTreeLayer)
        and other.layerId() in outputs
        and _depth(other.layer()) < _depth(node.layer())
    ]
    if not covered or covered[-1] < siblings.index(node):
        return node
    moved = node.clone()
    group.insertChildNode(covered[-1] + 1, moved)
    group.removeChildNode(node)
    return moved


def _open_legend(node: QgsLayerTreeLayer) -> None:
    """The panel takes no notice of a legend that came after the layer, until its state changes."""
    node.setExpanded(False)
    node.setExpanded(True)


def _depth(layer: QgsMapLayer) -> int:
    """Rasters and tables come last."""
    kind = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
    return _TOP_DOWN.index(kind) if kind in _TOP_DOWN else len(_TOP_DOWN)


_waiting: dict[str, _Styler] = {}
"""QGIS calls a post-processor after the algorithm is gone, and keeps no reference of its own."""
