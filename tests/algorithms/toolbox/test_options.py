"""`response` with a fleet of several types, and several options in one run."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from risk_allocation.tests.layers import TEMPORARY, X, Y, column, layer, points, rectangle, run

SITES = np.array([(2000, 5000), (8000, 5000), (5000, 9000)])
NAMES = ["Station 7", "Station 12", "Station 30"]
FLEET = [("E7", "engine", 0), ("E12", "engine", 1), ("E30", "engine", 2), ("L7", "ladder", 0)]
COUNT = 240
XY = np.random.default_rng(0).uniform(0, 10_000, (COUNT, 2)).round(1)
DRIVES = 1.5 * np.linalg.norm(XY[:, None] - SITES, axis=2) / 1000
HOUR = np.arange(COUNT) * 5 % 24


def figures(found, option, breakdown, field="mean_min"):
    names = "option", "breakdown", "item", field
    rows = zip(*(column(found["FIGURES"], name) for name in names))
    return {item: value for *key, item, value in rows if key == [option, breakdown]}


def table(**columns):
    return layer("None", [None] * len(next(iter(columns.values()))), **columns)


@pytest.fixture
def service():
    """A call every five hours gets its nearest engine, and every third one the ladder too."""
    call = np.concatenate([np.arange(COUNT), np.arange(0, COUNT, 3)])
    units = [FLEET[row][0] for row in DRIVES.argmin(axis=1)] + ["L7"] * (COUNT // 3)
    start = datetime(2023, 3, 13, 0, 30)
    unit, kind, home = map(list, zip(*FLEET))
    return {
        "INCIDENTS": points(
            XY[call].tolist(),
            call=call.tolist(),
            called=[f"{start + timedelta(hours=5 * int(each))}" for each in call],
            unit=units,
            type=["ladder" if each == "L7" else "engine" for each in units],
        ),
        "STATIONS": points(SITES.tolist(), name=NAMES),
        "FLEET": table(unit=unit, type=kind, station=[NAMES[n] for n in home], crew=[4, 4, 4, 2]),
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        "FIND_COLUMNS": True,
        "AWAY": 0,
        "SCATTER": 0,
        "FIGURES": TEMPORARY,
    }


def test_each_option_gives_the_times_of_its_nearest_vehicles(service):
    changes = [
        ["shut", "close", "12", ""],
        ["night", "hours", "Station 12", "08:00-20:00"],
        ["ladder", "move", "L7", "30"],
        ["slow", "turnout", "E30", "4:30"],
        ["swap", "remove", "E12", ""],
        ["", "add", "", "new"],
    ]
    site = (9000, 1000)
    found = run(
        "response",
        **service,
        CHANGES=np.ravel(changes).tolist(),
        OPEN_AT=f"{X + site[0]},{Y + site[1]} [{service['STATIONS'].crs().authid()}]",
        OPTION_ZONES=TEMPORARY,
    )
    today, without = DRIVES.min(axis=1), DRIVES[:, [0, 2]].min(axis=1)
    expected = {
        "today": today,
        "shut": without,
        "night": np.where((HOUR >= 8) & (HOUR < 20), today, without),
        "ladder": today,
        "slow": (DRIVES + np.array([0, 0, 3])).min(axis=1),
        "swap": np.minimum(without, 1.5 * np.linalg.norm(XY - site, axis=1) / 1000),
    }
    for option, drives in expected.items():
        assert figures(found, option, "type")["engine"] == pytest.approx(3 + drives.mean(), 1e-3)
    assert figures(found, "ladder", "type")["ladder"] == pytest.approx(
        3 + DRIVES[::3, 2].mean(), 1e-3
    )
    by_hour = figures(found, "night", "hour", "change_min")
    assert by_hour["12"] == 0 < by_hour["3"]

    loss = without - today
    assert found["MEAN_MINUTES"] - found["MEAN_MINUTES_TODAY"] == pytest.approx(loss.mean(), 1e-3)
    assert found["CHANGE_LOW"] < loss.mean() < found["CHANGE_HIGH"]
    late = np.sum(without > 5) - np.sum(today > 5)
    assert found["EXTRA_LATE"] == pytest.approx(late * 365.25 / 50, rel=0.02)
    assert loss[DRIVES.argmin(axis=1) == 1].mean() < found["WORST_LOSS"] <= loss.max()
    assert column(found["OUTPUT"], "veh_new") == [2, 0, 1, 0]
    assert column(found["OPTION_ZONES"], "option") == np.repeat(list(expected)[1:], 3).tolist()
    assert column(found["OPTION_ZONES"], "name") == NAMES * 5
    for words in "Close Station 12.", "Move L7 from Station 7 to Station 30.", "08:00-20:00":
        assert words in found["log"]


def test_a_point_alone_opens_a_station_with_one_vehicle(service):
    crs = service["STATIONS"].crs().authid()
    found = run("response", **service, OPEN_AT=f"{X + 9000},{Y + 1000} [{crs}]")
    assert column(found["OUTPUT"], "veh_diff") == [0, 0, 0, 1]
    assert figures(found, "proposal", "all", "change_min")["all"] < -0.1


def test_an_added_vehicle_turns_out_like_the_volunteers_beside_it(service):
    service["FLEET"] = table(
        unit=["E7", "E12", "E30"] * 2 + ["L7"],
        type=["engine"] * 6 + ["ladder"],
        station=[*NAMES, *NAMES, NAMES[0]],
        hours=["08:00-20:00"] * 3 + ["20:00-08:00"] * 3 + [""],
        turnout=[2] * 3 + [5] * 3 + [9],
    )
    site = (9000, 1000)
    found = run(
        "response",
        **service,
        CHANGES=["more", "add", "engine", "12", "open", "add", "engine", "new"],
        OPEN_AT=f"{X + site[0]},{Y + site[1]} [{service['STATIONS'].crs().authid()}]",
    )
    gain = np.minimum(1.5 * np.linalg.norm(XY - site, axis=1) / 1000 - DRIVES.min(axis=1), 0)
    changes = [figures(found, name, "all", "change_min")["all"] for name in ("more", "open")]
    assert changes == pytest.approx([0, gain.mean()], abs=0.01)


def test_two_models_of_engine_are_not_kept_apart_without_a_word(service):
    assert "each other's place" not in run("response", **service)["log"]
    unit, _, home = map(list, zip(*FLEET))
    kinds = ["engine", "quint", "engine", "ladder"]
    service["FLEET"] = table(unit=unit, type=kinds, station=[NAMES[n] for n in home])
    warning = "each other's place: engine, quint"
    assert warning in run("response", **service)["log"]
    with pytest.raises(QgsProcessingException, match=warning):
        run("response", **service, CHANGES=["A", "close", "12", ""])


def test_rows_without_a_name_go_with_the_point(service, refused):
    crs = service["STATIONS"].crs().authid()
    service["CHANGES"] = ["", "close", "12", ""]
    found = run("response", **service, OPEN_AT=f"{X + 9000},{Y + 1000} [{crs}]")
    assert column(found["OUTPUT"], "veh_diff") == [0, -1, 0, 1]
    refused(
        "lies 60 km from the", "response", **service, OPEN_AT=f"{X - 60_000},{Y + 5000} [{crs}]"
    )


def test_an_option_that_comes_back_to_today_changes_nothing(service):
    """It is another fleet, as E7 now has a turnout of its own, so it is replayed."""
    changes = [
        "same",
        "move",
        "E7",
        "12",
        "same",
        "move",
        "E7",
        "7",
        "same",
        "turnout",
        "E7",
        "1.5",
    ]
    found = run("response", **{**service, "AWAY": 0.3}, CHANGES=changes)
    assert set(figures(found, "same", "hour", "change_min").values()) == {0}
    assert (found["CHANGE_LOW"], found["CHANGE_HIGH"], found["EXTRA_LATE"]) == (0, 0, 0)


def test_a_full_force_is_timed_whether_or_not_it_is_sent(service):
    standards = table(
        name=["Fire", "Fire", "Ten"],
        type=["engine", "ladder", "people"],
        count=[2, 1, 10],
        minutes=[12] * 3,
    )
    found = figures(run("response", **service, STANDARDS=standards), "today", "standard")
    assert found["Fire"] == pytest.approx(
        3 + np.maximum(np.sort(DRIVES)[:, 1], DRIVES[:, 0]).mean(), 1e-3
    )
    # Any three vehicles bring ten people, and no two do.
    assert found["Ten"] == pytest.approx(3 + np.sort(DRIVES[:, [0, 1, 2, 0]])[:, 2].mean(), 1e-3)


def test_today_is_what_was_recorded_and_an_option_adds_its_change(service):
    took = (3 + DRIVES.min(axis=1)) * np.random.default_rng(1).lognormal(0, 0.4, COUNT)
    called = [f"{datetime(2023, 3, 13) + timedelta(hours=5 * n)}" for n in range(COUNT)]
    service |= {"INCIDENTS": points(XY.tolist(), called=called, took=took.tolist()), "FLEET": None}
    found = run("response", **service, RESPONSE_FIELD="took", CHANGES=["A", "close", "12", ""])
    recorded = took.mean(), np.quantile(took, 0.9), np.mean(took <= 8)
    fields = {"MEAN_MINUTES": "change_min", "P90_MINUTES": "p90_change", "ON_TIME": "ot_change"}
    for (name, field), value in zip(fields.items(), recorded):
        assert found[f"{name}_TODAY"] == pytest.approx(value)
        change = figures(found, "A", "all", field)["all"]
        assert abs(change) > 0.05
        assert found[name] == pytest.approx(value + change)


def test_a_force_that_came_only_by_day_is_timed_at_all_calls(service):
    by_day = np.flatnonzero((HOUR >= 8) & (HOUR < 18))
    call = np.append(np.arange(COUNT), by_day)
    start = datetime(2023, 3, 13, 0, 30)
    service["INCIDENTS"] = points(
        XY[call].tolist(),
        call=call.tolist(),
        called=[f"{start + timedelta(hours=5 * int(each))}" for each in call],
        unit=[FLEET[row][0] for row in DRIVES.argmin(axis=1)] + ["L7"] * len(by_day),
        arrived=(3 + np.append(DRIVES.min(axis=1), DRIVES[by_day, 0])).tolist(),
    )
    unit, kind, home = map(list, zip(*FLEET))
    hours = ["", "", "", "08:00-18:00"]
    service["FLEET"] = table(unit=unit, type=kind, station=[NAMES[n] for n in home], hours=hours)
    service["STANDARDS"] = table(name=["Ladder"], type=["ladder"], minutes=[12])
    found = run("response", **service, CHANGES=["always", "hours", "L7", ""])
    mean = figures(found, "always", "standard")["Ladder"]
    assert mean == pytest.approx(3 + DRIVES[:, 0].mean(), rel=0.05)


def test_no_more_calls_come_to_be_on_time_than_were_late(service):
    took = 3 + DRIVES.min(axis=1) / 2
    called = [f"{datetime(2023, 3, 13) + timedelta(hours=5 * n)}" for n in range(COUNT)]
    service |= {"INCIDENTS": points(XY.tolist(), called=called, took=took.tolist()), "FLEET": None}
    service |= {"RESPONSE_FIELD": "took", "AWAY": 0.3, "TARGET": 7}
    found = run("response", **service, CHANGES=[x for at in NAMES for x in ("A", "add", "", at)])
    late = np.mean(took > 7)
    assert found["ON_TIME"] == 1
    assert figures(found, "A", "all", "ot_hi")["all"] == pytest.approx(late)
    assert found["EXTRA_LATE"] == pytest.approx(-late * 365.25 * 24 / 5, rel=0.03)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["B", "shut", "7", ""], r'Row 2 .* no action "shut". Enter one of: close, remove, move'),
        (["B", "close", "8", ""], r'Row 2 .* no station "8". Enter one of: Station 7, Station 12'),
        (["B", "close", "E7", ""], r'Row 2 .* no station "E7"'),
        (["B", "move", "L12", "7"], r"Row 2 .* The units are: E7, E12, E30, L7"),
        (["B", "move", "L7", "new"], r'Row 2 .* pick a point under "Open a station at"'),
        (["A", "close", "30", ""], r'Row 2 .* "30" has no vehicles'),
        (["B", "close", "7", "20:00-08:00"], r'Row 2 .* use "hours"'),
        (["B", "hours", "7", "nights"], r"Row 2 .* as 08:00-20:00"),
        (["B", "turnout", "7", "90"], r"Row 2 .* minutes, from 0 to 30"),
        (["B", "add", "boat", "7"], r"Row 2 .* one of: engine, ladder"),
        (["Today", "close", "7", ""], r'Row 2 .* "Today" is taken'),
        (["B", "remove", "L7", ""], r'B: .* type "ladder", but none is ever on duty'),
    ],
)
def test_a_wrong_change_is_refused_with_what_would_be_valid(service, refused, row, message):
    refused(message, "response", **service, CHANGES=["A", "close", "30", "", *row])


def test_san_franciscos_export_gives_three_options(shared):
    changes = ["A", "close", "36", "", "B", "hours", "36", "08:00-20:00", "C", "move", "T04", "43"]
    found = run(
        "response",
        INCIDENTS=str(shared / "data" / "san_francisco_units.csv"),
        STATIONS=str(shared / "data" / "san_francisco_stations.csv"),
        FIND_COLUMNS=True,
        CHANGES=changes,
        FIGURES=TEMPORARY,
    )
    assert (found["MEAN_MINUTES_TODAY"], found["P90_MINUTES_TODAY"]) == pytest.approx(
        (9.21, 17.2), abs=0.005
    )
    by_zone = figures(found, "A", "zone", "change_min")
    assert max(by_zone, key=by_zone.get) == "36"
    assert figures(found, "B", "hour", "change_min")["12"] == pytest.approx(0, abs=1e-3)
    by_type = figures(found, "C", "type", "change_min")
    assert by_type["ENGINE"] == pytest.approx(0, abs=1e-9)
    assert by_type["TRUCK"] != pytest.approx(0, abs=1e-4)
