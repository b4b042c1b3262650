import json

import pytest
from qgis.core import QgsPointXY, QgsRasterLayer, QgsVectorLayer

from risk_allocation.tests.layers import (
    TEMPORARY,
    UTM,
    X,
    Y,
    layer,
    path,
    points,
    rectangle,
    run,
    transformed,
)

# The station stands at A. Streets lead round by C and D to B in 5 km; the link takes 3.
A, B, C, D = (250, 250), (3250, 250), (250, 1250), (3250, 1250)
AROUND, LINK = f"LineString({path(A, C, D, B)})", f"LineString({path(A, B)})"
BY_STREET = 5 / 50 * 60


def town(station=A):
    return {"STATIONS": points([station]), "AREA": layer("Polygon", [rectangle(0, 0, 3500, 1500)])}


def minutes(roads, to=B, station=A, **parameters):
    given = {**town(station), "ROADS": roads, "CELL_SIZE": 500, "TRAVEL_TIME": TEMPORARY}
    result = run("roadcatchments", **given, **parameters)
    raster = QgsRasterLayer(result["TRAVEL_TIME"])
    found = raster.dataProvider().sample(QgsPointXY(X + to[0], Y + to[1]), 1)[0]
    return pytest.approx(found, abs=0.02), result["log"]


def with_link(form="columns", **tags):
    rows = [{"highway": "residential"}, tags]
    if form == "columns":
        columns = {key: [row.get(key) for row in rows] for key in {"highway", *tags}}
        return layer("LineString", [AROUND, LINK], **columns)
    packed = [json.dumps(row, separators=(",", "=>" if form == "hstore" else ": ")) for row in rows]
    return layer("LineString", [AROUND, LINK], other_tags=[text.strip("{}") for text in packed])


@pytest.mark.parametrize(
    ("form", "tags", "expected"),
    [
        ("columns", {"highway": "footway"}, BY_STREET),
        ("columns", {"waterway": "river"}, BY_STREET),
        ("columns", {"highway": "['residential', 'steps']"}, BY_STREET),
        ("columns", {"highway": "primary", "oneway": "-1"}, BY_STREET),
        ("columns", {"highway": "primary", "oneway": "yes", "maxspeed": "25 mph"}, 4.474),
        ("hstore", {"highway": "primary", "oneway": "-1"}, BY_STREET),
        ("hstore", {"highway": "primary", "maxspeed": "60", "source:maxspeed": "30"}, 3),
        ("hstore", {"highway": "cycleway", "emergency": "yes", "maxspeed": "60"}, 3),
        ("hstore", {"highway": "primary", "maxspeed": "DE:rural"}, 1.8),
        ("hstore", {"highway": "primary", "maxspeed": "walk"}, BY_STREET),
        ("hstore", {"highway": "motorway", "maxspeed": "none"}, 3 / 130 * 60),
        ("hstore", {"highway": "tertiary", "maxspeed": "none"}, 3.6),
        ("hstore", {"highway": "primary", "oneway": "-1", "oneway:emergency": "no"}, 3.6),
        ("json", {"highway": "motorway"}, 2),
        ("json", {"highway": "service"}, BY_STREET),
    ],
)
def test_openstreetmap_tags_decide_whether_and_how_a_link_is_driven(form, tags, expected):
    assert minutes(with_link(form, **tags))[0] == expected


@pytest.mark.parametrize("tags", [{"highway": "motorway"}, {"junction": "roundabout"}])
def test_motorways_and_roundabouts_are_one_way_unless_tagged(tags):
    tags = {"highway": "primary", "maxspeed": "60", **tags}
    assert minutes(with_link(**tags), A, B)[0] == BY_STREET
    assert minutes(with_link(**tags, oneway="no"), A, B)[0] == 3


@pytest.mark.parametrize(
    ("form", "tags", "there", "back"),
    [
        ("hstore", {"maxspeed:forward": "90", "maxspeed:backward": "60"}, 2, 3),
        ("hstore", {"maxspeed:forward": "90"}, 2, 2),
        ("columns", {"maxspeed": "60", "maxspeed_backward": "90"}, 3, 2),
    ],
)
def test_each_direction_has_its_own_limit(form, tags, there, back):
    roads = with_link(form, highway="primary", **tags)
    assert (minutes(roads)[0], minutes(roads, A, B)[0]) == (there, back)


@pytest.mark.parametrize(("oneway", "expected"), [("F", 3), ("T", BY_STREET)])
def test_geofabriks_columns(oneway, expected):
    columns = {"fclass": ["residential", "primary"], "oneway": ["B", oneway], "maxspeed": [0, 60]}
    found, log = minutes(layer("LineString", [AROUND, LINK], **columns, bridge=["F", "F"]))
    assert found == expected
    assert "1 of 2 roads are driven at their speed limit" in log
    assert "assumed: residential 50" in log


@pytest.mark.parametrize(
    "tags", [{"highway": "motorway"}, {"tunnel": "yes"}, {"bridge": "viaduct"}]
)
def test_neither_stations_nor_places_join_in_mid_span(tags):
    roads, middle = with_link("hstore", **{"highway": "primary", **tags}), (1750, 250)
    by_the_street = 2.5 / 50 * 60 + 1 / 20 * 60
    assert minutes(roads, middle)[0] == by_the_street
    assert minutes(roads, B, middle)[0] == by_the_street


def test_a_missing_limit_is_that_of_most_roads_of_the_class():
    stubs = [f"LineString({path(C, (x, 1400))})" for x in range(20)]
    columns = {"highway": ["residential"] * 21, "maxspeed": [None] + ["30"] * 20}
    roads = layer("LineString", [AROUND, *stubs], **columns)
    assert minutes(roads)[0] == 10
    assert minutes(roads, DEFAULT_SPEED=60)[0] == 5


def test_the_users_own_fields_win():
    roads = with_link(highway="primary", oneway="-1", maxspeed="30", own_mph="75", way="two")
    settings = {"SPEED_FIELD": "own_mph", "DIRECTION_FIELD": "way", "VALUE_BOTH": "two"}
    assert minutes(roads, **settings)[0] == 3 / 120.7 * 60
    assert minutes(roads, SPEED_FIELD="own_mph", DIRECTION_FIELD="oneway")[0] == BY_STREET


def test_a_column_of_route_numbers_is_not_openstreetmap():
    found, log = minutes(layer("LineString", [AROUND, LINK], HIGHWAY=["A12", None]))
    assert (found, "OpenStreetMap" in log) == (3.6, False)


def test_an_osm_file_as_it_is_downloaded(tmp_path):
    [line] = transformed(layer("LineString", [AROUND]), "EPSG:4326").getFeatures()
    nodes = "".join(
        f'<node id="{number}" lon="{corner.x():.7f}" lat="{corner.y():.7f}"/>'
        for number, corner in enumerate(line.geometry().vertices(), 1)
    )
    (tmp_path / "map.osm").write_text(
        f'<osm version="0.6">{nodes}<way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/>'
        '<nd ref="4"/><tag k="highway" v="residential"/><tag k="maxspeed" v="30"/></way>'
        '<way id="2"><nd ref="1"/><nd ref="4"/><tag k="highway" v="path"/></way></osm>'
    )
    found, log = minutes(f"{tmp_path / 'map.osm'}|layername=lines")
    assert found == 10
    assert "1 line(s) that cannot be driven: path (1)" in log


def test_a_layer_without_streets(refused):
    paths = layer("LineString", [LINK], highway=["footway"])
    refused(r"can be driven: footway \(1\)", "roadcatchments", **town(), ROADS=paths)
    found, log = minutes(layer("LineString", [LINK], highway=["motorway"]))
    assert (found, "All roads are motorways" in log) == (2, True)


def test_a_direction_value_needs_its_field(refused):
    given = {**town(), "ROADS": layer("LineString", [LINK]), "VALUE_FORWARD": "yes"}
    refused('forward direction" is filled in, but "Direction field"', "roadcatchments", **given)


def test_rows_that_the_delimited_text_reader_hides_are_counted(tmp_path):
    file = tmp_path / "roads.csv"
    file.write_text(f"id;wkt\n1;{AROUND}\n2;Point({path(A)})\n")
    address = f"{file.as_uri()}?delimiter=;&wktField=wkt&crs={UTM}"
    found, log = minutes(QgsVectorLayer(address, "roads", "delimitedtext"))
    assert (found, "left out 1 road(s)" in log) == (BY_STREET, True)
