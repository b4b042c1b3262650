"""How well response times are foreseen, in London and San Francisco."""

from __future__ import annotations

import csv
from collections import Counter
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from ...core import assume_times, fit_times, replay
from ...core.figures.summary import Interval
from ...core.log.runs import Log
from ...core.log.zones import Zones
from ...tests.what_if import what_if
from ..bench.cities import SHARED
from ..headless import PACKAGE
from .london_calls import London

_UNITS = SHARED / "data" / "san_francisco_units.csv"
_OPENED = "Harold Hill"


def study(processing: Any) -> None:
    london = London.read()
    _next_year(london)
    _today_and_the_cuts(london)
    _a_station_opens(london)
    _busy_engines(processing)
    _an_engine_closes(processing)


def _next_year(london: London) -> None:
    print("| learnt on | foreseen | model (s) | the same as before (s) |\n" + "|---" * 4 + "|")
    for year in (2010, 2011):
        before, after, pumps = london.years(year), london.years(year + 1), london.pumps_2012
        times = fit_times(before, assume_times(london.stations), pumps)
        foreseen = np.mean([replay(after, times, pumps, seed=seed).first for seed in (0, 1)], 0)
        pairs = (after, after.recorded), (after, foreseen), (before, before.recorded)
        recorded, *forecasts = (Zones.of(london.nearest(c)).means(m, c.weights) for c, m in pairs)
        errors = (np.sqrt(np.mean((each - recorded) ** 2)) for each in forecasts)
        print(f"| {year} | {year + 1} | {_seconds(*errors)} |", flush=True)


def _today_and_the_cuts(london: London) -> None:
    calls = london.years(2012)
    layouts, zones = (london.pumps_2012, london.pumps_2017), london.nearest(calls)
    found = what_if(Log.of_calls(calls), london.stations, *layouts, zones=zones)
    print("\n| 2012 | mean (s) | 90th percentile (s) | within 8 minutes |\n" + "|---" * 4 + "|")
    rows = {
        "recorded": found.recorded[0].summary,
        "replayed": found.replayed_today,
        "with the real cuts": found.first.figures[0].summary,
    }
    for name, row in rows.items():
        print(f"| {name} | {_seconds(row.mean[0], row.p90[0])} | {row.on_time[0]:.1%} |")
    times, change = found.baseline.times, found.first.overall.mean
    closed = 60 * found.first.by_zone.mean.change[london.pumps_2017 == 0]
    print(
        f"\nAway: {times.away:.2f}, together: {times.together:.1f}. The cuts add "
        f"{_interval(change, 0)}, and {closed.min():.0f} to {closed.max():.0f} s in the closed "
        "stations' zones.\n"
    )


def _a_station_opens(london: London) -> None:
    """Foresee the one real change in the log: from the year before, and as a run finds it."""
    row, calls = london.names.index(_OPENED), london.years(2009)
    layouts = london.pumps_2012 * (np.arange(len(london.names)) != row), london.pumps_2012
    for name, stations in (("with", calls.answered_by), ("without", 0 * calls.answered_by - 1)):
        log = Log.of_calls(replace(calls, answered_by=stations))
        found = what_if(log, london.stations, *layouts, zones=london.nearest(calls))
        change = _interval(found.first.by_zone.mean, row)
        print(f"{_OPENED}, learnt on 2009 {name} the answering stations: {change}.", flush=True)
    log, zones = Log.of_calls(london.calls), london.nearest(london.calls)
    found = what_if(log, london.stations, london.pumps_2012, zones=zones, tests_itself=True)
    print("\n| in the whole log | on | foreseen (s) | low | high | recorded (s) | ± |")
    print("|---" * 7 + "|")
    for each in found.real_changes:
        figures = _seconds(each.foreseen, each.low, each.high, each.recorded, each.margin)
        verb = "opens" if each.opens else "closes"
        print(f"| {london.names[each.station]} {verb} | {each.date} | {figures} |", flush=True)
    print()


def _busy_engines(processing: Any) -> None:
    settings = {
        "INCIDENTS": str(_UNITS),
        "STATIONS": str(_UNITS.with_name("san_francisco_stations.csv")),
        "DATE_FIELD": "Received DtTm",
        "ID_FIELD": "Call Number",
        "FILTER": "\"Unit Type\" = 'ENGINE'",
        "RESPONSE_FIELD": "On Scene DtTm",
        "BUSY_FIELD": "Available DtTm",
        "FROM_FIELD": "Unit ID",
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    found = processing.run(f"{PACKAGE}:response", settings)
    on_record = _busy_on_record()
    pairs = [
        (row["busy_now"], on_record[f"E{int(row['station']):02}"])
        for row in found["OUTPUT"].getFeatures()
    ]
    replayed, recorded = 100 * np.transpose(pairs)
    print(
        f"San Francisco's {len(pairs)} engines are busy {replayed.mean():.1f}% of the time in the "
        f"replay, and {recorded.mean():.1f}% on record ({recorded.min():.1f} to "
        f"{recorded.max():.1f}%). Correlation: {np.corrcoef(replayed, recorded)[0, 1]:.2f}. Root "
        f"mean square gap: {np.sqrt(np.mean((replayed - recorded) ** 2)):.1f} points; largest: "
        f"{np.abs(replayed - recorded).max():.1f}. Error of a zone's mean on the later week: "
        f"{60 * found['HOLDOUT_ERROR']:.0f} s."
    )


def _an_engine_closes(processing: Any) -> None:
    settings = {
        "INCIDENTS": str(_UNITS),
        "STATIONS": str(_UNITS.with_name("san_francisco_stations.csv")),
        "FIND_COLUMNS": True,
        "FILTER": "\"Unit Type\" = 'ENGINE'",
        "CHANGES": ["closure", "close", "2", ""],
        "OUTPUT": "TEMPORARY_OUTPUT",
        "ZONE_OUTPUT": "TEMPORARY_OUTPUT",
    }
    zones = processing.run(f"{PACKAGE}:response", settings)["ZONE_OUTPUT"].getFeatures()
    zone = next(each for each in zones if str(each.attributes()[0]) == "2")
    change, low, high = (60 * zone[name] for name in ("change_min", "change_lo", "change_hi"))
    print(f"Closing station 2 adds {change:.0f} s ({low:.0f} to {high:.0f}) in its zone.")


def _busy_on_record() -> dict[str, float]:
    """Return each unit's share of the days covered, from call to release, without the plugin."""
    seconds: Counter[str] = Counter()
    days = set()
    with _UNITS.open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["Available DtTm"]:
                called, free = (
                    datetime.strptime(row[name], "%m/%d/%Y %I:%M:%S %p")
                    for name in ("Received DtTm", "Available DtTm")
                )
                seconds[row["Unit ID"]] += round((free - called).total_seconds())
                days.add(called.date())
    return {unit: total / (86_400 * len(days)) for unit, total in seconds.items()}


def _interval(minutes: Interval, row: int) -> str:
    change, low, high = (60 * each[row] for each in (minutes.change, minutes.low, minutes.high))
    return f"{change:.1f} s ({low:.1f} to {high:.1f})"


def _seconds(*minutes: Any) -> str:
    return " | ".join("–" if np.isnan(each) else f"{60 * each:.1f}" for each in minutes)
