from itertools import product

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

from risk_allocation.core import InputError, Role, allocate_crews
from risk_allocation.tests import paper


def test_the_papers_200_staff():
    plan = allocate_crews(paper.RISKS, paper.VEHICLES_OF_39, 200)
    assert (plan.order.station + 1).tolist() == paper.ORDER_OF_200_STAFF
    assert plan.staff[:5].tolist() == [14, 12, 12, 12, 6]
    assert (plan.spare.tolist(), plan.surplus) == ([2] + [0] * 28, 0)
    assert plan.load.max() == pytest.approx(168.9 / 2)


def test_the_papers_tie_completes_one_crew():
    assert allocate_crews([6, 6], [2, 2], 18).staff.tolist() == [12, 6]


def test_staff_beyond_the_seats_are_surplus():
    plan = allocate_crews([5, 0], [2, 1], 25)
    assert (plan.staff.tolist(), plan.surplus) == ([12, 6], 7)


def test_people_left_over_complete_another_stations_crew():
    plan = allocate_crews([100, 10], [2, 2], 8, volunteers=[0, 10])
    assert (plan.staff.tolist(), plan.crewed.tolist()) == ([6, 2], [1, 2])


def test_volunteers_alone_can_crew_a_brigade():
    plan = allocate_crews([9, 1], [3, 1], 0, volunteers=[27, 13], turnout=0.5)
    assert (plan.crewed.tolist(), plan.spare.tolist()) == ([2, 1], [1, 0])


def test_the_staffing_factor_separates_payroll_from_duty():
    plan = allocate_crews([9, 1], [2, 1], 81, staffing_factor=4.5)
    assert (plan.staff.tolist(), plan.on_duty.tolist()) == ([54, 27], [12, 6])


def test_the_limiting_role_is_named():
    roles = [Role("commander", 1, 2), Role("driver", 1, 9), Role("firefighter", 4, 40)]
    plan = allocate_crews([9, 1], [3, 1], roles=roles)
    assert (plan.limiting_role, plan.crewed.tolist()) == ("commander", [1, 1])


def test_the_budget_curve_matches_separate_plans():
    curve = allocate_crews(paper.RISKS, paper.VEHICLES_OF_39, 200).curve
    assert (curve.budget[0], curve.budget[-1]) == (174, 234)
    alone = [allocate_crews(paper.RISKS, paper.VEHICLES_OF_39, n).load.max() for n in curve.budget]
    assert curve.max_load == pytest.approx(alone)


def can_be_filled(crews, seats, people, volunteers, shifts):
    """Match every single person to a seat on a shift."""
    wanted = [
        (station, role)
        for station, count in enumerate(crews)
        for role, number in enumerate(seats)
        for _ in range(count * number * shifts)
    ]
    able = [[role <= seat for _, seat in wanted] for role, n in enumerate(people) for _ in range(n)]
    for station, number in enumerate(volunteers):
        able += [[seat == (station, len(seats) - 1) for seat in wanted]] * (number * shifts)
    able = np.reshape(able, (-1, len(wanted)))
    return able[linear_sum_assignment(able.astype(int), maximize=True)].sum() == len(wanted)


@pytest.mark.parametrize("seed", range(200))
def test_volunteers_roles_and_shifts_match_exhaustive_search(seed):
    random = np.random.default_rng(seed)
    count, shifts = random.integers(2, 4), random.integers(1, 3)
    risk, vehicles = random.integers(0, 7, count) * 6.0, random.integers(1, 4, count)
    seats = random.integers(1, 3, random.integers(1, 4))
    people = random.integers(count * seats * shifts - 1, vehicles.sum() * seats * shifts + 2)
    volunteers = random.integers(0, 8, count) * (seed % 2)
    roles = [Role(f"role {n}", *each) for n, each in enumerate(zip(seats, people))]
    options = {"roles": roles, "volunteers": volunteers, "turnout": 0.5, "staffing_factor": shifts}
    plans = product(*(range(1, n + 1) for n in vehicles))
    plans = [p for p in plans if can_be_filled(p, seats, people, volunteers // 2, shifts)]
    if not plans:
        with pytest.raises(InputError, match="one crew"):
            allocate_crews(risk, vehicles, **options)
        return
    found = allocate_crews(risk, vehicles, **options)
    assert tuple(found.crewed) in plans
    assert found.load.max() == pytest.approx(min(max(risk / plan) for plan in plans))
    assert not any(
        (plan >= found.crewed).all() and sum(plan) > found.crewed.sum() for plan in plans
    )
    assert (np.cumsum(found.staff_by_role.sum(axis=0)) <= np.cumsum(people)).all()
    assert found.staff.sum() + found.surplus == people.sum()


@pytest.mark.parametrize("seed", range(50))
def test_a_fractional_factor_loses_nobody(seed):
    random = np.random.default_rng(seed)
    factor, people = random.uniform(1, 5), random.integers((26, 26, 105), (60, 60, 220))
    roles = [Role(*each) for each in zip("abc", (1, 1, 4), people)]
    plan = allocate_crews(random.random(5), [3] * 5, roles=roles, staffing_factor=factor)
    assert np.abs(plan.staff_by_role - plan.on_duty_by_role * factor).max() < 1
    assert (np.cumsum(plan.staff_by_role.sum(axis=0)) <= np.cumsum(people)).all()
    assert plan.staff.sum() >= plan.on_duty.sum() * factor - 1e-9


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"staff": 11}, "11 staff .* need 12, so 1 are missing"),
        ({"staff": 1, "volunteers": [9, 4]}, r"\(B\) need 2, so 1 are missing"),
        ({"roles": [Role("chief", 1, 1), Role("crew", 3, 20)]}, '"chief".*need 2.*Add 1'),
        ({}, "0 for volunteers alone"),
        ({"staff": 12, "crew_size": 0}, "0 seats"),
        ({"staff": 12, "turnout": 60}, "share from 0 to 1"),
        ({"staff": 12, "staffing_factor": 0.5}, "1 or more"),
    ],
)
def test_impossible_requests_give_the_numbers(options, message):
    with pytest.raises(InputError, match=message):
        allocate_crews([2, 1], [2, 1], names="AB", **options)
