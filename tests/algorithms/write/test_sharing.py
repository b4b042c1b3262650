"""Files that others have a stake in: QGIS, Excel, a virus scanner, or a second run."""

import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate, QDateTime

from risk_allocation.algorithms.write import drafts
from risk_allocation.tests.layers import Log, column, opened, points, run, table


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


def edit(book, part, old, new):
    with zipfile.ZipFile(book) as before:
        parts = {name: before.read(name).decode() for name in before.namelist()}
    assert old in parts[part]
    parts[part] = parts[part].replace(old, new, 1)
    with zipfile.ZipFile(book, "w") as after:
        for name, text in parts.items():
            after.writestr(name, text)


@pytest.mark.parametrize(
    ("suffix", "change"),
    [
        ("xlsx", ("docProps/app.xml", "<Total", "<Application>Excel</Application><Total")),
        ("xlsx", ("xl/worksheets/sheet1.xml", "<v>1</v>", "<f>2-1</f><v>1</v>")),
        ("ods", None),
    ],
)
def test_a_workbook_that_could_come_to_harm_is_refused(plan, appended, tmp_path, suffix, change):
    book = tmp_path / f"book.{suffix}"
    plan(f"{book}|layername=budget")
    if change:
        edit(book, *change)
    before, given = book.read_bytes(), {"INPUT": table(risk=[1, 2]), "VEHICLES": 3}
    for output in (f"{book}|layername=plan", appended(book, risk="risk")):
        with pytest.raises(QgsProcessingException, match="could lose formulas"):
            run("vehicles", None, log := Log(), **given, OUTPUT=output)
        assert (log.progress(), book.read_bytes()) == (0, before)


def test_the_other_sheets_of_our_own_workbook_stay(plan, tmp_path):
    book = tmp_path / "book.xlsx"
    cells = {
        "code": ["007", "1e3", "=1"],
        "risk": [0.1, 2.0, 0.001],
        "built": [None, QDate(1990, 5, 6), QDate(2020, 1, 2)],
        "checked": [QDateTime(2024, 3, 1, 0, 0), QDateTime(2024, 3, 2, 23, 59, 58), None],
    }
    first = run("vehicles", INPUT=table(**cells), VEHICLES=3, OUTPUT=f"{book}|layername=a")[
        "OUTPUT"
    ]
    plan(f"{book}|layername=b")
    assert {name: column(first, name) for name in cells} == cells


@pytest.mark.parametrize("name", ["book.xlsx", "new.xlsx", "new.gpkg"])
def test_of_two_runs_at_once_the_later_fails(plan, tmp_path, monkeypatch, name):
    file, commit = tmp_path / name, drafts._commit
    plan(f"{tmp_path}/book.xlsx|layername=old")

    def overtaken(changes):
        monkeypatch.setattr(drafts, "_commit", commit)
        plan(f"{file}|layername=quick", 8)
        commit(changes)

    monkeypatch.setattr(drafts, "_commit", overtaken)
    with pytest.raises(QgsProcessingException, match="at the same time"):
        plan(f"{file}|layername=slow")
    assert column(f"{file}|layername=quick", "vehicles") == [2, 6]
    assert {each.name for each in tmp_path.iterdir()} == {"book.xlsx", name}


@pytest.mark.parametrize("suffix", "shp gpkg sqlite csv geojson xlsx ods kml gml fgb tab".split())
def test_no_draft_is_open_when_it_is_renamed(plan, appended, tmp_path, monkeypatch, suffix):
    """Windows would refuse that."""
    put, held, file = Path.replace, [], tmp_path / f"plan.{suffix}"

    def look(draft, target):
        links = [each.resolve() for each in Path("/proc/self/fd").iterdir()]
        held.append([each.name for each in links if draft.parent in each.parents])
        return put(draft, target)

    monkeypatch.setattr(Path, "replace", look)
    plan(file)
    if suffix in ("shp", "csv", "geojson"):
        plan(appended(file, name="name"))
    assert held
    assert not any(held)


def test_a_rename_that_is_blocked_for_a_moment_is_tried_again(plan, tmp_path, monkeypatch):
    put, refusals = Path.replace, [PermissionError(13, "Access is denied")] * 2

    def scanned(draft, target):
        if refusals:
            raise refusals.pop()
        return put(draft, target)

    monkeypatch.setattr(Path, "replace", scanned)
    assert column(plan(tmp_path / "plan.shp")["OUTPUT"], "vehicles") == [1, 3]
    assert not refusals
