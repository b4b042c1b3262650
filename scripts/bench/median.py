"""`core.solve_median` on the p-median problems of Beasley's OR-Library, beside PySAL spopt."""

from __future__ import annotations

import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..headless import ROOT
from .cities import SHARED
from .measure import JobError, last_line_and_memory
from .runner import Runner

_PROBLEMS = SHARED / "data" / "pmed"
_SMALLEST = range(1, 6)
_RIVAL = ROOT / "build" / "spopt"
_RIVAL_PACKAGES = ["spopt==0.7.0", "pulp==3.3.2", "highspy==1.16.1"]


def median(runner: Runner) -> None:
    runner.table("p-median problems", "optimal", "proven", "slowest (s)", "in all (s)")
    solved = runner.time("median.solve", count=5 if runner.small else 40, once=True).results["all"]
    for size in dict.fromkeys(each["sites"] for each in solved):
        group = [each for each in solved if each["sites"] == size]
        seconds = [each["seconds"] for each in group]
        counts = (f"{sum(each[key] for each in group)}" for key in ("optimal", "proven"))
        times = (f"{each:.2f}" for each in (max(seconds), sum(seconds)))
        runner.cells(f"{len(group)} of {size} sites", *counts, *times)
    right = sum(each["optimal"] and each["valid"] for each in solved)
    runner.at_least("`solve_median`: optima found, with a valid bound", len(solved), right, "")
    slowest = max(each["seconds"] for each in solved)
    runner.at_most("`solve_median`: the slowest problem", 10, slowest, " s")
    if not runner.quick:
        _beside_spopt(runner, [each["seconds"] for each in solved])


def solve(processing: Any, count: int) -> dict[str, list]:
    from risk_allocation.core import solve_median

    solved = []
    for number in range(1, count + 1):
        cost, sites = _problem(number)
        started = time.perf_counter()
        found = solve_median(cost, sites)
        seconds = time.perf_counter() - started
        total, best = cost[:, found.chosen].min(axis=1).sum(), _optimum(number)
        figures = {
            "optimal": bool(total == best and len(found.chosen) <= sites),
            "valid": bool(found.bound <= best + 1e-6),
            "proven": bool(found.bound > total - 1 + 1e-6),  # the costs are whole numbers
        }
        solved.append({"sites": len(cost), "seconds": seconds, **figures})
    return {"all": solved}


def _beside_spopt(runner: Runner, ours: list[float]) -> None:
    python, ratios = _rival_python(), []
    runner.table("problem", "`solve_median` (s)", "spopt (s)", "faster")
    for number, seconds in zip(_SMALLEST[:1] if runner.small else _SMALLEST, ours):
        cost, sites = _problem(number)
        np.save(file := runner.file("cost", "npy"), cost)
        command = [python, "-I", str(Path(__file__).with_name("spopt_median.py")), file, str(sites)]
        rival = json.loads(last_line_and_memory(command)[0])
        if round(rival["cost"]) != _optimum(number):
            raise JobError(f"spopt missed the optimum of pmed{number}.")
        ratios.append(rival["seconds"] / seconds)
        times = f"{seconds:.3f}", f"{rival['seconds']:.2f}"
        runner.cells(f"pmed{number}", *times, f"{ratios[-1]:.0f}×")
    runner.at_least("`solve_median`: least speed against spopt", 10, min(ratios), "×")


def _rival_python() -> str:
    """Install spopt apart, since it would replace QGIS's numpy and shapely."""
    python, installed = str(_RIVAL / "bin" / "python"), _RIVAL / "installed.txt"
    if not installed.is_file() or installed.read_text().split() != _RIVAL_PACKAGES:
        for command in (
            [sys.executable, "-m", "venv", str(_RIVAL)],
            [python, "-m", "pip", "install", "-q", *_RIVAL_PACKAGES],
        ):
            if subprocess.run(command, check=False).returncode:
                raise JobError("spopt could not be installed; --quick does without it.")
        installed.write_text("\n".join(_RIVAL_PACKAGES))
    return python


def _problem(number: int) -> tuple[np.ndarray, int]:
    """Return the lengths of all shortest paths, and how many sites to choose."""
    (size, _, sites), *edges = np.loadtxt(_PROBLEMS / f"pmed{number}.txt", dtype=int).tolist()
    lengths = np.zeros((size, size))
    for one, other, length in edges:  # of an edge that is repeated, the last counts
        lengths[one - 1, other - 1] = lengths[other - 1, one - 1] = length
    return shortest_path(lengths), sites


def _optimum(number: int) -> int:
    words = (_PROBLEMS / "pmedopt.txt").read_text().split()
    return int(words[words.index(f"pmed{number}") + 1])
