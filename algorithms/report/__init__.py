"""Self-contained HTML reports. Start at `page.py`; `backtest.py` shows how the parts are used."""

from __future__ import annotations

from collections.abc import Callable

from ...core.progress import Progress
from ..platform.parameters import REPORT
from ..platform.run import Run
from ..write.outputs import Outputs


def write_report(run: Run, outputs: Outputs, page: Callable[[Progress], str]) -> None:
    if outputs.wanted(REPORT):
        outputs.page(REPORT, page(run.stage(0.92, 1)))
