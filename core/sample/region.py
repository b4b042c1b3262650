"""A made-up region for trying things out: towns, villages, countryside and a lake."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay, cKDTree
from shapely.geometry import Polygon

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, chunks, in_background, part, silent, steps
from ..space.geometry import contains

MOST_INCIDENTS = 20_000_000
MOST_STATIONS = 10_000

_KM2_PER_STATION = 50
CALL_HANDLING, KM_PER_HOUR, _AWAY = 1.2, 52, 0.12
_FIRST_DAY, _DAYS = np.datetime64("2021-01-01T00:00"), 1461
_TYPES = {  # share of incidents, and median minutes
    "building fire": (0.30, 70),
    "false alarm": (0.28, 20),
    "outdoor fire": (0.20, 35),
    "rescue": (0.16, 45),
    "high-rise fire": (0.06, 110),
}
_NAME_PARTS = (
    "Ash Birch Cold Dun Elm Fern Gorse Hazel Ivy Kings Lark Mill North Oak Pine Red Stone".split(),
    "ford by wick ton field bridge mere stead dale worth haven moor holt".split(),
)


@dataclass(frozen=True)
class SampleRegion:
    """Coordinates in metres around (0, 0), and a column of values per field."""

    area: Polygon
    incidents: np.ndarray
    incident_fields: dict[str, np.ndarray]
    stations: np.ndarray
    station_fields: dict[str, np.ndarray]
    roads: np.ndarray
    """Straight segments as [segment, end, x or y]."""
    road_fields: dict[str, np.ndarray]


def sample_region(
    count: int = 1500, station_count: int = 29, seed: int = 0, *, progress: Progress = silent
) -> SampleRegion:
    """Make up four years of incidents. The region depends on `seed` and `station_count` alone."""
    if not (1 <= count <= MOST_INCIDENTS and 1 <= station_count <= MOST_STATIONS and seed >= 0):
        raise InputError(
            tr(
                "A sample takes 1 to {incidents:,} incidents, 1 to {stations:,} stations and a "
                "seed of 0 or more.",
                incidents=MOST_INCIDENTS,
                stations=MOST_STATIONS,
            )
        )
    rng = np.random.default_rng(seed)
    land = _Land(station_count, rng)
    stations, station_fields = _stations(land, station_count, rng, part(progress, 0, 0.1))
    roads, road_fields = in_background(lambda: _roads(land, stations), part(progress, 0.1, 0.2))
    xy, fields = in_background(lambda: _incidents(land, count, rng), part(progress, 0.2, 0.7))
    fields |= _responses(xy, stations, station_fields, seed, part(progress, 0.7, 1))
    return SampleRegion(land.area, xy, fields, stations, station_fields, roads, road_fields)


class _Land:
    """An outline, and settlements whose sizes fall with their rank."""

    def __init__(self, station_count: int, rng: np.random.Generator) -> None:
        self.radius = np.sqrt(max(station_count, 4) * _KM2_PER_STATION * 1e6 / np.pi)
        shore = _blob(0.17 * self.radius, rng) + self.radius * np.array([0.3, -0.3])
        self.area = Polygon(_blob(self.radius, rng), [shore])
        places = max(3, station_count * 3 // 4)
        options = self.anywhere(20 * places, rng)
        self.centres = _spread_out(options[contains(self.area.buffer(-1500), options)], places)
        self.towns = max(1, places // 7)
        size = np.arange(1, places + 1) ** -0.7 * np.where(np.arange(places) < self.towns, 4, 1)
        self.share = size / size.sum()
        self.spread = 250 + 1400 * np.sqrt(size / size[0])
        self.addresses = self.homes(12 * station_count, rng)

    def anywhere(self, count: int, rng: np.random.Generator) -> np.ndarray:
        xy = np.empty((0, 2))
        while len(xy) < count:
            tried = rng.uniform(self.area.bounds[:2], self.area.bounds[2:], (count, 2))
            xy = np.vstack([xy, tried[contains(self.area, tried)]])
        return xy[:count]

    def homes(self, count: int, rng: np.random.Generator, places: int | None = None) -> np.ndarray:
        """Draw points in the `places` largest settlements."""
        share = self.share[:places] / self.share[:places].sum()
        xy, todo = np.empty((count, 2)), np.arange(count)
        while len(todo):
            place = rng.choice(len(share), len(todo), p=share)
            scatter = self.spread[place, None] * rng.normal(size=(len(todo), 2))
            xy[todo] = self.centres[place] + scatter
            todo = todo[~contains(self.area, xy[todo])]
        return xy


def _blob(radius: float, rng: np.random.Generator) -> np.ndarray:
    angle, wave = np.linspace(0, 2 * np.pi, 360, endpoint=False), np.arange(2, 30)
    ripples = np.sin(np.outer(angle, wave) + rng.uniform(0, 2 * np.pi, len(wave)))
    reach = radius * (1 + (ripples * 0.25 / wave**1.5).sum(axis=1))
    return reach[:, None] * np.column_stack([1.15 * np.cos(angle), np.sin(angle) / 1.15])


def _spread_out(options: np.ndarray, count: int) -> np.ndarray:
    """Pick, from each next few options, the one farthest from those picked so far."""
    picked = options[:1]
    for few in np.array_split(options[1:], count - 1):
        room = np.linalg.norm(few[:4, None] - picked, axis=2).min(axis=1)
        picked = np.vstack([picked, few[np.argmax(room)]])
    return picked


def _incidents(
    land: _Land, count: int, rng: np.random.Generator
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    shares, minutes = np.array(list(_TYPES.values())).T
    kind = rng.choice(len(_TYPES), count, p=shares)
    xy = land.homes(count, rng)
    setting = rng.random(count)
    rural, repeat, tall = setting < 0.15, setting > 0.8, kind == len(_TYPES) - 1
    xy[rural] = land.anywhere(rural.sum(), rng)
    xy[repeat] = land.addresses[(rng.random(repeat.sum()) ** 2 * len(land.addresses)).astype(int)]
    xy[tall] = land.homes(tall.sum(), rng, land.towns)
    minute = rng.vonmises(0, 0.6, count) / (2 * np.pi) * 1440 + 16 * 60  # busiest at 16:00
    elapsed = np.sort(rng.integers(_DAYS, size=count) * 1440 + minute.astype(int) % 1440)
    return xy, {
        "date": _FIRST_DAY + elapsed,
        "type": np.array(list(_TYPES), dtype=object)[kind],
        "duration": np.ceil(minutes[kind] * rng.lognormal(0, 0.5, count)).astype(int),
    }


def _stations(
    land: _Land, count: int, rng: np.random.Generator, progress: Progress
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Put a station in each settlement; the rest go to the towns' outskirts and the countryside."""
    xy = land.centres[:count]
    in_town = list(np.arange(len(xy)) < land.towns)
    homes, fields = land.homes(8 * count, rng, land.towns), land.anywhere(8 * count, rng)
    while len(xy) < count:
        progress(len(xy) / count)
        in_town.append(len(xy) % 2 == 0)
        options = (homes if in_town[-1] else fields)[8 * len(xy) :][:8]
        room = np.linalg.norm(options[:, None] - xy, axis=2).min(axis=1)
        xy = np.vstack([xy, options[np.argmax(room)]])
    town = np.array(in_town)
    stems = rng.permutation(["".join(parts) for parts in product(*_NAME_PARTS)])
    rounds = (divmod(row, len(stems)) for row in range(count))
    current = 1 + (rng.random(count) < np.where(town, 0.8, 0.25))
    return xy, {
        "name": np.array([f"{stems[stem]} {n + 1}" if n else stems[stem] for n, stem in rounds]),
        "current": current,
        "bays": current + np.where(town, rng.integers(3, 6, count), rng.integers(1, 3, count)),
        "volunteers": np.where(town, 0, rng.integers(8, 21, count)),
        "turnout": np.where(town, 1.0, 4.0),
        "proposal": _merged(current, np.flatnonzero(town)[-1], 0),
    }


def _merged(vehicles: np.ndarray, closed: int, kept: int) -> np.ndarray:
    """Return a what-if to try: one station closes, and another takes its vehicles."""
    proposal = vehicles.copy()
    proposal[closed] = 0
    proposal[kept] += vehicles[closed]
    return proposal


def _responses(
    xy: np.ndarray,
    stations: np.ndarray,
    fields: dict[str, np.ndarray],
    seed: int,
    progress: Progress,
) -> dict[str, np.ndarray]:
    """Send the fastest of the nearest stations that has a vehicle in, and time it."""
    rng, tree = np.random.default_rng([seed, 1]), cKDTree(stations)
    first, seconds = np.empty((2, len(xy)), dtype=int)
    for rows, _ in steps(chunks(len(xy), 100_000), progress):
        metres, near = tree.query(xy[rows], range(1, min(len(stations), 5) + 1))
        minutes = CALL_HANDLING + fields["turnout"][near] + metres * 0.06 / KM_PER_HOUR
        away = rng.random(near.shape) < _AWAY ** fields["current"][near]
        sent = np.arange(len(near)), (minutes + 1000 * away).argmin(axis=1)
        first[rows] = near[sent]
        seconds[rows] = 60 * minutes[sent] * rng.lognormal(-0.02, 0.2, len(near))
    return {"response_s": seconds, "first_from": fields["name"].astype(object)[first]}


def _roads(land: _Land, stations: np.ndarray) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Join junctions that have no other between them (a Gabriel graph), on dry land."""
    rng = np.random.default_rng(len(stations))
    count = 15 * max(len(stations), 4)
    nodes = np.vstack([stations, land.homes(count, rng), land.anywhere(count, rng)])
    pairs = Delaunay(nodes).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
    pairs = np.unique(np.sort(pairs, axis=1), axis=0)
    along = np.linspace(0, 1, 21)[:, None, None]
    probes = nodes[pairs[:, 0]] * (1 - along) + nodes[pairs[:, 1]] * along
    pairs = pairs[contains(land.area, probes.reshape(-1, 2)).reshape(len(along), -1).all(axis=0)]
    ends = nodes[pairs]
    length = np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1)
    direct = cKDTree(nodes).query(ends.mean(axis=1))[0] > 0.499 * length
    backbone = minimum_spanning_tree(coo_matrix((length, tuple(pairs.T)), (len(nodes),) * 2))
    kept = direct | (np.asarray(backbone[tuple(pairs.T)]).ravel() > 0)
    return ends[kept], {"speed": np.where(length[kept] > 700, 70, 40)}
