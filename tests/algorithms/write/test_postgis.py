"""Plans from and into a real PostGIS server."""

import re
from unittest.mock import Mock

import pytest
from qgis import processing
from qgis.core import QgsProcessingException, QgsVectorLayer

from risk_allocation.tests.layers import Log, column, points, run


def layer_at(address):
    return QgsVectorLayer(address.removeprefix("postgres://"), "", "postgres")


@pytest.fixture
def stored(town, database):
    """The town, as tables."""
    for name in ("INCIDENTS", "STATIONS", "AREA"):
        address = database.table(name.lower())
        processing.run(
            "native:extractbyexpression",
            {"INPUT": town[name], "EXPRESSION": "true", "OUTPUT": address},
        )
        town[name] = address
    return {**town, "METHOD": 2}


@pytest.fixture
def stations():
    return points([(0, 0), (9, 9)], name=["Łódź", "B"], risk=[1.0, 3.0], geom=[5, 6])


def test_a_plan_from_tables_into_tables(stored, database):
    expected = run("plan", **stored)["OUTPUT"]
    outputs = {"OUTPUT": database.table("Plan's 2024"), "VEHICLE_ORDER": database.table("order")}
    run("plan", **{**stored, "VEHICLES": 3}, **outputs)
    result = run("plan", **stored, **outputs)
    plan = layer_at(result["OUTPUT"])
    assert column(plan, "risk") == column(expected, "risk") != []
    assert sum(column(plan, "vehicles")) == 7
    assert (plan.crs(), plan.extent()) == (expected.crs(), expected.extent())
    assert len(column(layer_at(result["VEHICLE_ORDER"]), "step")) == 4
    assert database.tables() == ["Plan's 2024", "area", "incidents", "order", "stations"]


def test_geometry_is_kept_if_no_column_is_named_or_a_field_has_its_name(stations, database):
    run("vehicles", INPUT=stations, VEHICLES=4, OUTPUT=database.table("plan", ""))
    rows = database.sql("SELECT name, geom_1, GeometryType(geom) FROM plan ORDER BY 2")
    assert rows == ["Łódź|5|POINT", "B|6|POINT"]


@pytest.mark.parametrize("fault", ["cancel", "view", "file"])
def test_after_a_late_fault_the_old_tables_stand(stations, database, tmp_path, monkeypatch, fault):
    outputs = {name: database.table(name.lower()) for name in ("OUTPUT", "ORDER")}
    given = {"INPUT": stations, "CURRENT_FIELD": "geom", "MOVES": tmp_path / "moves.csv", **outputs}
    run("vehicles", **given, VEHICLES=4)
    log, moves = Log(), given["MOVES"].read_bytes()
    if fault == "cancel":
        log.progressChanged.connect(lambda done: done == 100 and log.cancel())
    elif fault == "view":
        database.sql('CREATE VIEW steps AS SELECT * FROM "order"')
    else:
        monkeypatch.setattr("pathlib.Path.replace", Mock(side_effect=PermissionError))
    message = {"cancel": "Cancelled", "view": "write order.*view steps", "file": "is open"}[fault]
    with pytest.raises(QgsProcessingException, match=re.compile(message, re.DOTALL)):
        run("vehicles", None, log, **given, VEHICLES=8)
    assert database.sql('SELECT sum(vehicles), (SELECT count(*) FROM "order") FROM output') == [
        "4|2"
    ]
    assert database.tables() == ["order", "output"]
    assert given["MOVES"].read_bytes() == moves


def test_an_inputs_table_is_refused_however_it_is_spelled(stored, database, refused):
    spellings = [
        stored["STATIONS"],
        f'postgis:{database.connection(host="localhost")} table="stations" (geom)',
    ]
    for output in spellings:
        refused('overwrite "Stations', "plan", **stored, OUTPUT=output)
    query = f"{database.connection()} key='id' table=\"(SELECT * FROM stations)\" (geom)"
    given = {**stored, "STATIONS": layer_at(query)}
    refused('overwrite "Stations', "plan", **given, OUTPUT=stored["STATIONS"])
    both = dict.fromkeys(("OUTPUT", "VEHICLE_ORDER"), database.table("plan"))
    refused('overwrite "Plan', "plan", **stored, **both)
    assert database.sql("SELECT DISTINCT GeometryType(geom) FROM stations") == ["POINT"]


def test_appending_adds_all_rows_or_none(stations, database, appended):
    database.sql(
        "CREATE TABLE log (id serial PRIMARY KEY, station text, units int CHECK (units < 5), "
        "geom geometry(Point, 4326)); INSERT INTO log (station, units) VALUES ('old', 1)"
    )
    output = appended(database.table("log"), station="name", units="vehicles")
    with pytest.raises(QgsProcessingException, match="check constraint"):
        run("vehicles", INPUT=stations, VEHICLES=8, OUTPUT=output)
    run("vehicles", INPUT=stations, VEHICLES=4, OUTPUT=output)
    rows = database.sql("SELECT station, units, round(ST_X(geom)) FROM log ORDER BY id")
    assert rows == ["old|1|", "Łódź|1|3", "B|3|3"]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        (('"public"', '"nowhere"'), "nowhere"),
        (("'planner'", "'reader'"), "may not make tables"),
        (("'postgres'", "'none'"), "Could not write plan"),
    ],
)
def test_a_table_that_cannot_be_made_is_refused_at_once(stations, database, wrong, message):
    database.sql(
        f"DROP ROLE IF EXISTS reader; CREATE ROLE reader LOGIN PASSWORD '{database.password}'; "
        "REVOKE CREATE ON SCHEMA public FROM PUBLIC"
    )
    log, output = Log(), database.table("plan").replace(*wrong)
    with pytest.raises(QgsProcessingException, match=message) as raised:
        run("vehicles", None, log, INPUT=stations, VEHICLES=4, OUTPUT=output)
    assert log.progress() == 0
    assert database.password not in str(raised.value)
