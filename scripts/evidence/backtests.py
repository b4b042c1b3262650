"""How well each estimator would have foreseen three cities' incidents."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ..bench.cities import layer
from ..headless import PACKAGE

_TEMPORARY = "TEMPORARY_OUTPUT"
_VERDICT = re.compile(">(best|within noise|worse)</td>")
_CITIES = {  # stations, area, date field, fleet, and lengths of period
    "Montréal": ("montreal", "", "districts", "CREATION_DATE", 100, (12, 60)),
    "Toronto": ("toronto", "|subset=STATION IS NOT NULL", "area", "TFS_Alarm_Time", 120, (12,)),
    "London": ("london", "|subset=closed = 0", "area", "date", 142, (12, 60)),
}


def study(processing: Any) -> None:
    print("| city | months | method | RMSE | deviance | highest load | against the best |")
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
            verdicts = _VERDICT.findall(Path(report).read_text("utf-8"))
            if len(verdicts) != scores["OUTPUT"].featureCount():
                raise RuntimeError("The report's table of scores is not as this study expects.")
            for row, verdict in zip(scores["OUTPUT"].getFeatures(), verdicts):
                figures = f"{row['rmse']:.2f} | {row['deviance']:.2f} | {row['max_load']:.1f}"
                print(
                    f"| {name} | {months} | {row['method']} | {figures} | {verdict} |", flush=True
                )
