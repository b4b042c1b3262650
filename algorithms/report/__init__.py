"""Self-contained HTML reports. Jinja2 and matplotlib are imported only when one is written."""

from __future__ import annotations

from collections.abc import Callable

from ...core.messages import tr
from ...core.progress import Progress
from ..platform.libraries import how_to_install, missing_libraries
from ..platform.parameters import REPORT
from ..platform.run import Run
from ..write.outputs import Outputs


def write_report(run: Run, outputs: Outputs, page: Callable[[Progress], str]) -> None:
    if not outputs.wanted(REPORT):
        return
    if missing := missing_libraries("jinja2", "matplotlib.figure"):
        run.warn(tr("The report was not written. {advice}", advice=how_to_install(missing)))
        return
    outputs.page(REPORT, page(run.stage(0.92, 1)))
