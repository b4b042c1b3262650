import re
from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsRenderContext

from risk_allocation.tests.layers import (
    TEMPORARY,
    column,
    geometries,
    layer,
    opened,
    points,
    rectangle,
    run,
)

OFFICES, BARS = (2000, 5000), (8000, 5000)
PER_CREW = 7 * 12 * 6 / (48 * 0.8)
COUNTS = 2


def incidents(*groups, form="%Y-%m-%d %H:%M"):
    """Spread each group's (place, first hour, count) over twelve hours of the days of a year."""
    random, xy, moments = np.random.default_rng(0), [], []
    for place, hour, count in groups:
        xy += (place + random.uniform(-1500, 1500, (count, 2))).tolist()
        starts = (datetime(2023, 1, 1) + timedelta(int(n)) for n in random.integers(0, 364, count))
        moments += [each + timedelta(hours=hour + random.uniform(0, 12)) for each in starts]
    return points(xy, date=[each.strftime(form) for each in moments])


@pytest.fixture
def city():
    """The offices are busy by day and the bars by night. The staff make six crews of 12 hours."""
    return {
        "INCIDENTS": incidents(
            (OFFICES, 8, 600), (OFFICES, 20, 60), (BARS, 8, 90), (BARS, 20, 400)
        ),
        "STATIONS": points([OFFICES, BARS], name=["Offices", "Bars"], vehicles=[3, 2]),
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        "STAFF": 80,
        "YEARS": 1,
        "METHOD": COUNTS,
    }


def text_of(page):
    return " ".join(re.sub("<[^>]*>", " ", page.read_text("utf-8")).split())


def test_crews_follow_the_incidents_through_the_day(city, tmp_path):
    result = run("shifts", **city, REPORT=tmp_path / "report.html")
    output, day = result["OUTPUT"], 2 / 365.25
    assert column(output, "name") == ["Offices", "Offices", "Bars", "Bars"]
    assert column(output, "shift") == ["08:00-20:00", "20:00-08:00"] * 2
    assert column(output, "risk") == pytest.approx([600, 60, 90, 400])
    assert column(output, "crewed") == [2, 1, 1, 2]
    assert column(output, "crew_load") == pytest.approx(np.array([300, 60, 90, 200]) * day)
    assert column(output, "staff") == pytest.approx(np.array([2, 1, 1, 2]) * PER_CREW)
    assert [each.area() for each in geometries(output)] == pytest.approx([5e7] * 4, rel=1e-3)
    assert result["MAX_CREW_LOAD"] == pytest.approx(300 * day)
    assert result["SURPLUS"] == pytest.approx(80 - 6 * PER_CREW)

    # Fixed crews are two at the offices and one at the bars, which then carries 400.
    text = text_of(tmp_path / "report.html")
    assert "25% less than the 2.19 with fixed crews" in text
    assert "Offices in the shift 08:00-20:00, and take 12 more staff" in text
    assert "The busiest is Offices in the shift 20:00-08:00" in text
    assert "sooner on average" in text


def test_the_report_tells_when_even_loads_cost_time(city, tmp_path):
    """The offices have help next door. The village has none, and loses a crew to them."""
    village = 30_000, 5000
    groups = (OFFICES, 8, 900), (village, 8, 700), (village, 20, 1000)
    city |= {"INCIDENTS": incidents(*groups), "AREA": None, "STAFF": 105}
    names, sites = ["Offices", "Next door", "Village"], [OFFICES, (-1500, 5000), village]
    city["STATIONS"] = points(sites, name=names, vehicles=[2, 1, 2])
    result = run("shifts", **city, REPORT=tmp_path / "report.html")
    assert column(result["OUTPUT"], "crewed") == [2, 1, 1, 1, 1, 2]
    text = text_of(tmp_path / "report.html")
    assert "s later on average than with fixed crews" in text
    assert "Calls around Village in the shift 08:00-20:00 lose most" in text


def test_a_lull_by_day_is_taken_for_a_wrong_clock(city):
    assert "UTC" not in run("shifts", **city)["log"]
    city["INCIDENTS"] = incidents((OFFICES, 12, 300), (OFFICES, 20, 300))
    assert "quietest from 8:00 to 12:00" in run("shifts", **city)["log"]


def test_each_shift_has_the_risk_of_its_own_incidents(city):
    city |= {"METHOD": 0, "SHIFTS": "6; 20"}
    found = column(run("shifts", **city)["OUTPUT"], "risk")
    late = 'hour("date") < 6 OR hour("date") >= 20'
    alone = run("plan", **{**city, "STAFF": None}, VEHICLES=5, DATE_FIELD="date", FILTER=late)
    assert found[1::2] == pytest.approx(column(alone["OUTPUT"], "risk"))


@pytest.mark.parametrize("staff", [53, 78, 79, 105, 200])
def test_one_shift_crews_the_same_vehicles_as_people_per_seat(city, staff):
    plan = run("plan", **{**city, "STAFF": None}, VEHICLES=5)["OUTPUT"]
    crews = run("crews", INPUT=plan, STAFF=staff, STAFFING_FACTOR=168 / (48 * 0.8))["OUTPUT"]
    result = run("shifts", **{**city, "STATIONS": plan, "STAFF": staff}, SHIFTS="07:00")
    assert column(result["OUTPUT"], "crewed") == column(crews, "crewed")


def test_the_fleet_goes_into_a_replay_as_it_is(city, tmp_path):
    fleet = run("shifts", **city, FLEET_OUTPUT=tmp_path / "fleet.csv")["FLEET_OUTPUT"]
    assert column(fleet, "station") == ["Offices", "Offices", "Bars", "Bars"]
    assert column(fleet, "hours") == [None, "08:00-20:00", None, "20:00-08:00"]
    given = {name: city[name] for name in ("INCIDENTS", "STATIONS", "AREA")}
    result = run("response", **given, DATE_FIELD="date", FLEET=fleet)
    assert "4 vehicle(s) at 2 station(s)" in result["log"]


def test_a_site_without_a_vehicle_keeps_its_rows_and_serves_nobody(city):
    city["STATIONS"] = points([(2100, 5000), OFFICES, BARS], vehicles=[0, 3, 2])
    result = run("shifts", **city, FLEET_OUTPUT=TEMPORARY)
    assert column(result["OUTPUT"], "crewed") == [0, 0, 2, 1, 1, 2]
    assert column(result["OUTPUT"], "risk") == pytest.approx([0, 0, 600, 60, 90, 400])
    assert column(result["FLEET_OUTPUT"], "station") == ["row 2", "row 2", "row 3", "row 3"]


def test_shifts_with_hardly_any_incidents_are_planned_all_the_same(city):
    city |= {"INCIDENTS": incidents((OFFICES, 8, 2)), "METHOD": 0, "STAFF": 53}
    result = run("shifts", **city)
    assert column(result["OUTPUT"], "risk") == pytest.approx([2, 0, 0, 0])
    assert "no incidents in the shift 20:00-08:00" in result["log"]


def test_the_map_shows_one_shift_at_a_time(city, project, tmp_path):
    context = QgsProcessingContext()
    context.setProject(project)
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "plan.gpkg"), project)
    shown = opened(run("shifts", context, **city, OUTPUT=output)["OUTPUT"])
    renderer, drawing = shown.renderer(), QgsRenderContext()
    renderer.startRender(drawing, shown.fields())
    colours = {}
    for feature in shown.getFeatures():
        drawing.expressionContext().setFeature(feature)
        for symbol in renderer.symbolsForFeature(feature, drawing):
            colours[feature["name"], feature["shift"]] = symbol.color().lightness()
    renderer.stopRender(drawing)
    assert sorted(colours, key=colours.get) == [("Offices", "08:00-20:00"), ("Bars", "08:00-20:00")]
    assert [each.label() for each in renderer.rootRule().children()][1:] == column(shown, "shift")[
        :2
    ]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"STAFF": 52}, 'Raise "Staff" to 53'),
        ({"SHIFTS": "day; night"}, "such as 08:00; 20:00"),
        ({"ABSENCE": 20}, "such as 0.2"),
        ({"VEHICLES_FIELD": "pumps"}, 'no field "pumps"'),
    ],
)
def test_an_impossible_request_is_refused(city, refused, wrong, message):
    refused(message, "shifts", **{**city, **wrong})


@pytest.mark.parametrize("form", ["%Y-%m-%d", "%Y-%m-%d 00:00:00"])
def test_calls_without_a_time_of_day_are_refused(city, refused, form):
    city["INCIDENTS"] = incidents((OFFICES, 8, 50), form=form)
    refused("time of day", "shifts", **city)
