"""Choosing p sites so that demand pays least at its cheapest open one, with HiGHS.

    minimise Σ_i weight_i · min { cost_ij : y_j = 1 },   Σ_j y_j = p,   y binary

For any level L, demand i pays at least L − Σ_j max(L − cost_ij, 0) · y_j, with equality at the
right L (a Benders cut). Cuts are added as solutions violate them, so the program stays small, and
as it is always a relaxation its bound holds for the whole problem.
"""

from __future__ import annotations

import time
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import optimize, sparse

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, in_background

_SOLVED = 1e-7
_RELAXATION_SOLVED = 1e-4
_FIRST_SLICE_SECONDS = 1.0


@dataclass(frozen=True)
class Siting:
    """The best sites found, their cost, and a proven lower bound on any choice's cost."""

    chosen: np.ndarray
    cost: float
    bound: float


def check_solver() -> None:
    if not hasattr(optimize, "milp"):
        raise InputError(
            tr(
                "Placing special vehicles needs SciPy 1.9 or newer. Update SciPy, or install a "
                "newer QGIS. The other algorithms work as they are."
            )
        )


def choose_sites(
    cost: np.ndarray,
    weight: np.ndarray,
    group: np.ndarray,
    count: int,
    keep: np.ndarray,
    seconds: float,
    progress: Progress,
) -> Siting:
    """Open `count` columns of `cost[demand, site]`, with all of `keep`. A `group` shares cuts."""
    started = time.monotonic()
    master = _Master(cost, weight, group, count, keep)
    opened = np.where(keep, 1, (count - keep.sum()) / max((~keep).sum(), 1))
    best, lowest, bound = keep, np.inf, 0.0
    estimates, patience = np.zeros(master.groups), _FIRST_SLICE_SECONDS
    whole = optimal = False  # cuts come from the quick linear relaxation first

    def report(_: float) -> None:
        progress(min((time.monotonic() - started) / seconds, 1))

    while True:
        chosen = np.isin(np.arange(len(keep)), np.argsort(-(opened + keep), kind="stable")[:count])
        if (paid := float(np.sum(weight * cost[:, chosen].min(axis=1)))) < lowest:
            best, lowest = chosen, paid
        unpaid = master.cut(opened, estimates)
        left = seconds - (time.monotonic() - started)
        if lowest - bound <= _SOLVED * lowest or (whole and optimal and not unpaid) or left <= 0:
            return Siting(best, lowest, min(bound, lowest))
        whole = whole or unpaid <= _RELAXATION_SOLVED * bound
        # Short slices of time keep a cancel quick where SciPy holds the interpreter's lock.
        result = master.solve(whole, min(patience, left), report)
        optimal = result.status == 0
        patience *= 1 if optimal else 2
        if result.x is not None and (whole or optimal):
            opened, estimates = np.split(result.x, [len(keep)])
            opened = opened.round() if whole else opened
            bound = max(
                bound, master.unit * ((result.mip_dual_bound if whole else result.fun) or 0)
            )


class _Master:
    """The program over y and one cost estimate per group, with the cuts found so far."""

    def __init__(
        self, cost: np.ndarray, weight: np.ndarray, group: np.ndarray, count: int, keep: np.ndarray
    ) -> None:
        self.groups = int(group.max()) + 1
        # HiGHS's tolerances are absolute, so a typical group should cost well above 1.
        self.unit = float(np.sum(weight * cost.mean(axis=1))) / self.groups / 1000 or 1.0
        self._members = sparse.csr_matrix((weight / self.unit, (group, np.arange(len(group)))))
        self._cost, self._cheapest_first = cost, np.argsort(cost, axis=1).astype(np.int32)
        self._is_site = np.append(np.ones(len(keep)), np.zeros(self.groups))
        self._bounds = optimize.Bounds(
            np.append(keep, np.zeros(self.groups)), np.where(self._is_site, 1, np.inf)
        )
        self._count = optimize.LinearConstraint(self._is_site, count, count)
        self._cuts = [sparse.csr_matrix((0, len(self._is_site)))]
        self._floors = [np.empty(0)]

    def cut(self, opened: np.ndarray, estimates: np.ndarray) -> float:
        """Add the cuts that a solution violates, and return by how much in all."""
        rows = np.arange(len(self._cost))
        served = np.argmax(np.cumsum(opened[self._cheapest_first], axis=1) > 1 - 1e-6, axis=1)
        level = self._cost[rows, self._cheapest_first[rows, served]]
        savings = self._members @ np.maximum(level[:, None] - self._cost, 0)
        floor = self._members @ level
        short = floor - savings @ opened - estimates
        violated = np.flatnonzero(short > 1e-5)
        own_estimate = sparse.identity(self.groups, format="csr")[violated]
        self._cuts.append(sparse.hstack([sparse.csr_matrix(savings[violated]), own_estimate]))
        self._floors.append(floor[violated])
        return float(short[violated].sum() * self.unit)

    def solve(self, whole: bool, seconds: float, progress: Progress) -> Any:
        cuts = optimize.LinearConstraint(sparse.vstack(self._cuts), np.concatenate(self._floors))
        return in_background(
            lambda: optimize.milp(
                1 - self._is_site,
                integrality=self._is_site * whole,
                bounds=self._bounds,
                constraints=[self._count, cuts],
                options={"time_limit": seconds, "mip_rel_gap": _SOLVED / 10},
            ),
            progress,
        )
