"""The soonest arrival at every point of the road network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..messages import tr
from ..progress import Progress, in_background, part, steps
from .graphs import search
from .land import Land
from .network import Network, RoadIndex
from .streets import Streets


@dataclass(frozen=True)
class Drive:
    """The network with a track to each station, and per node the minutes and the first station."""

    network: Network
    home: np.ndarray
    """The node of each station."""
    minutes: np.ndarray
    station: np.ndarray
    index: RoadIndex
    """Of the ordinary segments on land that a station reaches."""
    warnings: tuple[str, ...]

    def arrival(self, segment: np.ndarray, share: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the minutes and the station at points along segments, from either end."""
        ends = self.network.ends[segment]
        minutes = self.minutes[ends] + self.network.minutes_along(segment, share)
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
    streets = Streets.of(roads, land, part(progress, 0, 0.4))
    joined, *joins = _joins(roads, land, stations, streets, part(progress, 0.4, 0.5))
    network, junction = roads.split(*joins)
    home = len(network.nodes) + np.arange(len(stations))
    # A station that joins no road gets a track of length 0, so that places can still link to it.
    tracks = np.column_stack([home, home])
    tracks[joined, 1] = junction
    paces, ordinary = np.full(tracks.shape, offroad_pace), np.full(len(tracks), True)
    network = network.extended(stations, tracks, paces, ordinary)

    minutes, station = in_background(
        lambda: search(len(network.nodes), *network.arcs(), home, turnout), part(progress, 0.5, 0.7)
    )
    is_reached = np.isfinite(minutes[network.ends] + network.pace).any(axis=1)
    reached = np.flatnonzero(is_reached & network.ordinary)
    unused = streets.on_land[~is_reached[streets.on_land]]
    marks, segment = in_background(lambda: network.marks(reached), part(progress, 0.7, 0.8))
    # The track of a station outside may touch the land with its very end alone.
    marks = np.vstack([marks, network.nodes[tracks[:, 1]]])
    segment = np.append(segment, len(network.ends) - len(tracks) + np.arange(len(tracks)))
    dry = land.footing(marks, part(progress, 0.8, 0.9))[0] >= 0
    dry |= not dry.any()
    index = in_background(
        lambda: RoadIndex(network, marks[dry], segment[dry]), part(progress, 0.9, 1)
    )
    warnings = (*streets.warnings, *_unused(network.lengths[unused].sum()))
    return Drive(network, home, minutes, station, index, warnings)


def _unused(metres: float) -> list[str]:
    if not metres > 0:
        return []
    return [
        tr(
            "{km:,.1f} km of road are stray fragments or cannot be reached, and were not used.",
            km=metres / 1000,
        )
    ]


def _joins(
    roads: Network,
    land: Land,
    stations: np.ndarray,
    streets: Streets,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the stations that have a road on their land, and where each joins its nearest."""
    island_of_station, footing = land.footing(stations)
    joined, segments, shares = [], [], []
    for island, step in steps(np.unique(island_of_station).tolist(), progress):
        here = (streets.island == island) | (island < 0)
        if not here.any():
            continue
        index = RoadIndex(roads, streets.marks[here], streets.segment[here])
        for station, _ in steps(np.flatnonzero(island_of_station == island).tolist(), step):
            seen_from = footing[station] if island >= 0 else None
            segment, share = _join(roads, land, index, streets.span, stations[station], seen_from)
            joined.append(station)
            segments.append(segment)
            shares.append(share)
    return np.array(joined, dtype=int), np.array(segments, dtype=int), np.array(shares, dtype=float)


def _join(
    roads: Network,
    land: Land,
    index: RoadIndex,
    span: np.ndarray,
    xy: np.ndarray,
    footing: np.ndarray | None,
) -> tuple[int, float]:
    """Return the nearest point on a road that is in sight of `footing`, else the nearest of all."""
    for count in (16, 256, 4096):
        segment, share, _ = (each[0] for each in index.near(xy[None], count))
        share = np.clip(share, *span[segment].T)
        target = roads.point_at(segment, share)
        hidden = footing is not None and land.hides(np.broadcast_to(footing, target.shape), target)
        if not np.all(hidden):
            break
    distance = np.hypot(*(target - xy).T)
    best = np.lexsort((distance, np.broadcast_to(hidden, len(distance))))[0]
    return segment[best], share[best]
