"""What a search is asked: the limits, and the aim."""

from __future__ import annotations

import numpy as np

from ....core import Aim
from ....core.fleet.vehicles import MOST_VEHICLES
from ....core.layouts.search.limits import limits_of
from ....core.layouts.searcher import Question
from ....core.messages import tr
from ...platform import parameters
from ...platform.parameters import Parameter
from ...read.region.area import STATIONS
from ..fleet import MAX_FIELD, MAX_MOVES, MIN_FIELD, OBJECTIVE, VEHICLES
from ..response.assumptions import site_names
from ..response.inputs import ReplayInputs

STATION_COUNT, NEW_SITES, SECOND_WEIGHT = "STATION_COUNT", "NEW_SITES", "SECOND_WEIGHT"
MAX_ZONE_MINUTES, TIME_LIMIT = "MAX_ZONE_MINUTES", "TIME_LIMIT"


def question_parameters() -> list[Parameter]:
    return [
        parameters.number(
            VEHICLES,
            tr("Vehicles"),
            tr(
                "How many there are to be, of one type. Left empty, those of today and one for "
                "each new station; at 0, as many as today."
            ),
            whole=True,
        ),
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
            tr(
                "At most this many leave their station, those that are withdrawn included. Left "
                "empty, a change that you ask for is advised with no further moves."
            ),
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
                tr("For the search, its test and its tables. The log says if it was cut short."),
                30,
            ),
        ),
    ]


def read_question(inputs: ReplayInputs, candidates: int | None, fleet_sizes: bool) -> Question:
    """Refuse limits that clash. With None, there are as many `candidates` as can be built."""
    run, stations, today = inputs.run, inputs.stations, inputs.counts
    fleet, new = run.number(VEHICLES), run.number(NEW_SITES) or 0
    fleet = int(today.sum()) + new if fleet is None else fleet or int(today.sum())
    count = min(new, fleet, MOST_VEHICLES) if candidates is None else candidates
    lower, upper = (stations.numbers(name, blanks=True) for name in (MIN_FIELD, MAX_FIELD))
    names = site_names(stations, len(today) + count)

    def padded(values: np.ndarray, value: float) -> np.ndarray:
        return np.append(values, [value] * count).astype(values.dtype)

    limits = limits_of(
        padded(today, 0),
        fleet,
        minimum=None if lower is None else padded(lower, 0),
        maximum=None if upper is None else padded(upper, np.fmax.reduce(upper)),
        most_open=run.number(STATION_COUNT),
        max_moves=run.number(MAX_MOVES),
        is_new=np.arange(len(names)) >= len(today),
        most_new=new,
        names=names,
    )
    limits.start(names, run.stage(0, 0))
    weight, zone_limit, seconds = map(run.number, (SECOND_WEIGHT, MAX_ZONE_MINUTES, TIME_LIMIT))
    return Question(limits, Aim(run.choice(OBJECTIVE)), weight, zone_limit, seconds, fleet_sizes)
