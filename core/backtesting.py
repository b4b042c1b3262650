"""Would it have worked? Estimate from each period, and score against the next."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import kl_div, stdtr
from shapely.geometry.base import BaseGeometry

from .allocation.vehicles import allocate_vehicles
from .checks import as_total
from .errors import InputError
from .estimation.bandwidth import Selector
from .estimation.calendar import whole_periods
from .estimation.intensity import FEWEST_SITES, SMOOTHED_PER_ADDRESS, Estimator, Method
from .estimation.partition import Partition
from .estimation.pattern import Located, as_weights, locate_incidents
from .estimation.risk import as_partition, estimate_risk
from .messages import listing, tr
from .progress import Progress, part, silent, steps
from .space.geometry import as_points, distinct_points

METHODS = ("raw counts", "fixed kernel", "adaptive, cross-validation", "adaptive, CvL")
"""The estimators compared. Scripts match on these names, so they are not translated."""

_SIGNIFICANCE = 0.05
_LONGEST_PERIOD_MONTHS = 1200


@dataclass(frozen=True)
class Score:
    """How well one estimator foresaw the next period. Lower is better."""

    method: str
    rmse: float
    deviance: float
    """Poisson deviance per catchment and period."""
    max_load: float | None
    """The highest load that its plan would have met, averaged over the periods."""
    rmse_by_period: np.ndarray
    within_noise: bool
    """Whether chance could explain its distance from the best."""


@dataclass(frozen=True)
class Backtest:
    """A score per estimator; `periods` holds the first day of each period that was foreseen."""

    scores: tuple[Score, ...]
    periods: tuple[date, ...]
    inside: np.ndarray
    """Which incidents lie in the area."""
    in_periods: np.ndarray
    """Which incidents fall in a complete period."""
    chance_rmse: float
    """The error that a perfect forecast would still make."""
    warnings: tuple[str, ...]

    @property
    def best(self) -> Score:
        return min(self.scores, key=lambda score: score.rmse)


def backtest(
    incidents: ArrayLike | Located,
    days: ArrayLike,
    catchments: Sequence[BaseGeometry] | Partition,
    period_months: int = 12,
    *,
    weights: ArrayLike | None = None,
    fleet: int | None = None,
    start: date | None = None,
    end: date | None = None,
    smoothed_per_address: int = SMOOTHED_PER_ADDRESS,
    progress: Progress = silent,
) -> Backtest:
    """Score each estimator in `METHODS`, scaled to the next period's total to cancel trends."""
    xy = as_points(incidents.xy if isinstance(incidents, Located) else incidents)
    weight, days = as_weights(weights, len(xy)), np.asarray(days, dtype="M8[D]")
    if days.shape != (len(xy),) or np.isnat(days).any():
        raise InputError(tr("Give one date per incident."))
    partition = as_partition(catchments, part(progress, 0, 0.02))
    if fleet is not None:
        allocate_vehicles(np.zeros(len(partition.catchments)), fleet)  # refuses before the wait
    if not isinstance(incidents, Located):
        incidents = Located(xy, partition.face_of(xy, part(progress, 0.02, 0.04)))
    inside = locate_incidents(incidents, weight, partition, part(progress, 0.04, 0.05)).inside
    bounds = _period_bounds(days[inside], period_months, start, end)
    period = np.searchsorted(np.array(bounds, dtype="M8[D]"), days, side="right") - 1
    rows = [np.flatnonzero(inside & (weight > 0) & (period == p)) for p in range(len(bounds) - 1)]

    forecasts, outcomes, foreseen, skipped = [], [], [], []
    for p, step in steps(range(1, len(rows)), part(progress, 0.05, 1)):
        past, future = rows[p - 1], rows[p]
        if len(distinct_points(xy[past])[0]) < FEWEST_SITES or not len(future):
            skipped.append(bounds[p])
            continue
        counts = Estimator(Method.COUNTS)
        outcome = estimate_risk(incidents[future], partition, counts, weights=weight[future]).risk
        forecast = _forecasts(incidents[past], weight[past], partition, smoothed_per_address, step)
        forecasts.append(forecast * outcome.sum() / weight[past].sum())
        outcomes.append(outcome)
        foreseen.append(bounds[p])
    if not foreseen:
        raise InputError(tr("No period has enough incidents to foresee the next. Use longer ones."))

    in_periods = (period >= 0) & (period < len(rows))
    unit = np.sum(weight[inside] ** 2) / np.sum(weight[inside])
    return Backtest(
        _scores(np.swapaxes(forecasts, 0, 1), np.array(outcomes), unit, fleet),
        tuple(foreseen),
        inside,
        in_periods,
        float(np.sqrt(unit * np.mean(outcomes))),
        _warnings(int(np.sum(inside & ~in_periods)), bounds[-1], skipped),
    )


def _period_bounds(
    days: np.ndarray, months: int, start: date | None, end: date | None
) -> list[date]:
    as_total(months, tr('"Months per period"'), _LONGEST_PERIOD_MONTHS)
    if not months:
        raise InputError(tr('"Months per period" must be 1 or more.'))
    bounds = whole_periods(days, months, start, end)
    if len(bounds) < 3:
        raise InputError(
            tr(
                "The incidents run from {first} to {last}: fewer than two complete periods of "
                '{months} months. Lower "Months per period", or add incidents.',
                first=days.min(),
                last=days.max(),
                months=months,
            )
        )
    return bounds


def _forecasts(
    past: Located, weight: np.ndarray, partition: Partition, cap: int, progress: Progress
) -> np.ndarray:
    """Return the risks by each of `METHODS`. The fixed kernel's bandwidth is also the pilot's."""
    risks, pilot = [], None
    settings = [
        (Method.COUNTS, Selector.CROSS_VALIDATION),
        (Method.FIXED, Selector.CROSS_VALIDATION),
        (Method.ADAPTIVE, Selector.CROSS_VALIDATION),
        (Method.ADAPTIVE, Selector.CVL),
    ]
    for (method, selector), step in steps(settings, progress):
        estimator = Estimator(method, selector, pilot_bandwidth=pilot, smoothed_per_address=cap)
        estimate = estimate_risk(past, partition, estimator, weights=weight, progress=step)
        risks.append(estimate.risk)
        pilot = pilot or estimate.fit.bandwidth
    return np.array(risks)


def _scores(
    forecasts: np.ndarray, outcomes: np.ndarray, unit: float, fleet: int | None
) -> tuple[Score, ...]:
    """Score `forecasts[method, period, catchment]`; `unit` is a typical incident's weight."""
    squared = (forecasts - outcomes) ** 2
    best = squared[np.argmin(squared.mean(axis=(1, 2)))]
    # A forecast of none would make one incident's deviance infinite, so it counts as half of one.
    floored = np.where(outcomes > 0, np.maximum(forecasts, unit / 2), forecasts)
    return tuple(
        Score(
            method,
            float(np.sqrt(squared[row].mean())),
            float(2 * kl_div(outcomes, floored[row]).mean()),
            None if fleet is None else _load_met(forecasts[row], outcomes, fleet),
            np.sqrt(squared[row].mean(axis=1)),
            _could_be_chance((squared[row] - best).mean(axis=0)),
        )
        for row, method in enumerate(METHODS)
    )


def _load_met(forecasts: np.ndarray, outcomes: np.ndarray, fleet: int) -> float:
    plans = np.array([allocate_vehicles(risk, fleet).vehicles for risk in forecasts])
    return float((outcomes / plans).max(axis=1).mean())


def _could_be_chance(differences: np.ndarray) -> bool:
    """Paired t-test over the catchments. Periods share data, so they are not independent."""
    if len(differences) < 2 or differences.std() == 0:
        return True
    t = differences.mean() / differences.std(ddof=1) * np.sqrt(len(differences))
    return bool(2 * stdtr(len(differences) - 1, -abs(t)) > _SIGNIFICANCE)


def _warnings(left_out: int, from_day: date, skipped: Sequence[date]) -> tuple[str, ...]:
    warnings = []
    if left_out:
        warnings.append(
            tr(
                "Left out: {count:,} incident(s) in the incomplete period from {day}.",
                count=left_out,
                day=from_day,
            )
        )
    if skipped:
        warnings.append(
            tr("Too few incidents to score the periods from: {days}.", days=listing(skipped))
        )
    return tuple(warnings)
