"""Every output of every algorithm, against every fault: last week's files must stand."""

import errno
import re
import resource
import sqlite3
from contextlib import closing, contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import Mock

import pytest
from qgis import processing
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from risk_allocation.algorithms.base import Algorithm
from risk_allocation.algorithms.platform.run import Run
from risk_allocation.algorithms.toolbox import ALGORITHMS
from risk_allocation.algorithms.write.outputs import Geometries, Outputs
from risk_allocation.core.progress import steps
from risk_allocation.tests.layers import Log, opened, run

# Each algorithm takes what it knows of these, and of the layers of `region`.
SETTINGS = {
    "VEHICLES": 6,
    "STAFF": 30,
    "CURRENT_FIELD": "bays",
    "DATE_FIELD": "date",
    "BANDWIDTH": 3000,
    "CELL_SIZE": 1000,
    "COUNT": 50,
    "STATION_COUNT": 3,
}
QUICK_REPLAY = {"AWAY": 0, "CELL_SIZE": 2000}
OWN_SETTINGS = {
    "shifts": {"VEHICLES_FIELD": "current", "STAFF": 120},
    "specialists": {"VEHICLES": 1},
    "response": QUICK_REPLAY,
    "layout": QUICK_REPLAY,
}

WRITERS = ("layer", "raster", "page")
SUFFIXES = {
    "sink": ("gpkg", "shp", "csv", "xlsx", "geojson"),
    "rasterDestination": ("tif", "asc"),
    "fileDestination": ("html",),
}


@pytest.fixture(scope="module")
def region(tmp_path_factory):
    folder = tmp_path_factory.mktemp("region")
    names = ("INCIDENTS", "STATIONS", "AREA", "ROADS")
    layers = {name: str(folder / f"{name}.gpkg") for name in names}
    run("sample", **layers, COUNT=200, STATION_COUNT=3)
    plan = run("plan", **layers, VEHICLES=6, METHOD=2, OUTPUT=folder / "plan.gpkg")["OUTPUT"]
    given = {**layers, "INPUT": plan, "CATCHMENTS": plan}
    return {name: opened(file) for name, file in given.items()}


def contents(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.iterdir()}


@dataclass
class Rerun:
    """A run onto last week's files. Each output has a folder of its own."""

    algorithm: Algorithm
    parameters: dict
    files: dict
    project: object
    before: dict = field(default_factory=dict)

    def state(self):
        return {name: contents(file.parent) for name, file in self.files.items()}

    def __call__(self, log):
        self.context = QgsProcessingContext()
        outputs = {name: str(file) for name, file in self.files.items()}
        if self.project:
            outputs = {
                name: QgsProcessingOutputLayerDefinition(file, self.project)
                for name, file in outputs.items()
            }
        given = {**self.parameters, **outputs}
        return processing.run(self.algorithm, given, lambda *_: None, log, self.context)


@contextmanager
def cancelled_last(rerun, file, log, patch):
    log.progressChanged.connect(lambda done: done == 100 and log.cancel())
    yield "Cancelled"


@contextmanager
def full_disk(rerun, file, log, patch):
    """No file can grow while this one output is written."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)

    def limited(write):
        def call(outputs, name, *arguments, **options):
            if rerun.files.get(name) == file:
                resource.setrlimit(resource.RLIMIT_FSIZE, (20, limits[1]))
            try:
                write(outputs, name, *arguments, **options)
            finally:
                resource.setrlimit(resource.RLIMIT_FSIZE, limits)

        return call

    for writer in WRITERS:
        patch.setattr(Outputs, writer, limited(getattr(Outputs, writer)))
    yield f"Could not write {file}"


@contextmanager
def read_only_folder(rerun, file, log, patch):
    """Feigned, since root may write anywhere."""
    make = Path.mkdir

    def refuse(path, *arguments, **options):
        if path.parent == file.parent:
            raise PermissionError(errno.EACCES, "Permission denied")
        make(path, *arguments, **options)

    patch.setattr(Path, "mkdir", refuse)
    yield f"{file}: the folder is read-only"
    assert log.progress() == 0


@contextmanager
def missing_folder(rerun, file, log, patch):
    away = file.parent.rename(file.parent.with_name("away"))
    yield f"{file}: the folder does not exist"
    away.rename(file.parent)
    assert log.progress() == 0


@contextmanager
def open_elsewhere(rerun, file, log, patch):
    """A GeoPackage has a real reader. Other files cannot be replaced, as on Windows."""
    put = Path.replace

    def refuse(draft, target):
        if target == file.with_suffix(".dbf" if file.suffix == ".shp" else file.suffix):
            raise PermissionError(errno.EACCES, "Access is denied")
        return put(draft, target)

    patch.setattr(Path, "replace", refuse)
    patch.setattr("risk_allocation.algorithms.write.files.sleep", Mock())
    patch.setenv("SQLITE_BUSY_TIMEOUT", "1")
    with reading(file) if file.suffix == ".gpkg" else nullcontext():
        yield f"{file}: it is open in another program"


@contextmanager
def reading(file):
    with closing(sqlite3.connect(file)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM gpkg_contents").fetchall()
        yield


def killed_anywhere(rerun):
    """Run to the end, and check at each report of progress what a kill would leave."""
    report, looks = Run.progress, []

    def look(run, fraction):
        for name, now in rerun.state().items():
            looks.append(rerun.before[name].items() <= reopened(now).items())
        report(run, fraction)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Run, "progress", look)
        results = rerun(Log())
    assert len(looks) > 2
    assert all(looks)
    return results


def reopened(files):
    """Let SQLite roll back an open transaction, as it does for whoever opens the file next."""
    if "result.gpkg-journal" not in files:
        return files
    with TemporaryDirectory() as folder:
        for name in ("result.gpkg", "result.gpkg-journal"):
            Path(folder, name).write_bytes(files[name])
        with reading(Path(folder, "result.gpkg")):
            return contents(Path(folder))


FAULTS = [full_disk, read_only_folder, missing_folder, open_elsewhere]


def compute_once(kind, patch):
    """After its first run, let an algorithm only write the same again: the table is long."""
    execute, calls = kind.execute, []

    def lasting(given):
        return replace(given, each=list(given.each)) if isinstance(given, Geometries) else given

    def note(writer, *arguments, progress=None, **options):
        arguments = [lasting(each) for each in arguments[:5]]  # the sixth is the run's progress
        calls.append((writer, arguments, {key: lasting(each) for key, each in options.items()}))

    def again(algorithm, run, outputs):
        if not calls:
            noting = {writer: partial(note, writer) for writer in WRITERS}
            execute(algorithm, run, Mock(wraps=outputs, **noting))
        for (writer, arguments, options), _ in steps(calls, run.progress):
            getattr(outputs, writer)(*arguments, **options)
        return {}

    patch.setattr(kind, "execute", again)


@pytest.mark.parametrize("kind", ALGORITHMS, ids=lambda kind: kind.ID)
def test_no_fault_touches_last_weeks_outputs(kind, region, project, tmp_path, monkeypatch):
    compute_once(kind, monkeypatch)
    algorithm = kind().create()
    parameters = {**region, **SETTINGS, **OWN_SETTINGS.get(kind.ID, {})}
    for turn, by_dialog in enumerate((False, True), ALGORITHMS.index(kind)):
        files = {}
        for n, output in enumerate(algorithm.destinationParameterDefinitions(), turn):
            suffixes = SUFFIXES[output.type()]  # the formats take turns
            (folder := tmp_path / f"{output.name()}{turn}").mkdir()
            files[output.name()] = folder / f"result.{suffixes[n % len(suffixes)]}"
        check(Rerun(algorithm, parameters, files, project if by_dialog else None))


@pytest.mark.parametrize("kind", ALGORITHMS, ids=lambda kind: kind.ID)
def test_a_late_cancel_leaves_last_weeks_tables(kind, region, database, monkeypatch):
    compute_once(kind, monkeypatch)
    algorithm = kind().create()
    outputs = algorithm.destinationParameterDefinitions()
    names = sorted(each.name() for each in outputs if each.type() == "sink")
    tables = {name: database.table(name) for name in names}
    parameters = {**region, **SETTINGS, **OWN_SETTINGS.get(kind.ID, {}), **tables}
    run(kind.ID, **parameters)
    identities = "SELECT relid, relname FROM pg_stat_user_tables ORDER BY 1"
    before, log = database.sql(identities), Log()
    with (
        cancelled_last(None, None, log, None) as message,
        pytest.raises(QgsProcessingException, match=message),
    ):
        run(kind.ID, None, log, **parameters)
    assert (database.tables(), database.sql(identities)) == (names, before)


def check(rerun):
    rerun(Log())
    for file in rerun.files.values():
        if file.suffix != ".gpkg":  # so that the same result cannot pass for the old one
            for part in file.parent.iterdir():
                part.write_text("last week")
    rerun.before = rerun.state()
    assert all(rerun.before.values())

    for fault, file in [(cancelled_last, None), *product(FAULTS, rerun.files.values())]:
        log = Log()
        with (
            pytest.MonkeyPatch.context() as patch,
            fault(rerun, file, log, patch) as message,
            pytest.raises(QgsProcessingException, match=re.escape(message)) as raised,
        ):
            rerun(log)
        assert "Traceback" not in str(raised.value)
        assert rerun.state() == rerun.before, (fault.__name__, file)
        assert not rerun.context.layersToLoadOnCompletion()

    results = killed_anywhere(rerun)
    for output, now in rerun.state().items():
        assert now.keys() == rerun.before[output].keys()
        assert not now.items() & rerun.before[output].items()
        assert Path(results[output]).name in now
