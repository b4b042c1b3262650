"""Response times for so many vehicles a station: a fleet of one type that is always on duty."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .calibration.fit import fit
from .comparison.baseline import USUAL_TARGET, Baseline, Scene
from .comparison.differences import Change
from .comparison.holdout import Holdout
from .comparison.options import Comparison, Result, compare
from .comparison.outcome import Outcome, Service
from .comparison.replayed import Questions
from .figures.breakdowns import ZONE, Breakdown
from .figures.summary import PROPOSAL
from .fleet.changes import Option
from .fleet.vehicles import Fleet, as_layout
from .log.calls import Calls
from .log.runs import Log
from .log.zones import Zones
from .progress import Progress, silent, stages
from .simulation.replay import Replay, Simulation
from .simulation.workload import Workload
from .times.model import TimeModel


@dataclass(frozen=True)
class Forecast:
    """Today against a proposal. With 30 records or more, a figure of today is the recorded one."""

    times: TimeModel
    """Learnt from the records, if the calls have any."""
    learnt_away: bool
    today: Outcome
    proposed: Outcome
    change: Change
    """Of the mean time, in minutes."""
    call_change: np.ndarray
    """Each call's own. A large zone's mean can hide those that lose."""
    incidents: np.ndarray
    """The calls in each zone."""
    recorded: np.ndarray
    """Each zone's mean on record, or NaN."""
    recorded_overall: Service | None
    holdout: Holdout | None
    warnings: tuple[str, ...]

    @classmethod
    def of(cls, comparison: Comparison, result: Result) -> Forecast:
        fit, overall = comparison.baseline.fit, None
        if comparison.recorded and np.isfinite(comparison.recorded[0].summary.mean[0]):
            overall = Service.of(comparison.recorded[0].summary, np.full(1, np.nan)).only()
        return cls(
            fit.times,
            fit.fitted_away,
            comparison.today.outcome,
            result.outcome,
            result.change,
            result.call_change,
            comparison.zone_calls,
            comparison.recorded_by_zone,
            overall,
            comparison.holdout,
            comparison.warnings,
        )

    @property
    def zone_change(self) -> np.ndarray:
        return self.proposed.by_zone.mean - self.today.by_zone.mean

    @property
    def has_proposal(self) -> bool:
        return not np.array_equal(self.today.vehicles, self.proposed.vehicles)


def predict_response(
    calls: Calls,
    assumed: TimeModel,
    today: ArrayLike,
    proposal: ArrayLike | None = None,
    *,
    zones: Zones | ArrayLike | None = None,
    target: ArrayLike = USUAL_TARGET,
    learn_away: bool = True,
    years: float | None = None,
    progress: Progress = silent,
) -> Forecast:
    """Replay `calls` with `today`'s vehicles at each station, and with those of `proposal`.

    If the calls have recorded times, these replace the `assumed` ones and test the result.
    `zones` numbers each call's zone, by default that of its nearest open station. `target` is
    minutes, for all calls or for each. `years` is the log's length, by default from its dates.
    """
    before = as_layout(today, len(assumed.offsets))
    after = before if proposal is None else as_layout(proposal, len(before))
    zoning, learning, comparing = stages(progress, 1, 8, 11)
    scene = Scene.of_counts(calls, assumed, before, zones, target, learn_away, zoning)
    by_zone = Breakdown(ZONE, [*map(str, range(scene.zones.count))], scene.zones)
    questions = Questions([Breakdown.whole(len(calls)), by_zone], years=years)
    option = Option(PROPOSAL, Fleet.of_counts(after))
    comparison = compare(Baseline.of(scene, learning), [option], questions, comparing)
    progress(1)
    return Forecast.of(comparison, comparison.options[0])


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
