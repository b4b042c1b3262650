"""Finding the columns of an export, and reading it into a log."""

from __future__ import annotations

import csv
import time
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer
from scipy.spatial import cKDTree

from .cities import SHARED, layer
from .runner import Runner

_HEADER = (
    *("Call Number", "Unit ID", "Unit Type", "Call Type", "Final Priority", "Received DtTm"),
    *("Dispatch DtTm", "Response DtTm", "On Scene DtTm", "Available DtTm", "Latitude", "Longitude"),
)
_CORNER, _METRES_PER_DEGREE = np.array([37.6, -122.6]), np.array([111_000, 88_000])


def export(runner: Runner) -> None:
    runner.timings("an export", "against reading")
    files = runner.prepare("exports.made_up", runs=runner.size(1_000_000))
    readings = []
    for provider in ("ogr", "delimitedtext"):
        path = files["INCIDENTS"]
        readings.append(runner.time("exports.read_cells", path=path, provider=provider, once=True))
        runner.row(f"a million runs in CSV, through PyQGIS with `{provider}`", readings[-1])
    read = runner.time("exports.read_into_log", **files, once=True)
    ratio = read.seconds / min(each.seconds for each in readings)
    runner.row("the same, found and read into a log", read, f"{ratio:.1f}×")
    runner.row("the same, `dispatchlog`", runner.run("dispatchlog", **files, once=True))
    runner.at_most("a million runs from CSV: time against reading them", 2, ratio, "×")
    runner.at_most("a million runs: memory", 1, read.gibibytes, " GiB")
    finding = runner.time("exports.find", **files).results["seconds"]
    runner.at_most("a million runs: finding the columns", 1, finding, " s")
    if SHARED.is_dir() and not runner.small:
        london: dict[str, Any] = {
            "INCIDENTS": layer("london_calls", "calls"),
            "STATIONS": layer("london_calls", "stations"),
        }
        reading = runner.time("rivals.read_rows", path=london["INCIDENTS"])
        runner.row("London's calls, through PyQGIS", reading)
        read = runner.time("exports.read_into_log", **london)
        runner.row("the same, into a log", read, f"{read.seconds / reading.seconds:.1f}×")


def made_up(processing: Any, folder: str, runs: int) -> dict[str, str]:
    """Write ten years of a city with 100 stations, which sends an engine and an ambulance."""
    random, calls = np.random.default_rng(0), runs // 2
    sites, xy = (random.uniform(0, 30_000, (count, 2)) for count in (100, calls))
    metres, nearest = cKDTree(sites).query(xy)
    called = np.datetime64("2014-01-01", "s") + np.sort(random.integers(3650 * 86_400, size=calls))
    seconds = random.integers((20, 40, 60, 600), (120, 120, 180, 3000), (calls, 2, 4))
    seconds[:, :, 2] += (0.08 * metres[:, None]).astype(int)
    places, ambulances = _CORNER + xy / _METRES_PER_DEGREE, random.integers(60, size=calls)
    files = {name: f"{folder}/{name.lower()}.csv" for name in ("INCIDENTS", "STATIONS")}
    with Path(files["INCIDENTS"]).open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(_HEADER)
        for call in range(calls):
            units = (f"E{nearest[call] + 1:02}", "ENGINE"), (f"AM{ambulances[call]}", "MEDIC")
            for unit, stages in zip(units, seconds[call].cumsum(axis=1)):
                moments = (called[call] + np.append(0, stages).astype("m8[s]")).tolist()
                texts = (f"{each:%m/%d/%Y %I:%M:%S %p}" for each in moments)
                place = (f"{each:.6f}" for each in places[call])
                table.writerow([call + 10**8, *unit, "Medical", 2 + call % 2, *texts, *place])
    with Path(files["STATIONS"]).open("w", newline="") as file:
        rows = ((n, *each) for n, each in enumerate(_CORNER + sites / _METRES_PER_DEGREE, 1))
        csv.writer(file).writerows([("station", "latitude", "longitude"), *rows])
    return files


def read_cells(processing: Any, path: str, provider: str) -> dict:
    """Fetch every row's cells, and parse none."""
    source = path if provider == "ogr" else f"{Path(path).as_uri()}?geomType=none"
    rows = (each.attributes() for each in QgsVectorLayer(source, "", provider).getFeatures())
    return {"count": sum(1 for _ in rows)}


def read_into_log(processing: Any, **files: str) -> dict:
    """Do what every algorithm does before its own work."""
    from risk_allocation.algorithms.read.log.calls import read_log
    from risk_allocation.algorithms.read.region.stations import read_stations
    from risk_allocation.algorithms.steps.study import read_study
    from risk_allocation.core.progress import stages

    run = _run(files)
    for_stations, for_calls, for_runs = stages(run.progress, 0.1, 6, 4)
    study = read_study(run, read_stations(run, for_stations), for_calls)
    log = read_log(study.incidents, study.stations, np.asarray(study.points), for_runs).log
    return {"calls": len(log), "runs": len(log.runs), "timed": int(log.calls.has_record.sum())}


def find(processing: Any, **files: str) -> dict:
    from risk_allocation.algorithms.read.log.roles import choose_roles
    from risk_allocation.algorithms.read.sources.opening import first_rows

    top, _ = first_rows(_run(files), "INCIDENTS")
    start = time.perf_counter()
    choose_roles(top, (_HEADER.index("Latitude"), _HEADER.index("Longitude")))
    return {"seconds": time.perf_counter() - start}


def _run(files: dict[str, str]) -> Any:
    from risk_allocation.algorithms.platform.run import Run

    algorithm = QgsApplication.processingRegistry().algorithmById("risk_allocation:dispatchlog")
    return Run(algorithm, files, QgsProcessingContext(), QgsProcessingFeedback())
