"""How well response times are foreseen, in London and San Francisco."""

from __future__ import annotations

import csv
from collections import Counter
from datetime import datetime
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...core import assume_times, predict_response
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


def _next_year(london: London) -> None:
    print("| learnt on | foreseen | model (s) | the same as before (s) | chance alone (s) |")
    print("|---" * 5 + "|")
    for year in (2010, 2011):
        calls, times = london.years(year, year + 1), assume_times(london.stations)
        test: Any = predict_response(calls, times, london.pumps_2012).holdout
        errors = test.error, test.same_as_before_error, test.chance_error
        print(f"| {year} | from {test.split} | {_seconds(*errors)} |", flush=True)


def _today_and_the_cuts(london: London) -> None:
    times = assume_times(london.stations)
    forecast = predict_response(london.years(2012), times, london.pumps_2012, london.pumps_2017)
    print("\n| 2012 | mean (s) | 90th percentile (s) | second (s) | within 8 minutes |")
    print("|---" * 5 + "|")
    rows: dict[str, Any] = {
        "recorded": forecast.recorded_overall,
        "replayed": forecast.today.overall,
        "with the real cuts": forecast.proposed.overall,
    }
    for name, row in rows.items():
        print(f"| {name} | {_seconds(row.mean, row.p90, row.second)} | {row.on_time:.1%} |")
    closed = 60 * forecast.zone_change[london.pumps_2017 == 0]
    print(f"\nAway: {forecast.times.away:.2f}.", end=" ")
    print(f"The closed stations' zones lose {closed.min():.0f} to {closed.max():.0f} s.\n")


def _a_station_opens(london: London) -> None:
    """Foresee the one real change in the log, from the year before it."""
    row, before, after = london.names.index(_OPENED), london.years(2009), london.years(2011)
    without = london.pumps_2012 * (np.arange(len(london.names)) != row)
    nearest = cKDTree(london.stations)
    zone_before, zone_after = (nearest.query(each.xy)[1] for each in (before, after))
    times = assume_times(london.stations)
    forecast = predict_response(before, times, without, london.pumps_2012, zones=zone_before)
    recorded = forecast.recorded[row], after.recorded[zone_after == row].mean()
    answered = [np.sum(each.answered_by == row) for each in (before, after)]
    print(f"{_OPENED} answered {answered[0]} calls in 2009 and {answered[1]} in 2011.\n")
    print("| its zone in 2009 (s) | foreseen (s) | in 2011 (s) | London's own change (s) |")
    drift = after.recorded.mean() - before.recorded.mean()
    figures = recorded[0], forecast.proposed.by_zone.mean[row], recorded[1], drift
    print("|---" * 4 + f"|\n| {_seconds(*figures)} |\n", flush=True)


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


def _seconds(*minutes: Any) -> str:
    return " | ".join("–" if np.isnan(each) else f"{60 * each:.1f}" for each in minutes)
