import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_allocation.core.space.boundary import enclosing_area
from risk_allocation.core.space.geometry import contains

RANDOM = np.random.default_rng(0)
CITY, STATIONS = RANDOM.uniform(-5000, 5000, (2, 2000, 2)) + np.array([5e5, -6e6])
STATIONS = STATIONS[:12]


@pytest.mark.parametrize(
    "strays",
    [
        [(14_000, 0)],
        [(3e6, 1e6), (-40_000, 0)],
        [(90_000, 0)] * 3000,
        RANDOM.normal(200_000, 3000, (500, 2)),
    ],
    ids=["just outside", "far", "a fallback point", "another city"],
)
def test_strays_change_nothing(strays):
    with_strays = np.vstack([CITY, CITY.mean(axis=0) + strays])
    assert enclosing_area(with_strays, STATIONS).equals(enclosing_area(CITY, STATIONS))


def test_wrong_addresses_all_over_the_country_reach_only_so_far():
    scatter = CITY.mean(axis=0) + RANDOM.normal(0, 40_000, (150, 2))
    assert enclosing_area(np.vstack([CITY, scatter]), STATIONS).area < 3000e6


def test_a_stray_station_changes_nothing():
    stations = np.vstack([STATIONS, STATIONS[0] + 111_000])
    assert enclosing_area(CITY, stations).equals(enclosing_area(CITY, STATIONS))


def test_thinly_settled_land_is_kept():
    xy = np.vstack([RANDOM.normal(0, 1000, (900, 2)), RANDOM.uniform(-12_000, 12_000, (100, 2))])
    assert contains(enclosing_area(xy, np.zeros((1, 2))), xy).all()


@settings(max_examples=30)
@given(st.lists(st.tuples(st.floats(0, 1000), st.sampled_from([0, 500])), min_size=1, max_size=6))
def test_few_points_or_points_in_a_line_are_enclosed(spots):
    xy = np.array(spots)
    assert contains(enclosing_area(xy[1:], xy[:1]), xy).all()
