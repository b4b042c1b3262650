"""What a replay rests on: its parameters, and reading the stations, calls, fleet and zones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ....core import TimeModel
from ....core.comparison.baseline import Baseline, Scene, as_targets
from ....core.comparison.options import Comparison, compare
from ....core.comparison.replayed import Questions
from ....core.figures.breakdowns import ZONE, Breakdown, by_call
from ....core.figures.standards import Standard, vehicles_to_time
from ....core.fleet.changes import Option
from ....core.fleet.vehicles import Fleet
from ....core.log.runs import Log
from ....core.messages import tr
from ....core.progress import Progress, stages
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
from ..districts import draw_cells
from ..fleet import CURRENT_FIELD
from ..fleet_table import (
    TodaysFleet,
    counted_fleet,
    fleet_table_parameter,
    todays_fleet,
    vehicle_type_parameter,
)
from ..standards import read_standards, standard_parameters
from ..study import Study, read_study
from .assumptions import AWAY, assumed_times, assumption_parameters


def replay_parameters(*own: Parameter, zones_first: bool) -> list[Parameter]:
    """Return the inputs, with an entry's `own` after the stations."""
    judged_by = [*standard_parameters(), target_parameter(), *zone_parameters()]
    today = parameters.field(
        CURRENT_FIELD,
        tr("Vehicles today"),
        tr(
            "Each station's vehicles now; 0 is a site with none. Without it, the units in your "
            "records, or else one each."
        ),
        STATIONS,
    )
    return [
        incidents_parameter(),
        stations_parameter(),
        today,
        *own,
        *(judged_by if zones_first else parameters.advanced(*judged_by)),
        *parameters.advanced(fleet_table_parameter(), vehicle_type_parameter()),
        *parameters.advanced(find_parameter(), *incident_options(dated=True), *record_parameters()),
        *parameters.advanced(area_parameter(optional=True), name_parameter(STATIONS)),
        *workload_parameters(),
        *assumption_parameters(),
        *optional_road_parameters(),
    ]


@dataclass(frozen=True)
class ReplayInputs:
    stations: Table
    points: np.ndarray
    region: Region
    incidents: Incidents
    recorded: RecordedLog
    today: TodaysFleet
    zones: ZoneLayer
    network: dict[str, Any] | None = None
    new_sites: int = 0
    """So many of the last stations are yet to be built."""

    @classmethod
    def of_study(cls, study: Study, counts: np.ndarray, progress: Progress) -> ReplayInputs:
        """Take a plan's own stations with their `counts`, and its catchments as the zones."""
        stations, incidents, districts = study.stations, study.incidents, study.districts
        zones = ZoneLayer.of_catchments(stations, stations.unique_names, districts, incidents.face)
        points = np.asarray(study.points)
        recorded = with_todays_fleet(
            read_log(incidents, stations, points, progress), stations, points, counts
        )
        today = counted_fleet(stations, recorded.log, counts)
        return cls(stations, points, districts.region, incidents, recorded, today, zones)

    @property
    def run(self) -> Run:
        return self.stations.run

    @property
    def log(self) -> Log:
        return self.today.log

    @property
    def fleet(self) -> Fleet:
        return replace(self.today.fleet, stations=len(self.points))

    @cached_property
    def counts(self) -> np.ndarray:
        """Each station's vehicles of the main type."""
        return self.fleet.counts(self.today.main_type)

    @cached_property
    def targets(self) -> np.ndarray:
        return as_targets(self.zones.targets(len(self.log)), len(self.log))

    @cached_property
    def standards(self) -> list[Standard]:
        return read_standards(self.run, self.log, self.fleet.types)

    def assumed_times(self, progress: Progress) -> TimeModel:
        old = len(self.points) - self.new_sites
        return assumed_times(self.stations, self.points, old, self.network, progress)

    def scene(self, assumed: TimeModel) -> Scene:
        """Return what a comparison or a search starts from, at the sites of `assumed`."""
        fleet, kind = replace(self.fleet, stations=len(assumed.offsets)), self.today.main_type
        crewed = sorted((each for each in fleet.stationed if each.crew), key=lambda v: v.crew or 0)
        smallest = {each.type: each.crew or 0 for each in reversed(crewed)}
        timed = vehicles_to_time(
            [*map(_beyond_first, self.standards)], self.log, fleet.types, smallest
        )
        zones, learns = self.zones.members, not self.run.given(AWAY)
        counts = dict(zip(fleet.types, timed.T))
        return Scene(self.log, fleet, kind, assumed, zones, self.targets, learns, counts)

    def questions(self, *, in_full: bool) -> Questions:
        """Ask for the figures by zone and standard, and `in_full` for all breakdowns."""
        whole, *others = by_call(self.log, self.incidents.timed)
        by_zone = Breakdown(ZONE, self.zones.names, self.zones.members)
        names = self.stations.unique_names if in_full else None
        breakdowns = [whole, by_zone, *(others if in_full else ())]
        return Questions(breakdowns, self.standards, names, self.incidents.period.years)

    def compare(
        self, options: Sequence[Option], progress: Progress, *, in_full: bool = False
    ) -> Comparison:
        routing, learning, comparing = stages(progress, 1, 6, 8)
        baseline = Baseline.of(self.scene(self.assumed_times(routing)), learning)
        return compare(baseline, options, self.questions(in_full=in_full), comparing)


def read_inputs(stations: Table, progress: Progress, sites: Table | None = None) -> ReplayInputs:
    """Read what goes with the `stations`. `sites` are those, and then any to be built."""
    run, sites = stations.run, sites or stations
    studying, logging, zoning, routing = stages(progress, 7, 1, 1, 1)
    study = read_study(run, sites, studying)
    region, incidents = study.districts.region, study.incidents
    points = station_points(sites, region)
    built = points[: len(stations.rows)]
    recorded = read_log(incidents, stations, built, logging)
    if recorded.drawn:
        run.warn(
            tr(
                "{count:,} call(s) have no time of day, and got one at random. That understates "
                "bursts of calls, when vehicles run short.",
                count=recorded.drawn,
            )
        )
    today = todays_fleet(stations, recorded.log)
    recorded = with_todays_fleet(
        replace(recorded, log=today.log), stations, built, today.fleet.counts()
    )
    today = replace(today, log=recorded.log)
    if run.given(ZONES):
        zones = read_zones(run, region, incidents.xy, zoning)
    else:
        zones = _catchments(stations, study, points, np.flatnonzero(today.fleet.counts()), zoning)
    network = read_network(run, region, routing) if run.given(ROADS) else None
    new = len(sites.rows) - len(stations.rows)
    return ReplayInputs(sites, points, region, incidents, recorded, today, zones, network, new)


def _beyond_first(standard: Standard) -> Standard:
    """The first vehicle of any type is one that was sent, so none has to be timed for it."""
    rows = (each for each in standard.requirements if each.count > 1 or each.types or each.people)
    return replace(standard, requirements=tuple(rows))


def _catchments(
    stations: Table, study: Study, points: np.ndarray, rows: np.ndarray, progress: Progress
) -> ZoneLayer:
    """Return the zones of the stations at `rows`, which are open today."""
    districts, face = study.districts, study.incidents.face
    serving = replace(
        stations,
        rows=[stations.rows[row] for row in rows],
        geometries=[stations.geometries[row] for row in rows],
    )
    if len(rows) < len(points):
        drawing, placing = stages(progress, 1, 1)
        districts = draw_cells(serving, points[rows], districts.region, drawing)
        face = districts.partition.face_of(study.incidents.xy, placing)
    names = [stations.unique_names[row] for row in rows]
    return ZoneLayer.of_catchments(serving, names, districts, face)
