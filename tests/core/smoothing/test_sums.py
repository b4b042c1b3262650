import numpy as np
import pytest
from scipy.spatial.distance import cdist

from risk_allocation.core.smoothing import gaussian_sums


@pytest.mark.parametrize("count", [0, 1, 30, 3000])
@pytest.mark.parametrize("spread", [0, 1000, 200_000])
def test_signed_sums_of_one_width_match_every_pair_summed(count, spread):
    random = np.random.default_rng(0)
    centres, weights = random.normal(5e6, spread, (count, 2)), random.normal(size=count)
    weights[::7] = 0
    points = np.vstack([centres[:500] + 40, random.normal(5e6, 2000, (500, 2))])
    kernels = np.exp(-cdist(points, centres, "sqeuclidean") / (2 * 250**2))
    error = gaussian_sums(centres, weights, 250, points) - kernels @ weights
    nearby = kernels**0.25 @ np.abs(weights)
    assert (np.abs(error) <= 1e-3 * nearby + 1e-6).all()


def test_no_points_have_no_sums():
    assert gaussian_sums(np.zeros((3, 2)), np.ones(3), 250, np.empty((0, 2))).shape == (0,)
