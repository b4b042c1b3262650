"""The minutes that a place adds, whoever drives there: traffic, gates, a slow lift."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..log.calls import Calls
from ..progress import Progress, silent, steps
from ..smoothing import gaussian_sums

_WIDTH_METRES = 250.0
_PRIOR_RECORDS = 10
"""A place needs this many records nearby for half of their mean gap to be believed."""


@dataclass(frozen=True)
class PlaceEffect:
    """A constant, plus gaps at past calls' places under a Gaussian, shrunk where they are few."""

    constant: float = 0.0
    places: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))
    gaps: np.ndarray = field(default_factory=lambda: np.empty(0))
    """The sum of the gaps at each of the `places`."""
    records: np.ndarray = field(default_factory=lambda: np.empty(0))

    def plus(self, calls: Calls, gaps: np.ndarray) -> PlaceEffect:
        """Add a gap for each call, the same calls each time. Those with no record do not count."""
        places, place_of = calls.places
        known = calls.has_record
        gaps = np.nan_to_num(np.where(known, gaps, 0))
        sums = np.bincount(place_of, gaps) + (self.gaps if len(self.places) else 0)
        return PlaceEffect(self.constant, places, sums, np.bincount(place_of, known))

    def shifted(self, minutes: float) -> PlaceEffect:
        return replace(self, constant=self.constant + minutes)

    def at(self, xy: np.ndarray, progress: Progress = silent) -> np.ndarray:
        if not len(self.places):
            return np.full(len(xy), self.constant)
        gaps, records = (
            gaussian_sums(self.places, each, _WIDTH_METRES, xy, step)
            for each, step in steps([self.gaps, self.records], progress)
        )
        return self.constant + gaps / (records + _PRIOR_RECORDS)

    def at_calls(self, calls: Calls, progress: Progress) -> np.ndarray:
        places, place_of = calls.places
        return self.at(places, progress)[place_of]
