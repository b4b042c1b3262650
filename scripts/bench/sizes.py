"""Made-up inputs that are large or awkward."""

from __future__ import annotations

from .cities import MONTREAL, SHARED, layer
from .runner import Runner

_FLEET = {"VEHICLES": 200, "STAFF": 1000}


def million(runner: Runner) -> None:
    runner.timings("a million incidents", "against reading")
    region = runner.prepare("inputs.region", count=runner.size(1_000_000), as_table=True)
    table = region.pop("table")
    reading = runner.time("rivals.read_coordinates", path=region["INCIDENTS"])
    runner.row("GeoPackage, reading through PyQGIS", reading)
    planned = runner.plan(**region, **_FLEET)
    ratio = planned.seconds / reading.seconds
    runner.row("GeoPackage, `plan`", planned, f"{ratio:.1f}×")
    runner.at_most("a million from a GeoPackage: time against reading them", 1.5, ratio, "×")

    readings = []
    for provider in ("ogr", "delimitedtext"):
        readings.append(runner.time("rivals.read_table", path=table, provider=provider, once=True))
        runner.row(f"CSV, reading through PyQGIS with `{provider}`", readings[-1])
    dated = runner.plan(**{**region, "INCIDENTS": table}, **_FLEET, DATE_FIELD="received")
    ratio = dated.seconds / min(each.seconds for each in readings)
    runner.row("CSV, `plan` with its text dates", dated, f"{ratio:.1f}×")
    runner.at_most("a million from a CSV table: time against reading them", 2, ratio, "×")
    runner.at_most("a million: memory", 0.7, max(planned.gibibytes, dated.gibibytes), " GiB")


def huge(runner: Runner) -> None:
    runner.timings("ten million incidents")
    region = runner.prepare("inputs.region", count=runner.size(10_000_000))
    planned = runner.plan(**region, **_FLEET)
    runner.row("GeoPackage, `plan`", planned)
    runner.at_most(
        "ten million: longest wait for a cancel", 1, planned.deaf or planned.seconds, " s"
    )


def shapes(runner: Runner) -> None:
    runner.timings("hard shape")
    for name, parameters in runner.prepare(
        "inputs.hard_shapes", count=runner.size(100_000)
    ).items():
        runner.row(name, runner.plan(**parameters, once=True))


def roads(runner: Runner) -> None:
    runner.timings("roads")
    if SHARED.is_dir() and not runner.small:
        lines, stations = layer("montreal", "roads"), MONTREAL["stations"]
        city = {"ROADS": lines, "STATIONS": stations, "AREA": MONTREAL["area"]}
        runner.row("Montréal, `roadcatchments`", runner.run("roadcatchments", **city, once=True))
        for minutes in (5, 60):
            rival = runner.time(
                "rivals.service_area", roads=lines, stations=stations, minutes=minutes, once=True
            )
            runner.row(f"Montréal, QGIS's Service area to {minutes} minutes", rival)
        reading = runner.time("rivals.read_lines", path=lines, once=True)
        runner.row("Montréal, reading the lines through PyQGIS", reading)
    for segments in map(runner.size, (100_000, 300_000, 1_000_000)):
        streets = runner.prepare("inputs.street_grid", segments=segments)
        measured = runner.run("roadcatchments", **streets, once=True)
        runner.row(f"a grid of {segments:,} segments, `roadcatchments`", measured)
