import numpy as np
import pytest
from shapely.geometry import Polygon, box

from risk_allocation.core import Estimator, Method, allocate_vehicles, estimate_risk
from risk_allocation.scripts.evidence.firmness import decisions
from risk_allocation.scripts.evidence.intervals import coverage
from risk_allocation.scripts.evidence.truths import Truth, sample_truths

COUNTS = Estimator(Method.COUNTS)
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
        risk = estimate_risk(xy, STRIPS, COUNTS, weights=weights)
        held += list((risk.low <= 200) & (risk.high >= 200))
    assert 0.85 <= np.mean(held) <= 0.96


def test_an_interval_holds_its_estimate_and_is_not_empty_without_incidents():
    risk = estimate_risk([(990, 500)] * 80, STRIPS, Estimator(Method.FIXED, bandwidth=100))
    assert ((risk.low <= risk.risk) & (risk.risk <= risk.high)).all()
    assert risk.high[2] > 1


def test_draws_are_seeded_and_vary_as_counts_do():
    xy = np.random.default_rng(0).uniform(0, (3000, 1000), (6000, 2))
    weights = np.where(xy[:, 0] < 1000, 5, 1)
    first, again = (
        estimate_risk(xy, STRIPS, COUNTS, weights=weights, years=2, resamples=600) for _ in "12"
    )
    assert first.resampled.mean(axis=0) == pytest.approx(first.risk, 0.01)
    assert first.resampled.std(axis=0) == pytest.approx(first.risk / np.sqrt(2000), 0.1)
    assert (first.resampled == again.resampled).all()


def test_draws_give_twin_stations_the_same_risk_and_an_empty_catchment_none():
    catchments = [*STRIPS, STRIPS[0], Polygon()]
    drawn = estimate_risk([(5, 5)] * 9, catchments, COUNTS, resamples=50).resampled
    assert (drawn[:, 0] == drawn[:, 3]).all()
    assert drawn[:, :4].all()
    assert not drawn[:, 4].any()


def test_a_number_that_only_smoothing_gives_is_not_firm():
    xy = np.random.default_rng(0).uniform((900, 0), (1000, 1000), (400, 2))
    risk = estimate_risk(xy, STRIPS[:2], Estimator(Method.FIXED, bandwidth=500), resamples=200)
    plan = allocate_vehicles(risk.risk, 6, resampled=risk.resampled)
    assert plan.vehicles.tolist() == [3, 3]
    assert plan.stability.same.max() < 0.6
    assert plan.stability.high[0] == 5


@pytest.fixture(scope="module")
def even_city():
    """Catchments whose risks differ by little, so that most differences in a record are luck."""
    random = np.random.default_rng(0)
    population = random.triangular(0, 5000, 12_000, (50_000, 2))
    return Truth.of(population, population[:40], box(0, 0, 12_000, 12_000))


@pytest.mark.parametrize("method", [Method.FIXED, Method.COUNTS])
@pytest.mark.parametrize(("incidents", "firm_at_least"), [(150, 0.02), (3000, 0.5)])
def test_firm_numbers_are_right_nine_times_in_ten(even_city, method, incidents, firm_at_least):
    found = decisions([even_city], incidents, 8, Estimator(method, bandwidth=500))
    firm = found.p_same >= 0.9
    assert firm.mean() >= firm_at_least
    assert found.right[firm].mean() >= 0.9
