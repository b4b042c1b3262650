import numpy as np
import pytest
from shapely.geometry import box

from risk_allocation.core import Estimator, Method, Selector, estimate_risk
from risk_allocation.tests import brute_force

EXACT = {Selector.CROSS_VALIDATION: brute_force.cross_validated, Selector.CVL: brute_force.cvl}


@pytest.mark.parametrize("selector", Selector)
def test_both_stages_match_brute_force_on_stacked_points(awkward, selector):
    area, xy, _ = awkward
    fit = estimate_risk(xy, [area], Estimator(selector=selector)).fit
    pilot = brute_force.cross_validated(xy, area)
    assert fit.pilot_bandwidth == pytest.approx(pilot, 0.01)
    assert fit.bandwidth == pytest.approx(EXACT[selector](xy, area, pilot), 0.01)
    assert not fit.warnings


@pytest.mark.parametrize("selector", Selector)
def test_the_fixed_kernel_matches_brute_force(awkward, selector):
    area, xy, _ = awkward
    fit = estimate_risk(xy, [area], Estimator(Method.FIXED, selector)).fit
    assert fit.bandwidth == pytest.approx(EXACT[selector](xy, area), 0.01)
    assert fit.pilot_bandwidth is None


def test_a_lone_far_incident_is_summed_in_logs():
    xy = np.vstack([np.random.default_rng(0).normal(0, 200, (2000, 2)), [(4e4, 3e4)]]).round(2)
    area = box(-1e5, -1e5, 1e5, 1e5)
    found = estimate_risk(xy, [area], Estimator(Method.FIXED)).fit.bandwidth
    assert found == pytest.approx(brute_force.cross_validated(xy, area), 0.01)


def test_weights_do_not_change_the_bandwidths(awkward):
    area, xy, _ = awkward
    weighted = estimate_risk(xy, [area], weights=np.arange(len(xy))).fit
    assert weighted.bandwidth == estimate_risk(xy, [area]).fit.bandwidth


def test_an_optimum_at_the_end_of_the_range_gives_a_warning():
    even = [(x, y) for x in range(100, 1000, 200) for y in range(100, 1000, 200)]
    [warning] = estimate_risk(even, [box(0, 0, 1000, 1000)]).fit.warnings
    assert "upper end" in warning
