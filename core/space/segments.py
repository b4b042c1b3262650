"""Many straight segments at once, as arrays."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np


def points_along(start: np.ndarray, end: np.ndarray, count: int) -> tuple[np.ndarray, float]:
    """Return `count` points evenly along some edges, and the distance between two."""
    length = np.hypot(*(end - start).T)
    gap = length.sum() / count
    travelled = np.cumsum(length) - length
    marks = np.arange(count) * gap
    edge = np.searchsorted(travelled, marks, side="right") - 1
    share = (marks - travelled[edge]) / length[edge]
    return start[edge] + share[:, None] * (end[edge] - start[edge]), gap


def counting(sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Number the members of consecutive groups: sizes 2, 3 give 0 0 1 1 1 and 0 1 0 1 2."""
    group = np.repeat(np.arange(len(sizes)), sizes)
    return group, np.arange(len(group)) - (np.cumsum(sizes) - sizes)[group]


def cut_at_grid(
    start: np.ndarray, end: np.ndarray, limits: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cut segments where they cross a whole number between the corners `limits`.

    `start` and `end` have the rows x and y. Returns each piece's segment, start and end.
    """
    segment = np.arange(start.shape[1])
    for axis, (low, high) in enumerate(limits.T):
        a, b = start[axis], end[axis]
        first = np.maximum(np.floor(np.minimum(a, b)) + 1, low)
        last = np.minimum(np.ceil(np.maximum(a, b)) - 1, high)
        cuts = np.maximum(last - first + 1, 0).astype(int)
        whole, place = counting(cuts + 1)
        start, end, segment = start[:, whole], end[:, whole], segment[whole]
        later = np.flatnonzero(place)
        of, place = whole[later], place[later] - 1
        line = np.where(a[of] < b[of], first[of] + place, last[of] - place)
        share = (line - a[of]) / (b[of] - a[of])
        crossing = start[:, later] + share * (end[:, later] - start[:, later])
        start[:, later], end[:, later - 1] = crossing, crossing
    return segment, start, end


def cells_crossed(
    start: np.ndarray, end: np.ndarray, shape: Sequence[int]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the segment, column and row for each cell of a unit grid that a segment enters."""
    segment, start, end = cut_at_grid(start, end, np.array([(0, 0), shape]))
    column, row = np.clip((start + end).T / 2, 0, np.subtract(shape, 1)).astype(int).T
    return segment, column, row
