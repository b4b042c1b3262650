"""Replaying layouts, each once."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...comparison.baseline import Baseline, by_call
from ...progress import Progress
from ...simulation.replay import Replay, mean_times, round_count
from .aim import Figures
from .demand import Demand
from .surrogate import Surrogate

_OVERHEAD_IN_CALLS, _CALLS_PER_ROUND, _PAIRS_PER_CALL = 3000, 200, 8
_MOST_BUSY = 0.9


@dataclass(frozen=True)
class Evaluation:
    layout: np.ndarray
    figures: Figures
    zone_means: np.ndarray
    """Of the zones that have calls."""
    busy: np.ndarray
    """The share of time that a vehicle at each site is at calls; the fleet's where it has none."""


class Evaluator:
    """Replays as `predict_response` would, given the old sites and the new ones that open."""

    def __init__(self, baseline: Baseline, progress: Progress) -> None:
        self.baseline = baseline
        self._demand = Demand.of(baseline, progress)
        self._evaluations: dict[bytes, Evaluation] = {}
        rounds = round_count(len(baseline.calls)) if baseline.times.away else 1
        pricing = _OVERHEAD_IN_CALLS + self._demand.rank.size / _PAIRS_PER_CALL
        self.work_per_replay = rounds * (len(baseline.calls) + _CALLS_PER_ROUND) + pricing
        """With the pricing of its neighbours, counted in calls replayed."""

    def evaluate(self, layout: np.ndarray, progress: Progress) -> Evaluation:
        if layout.tobytes() not in self._evaluations:
            self._evaluations[layout.tobytes()] = self._replay(layout, progress)
        return self._evaluations[layout.tobytes()]

    def surrogate(self, evaluation: Evaluation) -> Surrogate:
        """Return the surrogate with the chances, and the zones' means, that a replay showed."""
        out = 1 - (1 - self.baseline.times.away) * (1 - np.minimum(evaluation.busy, _MOST_BUSY))
        surrogate = Surrogate(self._demand, out)
        bias = evaluation.zone_means - surrogate.at(evaluation.layout).zone_means
        return replace(surrogate, zone_bias=bias)

    def _replay(self, layout: np.ndarray, progress: Progress) -> Evaluation:
        calls, zones = self.baseline.calls, self.baseline.scene.zones
        rounds = replay_built(self.baseline, layout, progress)
        first, second, late = per_call(self.baseline, rounds)
        zone_means = zones.means(first, calls.weights)
        zone_means = zone_means[~np.isnan(zone_means)]
        worked = np.zeros(len(layout))
        sites = built(layout, self.baseline.times.is_new)
        worked[sites] = np.mean([each.busy for each in rounds], axis=0)
        busy = np.where(layout > 0, worked / np.maximum(layout, 1), worked.sum() / layout.sum())
        means = (float(np.average(each, weights=calls.weights)) for each in (first, second, late))
        figures = Figures._make([*means, zone_means.max(initial=0)])
        return Evaluation(layout, figures, zone_means, busy / calls.minutes_covered)


def built(layout: np.ndarray, is_new: np.ndarray) -> np.ndarray:
    """Return the sites that exist under `layout`."""
    return np.flatnonzero(~is_new | (layout > 0))


def replay_built(baseline: Baseline, layout: np.ndarray, progress: Progress) -> list[Replay]:
    sites = built(layout, baseline.times.is_new)
    if np.array_equal(layout, baseline.scene.counts):
        return [replace(each, busy=each.busy[sites]) for each in baseline.fit.today]
    fleet = baseline.scene.fleet.with_counts(layout[sites], baseline.scene.main_type)
    return by_call(baseline.replay(fleet, progress, sites), len(sites))


def per_call(baseline: Baseline, rounds: list[Replay]) -> tuple[np.ndarray, ...]:
    """Return each call's first and second minutes, and its chance to be late."""
    first, second = mean_times(rounds)
    targets, within = baseline.scene.targets, baseline.times.scatter.chance_within
    on_time = [within(targets - each.wait, each.first - each.wait) for each in rounds]
    return first, np.nan_to_num(second), 1 - np.mean(on_time, axis=0)
