"""A real brigade's limits, and the backtest, through the parameters."""

import pytest

from risk_allocation.tests.layers import TEMPORARY, column, points, run, table

ROLES = ["commander", 1, 3, "driver", "1", "9", "firefighter", 4, 40]


@pytest.fixture
def stations():
    return table(
        name=["A", "B", "C"],
        risk=[9000.0, 6000.0, 100.0],
        now=[1, 1, 5],
        least=[None, None, "2"],
        bays=[2, None, 9],
        vehicles=[3, 2, 1],
        volunteers=["0", "25", None],
    )


def test_minimums_and_bays(stations):
    result = run("vehicles", INPUT=stations, VEHICLES=7, MIN_FIELD="least", MAX_FIELD="bays")
    assert column(result["OUTPUT"], "vehicles") == [2, 3, 2]
    assert "A (row 1), which is at its maximum" in result["log"]


def test_moves_are_limited_and_listed_by_value(stations):
    result = run(
        "vehicles", INPUT=stations, VEHICLES=8, CURRENT_FIELD="now", MAX_MOVES=1, MOVES=TEMPORARY
    )
    assert column(result["OUTPUT"], "veh_change") == [1, 1, -1]
    moves = list(zip(*(column(result["MOVES"], name) for name in ("from", "to", "number"))))
    assert moves == [(None, "A", 1), ("C", "B", 1)]
    assert "Today it is 9,000.00, at A" in result["log"]


def test_no_moves_is_not_the_same_as_no_limit(stations):
    result = run("vehicles", INPUT=stations, VEHICLES=7, CURRENT_FIELD="now", MAX_MOVES=0)
    assert column(result["OUTPUT"], "vehicles") == [1, 1, 5]


def test_the_busy_objective(stations):
    result = run("vehicles", INPUT=stations, VEHICLES=4, OBJECTIVE=1, BUSY_MINUTES=525_960 / 9000)
    # With one erlang offered to two vehicles, B = (1/2) / (1 + 1 + 1/2).
    assert column(result["OUTPUT"], "p_busy")[:2] == pytest.approx([0.2, 0.4])


def test_volunteers_and_shifts(stations):
    shifts = {"VOLUNTEERS_FIELD": "volunteers", "VOLUNTEER_TURNOUT": 0.5, "STAFFING_FACTOR": 4}
    output = run("crews", INPUT=stations, STAFF=76, **shifts)["OUTPUT"]
    found = [column(output, name) for name in ("staff", "on_duty", "vol_duty", "crewed", "spare")]
    assert found == [[52, 0, 24], [13, 0, 6], [0, 12, 0], [2, 2, 1], [1, 0, 0]]


@pytest.mark.parametrize("roles", [ROLES, ",".join(map(str, ROLES)), [*ROLES, "", "", ""]])
def test_roles(stations, roles):
    result = run("crews", INPUT=stations, ROLES=roles, ROLE_TABLE=TEMPORARY)
    assert column(result["OUTPUT"], "crewed") == [1, 1, 1]
    assert column(result["ROLE_TABLE"], "role") == ["commander", "driver", "firefighter"] * 3
    assert column(result["ROLE_TABLE"], "staff")[::3] == [1, 1, 1]
    assert 'limits the plan is "commander"' in result["log"]


@pytest.mark.parametrize("roles", [["driver", 1], ["driver", "one", 9], ["driver", 1, -9]])
def test_a_malformed_role_is_explained(stations, refused, roles):
    refused("takes a name, the seats", "crews", INPUT=stations, ROLES=roles)


def test_day_and_night_plans_split_the_risk(sample):
    day = 'hour("date") >= 7 AND hour("date") < 19'
    brigade = {
        **sample,
        "VEHICLES": 39,
        "STAFF": 150,
        "VOLUNTEERS_FIELD": "volunteers",
        "METHOD": 2,
    }
    by_day = run("plan", **brigade, FILTER=day, VOLUNTEER_TURNOUT=0.3)
    by_night = run("plan", **brigade, FILTER=f"NOT ({day})", VOLUNTEER_TURNOUT=0.8)
    assert by_day["TOTAL_RISK"] + by_night["TOTAL_RISK"] == 1500
    assert sum(column(by_day["OUTPUT"], "vol_duty")) < sum(column(by_night["OUTPUT"], "vol_duty"))


def test_specialists_respect_their_marks(town):
    town["INCIDENTS"] = points([(2000, 5300)] * 3 + [(8000, 2400)])
    town["STATIONS"] = points(
        [(2000, 5000), (2000, 6000), (8000, 2000)], room=["no", "Yes", "1"], keep=[0, None, 1]
    )
    settings = {**town, "METHOD": 2, "VEHICLES": 1, "RADIUS": 500}
    free = run("specialists", **settings, OBJECTIVE=1)
    assert (column(free["OUTPUT"], "vehicles"), free["COVERED"]) == ([1, 0, 0], 0.75)
    assert column(run("specialists", **settings, KEEP_FIELD="keep")["OUTPUT"], "risk") == [0, 0, 4]
    limited = run("specialists", **{**settings, "VEHICLES": 2}, ELIGIBLE_FIELD="room")
    assert limited["MEAN_DISTANCE"] == pytest.approx((3 * 700 + 400) / 4)
    assert limited["GAP"] == pytest.approx(0, abs=1e-6)


def test_the_backtest_scores_each_method(sample, tmp_path):
    cells = run("catchments", **sample)["OUTPUT"]
    result = run(
        "backtest",
        **sample,
        CATCHMENTS=cells,
        DATE_FIELD="date",
        VEHICLES=39,
        REPORT=tmp_path / "r.html",
    )
    scores = result["OUTPUT"]
    assert scores.fields().names() == ["method", "rmse", "deviance", "max_load"]
    assert result["BEST_METHOD"] == min(zip(column(scores, "rmse"), column(scores, "method")))[1]
    page = (tmp_path / "r.html").read_text("utf-8")
    assert all(f"{rmse:.2f}" in page for rmse in column(scores, "rmse"))
    assert "Periods foreseen: 3." in page
    assert "within noise" in result["log"]
