"""Erlang's loss formula: the chance that an incident finds all of a station's vehicles busy."""

from __future__ import annotations

import numpy as np
from scipy.special import gammaincc, gammaln, xlogy

MINUTES_PER_YEAR = 365.25 * 24 * 60


def chance_all_busy(vehicles: np.ndarray, busy: np.ndarray) -> np.ndarray:
    """Return B(n, a) = (aⁿ / n!) / Σ_{k≤n} aᵏ / k!, where a vehicles are `busy` on average."""
    at_most = gammaincc(vehicles + 1, busy)
    swamped = at_most < 1e-250
    exactly = np.exp(xlogy(vehicles, busy) - busy - gammaln(vehicles + 1))
    chance = exactly / np.where(swamped, 1, at_most)
    # Both Poisson terms underflow when a ≫ n, but then 1/B = 1 + n/a + n(n−1)/a² + … ends fast.
    n, a = vehicles[swamped], busy[swamped]
    term, total = np.ones(len(n)), np.ones(len(n))
    while (term > 1e-17).any():
        term, n = term * n / a, n - 1
        total += term
    chance[swamped] = 1 / total
    return chance
