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
from .land import Land
from .network import Network, RoadIndex, Roads


@dataclass(frozen=True)
class Streets:
    """Marks along the ordinary, usable streets, each with its segment and island (or -1)."""

    marks: np.ndarray
    segment: np.ndarray
    island: np.ndarray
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
            lambda: joinable(network, segment, island), part(progress, 0.5, 1)
        )
        usable, on_land = (allowed & network.ordinary)[segment], np.unique(segment[island >= 0])
        return cls(marks[usable], segment[usable], island[usable], on_land, warnings)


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
