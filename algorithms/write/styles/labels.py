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
from ...read.geometry.shapes import POINT, POLYGON
from .fates import Counts

_Property = QgsPalLayerSettings.Property


def label_stations(
    layer: QgsVectorLayer, name_field: str | None, shown: Collection[str], counts: Counts
) -> None:
    """Label with the name, and with the vehicles and staff if they are among the fields `shown`."""
    text = QgsTextFormat()
    text.setSize(8)
    text.setLineHeight(0.9)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = _text(layer, name_field, shown, counts), True
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.setFormat(text)
    if layer.geometryType() == POLYGON:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        settings.obstacleSettings().setIsObstacle(False)
    else:
        settings.dist = 1.5
        settings.obstacleSettings().setFactor(0.4)
    for key, expression in _emphasis(shown, counts).items():
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(bool(settings.fieldName))


def _emphasis(shown: Collection[str], counts: Counts) -> dict:
    if counts.vehicles not in shown:
        return {}
    if counts.change not in shown:
        return {_Property.Priority: f"min(2 * {counts.vehicles}, 10)"}
    size = f"abs({counts.change})"
    opens_or_closes = f"if({counts.vehicles} IN (0, {counts.change}), 2, 0)"
    return {
        _Property.Priority: f"if({size} = 0, 1, min(5 + {size} + {opens_or_closes}, 10))",
        # An obstacle keeps off the labels whose priority is below five times its factor.
        _Property.ObstacleFactor: f"if({size} = 0, 0.3, 1.3)",
        _Property.ZIndex: size,
        _Property.Bold: f"{size} > 0",
        _Property.Color: counts.colour,
        _Property.Show: f"{counts.vehicles} + {size} > 0",
    }


def _text(
    layer: QgsVectorLayer, name_field: str | None, shown: Collection[str], counts: Counts
) -> str:
    """Return an expression for the station's name, vehicles and staff."""

    def line(text: str, value: str) -> str:
        return f"'\\n' || format({QgsExpression.quotedString(text)}, {value})"

    # A shapefile shortens the field's name.
    stored = [n for n in (name_field, (name_field or "")[:10]) if n in layer.fields().names()]
    parts = [QgsExpression.quotedColumnRef(name) for name in stored[:1]]
    if counts.vehicles in shown:
        number = counts.vehicles
        if counts.change in shown:
            both = f"({number} - {counts.change}) || '→' || {number}"
            number = counts.by_sign(both, both, number)
        if counts.change in shown and layer.geometryType() == POINT:
            parts.append(f"' (' || {number} || ')'")  # a second line would hide other marks
        else:
            parts.append(line(tr("{count} veh.", count="%1"), number))
        if "crewed" in shown:
            crewed = line(tr("only {count} crewed", count="%1"), "crewed")
            parts.append(f"if(crewed < {counts.vehicles}, {crewed}, '')")
    if "staff" in shown:
        parts.append(line(tr("{count} staff", count="%1"), "staff"))
    return f"trim(concat({', '.join(parts)}))" if parts else ""
