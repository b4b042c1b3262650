"""The hours of the week that a log covers, where a filter has taken the others out.

An hour is shut only if it lies in a stretch that would hardly be without calls by chance.
"""

from __future__ import annotations

import numpy as np

_WEEK = 7 * 24
_BY_CHANCE = 1e-5
_QUIETEST = 0.1
"""No hour of the night has less than this share of the average hour's calls."""


def share_passing(moments: np.ndarray, passes: np.ndarray) -> float:
    """Return the share of hours in which a filter lets calls through, whatever its expression."""
    if passes.all() or not passes.any():
        return 1.0
    return _share_open(_per_hour(moments[passes]), -np.log1p(-passes.mean()) * _per_hour(moments))


def share_with_calls(moments: np.ndarray) -> float:
    """Return the share of hours that a log covers, if it was filtered before it came here."""
    if not len(moments):
        return 1.0
    first, last = moments.min().astype("M8[h]"), moments.max().astype("M8[h]")
    hours = np.arange(first, last + np.timedelta64(1, "h"))
    return _share_open(_per_hour(moments), _QUIETEST * len(moments) / len(hours) * _per_hour(hours))


def _per_hour(moments: np.ndarray) -> np.ndarray:
    return np.bincount(moments.astype("M8[h]").view(np.int64) % _WEEK, minlength=_WEEK)


def _share_open(calls: np.ndarray, expected: np.ndarray) -> float:
    """Look at the hours of the day first, which have seven times the calls."""
    daily = _shut(calls.reshape(7, 24).sum(axis=0), expected.reshape(7, 24).sum(axis=0))
    is_open = ~np.tile(daily, 7)
    return float(np.sum(~_shut(calls[is_open], expected[is_open])) / _WEEK)


def _shut(calls: np.ndarray, expected: np.ndarray) -> np.ndarray:
    stretch = np.cumsum(calls > 0) % np.count_nonzero(calls)  # the last runs on into the first
    missed = np.bincount(stretch, expected * (calls == 0))
    return (calls == 0) & (np.exp(-missed[stretch]) < _BY_CHANCE)
