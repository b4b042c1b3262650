"""The fleet table, as the algorithms read and write it."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from risk_allocation.tests.layers import column, opened, points, run, table

SITES = [(2000, 5000), (8000, 5000), (14_000, 5000)]
COLUMNS = "unit type station crew hours turnout available runs busy".split()


@pytest.fixture(scope="module")
def service():
    """Three engines, a ladder at the second station, and an ambulance without one."""
    random, rows = np.random.default_rng(0), []
    for call in range(300):
        xy = random.uniform((0, 2000), (16_000, 8000))
        metres = np.hypot(*(SITES - xy).T)
        sent = [(("07", "E2", "=E3")[metres.argmin()], "engine", metres.min())]
        sent += [("L9", "ladder", metres[1])] * (call % 4 == 0)
        sent += [("85", "medic", random.uniform(0, 5000))] * (call % 2)
        called = datetime(2023, 1, 2) + timedelta(minutes=288 * call)
        for unit, kind, drive in sent:
            moments = (called + timedelta(minutes=n) for n in (0, 2 + drive / 800, 36))
            rows.append((xy, 1000 + call, unit, kind, *(f"{n:%Y-%m-%d %H:%M:%S}" for n in moments)))
    xy, *columns = map(list, zip(*rows))
    names = "call unit type called arrived cleared".split()
    stations = points(SITES, name=["West", "Mid", "East"], code=[11, 12, 13], now=[2, 1, 0])
    return {"INCIDENTS": points(xy, **dict(zip(names, columns))), "STATIONS": stations, "AWAY": 0}


def today(service, **parameters):
    """Return what a replay logs."""
    return run("response", **service, FIND_COLUMNS=True, **parameters)["log"]


def test_the_output_has_a_row_for_every_unit(service, tmp_path):
    fleet = run("dispatchlog", **service, FLEET_OUTPUT=tmp_path / "fleet.gpkg")["FLEET_OUTPUT"]
    assert opened(fleet).fields().names()[1:] == COLUMNS
    assert column(fleet, "unit") == ["07", "E2", "L9", "=E3", "85"]
    assert column(fleet, "station") == ["West", "Mid", "Mid", "East", None]
    assert column(fleet, "runs")[2::2] == [75, 150]
    assert column(fleet, "busy")[2::2] == pytest.approx([75 * 36 / 86_400, 150 * 36 / 86_400])
    shown = opened(fleet)
    editor = shown.editorWidgetSetup(shown.fields().indexOf("station"))
    assert [name for each in editor.config()["map"] for name in each][1:] == ["West", "Mid", "East"]


@pytest.mark.parametrize("kind", ["gpkg", "csv", "xlsx", "typed csv"])
def test_the_output_given_back_changes_nothing(service, tmp_path, kind):
    file = tmp_path / f"fleet.{kind.split()[-1]}"
    fleet = run("dispatchlog", **service, FLEET_OUTPUT=file)["FLEET_OUTPUT"]
    if kind == "typed csv":
        fleet = QgsVectorLayer(f"{file.as_uri()}?geomType=none", "fleet", "delimitedtext")
    given, alone = (run("response", **service, FIND_COLUMNS=True, FLEET=n) for n in (fleet, None))
    assert "4 vehicle(s) at 3 station(s). By type: 3 engine, 1 ladder." in given["log"]
    assert "no row in" not in given["log"]
    for name in "calls", "busy":
        assert column(given["OUTPUT"], name) == column(alone["OUTPUT"], name)


def test_a_count_is_of_the_busiest_stationed_type_and_the_others_stay(service):
    log = today(service, CURRENT_FIELD="now")
    assert "4 vehicle(s) at 2 station(s). By type: 3 engine, 1 ladder." in log
    assert "These types have no station: medic." in log
    log = today(service, CURRENT_FIELD="now", VEHICLE_TYPE="Medic")
    assert "By type: 3 engine, 3 medic, 1 ladder." in log


def test_a_script_that_finds_no_columns_has_one_vehicle_a_station(service):
    log = run("response", **service, DATE_FIELD="called", ID_FIELD="call")["log"]
    assert "3 vehicle(s) at 3 station(s)." in log


def test_a_table_may_give_ids_and_leave_out_types_and_zeros(service):
    fleet = table(Unit=["7", "e2", "L9"], Station=[11, 12, 13], available=["90%", "0,5", None])
    log = today(service, FLEET=fleet)
    assert "3 vehicle(s) at 3 station(s). By type: 2 engine, 1 ladder." in log
    assert 'no row in "Fleet table": =E3.' in log


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"station": ["West", "South"]}, r'Row 2 \(E2\).*no station "South".*West, Mid, East'),
        ({"station": ["", ""]}, "No vehicle .* has a station"),
        ({"unit": ["07", " "]}, 'Row 2 .*"unit" is empty'),
        ({"hours": ["", "by day"]}, r"Row 2 \(E2\).*08:00-20:00"),
        ({"available": [0.5, 80.0]}, 'Row 2 .*"80".*above 0 and up to 1'),
        ({"available": [0.0, 1.0]}, "Row 1 .*above 0 and up to 1"),
        ({"turnout": ["1:30", "2"]}, 'Row 1 .*"1:30". Enter minutes'),
        ({"crew": [4, -1]}, "Row 2 .*Enter people"),
        ({"unit": ["E2", "E2"], "hours": ["8-20", "19-8"]}, r"Row 2 .*row 1 too \(19:00-20:00\)"),
        ({"unit": ["E2", "E2"], "hours": ["8-20", "20-8"], "type": ["a", "b"]}, "same type"),
        ({"unit": ["P1", "P2"], "type": ["pump", "pump"]}, "records do: engine, ladder, medic"),
        ({"station": None}, 'no field "station"'),
    ],
)
def test_a_fault_is_refused_with_its_row_and_what_is_valid(service, refused, wrong, message):
    columns = {"unit": ["07", "E2"], "station": ["West", "Mid"], **wrong}
    fleet = table(**{name: values for name, values in columns.items() if values})
    refused(message, "response", **service, FIND_COLUMNS=True, FLEET=fleet)


def test_an_unknown_type_is_refused(service, refused):
    message = '"boat".*engine, ladder'
    refused(message, "response", **service, FIND_COLUMNS=True, VEHICLE_TYPE="boat")
