"""The streets that a station may join, or be built on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, in_background, part, silent
from ..space.geometry import as_area, as_points, contains
from .fragments import joinable
from .graphs import search
from .land import Land
from .network import Network, RoadIndex, Roads


@dataclass(frozen=True)
class Streets:
    """Marks along the ordinary, usable streets, each with its segment and island (or -1)."""

    marks: np.ndarray
    segment: np.ndarray
    island: np.ndarray
    span: np.ndarray
    """Per segment, the shares along it between which a vehicle can still get to the land."""
    on_land: np.ndarray
    """All segments on land, whether usable or not."""
    warnings: tuple[str, ...]

    @classmethod
    def of(cls, network: Network, land: Land, progress: Progress) -> Streets:
        marks, segment = in_background(
            lambda: network.marks(np.arange(len(network.ends))), part(progress, 0, 0.25)
        )
        island = land.footing(marks, part(progress, 0.25, 0.5))[0]
        if not (island >= 0).any():
            raise _no_road()
        allowed, warnings = in_background(
            lambda: joinable(network, segment, island), part(progress, 0.5, 0.8)
        )
        dry = island >= 0
        span = in_background(
            lambda: _way_in(network, marks[dry], segment[dry]), part(progress, 0.8, 1)
        )
        share, (low, high) = network.nearest_share(segment, marks), span[segment].T
        usable = (allowed & network.ordinary)[segment] & (low <= share) & (share <= high)
        on_land = np.unique(segment[dry])
        return cls(marks[usable], segment[usable], island[usable], span, on_land, warnings)


def _way_in(network: Network, marks_on_land: np.ndarray, segment: np.ndarray) -> np.ndarray:
    """Return each segment's `span`, which is empty on a one-way road that has left for good."""
    allowed = np.isfinite(network.pace)
    if allowed.all():
        return np.tile([0.0, 1.0], (len(allowed), 1))
    entries = np.unique(network.ends[segment][allowed[segment]])
    arcs, minutes = network.arcs()
    to_land = search(len(network.nodes), arcs[:, ::-1], minutes, entries, np.zeros(len(entries)))[0]
    leads_in = (allowed & np.isfinite(to_land)[network.ends[:, ::-1]]).any(axis=1)
    low, high = np.where(leads_in, 0.0, np.inf), np.where(leads_in, 1.0, -np.inf)
    share = network.nearest_share(segment, marks_on_land)
    np.minimum.at(low, segment, np.where(allowed[segment, 0], 0, share))
    np.maximum.at(high, segment, np.where(allowed[segment, 1], 1, share))
    return np.column_stack([low, high])


def street_sites(
    xy: ArrayLike,
    area: BaseGeometry,
    roads: Roads,
    *,
    tolerance: float = 0.0,
    progress: Progress = silent,
) -> np.ndarray:
    """Move each point to the nearest one inside `area` on a street that a station may join."""
    xy, area = as_points(xy), as_area(area, progress)
    network = in_background(lambda: Network.of(roads, tolerance), part(progress, 0, 0.3))
    streets = Streets.of(network, Land(area, part(progress, 0.3, 0.4)), part(progress, 0.4, 0.8))
    inside = in_background(lambda: contains(area, streets.marks), part(progress, 0.8, 0.9))
    if not inside.any():
        raise _no_road()
    index = in_background(
        lambda: RoadIndex(network, streets.marks[inside], streets.segment[inside]),
        part(progress, 0.9, 1),
    )
    sites = network.point_at(*index.nearest(xy)[:2])
    # A street can leave the area, but its marks here do not.
    outside = ~contains(area, sites)
    sites[outside] = index.nearest_mark(xy[outside])
    return sites


def _no_road() -> InputError:
    return InputError(
        tr("No road lies in the service area. Check that the layers cover the same place.")
    )
