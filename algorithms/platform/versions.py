"""What differs between QGIS 3.22 and 4."""

from __future__ import annotations

from datetime import datetime

from qgis.core import Qgis, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QTime, QVariant

_TYPE_NAMES = {  # on QVariant, and on QMetaType
    "whole": ("Int", "Int"),
    "real": ("Double", "Double"),
    "text": ("String", "QString"),
    "time": ("DateTime", "QDateTime"),
}


def new_field(name: str, kind: str) -> QgsField:
    old, new = _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT < 33800:
        return QgsField(name, getattr(QVariant, old))
    return QgsField(name, getattr(QMetaType.Type, new))


def store_style(layer: QgsVectorLayer, name: str) -> None:
    """Save a layer's style in its GeoPackage, as the default."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(name, "", True, "")


def null_as_none(value: object) -> object:
    """Return None for NULL, which is a QVariant on Qt 5."""
    return None if isinstance(value, QVariant) and value.isNull() else value


def is_unset(value: object) -> bool:
    """Tell the mark that newer versions put where a database will fill in its default."""
    return type(value).__name__ == "QgsUnsetAttributeValue"


def without_qt(value: object) -> object:
    """Return an attribute as `core` takes it: NULL as None, and Qt's dates and times as Python's.

    A date with a time keeps its wall clock, and loses its time zone.
    """
    if isinstance(value, QDateTime):
        day = value.date()
        if not 0 < day.year() < 10_000:
            return None
        return datetime.combine(day.toPyDate(), value.time().toPyTime())
    if isinstance(value, QDate):
        return value.toPyDate() if 0 < value.year() < 10_000 else None
    if isinstance(value, QTime):
        return value.toPyTime() if value.isValid() else None
    return null_as_none(value)
