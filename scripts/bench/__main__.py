"""Print the tables of docs/performance.md: of the parts named, or of all the usual ones."""

from __future__ import annotations

import argparse
import sys
import tempfile
import time
from pathlib import Path

from ..headless import ROOT
from . import exports, median, plans, response, review, shifts, simulation, sizes
from .cities import SHARED
from .measure import JobError
from .runner import Runner
from .tables import rewrite

_PAGE = ROOT / "docs" / "performance.md"
_ON_REAL_DATA = {
    "cities": plans.cities,
    "review": review.review,
    "response": response.response,
    "layout": response.layout,
    "shifts": shifts.toronto,
    "median": median.median,
    "optimum": plans.optimum,
}
_ON_MADE_UP_DATA = {
    "simulation": simulation.simulation,
    "million": sizes.million,
    "export": exports.export,
    "huge": sizes.huge,
    "shapes": sizes.shapes,
    "roads": sizes.roads,
}
_PARTS = {**_ON_REAL_DATA, **_ON_MADE_UP_DATA}
_ON_REQUEST = {"optimum"}


def main() -> int:
    options = _options()
    started, failed = time.perf_counter(), []
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(Path(folder), small=options.small, quick=options.quick)
        for name in options.parts or [name for name in _PARTS if name not in _ON_REQUEST]:
            if name in _ON_REAL_DATA and not SHARED.is_dir():
                print(f"\nSkipping {name}: ../shared is absent.")
                continue
            try:
                _PARTS[name](runner)
            except JobError as error:
                print(f"\nThe part {name} stopped. {error}", flush=True)
                failed.append(name)
    runner.targets.show()
    print(f"\nThis took {(time.perf_counter() - started) / 60:.1f} minutes.")
    if options.write and not failed:
        _PAGE.write_text(rewrite(_PAGE.read_text("utf-8"), runner.tables), "utf-8")
    return bool(failed)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser("make bench ARGS=", description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(_PARTS))
    parser.add_argument("--quick", action="store_true", help="skip spatstat and spopt; no repeats")
    parser.add_argument("--small", action="store_true", help="small inputs, to try the benchmark")
    parser.add_argument("--write", action="store_true", help="put the tables into the page")
    options = parser.parse_args()
    if unknown := [name for name in options.parts if name not in _PARTS]:
        parser.error(f"there is no part {unknown[0]}; choose among {', '.join(_PARTS)}")
    if options.write and (options.quick or options.small):
        parser.error("--write takes only full runs, without --quick or --small")
    return options


if __name__ == "__main__":
    sys.exit(main())
