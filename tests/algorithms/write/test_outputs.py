import csv
import re
import zipfile
from dataclasses import replace

import numpy as np
import pytest
from qgis import processing
from qgis.core import (
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from risk_allocation.algorithms.read.geometry.shapes import PointGeometries
from risk_allocation.algorithms.read.sources.opening import read_table
from risk_allocation.algorithms.toolbox.vehicles import VehiclesAlgorithm
from risk_allocation.algorithms.write.added_fields import Column
from risk_allocation.tests.layers import (
    TEMPORARY,
    Log,
    column,
    opened,
    point,
    points,
    run,
    table,
    transformed,
)

FORMATS = ["gpkg", "shp", "geojson", "csv", "xlsx"]
SPOTS = [(2000, 5000), (5500, 5500), (90_000, 0)]
QUICK = {"METHOD": 2, "STAFF": 30}


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format_holds_every_row_and_field(town, tmp_path, suffix):
    names = ["消防署", 'Île "d\'Or", 2', "Far"]
    town["STATIONS"] = points(
        SPOTS, name=names, fid=[7, 7, 3], built=[QDate(1990, 5, 6), None, None], now=[1, 5, 1]
    )
    outputs = ("OUTPUT", "VEHICLE_ORDER", "CREW_ORDER", "MOVES", "ROLE_TABLE")
    settings = {**town, **QUICK, "CURRENT_FIELD": "now"}
    expected = run("plan", **settings, **dict.fromkeys(outputs, TEMPORARY))
    result = run("plan", **settings, **{name: tmp_path / f"{name}.{suffix}" for name in outputs})
    for output in outputs:
        for field in expected[output].fields():
            values = column(expected[output], field.name())
            name = "fid_1" if (field.name(), suffix) == ("fid", "gpkg") else field.name()
            found = column(result[output], name)
            if field.isNumeric():
                assert [float(each) for each in found] == pytest.approx(values), name
            elif name == "built":
                assert [each is None for each in found] == [False, True, True]
            else:
                assert found == values, name


@pytest.mark.parametrize("suffix", FORMATS)
def test_running_again_on_our_own_output(town, tmp_path, suffix):
    first = run("plan", **town, **QUICK, OUTPUT=tmp_path / f"first.{suffix}")["OUTPUT"]
    second = run("vehicles", INPUT=first, VEHICLES=3, OUTPUT=tmp_path / f"second.{suffix}")
    assert [int(n) for n in column(second["OUTPUT"], "vehicles")] == [1, 1, 1]
    assert column(second["OUTPUT"], "vehicles_1") == column(first, "vehicles")
    assert '"vehicles" is kept as "vehicles_1"' in second["log"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_clashing_names_in_any_case_are_kept(town, tmp_path, suffix):
    clashes = {
        "RISK": [1] * 3,
        "risk_1": [2] * 3,
        "Risk": [3] * 3,
        "geom": [4] * 3,
        "veh_change_2020": [5] * 3,
    }
    town["STATIONS"] = points(SPOTS, **clashes)
    output = opened(
        run("plan", **town, **QUICK, CURRENT_FIELD="RISK", OUTPUT=tmp_path / f"plan.{suffix}")[
            "OUTPUT"
        ]
    )
    assert sum(column(output, "risk")) == 300
    assert sum(column(output, "veh_change")) == 4
    kept = [name for name in output.fields().names() if name != "fid"][:5]
    assert [column(output, name)[0] for name in kept] == [1, 2, 3, 4, 5]


def test_text_stays_text_in_a_csv(tmp_path):
    names = ["=1+1", "+SUM(A1)", "@cmd", "-x", " =2", "-5", "plain"]
    stations = table(name=names, risk=[1.0] * 7, now=[3] + [1] * 6)
    run("vehicles", INPUT=stations, VEHICLES=7, CURRENT_FIELD="now", OUTPUT=tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert [row["name"] for row in rows] == [f"'{name}" for name in names[:5]] + names[5:]
    assert rows[0]["veh_change"] == "-2"


@pytest.mark.parametrize("suffix", ["ods", "xlsx"])
def test_text_stays_text_in_a_workbook(tmp_path, suffix):
    names, file = ["of:=1+1", "=1+1"], tmp_path / f"out.{suffix}"
    run("vehicles", INPUT=table(name=names, risk=[1.0, 2.0]), VEHICLES=2, OUTPUT=file)
    with zipfile.ZipFile(file) as book:
        assert not re.search(rb"formula|<f\b", b"".join(map(book.read, book.namelist())))
    assert [name.lstrip("'") for name in column(file, "name")] == names


def test_text_too_long_for_a_shapefile_is_an_error(town, refused, tmp_path):
    town["STATIONS"] = points(SPOTS, note=["x" * 300, "", ""])
    refused('cut off the long text in "note"', "catchments", **town, OUTPUT=tmp_path / "cells.shp")


@pytest.mark.parametrize("suffix", [*FORMATS, "html"])
def test_a_failed_write_is_an_error_and_takes_the_other_outputs_along(town, tmp_path, suffix):
    resource = pytest.importorskip("resource")
    large = "REPORT" if suffix == "html" else "CREW_ORDER"
    files = {"OUTPUT": tmp_path / "plan.shp", large: tmp_path / f"large.{suffix}"}
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, before[1]))  # as if the disk were full
    try:
        with pytest.raises(QgsProcessingException, match="Could not write"):
            run("plan", **{**town, "VEHICLES": 999}, STAFF=5000, METHOD=2, **files)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", "gml kml asc xyz csv geojson xlsx ods fgb mif shp gpkg".split())
def test_a_disk_that_fills_in_the_last_bytes_leaves_the_old_file(town, refused, tmp_path, suffix):
    resource = pytest.importorskip("resource")
    if suffix in ("asc", "xyz"):
        algorithm, given = "intensity", {**town, "BANDWIDTH": 900, "CELL_SIZE": 400}
    else:
        names = [str(each) for each in np.random.default_rng(0).random(600)]  # they do not zip
        stations = points([(9 * n, n) for n in range(600)], name=names, risk=[1] * 600)
        algorithm, given = "vehicles", {"INPUT": stations, "VEHICLES": 600}
    file, limits = tmp_path / f"plan.{suffix}", resource.getrlimit(resource.RLIMIT_FSIZE)
    run(algorithm, **given, OUTPUT=file)
    size = max(each.stat().st_size for each in tmp_path.iterdir())
    assert size > 8300  # or the test for spare room would tell
    file.write_text("last week")
    for missing in (3, 25):
        resource.setrlimit(resource.RLIMIT_FSIZE, (size - missing, limits[1]))
        try:
            refused("Could not write", algorithm, **given, OUTPUT=file)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        assert file.read_text() == "last week"


def test_an_output_never_overwrites_an_input_or_another_output(town, refused, tmp_path):
    file = tmp_path / "city.gpkg"
    processing.run("native:savefeatures", {"INPUT": town["AREA"], "OUTPUT": str(file)})
    refused('overwrite "Service area"', "catchments", **{**town, "AREA": file}, OUTPUT=file)
    refused('overwrite "Plan"', "plan", **town, OUTPUT=file, VEHICLE_ORDER=file)
    assert opened(file).featureCount() == 1


def test_outputs_can_be_tables_of_one_geopackage(town, tmp_path):
    files = {
        name: f"ogr:dbname='{tmp_path}/all.gpkg' table=\"{name}\" (geom)"
        for name in ("OUTPUT", "VEHICLE_ORDER")
    }
    result = run("plan", **town, **QUICK, **files)
    assert [opened(result[name]).featureCount() for name in files] == [3, 4]


def test_a_sample_cancelled_halfway_through_a_layer_leaves_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    files = {name: tmp_path / f"{name}.gpkg" for name in ("INCIDENTS", "STATIONS", "AREA")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("sample", None, log, COUNT=10_000, **files)
    assert not list(tmp_path.iterdir())


def test_a_table_of_a_geopackage_is_never_overwritten_either(town, refused, tmp_path):
    file = tmp_path / "city.gpkg"
    processing.run("native:savefeatures", {"INPUT": town["AREA"], "OUTPUT": str(file)})
    given = {**town, "AREA": f"{file}|layername=city"}
    same, other = (f"ogr:dbname='{file}' table=\"{name}\" (geom)" for name in ("City", "cells"))
    refused('overwrite "Service area"', "catchments", **given, OUTPUT=same)
    refused('overwrite "Service area"', "catchments", **given, OUTPUT=f"{file}|layername=city")
    refused('overwrite "Plan"', "plan", **town, OUTPUT=same, VEHICLE_ORDER=file)
    refused("name of that form", "catchments", **given, OUTPUT=tmp_path / "a|b.gpkg")
    assert opened(run("catchments", **given, OUTPUT=other)["OUTPUT"]).featureCount() == 3
    assert opened(given["AREA"]).featureCount() == 1


def test_an_empty_table_as_a_shapefile_opens(tmp_path):
    order = run("vehicles", INPUT=table(risk=[1, 2]), VEHICLES=2, ORDER=tmp_path / "o.shp")["ORDER"]
    assert "step" in opened(order).fields().names()


def test_geojson_refuses_a_crs_that_it_would_lose(town, refused, tmp_path):
    town["AREA"] = transformed(town["AREA"], "PROJ:+proj=tmerc +lon_0=3.3 +datum=WGS84")
    refused("custom CRS", "catchments", **town, OUTPUT=tmp_path / "cells.geojson")


@pytest.mark.parametrize("suffix", ["csv", "shp"])
def test_a_dialog_on_a_western_system_writes_utf8(tmp_path, suffix):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / f"plan.{suffix}"))
    output.createOptions = {"fileEncoding": "windows-1252"}
    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    stations = points([(0, 0)], name=["Łódź"], risk=[1])
    result = run("vehicles", context, INPUT=stations, VEHICLES=1, OUTPUT=output)["OUTPUT"]
    assert column(result, "name") == ["Łódź"]


@pytest.mark.parametrize("suffix", ["", *FORMATS])
def test_a_station_that_is_not_saved_yet_is_planned(town, tmp_path, suffix):
    file = str(tmp_path / "stations.gpkg")
    processing.run("native:savefeatures", {"INPUT": town["STATIONS"], "OUTPUT": file})
    stations = town["STATIONS"] = opened(file)
    stations.startEditing()
    new = QgsVectorLayerUtils.createFeature(stations, QgsGeometry.fromWkt(point(9000, 9000)))
    new["name"] = "What if"
    stations.addFeature(new)
    output = tmp_path / f"plan.{suffix}" if suffix else TEMPORARY
    plan = run("plan", **town, METHOD=2, OUTPUT=output)["OUTPUT"]
    stations.rollBack()
    assert sorted(column(plan, "name")) == ["East", "Mid", "West", "What if"]


@pytest.mark.parametrize("suffix", FORMATS)
def test_rows_added_at_the_end_have_empty_input_fields(tmp_path, monkeypatch, suffix):
    def execute(algorithm, run, outputs):
        old = read_table(run, "INPUT", run.progress)
        longer = replace(old, rows=[*old.rows, [None] * len(old.fields)])
        outputs.layer("OUTPUT", [Column("vehicles", "", np.array([1, 2, 3]))], longer)
        return {}

    monkeypatch.setattr(VehiclesAlgorithm, "execute", execute)
    stations = table(fid=[4, 7], name=["A", "B"], built=[QDate(1990, 5, 6)] * 2)
    output = run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=tmp_path / f"a.{suffix}")["OUTPUT"]
    assert column(output, "name") == ["A", "B", None]
    assert [int(n) for n in column(output, "vehicles")] == [1, 2, 3]
    assert [int(n) for n in column(output, "fid")[:2]] == [4, 7]


@pytest.mark.parametrize("suffix", ["shp", "kml"])
def test_kml_goes_in_and_comes_out(town, tmp_path, suffix):
    extras = ["<TimeStamp><when>2020-01-02T03:04:05Z</when></TimeStamp>", "<description/>"]
    places = "".join(
        f"<Placemark><name>Łódź {n}</name>{extra}"
        f"<Point><coordinates>3.{n}5,60.47,0</coordinates></Point></Placemark>"
        for n, extra in enumerate(extras)
    )
    town["STATIONS"] = tmp_path / "stations.kml"
    town["STATIONS"].write_text(f"<kml><Document>{places}</Document></kml>", "utf-8")
    plan = run("plan", **town, METHOD=2, OUTPUT=tmp_path / f"plan.{suffix}")["OUTPUT"]
    assert column(plan, "Name") == ["Łódź 0", "Łódź 1"]
    assert sum(column(plan, "vehicles")) == 7


@pytest.mark.parametrize("suffix", ["json", "geojsonl", "mif", "tab", "fgb", "gml", "ods"])
def test_other_formats_keep_the_name_and_the_order(town, tmp_path, suffix):
    file = tmp_path / f"cells.{suffix}"
    assert run("catchments", **town, OUTPUT=file)["OUTPUT"] == str(file)
    assert column(file, "name") == ["West", "Mid", "East"]


@pytest.mark.parametrize("suffix", [*FORMATS, "geojsonl", "SHP"])
def test_an_empty_table_replaces_an_older_one(tmp_path, suffix):
    given = {"INPUT": table(risk=[1, 2]), "ORDER": tmp_path / f"order.{suffix}"}
    assert column(run("vehicles", **given, VEHICLES=3)["ORDER"], "row") in ([2], ["2"])
    assert column(run("vehicles", **given, VEHICLES=2)["ORDER"], "row") == []


def test_a_renamed_field_is_named_once_for_all_outputs(town):
    town["STATIONS"] = points([(2000, 5000), (8000, 2000)], risk=[1, 2])
    result = run("plan", **town, METHOD=2, STATION_OUTPUT="TEMPORARY_OUTPUT")
    assert result["log"].count('"risk" is kept as "risk_1"') == 1


def test_temporary_layers_raise_no_warnings_of_qgis(town):
    assert "scratch layers" not in run("plan", **town, **QUICK, VEHICLE_ORDER=TEMPORARY)["log"]


def test_a_missing_moment_is_null():
    texts = ["2024-03-01T09:30", "NaT", "1969-07-20T20:17", "2024-03-01T09:30", "NaT"]
    late, early = QDateTime(2024, 3, 1, 9, 30), QDateTime(1969, 7, 20, 20, 17)
    cells = Column("at", "", np.array(texts, "M8[s]")).cells(slice(5))
    assert cells == [late, None, early, late, None]


def test_points_keep_every_digit():
    xy = np.random.default_rng(0).normal(0, 1e6, (2, 50)).T
    assert [[*each.asPoint()] for each in PointGeometries(xy)] == xy.tolist()
