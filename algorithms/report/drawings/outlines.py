"""Polygons and roads as SVG paths in whole dots, with no more corners than can be seen."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ....core import Roads

_MOST_MAIN = 0.3
"""Of the network's length."""
_MOST_ROAD_CORNERS = 20_000


def path_of(lines: Iterable[np.ndarray], *, closed: bool) -> str:
    parts = []
    for corners in lines:
        dots = corners.round().astype(int)
        moves = np.diff(dots, axis=0)
        moves = moves[moves.any(axis=1)]
        if len(moves) > 2 * closed:
            steps = " ".join(map(str, moves.ravel().tolist())).replace(" -", "-")
            parts.append(f"M{dots[0, 0]} {dots[0, 1]}l{steps}{'z' if closed else ''}")
    return "".join(parts)


def main_roads(roads: Roads, finest: float) -> list[np.ndarray]:
    """Return the fastest roads as lines, with a corner about every `finest` metres at most.

    Where they are too many for a page, the shortest are left out.
    """
    segments = np.asarray(roads.segments, float)
    if not len(segments):
        return []
    lengths = np.hypot(*(segments[:, 1] - segments[:, 0]).T)
    speeds, kind = np.unique(np.broadcast_to(roads.speed, len(segments)), return_inverse=True)
    faster = np.cumsum(np.bincount(kind, lengths)[::-1])[::-1] / lengths.sum()
    slowest = min(np.sum(faster > _MOST_MAIN), len(speeds) - 1)
    segments, lengths = segments[kind >= slowest], lengths[kind >= slowest]

    starts = np.append(True, (segments[1:, 0] != segments[:-1, 1]).any(axis=1))
    line = np.cumsum(starts) - 1
    kept = np.append(starts[1:], True) | (np.diff(np.cumsum(lengths) // finest, prepend=0) > 0)
    longest = np.argsort(-np.bincount(line, lengths), kind="stable")
    corners = np.bincount(line, kept) + 1
    ends = np.split(segments[kept, 1], np.cumsum(corners - 1).astype(int)[:-1])
    drawn = longest[np.cumsum(corners[longest]) - corners[longest] < _MOST_ROAD_CORNERS]
    first = segments[starts, 0]
    return [np.vstack([first[row], ends[row]]) for row in drawn]
