"""The tools that the plugin is measured against."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsVectorLayer
from scipy.spatial.distance import cdist
from scipy.special import logsumexp
from shapely import wkb

from .measure import Measured, last_line_and_memory, measure

_MEMORY = "TEMPORARY_OUTPUT"
_SUM = {"RASTER_BAND": 1, "STATISTICS": [1]}


def read_coordinates(processing: Any, path: str) -> dict:
    layer = QgsVectorLayer(path)
    features = layer.getFeatures(QgsFeatureRequest().setNoAttributes())
    points = (feature.geometry().asPoint() for feature in features)
    return {"count": len([(point.x(), point.y()) for point in points])}


def read_rows(processing: Any, path: str) -> dict:
    layer = QgsVectorLayer(path)
    rows = ((each.geometry().asPoint(), each.attributes()) for each in layer.getFeatures())
    return {"count": sum(1 for _ in rows)}


def read_table(processing: Any, path: str, provider: str) -> dict:
    """Read the coordinates of a CSV file, and its dates as text."""
    columns = ["received", "longitude", "latitude"]
    layer = QgsVectorLayer(
        path if provider == "ogr" else f"{Path(path).as_uri()}?geomType=none", "", provider
    )
    places = [layer.fields().lookupField(name) for name in columns]
    day, x, y = places
    features = layer.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(places))
    return {"count": len([(each[day], float(each[x]), float(each[y])) for each in features])}


def read_lines(processing: Any, path: str) -> dict:
    layer = QgsVectorLayer(path)
    features = layer.getFeatures(QgsFeatureRequest().setNoAttributes())
    return {"bytes": sum(len(feature.geometry().asWkb()) for feature in features)}


def spatstat(folder: Path, **layers: Any) -> Measured:
    """Time spatstat on the boundary simplified by 25 m. Preparing its files is not timed."""
    ids = measure("rivals.export_for_r", folder=str(folder), **layers).results["ids"]
    script = Path(__file__).with_name("spatstat.R")
    line, mebibytes = last_line_and_memory(["Rscript", str(script), str(folder)])
    seconds, *risks = map(float, line.split())
    return Measured(seconds, mebibytes, results=dict(zip(ids, risks)))


def export_for_r(processing: Any, folder: str, incidents: str, stations: str, area: str) -> dict:
    from risk_allocation.core.space.geometry import rings_in

    boundary, points, sites = _in_one_crs(processing, incidents, stations, area)
    shape = wkb.loads(next(boundary.getFeatures()).geometry().asWkb().data()).simplify(25)
    rings = [(x, y, n) for n, ring in enumerate(rings_in(shape)) for x, y in ring[:-1]]
    np.savetxt(f"{folder}/rings.csv", rings, delimiter=",", header="x,y,ring", comments="")
    for name, layer in (("incidents", points), ("stations", sites)):
        xy = [tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()]
        np.savetxt(f"{folder}/{name}.csv", xy, delimiter=",", header="x,y", comments="")
    return {"ids": [str(feature["CASERNE"]) for feature in sites.getFeatures()]}


def all_pairs(
    processing: Any, incidents: str, stations: str, area: str, pilot: float, bandwidth: float
) -> dict:
    """Find the cross-validated optimum near each bandwidth, summing every pair of incidents.

    The edge corrections are the plugin's own: in closed form they would take hours.
    """
    from risk_allocation.core.progress import chunks, silent
    from risk_allocation.core.smoothing import Kernels, Outline, mass_inside
    from risk_allocation.core.space.geometry import contains

    boundary, points, _ = _in_one_crs(processing, incidents, stations, area)
    shape = wkb.loads(next(boundary.getFeatures()).geometry().asWkb().data())
    xy = np.array([tuple(feature.geometry().asPoint()) for feature in points.getFeatures()])
    xy, count = np.unique(xy[contains(shape, xy)], axis=0, return_counts=True)
    outline = Outline([shape])

    def log_intensity(sigma: np.ndarray, with_own: bool) -> np.ndarray:
        kernels = Kernels(xy, sigma, count)
        log_peak = np.log(kernels.peak / mass_inside(kernels, outline, silent))
        squares = (cdist(xy[rows], xy, "sqeuclidean") for rows in chunks(len(xy), 50))
        terms = (
            np.where((d > 0) | with_own, log_peak - d / 2 / sigma**2, -np.inf) for d in squares
        )
        return np.concatenate([logsumexp(each, axis=1) for each in terms])

    def optimum(near: float, scale: np.ndarray) -> float:
        steps = np.array([-0.02, 0, 0.02])
        fits = [count @ log_intensity(near * np.exp(step) * scale, False) for step in steps]
        curvature, slope, _ = np.polyfit(steps, fits, 2)
        return near * np.exp(-slope / curvature / 2)

    log_pilot = log_intensity(np.full(len(xy), pilot), True)
    scale = np.exp(-0.5 * (log_pilot - np.average(log_pilot, weights=count)))
    return {"best": [optimum(pilot, np.ones(len(xy))), optimum(bandwidth, scale)]}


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


def service_area(processing: Any, roads: str, stations: str, minutes: float) -> dict:
    fastest = {"STRATEGY": 1, "DEFAULT_SPEED": 50, "TRAVEL_COST2": minutes / 60}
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
