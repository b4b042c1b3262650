"""Today against a proposal, on the same calls and with the same luck."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..fleet.vehicles import Fleet, as_layout
from ..log.calls import Calls
from ..log.zones import Zones
from ..progress import Progress, part, silent
from ..simulation.replay import Replay
from ..times.model import TimeModel
from . import diagnostics
from .baseline import USUAL_TARGET, Baseline, Scene, by_call
from .differences import Change
from .holdout import Holdout, hold_out
from .outcome import Outcome, Service, mean_times, on_record, outcome_of


@dataclass(frozen=True)
class Forecast:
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
    for vehicles in (before, after):
        diagnostics.check_capacity(calls, vehicles.sum())
    scene = Scene.of_counts(calls, assumed, before, zones, target, learn_away, part(progress, 0, 0))
    known = Baseline.of(scene, part(progress, 0, 0.4))
    fitted, groups, targets = known.fit, scene.zones, scene.targets
    diagnostics.check_fit(fitted, calls)
    times, then, now = fitted.times, fitted.today, fitted.today
    warnings = list(diagnostics.of_fit(fitted, calls)) if calls.has_record.any() else []

    def outcome(rounds: list[Replay], vehicles: np.ndarray, step: Progress) -> Outcome:
        diagnostics.check_queue(rounds, vehicles.sum())
        warnings.extend(diagnostics.of_queue(rounds, vehicles.sum()))
        return outcome_of(rounds, vehicles, calls, groups, targets, times.scatter, years, step)

    present = proposed = outcome(now, before, part(progress, 0.4, 0.45))
    if not np.array_equal(before, after):
        then = by_call(known.replay(Fleet.of_counts(after), part(progress, 0.45, 0.65)), len(after))
        proposed = outcome(then, after, part(progress, 0.65, 0.7))
        warnings += diagnostics.of_reach(times, calls, now[0], then[0], part(progress, 0.7, 0.72))
    holdout = None
    if calls.has_record.any():
        holdout = hold_out(scene, part(progress, 0.72, 1))
    progress(1)
    call_change = mean_times(then)[0] - mean_times(now)[0]
    return Forecast(
        times,
        fitted.fitted_away,
        present,
        proposed,
        Change.of(call_change, calls),
        call_change,
        np.bincount(groups.zone, minlength=groups.count),
        groups.means(calls.recorded, calls.weights * calls.has_record),
        on_record(calls, targets),
        holdout,
        tuple(dict.fromkeys(warnings)),
    )
