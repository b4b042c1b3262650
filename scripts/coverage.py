"""How often the 90% intervals hold the truth, on made-up regions where it is known."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..core import estimate_risk, voronoi_catchments
from ..core.estimation.partition import Partition
from ..core.sample import sample_region

_POPULATION = 300_000


def simulate(seeds: range, incidents: int, draws: int) -> dict[str, np.ndarray]:
    """Return, for each kind of catchment, whether each of its intervals held the truth.

    A large sample of each region is the truth, and small ones are drawn from it. A catchment is
    "quiet beside busy" if a neighbour has at least four times its risk per km².
    """
    held, beside = [], []
    for seed in seeds:
        region = sample_region(_POPULATION, seed=seed)
        cells = voronoi_catchments(region.stations, region.area).polygons
        partition = Partition.of(cells)
        share = np.bincount(cKDTree(region.stations).query(region.incidents)[1]) / _POPULATION
        density = share / [cell.area for cell in cells]
        touches = np.array([[one.distance(other) < 1 for other in cells] for one in cells])
        random = np.random.default_rng(seed)
        for _ in range(draws):
            drawn = random.choice(region.incidents, random.poisson(incidents))
            risk = estimate_risk(drawn, partition)
            held.append((risk.low <= share * incidents) & (share * incidents <= risk.high))
            beside.append((touches * density).max(axis=1) >= 4 * density)
    return {"all": np.ravel(held), "quiet beside busy": np.ravel(held)[np.ravel(beside)]}
