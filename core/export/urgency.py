"""The order of the priorities. 1 is the most urgent, unless the records show otherwise."""

from __future__ import annotations

import re
from itertools import combinations

import numpy as np
from scipy.stats import rankdata

from ..log.runs import Labels
from ..text.spreadsheets import words_in
from .vocabulary import CALM_WORDS, URGENT_WORDS

_FEWEST_RECORDS = 20
_MOST_COMPARED = 2000
_CLEARLY = 3
"""In standard errors."""
_SLOWER_IN = 0.57
"""The share of pairs of calls. With many records, a trifle would be significant too."""
_MOST_PRIORITIES = 30


def by_urgency(priorities: Labels, minutes: np.ndarray) -> Labels:
    """Put the names in order, the most urgent first. `minutes` are the calls' recorded times."""
    names = sorted(priorities.names, key=_as_written)
    code = priorities.among(names)
    records = [
        minutes[(code == row) & (minutes > 0)] for row in range(min(len(names), _MOST_PRIORITIES))
    ]
    known = [row for row, each in enumerate(records) if len(each) >= _FEWEST_RECORDS]
    verdicts = {_slower(records[a], records[b]) for a, b in combinations(known, 2)}
    if 1 in verdicts and -1 not in verdicts:
        names.reverse()
    elif 1 in verdicts:
        by_time = [names[row] for row in sorted(known, key=lambda row: np.median(records[row]))]
        for row, name in zip(known, by_time):
            names[row] = name
    return Labels(tuple(names), priorities.among(names))


def _as_written(name: str) -> tuple[int, list[str]]:
    words = set(words_in(name))
    rank = 1 if words & set(CALM_WORDS.split()) else -bool(words & set(URGENT_WORDS.split()))
    parts = re.split(r"(\d+)", name.casefold())
    return rank, [part.zfill(12) if part.isdigit() else part for part in parts]


def _slower(one: np.ndarray, other: np.ndarray) -> int:
    """Return 1 if `one` is clearly slower, -1 if `other` is, else 0: Mann and Whitney's test."""
    one, other = (each[:: len(each) // _MOST_COMPARED + 1] for each in (one, other))
    n, m = len(one), len(other)
    share = (rankdata(np.concatenate([one, other]))[:n].sum() - n * (n + 1) / 2) / (n * m)
    error = np.sqrt((n + m + 1) / (12 * n * m))
    is_clear = abs(share - 0.5) > max(_CLEARLY * error, _SLOWER_IN - 0.5)
    return int(np.sign(share - 0.5)) if is_clear else 0
