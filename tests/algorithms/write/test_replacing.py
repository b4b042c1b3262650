"""What happens to the data that is already at an output's place."""

import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from risk_allocation.algorithms.write.geopackages import Merge
from risk_allocation.scripts.headless import ROOT
from risk_allocation.tests.layers import Log, column, geometries, opened, points, run, table

COARSE = {"BANDWIDTH": 900, "CELL_SIZE": 1000}


def query(file, sql):
    with closing(sqlite3.connect(file)) as database, database:
        return database.execute(sql).fetchall()


def cancelling_last():
    log = Log()
    log.progressChanged.connect(lambda done: done == 100 and log.cancel())
    return log


@pytest.fixture
def stations():
    return points([(0, 0), (9, 9)], name=["A", "B"], risk=[1.0, 3.0])


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_only_the_layer_of_the_files_name_is_replaced(stations, tmp_path, suffix):
    file = tmp_path / f"City plan.{suffix}"
    run("vehicles", INPUT=stations, VEHICLES=9, OUTPUT=f"{file}|layername=last year")
    for fleet in (4, 8):
        result = run("vehicles", INPUT=stations, VEHICLES=fleet, OUTPUT=file)["OUTPUT"]
        assert result == f"{file}|layername=City plan"
        assert column(result, "vehicles") == [fleet / 4, fleet * 3 / 4]
        assert [each.asWkt() for each in geometries(result)] == [
            each.asWkt() for each in geometries(stations)
        ]
    assert sum(column(f"{file}|layername=last year", "vehicles")) == 9
    assert query(file, "PRAGMA integrity_check") == [("ok",)]


def test_a_geopackage_of_one_table_keeps_its_plain_path_and_its_style(stations, tmp_path):
    for fleet in (4, 8):
        order = run("vehicles", INPUT=stations, VEHICLES=fleet, ORDER=tmp_path / "o.gpkg")["ORDER"]
        assert order == str(tmp_path / "o.gpkg")
        assert len(column(order, "step")) == fleet - 2
        assert opened(order).fields().field("load").alias() == "Its load before"


def test_a_second_run_replaces_the_layer_and_its_style_but_not_the_users(stations, tmp_path):
    file = tmp_path / "x.gpkg"
    output = f"ogr:dbname='{file}' table=\"plan\" (geom)"
    first = opened(run("vehicles", INPUT=stations, VEHICLES=4, OUTPUT=output)["OUTPUT"])
    first.saveStyleToDatabase("mine", "", False, "")
    stations = points([(0, 0), (9, 9)], risk=[10.0, 30.0])
    second = opened(run("vehicles", INPUT=stations, VEHICLES=4, OUTPUT=output)["OUTPUT"])
    assert second.renderer().ranges()[-1].upperValue() == 30
    styles = query(file, "SELECT styleName, useAsDefault FROM layer_styles ORDER BY 1")
    assert styles == [("mine", 0), ("output", 1)]


def test_outputs_join_a_geopackage_that_is_open_and_holds_the_input(stations, project, tmp_path):
    file = tmp_path / "city.gpkg"
    run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=f"{file}|layername=stations")
    source = project.addMapLayer(opened(f"{file}|layername=stations"))
    for fleet, added in ((4, {}), (8, {"CURRENT_FIELD": "vehicles"})):
        context = QgsProcessingContext()
        context.setProject(project)
        output = QgsProcessingOutputLayerDefinition(f"{file}|layername=plan", project)
        given = {"INPUT": source, "VEHICLES": fleet, "OUTPUT": output, **added}
        processing.run("risk_allocation:vehicles", given, lambda *_: None, context=context)
        [(address, details)] = context.layersToLoadOnCompletion().items()
        plan = QgsProcessingUtils.mapLayerFromString(address, context)
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(plan) or plan)
        details.postProcessor().postProcessLayer(plan, context, Log())
        assert sum(column(plan, "vehicles")) == fleet
    assert column(plan, "veh_change") == [1, 5]
    assert column(source, "name") == ["A", "B"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_appending_adds_all_rows_or_none(stations, appended, tmp_path, suffix):
    file = tmp_path / f"log.{suffix}"
    old = points([(5, 5)], station=["old"], units=[7])
    processing.run("native:savefeatures", {"INPUT": old, "OUTPUT": str(file)})
    given = {"INPUT": stations, "VEHICLES": 4}
    output = appended(file, station="name", units="vehicles")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("vehicles", None, cancelling_last(), **given, OUTPUT=output)
    assert column(file, "station") == ["old"]
    result = run("vehicles", **given, OUTPUT=output)["OUTPUT"]
    assert column(result, "station") == ["old", "A", "B"]
    assert [int(n) for n in column(result, "units")] == [7, 1, 3]


def test_appending_no_rows_leaves_a_file_without_a_last_line_end(stations, appended, tmp_path):
    (file := tmp_path / "log.csv").write_text("station,units")
    run("vehicles", INPUT=stations, VEHICLES=2, ORDER=appended(file, station="name"))
    assert file.read_text() == "station,units"


def test_a_named_sheet_joins_a_workbook(stations, tmp_path):
    file = tmp_path / "book.xlsx"
    for fleet, sheet in ((4, "small"), (8, "large"), (12, "large")):
        run("vehicles", INPUT=stations, VEHICLES=fleet, OUTPUT=f"{file}|layername={sheet}")
    found = [sum(column(f"{file}|layername={sheet}", "vehicles")) for sheet in ("small", "large")]
    assert found == [4, 12]


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("stations.2024.gpkg", "stations.2024"),
        ("stations.gpkg", "Stations.gpkg"),
        ("stations.gpkg", "link.gpkg"),
        ("stations.csv", "STATIONS.CSV"),
        ("stations.shp", "ogr:dbname='stations.shp' table=\"other\""),
    ],
)
def test_no_spelling_overwrites_an_input(stations, refused, tmp_path, monkeypatch, source, output):
    monkeypatch.chdir(tmp_path)
    run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=tmp_path / source)
    (tmp_path / "link.gpkg").symlink_to(tmp_path / source)
    refused("would overwrite", "vehicles", INPUT=tmp_path / source, VEHICLES=4, OUTPUT=output)


@pytest.mark.parametrize("source", ["{}|layername=stations", "{}/all.vrt"])
def test_nor_is_a_file_that_an_input_points_to(stations, refused, tmp_path, source):
    file, given = tmp_path / "stations.shp", {"INPUT": source.format(tmp_path), "VEHICLES": 4}
    for name in ("stations.shp", "plan.shp"):
        run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=tmp_path / name)
    (tmp_path / "all.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="stations">'
        f"<SrcDataSource>{file}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
    )
    refused("would overwrite", "vehicles", **given, OUTPUT=file)
    beside = run("vehicles", **given, OUTPUT=tmp_path / "plan.shp")["OUTPUT"]
    assert (column(file, "vehicles"), column(beside, "vehicles")) == ([1, 1], [1, 3])


def test_a_raster_leaves_a_shapefiles_crs_alone(town, refused, tmp_path):
    area = tmp_path / "city.shp"
    processing.run("native:savefeatures", {"INPUT": town["AREA"], "OUTPUT": str(area)})
    given = {**town, "AREA": area, "OUTPUT": tmp_path / "city.asc"}
    refused('overwrite "Service area"', "intensity", **given)


def test_what_described_the_older_file_goes_with_it(town, tmp_path):
    for name in ("risk.tif.aux.xml", "risk.tif.ovr", "plan.qix", "plan.qml"):
        (tmp_path / name).write_text("last week")
    run("intensity", **town, **COARSE, OUTPUT=tmp_path / "risk.tif")
    run("catchments", **town, OUTPUT=tmp_path / "plan.shp")
    left = [file.name for file in tmp_path.iterdir() if file.read_bytes() == b"last week"]
    assert left == ["plan.qml"]


def test_a_replaced_file_keeps_its_permissions_and_its_link(stations, tmp_path):
    file, link = tmp_path / "plan.csv", tmp_path / "latest.csv"
    file.touch(0o600)
    link.symlink_to(file)
    run("vehicles", INPUT=stations, VEHICLES=4, OUTPUT=link)
    assert (link.is_symlink(), file.stat().st_mode & 0o777) == (True, 0o600)
    assert column(file, "name") == ["A", "B"]


@pytest.mark.parametrize("suffix", ["asc", "img", "gpkg"])
def test_a_raster_replaces_one_in_another_format(town, tmp_path, suffix):
    expected = run("intensity", **town, **COARSE)["OUTPUT"]
    file = tmp_path / f"risk.{suffix}"
    run("intensity", **town, BANDWIDTH=2000, CELL_SIZE=2000, OUTPUT=file)
    found = run("intensity", **town, **COARSE, OUTPUT=file)["OUTPUT"]
    # Once QGIS has loaded any raster, GDAL opens an .asc file as doubles.
    cells = [gdal.Open(each).ReadRaster(buf_type=gdal.GDT_Float32) for each in (found, expected)]
    values = [np.frombuffer(each, np.float32) for each in cells]
    assert values[0] == pytest.approx(values[1])
    layers = QgsRasterLayer(found), QgsRasterLayer(expected)
    assert layers[0].extent() == layers[1].extent()
    assert layers[0].crs().toProj() == layers[1].crs().toProj()


@pytest.mark.parametrize("suffix", ["png", "vrt", "gpkg"])
def test_a_raster_that_would_lose_data_is_refused_at_once(town, stations, tmp_path, suffix):
    file, log = tmp_path / f"risk.{suffix}", Log()
    file.write_text("last week")
    if suffix == "gpkg":
        run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=file)
    before = file.read_bytes()
    with pytest.raises(QgsProcessingException, match=r"GeoTIFF|other layers"):
        run("intensity", None, log, **town, OUTPUT=file)
    assert (log.progress(), file.read_bytes()) == (0, before)


def test_a_damaged_geopackage_is_left_for_repair(stations, refused, tmp_path):
    file = tmp_path / "city.gpkg"
    run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=file)
    file.write_bytes(damaged := file.read_bytes()[:5000])
    refused("Could not write", "vehicles", INPUT=stations, VEHICLES=2, OUTPUT=file)
    assert file.read_bytes() == damaged


def test_if_a_second_database_fails_to_commit_the_first_is_named(refused, tmp_path, monkeypatch):
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "ORDER")}
    run("vehicles", INPUT=table(risk=[1, 2]), VEHICLES=3, **files)
    commit = Merge.commit

    def only_once(merge):
        commit(merge)
        monkeypatch.setattr(Merge, "commit", Mock(side_effect=OSError("the share is gone")))

    monkeypatch.setattr(Merge, "commit", only_once)
    given = {"INPUT": table(risk=[1, 2]), "VEHICLES": 5, **files}
    refused("ORDER.gpkg.*already written.*OUTPUT.gpkg", "vehicles", **given)
    assert (sum(column(files["OUTPUT"], "vehicles")), len(column(files["ORDER"], "step"))) == (5, 1)


def test_a_large_layer_is_indexed_and_on_the_disk_before_the_commit(tmp_path, monkeypatch):
    file, commit, seen = tmp_path / "city.gpkg", Merge.commit, []
    others = {"AREA": tmp_path / "area.shp", "STATIONS": tmp_path / "stations.csv"}

    def measured(merge):
        seen.append(np.fromfile(file, "V4096"))  # SQLite's pages
        commit(merge)

    run("sample", COUNT=50, STATION_COUNT=3, INCIDENTS=file, **others)
    monkeypatch.setattr(Merge, "commit", measured)
    run("sample", COUNT=8000, STATION_COUNT=3, INCIDENTS=file, **others)
    assert np.count_nonzero(seen[0] != np.fromfile(file, "V4096")) < 10
    assert query(file, "SELECT count(*) FROM rtree_city_geom") == [(8000,)]


def test_a_killed_run_changes_nothing_and_the_next_clears_up(tmp_path):
    names = {"AREA": "area.shp", "STATIONS": "stations.csv", "INCIDENTS": "incidents.gpkg"}
    files = {name: str(tmp_path / file) for name, file in names.items()}
    run("sample", COUNT=50, STATION_COUNT=3, **files)
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    program = (
        "import os; from scripts.headless import start_qgis; processing = start_qgis(); "
        "from risk_allocation.algorithms.write import drafts; "
        "drafts._commit = lambda _: os.kill(os.getpid(), 9); "
        f"processing.run('risk_allocation:sample', {files})"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=ROOT).returncode == -signal.SIGKILL
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("sample", None, cancelling_last(), COUNT=60, STATION_COUNT=3, **files)
    assert {file: file.is_file() and file.read_bytes() for file in tmp_path.iterdir()} == before


def test_an_older_file_that_cannot_be_put_back_is_not_cleared_away(tmp_path, monkeypatch):
    files = {name: tmp_path / f"{name}.csv" for name in ("OUTPUT", "ORDER")}
    files["OUTPUT"].write_text("last week")
    log, put = Log(), Path.replace

    def only_once(draft, target):
        monkeypatch.setattr(Path, "replace", Mock(side_effect=OSError("the share is gone")))
        return put(draft, target)

    monkeypatch.setattr(Path, "replace", only_once)
    with pytest.raises(QgsProcessingException, match="the share is gone"):
        run("vehicles", None, log, INPUT=table(risk=[1, 2]), VEHICLES=3, **files)
    [kept] = tmp_path.glob(".*/old/OUTPUT.csv")
    assert kept.read_text() == "last week"
    assert str(kept.parent) in log.errors[0]
