"""What a replay rests on: its parameters, and reading the stations, calls and zones."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ....core import Forecast, TimeModel, predict_response
from ....core.fleet.vehicles import as_layout
from ....core.messages import tr
from ....core.progress import Progress, part
from ...platform import parameters
from ...platform.parameters import Parameter
from ...platform.run import Run
from ...read.log.calls import (
    RecordedLog,
    read_log,
    record_parameters,
    with_todays_fleet,
    workload_parameters,
)
from ...read.log.incidents import Incidents, incident_options, incidents_parameter
from ...read.log.roles import find_parameter
from ...read.region.area import STATIONS, Region, area_parameter, station_points, stations_parameter
from ...read.region.zones import ZONES, ZoneLayer, read_zones, target_parameter, zone_parameters
from ...read.roads.network import ROADS, optional_road_parameters, read_network
from ...read.sources.table import Table, name_parameter
from ..fleet import CURRENT_FIELD
from ..study import Study, read_study
from .assumptions import AWAY, assumption_parameters


def replay_parameters(*own: Parameter, zones_first: bool) -> list[Parameter]:
    """Return the inputs, with an entry's `own` after the stations."""
    zones = [target_parameter(), *zone_parameters()]
    today = parameters.field(
        CURRENT_FIELD,
        tr("Vehicles today"),
        tr("Each station's vehicles now; 0 is a site with none. Without it, each has one."),
        STATIONS,
    )
    return [
        incidents_parameter(),
        find_parameter(),
        *incident_options(dated=True),
        *record_parameters(),
        stations_parameter(),
        today,
        *own,
        *(zones if zones_first else parameters.advanced(*zones)),
        *parameters.advanced(area_parameter(optional=True), name_parameter(STATIONS)),
        *workload_parameters(),
        *assumption_parameters(),
        *optional_road_parameters(),
    ]


@dataclass(frozen=True)
class Setting:
    stations: Table
    points: np.ndarray
    today: np.ndarray
    region: Region
    incidents: Incidents
    log: RecordedLog
    zones: ZoneLayer
    network: dict[str, Any] | None = None

    @classmethod
    def of_study(cls, study: Study, today: np.ndarray, progress: Progress) -> Setting:
        """Take a plan's own stations, and its catchments as the zones."""
        stations, incidents, districts = study.stations, study.incidents, study.districts
        zones = ZoneLayer.of_catchments(stations, stations.unique_names, districts, incidents.face)
        points = np.asarray(study.points)
        log = read_log(incidents, stations, points, progress)
        log = with_todays_fleet(log, stations, points, today)
        return cls(stations, points, today, districts.region, incidents, log, zones)

    @property
    def run(self) -> Run:
        return self.stations.run

    @cached_property
    def targets(self) -> np.ndarray:
        return self.zones.targets(len(self.log.calls))

    @property
    def options(self) -> dict[str, Any]:
        """The arguments that a forecast and a search share."""
        learns = not self.run.given(AWAY)
        return {"zones": self.zones.members, "target": self.targets, "learn_away": learns}

    def forecast(self, times: TimeModel, proposal: np.ndarray, progress: Progress) -> Forecast:
        years = self.incidents.period.years
        return predict_response(
            self.log.calls,
            times,
            self.today,
            proposal,
            years=years,
            progress=progress,
            **self.options,
        )


def read_today(stations: Table) -> np.ndarray:
    given = stations.numbers_or_zero(CURRENT_FIELD)
    return as_layout(1 if given is None else given, len(stations.rows), stations.row_labels)


def read_setting(stations: Table, today: np.ndarray, progress: Progress) -> Setting:
    run, is_open = stations.run, np.flatnonzero(today)
    serving = replace(
        stations,
        rows=[stations.rows[row] for row in is_open],
        geometries=[stations.geometries[row] for row in is_open],
    )
    study = read_study(run, serving, part(progress, 0, 0.7))
    region, incidents = study.districts.region, study.incidents
    points = station_points(stations, region)
    log = read_log(incidents, stations, points, part(progress, 0.7, 0.8))
    log = with_todays_fleet(log, stations, points, today)
    if log.drawn:
        run.warn(
            tr(
                "{count:,} call(s) have no time of day, and got one at random. That understates "
                "bursts of calls, when vehicles run short.",
                count=log.drawn,
            )
        )
    if run.given(ZONES):
        zones = read_zones(run, region, incidents.xy, part(progress, 0.8, 0.9))
    else:
        names = [stations.unique_names[row] for row in is_open]
        zones = ZoneLayer.of_catchments(serving, names, study.districts, incidents.face)
    network = read_network(run, region, part(progress, 0.9, 1)) if run.given(ROADS) else None
    return Setting(stations, points, today, region, incidents, log, zones, network)
