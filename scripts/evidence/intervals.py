"""How often the 90% intervals hold the truth, on made-up regions where it is known."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core import estimate_risk
from .truths import Truth, sample_truths


def study(processing: Any) -> None:
    truths = sample_truths(10)
    print("| incidents | all catchments | quiet beside a busy one |\n|---|---|---|")
    for incidents in (300, 1500, 10_000):
        kinds = coverage(truths, incidents, 10).values()
        print(f"| {incidents:,} |", *(f"{each.mean():.1%} of {len(each):,} |" for each in kinds))


def coverage(truths: Sequence[Truth], incidents: int, records: int) -> dict[str, np.ndarray]:
    """Return, for each kind of catchment, whether each of its intervals held the truth.

    A catchment is "quiet beside busy" if a neighbour has at least four times its risk per km².
    """
    held, beside = [], []
    for truth in truths:
        cells, expected = truth.partition.catchments, truth.share * incidents
        density = truth.share / [cell.area for cell in cells]
        touches = np.array([[one.distance(other) < 1 for other in cells] for one in cells])
        for record in truth.records(incidents, records):
            risk = estimate_risk(record, truth.partition)
            held.append((risk.low <= expected) & (expected <= risk.high))
            beside.append((touches * density).max(axis=1) >= 4 * density)
    return {"all": np.ravel(held), "quiet beside busy": np.ravel(held)[np.ravel(beside)]}
