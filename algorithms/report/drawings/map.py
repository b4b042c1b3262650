"""Maps of shaded zones and marked stations, as inline SVG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from shapely.geometry.base import BaseGeometry

from ....core import Roads
from ....core.messages import tr
from ....core.space.geometry import polygons_in, rings_in
from ....core.space.raster import round_size
from ...write.styles import scales
from ..markup import Content, Markup, joined, tag
from .marks import NO_STATIONS, Key, Stations, draw_marks
from .outlines import main_roads, path_of
from .shapes import INK, WIDTH, box, legend, line, svg, text

_FLATTEST, _TALLEST = 0.37, 0.67
_MARGIN = 0.03
_DOTS_ACROSS_ALL, _DOTS_ACROSS_A_ZONE = 1400, 250
_PHONE = 1.9
"""Names on a full-width map are set a second time, so much larger, for a narrow screen."""
_RING = "halo", "ring"
_THIN = {"vector_effect": "non-scaling-stroke"}
UNSHADED = "#f3efe4"


@dataclass(frozen=True)
class Shading:
    """A value per polygon, NaN where there is none. The `title` of the legend names the unit."""

    values: np.ndarray
    title: str
    scale: scales.Classifier = scales.amounts

    def fills(self) -> list[str]:
        return [*map(self.scale(self.values).colour_of, self.values)]

    def legend(self) -> Markup:
        scale = self.scale(self.values)
        classes = list(zip(scale.colours, scale.labels))
        if np.isnan(self.values).any():
            classes.append((scales.NO_VALUE, tr("no data")))
        keys = [(box(-7, -6, 14, 12, colour, class_="land"), label) for colour, label in classes]
        return legend(keys, self.title)


@dataclass(frozen=True)
class View:
    """What a map shows of the plane, and its `size` in the units of a drawing."""

    middle: np.ndarray
    units_per_metre: float
    size: np.ndarray

    @classmethod
    def around(cls, corners: np.ndarray, width: float, tallest: float = _TALLEST) -> View:
        extent = np.maximum(np.ptp(corners, axis=0), 1)
        size = width * np.array([1, np.clip(extent[1] / extent[0], _FLATTEST, tallest)])
        scale = ((size - 2 * _MARGIN * width) / extent).min()
        return cls((corners.min(axis=0) + corners.max(axis=0)) / 2, scale, size.round())

    def place(self, xy: np.ndarray) -> np.ndarray:
        return self.size / 2 + (xy - self.middle) * self.units_per_metre * (1, -1)

    def holds(self, xy: np.ndarray) -> np.ndarray:
        return (np.abs(xy - self.middle) * self.units_per_metre < self.size / 2).all(axis=-1)


@dataclass(frozen=True)
class Theme:
    """What one map shows on the zones."""

    description: str
    fills: Sequence[str]
    stations: Stations = NO_STATIONS
    foremost: Sequence[int] = ()
    """The zones that are named first."""
    overlay: Content = None
    """In the atlas's dots, above the zones and below the roads."""
    rings: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))
    """Places to point out."""


class Atlas:
    """Maps of one set of zones, in metres.

    With `links`, each zone leads to its own, and the maps share outlines, which the page must
    hold once, as `definitions`.
    """

    def __init__(
        self,
        polygons: Sequence[BaseGeometry],
        names: Sequence[str] = (),
        roads: Roads | None = None,
        links: Sequence[str | None] = (),
    ) -> None:
        self._names, self._links = names, links
        self.bounds = np.array([[np.nan] * 4 if p.is_empty else p.bounds for p in polygons])
        self.bounds = self.bounds.reshape(-1, 2, 2)
        self._corners = self.bounds[np.isfinite(self.bounds[:, 0, 0])].reshape(-1, 2)
        self._origin = self._corners.min(axis=0)
        self._dot = np.ptp(self._corners, axis=0).max() / _DOTS_ACROSS_ALL
        if links:
            usual = np.nanmedian(np.ptp(self.bounds, axis=1).max(axis=1))
            self._dot = np.clip(usual / _DOTS_ACROSS_A_ZONE, self._dot / 8, self._dot)
        self._outlines = [self.path(rings_in(each.simplify(self._dot / 2))) for each in polygons]
        lines = [] if roads is None else main_roads(roads, 4 * self._dot)
        self._roads = self.path(lines, closed=False)
        self._spots = inner_points(polygons) if names else np.empty((0, 2))

    def path(self, lines: Sequence[np.ndarray], *, closed: bool = True) -> str:
        """Return lines in the plane as a path in the atlas's dots."""
        return path_of(((xy - self._origin) / self._dot * (1, -1) for xy in lines), closed=closed)

    @property
    def definitions(self) -> Markup:
        paths = [
            tag("path", d=each, id=f"o{row}", **_THIN) for row, each in enumerate(self._outlines)
        ]
        roads = tag("path", d=self._roads, id="roads", **_THIN)
        return tag("svg", tag("defs", paths, roads), class_="outlines", aria_hidden="true")

    @property
    def keys(self) -> list[Key]:
        road = line([(-8, 2), (0, -2), (8, 1)], INK, class_="roads")
        return [(road, tr("main road"))] if self._roads else []

    def outline(self, zone: int, **looks: object) -> Markup:
        if self._links:
            return tag("use", href=f"#o{zone}", **looks)
        return tag("path", d=self._outlines[zone], **_THIN, **looks)

    def whole(self, stations: np.ndarray, width: float = WIDTH, tallest: float = _TALLEST) -> View:
        """Take in all zones, and the stations that are not far outside."""
        low, high = self._corners.min(axis=0), self._corners.max(axis=0)
        near = np.abs(stations - np.clip(stations, low, high)).max(axis=1) < max(high - low) / 4
        return View.around(np.vstack([low, high, stations[near]]), width, tallest)

    def draw(self, view: View, theme: Theme, *, links: bool = False) -> tuple[Markup, list[Key]]:
        """Return a map and its keys. On a map of all zones, a far station is drawn at the edge."""
        half = view.size / 2 / view.units_per_metre
        low, high = self.bounds[:, 0] - view.middle, self.bounds[:, 1] - view.middle
        rows = np.flatnonzero(((low < half) & (high > -half)).all(axis=1)).tolist()
        shapes = [self._shape(row, theme.fills[row], links) for row in rows]
        (x, y), scale = view.place(self._origin), view.units_per_metre * self._dot
        roads = None
        if self._roads:
            roads = (
                tag("use", href="#roads") if self._links else tag("path", d=self._roads, **_THIN)
            )
        land = tag(
            "g",
            shapes,
            theme.overlay and tag("g", theme.overlay, class_="above"),
            roads and tag("g", roads, class_="roads"),
            class_="land",
            transform=f"translate({x:.1f} {y:.1f})scale({scale:.5g})",
        )
        spots = view.place(theme.stations.xy)
        if view.holds(self._corners).all():
            spots = np.clip(spots, 8, view.size - 8)
        else:
            spots[~view.holds(theme.stations.xy)] = np.nan
        named = [row for row in dict.fromkeys([*theme.foremost, *rows]) if self._names]
        named = [row for row in named if view.holds(self._spots[row])]
        layers: list[Markup] = []
        keys: list[Key] = []
        for kind, zoom in (
            {"wide": 1, "narrow": _PHONE}.items() if view.size[0] == WIDTH else [("", 1)]
        ):
            zones = [(self._names[row], view.place(self._spots[row]) / zoom) for row in named]
            marks, found, unnamed = draw_marks(
                theme.stations, spots / zoom, view.size / zoom, zones
            )
            rings = [ring(*each) for each in view.place(theme.rings) / zoom]
            bar = _scale_bar(view.units_per_metre / zoom, *view.size / zoom)
            looks = {"transform": f"scale({zoom})"} if zoom != 1 else {}
            layers.append(tag("g", rings, marks, bar, class_=f"above {kind}".strip(), **looks))
            if not keys:
                left_out = tr("Names left out for lack of room: {count:,}", count=unnamed)
                keys = [*found, *self.keys, *([(None, left_out)] if unnamed and kind else [])]
        return svg(*view.size, theme.description, land, layers), keys

    def _shape(self, row: int, fill: str, links: bool) -> Markup:
        shape = self.outline(row, fill=fill)
        if not (links and self._links[row]):
            return shape
        # The keyboard has the list of zones, and need not step through every map.
        title = tag("title", self._names[row])
        return tag("a", title, shape, href=self._links[row], tabindex=-1)


def area_map(
    polygons: Sequence[BaseGeometry],
    shading: Shading | None,
    stations: Stations | None,
    names: Sequence[str] = (),
) -> Markup:
    """Draw one map of polygons and stations, both in metres, with the polygons' `names`."""
    atlas, stations = Atlas(polygons, names), stations or NO_STATIONS
    theme = Theme(tr("Map"), [UNSHADED] * len(polygons), stations)
    if shading is not None:
        drawn = np.array([not each.is_empty for each in polygons])
        shading = Shading(shading.values[drawn], shading.title, shading.scale)
        fills = np.full(len(polygons), UNSHADED, object)
        fills[drawn] = shading.fills()
        theme = Theme(shading.title, fills.tolist(), stations)
    drawing, keys = atlas.draw(atlas.whole(stations.xy), theme)
    return map_figure([("", drawing)], legend(keys), shading.legend() if shading else None)


def map_figure(maps: Sequence[tuple[str, Markup]], *legends: Content) -> Markup:
    """Set maps side by side, each under its caption, above the legends that they share."""
    sheets = [
        tag("div", caption and tag("b", caption), tag("div", drawing, class_="sheet"))
        for caption, drawing in maps
    ]
    return tag(
        "figure",
        tag("div", sheets, class_="sheets"),
        legends,
        class_="map",
        style=f"--maps:{len(maps)}",
    )


def ring(x: float, y: float) -> Markup:
    return joined(tag("circle", cx=round(x), cy=round(y), r=7, class_=each) for each in _RING)


def inner_points(polygons: Sequence[BaseGeometry]) -> np.ndarray:
    """Return a spot well inside each polygon; NaN if it is empty."""
    largest = (max(polygons_in(each), key=lambda p: p.area, default=None) for each in polygons)
    return np.array(
        [(np.nan,) * 2 if p is None else p.representative_point().coords[0][:2] for p in largest]
    )


def _scale_bar(units_per_metre: float, width: float, height: float) -> Markup:
    metres, y = round_size(max(width / 14, 25) / units_per_metre), height - 5
    end = 3 + metres * units_per_metre
    bar = line([(3, y - 4), (3, y), (end, y), (end, y - 4)], INK)
    label = text(end + 5, y - 2, tr("{km:,g} km", km=metres / 1000))
    return joined(bar, tag("g", label, class_="names"))
