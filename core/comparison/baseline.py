"""Today: the log, the fleet, and the times that they show."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..calibration.fit import Fit, fit
from ..errors import InputError
from ..fleet.vehicles import Fleet
from ..log.calls import Calls
from ..log.runs import Log
from ..log.zones import Zones
from ..messages import tr
from ..progress import Progress, stages
from ..simulation.replay import CALLS_TO_EVEN_OUT_CHANCE, Replay, Simulation
from ..simulation.workload import Workload
from ..times.model import TimeModel
from .capacity import check_workload

USUAL_TARGET = 8

_LONGEST_TARGET = 120
_FEWEST_REPLAYED = 30_000


@dataclass(frozen=True)
class Scene:
    """What a study is given, before anything is learnt or replayed."""

    log: Log
    fleet: Fleet
    main_type: str
    """The type that a count of vehicles is of."""
    assumed: TimeModel
    zones: Zones
    targets: np.ndarray
    learn_away: bool = True
    timed: Mapping[str, np.ndarray] = field(default_factory=dict)
    """How many vehicles of each type the standards ask for at each call."""

    @classmethod
    def of_counts(
        cls,
        calls: Calls,
        assumed: TimeModel,
        today: np.ndarray,
        zones: Zones | ArrayLike | None,
        target: ArrayLike,
        learn_away: bool,
        progress: Progress,
    ) -> Scene:
        """Take so many vehicles a station. Without `zones`, a call's is its nearest station's."""
        targets = as_targets(target, len(calls))
        if zones is None:
            zones = Zones.of(assumed.travel.nearest(calls.xy, today > 0, progress), len(today))
        log, fleet = Log.of_calls(calls), Fleet.of_counts(today)
        return cls(log, fleet, "", assumed, _as_zones(zones, len(calls)), targets, learn_away)

    @cached_property
    def counts(self) -> np.ndarray:
        """Each station's vehicles of the main type."""
        return self.fleet.counts(self.main_type)

    def among(self, kept: np.ndarray) -> Scene:
        """Return the scene of the calls that `kept` marks."""
        return replace(
            self,
            log=self.log.among(kept),
            zones=self.zones.among(kept),
            targets=self.targets[kept],
            timed={kind: counts[kept] for kind, counts in self.timed.items()},
        )


@dataclass(frozen=True)
class Baseline:
    """A scene, with its times and its replay."""

    scene: Scene
    fit: Fit
    _parts: dict[bytes, Baseline] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of(
        cls, scene: Scene, progress: Progress, total: int = CALLS_TO_EVEN_OUT_CHANCE
    ) -> Baseline:
        """Replay today, with the times learnt from the records if there are any."""
        check_workload(
            Workload.of(scene.log, scene.fleet, scene.main_type, scene.assumed), scene.fleet
        )
        given = scene.log, scene.fleet, scene.main_type, scene.assumed, scene.timed
        if scene.log.calls.has_record.any():
            return cls(scene, fit(*given, scene.learn_away, progress, total))
        return cls(scene, Fit.given(*given, progress, total))

    @property
    def calls(self) -> Calls:
        return self.scene.log.calls

    @property
    def times(self) -> TimeModel:
        return self.fit.times

    @property
    def calls_in_a_test(self) -> int:
        """How many to replay in all, where only a part of the log is."""
        return int(np.clip(len(self.calls), _FEWEST_REPLAYED, CALLS_TO_EVEN_OUT_CHANCE))

    def among(self, kept: np.ndarray, progress: Progress) -> Baseline:
        """Return the baseline of some calls alone. Tests that share them learn only once."""
        if (key := kept.tobytes()) not in self._parts:
            scene = replace(self.scene.among(kept), timed={})
            self._parts[key] = Baseline.of(scene, progress, self.calls_in_a_test)
        return self._parts[key]

    def replay(
        self, fleet: Fleet, progress: Progress, sites: np.ndarray | None = None
    ) -> list[Log]:
        """Return the rounds of another fleet. With `sites`, those are all of its stations."""
        times = self.times if sites is None else self.times.among(sites)
        ranking, replaying = stages(progress, 2, 3)
        simulation = Simulation.of(self.fit.workload, fleet, times, ranking)
        return simulation.rounds(self.fit.effect, replaying)


def by_call(rounds: list[Log], stations: int) -> list[Replay]:
    return [Replay.of(each, stations) for each in rounds]


def as_targets(target: ArrayLike, calls: int) -> np.ndarray:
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
