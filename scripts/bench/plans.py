"""Plans for real cities: how fast they are, and how exact."""

from __future__ import annotations

import json
import sqlite3
from contextlib import closing
from typing import Any

import numpy as np

from . import rivals
from .cities import LONDON, MONTREAL, SHARED, layer
from .measure import Measured
from .runner import Runner

_EXACT_AT = {"montreal_2024": (600, 500), "montreal_all": (150, 200), "london": (150, 200)}
"""The bandwidths of each file of exact results."""
_ERROR = "error per station: median, worst"

Risks = dict[str, float]


def cities(runner: Runner) -> None:
    errors = [_montreal(runner)]
    if not runner.small:
        errors.append(_london(runner))
    runner.at_most("worst error of a station's risk", 0.1, np.concatenate(errors).max(), "%")


def optimum(runner: Runner) -> None:
    """Compare the automatic bandwidths with those from summing every pair of incidents."""
    layers = _montreal_layers(runner)
    used = runner.plan(**_parameters(layers, 100), SMOOTHED_PER_ADDRESS=0, once=True).results
    pilot, bandwidth = used["USED_PILOT_BANDWIDTH"], used["USED_BANDWIDTH"]
    exact = runner.time("rivals.all_pairs", **layers, pilot=pilot, bandwidth=bandwidth, once=True)
    runner.table("bandwidth on Montréal", "chosen (m)", "with every pair summed (m)")
    for name, found, best in zip(("pilot", "global"), (pilot, bandwidth), exact.results["best"]):
        runner.cells(name, f"{found:.2f}", f"{best:.2f}")


def _montreal(runner: Runner) -> np.ndarray:
    layers = _montreal_layers(runner)
    city = _parameters(layers, 100)
    runner.timings("Montréal", "faster than spatstat", _ERROR)
    cvl = runner.plan(**city, SELECTOR=1, REPORT=None)
    spatstat = None
    if not runner.quick:
        spatstat = rivals.spatstat(runner.folder, **layers)
        errors = _errors(spatstat.results, _risks(runner, "CASERNE"))
        runner.row("spatstat", spatstat, "", _summary(errors))
    default = runner.plan(**city)
    for name, measured, goal in (
        ("`plan`", default, 40),
        ("`plan`, the second run in one QGIS", runner.plan(**city, again=True), 55),
        ("`plan` with CvL and no report", cvl, 70),
    ):
        if spatstat is None:
            runner.row(name, measured)
            continue
        ratio = spatstat.seconds / measured.seconds
        runner.row(name, measured, f"{ratio:.0f}×")
        runner.at_least(f"Montréal, {name}: speed against spatstat", goal, ratio, "×")

    reference = "montreal_2024" if runner.small else "montreal_all"
    given, errors = _with_bandwidths_given(runner, city, "CASERNE", reference)
    runner.row("`plan` with bandwidths given and no report", given, "", _summary(errors))
    sigma = default.results["USED_PILOT_BANDWIDTH"]
    fixed = _smoothing_all(runner, city, "CASERNE", METHOD=1, BANDWIDTH=sigma)
    chain = runner.time("rivals.heatmap_chain", **layers, sigma=sigma)
    runner.row("QGIS's chain", chain, "", _summary(_errors(chain.results, fixed)))
    # The chain writes no file, and three GeoPackages are a good part of our time.
    temporary = dict.fromkeys(("OUTPUT", "VEHICLE_ORDER", "CREW_ORDER"), "TEMPORARY_OUTPUT")
    in_memory = runner.plan(**city, **_bandwidths(reference), **temporary, REPORT=None)
    runner.row("`plan` with bandwidths given, to temporary layers like the chain", in_memory)
    for name, measured in (("to files", given), ("to temporary layers", in_memory)):
        name = f"Montréal, bandwidths given and no report, {name}: speed against QGIS's chain"
        runner.at_least(name, 1, chain.seconds / measured.seconds, "×")
    return errors


def _london(runner: Runner) -> np.ndarray:
    city = _parameters(LONDON, 142)
    runner.timings("London", _ERROR)
    runner.row("`plan`", runner.plan(**city, once=True))
    given, errors = _with_bandwidths_given(runner, city, "name", "london")
    runner.row("`plan` with bandwidths given and no report", given, _summary(errors))
    ladders = {**city, "VEHICLES": 11, "FILTER": "high_rise = 1"}
    placed = runner.run("specialists", **ladders, once=True)
    runner.row(f"`specialists`, 11 ladders, to a gap of {placed.results['GAP']:.1%}", placed)
    return errors


def _montreal_layers(runner: Runner) -> dict[str, Any]:
    incidents = layer("montreal", "incidents_2024" if runner.small else "incidents")
    return {**MONTREAL, "incidents": incidents}


def _parameters(layers: dict[str, str], fleet: int) -> dict[str, Any]:
    sources = {name.upper(): path for name, path in layers.items()}
    return {**sources, "VEHICLES": fleet, "STAFF": 5 * fleet}


def _bandwidths(reference: str) -> dict[str, int]:
    return dict(zip(("PILOT_BANDWIDTH", "BANDWIDTH"), _EXACT_AT[reference]))


def _with_bandwidths_given(
    runner: Runner, city: dict[str, Any], key: str, reference: str
) -> tuple[Measured, np.ndarray]:
    """Return the run, and each station's error against the exact results."""
    given, (pilot, bandwidth) = _bandwidths(reference), _EXACT_AT[reference]
    known = json.loads((SHARED / "reference" / f"{reference}.json").read_text(encoding="utf-8"))
    exact = known[f"voronoi_risk_pilot{pilot}_h{bandwidth}"]
    errors = _errors(_smoothing_all(runner, city, key, **given), exact)
    return runner.plan(**city, **given, REPORT=None), errors


def _smoothing_all(runner: Runner, city: dict[str, Any], key: str, **settings: Any) -> Risks:
    """Return the risks with repeat addresses smoothed too, as the other methods have them."""
    runner.plan(**city, **settings, SMOOTHED_PER_ADDRESS=0, REPORT=None, once=True)
    return _risks(runner, key)


def _risks(runner: Runner, key: str) -> Risks:
    with closing(sqlite3.connect(runner.file("output"))) as database:
        database.row_factory = sqlite3.Row
        return {str(each[key]): each["risk"] for each in database.execute("SELECT * FROM output")}


def _errors(found: Risks, exact: Risks) -> np.ndarray:
    return np.array([100 * abs(found[key] / risk - 1) for key, risk in exact.items() if risk])


def _summary(errors: np.ndarray) -> str:
    figures = (np.median(errors), errors.max())
    return ", ".join(
        f"{np.format_float_positional(each, 2, False, False, '-')}%" for each in figures
    )
