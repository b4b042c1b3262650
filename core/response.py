"""Response times for so many vehicles a station: a fleet of one type that is always on duty."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .calibration.fit import fit
from .fleet.vehicles import Fleet, as_layout
from .log.calls import Calls
from .log.runs import Log
from .progress import Progress, silent, stages
from .simulation.replay import Replay, Simulation
from .simulation.workload import Workload
from .times.model import TimeModel


def replay(
    calls: Calls,
    times: TimeModel,
    vehicles: ArrayLike,
    *,
    seed: int = 0,
    progress: Progress = silent,
) -> Replay:
    """Replay `calls` with so many `vehicles` at each station. Time and memory grow with the calls.

    A call gets the free vehicles that are expected first, counting a recall for those that are
    away; failing those, the first to come free. The second is timed whether or not it is sent.
    In choosing, the `unheeded` part of the times is left out.
    """
    fleet = Fleet.of_counts(as_layout(vehicles, len(times.offsets)))
    ranking, placing, replaying = stages(progress, 4, 1, 5)
    workload = Workload.of(Log.of_calls(calls), fleet, "", times)
    simulation = Simulation.of(workload, fleet, times, ranking)
    effect = times.place_effect.at_calls(calls, placing)
    return Replay.of(simulation.run(effect, seed, replaying), fleet.stations)


def fit_times(
    calls: Calls,
    assumed: TimeModel,
    vehicles: ArrayLike,
    *,
    learn_away: bool = True,
    progress: Progress = silent,
) -> TimeModel:
    """Learn from the `calls`' recorded times, which were driven with so many `vehicles` a station.

    `assumed` gives the stations and the roads. It also gives the share away, unless that is to be
    learnt and most calls name the station that answered.
    """
    fleet = Fleet.of_counts(as_layout(vehicles, len(assumed.offsets)))
    return fit(Log.of_calls(calls), fleet, "", assumed, {}, learn_away, progress).times
