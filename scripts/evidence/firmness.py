"""How often a firm number of vehicles is the one that unlimited data would give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Estimator, allocate_vehicles, estimate_risk
from ..bench.cities import LONDON, MONTREAL, SHARED
from .truths import Truth, city_truth, sample_truths

_FIRM, _TOSS_UP = 0.9, 0.6
_VEHICLES_PER_STATION = (1.35, 1.85)


@dataclass(frozen=True)
class Decisions:
    """An entry per station, fleet and record."""

    planned: np.ndarray
    deserved: np.ndarray
    p_same: np.ndarray

    @property
    def right(self) -> np.ndarray:
        return self.planned == self.deserved


def study(processing: Any) -> None:
    kinds = {"sample regions": (sample_truths(10), 5)}
    if SHARED.is_dir():
        kinds["Montréal, London"] = [city_truth(processing, c) for c in (MONTREAL, LONDON)], 10
    print(
        "| truth | incidents | firm | firm and right | likely and right | toss-up and right | "
        "firm and right, of those given several | firm and right, of those that deserve several | "
        "all that deserve several |"
    )
    print("|---" * 9 + "|")
    for name, (truths, records) in kinds.items():
        for incidents in (50, 150, 300, 1000, 2000, 5000):
            cells = _summary(decisions(truths, incidents, records))
            print(f"| {name} | {incidents:,} | {' | '.join(cells)} |", flush=True)


def decisions(
    truths: Sequence[Truth], incidents: int, records: int, estimator: Estimator = Estimator()
) -> Decisions:
    """Plan a tight and a generous fleet from each record, and from the truth itself."""
    found = []
    for truth in truths:
        for record in truth.records(incidents, records):
            risk = estimate_risk(record, truth.partition, estimator, resamples=200)
            for ratio in _VEHICLES_PER_STATION:
                fleet = round(ratio * len(truth.share))
                plan: Any = allocate_vehicles(risk.risk, fleet, resampled=risk.resampled)
                deserved = allocate_vehicles(truth.share, fleet).vehicles
                found.append([plan.vehicles, deserved, plan.stability.same])
    return Decisions(*np.hstack(found))


def _summary(found: Decisions) -> list[str]:
    def right(among: np.ndarray) -> str:
        return f"{found.right[among].mean():.0%} of {among.sum():,}" if among.any() else "none"

    firm, toss_up, several = found.p_same >= _FIRM, found.p_same < _TOSS_UP, found.deserved > 1
    return [
        f"{firm.mean():.0%}",
        *map(right, (firm, ~firm & ~toss_up, toss_up)),
        *(
            f"{found.right[firm & among].sum():,} of {np.sum(firm & among):,}"
            for among in (found.planned > 1, several)
        ),
        f"{several.sum():,}",
    ]
