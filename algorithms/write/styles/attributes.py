"""How the attribute table shows the added fields. The stored values keep every digit."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

# Pixels. A font cannot be measured without a window, and this suits the usual ones.
_LETTER, _MARGIN, _USUAL_WIDTH = 7.5, 24, 100
_ENOUGH_VALUES = 1000
_ANY_NUMBER = {"Min": -1e300, "Max": 1e300, "Style": "SpinBox", "AllowNull": True}


def show_fields(layer: QgsVectorLayer, aliases: Mapping[str, str]) -> None:
    for name, alias in aliases.items():
        if (index := layer.fields().indexOf(name)) < 0:
            continue
        layer.setFieldAlias(index, alias)
        if not layer.fields().at(index).isNumeric():  # spare a pass over all the rows
            continue
        found = layer.uniqueValues(index, _ENOUGH_VALUES)
        if sizes := [abs(each) for each in found if isinstance(each, float)]:
            decimals = int(np.clip(2 - np.floor(np.log10(max(sizes) or 1)), 1, 6))
            decimals *= not all(size.is_integer() for size in sizes)
            setup = QgsEditorWidgetSetup("Range", {**_ANY_NUMBER, "Precision": decimals})
            layer.setEditorWidgetSetup(index, setup)

    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for place, column in enumerate(table.columns()):
        width = int(_LETTER * len(aliases.get(column.name, column.name))) + _MARGIN
        if column.name in aliases or width > _USUAL_WIDTH:
            table.setColumnWidth(place, max(width, _USUAL_WIDTH))
    layer.setAttributeTableConfig(table)
