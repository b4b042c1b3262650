"""The two bandwidth selectors: searches in log h that need few evaluations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.polynomial import Polynomial
from scipy.optimize import brentq
from scipy.spatial import cKDTree

from ..progress import Progress, part

Criterion = Callable[[float, Progress], float]

_STRIDE = np.log(2)
_DECISIVE_DROP = 20.0
"""A fall in log likelihood beyond which no second peak is looked for."""

_STEP = 0.15
"""The spacing in log h at which a cubic through four values finds the peak to about 0.2%."""

_AT_LIMIT = 0.05
_USUAL_EVALUATIONS = 4
_SAMPLE = 2000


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


def first_guess(xy: np.ndarray) -> float:
    """Return a bandwidth to start from, by the distances between neighbours in a sample."""
    sample = xy[:: len(xy) // _SAMPLE + 1]
    nearest = cKDTree(sample).query(sample, k=[2])[0]
    return float(1.2 * np.sqrt(np.mean(nearest**2)) * (len(sample) / len(xy)) ** 0.25)


def maximise_likelihood(
    likelihood: Criterion, start: float, limits: tuple[float, float], progress: Progress
) -> Search:
    """Return the bandwidth with the highest cross-validated log `likelihood`, to about 0.2%."""
    curve = _Curve(likelihood, limits, progress)
    origin = curve.clip(np.log(start))
    curve(origin)
    while True:
        x, y = curve.points()
        peak = _interpolated_peak(x, y)
        below = np.floor((peak - origin) / _STEP)
        wanted = [origin + _STEP * (below + offset) for offset in (1, 0, -1, 2)]
        wanted.sort(key=lambda each: abs(each - peak))
        for end, outwards in ((0, -1), (-1, 1)):
            if y[end] > y.max() - _DECISIVE_DROP:
                wanted.append(x[end] + outwards * 5 * _STEP)
        missing = [each for each in map(curve.clip, wanted) if np.abs(x - each).min() > 1e-6]
        if not missing:
            return curve.search(Selector.CROSS_VALIDATION, curve.clip(peak))
        curve(missing[0])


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
    """Return the top of the polynomial through the points around the best one.

    Beyond the points, it looks only as far as they themselves span.
    """
    best, ahead = int(np.argmax(y)), max(np.ptp(x), _STEP)
    if len(x) == 1:
        return x[0]
    distance = np.abs(x - x[best])
    near = np.argsort(distance)[: max(np.sum(distance < 2.5 * _STEP), 3)]
    ends = np.concatenate([[x[0] - ahead], x, [x[-1] + ahead]])
    between = np.linspace(ends[best], ends[best + 2], 4001)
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
        at_limit = bool(np.abs(self.limits - chosen).min() < _AT_LIMIT)
        return Search(selector, float(np.exp(chosen)), np.exp(x), y, at_limit)
