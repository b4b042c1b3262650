"""What stands on a report's map: a mark for each station's fate, and names that do not overlap."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ....core.messages import tr
from ...write.styles.fates import Fate
from ..markup import Content, Markup, joined, tag
from ..parts import count, signed
from .shapes import FONT_SIZE, INK, dot, line, shortened, text, text_width

_SHAPES = {
    Fate.OPENS: "m0-8 2.2 5.2 5.6.5-4.3 3.7 1.3 5.5L0 4l-4.8 2.9 1.3-5.5-4.3-3.7 5.6-.5z",
    Fate.GAINS: "m0-7 7 12h-14z",
    Fate.LOSES: "m0 7 7-12h-14z",
    Fate.CLOSES: "m0-3 4-4 3 3-4 4 4 4-3 3-4-4-4 4-3-3 4-4-4-4 3-3z",
}
_MOST_NAMES = 150
_MOST_STATIONS_ALL_NAMED = 45
_BEFORE_ZONES, _MOST_COVERED = 10, 0.13
_BOLD = 1.13
_DIRECTIONS = np.array([(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)])
_MARK, _DOT = 7, 3
_SCALE_BAR = 90, 13
"""The corner that is kept free for it."""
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
    altered: np.ndarray | None = None
    """Which stations change in any way, such as in their hours."""


NO_STATIONS = Stations(np.empty((0, 2)), (), np.empty(0, int))
Key = tuple[Content, str]


def draw_marks(
    stations: Stations,
    spots: np.ndarray,
    size: np.ndarray,
    zones: Sequence[tuple[str, np.ndarray]] = (),
) -> tuple[Markup, list[Key], int]:
    """Return the marks and names on a map of some `size`, their keys, and the changes unnamed.

    A station at NaN is left out. `zones` are names with their spots, the foremost first.
    """
    vehicles = stations.vehicles
    change = vehicles - (vehicles if stations.today is None else stations.today)
    altered = change != 0 if stations.altered is None else stations.altered
    rows = np.flatnonzero(np.isfinite(spots).all(axis=1) & ((vehicles > 0) | (change != 0)))
    fates = {row: Fate.of(vehicles[row], change[row]) for row in rows}
    if stations.today is None:
        weight = vehicles - 1
        figures = {row: f"({count(vehicles[row])})" if weight[row] else "" for row in rows}
    else:
        weight = np.abs(change) + 0.5 * (np.minimum(vehicles, stations.today) == 0) + altered / 4
        figures = {row: signed(change[row]) for row in rows}
    rows = rows[np.argsort(-weight[rows], kind="stable")]
    standing_out, plain = rows[weight[rows] > 0], rows[weight[rows] == 0]

    room = _Room(size, spots[rows], np.where(altered[rows], _MARK, _DOT))
    names: dict[object, Content] = {}

    def name(row: int, claim: Callable[..., bool]) -> Content:
        words = f"{shortened(stations.names[row], 22)} {figures[row]}".strip()
        return _name(claim, spots[row], words, fates[row], weight[row] > 0)

    usual = np.median(weight[standing_out]) if len(standing_out) else 0

    def name_boldly(chosen: Sequence[int] | np.ndarray) -> None:
        for row in chosen[:_MOST_NAMES]:
            found = name(row, room.claim)
            if found is None and weight[row] > usual:
                found = name(row, partial(room.claim, over_marks=True))
            names[stations.names[row]] = found

    # Of many changes, only the foremost take room from the zones' names.
    foremost = _BEFORE_ZONES if zones else len(standing_out)
    name_boldly(standing_out[:foremost])
    _name_zones(room, zones, names, {words for words, _ in zones} <= set(stations.names))
    name_boldly([row for row in standing_out[foremost:] if stations.names[row] not in names])
    unnamed = sum(names.get(stations.names[row]) is None for row in standing_out)
    if len(rows) <= _MOST_STATIONS_ALL_NAMED or not (len(standing_out) or zones):
        for row in plain[:_MOST_NAMES]:
            names[stations.names[row]] = names.get(stations.names[row]) or name(row, room.claim)
    marks, keys = _marks(stations, spots, fates, rows[::-1], altered & (change == 0))
    return joined(tag("g", names.values(), class_="names"), marks), keys, unnamed


def _marks(
    stations: Stations,
    spots: np.ndarray,
    fates: Mapping[int, Fate],
    rows: np.ndarray,
    otherwise: np.ndarray,
) -> tuple[list[Markup], list[Key]]:
    """Return the marks of `rows`, and their keys. Some change `otherwise` than in number."""
    hollow = np.zeros(len(spots), bool) if stations.no_crew is None else stations.no_crew
    marks = [
        _diamond(*spots[row]) if otherwise[row] else _mark(fates[row], hollow[row], *spots[row])
        for row in rows
    ]
    labels = {**{fate: fate.label for fate in Fate}, **stations.labels}
    no_crew = tr("gains a vehicle that has no crew")
    if stations.today is None:
        counted = (stations.vehicles > 1).any()
        labels[Fate.STAYS] = (
            tr("station (its vehicles, if more than one)") if counted else tr("station")
        )
        no_crew = tr("has a vehicle without a crew")
    seen = {(fates[row], bool(hollow[row])) for row in rows if not otherwise[row]}
    keys: list[Key] = [
        (_mark(fate, empty, 0, 0), no_crew if empty else labels[fate])
        for fate in Fate
        for empty in (False, True)
        if (fate, empty) in seen
    ]
    if otherwise[rows].any():
        keys.append((_diamond(0, 0), tr("other hours, turnout or vehicles")))
    return marks, keys


def _name_zones(
    room: _Room,
    zones: Sequence[tuple[str, np.ndarray]],
    names: dict[object, Content],
    are_catchments: bool,
) -> None:
    """Add to `names` until they would hide the map. A catchment and its station share a name."""
    letters = room.area * _MOST_COVERED / FONT_SIZE
    for words, spot in zones[:_MOST_NAMES]:
        key, short = words if are_catchments else (words,), shortened(words, 22)
        if letters > 0 and not names.get(key) and (found := _zone_name(room, spot, short)):
            names[key] = found
            letters -= text_width(short)


def _zone_name(room: _Room, spot: np.ndarray, words: str) -> Content:
    """Set a name across its spot, or just above or below the station that stands there."""
    half = np.array([text_width(words) / 2 + 1, FONT_SIZE / 2 + 1])
    for down in (0, -1, 1, -1.6, 1.6):
        x, y = middle = room.inside(np.add(spot, (0, down * FONT_SIZE)), half)
        if room.claim(middle, half, middle, middle):
            return text(x, y, words, "middle", class_="zone-name")
    return None


def _diamond(x: float, y: float) -> Markup:
    return tag("path", d=f"M{x:.0f} {y - 7:.0f}l7 7-7 7-7-7z", fill=INK, stroke="white")


def _mark(fate: Fate, hollow: bool, x: float, y: float) -> Markup:
    fill, edge = ("white", fate.value) if hollow else (fate.value, "white")
    if fate == Fate.STAYS:
        return dot(round(x), round(y), 2.6, fill, stroke=edge)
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
        self._size, self.area = size, size.prod()
        self._taken = np.array([*spots.T, radii, radii], float)
        # A line may pass over the small dots of stations that stay.
        self._solid, self._marks = radii >= _MARK, len(spots)
        self._taken = np.column_stack([self._taken, [0, size[1], *_SCALE_BAR]])
        self._solid = np.append(self._solid, True)

    def inside(self, middle: np.ndarray, half: np.ndarray) -> np.ndarray:
        return np.minimum(np.maximum(middle, half), self._size - half).round()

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
        if any(_overlaps(others, each, np.zeros(2)) for each in leader):
            return False
        dots = np.column_stack([leader, np.zeros_like(leader)])
        self._taken = np.column_stack([self._taken, [*middle, *half], *dots])
        self._solid = np.append(self._solid, np.ones(len(dots) + 1, bool))
        return True


def _overlaps(boxes: np.ndarray, middle: np.ndarray, half: np.ndarray) -> bool:
    across, down = (np.abs(boxes[n] - middle[n]) < boxes[n + 2] + half[n] for n in (0, 1))
    return bool((across & down).any())
