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
from .fates import Counts

_Property = QgsPalLayerSettings.Property


def label_stations(
    layer: QgsVectorLayer,
    name_field: str | None,
    shown: Collection[str],
    counts: Counts,
    change: str,
) -> None:
    """Label with the name and the fields `shown`; the larger the field `change`, the sooner."""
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
    for key, expression in _emphasis(layer, shown, counts, change).items():
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(bool(settings.fieldName))


def _emphasis(layer: QgsVectorLayer, shown: Collection[str], counts: Counts, change: str) -> dict:
    if change:
        index, field = layer.fields().lookupField(change), QgsExpression.quotedColumnRef(change)
        ends = (layer.minimumValue(index), layer.maximumValue(index))
        largest = max((abs(end) for end in ends if isinstance(end, (int, float))), default=0)
        return {_Property.Priority: f"1 + 9 * abs({field}) / {largest or 1}"}
    if counts.vehicles not in shown:
        return {}
    if counts.change not in shown:
        return {_Property.Priority: f"min(2 * {counts.vehicles}, 10)"}
    size = f"abs({counts.change})"
    return {
        _Property.Priority: f"if({size} = 0, 2, min(7 + {size}, 10))",
        _Property.ZIndex: size,
        _Property.Bold: f"{size} > 0",
        _Property.Color: counts.colour,
        _Property.Show: f"{counts.vehicles} + {size} > 0",
    }


def _text(
    layer: QgsVectorLayer, name_field: str | None, shown: Collection[str], counts: Counts
) -> str:
    """Return an expression for the station's name above its vehicles and staff."""

    def filled(text: str, field: str) -> str:
        return f'format({QgsExpression.quotedString(text)}, "{field}")'

    # A shapefile shortens the field's name.
    stored = [n for n in (name_field, (name_field or "")[:10]) if n in layer.fields().names()]
    lines = [f"coalesce({QgsExpression.quotedColumnRef(name)}, '')" for name in stored[:1]]
    if counts.vehicles in shown:
        parts = [filled(tr("{count} veh.", count="%1"), counts.vehicles)]
        if counts.change in shown:
            change = counts.change
            parts.append(counts.by_sign(f"' ▲ +' || {change}", f"' ▼ −' || -{change}", "''"))
        if "crewed" in shown:
            crewed = filled("\n" + tr("only {count} crewed", count="%1"), "crewed")
            parts.append(f"if(crewed < {counts.vehicles}, {crewed}, '')")
        lines.append(", ".join(parts))
    if "staff" in shown:
        lines.append(filled(tr("{count} staff", count="%1"), "staff"))
    return "trim(concat({}))".format(", '\\n', ".join(lines)) if lines else ""
