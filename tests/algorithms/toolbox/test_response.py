from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsRasterLayer

from risk_allocation.tests.layers import (
    TEMPORARY,
    X,
    Y,
    column,
    layer,
    opened,
    path,
    points,
    rectangle,
    run,
)
from risk_allocation.tests.naive_replay import naive_replay

SITES = [(2000, 5000), (8000, 5000), (5000, 9000)]
RANDOM = np.random.default_rng(0)
XY = RANDOM.uniform(0, 10_000, (300, 2)).round(1)
MINUTES = np.sort(RANDOM.integers(1, 6 * 1440 - 60, 300))
NEAREST = np.linalg.norm(XY[:, None] - SITES[:2], axis=2).argmin(axis=1)
TOOK = 2 + 2 * np.linalg.norm(XY - np.array(SITES)[NEAREST], axis=1) / 1000


def moments(minutes, form="%Y-%m-%d %H:%M:%S"):
    start = datetime(2023, 3, 13)
    return [(start + timedelta(minutes=float(each))).strftime(form) for each in minutes]


def calls(**columns):
    return points(XY.tolist(), **{"called": moments(MINUTES), **columns})


@pytest.fixture
def service():
    names = ["Station 7", "Station 12", "Station 30"]
    return {
        "INCIDENTS": calls(),
        "DATE_FIELD": "called",
        "STATIONS": points(SITES, name=names, now=[2, 1, 0], then=[1, 0, 2], none=[0, 0, 0]),
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        "CURRENT_FIELD": "now",
        "ZONE_OUTPUT": TEMPORARY,
        "AWAY": 0,
        "SCATTER": 0,
    }


def test_every_figure_is_that_of_a_naive_replay(service):
    busy, units = RANDOM.integers(10, 90, 300), RANDOM.choice([1, 1, 2], 300)
    service["INCIDENTS"] = calls(busy=busy.tolist(), units=units.tolist())
    found = run(
        "response", **service, VEHICLES_FIELD="then", BUSY_FIELD="busy", UNITS_FIELD="units"
    )

    rows = list(zip(MINUTES, *XY.T, busy, units))
    now, then = (np.array(naive_replay(rows, SITES, each)) for each in ([2, 1, 0], [1, 0, 2]))
    assert np.mean(now[:, 1] > 0) > 0.3
    for suffix, (_, _, first, second) in (("", then.T), ("_TODAY", now.T)):
        expected = first.mean(), np.sort(first)[269], np.mean(first <= 8), second.mean()
        names = "MEAN_MINUTES", "P90_MINUTES", "ON_TIME", "SECOND_MINUTES"
        assert [found[name + suffix] for name in names] == pytest.approx(expected, abs=1e-3)
    zones, stations = found["ZONE_OUTPUT"], found["OUTPUT"]
    assert column(zones, "name") == ["Station 7", "Station 12"]
    assert column(zones, "incidents") == np.bincount(NEAREST).tolist()
    change = np.bincount(NEAREST, then[:, 2] - now[:, 2]) / np.bincount(NEAREST)
    assert column(zones, "change_min") == pytest.approx(change)
    assert column(stations, "calls") == pytest.approx(
        np.bincount(then[:, 0].astype(int)) * 365.25 / 6
    )
    worked = np.nansum(np.array(column(stations, "busy_now"), float) * [2, 1, 0]) * 6 * 1440
    assert worked == pytest.approx(busy @ units)
    assert (found["USED_AWAY"], found["HOLDOUT_ERROR"]) == (0, None)
    assert "find none free" in found["log"]
    assert "rest on assumptions" in found["log"]


def test_the_report_starts_with_who_loses_and_keeps_names_as_text(service, tmp_path):
    names = ["West", "<b>East</b>", "North"]
    service["STATIONS"] = points(SITES, name=names, now=[2, 1, 0], then=[3, 0, 0])
    run("response", **service, VEHICLES_FIELD="then", BUSY_MINUTES=1, REPORT=tmp_path / "r.html")
    first_sheet = (tmp_path / "r.html").read_text("utf-8").partition('id="details"')[0]
    assert "Help comes later in 1 of the 2 zones" in first_sheet
    assert "Close &lt;b&gt;East" in first_sheet
    assert "rest on assumptions" in first_sheet
    assert "<b>East" not in first_sheet


def test_a_row_per_unit_gives_the_first_arrival_and_each_units_work(service):
    form, twice = "%m/%d/%Y %I:%M:%S %p", np.repeat(np.arange(300), 2)
    second = np.tile([True, False], 300)
    service["INCIDENTS"] = points(
        XY[twice].tolist(),
        number=twice.tolist(),
        called=moments(MINUTES[twice], form),
        arrived=moments(MINUTES[twice] + TOOK[twice] + 5 * second, form),
        free=moments(MINUTES[twice] + np.where(second, 4, 6), form),
        unit=["E30" if late else ("E07", "E12")[n] for n, late in zip(NEAREST[twice], second)],
    )
    fields = {"RESPONSE_FIELD": "arrived", "BUSY_FIELD": "free", "FROM_FIELD": "unit"}
    found = run("response", **service, **fields, ID_FIELD="number")
    recorded = np.bincount(NEAREST, TOOK) / np.bincount(NEAREST)
    assert column(found["ZONE_OUTPUT"], "recorded") == pytest.approx(recorded, abs=0.02)
    assert found["MEAN_MINUTES"] == pytest.approx(TOOK.mean(), abs=0.02)
    assert found["HOLDOUT_ERROR"] < 1
    assert "nearest station was taken" not in found["log"]
    # With no drive on record, no other drive is added to the busy time.
    busy = column(
        run("response", **service, BUSY_FIELD="free", ID_FIELD="number")["OUTPUT"], "busy"
    )
    assert (2 * busy[0] + busy[1]) * 6 * 1440 == pytest.approx(300 * 10)


def test_own_zones_keep_their_rows_and_set_their_targets(service):
    shapes = [
        rectangle(0, 0, 10_000, 4000),
        rectangle(0, 3000, 10_000, 8000),
        rectangle(-9, -9, -1, -1),
    ]
    zones = layer("Polygon", shapes, ward=["South", "Middle", "Sea"], target=[6.0, None, 5.0])
    found = run("response", **service, ZONES=zones, TARGET_FIELD="target", TARGET=9, BUSY_MINUTES=0)
    minutes = 3 + 1.5 * (TOOK - 2) / 2
    south, middle = XY[:, 1] < 4000, (XY[:, 1] > 3000) & (XY[:, 1] < 8000)
    on_time = minutes <= np.where(south, 6, 9)
    assert column(found["ZONE_OUTPUT"], "ward") == ["South", "Middle", "Sea"]
    expected = on_time[south].mean(), on_time[middle].mean(), None
    assert column(found["ZONE_OUTPUT"], "on_time") == pytest.approx(expected)
    assert found["ON_TIME"] == pytest.approx(on_time.mean())
    assert f"{np.sum(~south & ~middle)} call(s) lie in no zone" in found["log"]


def test_roads_replace_the_straight_line_in_the_figures_and_the_maps(service, tmp_path):
    detour = f"LineString({path((2000, 5000), (2000, 1000), (5025, 1000), (5025, 5025))})"
    service |= {
        "INCIDENTS": points([(5025, 5025)], called=moments([60])),
        "STATIONS": points([SITES[0], (5025, 3025)], now=[1, 0], then=[0, 1]),
        "ROADS": layer("LineString", [detour]),
    }
    maps = {"TIME_MAP": tmp_path / "time.tif", "CHANGE_MAP": tmp_path / "change.tif"}
    found = run(
        "response", **service, **maps, VEHICLES_FIELD="then", DEFAULT_SPEED=60, CELL_SIZE=50
    )
    assert (found["MEAN_MINUTES_TODAY"], found["MEAN_MINUTES"]) == pytest.approx(
        (14.05, 5), abs=0.01
    )
    for name, expected in (("TIME_MAP", 5), ("CHANGE_MAP", -9.05)):
        raster = QgsRasterLayer(found[name])
        value = raster.dataProvider().sample(QgsPointXY(X + 5025, Y + 5025), 1)[0]
        assert value == pytest.approx(expected, abs=0.01)


def test_dates_alone_work_and_say_what_they_miss(service):
    service["INCIDENTS"] = calls(called=moments(MINUTES, "%Y-%m-%d"))
    found = run("response", **service, BUSY_MINUTES=1)
    assert "understates bursts" in found["log"]
    assert found["MEAN_MINUTES"] == pytest.approx(np.mean(3 + 0.75 * (TOOK - 2)), abs=0.05)


def test_an_empty_cell_in_the_proposal_closes_nothing(service):
    service["STATIONS"] = points(SITES, now=[2, 1, None], then=[None, None, 1])
    found = run("response", **service, VEHICLES_FIELD="then")
    assert column(found["OUTPUT"], "veh_new") == [2, 1, 1]
    assert "is empty, so as today" in found["log"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"CURRENT_FIELD": "none"}, "hold 0 vehicles"),
        ({"VEHICLES_FIELD": "none"}, "hold 0 vehicles"),
        ({"BUSY_MINUTES": 200}, "queue never clears"),
        ({"RESPONSE_FIELD": "seconds", "FROM_FIELD": "town"}, "names none of the stations.*Paris"),
        ({"RESPONSE_FIELD": "seconds", "RESPONSE_UNIT": 2}, "seconds or minutes"),
        ({"RESPONSE_FIELD": "earlier"}, "before the call in 300 of 300"),
        ({"BUSY_FIELD": "long"}, "not seconds"),
        ({"TARGET": 480}, "target is in minutes"),
        ({"TURNOUT": 90}, "not seconds"),
        ({"AWAY": 20}, "from 0 to 1"),
        ({"SPEED": 0}, "from 1 to 500"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(service, refused, tmp_path, settings, message):
    wrong = {"town": ["Paris"] * 300, "earlier": moments(MINUTES - 5), "long": [1800] * 300}
    service["INCIDENTS"] = calls(seconds=(60 * TOOK).tolist(), **wrong)
    refused(message, "response", **service | settings, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


def test_a_plan_chains_into_it_and_reports_the_same_times(service, tmp_path):
    shared = {key: service[key] for key in ("INCIDENTS", "DATE_FIELD", "AREA", "CURRENT_FIELD")}
    stations = points(SITES, now=[4, 1, 1])
    outputs = {"STATION_OUTPUT": tmp_path / "stations.gpkg", "REPORT": tmp_path / "plan.html"}
    plan = run("plan", **shared, STATIONS=stations, VEHICLES=4, **outputs)
    assert column(plan["STATION_OUTPUT"], "risk") == pytest.approx(column(plan["OUTPUT"], "risk"))
    assert opened(plan["STATION_OUTPUT"]).extent() == stations.extent()

    found = run("response", **shared, STATIONS=plan["STATION_OUTPUT"], VEHICLES_FIELD="vehicles")
    [headline] = [line for line in found["log"].splitlines() if line.startswith("On average")]
    assert " later: " in headline
    assert headline in (tmp_path / "plan.html").read_text("utf-8").partition('id="details"')[0]


def test_a_plan_stands_where_its_calls_cannot_be_replayed(service, tmp_path):
    del service["AWAY"], service["SCATTER"], service["ZONE_OUTPUT"]
    found = run("plan", **service, VEHICLES=3, BUSY_MINUTES=300, REPORT=tmp_path / "plan.html")
    assert column(found["OUTPUT"], "vehicles") == [1, 1, 1]
    assert "Response times were not computed. These calls keep" in found["log"]


def test_a_unit_that_is_sent_later_is_not_first_for_its_shorter_drive(service):
    twice, relief = np.repeat(np.arange(300), 2), np.tile([False, True], 300)
    sent = MINUTES[twice] + 20 * relief
    service["INCIDENTS"] = points(
        XY[twice].tolist(),
        number=twice.tolist(),
        called=moments(sent),
        seconds=np.where(relief, 70, 60 * TOOK[twice]).tolist(),
        free=moments(sent + 6),
    )
    found = run(
        "response", **service, RESPONSE_FIELD="seconds", BUSY_FIELD="free", ID_FIELD="number"
    )
    recorded = np.bincount(NEAREST, TOOK) / np.bincount(NEAREST)
    assert column(found["ZONE_OUTPUT"], "recorded") == pytest.approx(recorded)
    assert "keeps a vehicle for 6 minutes" in found["log"]


def test_the_reliefs_of_a_great_fire_do_not_empty_the_city(service):
    service["STATIONS"] = points(SITES, now=[20, 20, 20])
    service["INCIDENTS"] = calls(units=[436] + [1] * 299, busy=[4000] + [10] * 299)
    found = run("response", **service, UNITS_FIELD="units", BUSY_FIELD="busy")
    nearest = np.linalg.norm(XY[:, None] - SITES, axis=2).min(axis=1)
    assert found["MEAN_MINUTES"] == pytest.approx(np.mean(3 + 1.5 * nearest / 1000))
    assert "1 call(s) had more than 15 vehicles, and up to 436" in found["log"]


@pytest.mark.parametrize(
    ("now", "message"),
    [
        ([2, 0, 0], f"came first at {NEAREST.sum()} call(s): Station 12 (row 2)."),
        ([2, 1, 1], "never came first: Station 30 (row 3)."),
    ],
)
def test_records_of_other_stations_than_todays_get_a_warning(service, now, message):
    service["STATIONS"] = points(SITES, name=["Station 7", "Station 12", "Station 30"], now=now)
    service["INCIDENTS"] = calls(took=TOOK.tolist(), unit=[("E07", "E12")[n] for n in NEAREST])
    found = run("response", **service, RESPONSE_FIELD="took", FROM_FIELD="unit", BUSY_MINUTES=1)
    assert message in found["log"]


def test_a_station_with_few_calls_near_it_need_never_come_first(service):
    names = ["Station 7", "Station 12", "Station 30"]
    service["STATIONS"] = points([*SITES[:2], (50, 9950)], name=names, now=[2, 1, 1])
    near = np.linalg.norm(XY - (50, 9950), axis=1) < np.linalg.norm(XY - SITES[0], axis=1)
    units = [None if left_out else ("E07", "E12")[n] for n, left_out in zip(NEAREST, near)]
    service["INCIDENTS"] = calls(took=TOOK.tolist(), unit=units)
    found = run("response", **service, RESPONSE_FIELD="took", FROM_FIELD="unit", BUSY_MINUTES=1)
    assert "is matched to the stations" in found["log"]
    assert "never came first" not in found["log"]


def test_a_count_of_vehicles_is_not_a_stations_number(service, refused):
    service["STATIONS"] = points(SITES, name=["West", "East", "North"], now=[2, 1, 0])
    service["INCIDENTS"] = calls(took=TOOK.tolist(), unit=[f"E{n + 1}" for n in NEAREST])
    refused("names none", "response", **service, RESPONSE_FIELD="took", FROM_FIELD="unit")


def test_minutes_among_seconds_get_a_warning(service):
    service["INCIDENTS"] = calls(took=np.where(np.arange(300) % 3, 60 * TOOK, TOOK).tolist())
    found = run("response", **service, RESPONSE_FIELD="took", BUSY_MINUTES=1)
    assert "under half a minute at 100 calls" in found["log"]


def result_box(service, tmp_path, **settings):
    run("response", **service | settings, REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8").replace("\u00a0", " ")
    return page.partition('class="recommendation"')[2].partition("<table")[0]


@pytest.mark.parametrize("left", [0, 7000])
def test_a_zone_that_gains_does_not_hide_those_who_lose(service, tmp_path, left):
    service |= {
        "INCIDENTS": points([SITES[0]] + [SITES[1]] * 3, called=moments([1, 500, 1000, 1500])),
        "STATIONS": points(SITES[:2], name=["West", "East"], now=[1, 0], then=[0, 1]),
        "ZONES": layer("Polygon", [rectangle(left, 0, 10_000, 10_000)]),
    }
    box = result_box(service, tmp_path, VEHICLES_FIELD="then")
    assert "comes 4 min 30 s sooner" in box
    assert "The worst-hit neighbourhood lies " in box
    assert "around station West, and loses 9 min 0 s." in box
    assert "rest on assumptions" in box
    assert "The change in the mean is within its margin of error" in box


def test_a_loss_of_the_second_vehicle_alone_is_told(service, tmp_path):
    service |= {
        "INCIDENTS": points([SITES[0]], called=moments([1])),
        "STATIONS": points(SITES[:2], name=["West", "East"], now=[2, 1], then=[1, 1]),
    }
    box = result_box(service, tmp_path, VEHICLES_FIELD="then")
    assert "The second vehicle loses more, most of all in West (+9 min 0 s)." in box
    assert "Zones that lose or gain" in (tmp_path / "r.html").read_text("utf-8")


def test_a_doubt_about_the_records_stands_beside_the_headline(service, tmp_path):
    service["INCIDENTS"] = calls(took=[5.0] * 300)
    box = result_box(service, tmp_path, RESPONSE_FIELD="took", BUSY_MINUTES=1)
    assert "hardly grow with distance, so the effect of a change is a guess." in box
    assert "Check" not in box


def test_a_district_in_place_of_the_station_that_came_gets_a_warning(service):
    del service["AWAY"]
    service["INCIDENTS"] = calls(took=TOOK.tolist(), district=[(7, 12)[n] for n in NEAREST])
    found = run("response", **service, RESPONSE_FIELD="took", FROM_FIELD="district", BUSY_MINUTES=1)
    assert "If that field holds the district" in found["log"]


@pytest.mark.parametrize("is_district", [True, False])
def test_a_station_that_goes_with_the_unit_is_no_district(service, is_district):
    del service["AWAY"]
    came = [n ^ (is_district and row % 5 == 0) for row, n in enumerate(NEAREST.tolist())]
    service["INCIDENTS"] = calls(
        arrived=TOOK.tolist(),
        station=[(7, 12)[n] for n in NEAREST],
        unit=[("E7", "E12")[n] for n in came],
    )
    found = run("response", **service, FIND_COLUMNS=True, BUSY_MINUTES=1)
    assert ("If that field holds the district" in found["log"]) == is_district
