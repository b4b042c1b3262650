from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_allocation.core import InputError
from risk_allocation.core.layouts.search.limits import limits_of
from risk_allocation.core.progress import silent


def limits(today, fleet, minimum=None, maximum=None, most_open=None, max_moves=None, new=0):
    is_new = np.arange(len(today)) >= 4
    today = np.array(today)
    return limits_of(today, fleet, minimum, maximum, most_open, max_moves, is_new, new, None)


@settings(max_examples=150)
@given(st.integers(0, 10**6))
def test_a_start_and_moves_are_those_that_enumeration_allows(seed):
    random = np.random.default_rng(seed)
    today, lower = (
        np.append(x, [0, 0]) for x in (random.integers(3, size=4), random.random(4) < 0.15)
    )
    upper = np.append(random.integers(1, 4, 4), [2, 2])
    fleet, most_open, moves, new = random.integers((1, 1, 0, 0), (7, 5, 8, 3))
    every = np.array(list(product(*map(range, lower, upper + 1))))
    leaving = np.maximum(today - every, 0).sum(axis=1)
    allowed = (every.sum(axis=1) == fleet) & (leaving <= moves)
    allowed &= ((every > 0).sum(axis=1) <= most_open) & ((every[:, 4:] > 0).sum(axis=1) <= new)
    rules = limits(today, fleet, lower, upper, most_open, moves, new)
    if not allowed.any():
        with pytest.raises(InputError, match=r"\d"):
            rules.start(None, silent)
        return
    start, layouts = rules.start(None, silent), every[allowed].tolist()
    assert start.tolist() in layouts
    assert rules.leaving(start) == leaving[allowed].min()
    one = np.eye(6, dtype=int)
    # The forced changes are the fewest, or else those of the stations that must close.
    closed = (every == 0) * today
    only_closed = ((closed > 0).sum(axis=1) <= max(np.count_nonzero(today) - most_open, 0)) & (
        leaving == closed.sum(axis=1)
    )
    forced = allowed & ((leaving == leaving[allowed].min()) | only_closed)
    forced &= (every[:, 4:] > 0).sum(axis=1) >= rules.must_open
    cases = [(rules, layouts)]
    if moves >= today.sum():
        cases.append((rules.forced_only(start), every[forced].tolist()))
    for (within, expected), number in product(cases, (1, 2)):
        assert [each for each in layouts if within.allow(np.array(each))] == expected
        origins = np.flatnonzero(start >= number)
        possible, left = within.moves(start, origins, number)
        for (row, origin), site in product(enumerate(origins), range(6)):
            after = start + number * (one[site] - one[origin])
            assert possible[row, site] == (site != origin and after.tolist() in expected)
            assert site == origin or left[row, site] == rules.leaving(after)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"minimum": 1, "most_open": 3}, "4 stations have a minimum .* only 3"),
        ({"maximum": 2, "most_open": 2}, "2 largest stations hold 4 vehicles, not 6"),
        ({"most_open": 2, "max_moves": 1}, "at most 2 stations open, 2 vehicles must leave"),
        ({"maximum": 1}, "6 vehicles do not fit"),
        ({"most_open": 0}, "must be 1 or more"),
    ],
)
def test_limits_that_clash_are_refused_with_the_numbers(settings, message):
    with pytest.raises(InputError, match=message):
        limits([2, 2, 1, 1], 6, **settings).start(None, silent)
