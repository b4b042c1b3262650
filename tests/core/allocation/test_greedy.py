from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core import InputError, allocate_convex, allocate_minimax

stations = st.lists(
    st.tuples(st.floats(0, 50), st.integers(0, 2), st.integers(0, 4)), min_size=1, max_size=4
)


def problem(rows, share):
    value, lower, room = map(np.array, zip(*rows))
    total = lower.sum() + round(share * room.sum())
    every = product(*(range(low, low + more + 1) for low, more in zip(lower, room)))
    return value, total, lower, lower + room, [np.array(n) for n in every if sum(n) == total]


@given(stations, st.floats(0, 1))
def test_convex_allocation_matches_exhaustive_search(rows, share):
    target, total, lower, upper, plans = problem(rows, share)
    found = allocate_convex(lambda i, n: (n - target[i] / 10) ** 2, total, lower, upper).counts
    assert any((found == plan).all() for plan in plans)
    least = min(((plan - target / 10) ** 2).sum() for plan in plans)
    assert ((found - target / 10) ** 2).sum() == pytest.approx(least)


@given(stations, st.floats(0, 1))
def test_minimax_allocation_matches_exhaustive_search(rows, share):
    risk, total, lower, upper, plans = problem(rows, share)
    found = allocate_minimax(lambda i, n: risk[i] / np.sqrt(n + 1), total, lower, upper).counts
    assert any((found == plan).all() for plan in plans)
    least = min((risk / np.sqrt(plan + 1)).max() for plan in plans)
    assert (risk / np.sqrt(found + 1)).max() == pytest.approx(least)


def test_ties_go_to_the_earlier_row_despite_rounding():
    risk = np.array([0.3, 0.1])
    assert allocate_minimax(lambda i, n: risk[i] / n, 5, [1, 1]).order.tolist() == [0, 0, 0]


def test_one_station_can_take_nearly_everything():
    risk = np.append(np.ones(99), 1e6)
    assert allocate_minimax(lambda i, n: risk[i] / n, 5000, np.ones(100)).counts[-1] == 4901


@pytest.mark.parametrize("total", [1, 7])
def test_a_total_outside_the_bounds_is_refused(total):
    with pytest.raises(InputError, match="do not fit"):
        allocate_minimax(lambda i, n: 1 / n, total, [1, 1], [3, 3])
