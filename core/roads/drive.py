"""The soonest arrival at every point of the road network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, in_background, part, steps
from .fragments import joinable
from .graphs import search
from .land import Land
from .network import Network, RoadIndex


@dataclass(frozen=True)
class Drive:
    """The network with a track to each station, and per node the minutes and the first station."""

    network: Network
    minutes: np.ndarray
    station: np.ndarray
    index: RoadIndex
    """Of the segments on land that a station reaches."""
    unused_metres: float
    """The length of the roads on land that no station reaches."""
    warnings: tuple[str, ...]

    def arrival(self, segment: np.ndarray, share: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the minutes and the station at points along segments, from either end."""
        ends, pace = self.network.ends[segment], self.network.pace[segment]
        length = np.hypot(*(self.network.nodes[ends[:, 1]] - self.network.nodes[ends[:, 0]]).T)
        metres = np.column_stack([share, 1 - share]) * length[:, None]
        minutes = self.minutes[ends] + np.where(metres > 0, pace, 0) * metres
        sooner = np.arange(len(segment)), minutes.argmin(axis=1)
        return minutes[sooner], self.station[ends[sooner]]


def drive(
    roads: Network,
    land: Land,
    stations: np.ndarray,
    turnout: np.ndarray,
    offroad_pace: float,
    progress: Progress,
) -> Drive:
    """Join the `stations` to the roads, and search from all of them at once."""
    marks, segment = in_background(
        lambda: roads.marks(np.arange(len(roads.ends))), part(progress, 0, 0.1)
    )
    island = land.footing(marks, part(progress, 0.1, 0.2))[0]
    if not (island >= 0).any():
        raise InputError(
            tr("No road lies in the service area. Check that the layers cover the same place.")
        )
    allowed, warnings = in_background(
        lambda: joinable(roads, segment, island), part(progress, 0.2, 0.4)
    )
    usable = allowed[segment]
    joined, *joins = _joins(
        roads,
        land,
        stations,
        marks[usable],
        segment[usable],
        island[usable],
        part(progress, 0.4, 0.5),
    )
    network, junction = roads.split(*joins)
    home = len(network.nodes) + np.arange(len(stations))
    # A station that joins no road gets a track of length 0, so that places can still link to it.
    tracks = np.column_stack([home, home])
    tracks[joined, 1] = junction
    network = network.extended(stations, tracks, np.full(tracks.shape, offroad_pace))

    minutes, station = in_background(
        lambda: search(len(network.nodes), *network.arcs(), home, turnout), part(progress, 0.5, 0.7)
    )
    is_reached = np.isfinite(minutes[network.ends] + network.pace).any(axis=1)
    reached = np.flatnonzero(is_reached)
    unused = np.unique(segment[(island >= 0) & ~is_reached[segment]])
    marks, segment = in_background(lambda: network.marks(reached), part(progress, 0.7, 0.8))
    dry = land.footing(marks, part(progress, 0.8, 0.9))[0] >= 0
    dry |= not dry.any()
    index = in_background(
        lambda: RoadIndex(network, marks[dry], segment[dry]), part(progress, 0.9, 1)
    )
    return Drive(network, minutes, station, index, network.lengths[unused].sum(), warnings)


def _joins(
    roads: Network,
    land: Land,
    stations: np.ndarray,
    marks: np.ndarray,
    segment_of_mark: np.ndarray,
    island_of_mark: np.ndarray,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the stations that have a road on their land, and where each joins its nearest."""
    island_of_station, footing = land.footing(stations)
    joined, segments, shares = [], [], []
    for island, step in steps(np.unique(island_of_station).tolist(), progress):
        here = (island_of_mark == island) | (island < 0)
        if not here.any():
            continue
        index = RoadIndex(roads, marks[here], segment_of_mark[here])
        for station, _ in steps(np.flatnonzero(island_of_station == island).tolist(), step):
            segment, share = _join(
                roads, land, index, stations[station], footing[station] if island >= 0 else None
            )
            joined.append(station)
            segments.append(segment)
            shares.append(share)
    return np.array(joined, dtype=int), np.array(segments, dtype=int), np.array(shares, dtype=float)


def _join(
    roads: Network, land: Land, index: RoadIndex, xy: np.ndarray, footing: np.ndarray | None
) -> tuple[int, float]:
    """Return the nearest point on a road that is in sight of `footing`, else the nearest of all."""
    for count in (16, 256, 4096):
        segment, share, distance = (each[0] for each in index.near(xy[None], count))
        target = roads.point_at(segment, share)
        hidden = footing is not None and land.hides(np.broadcast_to(footing, target.shape), target)
        if not np.all(hidden):
            break
    best = np.lexsort((distance, np.broadcast_to(hidden, len(distance))))[0]
    return segment[best], share[best]
