import numpy as np
import pytest
from shapely.geometry import box

from risk_allocation.core import (
    Estimator,
    Method,
    backtest,
    estimate_intensity,
    estimate_risk,
    voronoi_catchments,
)
from risk_allocation.core.estimation.intensity import fit_intensity
from risk_allocation.core.estimation.kernel_points import risk_points
from risk_allocation.core.estimation.partition import Partition
from risk_allocation.core.estimation.pattern import locate_incidents
from risk_allocation.core.progress import silent
from risk_allocation.tests import brute_force

AREA = box(0, 0, 4000, 2000)
HALVES = [box(0, 0, 2000, 2000), box(2000, 0, 4000, 2000)]


def with_a_shelter(seed=0):
    """Make 150 incidents in each half, and 300 more at an address just west of the border."""
    west = np.random.default_rng(seed).uniform(0, 2000, (150, 2)).round(2)
    return np.vstack([west, (4000, 2000) - west, [(1990, 1000)] * 300])


@pytest.mark.parametrize("cap", [1, 2, 10])
def test_capped_risk_matches_brute_force(awkward, cap):
    area, xy, stations = awkward
    xy = np.vstack([xy, [xy[0]] * 40, [xy[150]] * 12])
    cells = voronoi_catchments(stations, area).polygons
    weights = np.random.default_rng(1).uniform(0, 5, len(xy))
    estimator = Estimator(bandwidth=400, pilot_bandwidth=300, smoothed_per_address=cap)
    exact = brute_force.risks_with_cap(xy, area, cells, 400, 300, weights, cap)
    assert estimate_risk(xy, cells, estimator, weights=weights).risk == pytest.approx(exact, 1e-3)


def test_both_bandwidths_see_the_capped_counts():
    xy = np.vstack([with_a_shelter(), np.random.default_rng(1).normal(900, 150, (80, 2)).round(2)])
    fit, seen = estimate_risk(xy, HALVES).fit, xy[brute_force.capped(xy, 10)]
    pilot = brute_force.cross_validated(seen, AREA)
    assert fit.pilot_bandwidth == pytest.approx(pilot, 0.005)
    assert fit.bandwidth == pytest.approx(brute_force.cross_validated(seen, AREA, pilot), 0.005)


def test_a_busy_address_stays_with_its_station():
    risk = estimate_risk(with_a_shelter(), HALVES, resamples=200)
    assert risk.risk == pytest.approx([450, 150], abs=6)
    assert risk.resampled.mean(axis=0) == pytest.approx([450, 150], abs=10)
    assert risk.low[0] > 400
    assert risk.high[1] < 180


def test_the_risk_as_points_keeps_the_address_in_place():
    partition = Partition.of(HALVES)
    pattern = locate_incidents(with_a_shelter(), None, partition, silent)
    fit = fit_intensity(pattern, partition, Estimator(Method.FIXED, bandwidth=300), silent)
    xy, weights = risk_points(pattern, partition, fit, 20_000, silent)
    assert weights.sum() == pytest.approx(600)
    assert weights[(xy == (1990, 1000)).all(axis=1)].sum() == pytest.approx(290)


def test_the_raster_smooths_all_of_the_weight():
    estimator = Estimator(Method.FIXED, bandwidth=300)
    raster = estimate_intensity(with_a_shelter(), AREA, estimator, cell_size=2000).raster
    exact = brute_force.risks(with_a_shelter(), AREA, HALVES, 300)
    assert 4 * raster.values[np.isfinite(raster.values)] == pytest.approx(exact, 1e-3)


def test_the_backtest_takes_the_cap():
    xy = np.vstack([with_a_shelter(0), with_a_shelter(1)])
    days = np.datetime64("2021-01-01") + np.linspace(0, 729.9, len(xy)).astype(int)
    _, *capped = backtest(xy, days, HALVES).scores
    _, *smoothed = backtest(xy, days, HALVES, smoothed_per_address=0).scores
    assert max(score.rmse for score in capped) < 10
    assert min(score.rmse for score in smoothed) > 100
