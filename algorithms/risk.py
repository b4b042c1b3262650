"""Each catchment's risk."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..core import Risk, estimate_risk
from ..core.messages import tr
from ..core.progress import Progress
from .catchments import geometries_of
from .platform import parameters
from .platform.parameters import OUTPUT, POLYGONS, Parameter
from .platform.run import Run
from .read.incidents import Incidents, incident_options, incidents_parameter, read_incidents
from .read.region import CATCHMENTS, Districts, catchments_parameter, read_districts
from .read.sources import read_table
from .shared.algorithm import Algorithm
from .shared.estimator import estimator_figures, estimator_parameters, log_estimate, read_estimator
from .write.added_fields import Column
from .write.outputs import Outputs
from .write.styles import Look

BY_RISK = Look(graded_by="risk", labelled=True)


class RiskAlgorithm(Algorithm):
    ID = "risk"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Estimate risk per catchment")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates how many incidents to expect in each catchment, with a 90% interval.\n"
            "Past incidents are smoothed to even out chance, and then added up over each "
            "catchment. The risks add up to the incidents used. Where catchments overlap they "
            "share the risk equally, and incidents in a gap between them count as outside."
        )

    def parameters(self) -> list[Parameter]:
        text = tr("The catchments, with the incidents recorded, the risk and its interval.")
        return [
            incidents_parameter(),
            catchments_parameter(),
            *incident_options(),
            *estimator_parameters(),
            parameters.sink(OUTPUT, tr("Risk per catchment"), text, POLYGONS),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return estimator_figures()

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        catchments = read_table(run, CATCHMENTS, run.stage(0, 0.02))
        districts = read_districts(catchments, None, run.stage(0.02, 0.1))
        incidents = read_incidents(run, districts.region, districts.partition, run.stage(0.1, 0.3))
        risk = estimate(run, incidents, districts, 0, run.stage(0.3, 0.98))
        figures = log_estimate(run, incidents, risk.fit, risk.risk.sum())
        columns = risk_columns(risk, incidents)
        outputs.layer(OUTPUT, columns, catchments, geometries_of(districts), BY_RISK)
        return figures


def estimate(
    run: Run, incidents: Incidents, districts: Districts, resamples: int, progress: Progress
) -> Risk:
    return estimate_risk(
        incidents.xy,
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
