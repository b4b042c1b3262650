"""Print the figures of docs/evidence.md as Markdown tables."""

from __future__ import annotations

import os
import re
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from .bench.cities import SHARED, layer
from .headless import PACKAGE, start_qgis

_TEMPORARY = "TEMPORARY_OUTPUT"
_CITIES = {  # stations, area, date field, fleet, and lengths of period
    "Montréal": ("montreal", "", "districts", "CREATION_DATE", 100, (12, 60)),
    "Toronto": ("toronto", "|subset=STATION IS NOT NULL", "area", "TFS_Alarm_Time", 120, (12,)),
    "London": ("london", "|subset=closed = 0", "area", "date", 142, (12, 60)),
}


def interval_coverage() -> None:
    simulate = import_module(f"{PACKAGE}.scripts.coverage").simulate
    print("| incidents | all catchments | quiet beside a busy one |\n|---|---|---|")
    for incidents in (300, 1500, 10_000):
        kinds = simulate(range(10), incidents, 10).values()
        print(f"| {incidents:,} |", *(f"{each.mean():.1%} of {len(each):,} |" for each in kinds))


def backtests(processing: Any) -> None:
    from qgis.core import QgsProcessingUtils

    print("\n| city | months | method | RMSE | deviance | highest load | against the best |")
    print("|---" * 7 + "|")
    for name, (city, subset, area, date, fleet, lengths) in _CITIES.items():
        where = {"STATIONS": layer(city, "stations") + subset, "AREA": layer(city, area)}
        cells = processing.run(f"{PACKAGE}:catchments", {**where, "OUTPUT": _TEMPORARY})["OUTPUT"]
        for months in lengths:
            report = QgsProcessingUtils.generateTempFilename("backtest.html")
            settings = {"DATE_FIELD": date, "VEHICLES": fleet, "PERIOD_MONTHS": months}
            given = {"INCIDENTS": layer(city, "incidents"), "CATCHMENTS": cells, "REPORT": report}
            scores = processing.run(
                f"{PACKAGE}:backtest", {**given, **settings, "OUTPUT": _TEMPORARY}
            )
            verdicts = re.findall("<td>(best|within noise|worse)<", Path(report).read_text("utf-8"))
            for row, verdict in zip(scores["OUTPUT"].getFeatures(), verdicts):
                figures = f"{row['rmse']:.2f} | {row['deviance']:.2f} | {row['max_load']:.1f}"
                print(
                    f"| {name} | {months} | {row['method']} | {figures} | {verdict} |", flush=True
                )


def district_match(processing: Any) -> None:
    """Print the share of Montréal's incidents that catchments give to their official station."""

    def run(name: str, **parameters: object) -> Any:
        return processing.run(name, {**parameters, "OUTPUT": _TEMPORARY})["OUTPUT"]

    def joined(points: Any, polygons: Any, field: str, prefix: str) -> Any:
        join = {"JOIN": polygons, "JOIN_FIELDS": [field], "METHOD": 1, "DISCARD_NONMATCHING": True}
        return run("native:joinattributesbylocation", INPUT=points, PREFIX=prefix, **join)

    where = {"STATIONS": layer("montreal", "stations"), "AREA": layer("montreal", "districts")}
    official = joined(layer("montreal", "incidents"), where["AREA"], "NO_CAS_ADM", "")
    print()
    for name, roads in (
        ("catchments", {}),
        ("roadcatchments", {"ROADS": layer("montreal", "roads")}),
    ):
        both = joined(official, run(f"{PACKAGE}:{name}", **where, **roads), "CASERNE", "our_")
        same = [int(row["NO_CAS_ADM"]) == int(row["our_CASERNE"]) for row in both.getFeatures()]
        print(f"`{name}` matches the official district for {sum(same) / len(same):.1%}")


if __name__ == "__main__":
    qgis = start_qgis()
    interval_coverage()
    if SHARED.is_dir():
        backtests(qgis)
        district_match(qgis)
    sys.stdout.flush()
    os._exit(0)  # QGIS 3.22 can crash on its way out
