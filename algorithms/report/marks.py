"""Stations on a report's map: a mark for what happens to each, and names that do not overlap."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ...core.messages import tr
from ..write.styles.fates import Fate
from .drawing import FONT_SIZE, INK, legend, line, shortened, text, text_width
from .markup import Content, Markup, tag
from .parts import count, signed

_SHAPES = {
    Fate.OPENS: "m0-8 2.2 5.2 5.6.5-4.3 3.7 1.3 5.5L0 4l-4.8 2.9 1.3-5.5-4.3-3.7 5.6-.5z",
    Fate.GAINS: "m0-7 7 12h-14z",
    Fate.STAYS: "m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0z",
    Fate.LOSES: "m0 7 7-12h-14z",
    Fate.CLOSES: "m0-3 4-4 3 3-4 4 4 4-3 3-4-4-4 4-3-3 4-4-4-4 3-3z",
}
_MOST_NAMES = 150
_MOST_STATIONS_ALL_NAMED = 45
_BOLD = 1.13
_DIRECTIONS = np.array([(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)])
_MARK, _DOT = 7, 3
_NEAR, _FAR = 8, (18, 30, 46, 66, 90, 120)


@dataclass(frozen=True)
class Stations:
    """Without `today`, nothing is marked as a change, and names come with their vehicles."""

    xy: np.ndarray
    names: Sequence[str]
    vehicles: np.ndarray
    today: np.ndarray | None = None
    no_crew: np.ndarray | None = None
    """Which stations get a vehicle that has no crew. Their marks are hollow."""
    labels: Mapping[Fate, str] = field(default_factory=dict)
    """What the legend calls the marks, where they do not stand for vehicles."""


def draw_stations(stations: Stations, spots: np.ndarray, size: np.ndarray) -> tuple[Markup, Markup]:
    """Return the marks and names at `spots` on a map of some `size`, and their legend."""
    vehicles = stations.vehicles
    change = vehicles - (vehicles if stations.today is None else stations.today)
    hollow = np.zeros(len(spots), bool) if stations.no_crew is None else stations.no_crew
    fates = [Fate.of(*pair) for pair in zip(vehicles, change)]
    if stations.today is None:
        weight = vehicles - 1
        figures = [f"({count(number)})" if number > 1 else "" for number in vehicles]
    else:
        weight = np.abs(change) + [0.5 * (fate in (Fate.OPENS, Fate.CLOSES)) for fate in fates]
        figures = [signed(each) for each in change]
    present = np.isfinite(spots).all(axis=1) & ((vehicles > 0) | (change != 0))
    rows = [row for row in np.argsort(-weight, kind="stable") if present[row]]

    room = _Room(size, spots[rows], np.where(change[rows], _MARK, _DOT))
    names: list[Content] = []
    unnamed = sum(weight[row] > 0 for row in rows)
    usual = np.median(weight[weight > 0]) if unnamed else 0
    for row in rows[:_MOST_NAMES]:
        stands_out = bool(weight[row] > 0)
        if stands_out or len(rows) <= _MOST_STATIONS_ALL_NAMED or not weight.any():
            words = f"{shortened(stations.names[row], 22)} {figures[row]}".strip()
            name = _name(room.claim, spots[row], words, fates[row], stands_out)
            if name is None and weight[row] > usual:
                over_marks = partial(room.claim, over_marks=True)
                name = _name(over_marks, spots[row], words, fates[row], stands_out)
            names.append(name)
            unnamed -= stands_out and name is not None
    marks = [_mark(fates[row], hollow[row], *spots[row]) for row in reversed(rows)]

    seen = {(fates[row], bool(hollow[row])) for row in rows}
    labels = {**{fate: fate.label for fate in Fate}, **stations.labels}
    keys: list[tuple[Content, str]] = [
        (
            _mark(fate, empty, 0, 0),
            tr("gains a vehicle that has no crew") if empty else labels[fate],
        )
        for fate in Fate
        for empty in (False, True)
        if (fate, empty) in seen
    ]
    if stations.today is None:
        keys = [(_mark(Fate.STAYS, False, 0, 0), tr("station (its vehicles, if more than one)"))]
        if hollow.any():
            keys.append((_mark(Fate.STAYS, True, 0, 0), tr("has a vehicle without a crew")))
    if unnamed:
        keys.append((None, tr("Names left out for lack of room: {count:,}", count=unnamed)))
    return tag("g", tag("g", names, class_="names"), marks), legend(keys)


def _mark(fate: Fate, hollow: bool, x: float, y: float) -> Markup:
    fill, edge = ("white", fate.value) if hollow else (fate.value, "white")
    return tag(
        "path",
        d=_SHAPES[fate],
        transform=f"translate({x:.1f} {y:.1f})",
        fill=fill,
        stroke=edge,
        stroke_width=1.6 if hollow else 0.8,
    )


def _name(
    claim: Callable[..., bool], spot: np.ndarray, words: str, fate: Fate, bold: bool
) -> Content:
    """Set a name beside its mark. One in `bold` may stand further off, at the end of a line."""
    half = np.array([text_width(words) * (_BOLD if bold else 1) / 2 + 1, FONT_SIZE / 2 + 1])
    for gap in (_NEAR, *_FAR) if bold else (_NEAR / 2,):
        for direction in _DIRECTIONS:
            tip = spot + direction * gap * (0.9 if direction.all() else 1)
            middle = tip + direction * half
            if claim(middle, half, spot if gap > _NEAR else tip, tip):
                anchor = ("end", "middle", "start")[direction[0] + 1]
                looks = {"font_weight": "bold", "fill": fate.value} if bold else {}
                leader = line([spot, tip], INK, stroke_width=0.6) if gap > _NEAR else None
                return [leader, text(tip[0], middle[1], words, anchor, **looks)]
    return None


class _Room:
    """The boxes that are taken, a column each: its middle, and half its width and height."""

    def __init__(self, size: np.ndarray, spots: np.ndarray, radii: np.ndarray) -> None:
        self._size = size
        self._taken = np.array([*spots.T, radii, radii], float)
        # A line may pass over the small dots of stations that stay.
        self._solid, self._marks = radii >= _MARK, len(spots)

    def claim(
        self,
        middle: np.ndarray,
        half: np.ndarray,
        start: np.ndarray,
        end: np.ndarray,
        over_marks: bool = False,
    ) -> bool:
        """Take a box if it is free, and so is the line from `start` to `end`."""
        if (middle < half).any() or (middle + half > self._size).any():
            return False
        if _overlaps(self._taken, middle, half):
            return False
        leader = np.linspace(start, end, int(np.abs(end - start).max() // 5) + 1)[1:]
        solid = self._solid & (self._taken[:2] != start[:, None]).any(axis=0)
        solid[: self._marks] &= not over_marks
        others = self._taken.compress(solid, axis=1)
        if any(_overlaps(others, dot, np.zeros(2)) for dot in leader):
            return False
        dots = np.column_stack([leader, np.zeros_like(leader)])
        self._taken = np.column_stack([self._taken, [*middle, *half], *dots])
        self._solid = np.append(self._solid, np.ones(len(dots) + 1, bool))
        return True


def _overlaps(boxes: np.ndarray, middle: np.ndarray, half: np.ndarray) -> bool:
    across, down = (np.abs(boxes[n] - middle[n]) < boxes[n + 2] + half[n] for n in (0, 1))
    return bool((across & down).any())
