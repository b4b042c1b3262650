import numpy as np
import pytest
from qgis import processing
from qgis.core import QgsGeometry, QgsPointXY, QgsRasterLayer

from risk_allocation.tests.layers import (
    TEMPORARY,
    X,
    Y,
    column,
    geometries,
    layer,
    path,
    points,
    rectangle,
    run,
    table,
    transformed,
)

ROAD = f"LineString({path((0, 0), (10_000, 0))})"


def western_km(roads, **parameters):
    """Return how much of a strip, 1 km wide, goes to the western of its two stations."""
    stations = points([(1000, 0), (9000, 0)], wait=["2,0", None])
    area = layer("Polygon", [rectangle(0, -500, 10_000, 500)])
    result = run("roadcatchments", STATIONS=stations, AREA=area, ROADS=roads, **parameters)
    return pytest.approx(column(result["OUTPUT"], "area_km2")[0], abs=0.01), result["log"]


def test_times_agree_with_qgiss_shortest_path(sample):
    random = np.random.default_rng(0)
    lines = geometries(sample["ROADS"])
    ways = random.choice(["there", "back", "both"], len(lines), p=[0.08, 0.08, 0.84]).tolist()
    roads = layer("LineString", lines, speed=column(sample["ROADS"], "speed"), way=ways)
    network = {
        "SPEED_FIELD": "speed",
        "DIRECTION_FIELD": "way",
        "VALUE_FORWARD": "there",
        "VALUE_BACKWARD": "back",
    }
    station = geometries(sample["STATIONS"])[0]
    given = {"STATIONS": layer("Point", [station]), "AREA": sample["AREA"], "ROADS": roads}
    result = run("roadcatchments", **given, **network, CELL_SIZE=100, TRAVEL_TIME=TEMPORARY)
    raster = QgsRasterLayer(result["TRAVEL_TIME"])

    # Cell centres that happen to lie on a road, away from its ends.
    on_roads = []
    for line in lines:
        middle = line.interpolate(line.length() / 2).asPoint()
        centre = QgsGeometry.fromPointXY(QgsPointXY(*(np.array(tuple(middle)) // 100 * 100 + 50)))
        if line.length() > 400 and line.distance(centre) < 2:
            on_roads.append(centre)
    start = {
        "INPUT": roads,
        "START_POINT": "{},{}".format(*station.asPoint()),
        "END_POINTS": layer("Point", on_roads),
    }
    routes = processing.run(
        "native:shortestpathpointtolayer", {**start, **network, "STRATEGY": 1, "OUTPUT": TEMPORARY}
    )["OUTPUT"]
    pairs = [(spot, hours) for spot, hours in zip(on_roads, column(routes, "cost")) if hours]
    ours = [raster.dataProvider().sample(spot.asPoint(), 1)[0] for spot, _ in pairs]
    assert len(pairs) > 15
    assert ours == pytest.approx([60 * hours for _, hours in pairs], rel=1e-3, abs=0.01)


def test_turnout_and_default_speed():
    km, log = western_km(layer("LineString", [ROAD]), TURNOUT_FIELD="wait", DEFAULT_SPEED=60)
    assert km == 4
    assert "is empty, so 0, for: row 2" in log


def test_unreadable_speeds_take_the_default_and_are_counted():
    halves = [
        f"LineString({path(*ends)})" for ends in (((0, 0), (5000, 0)), ((5000, 0), (10_000, 0)))
    ]
    km, log = western_km(layer("LineString", halves, speed=["100", "fast"]), SPEED_FIELD="speed")
    assert km == 6
    assert "1 road(s) have a missing or unreadable speed" in log


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"VALUE_FORWARD": "1"}, 9),
        ({"VALUE_BACKWARD": "1"}, 1),
        ({"DEFAULT_DIRECTION": 0}, 9),
        ({}, 5),
    ],
)
def test_directions(settings, expected):
    assert (
        western_km(layer("LineString", [ROAD], way=[1.0]), DIRECTION_FIELD="way", **settings)[0]
        == expected
    )


def test_any_line_layer():
    with_z = (
        f"MultiLineStringZ(({X} {Y} 1, {X + 4000} {Y} 2), ({X + 4000} {Y} 9, {X + 10_000} {Y} 2))"
    )
    km, log = western_km(layer("MultiLineStringZ", [with_z, None]))
    assert (km, "Skipped 1 road(s)" in log) == (5, True)
    arc = f"CircularString({path((0, 0), (5000, 10), (10_000, 0))})"
    assert western_km(layer("CircularString", [arc]))[0] == 5
    assert western_km(transformed(layer("LineString", [ROAD]), "EPSG:4326"))[0] == 5


def test_roads_elsewhere_are_refused(town, refused):
    far = layer("LineString", [f"LineString({path((210_000, 0), (210_001, 0))})"])
    refused("No road lies in the service area.*200 km", "roadcatchments", **town, ROADS=far)


def test_stations_from_a_table(town):
    stations = table(name=["West", "East"], x=[X + 1000, X + 5000], y=[Y + 5000] * 2)
    roads = layer("LineString", [f"LineString({path((0, 5000), (10_000, 5000))})"])
    result = run("roadcatchments", STATIONS=stations, AREA=town["AREA"], ROADS=roads)
    assert column(result["OUTPUT"], "area_km2") == pytest.approx([30, 70], abs=0.1)
