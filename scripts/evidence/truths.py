"""Known truths: a large population of incidents, from which small records are drawn."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ...core import voronoi_catchments
from ...core.estimation.partition import Partition
from ...core.sample import sample_region
from ...core.space.geometry import contains

_POPULATION = 300_000


@dataclass(frozen=True)
class Truth:
    """Incidents in straight-line catchments, and each catchment's `share` of them."""

    population: np.ndarray
    partition: Partition
    share: np.ndarray

    @classmethod
    def of(cls, population: np.ndarray, stations: np.ndarray, area: BaseGeometry) -> Truth:
        """Take incidents in `area` as all there is to know."""
        nearest = cKDTree(stations).query(population)[1]
        partition = Partition.of(voronoi_catchments(stations, area).polygons)
        return cls(population, partition, np.bincount(nearest, None, len(stations)) / len(nearest))

    def records(self, incidents: int, count: int) -> Iterator[np.ndarray]:
        """Yield `count` seeded records, of `incidents` on average."""
        random = np.random.default_rng([incidents, int(self.share.max() * len(self.population))])
        for _ in range(count):
            yield random.choice(self.population, random.poisson(incidents))


def city_truth(processing: Any, layers: dict[str, str]) -> Truth:
    """Return a real city, with all its years of incidents as the population."""

    def run(algorithm: str, name: str, **settings: object) -> Any:
        given = {"INPUT": layers[name], "OUTPUT": "TEMPORARY_OUTPUT", **settings}
        return processing.run(f"native:{algorithm}", given)["OUTPUT"]

    def points(name: str) -> np.ndarray:
        layer = run("reprojectlayer", name, TARGET_CRS=boundary.crs())
        return np.array([tuple(row.geometry().asPoint()) for row in layer.getFeatures()])

    boundary = run("dissolve", "area")
    area = wkb.loads(next(boundary.getFeatures()).geometry().asWkb().data())
    incidents = points("incidents")
    return Truth.of(incidents[contains(area, incidents)], points("stations"), area)


def sample_truths(count: int) -> list[Truth]:
    """Return `count` made-up regions of 29 stations."""
    regions = (sample_region(_POPULATION, seed=seed) for seed in range(count))
    return [Truth.of(region.incidents, region.stations, region.area) for region in regions]
