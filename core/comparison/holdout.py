"""The model's test of itself: learn from the earlier calls, and foresee the later ones."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ..calibration.fit import Fit
from ..calibration.records import FEWEST_RECORDS
from ..errors import InputError
from ..progress import Progress, stages
from .baseline import Baseline

_FEWEST_PER_ZONE = 5
_EVEN_ENOUGH = 0.35, 0.65


@dataclass(frozen=True)
class Holdout:
    """Each zone's mean minutes from `split` on; NaN where either part has too few records."""

    split: date
    records: int
    recorded: np.ndarray
    foreseen: np.ndarray
    before: np.ndarray
    """The recorded means before the split: the forecast that needs no model."""
    chance_error: float
    """The error that a perfect model would show, since the recorded means are samples."""

    @property
    def zones(self) -> int:
        return int(np.isfinite(self.recorded).sum())

    @property
    def error(self) -> float:
        return _root_mean_square(self.foreseen - self.recorded)

    @property
    def same_as_before_error(self) -> float:
        return _root_mean_square(self.before - self.recorded)


def split_moment(moments: np.ndarray) -> np.datetime64:
    """Return the midnight nearest the middle of the log, or as near as leaves both sides full."""
    ticks = moments.astype("M8[s]").astype(np.int64)
    middle = np.clip((ticks.min() + ticks.max()) / 2, *np.quantile(ticks, _EVEN_ENOUGH))
    exact = np.datetime64(int(middle), "s")
    midnight = np.datetime64(round(middle / 86_400), "D")
    return midnight if abs(np.mean(moments < midnight) - 0.5) < 0.25 else exact


def hold_out(baseline: Baseline, progress: Progress) -> Holdout | None:
    """Test on the days with today's stations. Return None where their records are too few.

    Units without a station are left out: they keep their recorded times, which is no forecast.
    """
    kept = baseline.fit.like_today
    minutes = baseline.fit.recorded_first[kept]
    known = np.isfinite(minutes)
    if known.sum() < FEWEST_RECORDS:
        return None
    scene = baseline.scene if kept.all() else baseline.scene.among(kept)
    calls, zones = scene.log.calls, scene.zones
    split = split_moment(calls.moments[known])
    early = calls.moments < split
    counts = [zones.sums(known & side) for side in (early, ~early)]
    tested = np.minimum(*counts) >= _FEWEST_PER_ZONE
    if np.sum(known & early) < FEWEST_RECORDS or not tested.any():
        return None
    learning, foreseeing = stages(progress, 7, 3)
    try:
        times = baseline.among(kept & (baseline.calls.moments < split), learning).times
    except InputError:  # too few of its records are of units with a station
        return None
    later = scene.log.among(~early), scene.fleet, scene.main_type
    replayed = Fit.given(*later, times, {}, foreseeing, baseline.calls_in_a_test)
    foreseen = np.full(len(calls), np.nan)
    foreseen[~early] = replayed.replayed_first()

    def means(values: np.ndarray, side: np.ndarray) -> np.ndarray:
        return np.where(tested, zones.means(values, calls.weights * (known & side)), np.nan)

    recorded = means(minutes, ~early)
    misses = minutes - foreseen
    variance = means(misses**2, ~early) - means(misses, ~early) ** 2
    return Holdout(
        split.astype("M8[D]").item(),
        int(np.sum(known & ~early)),
        recorded,
        means(foreseen, ~early),
        means(minutes, early),
        float(np.sqrt(np.nanmean(np.maximum(variance, 0) / np.maximum(counts[1] - 1, 1)))),
    )


def _root_mean_square(values: np.ndarray) -> float:
    return float(np.sqrt(np.nanmean(values**2)))
