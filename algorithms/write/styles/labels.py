"""Labels with a station's name, vehicles and staff. The largest changes are placed first."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ....core.messages import tr
from ...read.shapes import POLYGON
from .fates import COLOUR_EXPRESSION

_Property = QgsPalLayerSettings.Property

_CHANGE = (
    "CASE WHEN veh_change > 0 THEN ' ▲ +' || veh_change "
    "WHEN veh_change < 0 THEN ' ▼ −' || -veh_change END"
)
_BY_CHANGE = {
    _Property.Priority: "if(veh_change = 0, 2, min(7 + abs(veh_change), 10))",
    _Property.ZIndex: "abs(veh_change)",
    _Property.Bold: "veh_change <> 0",
    _Property.Color: COLOUR_EXPRESSION,
    _Property.Show: "vehicles > 0 OR veh_change <> 0",
}


def label_stations(
    layer: QgsVectorLayer, name_field: str | None, shown: Collection[str], change: str
) -> None:
    """Label with the name and the fields `shown`; the larger the field `change`, the sooner."""
    text = QgsTextFormat()
    text.setSize(8)
    text.setLineHeight(0.9)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = _text(layer, name_field, shown), True
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.setFormat(text)
    if layer.geometryType() == POLYGON:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        settings.obstacleSettings().setIsObstacle(False)
    else:
        settings.dist = 1.5
        settings.obstacleSettings().setFactor(0.4)
    for key, expression in _emphasis(layer, shown, change).items():
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(bool(settings.fieldName))


def _emphasis(layer: QgsVectorLayer, shown: Collection[str], change: str) -> dict:
    if change:
        index, field = layer.fields().lookupField(change), QgsExpression.quotedColumnRef(change)
        ends = (layer.minimumValue(index), layer.maximumValue(index))
        largest = max((abs(end) for end in ends if isinstance(end, (int, float))), default=0)
        return {_Property.Priority: f"1 + 9 * abs({field}) / {largest or 1}"}
    if "veh_change" in shown:
        return _BY_CHANGE
    return {_Property.Priority: "min(2 * vehicles, 10)"} if "vehicles" in shown else {}


def _text(layer: QgsVectorLayer, name_field: str | None, shown: Collection[str]) -> str:
    """Return an expression for the station's name above its vehicles and staff."""

    def filled(text: str, field: str) -> str:
        return f'format({QgsExpression.quotedString(text)}, "{field}")'

    # A shapefile shortens the field's name.
    stored = [n for n in (name_field, (name_field or "")[:10]) if n in layer.fields().names()]
    lines = [f"coalesce({QgsExpression.quotedColumnRef(name)}, '')" for name in stored[:1]]
    if "vehicles" in shown:
        lines.append(filled(tr("{count} veh.", count="%1"), "vehicles"))
        lines[-1] += f", {_CHANGE}" if "veh_change" in shown else ""
    if "staff" in shown:
        lines.append(filled(tr("{count} staff", count="%1"), "staff"))
    if "vehicles" in shown and "crewed" in shown:
        idle = QgsExpression.quotedString("\n" + tr("{count} without a crew", count="%1"))
        lines[-1] += f", if(crewed < vehicles, format({idle}, vehicles - crewed), '')"
    return "trim(concat({}))".format(", '\\n', ".join(lines)) if lines else ""
