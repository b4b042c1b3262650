"""Times that say how far they are from UTC, and putting them on a local clock."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from ...progress import Progress, silent
from ..columns import Column, in_parts

_SAMPLE_OF_A_PART = 50
_ENDING = r"(?:z|utc|gmt|([+-])(\d\d):?(\d\d)?)$"
_OFFSET = re.compile(_ENDING, re.IGNORECASE)
_ZONED_TIME = re.compile(rf"\d[ t](\d\d?):[\d:.,]+ ?(?:[ap]m ?)?(?:utc|gmt)?{_ENDING}", re.I)
_LONGEST_ENDING = len("+01:00")
_FIRST_REAL = np.datetime64("1971-01-01", "s")
"""Earlier moments stand for "never", and must stay recognisable."""


def sample_of(column: Column) -> list[str]:
    """Return some filled values from all over a column, however few it has."""
    if isinstance(column, np.ndarray) and column.dtype.kind in "fM":
        column = column[~np.isnan(column)]
    parts = (list(filter(None, values)) for _, values in in_parts(column, silent))
    return [str(v).strip() for part in parts for v in part[:: len(part) // _SAMPLE_OF_A_PART + 1]]


def zoned_hours(texts: Sequence[str]) -> list[tuple[int, float]]:
    """Return the hour and the offset in seconds of those texts that end in a time zone."""
    found = filter(None, map(_ZONED_TIME.search, texts))
    return [(int(each[1]), _offset(each[0][-_LONGEST_ENDING:])) for each in found]


def written_offsets(column: Column, progress: Progress = silent) -> np.ndarray:
    """Return the seconds by which each time says that it is ahead of UTC, or NaN."""
    offsets = np.empty(len(column))
    for rows, values in in_parts(column, progress):
        offsets[rows] = [_offset(str(each).rstrip()[-_LONGEST_ENDING:]) for each in values]
    return offsets


def on_local_clock(
    columns: Sequence[tuple[np.ndarray, np.ndarray]],
    local_offsets: Callable[[np.ndarray], np.ndarray],
) -> list[np.ndarray]:
    """Convert columns of moments, each with its offsets. A moment without one stays as it is.

    Within a day of a row's first moment its offset holds, so that a run keeps its length in the
    night when the clocks change.
    """
    never = np.datetime64("NaT", "s")
    in_utc = [
        np.where(moments >= _FIRST_REAL, moments - offsets.astype("m8[s]"), never)
        for moments, offsets in columns
    ]
    first = np.fmin.reduce(in_utc)
    converted = []
    for utc, (written, _) in zip(in_utc, columns):
        known = ~np.isnat(utc)
        anchor = np.where(utc - first < np.timedelta64(1, "D"), first, utc)
        local = written.copy()
        if known.any():
            local[known] = utc[known] + local_offsets(anchor[known])
        converted.append(local)
    return converted


@lru_cache(maxsize=10_000)
def _offset(ending: str) -> float:
    if not (found := _OFFSET.search(ending)):
        return np.nan
    sign, hours, minutes = found.groups("0")
    return (-1 if sign == "-" else 1) * (3600.0 * int(hours) + 60 * int(minutes))
