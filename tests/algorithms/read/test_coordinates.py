import pytest
from qgis.core import QgsDistanceArea, QgsGeometry, QgsRasterLayer, QgsRectangle

from risk_allocation.tests.layers import (
    UTM,
    column,
    geometries,
    layer,
    points,
    run,
    town_incidents,
    transformed,
)

LAYERS = ("INCIDENTS", "STATIONS", "AREA")
GIVEN = {"BANDWIDTH": 500, "PILOT_BANDWIDTH": 700}
FEET = "PROJ:+proj=utm +zone=31 +datum=WGS84 +units=us-ft"
AT_THE_ANTIMERIDIAN = "PROJ:+proj=tmerc +lon_0=179.92 +k=0.9996 +x_0=500000 +datum=WGS84"


def same_plan(found, expected):
    for name in ("risk", "area_km2"):
        assert column(found["OUTPUT"], name) == pytest.approx(
            column(expected["OUTPUT"], name), 3e-3
        )


def moved(town, crs, source=None):
    made = {name: transformed(town[name], crs, source) for name in LAYERS}
    return {**town, **made}


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:3035", "EPSG:32633", FEET])
@pytest.mark.parametrize("which", [*LAYERS, "all"])
def test_any_crs_for_any_layer(town, crs, which):
    changed = moved(town, crs) if which == "all" else {**town, which: transformed(town[which], crs)}
    found = run("plan", **changed, **GIVEN)
    same_plan(found, run("plan", **town, **GIVEN))
    assert found["OUTPUT"].crs() == changed["AREA"].crs()
    covered = QgsGeometry.unaryUnion(geometries(found["OUTPUT"]))
    assert covered.symDifference(geometries(changed["AREA"])[0]).area() < 1e-4 * covered.area()


@pytest.mark.parametrize("crs", ["EPSG:3857", FEET])
def test_bandwidths_are_metres_on_the_ground(town, crs):
    found = run("plan", **moved(town, crs))["USED_BANDWIDTH"]
    assert found == pytest.approx(run("plan", **town)["USED_BANDWIDTH"], 3e-3)


@pytest.mark.parametrize(
    ("crs", "own", "unit"), [(UTM, True, 1), (FEET, True, 0.3048006), ("EPSG:4326", False, 1)]
)
def test_the_raster_is_in_the_areas_crs_where_that_is_true_to_scale(town, crs, own, unit):
    changed = moved(town, crs)
    raster = QgsRasterLayer(run("intensity", **changed, **GIVEN, CELL_SIZE=250)["OUTPUT"])
    assert ("+proj=utm" in raster.crs().toProj()) == own
    assert raster.rasterUnitsPerPixelX() * unit == pytest.approx(250, 1e-5)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_ring_that_jumps_at_the_antimeridian(town, crs):
    found = run("plan", **moved(town, crs, AT_THE_ANTIMERIDIAN), **GIVEN)
    same_plan(found, run("plan", **town, **GIVEN))
    ground = QgsDistanceArea()
    ground.setSourceCrs(found["OUTPUT"].crs(), found["OUTPUT"].transformContext())
    ground.setEllipsoid("WGS84")
    assert sum(map(ground.measureArea, geometries(found["OUTPUT"]))) == pytest.approx(1e8, 3e-3)


def test_an_area_cut_at_the_antimeridian_or_running_past_it():
    def plan(*spans):
        boxes = [QgsGeometry.fromRect(QgsRectangle(w, -17, e, -16.9)) for w, e in spans]
        spots = [f"Point({x} -16.95)" for x in (179.96, 179.999, -179.99, -179.95)]
        given = {
            "AREA": layer("Polygon", boxes, "EPSG:4326"),
            "INCIDENTS": layer("Point", spots, "EPSG:4326"),
            "STATIONS": layer("Point", spots[::3], "EPSG:4326"),
        }
        return run("plan", **given, **GIVEN, VEHICLES=2)

    cut = plan((179.9, 180), (-180, -179.9))
    same_plan(cut, plan((179.9, 180.1)))
    assert cut["INCIDENTS_USED"] == 4
    assert [len(each.asMultiPolygon()) for each in geometries(cut["OUTPUT"])] == [2, 1]


@pytest.mark.parametrize("which", LAYERS)
def test_a_missing_crs_is_named(town, refused, which):
    bare = layer("Polygon" if which == "AREA" else "Point", geometries(town[which]), "")
    refused("has no CRS.*Assign projection", "plan", **{**town, which: bare})


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize("which", ["INCIDENTS", "STATIONS"])
def test_swapped_x_and_y_are_named(town, refused, which, crs):
    spots = [each.asPoint() for each in geometries(transformed(town[which], crs))]
    swapped = layer("Point", [f"Point({spot.y()} {spot.x()})" for spot in spots], crs)
    refused("X and Y seem to be swapped", "plan", **{**town, which: swapped})


def test_a_wrong_crs_is_named(town, refused):
    in_degrees = layer("Point", geometries(transformed(town["INCIDENTS"], "EPSG:4326")))
    refused("its coordinates fit EPSG:4326", "plan", **{**town, "INCIDENTS": in_degrees})
    in_metres = layer("Polygon", geometries(town["AREA"]), "EPSG:4326")
    refused("do not fit its CRS, EPSG:4326", "plan", **{**town, "AREA": in_metres})


def test_layers_of_different_places_give_the_distance(town, refused):
    refused("about 300 km away", "plan", **{**town, "INCIDENTS": points([(310_000, 5000)])})


def test_most_incidents_outside_is_a_loud_warning(town):
    result = run("plan", **{**town, "INCIDENTS": points([*town_incidents(30), *[(-9e4, 0)] * 31])})
    assert "Most incidents were skipped: 31 of 61" in result["alarms"]
