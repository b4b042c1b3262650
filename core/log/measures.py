"""The stretches of a run that are timed."""

from __future__ import annotations

import numpy as np

from ..messages import tr
from .runs import Runs

HANDLING, TURNOUT, TRAVEL, TOTAL = "handling", "turnout", "travel", "total"
FROM_DISPATCH = "from_dispatch"
STAGES = HANDLING, TURNOUT, TRAVEL
MEASURES = (*STAGES, TOTAL)

SPANS: dict[str, tuple[str | None, str]] = {
    HANDLING: (None, "dispatched"),
    TURNOUT: ("dispatched", "en_route"),
    TRAVEL: ("en_route", "arrived"),
    TOTAL: (None, "arrived"),
    FROM_DISPATCH: ("dispatched", "arrived"),
}
"""The moments of a run at which each measure starts and ends. None is the call."""

ROUNDING = 1e-9
"""In minutes. A time of exactly 64 seconds must not miss a limit of 64 seconds."""


def minutes_of(runs: Runs, measure: str) -> np.ndarray:
    """Return each run's minutes, or NaN. On record, a time of 0 or less is a fault."""
    start, end = SPANS[measure]
    minutes = getattr(runs, end) - (getattr(runs, start) if start else 0)
    return np.where((minutes > ROUNDING) | np.isfinite(runs.wait), minutes, np.nan)


def wait_of(runs: Runs, measure: str) -> np.ndarray:
    """Return the part of a measure in which no vehicle was free; NaN for a run on record."""
    return runs.wait * 0 if SPANS[measure][0] else runs.wait


def measure_label(measure: str) -> str:
    return {
        HANDLING: tr("Call handling"),
        TURNOUT: tr("Turnout"),
        TRAVEL: tr("Travel"),
        TOTAL: tr("Call to arrival"),
        FROM_DISPATCH: tr("Dispatch to arrival"),
    }[measure]
