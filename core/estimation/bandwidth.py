"""The two bandwidth selectors: searches in log h that need few evaluations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.polynomial import Polynomial
from scipy.optimize import brentq

from ..progress import Progress, part

Criterion = Callable[[float, Progress], float]

_STRIDE = np.log(2)
_DECISIVE_DROP = 20.0
"""A fall in log likelihood beyond which no second peak is looked for."""

_PROBE = 0.05
_MOST_REFINEMENTS = 8
_USUAL_EVALUATIONS = 5


class Selector(IntEnum):
    """How the bandwidth is chosen."""

    CROSS_VALIDATION = 0
    CVL = 1


@dataclass(frozen=True)
class Search:
    """A chosen bandwidth, and the criterion at each bandwidth tried (rising)."""

    selector: Selector
    bandwidth: float
    tried: np.ndarray
    scores: np.ndarray
    at_limit: bool


def maximise_likelihood(
    likelihood: Criterion, start: float, limits: tuple[float, float], progress: Progress
) -> Search:
    """Return the bandwidth with the highest cross-validated log `likelihood`, to about 0.1%."""
    curve = _Curve(likelihood, limits, progress)
    curve(np.log(start))
    for side, stride in ((0, -_STRIDE), (-1, _STRIDE)):
        while True:
            x, y = curve.points()
            if x[side] == curve.limits[side] or y[side] < y.max() - _DECISIVE_DROP:
                break
            curve(x[side] + stride)
    for _ in range(_MOST_REFINEMENTS):
        x, y = curve.points()
        peak = _interpolated_peak(x, y)
        probes = [
            peak + side * _PROBE
            for side in (-1, 1)
            if not (np.abs(x - peak - side * _PROBE) < 0.9 * _PROBE).any()
            and curve.limits[0] < peak + side * _PROBE < curve.limits[1]
        ]
        if not probes:
            break
        for probe in probes:
            curve(probe)
    return curve.search(Selector.CROSS_VALIDATION, peak)


def match_area(
    area_ratio: Criterion, start: float, limits: tuple[float, float], progress: Progress
) -> Search:
    """Return the bandwidth at which `area_ratio`, CvL's T(h) / area(W), is 1."""
    curve = _Curve(area_ratio, limits, progress)
    here = curve.clip(np.log(start))
    stride = _STRIDE if curve(here) < 1 else -_STRIDE
    while (there := curve.clip(here + stride)) != here:
        if (curve(there) < 1) != (curve(here) < 1):
            here = brentq(lambda x: np.log(curve(x)), here, there, xtol=1e-3)
            break
        here = there
    return curve.search(Selector.CVL, here)


def _interpolated_peak(x: np.ndarray, y: np.ndarray) -> float:
    """Return the top of the polynomial through the points around the best one."""
    best = int(np.argmax(y))
    near = np.argsort(np.abs(x - x[best]))[:5]
    between = np.linspace(x[max(best - 1, 0)], x[min(best + 1, len(x) - 1)], 4001)
    return between[np.argmax(Polynomial.fit(x[near], y[near], len(near) - 1)(between))]


class _Curve:
    """A criterion as a function of log h, which remembers its values."""

    def __init__(
        self, criterion: Criterion, limits: tuple[float, float], progress: Progress
    ) -> None:
        self._criterion, self._progress = criterion, progress
        self._values: dict[float, float] = {}
        self.limits = np.log(limits)

    def __call__(self, x: float) -> float:
        x = self.clip(x)
        if x not in self._values:
            # The number of evaluations is unknown, so each takes a share of what is left.
            left = (1 - 1 / _USUAL_EVALUATIONS) ** (len(self._values) + np.arange(2))
            self._values[x] = self._criterion(np.exp(x), part(self._progress, *(1 - left)))
        return self._values[x]

    def clip(self, x: float) -> float:
        return float(np.clip(x, *self.limits))

    def points(self) -> np.ndarray:
        return np.array(sorted(self._values.items())).T

    def search(self, selector: Selector, chosen: float) -> Search:
        x, y = self.points()
        at_limit = bool(np.abs(self.limits - chosen).min() < _PROBE)
        return Search(selector, float(np.exp(chosen)), np.exp(x), y, at_limit)
