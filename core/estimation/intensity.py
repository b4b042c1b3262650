"""The kernel estimate of incident intensity (van Lieshout, section 2).

    λ(x) = Σ_y m(y) · φ(x − y; h · c(y)) / w(y)

w(y) is the share of y's kernel inside the area, and c(y) widens kernels where incidents are few.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..checks import as_total
from ..errors import InputError
from ..messages import tr
from ..progress import Progress, part
from ..smoothing import Kernels, Sites, mass_inside
from .bandwidth import Search, Selector, first_guess, match_area, maximise_likelihood
from .partition import Partition
from .pattern import Pattern

FEWEST_SITES = 3
"""Distinct locations needed to choose a bandwidth."""

SMOOTHED_PER_ADDRESS = 10

_USUAL_SHARE_OF_PILOT = 0.8
_HIGHEST_CAP = 2**31 - 1


class Method(IntEnum):
    """How risk is estimated."""

    ADAPTIVE = 0
    FIXED = 1
    COUNTS = 2


@dataclass(frozen=True)
class Estimator:
    """The estimator's settings. A bandwidth (metres) left as None is chosen from the data."""

    method: Method = Method.ADAPTIVE
    selector: Selector = Selector.CROSS_VALIDATION
    bandwidth: float | None = None
    pilot_bandwidth: float | None = None
    smoothed_per_address: int = SMOOTHED_PER_ADDRESS
    """Incidents beyond this many at one coordinate count where they are. 0 smooths them all."""


@dataclass(frozen=True)
class Fit:
    """What an estimate rests on. Raw counts have no bandwidth, and a fixed kernel no pilot."""

    inside: np.ndarray
    bandwidth: float | None = None
    pilot_bandwidth: float | None = None
    search: Search | None = None
    warnings: tuple[str, ...] = ()
    _kernels: Kernels | None = field(default=None, repr=False)
    """A kernel per site, which carries all of its weight."""
    _smoothed: np.ndarray | float = field(default=0.0, repr=False)
    """The share of each site's weight that its kernel spreads. The rest stays at the address."""


def fit_intensity(
    pattern: Pattern, partition: Partition, estimator: Estimator, progress: Progress
) -> Fit:
    """Choose the bandwidths that `estimator` leaves open, and give each site its kernel."""
    if estimator.method == Method.COUNTS:
        return Fit(pattern.inside)
    adaptive = estimator.method == Method.ADAPTIVE
    bandwidth, pilot = estimator.bandwidth, estimator.pilot_bandwidth if adaptive else None
    diameter = _diameter(partition)
    _check_bandwidths(bandwidth, pilot, len(pattern.xy), diameter)
    cap = as_total(estimator.smoothed_per_address, tr('"Smoothed per address"'), _HIGHEST_CAP)
    count = np.minimum(pattern.count, cap or np.inf)
    family = _Family(pattern.xy, count, partition, np.ones(len(count)))
    searches = []

    if adaptive:
        if pilot is None and len(pattern.xy) < FEWEST_SITES:
            pilot = bandwidth
        if pilot is None:
            searches.append(family.choose(Selector.CROSS_VALIDATION, part(progress, 0, 0.3)))
            pilot = searches[-1].bandwidth
        scale = family.abramson_scale(pilot, part(progress, 0.3, 0.35))
        family = _Family(pattern.xy, count, partition, scale)
    if bandwidth is None:
        start = pilot and _USUAL_SHARE_OF_PILOT * pilot
        searches.append(family.choose(estimator.selector, part(progress, 0.35, 0.95), start))
        bandwidth = searches[-1].bandwidth

    return Fit(
        pattern.inside,
        bandwidth,
        pilot,
        searches[-1] if estimator.bandwidth is None else None,
        tuple({_limit_warning(each, diameter): None for each in searches if each.at_limit}),
        family.corrected(bandwidth, pattern.weight, part(progress, 0.95, 1)),
        count / pattern.count,
    )


class _Family:
    """The estimator as a function of h, with the scale c held fixed."""

    def __init__(
        self, xy: np.ndarray, count: np.ndarray, partition: Partition, scale: np.ndarray
    ) -> None:
        self._xy, self._count = xy, count
        self._partition, self._scale = partition, scale
        self._sites = Sites(xy, scale, count)

    def corrected(self, h: float, mass: np.ndarray, progress: Progress) -> Kernels:
        """Return kernels of mass m / w, so that each puts exactly m inside the area."""
        plain = Kernels(self._xy, h * self._scale, mass)
        w = mass_inside(plain, self._partition.area_outline, progress)
        return Kernels(plain.xy, plain.sigma, mass / w)

    def abramson_scale(self, h: float, progress: Progress) -> np.ndarray:
        """Return c = (pilot / its geometric mean over the incidents)^(−1/2)."""
        kernels = self.corrected(h, self._count, part(progress, 0, 0.3))
        log_pilot = np.log(self._sites.total(kernels, part(progress, 0.3, 1)))
        return np.exp(-0.5 * (log_pilot - np.average(log_pilot, weights=self._count)))

    def likelihood(self, h: float, progress: Progress) -> float:
        """Return Σ log λ₋ₓ(x) − ∫λ, where λ₋ₓ leaves out every incident at x's coordinates."""
        kernels = self.corrected(h, self._count, part(progress, 0, 0.2))
        log_others = self._sites.log_of_others(kernels, part(progress, 0.2, 1))
        return float(np.sum(self._count * log_others) - self._count.sum())

    def area_ratio(self, h: float, progress: Progress) -> float:
        """Return Σ 1/λ(x) over the area. With edge correction it would only reach 1 at h = ∞."""
        kernels = Kernels(self._xy, h * self._scale, self._count)
        intensity = self._sites.total(kernels, progress)
        return float(np.sum(self._count / intensity) / self._partition.area.area)

    def choose(self, selector: Selector, progress: Progress, start: float | None = None) -> Search:
        diameter = _diameter(self._partition)
        limits = (min(1.0, diameter / 1000), diameter)
        start = start or first_guess(self._xy)
        if selector == Selector.CVL:
            # It smooths more than cross-validation, and wide kernels are quicker to try.
            return match_area(self.area_ratio, 5 * start, limits, progress)
        return maximise_likelihood(self.likelihood, start, limits, progress)


def _diameter(partition: Partition) -> float:
    left, bottom, right, top = partition.area.bounds
    return float(np.hypot(right - left, top - bottom))


def _check_bandwidths(
    bandwidth: float | None, pilot: float | None, sites: int, diameter: float
) -> None:
    for given in (bandwidth, pilot):
        if given is not None and not 1e-6 * diameter <= given <= 1e3 * diameter:
            raise InputError(
                tr(
                    "A bandwidth of {given:g} m does not suit an area {km:,.1f} km across. "
                    "Bandwidths are in metres: try {example:g}, or leave it empty.",
                    given=given,
                    km=diameter / 1000,
                    example=np.ceil(diameter / 100),
                )
            )
    if bandwidth is None and sites < FEWEST_SITES:
        raise InputError(
            tr(
                "The incidents in the area lie at only {sites} distinct location(s), and choosing "
                'a bandwidth takes at least {fewest}. Enter a "Bandwidth", or use raw counts.',
                sites=sites,
                fewest=FEWEST_SITES,
            )
        )


def _limit_warning(search: Search, diameter: float) -> str:
    if search.bandwidth > diameter / 2:
        return tr(
            "The best bandwidth is at the upper end of the range searched: the incidents show "
            "no clear pattern, so risk is spread almost evenly. Use more incidents if you can."
        )
    return tr(
        "The best bandwidth is at the lower end of the range searched: nearly every incident "
        'has a near twin. Round their coordinates, or enter a "Bandwidth".'
    )
