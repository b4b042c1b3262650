"""Today: the calls, the vehicles, and the times that they show."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..calibration.fit import Fit, fit
from ..errors import InputError
from ..log.calls import Calls
from ..log.zones import Zones
from ..messages import tr
from ..progress import Progress, part
from ..simulation.ranking import Fleet
from ..simulation.replay import Dispatcher, Replay
from ..times.model import TimeModel

USUAL_TARGET = 8

_LONGEST_TARGET = 120


@dataclass(frozen=True)
class Situation:
    calls: Calls
    zones: Zones
    targets: np.ndarray
    today: np.ndarray
    assumed: TimeModel
    learn_away: bool
    fit: Fit

    @classmethod
    def of(
        cls,
        calls: Calls,
        assumed: TimeModel,
        today: np.ndarray,
        zones: Zones | ArrayLike | None,
        target: ArrayLike,
        learn_away: bool,
        progress: Progress,
    ) -> Situation:
        """Replay today, with the times learnt from the records if there are any."""
        targets = _as_targets(target, len(calls))
        if zones is None:
            nearest = assumed.travel.nearest(calls.xy, today > 0, part(progress, 0, 0.05))
            zones = Zones.of(nearest, len(today))
        groups, rest = _as_zones(zones, len(calls)), part(progress, 0.05, 1)
        if calls.has_record.any():
            fitted = fit(calls, assumed, today, learn_away, rest)
        else:
            effect = assumed.place_effect.at_calls(calls, part(rest, 0, 0.1))
            rounds = replays(calls, assumed, today, effect, part(rest, 0.1, 1))
            fitted = Fit(assumed, rounds, effect)
        return cls(calls, groups, targets, today, assumed, learn_away, fitted)

    @property
    def times(self) -> TimeModel:
        return self.fit.times

    def among(self, kept: np.ndarray, progress: Progress) -> Situation:
        """Return what the calls that `kept` marks show by themselves."""
        calls, zones, targets = self.calls[kept], self.zones.among(kept), self.targets[kept]
        return self.of(calls, self.assumed, self.today, zones, targets, self.learn_away, progress)

    def replays(
        self, vehicles: np.ndarray, progress: Progress, sites: np.ndarray | None = None
    ) -> list[Replay]:
        """Replay another layout; with `sites`, as if no other site existed."""
        if sites is None:
            return replays(self.calls, self.times, vehicles, self.fit.effect, progress)
        times = self.times.among(sites)
        return replays(self.calls, times, vehicles[sites], self.fit.effect, progress)


def replays(
    calls: Calls, times: TimeModel, vehicles: np.ndarray, effect: np.ndarray, progress: Progress
) -> list[Replay]:
    dispatcher = Dispatcher.of(calls, times, Fleet(vehicles), part(progress, 0, 0.4))
    return [each.delayed(effect) for each in dispatcher.rounds(times.away, part(progress, 0.4, 1))]


def _as_targets(target: ArrayLike, calls: int) -> np.ndarray:
    minutes = np.asarray(target, dtype=float)
    possible = (minutes > 0) & (minutes <= _LONGEST_TARGET)
    if minutes.shape not in ((), (calls,)) or not possible.all():
        raise InputError(
            tr("A target is in minutes: above 0, and at most {most}.", most=_LONGEST_TARGET)
        )
    return np.broadcast_to(minutes, calls)


def _as_zones(zones: Zones | ArrayLike, calls: int) -> Zones:
    if isinstance(zones, Zones):
        return zones
    if np.shape(zones) != (calls,) or np.asarray(zones).dtype.kind != "i":
        raise InputError(tr("Give each call's zone as a whole number."))
    return Zones.of(zones)
