"""Where a proposal hurts most, whatever the zones: they can be large, or leave calls out."""

from __future__ import annotations

import numpy as np

from ....core import Calls
from ....core.space.clusters import grid_clusters

_NEIGHBOURHOODS = 400
_SMALLEST_SHARE = 0.001
"""Of the calls. In a long log, fewer would show the luck of one replay."""


def worst_place(calls: Calls, change: np.ndarray) -> tuple[np.ndarray, float]:
    """Return the middle of the neighbourhood with the largest mean `change`, and that mean."""
    places, place_of_call = calls.places
    cell = grid_clusters(places, _NEIGHBOURHOODS)[place_of_call]
    means = np.bincount(cell, change * calls.weights) / np.bincount(cell, calls.weights)
    worst = np.where(np.bincount(cell) >= _SMALLEST_SHARE * len(calls), means, -np.inf).argmax()
    return calls.xy[cell == worst].mean(axis=0), float(means[worst])
