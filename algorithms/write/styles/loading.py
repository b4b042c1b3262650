"""Styling a layer once QGIS has loaded it, and putting it in its run's group."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsSettings,
    QgsVectorLayer,
)

from ...read.geometry.shapes import LINE, POINT, POLYGON

Style = Callable[[QgsMapLayer], None]

_TOP_DOWN = POINT, LINE, POLYGON
_HOLDS = "risk_allocation/holds"  # marks our groups, in a saved project too
_USERS_GROUP = "Processing/Configuration/RESULTS_GROUP_NAME"


@dataclass(frozen=True)
class Group:
    """Where a run's layers go in the Layers panel."""

    name: str
    holds_results: bool
    """Results are see-through, so a later run's switch them off. Sample data stays."""


def style_on_load(context: QgsProcessingContext, output: str, style: Style, group: Group) -> None:
    if context.willLoadLayerOnCompletion(output):
        styler = _waiting[output] = _Styler(style, group)
        context.layerToLoadOnCompletionDetails(output).setPostProcessor(styler)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, group: Group) -> None:
        super().__init__()
        self._style, self.group = style, group
        self.layer_id = ""

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: object
    ) -> None:
        self._style(layer)
        layer.triggerRepaint()
        root = context.project().layerTreeRoot() if context.project() else None
        if root is None or (node := root.findLayer(layer)) is None:
            return
        stylers = [_waiting[key] for key in context.layersToLoadOnCompletion() if key in _waiting]
        placed = [root.findLayer(each.layer_id) for each in stylers if each.group == self.group]
        group = next((each.parent() for each in placed if each is not None), None)
        if group is None:
            group = _new_group(root, self.group)
        _move(node, group)
        _tidy(root, group, self.group.name, covers=layer.isSpatial())
        self.layer_id = layer.id()


def _new_group(root: QgsLayerTreeGroup, group: Group) -> QgsLayerTreeGroup:
    """Put it on top, but within the group for all results that Processing's options can name."""
    name = QgsSettings().value(_USERS_GROUP, "", str)
    parent = root.findGroup(name) if name else None
    made = (root if parent is None else parent).insertGroup(0, "")
    made.setCustomProperty(_HOLDS, "results" if group.holds_results else "data")
    return made


def _move(node: QgsLayerTreeLayer, group: QgsLayerTreeGroup) -> None:
    """Put a layer below those that it would cover. QGIS stacks them by their names."""
    moved, depth = node.clone(), _depth(node.layer())
    group.insertChildNode(sum(_depth(each.layer()) <= depth for each in group.findLayers()), moved)
    node.parent().removeChildNode(node)
    moved.setItemVisibilityCheckedParentRecursive(True)
    for each in (group, moved):  # the panel shows what came later only once the state changes
        each.setExpanded(False)
        each.setExpanded(True)


def _tidy(root: QgsLayerTreeGroup, group: QgsLayerTreeGroup, name: str, *, covers: bool) -> None:
    """Switch off earlier results, and give `group` a name that tells it from theirs."""
    taken = set()
    for other in root.findGroups(True)[::-1]:  # a group before the one that holds it
        if other is group or not other.customProperty(_HOLDS):
            continue
        if not other.children():  # its files were written anew, and their layers moved on
            other.parent().removeChildNode(other)
            continue
        taken.add(other.name())
        if covers and other.customProperty(_HOLDS) == "results":
            other.setItemVisibilityChecked(False)
            other.setExpanded(False)
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    group.setName(next(each for each in names if each not in taken))


def _depth(layer: QgsMapLayer) -> int:
    """Rasters and tables come last."""
    kind = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
    return _TOP_DOWN.index(kind) if kind in _TOP_DOWN else len(_TOP_DOWN)


_waiting: dict[str, _Styler] = {}
"""QGIS calls a post-processor after the algorithm is gone, and keeps no reference of its own."""
