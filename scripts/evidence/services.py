"""The size of an effect, and its interval, on made-up services whose truth is known."""

from __future__ import annotations

from typing import Any
from unittest.mock import patch

import numpy as np

from ...core.comparison.linearised import FIGURES
from ...core.simulation import replay
from ...tests.made_up_services import CHANGES, KINDS, Service
from ...tests.what_if import what_if

_SEEDS = range(102, 126)
"""The intervals' allowances were set on the seeds below 24."""
_ROUNDS = 3
"""A run replays so short a log 32 times, which is too slow for hundreds of them."""


@patch.object(replay, "_MOST_ROUNDS", _ROUNDS)
def study(processing: Any) -> None:
    print(
        "| kind | closure | opening | move | the interval holds: zone | overall | its width (s) |"
    )
    print("|---" * 7 + "|")
    found: list[np.ndarray] = []
    for kind in KINDS:
        own = np.array([judged(kind, seed) for seed in _SEEDS])
        change, low, high, truth = own[:, 0].transpose(1, 2, 0)
        ratios = np.median((change / truth)[1].reshape(-1, len(CHANGES)), axis=0)
        holds = np.sum((low <= truth) & (truth <= high), axis=1)[::-1]
        cells = [f"{each:.0%}" for each in ratios] + [f"{each} of {len(own)}" for each in holds]
        print(
            f"| {kind} | {' | '.join(cells)} | {60 * np.median((high - low)[1]):.0f} |", flush=True
        )
        found.extend(own)

    print(
        f"\n| {len(found)} services | holds the truth | median width | needed |\n"
        + "|---" * 4
        + "|"
    )
    for name, figure in zip(FIGURES, np.stack(found, axis=-1)):
        for where, (change, low, high, truth) in zip(("overall", "zone"), figure.swapaxes(0, 1)):
            unit, scale = ("points", 100) if name == "on_time" else ("s", 60)
            # By how much each interval could shrink towards its estimate and still hold the truth.
            reach = np.where(truth > change, high - change, change - low)
            needed = np.quantile(np.abs(truth - change) / np.maximum(reach, 1e-9), 0.9)
            holds, width = np.mean((low <= truth) & (truth <= high)), np.median(high - low)
            print(f"| {name}, {where} | {holds:.0%} | {scale * width:.1f} {unit} | {needed:.0%} |")


def judged(kind: str, seed: int) -> np.ndarray:
    """Return [figure; foreseen, low, high and true; overall and in the zone]."""
    service, change = Service.of(kind, seed), CHANGES[seed % len(CHANGES)]
    log, truth = service.log(), service.truth(change)
    zones = service.in_zone(log.calls.xy, change).astype(int) - 1
    result = what_if(log, service.sites, service.today, service.after(change), zones=zones).first
    rows = []
    for name in FIGURES:
        parts = getattr(result.overall, name), getattr(result.by_zone, name)
        ends = np.array([(each.change[0], each.low[0], each.high[0]) for each in parts])
        rows.append([*ends.T, getattr(truth, name)])
    return np.array(rows)
