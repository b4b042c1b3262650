"""Response times and layouts, on London's calls of 2012."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from .cities import LONDON, SHARED
from .runner import Runner

_RECORDS = {
    "AREA": LONDON["area"],
    "DATE_FIELD": "called",
    "RESPONSE_FIELD": "first_s",
    "FROM_FIELD": "first_from",
    "CURRENT_FIELD": "pumps_2012",
}


def response(runner: Runner) -> None:
    runner.timings("response times", "against reading")
    year = {**_parameters(runner), "VEHICLES_FIELD": "pumps_2017"}
    reading = runner.time("rivals.read_rows", path=year["INCIDENTS"])
    count = reading.results["count"]
    runner.row(f"{count:,} calls, reading through PyQGIS", reading)
    one = runner.run("response", **year)
    ratio = one.seconds / reading.seconds
    runner.row(f"{count:,} calls, `response`", one, f"{ratio:.1f}×")
    runner.at_most("`response` on a year of London: time against reading it", 4, ratio, "×")
    runner.at_most("`response` on a year of London: memory", 1, one.gibibytes, " GiB")
    changes = ["A", "close", "Bow", "", "B", "hours", "Soho", "08:00-20:00"]
    three = runner.run("response", **year, CHANGES=changes)
    each = (three.seconds - one.seconds) / 2 / reading.seconds
    runner.row("with two more options", three, f"{three.seconds / reading.seconds:.1f}×")
    runner.at_most("`response`: each further option, against reading", 1, each, "×")
    ten = runner.run("response", **{**year, **_parameters(runner, repeats=10)})
    runner.row(f"{10 * count:,} calls, `response`", ten)
    name = "`response` on ten times the calls: time against one year's"
    runner.at_most(name, 11, ten.seconds / one.seconds, "×")


def layout(runner: Runner) -> None:
    runner.timings("layout", "against reading")
    year = {**_parameters(runner), "VEHICLES": 142, "STATION_COUNT": 102, "MAX_FIELD": "bays"}
    tables = {name: runner.file(name) for name in ("MOVES", "CURVE")}
    reading = runner.time("rivals.read_rows", path=year["INCIDENTS"])
    chosen = runner.run("layout", **year, **tables)
    ratio = chosen.seconds / reading.seconds
    runner.row("142 pumps at 102 stations or fewer, `layout`", chosen, f"{ratio:.1f}×")
    runner.at_most("`layout` on a year of London: time against reading it", 12, ratio, "×")
    runner.at_most("`layout` on a year of London: memory", 1, chosen.gibibytes, " GiB")
    for stations in map(runner.size, (1000, 2000)):
        files = runner.prepare("response.country", stations=stations)
        given = {**files, "DATE_FIELD": "called", "VEHICLES": stations * 9 // 10, "TIME_LIMIT": 1}
        cut = runner.run("layout", **given, REPORT=runner.file("report", "html"))
        runner.row(f"a tenth fewer of {stations:,} stations, time limit 1 s", cut, "")
    runner.at_most("`layout` at its limit of stations: memory", 2, cut.gibibytes, " GiB")


def country(processing: Any, folder: str, stations: int) -> dict[str, str]:
    """Write so many stations about 5 km apart, and 20 calls a year for each."""
    random, side = np.random.default_rng(0), 0.05 * np.sqrt(stations)
    files = {"STATIONS": f"{folder}/country.csv", "INCIDENTS": f"{folder}/country_calls.csv"}
    for path, count in zip(files.values(), (stations, 20 * stations)):
        places = random.uniform(0, side, (count, 2)) + np.array([10, 48])
        called = np.datetime64("2023-01-01", "s") + random.integers(365 * 86_400, size=count)
        rows = (f"{x:.5f},{y:.5f},{moment}\n" for (x, y), moment in zip(places, called))
        Path(path).write_text("longitude,latitude,called\n" + "".join(rows), "utf-8")
    return files


def call_log(processing: Any, folder: str, days: int, repeats: int) -> dict[str, str]:
    """Write the stations, and the calls of the first `days` of 2012, `repeats` times in a row."""
    gdal.UseExceptions()
    source = str(SHARED / "data" / "london_calls.gpkg")
    calls, stations = f"{folder}/calls_{repeats}.gpkg", f"{folder}/london_stations.gpkg"
    options = {"accessMode": "overwrite", "layerCreationOptions": ["SPATIAL_INDEX=NO"]}
    with_bays = "SELECT *, 2 AS bays FROM stations"
    gdal.VectorTranslate(stations, source, SQLStatement=with_bays, layerName="stations", **options)
    within = f"called >= '2012-01-01' AND called < date('2012-01-01', '+{days} days')"
    gdal.VectorTranslate(calls, source, layers=["calls"], where=within, **options)
    with closing(sqlite3.connect(calls)) as database, database:
        [last] = database.execute("SELECT max(fid) FROM calls").fetchone()
        database.executemany(
            "INSERT INTO calls (geom, called, kind, ground, first_s, first_from, borough) "
            "SELECT geom, strftime('%Y-%m-%dT%H:%M:%f', called, ?), kind, ground, first_s, "
            "first_from, borough FROM calls WHERE fid <= ?",
            [(f"+{days * repeat} days", last) for repeat in range(1, repeats)],
        )
    return {"INCIDENTS": calls, "STATIONS": stations}


def _parameters(runner: Runner, repeats: int = 1) -> dict[str, Any]:
    files = runner.prepare("response.call_log", days=14 if runner.small else 366, repeats=repeats)
    outputs = {"ZONE_OUTPUT": runner.file("zones"), "REPORT": runner.file("report", "html")}
    return {**files, **_RECORDS, **outputs}
