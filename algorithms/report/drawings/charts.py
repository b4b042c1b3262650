"""Line, bar and scatter charts as inline SVG."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ....core.messages import written
from ...write.styles.scales import round_steps
from ..markup import Content, Markup, tag
from .shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    WIDTH,
    box,
    dot,
    legend,
    line,
    shortened,
    svg,
    text,
    text_width,
)

_GRID = "#e4e6ea"
_LINES = ((BLUE, None), (ORANGE, "6 3"), (GREEN, "2 2"), (INK, "8 3 2 3"))
_MOST_DOTS_ON_A_LINE = 40
_MOST_DOTS = 2000


@dataclass(frozen=True)
class Axis:
    """Ticks are round numbers around the values, unless `ticks` maps places to their labels."""

    title: str
    from_zero: bool = False
    whole: bool = False
    spec: str = ",.10g"
    ticks: Mapping[float, str] | None = None


@dataclass(frozen=True)
class Series:
    label: str
    x: ArrayLike
    y: ArrayLike


def line_chart(
    lines: Sequence[Series],
    across: Axis,
    up: Axis,
    *,
    marked: Series | None = None,
    stepped: bool = False,
    width: float = WIDTH,
) -> Markup:
    """Draw up to four lines, and a ring at the points `marked`."""
    every = _known([*lines, *([marked] if marked else [])])
    plot = _Plot(across, every[:, 0], up, every[:, 1], width, 230)
    drawn: list[Content] = []
    keys: list[tuple[Content, str]] = []
    for series, (colour, dashes) in zip(lines, _LINES):
        points = plot.place(_known([series]))
        if not stepped and len(points) <= _MOST_DOTS_ON_A_LINE:
            drawn += [dot(x, y, 2.5, colour) for x, y in points]
        # A line of many points keeps one for each unit of width.
        points = points[np.diff(points[:, 0].round(), append=np.inf) != 0]
        if stepped:
            corners = np.repeat(points, 2, axis=0)
            points = np.column_stack([corners[1:, 0], corners[:-1, 1]])
        looks = {"stroke_width": 1.8, "stroke_dasharray": dashes}
        drawn.append(line(points, colour, **looks))
        keys.append((line([(-8, 0), (8, 0)], colour, **looks), series.label))
    if marked:
        ring = {"stroke": ORANGE, "stroke_width": 2.5}
        drawn += [dot(x, y, 5, "none", **ring) for x, y in plot.place(_known([marked]))]
        keys.append((dot(0, 0, 5, "none", **ring), marked.label))
    return plot.figure(drawn, keys)


def scatter_chart(
    points: Series, across: Axis, up: Axis, *, diagonal: str = "", width: float = WIDTH
) -> Markup:
    """Draw dots. With a label for the `diagonal`, on which x equals y, both axes are alike."""
    xy = _known([points])
    x, y = (xy.ravel(), xy.ravel()) if diagonal else xy.T
    plot = _Plot(across, x, up, y, width, 320)
    shown = plot.place(xy[:: len(xy) // _MOST_DOTS + 1])
    drawn = [tag("g", [dot(left, top, 3, BLUE) for left, top in shown], fill_opacity=0.6)]
    keys = [(dot(0, 0, 3, BLUE), points.label)]
    if diagonal and len(xy):
        drawn.insert(0, line(plot.place(np.array([[x.min()] * 2, [x.max()] * 2])), GREY))
        keys.append((line([(-7, 7), (7, -7)], GREY), diagonal))
    return plot.figure(drawn, keys)


def bar_chart(
    names: Sequence[str],
    values: np.ndarray,
    title: str,
    *,
    label: str = "",
    beside: tuple[str, np.ndarray] | None = None,
    ranges: tuple[str, np.ndarray, np.ndarray] | None = None,
) -> Markup:
    """Draw a bar per name, a diamond at each value `beside` it, and a whisker over its range."""
    rows = -np.arange(len(names), dtype=float)
    every = np.concatenate([values, *(beside or ())[1:], *(ranges or ())[1:]])
    plot = _Plot(
        Axis(title, from_zero=True),
        every[np.isfinite(every)],
        Axis("", ticks=dict(zip(rows, map(shortened, names)))),
        np.array([0.6, 0.4 - len(names)]),
        WIDTH,
        17 * len(names) + 55,
    )

    def at(x: np.ndarray) -> np.ndarray:
        return plot.place(_known([Series("", x, rows)]))

    def diamond(x: float, y: float) -> Markup:
        return tag("path", d=f"M{x:.1f} {y - 5:.1f}l5 5-5 5-5-5z", fill=ORANGE)

    zero, fill = plot.place(np.zeros((1, 2)))[0, 0], "#8fc1e3"
    drawn = [box(min(x, zero), y - 5.5, abs(x - zero), 11, fill) for x, y in at(values)]
    keys = [(box(-7, -5, 14, 10, fill), label)]
    if ranges:
        drawn += [line(ends, INK) for ends in zip(at(ranges[1]), at(ranges[2]))]
        keys.append((line([(-8, 0), (8, 0)], INK), ranges[0]))
    if beside:
        drawn += [diamond(*point) for point in at(beside[1])]
        keys.append((diamond(0, 0), beside[0]))
    return plot.figure(drawn, keys)


def _known(series: Sequence[Series]) -> np.ndarray:
    points = np.vstack([np.column_stack([each.x, each.y]) for each in series]).astype(float)
    return points[np.isfinite(points).all(axis=1)]


class _Plot:
    """Two axes with their grid, and where values fall between them."""

    def __init__(
        self, across: Axis, x: np.ndarray, up: Axis, y: np.ndarray, width: float, height: float
    ) -> None:
        self._across, self._up, self._size = across, up, (width, height)
        self._x_ticks, self._y_ticks = _ticks(across, x, int(width // 80)), _ticks(up, y, 6)
        spans = [[*values, *ticks] for values, ticks in ((x, self._x_ticks), (y, self._y_ticks))]
        self._low = np.array([min(span) for span in spans])
        self._span = np.array([np.ptp(span) or 1 for span in spans])
        left = max(map(text_width, self._y_ticks.values())) + (30 if up.title else 12)
        self._origin, self._far = np.array([left, height - 40]), np.array([width - 34, 10])

    def place(self, points: np.ndarray) -> np.ndarray:
        return self._origin + (points - self._low) / self._span * (self._far - self._origin)

    def figure(self, drawn: Content, keys: Sequence[tuple[Content, str]]) -> Markup:
        (left, bottom), (right, top) = self._origin, self._far
        frame = []
        for value, label in self._x_ticks.items():
            x = self.place(np.array([value, 0]))[0]
            frame += [line([(x, top), (x, bottom)], _GRID), text(x, bottom + 11, label, "middle")]
        for value, label in self._y_ticks.items():
            y = self.place(np.array([0, value]))[1]
            frame += [line([(left, y), (right, y)], _GRID), text(left - 6, y, label, "end")]
        frame += [
            line([(left, top), (left, bottom), (right, bottom)], GREY),
            text((left + right) / 2, bottom + 30, self._across.title, "middle"),
            text(-(top + bottom) / 2, 8, self._up.title, "middle", transform="rotate(-90)"),
        ]
        description = "; ".join(filter(None, (self._up.title, self._across.title)))
        named = [key for key in keys if key[1]]
        return tag("figure", legend(named), svg(*self._size, description, frame, drawn))


def _ticks(axis: Axis, values: np.ndarray, most: int) -> Mapping[float, str]:
    if axis.ticks:
        return axis.ticks
    span = [*values, *[0] * (axis.from_zero or not len(values))]
    places = round_steps(min(span), max(span), most, 1 if axis.whole else 0)
    return {place: written(place, axis.spec).replace("-", "−") for place in places}
