"""Small layers, and a way to run algorithms on them."""

import numpy as np
from qgis import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from risk_allocation.algorithms.platform.versions import null_as_none
from risk_allocation.core.text.values import is_blank

UTM, TEMPORARY = "EPSG:32631", "TEMPORARY_OUTPUT"
X, Y = 500_000, 6_700_000  # at 60° north

_TYPES = {int: "integer", float: "double", str: "string(0)", QDate: "date", QDateTime: "datetime"}


def layer(kind, wkts, crs=UTM, /, **columns):
    """Make a memory layer. A column's type is that of its first value that is not None."""
    types = [_TYPES[type(next(v for v in values if v is not None))] for values in columns.values()]
    fields = "".join(f"&field={name}:{each}" for name, each in zip(columns, types))
    made = QgsVectorLayer(f"{kind}?crs={crs or UTM}{fields}", "layer", "memory")
    if not crs:
        made.setCrs(QgsCoordinateReferenceSystem())
    features = [QgsFeature(made.fields()) for _ in wkts]
    for row, (feature, wkt) in enumerate(zip(features, wkts)):
        feature.setAttributes([values[row] for values in columns.values()])
        feature.setGeometry(wkt if isinstance(wkt, QgsGeometry) else QgsGeometry.fromWkt(wkt or ""))
    made.dataProvider().addFeatures(features)
    if made.featureCount() != len(wkts):
        raise ValueError(made.dataProvider().errors())
    return made


def table(**columns):
    return layer("None", [None] * len(next(iter(columns.values()))), **columns)


def path(*corners):
    return ", ".join(f"{X + x} {Y + y}" for x, y in corners)


def point(x, y):
    return f"Point({path((x, y))})"


def points(xy, /, **columns):
    return layer("Point", [None if each is None else point(*each) for each in xy], **columns)


def rectangle(left, bottom, right, top):
    corners = (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)
    return f"Polygon(({path(*corners)}))"


def transformed(original, crs, source=None):
    """Copy a layer's geometries into another CRS, as if they were in `source`."""
    systems = (
        QgsCoordinateReferenceSystem(source or original.crs()),
        QgsCoordinateReferenceSystem(crs),
    )
    geometries = [feature.geometry() for feature in original.getFeatures()]
    for geometry in geometries:
        geometry.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return layer(geometries[0].constGet().geometryType(), geometries, crs)


def opened(output):
    return QgsVectorLayer(str(output)) if not isinstance(output, QgsVectorLayer) else output


def column(output, name):
    return [
        None if is_blank(null_as_none(f[name])) else f[name] for f in opened(output).getFeatures()
    ]


def geometries(output):
    return [feature.geometry() for feature in opened(output).getFeatures()]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.errors = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


def run(algorithm, context=None, log=None, /, **parameters):
    """Return the results, with the log's text under "log" and its red lines under "alarms"."""
    log = log or Log()
    given = {"OUTPUT": TEMPORARY, **parameters}
    given = {key: str(v) if hasattr(v, "suffix") else v for key, v in given.items()}
    results = processing.run(f"risk_allocation:{algorithm}", given, feedback=log, context=context)
    return {**results, "log": "\n".join(log.lines), "alarms": "\n".join(log.errors)}


def town_incidents(count=300):
    """Return incidents in a square of 10 km, most of them in one town."""
    random = np.random.default_rng(0)
    xy = np.vstack(
        [random.normal((3500, 5000), 700, (count, 2)), random.uniform(0, 10_000, (count // 3, 2))]
    )
    return random.permutation(xy)[:count].round(1).tolist()
