"""The tools that the plugin is measured against."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from .measure import Measured, last_line_and_memory, measure

_MEMORY = "TEMPORARY_OUTPUT"
_SUM = {"RASTER_BAND": 1, "STATISTICS": [1]}


def read_coordinates(processing: Any, path: str) -> dict:
    layer = QgsVectorLayer(path)
    features = layer.getFeatures(QgsFeatureRequest().setNoAttributes())
    points = (feature.geometry().asPoint() for feature in features)
    return {"count": len([(point.x(), point.y()) for point in points])}


def spatstat(folder: Path, **layers: str) -> Measured:
    """Time spatstat on the boundary simplified by 25 m. Preparing its files is not timed."""
    ids = measure("rivals.export_for_r", folder=str(folder), **layers).results["ids"]
    script = Path(__file__).with_name("spatstat.R")
    line, mebibytes = last_line_and_memory(["Rscript", str(script), str(folder)])
    seconds, *risks = map(float, line.split())
    return Measured(seconds, mebibytes, results=dict(zip(ids, risks)))


def export_for_r(processing: Any, folder: str, incidents: str, stations: str, area: str) -> dict:
    from shapely import wkb

    from risk_allocation.core.geometry import rings_in

    boundary, points, sites = _in_one_crs(processing, incidents, stations, area)
    shape = wkb.loads(next(boundary.getFeatures()).geometry().asWkb().data()).simplify(25)
    rings = [(x, y, n) for n, ring in enumerate(rings_in(shape)) for x, y in ring[:-1]]
    np.savetxt(f"{folder}/rings.csv", rings, delimiter=",", header="x,y,ring", comments="")
    for name, layer in (("incidents", points), ("stations", sites)):
        xy = [tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()]
        np.savetxt(f"{folder}/{name}.csv", xy, delimiter=",", header="x,y", comments="")
    return {"ids": [str(feature["CASERNE"]) for feature in sites.getFeatures()]}


def heatmap_chain(processing: Any, incidents: str, stations: str, area: str, sigma: float) -> dict:
    """Chain QGIS's Heatmap, Voronoi polygons, Clip and Zonal statistics, on 25 m cells."""

    def step(name: str, **parameters: object) -> Any:
        return processing.run(name, {**parameters, "OUTPUT": _MEMORY})["OUTPUT"]

    boundary, points, sites = _in_one_crs(processing, incidents, stations, area)
    radius = sigma * 8**0.5  # gives the quartic kernel that standard deviation
    heat = step("qgis:heatmapkerneldensityestimation", INPUT=points, RADIUS=radius, PIXEL_SIZE=25)
    cells = step("qgis:voronoipolygons", INPUT=sites, BUFFER=100)
    cells = step("native:clip", INPUT=cells, OVERLAY=boundary)
    sums = step("native:zonalstatisticsfb", INPUT=cells, INPUT_RASTER=heat, **_SUM)
    risks = {str(feature["CASERNE"]): feature["_sum"] for feature in sums.getFeatures()}
    # The Heatmap's values have no unit, so an analyst scales them to the number of incidents.
    return {key: risk * points.featureCount() / sum(risks.values()) for key, risk in risks.items()}


def service_area(processing: Any, roads: str, stations: str) -> dict:
    """Find what each station reaches in five minutes."""
    fastest = {"STRATEGY": 1, "DEFAULT_SPEED": 50, "TRAVEL_COST2": 5 / 60}
    parameters = {"INPUT": roads, "START_POINTS": stations, "OUTPUT_LINES": _MEMORY, **fastest}
    lines = processing.run("native:serviceareafromlayer", parameters)["OUTPUT_LINES"]
    return {"count": lines.featureCount()}


def _in_one_crs(processing: Any, incidents: str, stations: str, area: str) -> list[Any]:
    boundary = processing.run("native:dissolve", {"INPUT": area, "OUTPUT": _MEMORY})["OUTPUT"]
    target = {"TARGET_CRS": boundary.crs(), "OUTPUT": _MEMORY}
    return [boundary] + [
        processing.run("native:reprojectlayer", {"INPUT": layer, **target})["OUTPUT"]
        for layer in (incidents, stations)
    ]
