"""Estimating risk: the parameters, the call to `core`, the log, the fields and the figures."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core import Estimator, Method, Risk, Selector, estimate_risk
from ...core.estimation.intensity import Fit
from ...core.estimation.pattern import Located
from ...core.messages import tr
from ...core.progress import Progress
from ..platform import parameters
from ..platform.run import Run
from ..read.log.incidents import Incidents
from ..read.log.period import describe
from ..read.region.area import Districts
from ..write.added_fields import Column

METHOD, SELECTOR, BANDWIDTH, PILOT_BANDWIDTH = "METHOD", "SELECTOR", "BANDWIDTH", "PILOT_BANDWIDTH"
SMOOTHED_PER_ADDRESS = "SMOOTHED_PER_ADDRESS"


def estimator_parameters(*, counts: bool = True) -> list[parameters.Parameter]:
    methods = [tr("Adaptive kernel"), tr("Fixed kernel")] + [tr("Raw counts")] * counts
    return parameters.advanced(
        parameters.choice(
            METHOD,
            tr("Method"),
            tr(
                "A kernel spreads each incident over its surroundings, to even out chance. The "
                "adaptive one spreads less in towns, and more in the countryside."
            ),
            methods,
        ),
        parameters.choice(
            SELECTOR,
            tr("Bandwidth selector"),
            tr(
                "How the amount of smoothing is chosen. Cross-validation suits most areas. CvL is "
                "the paper's recipe, and smooths too much where the area holds water or empty land."
            ),
            [tr("Cross-validation"), tr("Cronie and van Lieshout (CvL)")],
        ),
        parameters.number(
            BANDWIDTH,
            tr("Bandwidth (m)"),
            tr("How far a typical incident is spread. Left empty, it is chosen from the data."),
        ),
        parameters.number(
            PILOT_BANDWIDTH,
            tr("Pilot bandwidth (m)"),
            tr(
                "The smoothing of the first pass, which tells town from countryside for the "
                "adaptive kernel. Left empty, it is chosen from the data."
            ),
        ),
        address_cap_parameter(),
    )


def address_cap_parameter() -> parameters.Parameter:
    parameter = parameters.number(
        SMOOTHED_PER_ADDRESS,
        tr("Smoothed per address"),
        tr(
            "Only this many incidents at one spot are spread. The rest count where they are, so a "
            "care home's calls stay with its own station. 0 spreads them all."
        ),
        Estimator.smoothed_per_address,
        whole=True,
    )
    parameter.setFlags(parameter.flags() | parameter.Flag.FlagOptional)
    return parameter


def estimator_figures() -> list[QgsProcessingOutputNumber]:
    return [
        QgsProcessingOutputNumber("USED_BANDWIDTH", tr("Bandwidth used (m)")),
        QgsProcessingOutputNumber("USED_PILOT_BANDWIDTH", tr("Pilot bandwidth used (m)")),
        QgsProcessingOutputNumber("INCIDENTS_USED", tr("Incidents used")),
        QgsProcessingOutputNumber(
            "INCIDENTS_SKIPPED", tr("Incidents unusable or outside the area")
        ),
        QgsProcessingOutputNumber("TOTAL_RISK", tr("Total risk")),
    ]


def read_estimator(run: Run) -> Estimator:
    return Estimator(
        Method(run.choice(METHOD)),
        Selector(run.choice(SELECTOR)),
        run.number(BANDWIDTH),
        run.number(PILOT_BANDWIDTH),
        run.number(SMOOTHED_PER_ADDRESS),
    )


def log_estimate(run: Run, incidents: Incidents, fit: Fit, total: float) -> dict[str, Any]:
    """Log what an estimate rests on, and return its figures."""
    run.info(describe(incidents.period))
    if fit.pilot_bandwidth is not None:
        run.info(tr("Pilot bandwidth: {metres:,.0f} m.", metres=fit.pilot_bandwidth))
    if fit.bandwidth is not None:
        run.info(tr("Bandwidth: {metres:,.0f} m.", metres=fit.bandwidth))
    run.warn(*fit.warnings)
    return {
        "USED_BANDWIDTH": fit.bandwidth and float(fit.bandwidth),
        "USED_PILOT_BANDWIDTH": fit.pilot_bandwidth and float(fit.pilot_bandwidth),
        "INCIDENTS_USED": len(incidents.xy),
        "INCIDENTS_SKIPPED": sum(incidents.skipped.values()),
        "TOTAL_RISK": float(total),
    }


def estimate(
    run: Run, incidents: Incidents, districts: Districts, resamples: int, progress: Progress
) -> Risk:
    return estimate_risk(
        Located(incidents.xy, incidents.face),
        districts.partition,
        read_estimator(run),
        weights=incidents.weights,
        years=incidents.period.years or 1,
        resamples=resamples,
        progress=progress,
    )


def risk_columns(risk: Risk, incidents: Incidents) -> list[Column]:
    yearly = incidents.period.years is not None
    return [
        Column("incidents", tr("Incidents recorded"), risk.incidents),
        Column("risk", tr("Risk per year") if yearly else tr("Risk (whole period)"), risk.risk),
        Column("risk_lo", tr("Risk, low end (90%)"), risk.low),
        Column("risk_hi", tr("Risk, high end (90%)"), risk.high),
    ]
