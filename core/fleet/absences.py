"""The hours in which a log shows a unit to be off duty."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .hours import ALWAYS, Hours

HOURS_PER_WEEK = 168

_DAY_SETS = range(7), range(5), (5, 6), (5,), (6,)
_SHORTEST_HOURS = 4
_RUNS_MISSED = 20
"""So many runs fail to come by chance once in 500 million times."""
_STRAGGLERS = 0.03
_DAYS_FOR_HOURS, _DAYS_FOR_WEEKDAYS = 7, 20
"""Runs come in spells: a spare that served for one week says nothing about weekends."""


def hours_worked(runs: np.ndarray, calls: np.ndarray, days: int) -> Hours:
    """Return the week without the stretches in which a unit clearly takes no calls.

    Its `runs` and the service's `calls` are counts for each hour of the week. It was seen on so
    many `days`.
    """
    if days < _DAYS_FOR_HOURS or np.all(runs > _STRAGGLERS * calls * runs.sum() / calls.sum()):
        return ALWAYS
    stretches = _stretches(len(_DAY_SETS) if days >= _DAYS_FOR_WEEKDAYS else 1)
    on_duty = np.ones(HOURS_PER_WEEK, bool)
    while runs[on_duty].sum() > _RUNS_MISSED:
        expected = stretches @ (calls * on_duty) * runs[on_duty].sum() / calls[on_duty].sum()
        seen = stretches @ (runs * on_duty)
        is_off = (expected >= _RUNS_MISSED) & (seen <= _STRAGGLERS * expected)
        if not is_off.any():
            break
        # The log-likelihood ratio of a few stragglers against the usual rate.
        evidence = np.where(is_off, expected + seen * np.log(_STRAGGLERS), -np.inf)
        on_duty &= stretches[evidence.argmax()] == 0
    return Hours.of((60 * hour, 60 * hour + 60) for hour in np.flatnonzero(on_duty))


@lru_cache
def _stretches(day_sets: int) -> np.ndarray:
    """Mark the week's hours in a row for each start, length and set of days; the shortest first."""
    hours = np.arange(HOURS_PER_WEEK)
    rows = [
        np.isin((hours - start) // 24 % 7, days) & ((hours - start) % 24 < length)
        for length in range(_SHORTEST_HOURS, 25)
        for days in _DAY_SETS[:day_sets]
        for start in range(24)
    ]
    return np.array(rows, float)
