"""The real data as it is, against exact results."""

import json

import pytest

from risk_allocation.tests.layers import column, geometries, run

SMOOTH_ALL = {"SMOOTHED_PER_ADDRESS": 0}  # as the exact results do


@pytest.fixture
def city(shared):
    def layers(name, incidents="incidents", area="area", subset=""):
        file = shared / "data" / f"{name}.gpkg"
        return {
            "INCIDENTS": f"{file}|layername={incidents}",
            "STATIONS": f"{file}|layername=stations{subset}",
            "AREA": f"{file}|layername={area}",
        }

    return layers


@pytest.fixture
def exact(shared):
    return lambda name: json.loads((shared / "reference" / f"{name}.json").read_text("utf-8"))


def by_id(result, key):
    return dict(zip(map(str, column(result["OUTPUT"], key)), column(result["OUTPUT"], "risk")))


@pytest.mark.parametrize(
    ("settings", "key"),
    [
        ({"PILOT_BANDWIDTH": 600, "BANDWIDTH": 500}, "pilot600_h500"),
        ({}, "cv"),
        ({"SELECTOR": 1}, "cvl"),
    ],
)
def test_montreal_2024(city, exact, settings, key):
    known = exact("montreal_2024")
    layers = city("montreal", "incidents_2024", "districts")
    result = run("plan", **layers, VEHICLES=100, **settings, **SMOOTH_ALL)
    assert by_id(result, "CASERNE") == pytest.approx(known[f"voronoi_risk_{key}"], 1e-3)
    assert result["TOTAL_RISK"] == pytest.approx(known["incidents_inside"])
    assert sum(column(result["OUTPUT"], "area_km2")) == pytest.approx(known["area_km2"], 1e-5)
    if "BANDWIDTH" not in settings:
        assert result["USED_BANDWIDTH"] == pytest.approx(known[f"bandwidth_{key}"], 0.01)
        assert result["USED_PILOT_BANDWIDTH"] == pytest.approx(known["pilot_bandwidth_cv"], 0.01)


def test_montreals_real_districts(city, exact):
    known, layers = exact("montreal_2024"), city("montreal", "incidents_2024", "districts")
    given = {"INCIDENTS": layers["INCIDENTS"], "CATCHMENTS": layers["AREA"], **SMOOTH_ALL}
    result = run("risk", **given, PILOT_BANDWIDTH=600, BANDWIDTH=500)
    assert by_id(result, "NO_CAS_ADM") == pytest.approx(known["district_risk_pilot600_h500"], 1e-3)
    fixed = run("risk", **given, METHOD=1, SELECTOR=1)
    assert fixed["USED_BANDWIDTH"] == pytest.approx(known["fixed_bandwidth_cvl"], 0.01)


@pytest.mark.parametrize(
    ("name", "options", "file", "key"),
    [
        ("montreal", {"area": "districts"}, "montreal_all", "CASERNE"),
        ("london", {"subset": "|subset=closed = 0"}, "london", "name"),
    ],
)
def test_all_years(city, exact, name, options, file, key):
    settings = {"PILOT_BANDWIDTH": 150, "BANDWIDTH": 200, **SMOOTH_ALL}
    result = run("plan", **city(name, **options), VEHICLES=150, **settings)
    assert by_id(result, key) == pytest.approx(exact(file)["voronoi_risk_pilot150_h200"], 1e-3)
    assert result["INCIDENTS_USED"] == exact(file)["incidents_inside"]


def test_toronto_runs_as_it_is(city):
    result = run("plan", **city("toronto"), VEHICLES=120, STAFF=600, DATE_FIELD="TFS_Alarm_Time")
    assert result["INCIDENTS_USED"] + result["INCIDENTS_SKIPPED"] == 17_536
    assert "Skipped 1 incident(s) without a location" in result["log"]
    assert result["TOTAL_RISK"] == pytest.approx(result["INCIDENTS_USED"] / 8.5, 0.01)
    assert [each.isGeosValid() for each in geometries(result["OUTPUT"])] == [True] * 85


def test_londons_eleven_ladders(city):
    result = run(
        "specialists",
        **city("london", subset="|subset=closed = 0"),
        FILTER="high_rise = 1",
        VEHICLES=11,
    )
    assert sorted(column(result["OUTPUT"], "vehicles")) == [0] * 92 + [1] * 11
    assert result["GAP"] <= 0.01


def test_montreals_roads_tile_the_area_and_feed_a_plan(city, exact):
    layers = city("montreal", "incidents_2024", "districts")
    roads = layers["AREA"].replace("=districts", "=roads")
    cells = run("roadcatchments", **layers, ROADS=roads)["OUTPUT"]
    assert sum(column(cells, "area_km2")) == pytest.approx(exact("montreal_2024")["area_km2"], 1e-5)
    assert [each.isGeosValid() for each in geometries(cells)] == [True] * 66
    plan = run("plan", INCIDENTS=layers["INCIDENTS"], STATIONS=cells, VEHICLES=100)
    assert plan["TOTAL_RISK"] == pytest.approx(1174)


def test_montreals_backtest(city):
    layers = city("montreal", area="districts")
    cells = run("catchments", **layers)["OUTPUT"]
    result = run("backtest", **layers, CATCHMENTS=cells, DATE_FIELD="CREATION_DATE")
    counts, *kernels = column(result["OUTPUT"], "rmse")
    assert counts == pytest.approx(6.5, abs=0.15)
    assert kernels == pytest.approx([6.15] * 3, abs=0.15)
    assert "incomplete period from 2025-01-01" in result["log"]
