"""Choosing stations for ladders, wildfire trucks and the like."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core import Goal, place_specialists
from ...core.messages import listing, tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import OUTPUT, POINTS, POLYGONS, Parameter
from ..platform.run import Run
from ..read.log.incidents import incident_options, incidents_parameter, read_incidents
from ..read.log.roles import find_parameter
from ..read.region.area import (
    STATIONS,
    area_parameter,
    read_region,
    station_points,
    stations_parameter,
)
from ..read.region.stations import read_stations
from ..read.sources.table import name_parameter
from ..steps.districts import area_column, geometries_of, tiling
from ..steps.estimation import (
    estimator_figures,
    estimator_parameters,
    log_estimate,
    read_estimator,
    risk_columns,
)
from ..steps.fleet import OBJECTIVE, VEHICLES
from ..steps.risk_unit import risk_look
from ..write.added_fields import Column
from ..write.outputs import Geometries, Outputs
from ..write.styles import Look
from ..write.styles.scales import Scale

ELIGIBLE_FIELD, KEEP_FIELD = "ELIGIBLE_FIELD", "KEEP_FIELD"
RADIUS, TIME_LIMIT = "RADIUS", "TIME_LIMIT"
STATION_OUTPUT = "STATION_OUTPUT"


class SpecialistsAlgorithm(Algorithm):
    ID = "specialists"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Place special vehicles")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses which stations get a ladder, a wildfire truck or another scarce vehicle.\n"
            "Use the filter to pick the incidents that need it. The choice gives the shortest mean "
            "distance to them or, as an advanced setting, the most risk within a radius. Distances "
            "are straight lines.\n"
            "No other choice is better, unless the log says that time ran out. The outputs keep "
            "every station's row, and give the chosen ones a catchment."
        )

    def parameters(self) -> list[Parameter]:
        vehicles = parameters.number(
            VEHICLES,
            tr("Vehicles"),
            tr("The special vehicles to place, one per chosen station."),
            whole=True,
            required=True,
        )
        vehicles.setGuiDefaultValueOverride(1)
        return [
            incidents_parameter(),
            stations_parameter(),
            area_parameter(),
            vehicles,
            find_parameter(),
            *incident_options(filtered=True),
            *parameters.advanced(
                parameters.choice(
                    OBJECTIVE,
                    tr("Objective"),
                    tr("The first serves everyone a little better; the second meets a standard."),
                    [tr("Shortest mean distance"), tr("Most risk within the radius")],
                ),
                parameters.number(
                    RADIUS, tr("Radius (m)"), tr("How far a vehicle counts as covering.")
                ),
                name_parameter(STATIONS),
                parameters.field(
                    ELIGIBLE_FIELD,
                    tr("Eligible stations"),
                    tr("Marks those with room, by yes, true or 1. Without it, all are eligible."),
                    STATIONS,
                ),
                parameters.field(
                    KEEP_FIELD,
                    tr("Stations that keep theirs"),
                    tr("Marks those that must be chosen, by yes, true or 1."),
                    STATIONS,
                ),
                parameters.number(
                    TIME_LIMIT,
                    tr("Time limit (seconds)"),
                    tr("The search stops after this, with the best choice so far."),
                    20,
                ),
            ),
            *estimator_parameters(),
            parameters.sink(
                OUTPUT,
                tr("Special vehicles"),
                tr(
                    "Every station's row. The chosen ones have a vehicle, a catchment and its risk."
                ),
                POLYGONS,
            ),
            parameters.optional_sink(
                STATION_OUTPUT,
                tr("Stations chosen"),
                tr("The same rows and fields on the station points, with the chosen ones marked."),
                POINTS,
            ),
        ]

    def figures(self) -> list[QgsProcessingOutputNumber]:
        return [
            QgsProcessingOutputNumber("MEAN_DISTANCE", tr("Mean distance, weighted by risk (m)")),
            QgsProcessingOutputNumber(
                "COVERED", tr("Share of the risk within the radius (0 to 1)")
            ),
            QgsProcessingOutputNumber("GAP", tr("Proven optimality gap (0 to 1)")),
            *estimator_figures(),
        ]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        region = read_region(run, run.stage(0, 0.03))
        stations = read_stations(run, run.stage(0.03, 0.04))
        points = station_points(stations, region)
        incidents = read_incidents(run, region, region.whole(), run.stage(0.04, 0.15))
        placed = place_specialists(
            incidents.xy,
            points,
            region.area,
            run.number(VEHICLES),
            read_estimator(run),
            goal=Goal(run.choice(OBJECTIVE)),
            radius=run.number(RADIUS),
            eligible=stations.marks(ELIGIBLE_FIELD, True),
            keep=stations.marks(KEEP_FIELD, False),
            weights=incidents.weights,
            years=incidents.period.years or 1,
            time_limit=run.number(TIME_LIMIT),
            names=stations.row_labels,
            progress=run.stage(0.15, 0.95),
        )
        figures = log_estimate(run, incidents, placed.risk.fit, placed.risk.risk.sum())
        chosen = [name for name, has_one in zip(stations.names, placed.chosen) if has_one]
        run.info(
            tr(
                "Chosen: {names}. The mean distance is {metres:,.0f} m.",
                names=listing(chosen, 30),
                metres=placed.mean_distance,
            )
        )
        if placed.covered is not None:
            run.info(tr("{share:.1%} of the risk lies within the radius.", share=placed.covered))
        run.warn(*placed.warnings)
        districts = tiling(placed.catchments, region, run.stage(0.95, 0.98))
        columns = [
            area_column(districts),
            *risk_columns(placed.risk, incidents),
            Column("vehicles", tr("Vehicles"), placed.chosen),
        ]
        outputs.layer(OUTPUT, columns, stations, geometries_of(districts), risk_look(incidents))
        sites = Geometries(stations.geometries, stations.crs, stations.wkb_type)
        look = Look(graded_by="vehicles", scale=_chosen_or_not, legend=tr("Special vehicle"))
        outputs.layer(STATION_OUTPUT, columns, stations, sites, look)
        return {
            "MEAN_DISTANCE": placed.mean_distance,
            "COVERED": placed.covered,
            "GAP": float(placed.gap),
            **figures,
        }


def _chosen_or_not(vehicles: np.ndarray) -> Scale:
    # Hollow, or a station on the same spot would hide the chosen one.
    return Scale([0.5], ["transparent", "#00306b"], [tr("not chosen"), tr("chosen")])
