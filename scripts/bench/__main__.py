"""Print the benchmark as Markdown tables. Arguments choose among the parts."""

from __future__ import annotations

import json
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from . import inputs, rivals
from .cities import LONDON, MONTREAL, SHARED, layer
from .measure import Measured, measure


def cities(folder: Path) -> None:
    montreal = {
        **{key.upper(): path for key, path in MONTREAL.items()},
        "VEHICLES": 100,
        "STAFF": 500,
    }
    london = {**{key.upper(): path for key, path in LONDON.items()}, "VEHICLES": 142, "STAFF": 700}
    heading("Real cities", "against", "error: median, worst")
    rival = rivals.spatstat(folder, **MONTREAL)
    cvl = plan(folder, **montreal, SELECTOR=1)
    row("Montréal, spatstat", rival, "", error(rival.results, risks(folder, "CASERNE")))
    bare = plan(folder, **montreal, SELECTOR=1, REPORT=None)
    default = plan(folder, **montreal)
    ours = {"`plan` with CvL": cvl, "the same without a report": bare, "`plan`": default}
    for name, measured in ours.items():
        row(f"Montréal, {name}", measured, f"{rival.seconds / measured.seconds:.1f}× faster")
    chosen = [default.results[f"USED_{name}"] for name in ("PILOT_BANDWIDTH", "BANDWIDTH")]
    exactly = measure("rivals.all_pairs", **MONTREAL, pilot=chosen[0], bandwidth=chosen[1])
    sigma = default.results["USED_PILOT_BANDWIDTH"]
    plan(folder, **montreal, METHOD=1, BANDWIDTH=sigma)
    chain = measure("rivals.heatmap_chain", **MONTREAL, sigma=sigma)
    row("Montréal, QGIS's Heatmap chain", chain, "", error(chain.results, risks(folder, "CASERNE")))
    row("London, `plan`", plan(folder, **london))
    for name, city, key, file in (
        ("Montréal", montreal, "CASERNE", "montreal_all"),
        ("London", london, "name", "london"),
    ):
        given = plan(folder, **city, PILOT_BANDWIDTH=150, BANDWIDTH=200)
        known = json.loads((SHARED / "reference" / f"{file}.json").read_text(encoding="utf-8"))
        against = error(risks(folder, key), known["voronoi_risk_pilot150_h200"])
        row(f"{name}, `plan` with bandwidths given", given, "", against)
    ladders = {**london, "VEHICLES": 11, "FILTER": "high_rise = 1"}
    placed = run(folder, "specialists", **ladders)
    row("London, `specialists`, 11 ladders", placed, f"gap {placed.results['GAP']:.2%}")
    for name, found, best in zip(("Pilot", "Bandwidth"), chosen, exactly.results["best"]):
        print(f"\n{name} on Montréal: {found:.2f} m; with every pair summed, {best:.2f} m.")


def scale(folder: Path, counts: tuple[int, ...] = (100_000, 1_000_000)) -> None:
    heading("The sample region, 100 stations", "against")
    files = {name: f"{folder}/{name}.gpkg" for name in ("INCIDENTS", "STATIONS", "AREA")}
    first = None
    for count in counts:
        run(folder, "sample", COUNT=count, STATION_COUNT=100, **files)
        reading = measure("rivals.read_coordinates", path=files["INCIDENTS"])
        planned = plan(folder, **files, VEHICLES=200, STAFF=1000)
        growth = f"; {planned.seconds / first.seconds:.1f}× the first" if first else ""
        first = first or planned
        row(f"{count:,}, reading through PyQGIS", reading)
        row(
            f"{count:,}, `plan`",
            planned,
            f"{planned.seconds / reading.seconds:.1f}× reading{growth}",
        )


def huge(folder: Path) -> None:
    scale(folder, (10_000_000,))


def shapes(folder: Path) -> None:
    heading("Hard shapes, 100,000 incidents")
    for name, parameters in inputs.hard_shapes(folder).items():
        row(name, plan(folder, **parameters))


def roads(folder: Path) -> None:
    heading("Roads", "against")
    if SHARED.is_dir():
        lines, stations = layer("montreal", "roads"), MONTREAL["stations"]
        ours = run(folder, "roadcatchments", ROADS=lines, STATIONS=stations, AREA=MONTREAL["area"])
        row("Montréal, `roadcatchments`", ours)
        for minutes in (5, 60):
            rival = measure("rivals.service_area", roads=lines, stations=stations, minutes=minutes)
            ratio = f"{rival.seconds / ours.seconds:.1f}× our time"
            row(f"Montréal, QGIS's Service area, {minutes} minutes", rival, ratio)
        row("Montréal, reading the lines through PyQGIS", measure("rivals.read_lines", path=lines))
    for segments in (100_000, 300_000, 1_000_000):
        streets = inputs.street_grid(folder, segments)
        row(f"{segments:,} segments", run(folder, "roadcatchments", **streets))


def run(folder: Path, name: str, **parameters: Any) -> Measured:
    return measure("measure.algorithm", name=name, OUTPUT=f"{folder}/output.gpkg", **parameters)


def plan(folder: Path, **parameters: Any) -> Measured:
    """Run `plan` with every output that its dialog makes by default."""
    tables = {name: f"{folder}/{name}.gpkg" for name in ("VEHICLE_ORDER", "CREW_ORDER")}
    return run(folder, "plan", **{"REPORT": f"{folder}/report.html", **tables, **parameters})


def risks(folder: Path, key: str) -> dict[str, float]:
    with closing(sqlite3.connect(folder / "output.gpkg")) as database:
        database.row_factory = sqlite3.Row
        return {str(each[key]): each["risk"] for each in database.execute("SELECT * FROM output")}


def error(found: dict[str, float], exact: dict[str, float]) -> str:
    errors = [100 * abs(found[key] / risk - 1) for key, risk in exact.items() if risk]
    return f"{np.median(errors):.2g}%, {max(errors):.2g}%"


def heading(title: str, *extra: str) -> None:
    names = [title, "seconds", "peak MiB", "cancel (s)", "bar still (s)", *extra]
    print(f"\n| {' | '.join(names)} |\n|{'---|' * len(names)}")


def row(name: str, measured: Measured, *extra: str) -> None:
    waits = ["" if wait is None else f"{wait:.1f}" for wait in (measured.deaf, measured.stalled)]
    cells = [
        name,
        f"{measured.seconds:.{1 if measured.seconds > 1 else 2}f}",
        f"{measured.mebibytes:,.0f}",
        *waits,
        *extra,
    ]
    print(f"| {' | '.join(cells)} |", flush=True)


def main(chosen: list[str]) -> None:
    parts: dict[str, Any] = {
        "cities": cities,
        "scale": scale,
        "shapes": shapes,
        "roads": roads,
        "huge": huge,
    }
    for name in chosen or ["cities", "scale", "shapes", "roads"]:
        if name not in parts:
            raise SystemExit(f"There is no part {name}. Choose among: {', '.join(parts)}.")
        if name == "cities" and not SHARED.is_dir():
            print("Skipping the real cities: ../shared is absent.")
            continue
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
