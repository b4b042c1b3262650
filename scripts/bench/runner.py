"""What the parts of the benchmark share: running jobs, and noting their figures."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .measure import Measured, measure
from .tables import Table

_SHORT_SECONDS = 6
_REPEATS = 3


class Runner:
    def __init__(self, folder: Path, *, small: bool, quick: bool) -> None:
        self.folder, self.small, self.quick = folder, small, quick
        self.tables: list[Table] = []
        self.targets = Table(["target", "goal", "measured", "met"])

    def size(self, count: int) -> int:
        return count // 100 if self.small else count

    def prepare(self, job: str, **arguments: Any) -> Any:
        """Return what a job makes. Done here, its memory would count in every later job's peak."""
        return measure(job, folder=str(self.folder), **arguments).results

    def time(self, job: str, *, once: bool = False, **arguments: Any) -> Measured:
        """Measure a job. A short one runs several times, and the median counts."""
        runs = [measure(job, **arguments)]
        if runs[0].seconds < _SHORT_SECONDS and not (once or self.quick or self.small):
            runs += [measure(job, **arguments) for _ in range(_REPEATS - 1)]
        return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]

    def run(self, name: str, **parameters: Any) -> Measured:
        parameters = {"OUTPUT": self.file("output"), **parameters}
        return self.time("measure.algorithm", name=name, **parameters)

    def plan(self, **parameters: Any) -> Measured:
        """Run `plan` with every output that its dialog makes by default."""
        tables = {name: self.file(name) for name in ("VEHICLE_ORDER", "CREW_ORDER")}
        return self.run("plan", **{"REPORT": self.file("report", "html"), **tables, **parameters})

    def file(self, name: str, suffix: str = "gpkg") -> str:
        return str(self.folder / f"{name}.{suffix}")

    def table(self, *header: str) -> None:
        self.tables.append(Table(header))
        self.tables[-1].show()

    def cells(self, *cells: str) -> None:
        print(self.tables[-1].add(*cells), flush=True)

    def timings(self, title: str, *extra: str) -> None:
        """Start a table for `row`."""
        self.table(title, "seconds", "peak MiB", "cancel (s)", "bar still (s)", *extra)

    def row(self, name: str, measured: Measured, *extra: str) -> None:
        waits = [
            "" if wait is None else f"{wait:.1f}" for wait in (measured.deaf, measured.stalled)
        ]
        seconds = f"{measured.seconds:.{1 if measured.seconds > 10 else 2}f}"
        self.cells(name, seconds, f"{measured.mebibytes:,.0f}", *waits, *extra)

    def at_least(self, name: str, goal: float, found: float, unit: str) -> None:
        self._target(name, f"at least {goal:g}{unit}", found, unit, found >= goal)

    def at_most(self, name: str, goal: float, found: float, unit: str) -> None:
        self._target(name, f"at most {goal:g}{unit}", found, unit, found <= goal)

    def _target(self, name: str, goal: str, found: float, unit: str, met: bool) -> None:
        self.targets.add(name, goal, f"{found:.3g}{unit}", "yes" if met else "**no**")
