"""The maps of a comparison: of all zones under each option, and of one zone."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, cached_property

import numpy as np

from ....core.log.zones import Zones
from ....core.messages import tr
from ...write.styles import scales
from ..drawings.map import UNSHADED, Atlas, Shading, Theme, View, map_figure, ring
from ..drawings.marks import Key, Stations
from ..drawings.shapes import WIDTH, box, legend
from ..markup import Content, Markup, tag
from .columns import is_today
from .sentences.findings import NOTICEABLE_SECONDS, Findings

_SQUARE, _FEWEST_IN_A_SQUARE = 1000, 10
"""In metres, and calls. Fewer would be noise, and might be traced to one of them."""
_CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
_AROUND_A_ZONE, _FLATTEST = 0.12, 0.8
_SMALL_PRINT = 1.3
_MOST_DOTS = 45
_ONE_ZONE_WIDTH = 420
_OTHERS = "#fafaf8"


class Maps:
    def __init__(self, today: Findings, links: Sequence[str | None]) -> None:
        self._today, self._inputs = today, today.inputs
        zones, network = today.inputs.zones, today.inputs.network
        self.atlas = Atlas(
            zones.polygons, zones.names, network["roads"] if network else None, links
        )
        # Every zone's map asks for these.
        self._all_stations, self._by_square = cache(self._stations), cache(self._square_changes)

    def of_all(self, options: Sequence[Findings]) -> Markup:
        """Draw the change under each option on one scale, or today's times if there is none."""
        shown = options or [self._today]
        used = np.any([each.now.vehicles + each.then.vehicles for each in shown], axis=0)
        small = len(shown) > 1
        view = self.atlas.whole(self._inputs.points[used], _width(shown), 1 if small else 0.67)
        maps, keys = [], []
        for each in shown:
            shading = self._shading(each)
            first = np.argsort(-np.abs(np.nan_to_num(shading.values)), kind="stable").tolist()
            theme = Theme(
                f"{each.title}: {shading.title}" if options else shading.title,
                shading.fills(),
                self._stations(each, changed_only=small or used.sum() > _MOST_DOTS),
                first,
                rings=_rings(each, None),
            )
            drawing, found = self.atlas.draw(view, theme, links=True)
            maps.append((each.title if small else "", drawing))
            keys += [*found, *_ring_key(theme)]
        return map_figure(maps, _legend(keys), shading.legend())

    def to_choose_from(self) -> Markup:
        """Draw the zones with their names alone."""
        theme = Theme(tr("Zones"), [UNSHADED] * len(self._inputs.zones.names))
        drawing, keys = self.atlas.draw(self.atlas.whole(np.empty((0, 2))), theme, links=True)
        return map_figure([("", drawing)], _legend(keys))

    def of_zone(self, zone: int, options: Sequence[Findings]) -> Markup:
        shown = options or [self._today]
        low, high = self.atlas.bounds[zone]
        if np.isnan(low).any():
            return Markup()
        room = _AROUND_A_ZONE * max(high - low)
        half = np.maximum(high - low, _FLATTEST * max(high - low)) / 2 + room
        view = View.around(
            (low + high) / 2 + np.array([-half, half]), min(_width(shown), _ONE_ZONE_WIDTH), 1
        )
        maps, keys = [], []
        for each in shown:
            shading, fills = self._shading(each), [_OTHERS] * len(self.atlas.bounds)
            fills[zone] = shading.scale(shading.values).colour_of(shading.values[zone])
            squares = None if is_today(each) else self._squares_of(each, zone, fills[zone])
            overlay = [squares, self.atlas.outline(zone, class_="own")]
            description = f"{self._inputs.zones.names[zone]}: {shading.title}"
            theme = Theme(
                description, fills, self._all_stations(each), [zone], overlay, _rings(each, zone)
            )
            drawing, found = self.atlas.draw(view, theme)
            maps.append((each.title if len(shown) > 1 else "", drawing))
            keys += [*found, *_ring_key(theme)]
            if squares:
                square = box(-6, -6, 12, 12, "none", class_="land")
                keys.append((square, tr("square kilometres that differ from the zone's mean")))
        return map_figure(maps, _legend(keys), shading.legend())

    def clip(self, zone: int) -> Markup:
        """Return what keeps a zone's squares inside it, for the page to hold once."""
        return tag("clipPath", self.atlas.outline(zone), id=f"c{zone}")

    def _shading(self, findings: Findings) -> Shading:
        if is_today(findings):
            return Shading(findings.now.by_zone.mean, tr("Mean time (minutes)"), scales.minutes)
        return Shading(findings.zone_change, tr("Change in mean time"), scales.minute_changes)

    def _stations(self, findings: Findings, changed_only: bool = False) -> Stations:
        inputs, now, then = self._inputs, findings.now.vehicles, findings.then.vehicles
        if is_today(findings):
            return Stations(inputs.points, inputs.stations.unique_names, now)
        differing = set(findings.result.option.fleet.stationed) ^ set(inputs.fleet.stationed)
        altered = np.isin(np.arange(len(now)), [each.station for each in differing])
        shown = np.where(altered | (not changed_only), 1, np.nan)[:, None]
        return Stations(
            inputs.points * shown, inputs.stations.unique_names, then, now, altered=altered
        )

    @cached_property
    def _squares(self) -> tuple[np.ndarray, Zones]:
        """Each square that has calls of a zone as zone, column and row; and its calls."""
        members = self._inputs.zones.members
        cells = (self._inputs.log.calls.xy[members.call] // _SQUARE).astype(np.int64)
        rows = np.column_stack([members.zone, cells])
        low = rows.min(axis=0)
        keys = np.ravel_multi_index(tuple((rows - low).T), np.ptp(rows, axis=0) + 1)
        _, first, square = np.unique(keys, return_index=True, return_inverse=True)
        return rows[first], Zones(len(first), members.call, square)

    def _square_changes(self, findings: Findings) -> np.ndarray:
        members, change = self._squares[1], findings.result.call_change
        enough = members.sums(np.isfinite(change)) >= _FEWEST_IN_A_SQUARE
        return np.where(enough, members.means(change, self._inputs.log.calls.weights), np.nan)

    def _squares_of(self, findings: Findings, zone: int, fill: str) -> Content:
        squares, changes = self._squares[0], self._by_square(findings)
        scale, outlines = scales.minute_changes(changes), dict[str, list]()
        for row in np.flatnonzero((squares[:, 0] == zone) & np.isfinite(changes)):
            if (colour := scale.colour_of(changes[row])) != fill:
                outlines.setdefault(colour, []).append((squares[row, 1:] + _CORNERS) * _SQUARE)
        paths = [tag("path", d=self.atlas.path(each), fill=c) for c, each in outlines.items()]
        return tag("g", paths, class_="squares", clip_path=f"url(#c{zone})") if paths else None


def _width(maps: Sequence[Findings]) -> float:
    """Return the width of each in its own units, of which small maps have more."""
    return WIDTH if len(maps) == 1 else _SMALL_PRINT * WIDTH / len(maps)


def _rings(findings: Findings, zone: int | None) -> np.ndarray:
    worst = findings.result.worst if zone is None else findings.result.worst_by_zone[zone]
    if worst is None or 60 * worst.minutes < NOTICEABLE_SECONDS:
        return np.empty((0, 2))
    return worst.xy[None]


def _ring_key(theme: Theme) -> list[Key]:
    return [(ring(0, 0), tr("neighbourhood that loses most"))] if len(theme.rings) else []


def _legend(keys: Sequence[Key]) -> Markup:
    return legend([*{label: (key, label) for key, label in keys}.values()])
