"""Coordinates that hold more incidents than any real address would."""

from __future__ import annotations

import numpy as np

_SAMPLE = 20_000
_FEWEST, _LEAST_SHARE = 20, 0.03
_RANK, _TIMES = 10, 5
_MOST_NAMED = 3


def implausible_stacks(xy: np.ndarray) -> list[tuple[tuple[float, float], int]]:
    """Return the fullest such spots, each with its count.

    They must stand out from the tenth fullest, as all are full in records by postcode or village.
    """
    sample = xy
    if len(xy) > _SAMPLE:
        sample = xy[np.random.default_rng(0).integers(len(xy), size=_SAMPLE)]
    spots, counts = np.unique(sample[:, 0] + 1j * sample[:, 1], return_counts=True)
    fullest = np.argsort(-counts, kind="stable")[:_RANK]
    usual = counts[fullest[-1]] if len(fullest) > 1 else 0
    least = max(_FEWEST, _LEAST_SHARE * len(sample), _TIMES * usual)
    found = [(spots[each].real, spots[each].imag) for each in fullest if counts[each] >= least]
    return [
        ((x, y), int(np.sum((xy[:, 0] == x) & (xy[:, 1] == y)))) for x, y in found[:_MOST_NAMED]
    ]
