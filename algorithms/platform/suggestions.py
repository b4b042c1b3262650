"""Which layers a dialog opens with. QGIS would put the first one in every box."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...core.text.coordinates import find_coordinates
from .parameters import Parameter

_Kind = QgsWkbTypes.GeometryType
_SPOTS, _AREAS = [_Kind.PointGeometry, _Kind.NullGeometry], [_Kind.PolygonGeometry]
_ROLES = {  # words in a layer's name, and the geometries that will do
    "INCIDENTS": (r"incident|call|intervention|eins[aä]tz|inzet|melding|siniestro", _SPOTS),
    "STATIONS": (r"station|kazerne|caserne|wache|parque|estaci", _SPOTS),
    "AREA": (r"([aá]rea|gebie[dt]|zon[ea])\b|boundar|gren[sz]|l[ií]mite|territo", _AREAS),
    "CATCHMENTS": (r"catchment|district|verzorgings|secteur|ausrück|distrito", _AREAS),
    "ROADS": (r"road|street|wegen|route|stra(ß|ss)e|carretera", [_Kind.LineGeometry]),
}
_QUICK_TO_COUNT = ("ogr", "memory", "delimitedtext")
_ROWS_THAT_TELL = 20


def suggest_layers(parameters: Sequence[Parameter]) -> None:
    """Set what dialogs show at first. A script or a model never gets a layer that it left out."""
    application = QCoreApplication.instance()
    if application is None or QThread.currentThread() != application.thread():
        return
    ordered = QgsProject.instance().layerTreeRoot().findLayers()
    layers = [node.layer() for node in ordered if isinstance(node.layer(), QgsVectorLayer)]
    # Among the advanced parameters, a suggestion would change the result unseen.
    shown = {p.name(): p for p in parameters if not p.flags() & Parameter.Flag.FlagAdvanced}
    for source in (each for each in shown.values() if each.type() == "source"):
        if source.name() in _ROLES:
            layer = _likeliest(source.name(), layers)
        else:
            layer = _with_default_fields(source.name(), parameters, layers)
        if layer is not None:
            source.setGuiDefaultValueOverride(layer.id())


def _with_default_fields(
    source: str, parameters: Sequence[Parameter], layers: Sequence[QgsVectorLayer]
) -> QgsVectorLayer | None:
    """Find the result of the step before, such as a layer with the field "risk"."""
    fields = [each for each in parameters if each.type() == "field" and each.defaultValue()]
    wanted = {each.defaultValue() for each in fields if each.parentLayerParameterName() == source}
    return next((each for each in layers if wanted and wanted <= set(each.fields().names())), None)


def _likeliest(role: str, layers: Sequence[QgsVectorLayer]) -> QgsVectorLayer | None:
    """Go by names, and else by size: there are more incidents than stations."""
    fit = [each for each in layers if each.isValid() and each.geometryType() in _ROLES[role][1]]

    def roles(layer: QgsVectorLayer) -> list[str]:
        return [key for key, (words, _) in _ROLES.items() if re.search(words, layer.name(), re.I)]

    def doubt(layer: QgsVectorLayer) -> tuple[bool, int]:
        """Put last an earlier result, and a name such as "calls — stations"."""
        return "veh_change" in layer.fields().names(), len(roles(layer))

    if named := [each for each in fit if role in roles(each)]:
        return min(named, key=doubt)
    placed = [each for each in fit if each.providerType() in _QUICK_TO_COUNT and _has_spots(each)]
    if len(placed) < 2:
        return None
    return (max if role == "INCIDENTS" else min)(placed, key=QgsVectorLayer.featureCount)


def _has_spots(layer: QgsVectorLayer) -> bool:
    """Tell whether a layer holds points, or is a table that seems to have coordinates."""
    if layer.isSpatial():
        return layer.geometryType() == _Kind.PointGeometry
    features = layer.getFeatures(QgsFeatureRequest().setLimit(_ROWS_THAT_TELL))
    return bool(find_coordinates(layer.fields().names(), [each.attributes() for each in features]))
