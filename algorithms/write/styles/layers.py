"""The symbols and legends of vector outputs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsField,
    QgsGradientColorRamp,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.messages import tr
from ...read.geometry.shapes import LINE, POINT, POLYGON
from . import scales
from .attributes import show_fields
from .fates import Counts, Fate
from .labels import label_stations
from .loading import Style

_FILL_OPACITY = 0.55
_THIN = 0.12  # millimetres
_MARKS = {  # shape, angle, and size in millimetres
    Fate.OPENS: ("star", 0, 6),
    Fate.GAINS: ("equilateral_triangle", 0, 5.2),
    Fate.STAYS: ("circle", 0, 2.2),
    Fate.LOSES: ("equilateral_triangle", 180, 5.2),
    Fate.CLOSES: ("cross_fill", 45, 4.8),
}


@dataclass(frozen=True)
class Look:
    """A vector output's symbols: graded by a field, or else plain.

    Points with the added fields `counts` show what changes instead.
    """

    graded_by: str = ""
    colour: str = "#cfe0f0"
    size: float | None = None
    labelled: bool = False
    """Whether to label with the station's name, and any vehicles and staff."""
    scale: scales.Classifier = scales.amounts
    legend: str = ""
    """The legend's title, with the unit. Without it, the alias of `graded_by`."""
    counts: tuple[str, str] = Counts()
    finish: Style | None = None
    """What is done to the layer after all that."""


def vector_style(look: Look, fields: Sequence[QgsField], name_field: str | None) -> Style:
    aliases = {field.name(): field.alias() for field in fields if field.alias()}
    # An input's own field may be called "vehicles" too; it is ours where crews were added to it.
    shown = {*aliases, *({"vehicles"} if "staff" in aliases else ())}
    shown &= {field.name() for field in fields}
    counts = Counts(*look.counts)
    changes = counts if set(counts) <= shown else None

    def apply(layer: QgsVectorLayer) -> None:
        show_fields(layer, aliases)
        if layer.isSpatial() and (symbol := _symbol(layer, look, changes)) is not None:
            draw(layer, symbol)
        if look.finish:
            look.finish(layer)

    def draw(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
        if changes and layer.geometryType() == POINT:
            renderer = _by_fate(changes)
        elif look.graded_by:
            renderer = _graded(layer, symbol, look, aliases.get(look.graded_by, look.graded_by))
        else:
            renderer = QgsSingleSymbolRenderer(symbol)
        if changes:
            on_top = QgsFeatureRequest.OrderByClause(f"abs({changes.change})")
            renderer.setOrderBy(QgsFeatureRequest.OrderBy([on_top]))
            renderer.setOrderByEnabled(True)
        layer.setRenderer(renderer)
        if look.labelled:
            label_stations(layer, name_field, shown, counts)

    return apply


def _symbol(layer: QgsVectorLayer, look: Look, changes: Counts | None) -> QgsSymbol | None:
    symbol, kind = QgsSymbol.defaultSymbol(layer.geometryType()), layer.geometryType()
    if symbol is None:
        return None
    symbol.setColor(_fill(layer, look.colour))
    if kind != LINE:
        symbol.symbolLayer(0).setStrokeColor(QColor(70, 70, 70, 0 if look.size else 255))
    if kind == POLYGON and look.graded_by:
        symbol.symbolLayer(0).setStrokeWidth(_THIN)
    if kind == POINT:
        symbol.setSize(look.size or 3.2)
    if kind == POLYGON and changes:
        for key, expression in (
            (QgsSymbolLayer.Property.PropertyStrokeColor, changes.colour),
            (
                QgsSymbolLayer.Property.PropertyStrokeWidth,
                changes.by_sign("0.7", "0.7", str(_THIN)),
            ),
        ):
            outline = QgsProperty.fromExpression(expression)
            symbol.symbolLayer(0).setDataDefinedProperty(key, outline)
    return symbol


def _fill(layer: QgsVectorLayer, colour: str) -> QColor:
    """Let the base map and the stations show through a polygon."""
    fill = QColor(colour)
    if layer.geometryType() == POLYGON:
        fill.setAlphaF(fill.alphaF() * _FILL_OPACITY)
    return fill


def _graded(layer: QgsVectorLayer, symbol: QgsSymbol, look: Look, alias: str) -> QgsFeatureRenderer:
    found = layer.uniqueValues(layer.fields().lookupField(look.graded_by))
    values = np.array([each for each in found if isinstance(each, (int, float))], float)
    scale = look.scale(values)
    ends = [*values, *scale.breaks] or [0]
    edges = [np.floor(min(ends)), *scale.breaks, np.ceil(max(ends))]
    # QGIS has no title for a layer's legend, so an empty class that holds no value stands in.
    blank = symbol.clone()
    blank.setOpacity(0)
    ranges = [QgsRendererRange(edges[0] - 1, edges[0] - 1, blank, look.legend or alias)]
    classes, graded_by = list(zip(edges, edges[1:], scale.colours, scale.labels)), look.graded_by
    if len(values) < len(found):  # a row in no class would leave a hole
        beyond = edges[-1] + 1
        classes.append((beyond, beyond, scales.NO_VALUE, tr("no data")))
        graded_by = f'coalesce("{graded_by}", {beyond})'
    for low, high, colour, label in classes:
        shade = symbol.clone()
        shade.setColor(_fill(layer, colour))
        ranges.append(QgsRendererRange(low, high, shade, label))
    renderer = QgsGraduatedSymbolRenderer(graded_by, ranges)
    renderer.setSourceSymbol(symbol)
    first, last = (_fill(layer, scale.colours[end]) for end in (0, -1))
    renderer.setSourceColorRamp(QgsGradientColorRamp(first, last))
    return renderer


def _by_fate(counts: Counts) -> QgsFeatureRenderer:
    def mark(shape: str, angle: int, size: float, colour: str, outline: str) -> QgsMarkerSymbol:
        looks = {"name": shape, "angle": angle, "size": size, "color": colour}
        looks |= {"outline_color": outline, "outline_width": 0.3}
        return QgsMarkerSymbol.createSimple({key: str(value) for key, value in looks.items()})

    categories = [
        QgsRendererCategory(fate.name, mark(*_MARKS[fate], fate.value, "white"), fate.label)
        for fate in Fate
    ]
    unused = mark("circle", 0, 1.6, "white", Fate.STAYS.value)
    categories.append(QgsRendererCategory("UNUSED", unused, tr("site not used")))
    return QgsCategorizedSymbolRenderer(counts.fate, categories)
