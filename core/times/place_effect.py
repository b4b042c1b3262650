"""The minutes that a place adds, whoever drives there: traffic, gates, a slow lift."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..log.calls import Calls
from ..progress import Progress, silent, steps
from ..smoothing import gaussian_sums
from .terms import LearntTerms, Part

_WIDTH_METRES = 150.0
_PRIOR_RECORDS = 8
"""A place needs this many records nearby for half of their mean gap to be believed."""


@dataclass(frozen=True)
class PlaceEffect:
    """A constant, the broad `terms`, and what these leave at past calls' places.

    Those gaps are smoothed by a Gaussian, and shrunk where they are few.
    """

    constant: float = 0.0
    places: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))
    gaps: np.ndarray = field(default_factory=lambda: np.empty(0))
    """The sum of the gaps at each of the `places`."""
    records: np.ndarray = field(default_factory=lambda: np.empty(0))
    terms: LearntTerms | None = None

    @classmethod
    def of_gaps(cls, calls: Calls, gaps: np.ndarray) -> PlaceEffect:
        """Take a gap for each call, or NaN."""
        places, place_of = calls.places
        weights = calls.weights * np.isfinite(gaps)
        weights *= weights.sum() / (weights @ weights)
        sums = np.bincount(place_of, np.nan_to_num(gaps) * weights)
        return cls(0.0, places, sums, np.bincount(place_of, weights))

    def at(self, xy: np.ndarray, progress: Progress = silent) -> np.ndarray:
        broad = np.full(len(xy), self.constant)
        if self.terms:
            broad += self.terms.minutes(self.terms.frame.trips_to(xy), Part.PLACE)
        if not len(self.places):
            return broad
        gaps, records = (
            gaussian_sums(self.places, each, _WIDTH_METRES, xy, step)
            for each, step in steps([self.gaps, self.records], progress)
        )
        return broad + gaps / (records + _PRIOR_RECORDS)

    def at_calls(self, calls: Calls, progress: Progress) -> np.ndarray:
        places, place_of = calls.places
        return self.at(places, progress)[place_of]
