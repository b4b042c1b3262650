import numpy as np
import pytest
from shapely.geometry import box

from risk_allocation.core import Estimator, Method, estimate_risk
from risk_allocation.scripts.evidence.intervals import coverage
from risk_allocation.scripts.evidence.truths import sample_truths
from risk_allocation.tests import brute_force

STRIPS = [box(x, 0, x + 1000, 1000) for x in (0, 1000, 2000)]


def test_intervals_hold_the_truth_nine_times_in_ten_even_beside_a_town():
    for kind, held in coverage(sample_truths(4), 600, 7).items():
        assert len(held) > 100, kind
        assert 0.85 <= held.mean() <= 0.96, kind


def test_weighted_intervals_hold_the_truth_too():
    random, held = np.random.default_rng(0), []
    for _ in range(200):
        xy = random.uniform(0, (3000, 1000), (random.poisson(150), 2))
        weights = random.exponential(4, len(xy))
        risk = estimate_risk(xy, STRIPS, Estimator(Method.COUNTS), weights=weights)
        held += list((risk.low <= 200) & (risk.high >= 200))
    assert 0.85 <= np.mean(held) <= 0.96


def test_an_interval_holds_its_estimate_and_is_not_empty_without_incidents():
    risk = estimate_risk([(990, 500)] * 80, STRIPS, Estimator(Method.FIXED, bandwidth=100))
    assert ((risk.low <= risk.risk) & (risk.risk <= risk.high)).all()
    assert risk.high[2] > 1


@pytest.mark.parametrize("count", [60, 6000])
def test_resamples_are_seeded_and_vary_as_a_poisson_bootstrap(count):
    xy = np.random.default_rng(0).uniform(0, (3000, 1000), (count, 2))
    estimator = Estimator(Method.FIXED, bandwidth=200)
    first, again = (estimate_risk(xy, STRIPS, estimator, resamples=600).resampled for _ in "12")
    inside = brute_force.mass_in(box(0, 0, 3000, 1000), xy, 200)
    spread = [np.linalg.norm(brute_force.mass_in(strip, xy, 200) / inside) for strip in STRIPS]
    assert first.std(axis=0) == pytest.approx(spread, 0.12)
    assert (first == again).all()
