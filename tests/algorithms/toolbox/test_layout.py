import csv
from datetime import datetime, timedelta

import numpy as np
import pytest

from risk_allocation.tests.layers import (
    TEMPORARY,
    column,
    geometries,
    layer,
    path,
    points,
    rectangle,
    run,
    transformed,
)

SITES = [(2000, 2000), (2500, 2000), (5000, 9000)]


@pytest.fixture
def service():
    """Two towns, with both open stations in one of them."""
    random = np.random.default_rng(0)
    xy = np.array([(2000, 2000), (8000, 7000)])[random.integers(2, size=120)]
    called = [str(datetime(2023, 1, 1, 9) + timedelta(hours=7 * call)) for call in range(120)]
    names = ["Old Town", "Market", "Hill"]
    return {
        "INCIDENTS": points((xy + random.normal(0, 300, (120, 2))).tolist(), called=called),
        "DATE_FIELD": "called",
        "STATIONS": points(SITES, name=names, now=[2, 1, 0], keep=[0, 1, 0], bays=[2, 1, 1]),
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        "CURRENT_FIELD": "now",
        "VEHICLES": 3,
        "AWAY": 0,
        "TIME_LIMIT": 600,
    }


def test_it_opens_the_candidate_and_says_what_that_gains(service, tmp_path):
    tables = {"MOVES": TEMPORARY, "CURVE": TEMPORARY, "REPORT": tmp_path / "report.html"}
    found = run("layout", **service, **tables, STATION_COUNT=2, MAX_FIELD="bays")
    assert column(found["OUTPUT"], "vehicles") == [2, 0, 1]
    assert column(found["OUTPUT"], "veh_change") == [0, -1, 1]
    assert (column(found["MOVES"], "from"), column(found["MOVES"], "to")) == (["Market"], ["Hill"])
    gain = found["MEAN_MINUTES"] - found["MEAN_MINUTES_TODAY"]
    assert column(found["MOVES"], "change_min") == pytest.approx([gain])
    assert column(found["CURVE"], "vehicles") == [1, 2, 3]
    assert column(found["CURVE"], "mean_min")[-1] == pytest.approx(found["MEAN_MINUTES"])
    assert found["KEEP_TODAY"] is False
    first_sheet = tables["REPORT"].read_text("utf-8").partition('id="details"')[0]
    assert "Move one vehicle. Open Hill. Close Market." in first_sheet
    assert "In a test on calls that the search had not seen" in first_sheet


def test_the_best_layout_is_left_alone(service):
    service["STATIONS"] = points([(2000, 2000), (8000, 7000), (5000, 9000)], now=[2, 2, 0])
    found = run("layout", **service | {"VEHICLES": 0}, MOVES=TEMPORARY)
    assert column(found["OUTPUT"], "vehicles") == [2, 2, 0]
    assert found["KEEP_TODAY"] is True
    assert "Keep today's layout." in found["log"]
    assert not column(found["MOVES"], "from")


def test_a_new_station_gets_a_last_row_that_response_can_judge(service, tmp_path):
    service["AWAY"] = 0.1
    found = run("layout", **service, NEW_SITES=1, MIN_FIELD="keep", OUTPUT=tmp_path / "out.gpkg")
    assert column(found["OUTPUT"], "name") == ["Old Town", "Market", "Hill", "New site 1"]
    assert column(found["OUTPUT"], "vehicles")[1] >= 1
    [town] = geometries(points([(8000, 7000)]))
    assert geometries(found["OUTPUT"])[-1].distance(town) < 500
    del service["VEHICLES"]
    again = run("response", **service | {"STATIONS": found["OUTPUT"]}, VEHICLES_FIELD="advised")
    assert again["MEAN_MINUTES"] == pytest.approx(found["MEAN_MINUTES"])


def test_a_new_station_lies_on_a_road_in_the_stations_own_crs(service):
    road = layer("LineString", [f"LineString({path((2000, 2000), (2000, 6000), (12_000, 6000))})"])
    service["STATIONS"] = transformed(points(SITES[:1]), "EPSG:4326")
    del service["CURRENT_FIELD"]
    found = run("layout", **service | {"VEHICLES": 2}, NEW_SITES=1, ROADS=road)
    site = geometries(transformed(found["OUTPUT"], road.crs().authid()))[-1]
    assert site.distance(geometries(road)[0]) < 0.01
    assert site.distance(geometries(points([(8000, 6000)]))[0]) < 500


def test_limits_that_clash_are_refused_with_the_numbers(service, refused):
    message = "1 largest stations hold 2 vehicles, not 3"
    refused(message, "layout", **service, MAX_FIELD="bays", STATION_COUNT=1)


def test_a_zone_limit_out_of_reach_is_said_to_be(service):
    found = run("layout", **service, MAX_ZONE_MINUTES=1)
    assert "within 1.00 minutes. This one comes closest" in found["log"]
    assert found["KEEP_TODAY"] is False


def first_sheet(report):
    return report.read_text("utf-8").partition('id="front"')[2].partition('id="details"')[0]


def test_a_layout_that_fails_its_test_is_neither_advised_nor_on_the_first_sheet(service, tmp_path):
    called = column(service["INCIDENTS"], "called")
    service |= {
        "INCIDENTS": points([(8000, 7000)] * 70 + [(2000, 2000)] * 50, called=called),
        "STATIONS": points([(2000, 2000), (8000, 7000)], name=["Old", "Boom"], now=[1, 0]),
        "VEHICLES": 1,
    }
    found = run("layout", **service, MAX_ZONE_MINUTES=0, REPORT=tmp_path / "r.html")
    assert found["KEEP_TODAY"] is True
    assert column(found["OUTPUT"], "vehicles") == [0, 1]
    assert column(found["OUTPUT"], "advised") == column(found["OUTPUT"], "veh_now") == [1, 0]
    assert "best layout found: Move one vehicle. Open Boom. Close Old." in found["log"]
    assert found["MEAN_MINUTES"] == found["MEAN_MINUTES_TODAY"]
    sheet = first_sheet(tmp_path / "r.html")
    assert "Keep today" in sheet
    assert not any(word in sheet for word in ("Boom", "sooner", "→"))
    assert "Open Boom" in (tmp_path / "r.html").read_text("utf-8")


def test_the_recommendation_says_what_it_falls_short_of(service, tmp_path):
    found = run(
        "layout",
        **service | {"VEHICLES": 1, "MAX_ZONE_MINUTES": 4},
        REPORT=tmp_path / "r.html",
        OBJECTIVE=1,
    )
    box = first_sheet(tmp_path / "r.html").split("<table", 1)[:-1][0]
    assert "No layout was found that keeps every zone" in box
    assert f"from {found['ON_TIME_TODAY']:.1%} to {found['ON_TIME']:.1%}" in box
    assert "There is no second vehicle any more." in found["log"]


def test_one_new_station_is_one_site_with_its_coordinates_everywhere(service, tmp_path):
    del service["VEHICLES"]
    files = {"OUTPUT": tmp_path / "out.csv", "REPORT": tmp_path / "r.html"}
    found = run("layout", **service, **files, NEW_SITES=1, SITE_OUTPUT=TEMPORARY, MOVES=TEMPORARY)
    rows = list(csv.DictReader(files["OUTPUT"].read_text("utf-8-sig").splitlines()))
    assert [row["advised"] for row in rows] == ["2", "1", "0", "1"]
    site, *others = (each.asPoint() for each in geometries(found["SITE_OUTPUT"]))
    assert all(site.distance(each) > 800 for each in others)
    for text in (found["log"], first_sheet(files["REPORT"])):
        assert "Add one vehicle. Open New site 1." in text
        assert f"New site 1 is at {site.x():.0f} {site.y():.0f}" in text
    assert f"{others[-1].x():.0f} {others[-1].y():.0f}" in files["REPORT"].read_text("utf-8")
    assert column(found["SITE_OUTPUT"], "rank") == [1, 2, 3, 4, 5]
    changes = column(found["SITE_OUTPUT"], "change_min")
    assert changes == sorted(changes)
    assert changes[0] == pytest.approx(found["MEAN_MINUTES"] - found["MEAN_MINUTES_TODAY"])
    assert column(found["MOVES"], "advised")[0] == sum(column(found["MOVES"], "advised")) == 1


def test_the_zones_follow_the_advice_and_the_best_layout_is_a_second_option(service):
    outputs = {"ZONE_OUTPUT": TEMPORARY, "OPTION_ZONES": TEMPORARY}
    found = run("layout", **service | {"VEHICLES": 2}, **outputs, MAX_ZONE_MINUTES=0)
    assert column(found["OUTPUT"], "advised")[2] == 0 < column(found["OUTPUT"], "vehicles")[2]
    assert min(column(found["ZONE_OUTPUT"], "change_min")) >= 0
    assert column(found["OPTION_ZONES"], "option") == ["advised"] * 2 + ["best found"] * 2
    assert min(column(found["OPTION_ZONES"], "change_min")) < -1


def test_three_calls_are_too_few_to_advise(service, tmp_path):
    called = column(service["INCIDENTS"], "called")[:3]
    service |= {"INCIDENTS": points([(2000, 2000)] * 3, called=called), "VEHICLES": 2}
    found = run("layout", **service, REPORT=tmp_path / "r.html")
    assert column(found["OUTPUT"], "advised") == [2, 1, 0]
    for text in (found["log"], (tmp_path / "r.html").read_text("utf-8")):
        assert "too few to advise" in text
        assert "Close" not in text


@pytest.mark.parametrize("kept", ["", "unit = 'E1'"])
def test_a_log_of_many_units_gets_no_advice_unless_it_is_filtered(service, kept):
    xy, called = [(8000, 7000)] * 120, column(service["INCIDENTS"], "called")
    units = [f"M{call % 40}" if call % 2 else "E1" for call in range(120)]
    calls = points(xy, called=called, unit=units)
    found = run("layout", **service | {"INCIDENTS": calls}, FILTER=kept)
    assert found["KEEP_TODAY"] == ("are replayed with a fleet of 3" in found["log"]) == (not kept)


def test_too_many_stations_are_refused_before_the_calls_are_read(service, refused):
    many = [(x, 0) for x in range(2001)]
    service |= {"STATIONS": points(many), "INCIDENTS": points(many), "DATE_FIELD": "missing"}
    del service["CURRENT_FIELD"]
    refused("2,001 stations, and a search for a layout takes up to 2,000", "layout", **service)
