"""How far the learnt terms may be from the truth, as draws.

Given who went where, a change in time is linear in the terms. So draws of the terms are draws of
the change, with no refit and no further replay.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.special import ndtri

from ..log.keys import mixed, name_keys, uniform
from ..log.runs import Labels, Log
from ..progress import silent
from ..times.terms import TERMS, Effects, Part
from .learning import Learnt

DRAWS = 400

_MOST_OF_FORM = 0.12
_BEYOND_THE_RECORDS = 0.25
"""The relative error of the curve's slope where no trip on record goes."""


@dataclass(frozen=True)
class FitErrors:
    """Every option meets the same draws."""

    learnt: Learnt

    def of_runs(
        self,
        log: Log,
        call: np.ndarray,
        station: np.ndarray,
        kind: Labels,
        has_turnout: np.ndarray,
    ) -> tuple[sparse.csr_matrix, np.ndarray]:
        """Return [run, term] and [term, draw], whose product is what each run may take more.

        `has_turnout` marks the new sites whose crews' turnout is given. The place is left out,
        since it is the same whoever goes.
        """
        times, regression = self.learnt.times, self.learnt.regression
        distance = times.travel.from_one(log.calls.xy[call], station, silent)
        trips = self.learnt.terms.frame.trips(log, call, station, kind).over(distance)
        beyond = np.maximum(distance - times.curve.knots[-1], 0) * times.curve.beyond
        amounts = [sparse.csr_matrix(beyond[:, None])]
        draws = [_BEYOND_THE_RECORDS * normal_draws("beyond", np.zeros(1))]
        for name, spread in regression.spreads().items():
            if TERMS[name].part is Part.PLACE:
                continue
            key, amount = TERMS[name].entries(trips)
            keys, column = np.unique(key.ravel(), return_inverse=True)
            starts = np.arange(len(call) + 1) * key.shape[1]
            amounts.append(
                sparse.csr_matrix((amount.ravel(), column, starts), (len(call), len(keys)))
            )
            if name == "station":
                draws.append(
                    self._of_stations[keys] * ~(self.learnt.untried & has_turnout)[keys, None]
                )
            else:
                draws.append(self._of_keys(name, keys, spread))
        return sparse.hstack(amounts, "csr"), np.vstack(draws)

    @cached_property
    def of_form(self) -> float:
        """The relative error that all places share, and that more records would not lessen.

        Where routes differ much from what their length says, the curve is only a rough stand-in.
        """
        curve = self.learnt.times.curve
        drive = curve.minutes[len(curve.knots) // 2] - curve.minutes[0]
        return min(self.learnt.regression.spreads()["route"] / drive, _MOST_OF_FORM)

    @cached_property
    def _of_terms(self) -> dict[str, Effects]:
        regression = self.learnt.regression
        draws = regression.undecided.draws(DRAWS, np.random.default_rng(0))
        return regression.effects(draws - regression.cautious[:, None])

    def _of_keys(self, name: str, keys: np.ndarray, spread: float) -> np.ndarray:
        """An effect that no record shows, such as a new station's route, is any of its kind."""
        known = self._of_terms[name]
        row = known.find(keys)
        draws = np.empty((len(keys), DRAWS))
        draws[row >= 0] = known.minutes[row[row >= 0]]
        draws[row < 0] = spread * normal_draws(name, keys[row < 0])
        return draws

    @cached_property
    def _of_stations(self) -> np.ndarray:
        """A new station's crew may turn out like that of any of today's."""
        learnt, offsets = self.learnt, self.learnt.times.offsets
        sites, regression = np.arange(len(offsets)), learnt.regression
        draws = self._of_keys("station", sites, regression.spreads()["station"])
        # Mostly near none of the delay or near all of it, so that an interval spans both.
        shares = np.sin(np.pi / 2 * _uniform_draws("share", sites)) ** 2
        draws += regression.unassigned[:, None] * shares
        new, today = sites[learnt.untried], np.flatnonzero(learnt.terms.frame.is_open)
        like = today[(len(today) * _uniform_draws("like", new)).astype(int)]
        draws[new] = offsets[like] + draws[like, np.arange(DRAWS)] - offsets[new, None]
        return draws


def normal_draws(name: str, keys: np.ndarray) -> np.ndarray:
    """Return [key, draw]. A `name` and a key always get the same."""
    return ndtri(_uniform_draws(name, keys))


def _uniform_draws(name: str, keys: np.ndarray) -> np.ndarray:
    """One from each of as many equal slices, which steadies the tails: a Latin hypercube."""
    starts = mixed(keys.astype(np.int64).view(np.uint64) ^ name_keys([name]))
    order = uniform(starts[:, None] + np.arange(DRAWS, dtype=np.uint64)).argsort(axis=1)
    return (order + 0.5) / DRAWS
