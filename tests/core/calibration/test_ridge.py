import numpy as np
import pytest
from scipy import sparse

from risk_allocation.core.calibration.ridge import Ridge
from risk_allocation.core.progress import silent


@pytest.fixture(scope="module")
def problem():
    """Two crossed groups of 150 effects, which spread by 1 and by 0.2, under noise of 0.5."""
    random, count = np.random.default_rng(0), 6000
    columns = random.integers(150, size=(count, 2)) + np.array([0, 150])
    design = sparse.csr_matrix((np.ones(2 * count), columns.ravel(), np.arange(count + 1) * 2))
    target = design @ (random.normal(size=300) * np.repeat([1, 0.2], 150))
    target += random.normal(0, 0.5, count)
    ones, group = np.ones(count), np.repeat([0, 1], 150)
    given = {"start": 0 * ones, "deviation": ones, "weights": 7 * ones, "group": group}
    return (
        design,
        target,
        Ridge.learn(design, target, spreads=ones[:2] / 2, progress=silent, **given),
    )


def test_it_learns_each_groups_spread_and_the_noise(problem):
    ridge = problem[2]
    assert np.sqrt([*ridge.variances[[0, -1]], ridge.noise]) == pytest.approx(
        [1, 0.2, 0.5], rel=0.15
    )


def test_effects_and_draws_are_those_of_the_dense_posterior(problem):
    design, target, ridge = problem
    dense = design.toarray()
    covariance = np.linalg.inv(dense.T @ dense / ridge.noise + np.diag(1 / ridge.variances))
    mean = covariance @ dense.T @ target / ridge.noise
    np.testing.assert_allclose(ridge.effects(), mean, atol=1e-6)
    draws = ridge.draws(3000, np.random.default_rng(1)) - mean[:, None]
    whitened = np.linalg.solve(np.linalg.cholesky(covariance), draws)
    assert np.abs(whitened @ whitened.T / 3000 - np.eye(300)).max() < 0.11
