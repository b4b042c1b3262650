"""The soonest arrival at any place: by road to the nearest point, and from there off the road."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import MultiPolygon

from ..progress import Progress, chunks, in_background, in_threads, part, silent
from .drive import Drive, drive
from .graphs import search
from .land import Land
from .mesh import Mesh, mesh_over
from .network import Network, Roads, minutes_per_metre

_AT_ONCE = 8192
_NEAR_PROBES = 6
_DETOUR = 20
"""How much longer a step counts if it cuts a corner of the shore, where the mesh has no other."""

Arrivals = tuple[np.ndarray, np.ndarray]
"""Minutes (infinite where no station gets) and the station."""


class Places:
    """A place whose nearest road lies across a gap is reached around it, from probe to probe.

    Land that no station can reach goes to the nearest one in a straight line.
    """

    def __init__(
        self,
        drive: Drive,
        land: Land,
        mesh: Mesh,
        stations: np.ndarray,
        offroad_pace: float,
        progress: Progress,
    ) -> None:
        self.drive, self.mesh, self._land, self._pace = drive, mesh, land, offroad_pace
        self._stations = cKDTree(stations)
        self._probes, self._island = mesh.points[:-4], mesh.island[:-4]
        self._tree = cKDTree(self._probes, balanced_tree=False)
        batches = [self._probes[rows] for rows in chunks(len(self._probes), _AT_ONCE)]
        found = in_threads(self._in_a_straight_line, batches, part(progress, 0, 0.8))
        segment, share, metres = map(np.concatenate, zip(*found))

        hidden = np.append(np.isinf(metres), [False] * 4)
        steps = np.vstack([mesh.edges, mesh.edges[:, ::-1]])
        steps = steps[hidden[steps[:, 1]] & (mesh.island[steps[:, 0]] == mesh.island[steps[:, 1]])]
        lengths = self._walk(*(self._probes[steps[:, end]] for end in (0, 1)))
        sources = np.flatnonzero(np.isfinite(metres))
        self._metres, source = search(len(metres), steps, lengths, sources, metres[sources])
        origin = np.append(sources, 0)[source]
        self._segment, self._share = segment[origin], share[origin]
        station = drive.arrival(self._segment, self._share)[1]
        self.station_of_probe = np.concatenate(
            [
                self._or_nearest(self._probes, np.isinf(self._metres), station),
                self.at(mesh.points[-4:])[1],
            ]
        )

    @classmethod
    def reached(
        cls,
        area: MultiPolygon,
        roads: Roads,
        stations: np.ndarray,
        turnout: np.ndarray,
        offroad_speed: float,
        tolerance: float,
        progress: Progress,
    ) -> Places:
        """Drive from the distinct `stations`, and link all of `area` to the roads they reach."""
        pace = float(minutes_per_metre(offroad_speed))
        network = in_background(lambda: Network.of(roads, tolerance), part(progress, 0, 0.2))
        land = Land(area, part(progress, 0.2, 0.3))
        driven = drive(network, land, stations, turnout, pace, part(progress, 0.3, 0.6))
        mesh = mesh_over(area, land, stations, part(progress, 0.6, 0.8))
        return cls(driven, land, mesh, stations, pace, part(progress, 0.8, 1))

    @property
    def unreached_share(self) -> float:
        return float(np.isinf(self._metres).mean())

    def at(self, xy: np.ndarray, progress: Progress = silent) -> Arrivals:
        segment, share, off_road = self.links(xy, progress)
        on_road, station = self.drive.arrival(segment, share)
        return on_road + off_road, self._or_nearest(xy, np.isinf(off_road), station)

    def links(self, xy: np.ndarray, progress: Progress = silent) -> tuple[np.ndarray, ...]:
        """Return where each place leaves the road, as segment and share, and the minutes off it."""
        island = self._land.island_of(xy, part(progress, 0, 0.1))
        batches = chunks(len(xy), min(_AT_ONCE, len(xy) // 2 + 1))
        found = in_threads(
            lambda rows: self._links(xy[rows], island[rows]), batches, part(progress, 0.1, 1)
        )
        return tuple(map(np.concatenate, zip(*found)))

    def _links(self, xy: np.ndarray, island: np.ndarray) -> tuple[np.ndarray, ...]:
        share, metres = np.zeros(len(xy)), np.full(len(xy), np.inf)
        segment, dry = np.zeros(len(xy), dtype=int), island >= 0
        segment[dry], share[dry], metres[dry] = self._in_a_straight_line(xy[dry])
        hidden = np.flatnonzero(np.isinf(metres))
        probe, metres[hidden] = self._through_a_probe(xy[hidden], island[hidden])
        segment[hidden], share[hidden] = self._segment[probe], self._share[probe]
        return segment, share, metres * self._pace

    def _in_a_straight_line(self, xy: np.ndarray) -> tuple[np.ndarray, ...]:
        """Return the segment and share of the nearest road, and the metres to it if in sight."""
        segment, share, metres = self.drive.index.nearest(xy)
        hidden = self._land.hides(xy, self.drive.network.point_at(segment, share))
        return segment, share, np.where(hidden, np.inf, metres)

    def _through_a_probe(self, xy: np.ndarray, island: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the best probe to come from, and the metres off the road that way."""
        count = min(_NEAR_PROBES, self._tree.n)
        probe = self._tree.query(xy, count)[1].reshape(len(xy), count)
        walk = self._walk(np.repeat(xy, count, axis=0), self._probes[probe.ravel()])
        metres = self._metres[probe] + walk.reshape(probe.shape)
        metres[self._island[probe] != island[:, None]] = np.inf
        best = np.arange(len(xy)), metres.argmin(axis=1)
        # Water has no answer of its own, and takes that of the nearest shore.
        return probe[best], np.where(island < 0, self._metres[probe[:, 0]], metres[best])

    def _walk(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        return np.hypot(*(end - start).T) * np.where(self._land.crossings(start, end), _DETOUR, 1)

    def _or_nearest(self, xy: np.ndarray, unreached: np.ndarray, station: np.ndarray) -> np.ndarray:
        station = station.copy()
        station[unreached] = self._stations.query(xy[unreached])[1]
        return station
