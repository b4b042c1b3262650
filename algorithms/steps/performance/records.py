"""What a review rests on: its parameters, and reading the log, the fleet and the zones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import InputError
from ....core.figures.breakdowns import GROUP, MONTH, WEEKDAY, ZONE, Breakdown, by_call, by_run
from ....core.figures.standards import Standard
from ....core.figures.timings import Stopwatch
from ....core.fleet.inference import fleet_of
from ....core.fleet.vehicles import Fleet
from ....core.log.runs import Log
from ....core.messages import listing, tr
from ....core.progress import Progress, stages
from ....core.review.review import Review, review_log
from ...platform import parameters
from ...platform.parameters import Parameter
from ...platform.run import Run
from ...read.log.calls import (
    RecordedLog,
    call_labels,
    read_log,
    record_parameters,
    workload_parameters,
)
from ...read.log.incidents import INCIDENTS, incident_options, incidents_parameter
from ...read.log.roles import BUSY_FIELD
from ...read.region.area import STATIONS, area_parameter, station_points, stations_parameter
from ...read.region.fleet import FLEET
from ...read.region.stations import read_stations
from ...read.region.zones import ZONES, ZoneLayer, read_zones, target_parameter, zone_parameters
from ...read.sources.field_choice import field_label
from ...read.sources.table import name_parameter
from ..fleet_table import fleet_table_parameter, todays_fleet
from ..standards import read_standards, standard_parameters
from ..study import Study, read_study

GROUP_FIELD, COMPARE_FROM = "GROUP_FIELD", "COMPARE_FROM"

_MOST_GROUPS = 5000


def review_parameters() -> list[Parameter]:
    group = parameters.field(
        GROUP_FIELD,
        tr("Also break down by"),
        tr("Any column of the incidents, such as a shift or a battalion."),
        INCIDENTS,
    )
    since = parameters.day(
        COMPARE_FROM,
        tr("Compare from"),
        tr("The calls from this day on are set against those before it."),
    )
    busy = [each for each in workload_parameters() if each.name() == BUSY_FIELD]
    return [
        incidents_parameter(),
        stations_parameter(),
        *standard_parameters(),
        target_parameter(),
        *zone_parameters(),
        since,
        *parameters.advanced(
            group,
            fleet_table_parameter(),
            area_parameter(optional=True),
            name_parameter(STATIONS),
            *incident_options(dated=True),
            *record_parameters(),
            *busy,
        ),
    ]


@dataclass(frozen=True)
class ServiceRecords:
    study: Study
    points: np.ndarray
    recorded: RecordedLog
    log: Log
    """With the stations and types of the fleet table, if there is one."""
    fleet: Fleet
    zones: ZoneLayer
    standards: list[Standard]

    @property
    def run(self) -> Run:
        return self.study.stations.run

    def review(self, progress: Progress) -> Review:
        log, zones, incidents = self.log, self.zones, self.study.incidents
        whole, *others = by_call(log, incidents.timed)
        breakdowns = [
            whole,
            Breakdown(ZONE, zones.names, zones.members),
            *by_run([log], self.study.stations.unique_names),
            *(each for each in others if each.name not in self._unknown_periods()),
            *self._groups(),
        ]
        watch = Stopwatch([log], zones.targets(len(log)), crews=self._crews())
        since = self.run.day(COMPARE_FROM)
        return review_log(
            watch, self.points, breakdowns, self.standards, since, incidents.timed, progress
        )

    def _unknown_periods(self) -> list[str]:
        """Where the dates give only the month or the year, the log's days were drawn at random."""
        given, drawn = np.asarray(self.study.incidents.moments), self.log.calls.moments
        if self.study.incidents.timed.all():
            return []
        units = {WEEKDAY: "M8[D]", MONTH: "M8[M]"}
        return [
            name for name, unit in units.items() if (given.astype(unit) != drawn.astype(unit)).any()
        ]

    def _groups(self) -> list[Breakdown]:
        if not self.run.given(GROUP_FIELD):
            return []
        labels = call_labels(self.study.incidents, GROUP_FIELD)
        if not 0 < len(labels.names) <= _MOST_GROUPS:
            raise InputError(
                tr(
                    "{what} has {count:,} different values. To break the figures down, choose a "
                    "field with 1 to {most:,}.",
                    what=field_label(self.run, GROUP_FIELD, self.run.label(INCIDENTS)),
                    count=len(labels.names),
                    most=_MOST_GROUPS,
                )
            )
        return [Breakdown.of_labels(GROUP, labels)]

    def _crews(self) -> dict[str, float]:
        """Return each unit's smallest crew."""
        sizes = sorted((each.crew, each.unit) for each in self.fleet.vehicles if each.crew)
        crews = {unit: crew for crew, unit in reversed(sizes)}
        counts_people = any(row.people for each in self.standards for row in each.requirements)
        unknown = [name for name in self.log.runs.unit.names if name not in crews]
        if counts_people and crews and unknown:
            self.run.warn(
                tr(
                    'These units have no crew in "{layer}", so they add no people to a force: '
                    "{units}.",
                    layer=self.run.label(FLEET),
                    units=listing(unknown),
                )
            )
        return crews


def read_service_records(run: Run, progress: Progress) -> ServiceRecords:
    opening, studying, logging, zoning = stages(progress, 1, 60, 30, 9)
    stations = read_stations(run, opening)
    study = read_study(run, stations, studying, keep=[GROUP_FIELD], yearly=False)
    region, incidents = study.districts.region, study.incidents
    points = station_points(stations, region)
    recorded = read_log(incidents, stations, points, logging)
    if not recorded.log.calls.has_record.any():
        raise InputError(
            tr(
                "The incidents have no recorded arrival times, so there is no performance to "
                'review. If a column holds them, choose it as "Recorded response time". '
                'Otherwise, "Predict response times" (response) estimates them from distances.'
            )
        )
    if run.given(FLEET):
        today = todays_fleet(stations, recorded.log)
        log, fleet = today.log, today.fleet
    else:
        log, fleet = recorded.log, fleet_of(recorded.log, len(points))
    if run.given(ZONES):
        zones = read_zones(run, region, incidents.xy, zoning)
    else:
        names = stations.unique_names
        zones = ZoneLayer.of_catchments(stations, names, study.districts, incidents.face)
    standards = read_standards(run, log, fleet.types)
    return ServiceRecords(study, points, recorded, log, fleet, zones, standards)
