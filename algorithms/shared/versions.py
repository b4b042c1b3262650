"""What differs between QGIS 3.22 and 4."""

from __future__ import annotations

from qgis.core import Qgis, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType, QVariant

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


def is_blank(value: object) -> bool:
    """Tell whether a value is NULL (a QVariant on Qt 5, None on Qt 6) or empty text."""
    if isinstance(value, str):
        return not value.strip()
    return value is None or (isinstance(value, QVariant) and value.isNull())


def as_text(value: object) -> str:
    """Return a value as people write it: 12 and not 12.0, and nothing for NULL."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_blank(value) else str(value).strip()
