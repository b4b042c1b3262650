"""The hours that a filter leaves, told from the rows that it lets through."""

from __future__ import annotations

import numpy as np

_WEEK = 7 * 24
_BY_CHANCE = 1e-5


def share_watched(moments: np.ndarray, passes: np.ndarray) -> float:
    """Return the share of the week's hours in which a filter lets calls through.

    An hour is shut only if it lies in a stretch with too many calls for none to pass by chance.
    So any expression will do, such as one on a column with the shift.
    """
    known = ~np.isnat(moments)
    hour, passes = moments[known].astype("M8[h]").view(np.int64) % _WEEK, passes[known]
    if passes.all() or not passes.any():
        return 1.0
    calls, passed = np.bincount(hour, minlength=_WEEK), np.bincount(hour[passes], minlength=_WEEK)
    daily = _shut(calls.reshape(7, 24).sum(axis=0), passed.reshape(7, 24).sum(axis=0))
    is_open = ~np.tile(daily, 7)
    return float(np.sum(~_shut(calls[is_open], passed[is_open])) / _WEEK)


def _shut(calls: np.ndarray, passed: np.ndarray) -> np.ndarray:
    stretch = np.cumsum(passed > 0) % np.count_nonzero(passed)  # the last runs on into the first
    refused = np.bincount(stretch, calls * (passed == 0))
    chance = (1 - passed.sum() / calls.sum()) ** refused
    return (passed == 0) & (chance[stretch] < _BY_CHANCE)
