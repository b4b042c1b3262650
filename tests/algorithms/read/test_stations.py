"""Stations as districts, as buildings, without a boundary, and as the wrong layer."""

import pytest
from qgis.core import QgsGeometry

from risk_allocation.tests.layers import (
    column,
    geometries,
    layer,
    points,
    rectangle,
    run,
    table,
    town_incidents,
    transformed,
)

BEATS = [
    rectangle(0, 0, 5000, 5000),
    rectangle(5000, 0, 9999, 9999),
    rectangle(0, 5000, 5000, 9999),
]


def plan(town, **changes):
    return run("plan", **{**town, "METHOD": 2, **changes})


def counts(town, **changes):
    return column(plan(town, **changes)["OUTPUT"], "incidents")


def buildings(town, **columns):
    return layer(
        "Polygon", [each.buffer(15, 2) for each in geometries(town["STATIONS"])], **columns
    )


def test_districts_that_share_a_name_are_one_station(town):
    beats = layer(
        "Polygon", BEATS, station=["West", "East", "west "], now=[None, 1, 1], people=[5, 6, 7]
    )
    given = {"STATIONS": beats, "AREA": None}
    south, east, north = counts(town, **given)
    result = plan(town, **given, NAME_FIELD="station", CURRENT_FIELD="now", VEHICLES=2)
    output = result["OUTPUT"]
    assert column(output, "incidents") == [south + north, east]
    assert [column(output, name) for name in ("station", "now", "people")] == [
        ["West", "East"],
        [1, 1],
        [None, 6],
    ]
    assert [len(each.asMultiPolygon()) for each in geometries(output)] == [1, 1]
    assert "districts differ: people" in result["log"]


@pytest.mark.parametrize(("last", "warned"), [("West", True), ("North", False)])
def test_districts_that_share_a_name_unasked_get_a_warning(town, last, warned):
    beats = layer("Polygon", BEATS, station=["West", "East", last])
    result = plan(town, STATIONS=beats)
    assert len(column(result["OUTPUT"], "vehicles")) == 3
    assert ('districts have the same "station"' in result["log"]) == warned


def test_districts_without_a_name_stay_apart(town):
    beats = layer("Polygon", BEATS, station=[None, "East", None])
    assert len(counts(town, STATIONS=beats, NAME_FIELD="station")) == 3


def test_districts_that_disagree_on_a_figure_are_refused(town, refused):
    beats = layer("Polygon", BEATS, station=["West", "East", "West"], now=[2, 1, 3])
    given = {**town, "STATIONS": beats, "NAME_FIELD": "station", "CURRENT_FIELD": "now"}
    refused('districts of West differ in "now": 2, 3', "plan", **given)


@pytest.mark.parametrize("area", [{}, {"AREA": None}], ids=["area", "no area"])
def test_buildings_are_sites_even_if_they_share_a_name(town, area):
    footprints = buildings(town, name=["Fire station"] * 3)
    assert counts(town, STATIONS=footprints, NAME_FIELD="name", **area) == counts(town)
    assert counts(town, STATIONS=transformed(footprints, "EPSG:4326"), **area) == counts(town)


def test_catchments_take_buildings_but_not_districts(town, refused):
    found = run("catchments", **{**town, "STATIONS": buildings(town)})["OUTPUT"]
    expected = run("catchments", **town)["OUTPUT"]
    assert column(found, "area_km2") == pytest.approx(column(expected, "area_km2"))
    refused("must hold points", "catchments", **{**town, "STATIONS": layer("Polygon", BEATS)})


def test_small_polygons_that_hold_the_incidents_are_districts(town):
    posts = layer("Polygon", [rectangle(0, 0, 100, 100), rectangle(900, 0, 1000, 100)])
    result = plan(town, STATIONS=posts, INCIDENTS=points([(50, 50), (950, 50), (960, 60)]))
    assert column(result["OUTPUT"], "area_km2") == pytest.approx([0.01, 0.01])


@pytest.mark.parametrize("crs", [None, "EPSG:4326"])
def test_a_boundary_is_derived_that_strays_do_not_inflate(town, crs):
    stations = transformed(town["STATIONS"], crs) if crs else town["STATIONS"]
    incidents = points([*town_incidents(), (40_000, 5000), (-3e5, 9e5)])
    result = plan(town, AREA=None, INCIDENTS=incidents, STATIONS=stations)
    assert column(result["OUTPUT"], "incidents") == counts(town)
    assert 80 < sum(column(result["OUTPUT"], "area_km2")) < 110
    assert "No service area was given" in result["log"]
    assert "2 incident(s) outside the service area: row 301, 302" in result["log"]


def test_no_boundary_is_derived_around_incidents_that_are_elsewhere(town, refused):
    far = points([(x + 300_000, y) for x, y in town_incidents(30)])
    refused(r"about 29\d km away", "plan", **{**town, "AREA": None, "INCIDENTS": far})


def test_without_a_boundary_a_station_at_the_origin_is_still_named(town, refused):
    spots = [*geometries(town["STATIONS"]), QgsGeometry.fromWkt("Point(0 0)")]
    given = {**town, "AREA": None, "STATIONS": layer("Point", spots)}
    refused("no location.*row 4", "plan", **given)


def test_two_tables_settle_each_others_order_or_ask(refused):
    cells = [f"({52 + n / 1000:.4f}, 4.9001)" for n in range(9)]
    given = {"INCIDENTS": table(place=cells), "VEHICLES": 2, "METHOD": 2}
    named = table(lat=[52.0, 52.009], lon=[4.9, 4.9])
    assert counts(given, STATIONS=named) == [5, 4]
    bare = table(place=["52.0000 4.9000", "52.0090 4.9000"])
    refused('either number.*"longitude" and "latitude"', "plan", **given, STATIONS=bare)
    result = plan(given, STATIONS=bare, Y_FIELD="place")
    assert column(result["OUTPUT"], "incidents") == [5, 4]
    assert result["OUTPUT"].extent().center().y() == pytest.approx(52, abs=0.01)


def test_a_station_without_a_name_among_named_ones_gets_a_warning(town):
    stations = layer("Point", geometries(town["STATIONS"]), name=["West", None, "East"])
    assert "no name, yet count as stations: 2." in plan(town, STATIONS=stations)["log"]
    assert "no name" not in plan(town, STATIONS=layer("Point", geometries(stations)))["log"]


def test_a_wrong_layer_is_named_before_anything_else(town, sample, refused):
    refused("the same layer", "plan", **{**town, "INCIDENTS": town["STATIONS"], "VEHICLES": 0})
    refused("the same layer", "plan", **{**town, **sample, "STATIONS": sample["INCIDENTS"]})
    swapped = {"INCIDENTS": town["STATIONS"], "STATIONS": town["INCIDENTS"]}
    refused("300 rows.*wrong way round", "plan", **{**town, **swapped})
    refused("must hold points, but holds polygons", "plan", **{**town, "INCIDENTS": town["AREA"]})
    refused("must hold points, but holds lines", "plan", **{**town, "STATIONS": sample["ROADS"]})


def test_a_copy_of_the_stations_as_incidents_raises_an_alarm(town):
    spots = town_incidents(6)
    assert (
        "not the stations?" in plan(town, INCIDENTS=points(spots), STATIONS=points(spots))["alarms"]
    )


@pytest.mark.parametrize(
    ("columns", "names"),
    [
        ({"OBJECTID": [3, 1, 2], "STATION_NO": [1, 2, 7]}, ["1", "2", "7"]),
        ({"OBJECTID_1": [3, 1, 9], "city": ["A"] * 3, "StationID": [4.0, 5.0, 6.0]}, list("456")),
        ({"id": ["1", "2", "3"], "bays": [5, 6, 7], "Nr": ["2", "3", "1"]}, ["2", "3", "1"]),
        ({"field_1": [0, 1, 2], "code": list("NSE")}, list("NSE")),
        ({"gid": [1, 2, 3], "street": ["High", "Low", "Mill"]}, ["High", "Low", "Mill"]),
        ({"id": [1, 2, 3], "bays": [5, 6, 7]}, ["1", "2", "3"]),
        ({"id": [11, 12, 15], "code": list("NSE")}, ["11", "12", "15"]),
        ({"OBJECTID": [3, 1, 2], "bays": [5, 6, 7]}, ["row 1", "row 2", "row 3"]),
    ],
)
def test_a_row_number_is_no_name(columns, names):
    stations = table(**columns, risk=[30.0, 29.0, 28.0])
    order = run("vehicles", INPUT=stations, VEHICLES=6, ORDER="TEMPORARY_OUTPUT")["ORDER"]
    assert column(order, "name") == names


@pytest.mark.parametrize("has_site", [True, False])
def test_calls_around_a_proposed_station_are_no_strays(has_site):
    village = [(30_000 + 150 * n, 5000 + 100 * (n % 3)) for n in range(12)]
    when = [f"2023-01-{1 + n % 28:02} {n % 24:02}:{n % 60:02}" for n in range(312)]
    sites = [(2000, 5000), (6000, 5000), (30_500, 5000) if has_site else (8000, 8000)]
    result = run(
        "response",
        INCIDENTS=points([*town_incidents(), *village], when=when),
        STATIONS=points(sites, now=[1, 1, 0], then=[1, 1, 1]),
        DATE_FIELD="when",
        CURRENT_FIELD="now",
        VEHICLES_FIELD="then",
    )
    assert f"Using {312 if has_site else 300} of 312 incidents" in result["log"]
