import numpy as np
import pytest
from qgis.core import QgsRasterLayer
from shapely.geometry import box

from risk_allocation.tests import brute_force, paper
from risk_allocation.tests.layers import (
    TEMPORARY,
    column,
    geometries,
    layer,
    points,
    rectangle,
    run,
    table,
    town_incidents,
)

HALVES = [rectangle(0, 0, 4000, 10_000), rectangle(4000, 0, 10_000, 10_000)]


def test_a_plan_keeps_the_stations_and_adds_its_fields(town):
    result = run("plan", **town, STAFF=33, VEHICLE_ORDER=TEMPORARY, CREW_ORDER=TEMPORARY)
    plan = result["OUTPUT"]
    assert (
        plan.fields().names()
        == (
            "name area_km2 incidents risk risk_lo risk_hi vehicles veh_load veh_lo veh_hi p_same "
            "staff crewed spare crew_load"
        ).split()
    )
    assert column(plan, "name") == ["West", "Mid", "East"]
    totals = [sum(column(plan, name)) for name in ("area_km2", "risk", "vehicles", "staff")]
    assert totals == pytest.approx([100, 300, 7, 33])
    assert result["MAX_LOAD"] == max(column(plan, "veh_load"))
    assert result["MAX_CREW_LOAD"] == max(column(plan, "crew_load"))
    assert column(result["VEHICLE_ORDER"], "step") == [1, 2, 3, 4]
    assert result["CREW_ORDER"].featureCount() == 33 - 18
    for low, planned, high in zip(*(column(plan, n) for n in ("veh_lo", "vehicles", "veh_hi"))):
        assert low <= planned <= high
    assert "whole period" in result["log"]


def test_without_staff_it_plans_vehicles_only(town):
    result = run("plan", **town, CREW_ORDER=TEMPORARY, VOLUNTEERS_FIELD="name")
    assert "staff" not in result["OUTPUT"].fields().names()
    assert not result["MAX_CREW_LOAD"]


def test_districts_replace_stations_and_match_brute_force(town):
    given = {"INCIDENTS": town["INCIDENTS"], "STATIONS": layer("Polygon", HALVES), "VEHICLES": 4}
    result = run("plan", **given, BANDWIDTH=500, PILOT_BANDWIDTH=700)
    halves = [box(0, 0, 4000, 10_000), box(4000, 0, 10_000, 10_000)]
    exact = brute_force.risks(np.array(town_incidents()), box(0, 0, 1e4, 1e4), halves, 500, 700)
    assert column(result["OUTPUT"], "risk") == pytest.approx(exact, 1e-3)
    assert (result["USED_BANDWIDTH"], result["USED_PILOT_BANDWIDTH"]) == (500, 700)


def test_districts_are_clipped_to_an_area(town):
    south = layer("Polygon", [rectangle(0, 0, 10_000, 5000)])
    result = run("plan", **{**town, "STATIONS": layer("Polygon", HALVES), "AREA": south})
    assert column(result["OUTPUT"], "area_km2") == pytest.approx([20, 30])
    assert result["INCIDENTS_USED"] == sum(y <= 5000 for _, y in town_incidents())


def test_the_papers_tables_from_a_plain_table():
    stations = table(risk=[float(risk) for risk in paper.RISKS])
    order = run("vehicles", INPUT=stations, VEHICLES=54, ORDER=TEMPORARY)["ORDER"]
    assert order.fields().names() == ["step", "row", "name", "units", "load", "max_load"]
    assert column(order, "row") == paper.ORDER_OF_54
    fleet = run("vehicles", INPUT=stations, VEHICLES=39)["OUTPUT"]
    crews = run("crews", INPUT=fleet, STAFF=200, ORDER=TEMPORARY)
    assert column(crews["ORDER"], "row") == paper.ORDER_OF_200_STAFF
    assert (crews["MAX_LOAD"], crews["SURPLUS"]) == (pytest.approx(84.45), 0)


@pytest.mark.parametrize("cell_size", [None, 130, 3000])
def test_the_raster_adds_up_and_is_empty_outside(town, cell_size):
    corner = layer("Polygon", [rectangle(0, 0, 6000, 10_000), rectangle(0, 0, 20_000, 2000)])
    result = run(
        "intensity", INCIDENTS=town["INCIDENTS"], AREA=corner, YEARS=2, CELL_SIZE=cell_size
    )
    raster = QgsRasterLayer(result["OUTPUT"])
    total = (
        raster.dataProvider().bandStatistics(1).sum * (raster.rasterUnitsPerPixelX() / 1000) ** 2
    )
    assert total == pytest.approx(result["INCIDENTS_USED"] / 2, 1e-5) == result["TOTAL_RISK"]
    assert raster.dataProvider().block(1, raster.extent(), 9, 9).isNoData(0, 8)


def test_the_sample_is_seeded_and_believable(sample):
    outputs = dict.fromkeys(("INCIDENTS", "STATIONS", "AREA"), TEMPORARY)
    again, other = (
        run("sample", **outputs),
        run("sample", **outputs, SEED=1, COUNT=7, STATION_COUNT=1),
    )
    spots = [each.asWkt() for each in geometries(again["INCIDENTS"])]
    assert spots == [each.asWkt() for each in geometries(sample["INCIDENTS"])]
    assert 1000 < len(set(spots)) < len(spots) == 1500
    assert again["INCIDENTS"].fields().names() == "date type duration response_s first_from".split()
    assert len(set(column(again["STATIONS"], "name"))) == 29
    assert "made up" in column(again["AREA"], "name")[0]
    assert (other["INCIDENTS"].featureCount(), other["STATIONS"].featureCount()) == (7, 1)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"VEHICLES": 2}, "2 vehicles cannot cover 3 stations"),
        ({"STAFF": 17}, "17 staff .* need 18"),
        ({"VEHICLES": 7.5}, "whole number"),
        ({"INCIDENTS": lambda: points([])}, '"Incidents" has 0 rows'),
        ({"STATIONS": lambda: points([])}, '"Stations" has 0 rows'),
        ({"INCIDENTS": lambda: points([(-5, 0), (-9, 0)])}, "None of the 2 incidents.*2 outside"),
        ({"NAME_FIELD": "nom"}, 'no field "nom".*one of: name'),
        ({"BUSY_MINUTES": 30}, "Years covered"),
    ],
)
def test_an_impossible_request_writes_nothing(town, refused, tmp_path, change, message):
    change = {name: value() if callable(value) else value for name, value in change.items()}
    refused(message, "plan", **{**town, **change}, OUTPUT=tmp_path / "plan.gpkg")
    assert not list(tmp_path.iterdir())
