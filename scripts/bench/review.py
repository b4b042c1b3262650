"""The review of past performance, on all of London's calls."""

from __future__ import annotations

from .cities import SHARED
from .runner import Runner


def review(runner: Runner) -> None:
    runner.timings("review", "against reading")
    source = SHARED / "data" / "london_calls.gpkg"
    files = {"INCIDENTS": f"{source}|layername=calls", "STATIONS": f"{source}|layername=stations"}
    if runner.small:
        files = runner.prepare("response.call_log", days=14, repeats=1)
    reading = runner.time("rivals.read_rows", path=files["INCIDENTS"])
    count = reading.results["count"]
    runner.row(f"{count:,} calls, reading through PyQGIS", reading)
    outputs = {"FIGURES": runner.file("figures"), "REPORT": runner.file("report", "html")}
    whole = runner.run("performance", **files, **outputs, TARGET=6)
    ratio = whole.seconds / reading.seconds
    runner.row(f"{count:,} calls, `performance`", whole, f"{ratio:.1f}×")
    runner.at_most("`performance` on all of London: time against reading it", 2, ratio, "×")
    runner.at_most("`performance` on all of London: memory", 1, whole.gibibytes, " GiB")
    points = runner.run(
        "performance", **files, **outputs, TARGET=6, CALL_OUTPUT=runner.file("late")
    )
    runner.row(
        "the same, with a point for each call", points, f"{points.seconds / reading.seconds:.1f}×"
    )
