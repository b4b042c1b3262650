"""A map for each shift in one layer. The legend's tick boxes choose between them."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsExpression, QgsRuleBasedRenderer, QgsVectorLayer

from .fates import Counts
from .labels import label_stations
from .loading import Style

_Rule = QgsRuleBasedRenderer.Rule


def map_per_shift(shifts: Sequence[str], name_field: str | None) -> Style:
    """Repeat a graded layer's classes under each shift, and show the first."""

    def apply(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        graded, root = layer.renderer(), _Rule(None)
        value, (title, *classes) = graded.classAttribute(), graded.ranges()
        root.appendChild(_Rule(title.symbol().clone(), filterExp="FALSE", label=title.label()))
        for shift in shifts:
            chosen = QgsExpression.createFieldEqualityExpression("shift", shift)
            group = _Rule(None, filterExp=chosen, label=shift)
            group.setActive(shift == shifts[0])
            for place, each in enumerate(classes):
                above = [f"{value} > {each.lowerValue()}"] if place else []
                within = " AND ".join([*above, f"{value} <= {each.upperValue()}"])
                shade = _Rule(each.symbol().clone(), filterExp=within, label=each.label())
                group.appendChild(shade)
            root.appendChild(group)
        layer.setRenderer(QgsRuleBasedRenderer(root))
        label_stations(layer, name_field, {"crewed"}, Counts("crewed"))

    return apply
