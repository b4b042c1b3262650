"""Each shift's risk, from its own incidents."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core import InputError, Method, estimate_risk
from ....core.estimation.intensity import FEWEST_SITES
from ....core.estimation.pattern import Located, as_weights
from ....core.fleet.shifts import Shifts
from ....core.messages import tr
from ....core.progress import Progress, steps
from ...platform.run import Run
from ...read.log.incidents import Incidents, check_dated
from ...read.log.period import describe
from ..estimation import read_estimator
from ..study import Study

_RESAMPLES = 200
_LULL_HOURS, _USUAL_LULLS = 4, slice(0, 6)
_TOO_ALIKE = 0.15
"""More than the busiest hour holds, in records that give whole hours."""


def risk_by_shift(study: Study, shifts: Shifts, progress: Progress) -> np.ndarray:
    """Return the estimate and then the draws, each by station and shift."""
    run, incidents = study.stations.run, study.incidents
    timed = _with_time_of_day(run, incidents)
    if doubt := clock_doubt(incidents):
        run.warn(doubt)
    run.info(describe(incidents.period))
    shift = np.where(timed, shifts.of(np.asarray(incidents.moments)), -1)
    weights = as_weights(incidents.weights, len(shift))
    weights = weights * weights.sum() / weights[timed].sum()
    found = np.zeros((1 + _RESAMPLES, len(study.stations.rows), len(shifts)))
    for number, step in steps(range(len(shifts)), progress):
        name, own = shifts.names[number], shift == number
        if not own.any():
            run.warn(tr("There are no incidents in the shift {shift}.", shift=name))
            continue
        located, estimator = Located(incidents.xy, incidents.face)[own], read_estimator(run)
        if estimator.bandwidth is None and not _has_sites_to_smooth(located.xy):
            estimator = replace(estimator, method=Method.COUNTS)
        risk = estimate_risk(
            located,
            study.districts.partition,
            estimator,
            weights=weights[own],
            years=incidents.period.years or 1,
            resamples=_RESAMPLES,
            progress=step,
        )
        found[:, :, number] = np.vstack([risk.risk, risk.resampled])
        how = tr("Raw counts") + "."
        if risk.fit.bandwidth is not None:
            how = tr("Bandwidth: {metres:,.0f} m.", metres=risk.fit.bandwidth)
        counted = tr("Shift {shift}: {count:,} incidents.", shift=name, count=own.sum())
        run.info(f"{counted} {how}")
        run.warn(*risk.fit.warnings)
    return found


def clock_doubt(incidents: Incidents) -> str:
    """Calls are fewest before dawn, so a lull at another hour suggests another time zone."""
    hours = np.asarray(incidents.moments)[incidents.timed].astype("M8[h]").astype(np.int64) % 24
    counts = np.bincount(hours, minlength=24)
    lulls = np.sum([np.roll(counts, -later) for later in range(_LULL_HOURS)], axis=0)
    start, usual = int(lulls.argmin()), lulls[_USUAL_LULLS].min()
    if usual - lulls[start] <= 4 * np.sqrt(usual + lulls[start]):
        return ""
    return tr(
        "The records are quietest from {start}:00 to {end}:00, and not before dawn. If their times "
        "are in UTC, so are these shifts: convert them to your own clock first.",
        start=start,
        end=(start + _LULL_HOURS) % 24,
    )


def _has_sites_to_smooth(xy: np.ndarray) -> bool:
    return len(np.unique(xy @ (1, 1j))) >= FEWEST_SITES


def _with_time_of_day(run: Run, incidents: Incidents) -> np.ndarray:
    """Mark those that have one. Midnight or noon in a great many rows stands for none."""
    check_dated(run, incidents)
    if incidents.watched < 1:
        run.warn(
            tr(
                "The filter leaves out some hours or days. A shift that it cuts into seems quieter "
                "than it is, and may get too few crews."
            )
        )
    second = np.asarray(incidents.moments).astype("M8[s]").astype(np.int64) % 86_400
    count = len(second)
    timed = incidents.timed & (np.bincount(second)[second] <= max(_TOO_ALIKE * count, 5))
    untimed = count - int(timed.sum())
    if untimed > count / 2:
        raise InputError(
            tr(
                "Shifts need the time of day, and {untimed:,} of the {count:,} incidents have "
                'none. Choose an "Incident date" that holds it. If it stands in a column of its '
                'own, run "Read a dispatch export" first.',
                untimed=untimed,
                count=count,
            )
        )
    if untimed:
        run.warn(
            tr(
                "{count:,} incident(s) have no time of day. They are taken to fall like the rest.",
                count=untimed,
            )
        )
    return timed
