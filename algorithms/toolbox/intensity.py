"""The map of risk per km²."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterRasterDestination

from ...core import estimate_intensity
from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import CELL_SIZE, OUTPUT, Parameter, cell_size_parameter
from ..platform.run import Run
from ..read.log.incidents import incident_options, incidents_parameter, read_incidents
from ..read.log.roles import find_parameter
from ..read.region.area import area_parameter, read_region
from ..steps.estimation import estimator_figures, estimator_parameters, log_estimate, read_estimator
from ..steps.risk_unit import unit_of
from ..write import styles
from ..write.outputs import Outputs


class IntensityAlgorithm(Algorithm):
    ID = "intensity"
    GROUP = "steps"

    def displayName(self) -> str:
        return tr("Map risk per km²")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a heatmap whose values mean something: expected incidents per km².\n"
            "The amount of smoothing is chosen from the data, and no risk leaks over the area's "
            "edge. Each cell holds an average, so values times cell area add up to the total risk "
            "at any cell size. Cells wholly outside the area are NoData."
        )

    def parameters(self) -> list[Parameter]:
        return [
            incidents_parameter(),
            area_parameter(),
            cell_size_parameter(),
            find_parameter(),
            *incident_options(),
            *estimator_parameters(counts=False),
            parameters.explained(
                QgsProcessingParameterRasterDestination(OUTPUT, tr("Risk per km²")),
                tr("A raster in the area's CRS if that is true to scale, else in a local one."),
            ),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return estimator_figures()

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        region = read_region(run, run.stage(0, 0.05))
        incidents = read_incidents(run, region, region.whole(), run.stage(0.05, 0.25))
        intensity = estimate_intensity(
            incidents.xy,
            region.area,
            read_estimator(run),
            weights=incidents.weights,
            years=incidents.period.years or 1,
            cell_size=run.number(CELL_SIZE),
            progress=run.stage(0.25, 0.95),
        )
        figures = log_estimate(run, incidents, intensity.fit, intensity.total)
        run.info(tr("Cell size: {metres:g} m.", metres=intensity.raster.cell_size))
        style = styles.intensity_style(intensity.raster.values, unit_of(incidents))
        outputs.raster(OUTPUT, intensity.raster, region.plane, style)
        return figures
