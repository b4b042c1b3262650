from fractions import Fraction
from itertools import product
from math import ceil

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core import InputError, allocate_crews
from risk_allocation.core.allocation.shifts import Payroll, allocate_shifts, around_the_clock

DAYS = [24], [12, 12], [10, 14], [1, 23], [8, 8, 8], [4, 7, 13]


@st.composite
def cases(draw):
    """Return rates, hours, vehicles, a payroll, and the exact people that a crew-hour takes."""
    hours = draw(st.sampled_from(DAYS))
    vehicles = draw(st.lists(st.integers(1, 3), min_size=1, max_size=6 // len(hours)))
    cells = len(vehicles) * len(hours)
    rate = draw(st.lists(st.integers(0, 12), min_size=cells, max_size=cells))
    size, weekly, lost = draw(st.sampled_from([(6, 48, 20), (4, 42, 0), (2, 56, 25), (1, 168, 0)]))
    per_hour = Fraction(7 * size * 100, weekly * (100 - lost))
    fewest, most = (ceil(24 * per_hour * crews) for crews in (len(vehicles), sum(vehicles)))
    payroll = Payroll(draw(st.integers(fewest, most + 2)), size, weekly, lost / 100)
    return np.reshape(rate, (len(vehicles), -1)), np.array(hours), vehicles, payroll, per_hour


def affordable(hours, vehicles, payroll, per_hour):
    """Return every plan that the payroll allows."""
    choices = [range(1, most + 1) for most in vehicles for _ in hours]
    plans = np.reshape(list(product(*choices)), (-1, len(vehicles), len(hours)))
    return plans[plans.sum(axis=1) @ hours <= payroll.people // per_hour]


@given(cases())
def test_it_equals_exhaustive_search(case):
    rate, hours, vehicles, payroll, per_hour = case
    plans, plan = affordable(*case[1:]), allocate_shifts(*case[:4])
    assert plan.load.max() == (rate / plans).max(axis=(1, 2)).min()
    assert (plans >= plan.crewed).all(axis=(1, 2)).sum() == 1, "it is affordable, and no more is"
    assert plan.load == pytest.approx(rate / plan.crewed)
    assert plan.staff == pytest.approx(plan.crewed * hours * float(per_hour))
    assert plan.surplus == pytest.approx(payroll.people - plan.staff.sum(), abs=1e-5)

    steady = plans[(plans == plans[:, :, :1]).all(axis=(1, 2))]
    found = around_the_clock(rate, vehicles, payroll)
    assert (rate / found).max() == (rate / steady).max(axis=(1, 2)).min()


@given(cases())
def test_the_next_crews_take_the_people_and_give_the_load_that_they_say(case):
    rate, hours, vehicles, payroll, per_hour = case
    plan = allocate_shifts(*case[:4])
    crewed = plan.crewed.copy()
    for each in plan.next_crews:
        has_room = crewed < np.c_[vehicles]
        assert (rate / crewed)[each.station, each.shift] == (rate / crewed)[has_room].max()
        crewed[each.station, each.shift] += 1
        assert each.people == ceil(int(crewed.sum(axis=0) @ hours) * per_hour) - payroll.people
        assert each.max_load == (rate / crewed).max()
    assert (crewed == np.c_[vehicles]).all()


@given(cases())
def test_one_shift_crews_what_people_per_seat_does(case):
    rate, _, vehicles, payroll, per_hour = case
    factor = float(24 * per_hour / payroll.crew_size)
    people = payroll.people, payroll.crew_size
    expected = allocate_crews(rate[:, 0], vehicles, *people, staffing_factor=factor).crewed
    assert allocate_shifts(rate[:, :1], [24], vehicles, payroll).crewed[:, 0].tolist() == [
        *expected
    ]


def test_too_small_a_payroll_is_told_what_it_takes():
    request = [[3, 1], [2, 1], [0, 0]], [12, 12], [2, 2, 0]
    with pytest.raises(InputError, match=r'all 2 station.*Raise "Staff" to 53,'):
        allocate_shifts(*request, Payroll(52))  # 2 × 168 × 6 / 38.4 = 52.5
    assert allocate_shifts(*request, Payroll(53)).crewed.tolist() == [[1, 1], [1, 1], [0, 0]]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"crew_size": 0}, "Crew size"),
        ({"weekly_hours": 0}, "1 to 168"),
        ({"weekly_hours": 200}, "1 to 168"),
        ({"absence": 1}, "below 1"),
        ({"absence": 20}, "such as 0.2"),
    ],
)
def test_impossible_working_hours_are_refused(wrong, message):
    with pytest.raises(InputError, match=message):
        Payroll(100, **wrong)
