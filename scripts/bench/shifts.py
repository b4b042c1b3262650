"""Crews by shift, against a plan for the same city."""

from __future__ import annotations

from .cities import layer
from .runner import Runner


def toronto(runner: Runner) -> None:
    city = {name.upper(): layer("toronto", name) for name in ("incidents", "stations", "area")}
    plan = {"STAFF": 600, "FIND_COLUMNS": True}
    stations = runner.file("toronto_stations")
    runner.plan(**city, **plan, VEHICLES=130, STATION_OUTPUT=stations, REPORT=None, once=True)
    city["STATIONS"] = stations
    plan["VEHICLES"] = 140
    shifts = {"STAFF": 1800, "CREW_SIZE": 4, "SHIFTS": "07:00; 15:00; 23:00"}
    outputs = {"REPORT": runner.file("report", "html"), "FLEET_OUTPUT": runner.file("fleet")}

    runner.timings("Toronto")
    bare = runner.plan(**city, **plan, REPORT=None), runner.run("shifts", **city, **shifts)
    runner.row("`plan`, no report", bare[0])
    runner.row("`shifts`, three a day, no report", bare[1])
    runner.row("`plan`, with a report but no response times", runner.plan(**city, **plan))
    full = (
        runner.plan(**city, **plan, CURRENT_FIELD="vehicles"),
        runner.run("shifts", **city, **shifts, **outputs),
    )
    runner.row("`plan`, with response times", full[0])
    runner.row("`shifts`, with response times", full[1])
    for name, (of_plan, of_shifts) in ("no report", bare), ("with response times", full):
        ratio = of_shifts.seconds / of_plan.seconds
        runner.at_most(f"Toronto, {name}: time of `shifts` against `plan`", 2, ratio, "×")
