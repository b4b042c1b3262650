"""Files that others have a stake in: QGIS, Excel, a virus scanner, or a second run."""

import subprocess
import sys

import pytest
from osgeo import ogr

from risk_allocation.tests.layers import column, opened, points, run


@pytest.fixture
def plan():
    stations = points([(0, 0), (9, 9)], name=["A", "B"], risk=[1.0, 3.0])
    return lambda output, fleet=4: run("vehicles", INPUT=stations, VEHICLES=fleet, OUTPUT=output)


def is_locked(file):
    """Ask from another process, as a process never meets its own locks."""
    program = (
        "import fcntl, sys; fcntl.lockf(open(sys.argv[1], 'r+b'), fcntl.LOCK_EX | fcntl.LOCK_NB)"
    )
    tried = subprocess.run([sys.executable, "-c", program, file], capture_output=True)
    return b"BlockingIOError" in tried.stderr


@pytest.mark.parametrize("folder", ["real", "link"])
def test_qgis_keeps_its_lock_on_a_geopackage_that_it_edits(plan, appended, tmp_path, folder):
    (tmp_path / "real").mkdir()
    (tmp_path / "link").symlink_to(tmp_path / "real")
    file = tmp_path / folder / "city.gpkg"
    edited = opened(plan(f"{file}|layername=stations")["OUTPUT"])
    assert not is_locked(file)
    edited.startEditing()
    assert column(edited, "name") == ["A", "B"]
    assert is_locked(file)
    for output in (f"{file}|layername=plan", file, appended(f"{file}|layername=plan", name="name")):
        plan(output)
        assert is_locked(file), output
    edited.changeAttributeValue(1, edited.fields().indexOf("name"), "C")
    assert edited.commitChanges()
    assert column(f"{file}|layername=stations", "name") == ["C", "B"]
    assert column(f"{file}|layername=plan", "name") == ["A", "B"] * 2


def test_a_geopackage_without_layers_takes_one(plan, tmp_path):
    ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "new.gpkg"))
    assert column(plan(tmp_path / "new.gpkg")["OUTPUT"], "vehicles") == [1, 3]
