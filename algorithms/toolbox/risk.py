"""Each catchment's risk."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import OUTPUT, POLYGONS, Parameter
from ..platform.run import Run
from ..read.log.incidents import incident_options, incidents_parameter, read_incidents
from ..read.log.roles import find_parameter
from ..read.region.area import CATCHMENTS, catchments_parameter, read_districts
from ..read.sources.opening import read_table
from ..steps.districts import geometries_of
from ..steps.estimation import (
    estimate,
    estimator_figures,
    estimator_parameters,
    log_estimate,
    risk_columns,
)
from ..steps.risk_unit import risk_look
from ..write.outputs import Outputs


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
            find_parameter(),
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
        outputs.layer(OUTPUT, columns, catchments, geometries_of(districts), risk_look(incidents))
        return figures
