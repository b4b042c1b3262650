"""Searching for a layout: the parameters, the call to `core`, and the new stations."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core import Aim, Layout, candidate_sites, choose_layout
from ....core.layouts.new_sites import apart_from
from ....core.layouts.search.limits import limits_of
from ....core.messages import tr
from ....core.progress import Progress, part
from ....core.roads import street_sites
from ...platform import parameters
from ...platform.parameters import Parameter
from ...read.region.area import STATIONS
from ...read.sources.table import Table
from ..fleet import (
    MAX_FIELD,
    MAX_MOVES,
    MIN_FIELD,
    OBJECTIVE,
    VEHICLES,
    fleet_parameter,
    read_fleet,
)
from .assumptions import AWAY, assumed_times, site_names
from .inputs import ReplayInputs
from .new_stations import with_new_stations

STATION_COUNT, NEW_SITES, SECOND_WEIGHT = "STATION_COUNT", "NEW_SITES", "SECOND_WEIGHT"
MAX_ZONE_MINUTES, TIME_LIMIT = "MAX_ZONE_MINUTES", "TIME_LIMIT"


def search_parameters() -> list[Parameter]:
    return [
        fleet_parameter(),
        parameters.number(
            STATION_COUNT,
            tr("Most stations open"),
            tr("New ones included. Left empty, there is no limit."),
            whole=True,
        ),
        parameters.number(
            NEW_SITES,
            tr("New stations"),
            tr("How many it may add, anywhere in the area. With roads, they lie on one."),
            0,
            whole=True,
        ),
        parameters.number(
            MAX_MOVES,
            tr("Most vehicles to move"),
            tr("At most this many leave their station, those that are withdrawn included."),
            whole=True,
        ),
        *parameters.advanced(
            parameters.field(
                MIN_FIELD,
                tr("Minimum vehicles"),
                tr("The fewest that each station must have. Empty means 0, so it may close."),
                STATIONS,
            ),
            parameters.field(
                MAX_FIELD,
                tr("Maximum vehicles (bays)"),
                tr("The most that each station can hold. A new one holds as many as the largest."),
                STATIONS,
            ),
            parameters.choice(
                OBJECTIVE,
                tr("Objective"),
                tr("With the last two, the mean time only settles what they leave open."),
                [tr("Shortest mean time"), tr("Most calls on time"), tr("Fastest slowest zone")],
            ),
            parameters.number(
                SECOND_WEIGHT,
                tr("Weight of the second vehicle"),
                tr(
                    "How much its mean time counts beside the first's. At 0, only the first counts."
                ),
                0.3,
            ),
            parameters.number(
                MAX_ZONE_MINUTES,
                tr("Slowest zone allowed (minutes)"),
                tr("No zone's mean may be slower. Left empty, today's slowest; at 0, no limit."),
            ),
            parameters.number(
                TIME_LIMIT,
                tr("Time limit (seconds)"),
                tr("For the search. The log says if it was cut short."),
                30,
            ),
        ),
    ]


def check_limits(stations: Table, today: np.ndarray) -> None:
    """Refuse limits that clash, before the long part."""
    run = stations.run
    count = min(run.number(NEW_SITES), run.number(VEHICLES) or today.sum())
    limits = _limits(stations, today, count)
    is_new = np.arange(len(today) + count) >= len(today)
    limits_of(is_new=is_new, **limits).start(limits["names"], run.stage(0, 0))


def search(
    inputs: ReplayInputs, fleet_sizes: bool, progress: Progress
) -> tuple[ReplayInputs, Layout]:
    """Return the inputs and the layout, each with a row for every new station."""
    run, stations = inputs.run, inputs.stations
    candidates = _candidates(inputs, part(progress, 0, 0.02))
    sites = np.vstack([inputs.points, candidates])
    times = assumed_times(
        stations, sites, len(inputs.points), inputs.network, part(progress, 0.02, 0.05)
    )
    layout = choose_layout(
        inputs.log.calls,
        times,
        **_limits(stations, inputs.counts, len(candidates)),
        aim=Aim(run.choice(OBJECTIVE)),
        second_weight=run.number(SECOND_WEIGHT),
        zone_limit=run.number(MAX_ZONE_MINUTES),
        fleet_sizes=fleet_sizes,
        seconds=run.number(TIME_LIMIT),
        progress=part(progress, 0.05, 1),
        zones=inputs.zones.members,
        target=inputs.targets,
        learn_away=not run.given(AWAY),
    )
    new = sites[layout.sites[len(inputs.points) :]]
    extended = replace(
        inputs,
        stations=with_new_stations(stations, inputs.region.plane.points_back(new, stations.crs)),
        points=sites[layout.sites],
        new_sites=len(new),
    )
    row_of = {None: None, **{site: row for row, site in enumerate(layout.sites.tolist())}}
    steps = tuple(replace(step, target=row_of[step.target]) for step in layout.steps)
    layout = replace(layout, vehicles=layout.vehicles[layout.sites], steps=steps)
    return extended, layout


def _limits(stations: Table, today: np.ndarray, candidates: int) -> dict[str, Any]:
    run = stations.run
    lower, upper = (stations.numbers(name, blanks=True) for name in (MIN_FIELD, MAX_FIELD))

    def padded(values: np.ndarray, value: float) -> np.ndarray:
        return np.append(values, [value] * candidates).astype(values.dtype)

    return {
        "today": padded(today, 0),
        "fleet": read_fleet(stations) if run.number(VEHICLES) else int(today.sum()),
        "minimum": None if lower is None else padded(lower, 0),
        "maximum": None if upper is None else padded(upper, np.fmax.reduce(upper)),
        "most_open": run.number(STATION_COUNT),
        "max_moves": run.number(MAX_MOVES),
        "most_new": run.number(NEW_SITES),
        "names": site_names(stations, len(today) + candidates),
    }


def _candidates(inputs: ReplayInputs, progress: Progress) -> np.ndarray:
    if not inputs.run.number(NEW_SITES):
        return np.empty((0, 2))
    area, network = inputs.region.area, inputs.network
    sites = candidate_sites(inputs.log.calls.xy, inputs.points, area)
    if network is None or not len(sites):
        return sites
    roads, tolerance = network["roads"], network["tolerance"]
    on_streets = street_sites(sites, area, roads, tolerance=tolerance, progress=progress)
    return apart_from(on_streets, inputs.points, area)
