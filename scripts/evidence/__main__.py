"""Run the studies named as arguments, or all of them."""

from __future__ import annotations

import os
import sys
from importlib import import_module

from ..bench.cities import SHARED
from ..headless import PACKAGE, start_qgis

_ON_MADE_UP_DATA = ["services", "intervals", "firmness"]
_ON_REAL_DATA = ["backtests", "districts", "response", "layouts"]


def main(chosen: list[str]) -> None:
    studies = _ON_MADE_UP_DATA + _ON_REAL_DATA
    if unknown := [name for name in chosen if name not in studies]:
        raise SystemExit(f"There is no study {unknown[0]}. Choose among: {', '.join(studies)}.")
    processing = start_qgis()
    for name in chosen or studies:
        print(f"\n## {name}\n", flush=True)
        if name in _ON_REAL_DATA and not SHARED.is_dir():
            print("Skipped: ../shared is absent.")
        else:
            # Under the package's name, a study can import `core`.
            import_module(f"{PACKAGE}.scripts.evidence.{name}").study(processing)


if __name__ == "__main__":
    main(sys.argv[1:])
    sys.stdout.flush()
    os._exit(0)  # QGIS 3.22 can crash on its way out
