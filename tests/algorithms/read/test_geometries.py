import math

import pytest
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPoint, QgsProcessingContext

from risk_allocation.tests.layers import (
    X,
    Y,
    column,
    geometries,
    layer,
    path,
    point,
    points,
    rectangle,
    run,
    town_incidents,
)

QUICK = {"METHOD": 1, "BANDWIDTH": 500}
BOW_TIE = f"Polygon(({path((0, 0), (10_000, 10_000), (10_000, 0), (0, 10_000), (0, 0))}))"


def risks(**parameters):
    return column(run("plan", **parameters, **QUICK)["OUTPUT"], "risk")


@pytest.mark.parametrize(
    ("kind", "form"),
    [
        ("MultiPoint", "MultiPoint(({} {}))"),
        ("PointZ", "PointZ({} {} 7)"),
        ("PointM", "PointM({} {} 7)"),
        ("MultiPointZM", "MultiPointZM(({} {} 7 8))"),
    ],
)
@pytest.mark.parametrize("which", ["INCIDENTS", "STATIONS"])
def test_every_kind_of_point(town, which, kind, form):
    spots = [form.format(*each.asPoint()) for each in geometries(town[which])]
    assert risks(**{**town, which: layer(kind, spots)}) == pytest.approx(risks(**town))


def test_each_point_of_a_multipoint_is_an_incident(town):
    together = layer("MultiPoint", [f"MultiPoint({path(*town_incidents())})"])
    assert risks(**{**town, "INCIDENTS": together}) == pytest.approx(risks(**town))


def test_unusable_incidents_are_counted_by_reason(town):
    junk = [None, "Point EMPTY", QgsGeometry(QgsPoint(math.inf, Y)), "Point(0 0)", point(9e5, 0)]
    messy = {**town, "INCIDENTS": layer("Point", [*junk, *geometries(town["INCIDENTS"])])}
    result = run("plan", **messy, **QUICK)
    assert column(result["OUTPUT"], "risk") == pytest.approx(risks(**town))
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (300, 5)
    for line in (
        "3 incident(s) without a location: row 1, 2, 3",
        "1 incident(s) at (0, 0)",
        "1 incident(s) outside",
    ):
        assert line in result["log"]


@pytest.mark.parametrize("nowhere", [None, "Point EMPTY", "Point(0 0)"])
def test_a_station_without_a_location_is_named(town, refused, nowhere):
    stations = layer("Point", [point(1, 1), nowhere], name=["Here", "Lost"])
    refused(r"no location.*Lost \(row 2\)", "catchments", **{**town, "STATIONS": stations})


def test_a_station_in_two_places_is_named(town, refused):
    stations = layer("MultiPoint", [f"MultiPoint({path((1, 1), (900, 900))})"], name=["Twice"])
    refused("several points.*Twice", "catchments", **{**town, "STATIONS": stations})


def test_coincident_stations_share_and_an_outside_one_keeps_its_row(town):
    stations = points([(5000, 5000), (5000, 5000), (90_000, 0)], name=["A", "B", "Far"])
    result = run("plan", **{**town, "STATIONS": stations}, **QUICK)
    assert column(result["OUTPUT"], "risk") == pytest.approx([150, 150, 0])
    assert [each.isNull() for each in geometries(result["OUTPUT"])] == [False, False, True]
    assert "same spot" in result["log"]
    again = run("risk", INCIDENTS=town["INCIDENTS"], CATCHMENTS=result["OUTPUT"], **QUICK)
    assert column(again["OUTPUT"], "risk") == pytest.approx([150, 150, 0])


@pytest.mark.parametrize(
    ("kind", "wkts", "km2"),
    [
        (
            "CurvePolygon",
            [f"CurvePolygon(CircularString({path((0, 5000), (10_000, 5000), (0, 5000))}))"],
            25 * math.pi,
        ),
        (
            "PolygonZ",
            [f"PolygonZ(({X} {Y} 1, {X + 9000} {Y} 2, {X} {Y + 9000} 3, {X} {Y} 1))"],
            40.5,
        ),
        ("Polygon", [BOW_TIE], 50),
        ("Polygon", [None, rectangle(0, 0, 6000, 9000), rectangle(3000, 0, 9000, 9000)], 81),
        (
            "Polygon",
            [rectangle(0, 0, 9000, 9000), f"Polygon(({path((0, 0), (5, 5), (0, 0))}))"],
            81,
        ),
    ],
    ids=["curve", "z", "bow tie", "null and overlapping", "collapsed"],
)
@pytest.mark.parametrize(
    "setting", ["GeometryNoCheck", "GeometrySkipInvalid", "GeometryAbortOnInvalid"]
)
def test_polygons_keep_their_area_under_every_invalid_features_setting(
    town, kind, wkts, km2, setting
):
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(getattr(QgsFeatureRequest.InvalidGeometryCheck, setting))
    polygons = layer(kind, wkts)
    cells = run("catchments", context, STATIONS=town["STATIONS"], AREA=polygons)["OUTPUT"]
    assert sum(column(cells, "area_km2")) == pytest.approx(km2, 1e-3)
    output = run("risk", context, INCIDENTS=town["INCIDENTS"], CATCHMENTS=polygons, **QUICK)[
        "OUTPUT"
    ]
    drawn = [each for each in geometries(output) if not each.isNull()]
    assert all(each.isGeosValid() for each in drawn)
    assert output.featureCount() == len(wkts)
    assert QgsGeometry.unaryUnion(drawn).area() == pytest.approx(km2 * 1e6, 1e-3)


def test_thousands_of_sliver_holes_change_nothing(town):
    spots = [(x + 0.25, y + 0.25) for x in range(100, 9900, 200) for y in range(100, 9900, 200)]
    holes = [f"({path((x, y), (x + 50, y), (x + 50, y + 0.001), (x, y))})" for x, y in spots]
    riddled = layer("Polygon", [f"{rectangle(0, 0, 10_000, 10_000)[:-1]}, {', '.join(holes)})"])
    assert risks(**{**town, "AREA": riddled}) == pytest.approx(risks(**town), 1e-5)


def test_overlaps_are_shared_and_incidents_in_gaps_are_counted():
    strips = [rectangle(0, 0, 600, 900), rectangle(400, 0, 900, 900), rectangle(2000, 0, 2900, 900)]
    incidents = points([(100, 5), (500, 5), (1500, 5), (2500, 5)])
    result = run("risk", INCIDENTS=incidents, CATCHMENTS=layer("Polygon", strips), METHOD=2)
    assert column(result["OUTPUT"], "risk") == [1.5, 0.5, 1]
    assert result["INCIDENTS_SKIPPED"] == 1
    assert "overlap on 0.18 km²" in result["log"]
