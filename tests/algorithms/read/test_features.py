"""Sources that end early, and counts that only seem to say so."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from risk_allocation.algorithms.read.sources import features
from risk_allocation.tests.arcgis import feature_service
from risk_allocation.tests.layers import UTM, X, Y, opened, points, run

ROWS = 6000
ENDED = rf"gave [\d,]+ rows where {ROWS:,} were expected"


@pytest.fixture
def plan(town):
    def incidents_used(incidents):
        return run("plan", **{**town, "INCIDENTS": incidents}, METHOD=2)["INCIDENTS_USED"]

    return incidents_used


@pytest.fixture
def halfway(monkeypatch):
    """Let something happen once, when 1000 incidents have been read."""

    def arrange(event):
        take, taken = features.islice, []

        def interrupted(iterator, count):
            taken.append(iterator)
            if taken.count(iterator) * count == 1000:
                event()
            return take(iterator, count)

        monkeypatch.setattr(features, "islice", interrupted)

    return arrange


@pytest.fixture(scope="module")
def incidents():
    """Their files are too large for the readers' caches."""
    notes = ["x" * 250] * ROWS
    return points(np.random.default_rng(0).uniform(1, 9999, (ROWS, 2)).tolist(), a=notes, b=notes)


def saved(layer, file):
    options = "GEOMETRY=AS_XY" if file.suffix == ".csv" else ""
    processing.run(
        "native:savefeatures", {"INPUT": layer, "OUTPUT": str(file), "LAYER_OPTIONS": options}
    )
    if file.suffix == ".csv":
        return QgsVectorLayer(f"{file.as_uri()}?xField=X&yField=Y&crs={UTM}", "", "delimitedtext")
    return opened(file)


@pytest.fixture
def table_of_incidents(database):
    database.sql(
        "CREATE TABLE calls AS SELECT n AS id, "
        f"ST_SetSRID(ST_Point({X} + n, {Y} + n % 97 + 1), 32631)::geometry(Point, 32631) AS geom "
        f"FROM generate_series(1, {ROWS}) n; ALTER TABLE calls ADD PRIMARY KEY (id); ANALYZE calls"
    )

    def layer(estimate=None):
        if estimate is not None:
            database.sql(f"UPDATE pg_class SET reltuples = {estimate} WHERE relname = 'calls'")
        options = "" if estimate is None else "estimatedmetadata=true"
        return QgsVectorLayer(
            f'{database.connection()} {options} table="calls" (geom)', "", "postgres"
        )

    return layer


@pytest.mark.parametrize("cut", ["gpkg", "shp", "dbf", "fgb"])
def test_a_file_that_ends_early_is_an_error(plan, incidents, halfway, tmp_path, cut):
    layer = saved(incidents, tmp_path / f"calls.{cut.replace('dbf', 'shp')}")
    if cut == "gpkg":  # unfiltered, it is read in one go
        layer.setSubsetString("a <> ''")
    file = tmp_path / f"calls.{cut}"
    halfway(lambda: os.truncate(file, file.stat().st_size // 3))
    with pytest.raises(QgsProcessingException, match=ENDED):
        plan(layer)


@pytest.mark.parametrize(("suffix", "message"), [("gpkg", "can still be read"), ("csv", ENDED)])
def test_so_is_one_that_was_cut_short_since_it_was_added(
    plan, incidents, tmp_path, suffix, message
):
    layer = saved(incidents, file := tmp_path / f"calls.{suffix}")
    assert layer.featureCount() == ROWS
    os.truncate(file, file.stat().st_size // 3)
    with pytest.raises(QgsProcessingException, match=message):
        plan(layer)


@pytest.mark.parametrize("estimate", [None, 100, 2000])
def test_a_dropped_connection_is_an_error(plan, table_of_incidents, database, halfway, estimate):
    others = "FROM pg_stat_activity WHERE query LIKE 'FETCH%'"
    halfway(lambda: database.sql(f"SELECT pg_terminate_backend(pid, 5000) {others}"))
    with pytest.raises(QgsProcessingException, match=ENDED):
        plan(table_of_incidents(estimate))


@pytest.mark.parametrize("estimate", [100, 50_000])
def test_an_estimated_count_raises_no_alarm(plan, table_of_incidents, estimate):
    layer = table_of_incidents(estimate)
    assert layer.featureCount() == estimate
    assert plan(layer) == ROWS


def test_nor_does_a_table_that_changed_since_it_was_added(plan, table_of_incidents, database):
    layer = table_of_incidents()
    assert layer.featureCount() == ROWS
    database.sql("DELETE FROM calls WHERE id > 500")
    assert plan(layer) == 500


def test_nor_do_a_shapefiles_deleted_rows(plan, town, tmp_path):
    saved(town["INCIDENTS"], file := tmp_path / "calls.shp")
    shapefile = gdal.OpenEx(str(file), gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO"])
    shapefile.GetLayer().DeleteFeature(7)
    del shapefile
    assert (opened(file).featureCount(), plan(file)) == (300, 299)


def test_nor_does_a_geopackages_stale_count(plan, town, tmp_path):
    saved(town["INCIDENTS"], file := tmp_path / "calls.gpkg")
    with closing(sqlite3.connect(file)) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 999")
    assert (opened(file).featureCount(), plan(file)) == (999, 300)


def test_nor_does_a_selection_of_rows_that_are_gone(plan, town, project):
    project.addMapLayer(town["INCIDENTS"]).selectByIds(list(range(251, 351)))
    assert plan(QgsProcessingFeatureSourceDefinition(town["INCIDENTS"].id(), True)) == 50


@pytest.mark.parametrize("failing", [1, 950, 1500])
def test_a_failed_page_of_a_feature_service_is_an_error(plan, failing):
    refusal = pytest.raises(QgsProcessingException, match=r"gave [\d,]+ rows where 1,500 were")
    with feature_service([0] * 1500, [failing]) as layer, refusal:
        plan(layer)


def test_a_feature_service_is_read_whole_or_as_selected(plan, project):
    with feature_service([0] * 1500) as layer:
        assert plan(layer) == 1500
        project.addMapLayer(layer).selectByIds(list(range(200)))
        assert plan(QgsProcessingFeatureSourceDefinition(layer.id(), True)) == 200
        assert plan(QgsProcessingFeatureSourceDefinition(layer.id(), False, 300)) == 300


@pytest.mark.skipif(os.name != "posix", reason="only POSIX drops a lock with any descriptor")
def test_reading_keeps_the_lock_of_a_geopackage_that_is_being_edited(plan, incidents, tmp_path):
    def is_locked():
        attempt = f"from fcntl import *; lockf(open({str(file)!r}, 'r+b'), LOCK_EX | LOCK_NB)"
        done = subprocess.run([sys.executable, "-c", attempt], capture_output=True)
        return b"BlockingIOError" in done.stderr

    saved(incidents, file := tmp_path / "calls.gpkg")
    with closing(sqlite3.connect(file)) as database:
        database.execute("PRAGMA journal_mode=WAL")
    edited = gdal.OpenEx(str(file), gdal.OF_UPDATE)  # as QGIS holds it
    edited.GetLayer().DeleteFeature(1)
    assert is_locked()
    assert plan(file) == ROWS - 1
    assert is_locked()


def test_a_duration_that_qgis_hides_gets_a_hint(table_of_incidents, database, town, refused):
    database.sql("ALTER TABLE calls ADD took interval")
    given = {**town, "INCIDENTS": table_of_incidents(), "METHOD": 2}
    assert 'extract(epoch from "took")' in run("plan", **given)["log"]
    refused('no field "took".*it is an interval', "plan", **given, WEIGHT_FIELD="took")
