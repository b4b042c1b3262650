"""Timing one job in a process of its own."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from ..headless import ROOT, start_qgis


class JobError(Exception):
    """A job did not finish."""


@dataclass(frozen=True)
class Measured:
    seconds: float
    mebibytes: float = 0
    """The process's peak, QGIS itself included."""
    deaf: float | None = None
    """The longest time in which a cancel would not have been noticed."""
    stalled: float | None = None
    """The longest time in which the progress bar stood still."""
    results: dict[str, Any] = field(default_factory=dict)

    @property
    def gibibytes(self) -> float:
        return self.mebibytes / 1024


def last_line_and_memory(command: list[str]) -> tuple[str, float]:
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as process:
        lines = [line for line in process.stdout or () if line.strip()]
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise JobError(f"This failed: {' '.join(command)}")
    return lines[-1], usage.ru_maxrss / 1024


def measure(job: str, *, again: bool = False, **arguments: object) -> Measured:
    """Run the function `module.name` of this package. QGIS's start is not timed.

    With `again`, it runs twice in that QGIS, and the second run counts.
    """
    command = [sys.executable, "-m", __name__, job, json.dumps(arguments), *["again"] * again]
    line, mebibytes = last_line_and_memory(command)
    return Measured(mebibytes=mebibytes, **json.loads(line))


def algorithm(processing: Any, name: str, **parameters: object) -> dict[str, Any]:
    return processing.run(f"risk_allocation:{name}", parameters)


def _main(job: str, arguments: str, again: str = "") -> None:
    processing = start_qgis()
    module, name = job.split(".")
    function = getattr(import_module(f"{__package__}.{module}"), name)
    if again:
        function(processing, **json.loads(arguments))
    run = import_module("risk_allocation.algorithms.platform.run").Run
    report, polls, moves, furthest = run.progress, [], [], [0.0]

    def watched(self: object, fraction: float) -> None:
        polls.append(time.perf_counter())
        if fraction > furthest[0]:
            furthest[0] = fraction
            moves.append(polls[-1])
        report(self, fraction)

    run.progress = watched
    start = time.perf_counter()
    results = function(processing, **json.loads(arguments))
    end = time.perf_counter()

    def longest(times: list[float]) -> float | None:
        return max(b - a for a, b in zip([start, *times], [*times, end])) if times else None

    figures = {"seconds": end - start, "deaf": longest(polls), "stalled": longest(moves)}
    print(json.dumps({**figures, "results": results}, default=str), flush=True)
    os._exit(0)  # QGIS 3.22 can crash on its way out


if __name__ == "__main__":
    _main(*sys.argv[1:])
