"""Road lines as a graph of straight segments."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..errors import InputError
from ..messages import tr
from ..space.geometry import as_points, distinct_points
from ..space.segments import counting
from .graphs import components

_MOST_JOINS_PER_NODE = 30
_FEWEST_MARKS = 200_000
_CLOSEST_MARKS = 5.0
_CANDIDATES = 4


@dataclass(frozen=True)
class Roads:
    """Straight segments as [segment, end, x or y]; the rest is one value, or one per segment."""

    segments: ArrayLike
    speed: ArrayLike = 50.0
    """In km/h."""
    forward: ArrayLike = True
    """Whether it may be driven from its first end to its second."""
    backward: ArrayLike = True
    ordinary: ArrayLike = True
    """Whether stations and places may join it, as they cannot a motorway, bridge or tunnel."""
    backward_speed: ArrayLike | None = None
    """From its second end to its first, where that is not `speed`."""


@dataclass(frozen=True)
class Network:
    """Segments between `nodes`. `pace[segment]` is minutes per metre each way, or infinite."""

    nodes: np.ndarray
    ends: np.ndarray
    pace: np.ndarray
    ordinary: np.ndarray

    @classmethod
    def of(cls, roads: Roads, tolerance: float) -> Network:
        """Join segments where they share an end, or have ends within `tolerance` metres."""
        corners = as_points(np.reshape(roads.segments, (-1, 2)))
        count = len(corners) // 2
        back = roads.speed if roads.backward_speed is None else roads.backward_speed
        pace = minutes_per_metre([np.broadcast_to(way, count) for way in (roads.speed, back)])
        allowed = [np.broadcast_to(way, count) for way in (roads.forward, roads.backward)]
        nodes, node_of = distinct_points(corners)
        ends, paces = node_of.reshape(-1, 2), np.where(allowed, pace, np.inf).T
        real = ends[:, 0] != ends[:, 1]
        ordinary = np.broadcast_to(np.asarray(roads.ordinary, dtype=bool), count)
        network = cls(nodes, ends[real], paces[real], ordinary[real])
        if not tolerance or not real.any():
            return network
        pace_at = np.empty(len(nodes))
        pace_at[ends] = pace.T
        joins = _near_pairs(network, tolerance)
        on_street = network.on_street[joins].all(axis=1)
        return network.extended(np.empty((0, 2)), joins, pace_at[joins], on_street)

    @property
    def on_street(self) -> np.ndarray:
        """Tell which nodes touch an ordinary segment."""
        return np.bincount(self.ends[self.ordinary].ravel(), minlength=len(self.nodes)) > 0

    @property
    def lengths(self) -> np.ndarray:
        return np.hypot(*(self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]).T)

    def arcs(self) -> tuple[np.ndarray, np.ndarray]:
        """Return each way that can be driven as (from, to), and its minutes."""
        pace = self.pace.T.ravel()
        allowed = np.isfinite(pace)
        minutes = pace[allowed] * np.tile(self.lengths, 2)[allowed]
        return np.vstack([self.ends, self.ends[:, ::-1]])[allowed], minutes

    def extended(
        self, nodes: np.ndarray, ends: np.ndarray, pace: np.ndarray, ordinary: np.ndarray
    ) -> Network:
        parts = (self.nodes, nodes), (self.ends, ends), (self.pace, pace), (self.ordinary, ordinary)
        return Network(*map(np.concatenate, parts))

    def split(self, segment: np.ndarray, share: np.ndarray) -> tuple[Network, np.ndarray]:
        """Put a node at a `share` of the way along each `segment`, and return those nodes too."""
        added = len(self.nodes) + np.arange(len(segment))
        ends, tails = self.ends.copy(), np.empty((len(segment), 2), dtype=int)
        for cut in np.argsort(-share):
            tails[cut] = added[cut], ends[segment[cut], 1]
            ends[segment[cut], 1] = added[cut]
        # A cut at a segment's very end is that junction, whichever way the segment runs.
        node = np.select([share == 0, share == 1], self.ends[segment].T, added)
        rest = self.point_at(segment, share), tails, self.pace[segment], self.ordinary[segment]
        return replace(self, ends=ends).extended(*rest), node

    def minutes_along(self, segment: np.ndarray, share: np.ndarray) -> np.ndarray:
        """Return the minutes to points along segments, from each of the two ends."""
        start, end = self.nodes[self.ends[segment].T]
        metres = np.column_stack([share, 1 - share]) * np.hypot(*(end - start).T)[:, None]
        return np.where(metres > 0, self.pace[segment], 0) * metres

    def point_at(self, segment: np.ndarray, share: np.ndarray) -> np.ndarray:
        start, end = self.nodes[self.ends[segment, 0]], self.nodes[self.ends[segment, 1]]
        return start + share[..., None] * (end - start)

    def nearest_share(self, segment: np.ndarray, xy: np.ndarray) -> np.ndarray:
        """Return how far along each segment its nearest point to `xy` lies."""
        start = self.nodes[self.ends[segment, 0]]
        step = self.nodes[self.ends[segment, 1]] - start
        squared = np.maximum(np.einsum("...i,...i", step, step), 1e-30)
        return np.clip(np.einsum("...i,...i", xy - start, step) / squared, 0, 1)

    def marks(self, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return points close together along some segments, and each one's segment."""
        lengths = self.lengths[segments]
        spacing = max(lengths.sum() / max(_FEWEST_MARKS, len(segments)), _CLOSEST_MARKS)
        pieces = (lengths // spacing).astype(int) + 1
        of, place = counting(pieces)
        return self.point_at(segments[of], (place + 0.5) / pieces[of]), segments[of]


class RoadIndex:
    """Finds the nearest point on a network, by way of marks along it."""

    def __init__(self, network: Network, marks: np.ndarray, segment_of_mark: np.ndarray) -> None:
        self._network, self.segment_of_mark = network, segment_of_mark
        self._tree = cKDTree(marks, balanced_tree=False)

    def near(self, xy: np.ndarray, count: int = _CANDIDATES) -> tuple[np.ndarray, ...]:
        """Return `count` candidates for each point: their segment, share along it, and distance."""
        count = min(count, self._tree.n)
        segment = self.segment_of_mark[self._tree.query(xy, count)[1].reshape(len(xy), count)]
        share = self._network.nearest_share(segment, xy[:, None])
        offset = self._network.point_at(segment, share) - xy[:, None]
        return segment, share, np.hypot(offset[..., 0], offset[..., 1])

    def nearest(self, xy: np.ndarray) -> tuple[np.ndarray, ...]:
        found = self.near(xy)
        best = np.arange(len(xy)), found[2].argmin(axis=1)
        return tuple(each[best] for each in found)

    def nearest_mark(self, xy: np.ndarray) -> np.ndarray:
        return self._tree.data[self._tree.query(xy)[1]]


def minutes_per_metre(speed: ArrayLike) -> np.ndarray:
    kmh = np.asarray(speed, dtype=float)
    if not ((kmh > 0) & np.isfinite(kmh)).all():
        raise InputError(
            tr("Speeds are in km/h, and must be above 0. Raise the speed that is not.")
        )
    return 0.06 / kmh


def _near_pairs(network: Network, tolerance: float) -> np.ndarray:
    """Return the nodes within `tolerance`, except neighbours along one stretch of road."""
    tree = cKDTree(network.nodes, balanced_tree=False)
    sample = network.nodes[:: len(network.nodes) // 1000 + 1]
    crowded = np.median(tree.query(sample, [_MOST_JOINS_PER_NODE])[0])
    if not 0 < tolerance < crowded:
        raise InputError(
            tr(
                "A tolerance of {tolerance:g} m would join roads that are far apart. Set "
                '"Topology tolerance" below {most:.0f} m.',
                tolerance=tolerance,
                most=np.ceil(crowded),
            )
        )
    pairs = tree.query_pairs(tolerance, output_type="ndarray")
    degree = np.bincount(network.ends.ravel(), minlength=len(network.nodes))
    # A flyover or a tunnel has gaps to mend only where it stops.
    pairs = pairs[(network.on_street | (degree == 1))[pairs].all(axis=1)]
    # Joining the close vertices of a one-way street would open it in both directions.
    stretch = components(len(degree), network.ends[(degree[network.ends] <= 2).all(axis=1)])
    joined = np.isin(pairs @ (len(degree), 1), np.sort(network.ends) @ (len(degree), 1))
    loose_ends = (degree[pairs] == 1).all(axis=1)
    return pairs[~joined & (loose_ends | (stretch[pairs[:, 0]] != stretch[pairs[:, 1]]))]
