from fractions import Fraction
from itertools import product
from math import factorial

import numpy as np
import pytest

from risk_allocation.core import InputError, Objective, allocate_vehicles
from risk_allocation.tests import paper

MINUTES_PER_YEAR = 525_960


def erlang(vehicles, busy):
    terms = [Fraction(float(busy)) ** k / factorial(k) for k in range(int(vehicles) + 1)]
    return float(terms[-1] / sum(terms))


def test_the_papers_54_vehicles():
    plan = allocate_vehicles(paper.RISKS, 54)
    assert (plan.order.station + 1).tolist() == paper.ORDER_OF_54
    assert plan.load.max() == pytest.approx(36.2)


def test_the_papers_39_vehicles():
    assert allocate_vehicles(paper.RISKS, 39).vehicles.tolist() == paper.VEHICLES_OF_39


def test_the_order_can_be_replayed():
    risk, counts = np.array(paper.RISKS), np.ones(29)
    order = allocate_vehicles(risk, 70).order
    for station, units, load, highest in zip(
        order.station, order.units, order.load, order.max_load
    ):
        assert load == pytest.approx((risk / counts).max())
        counts[station] += 1
        assert (units, highest) == (counts[station], pytest.approx((risk / counts).max()))
    assert counts.sum() == 70


@pytest.mark.parametrize("objective", Objective)
@pytest.mark.parametrize("seed", range(150))
def test_every_constraint_together_matches_exhaustive_search(seed, objective):
    random = np.random.default_rng(seed)
    count = random.integers(2, 5)
    risk = random.integers(0, 7, count) * 1000.0  # few values, so that ties are common
    lower = random.integers(1, 3, count)
    upper, current = lower + random.integers(0, 4, count), random.integers(0, 5, count)
    fleet = random.integers(lower.sum(), upper.sum() + 1)
    max_moves = [None, 0, 1, 2, 3][random.integers(5)]

    def score(plan):
        if objective == Objective.MAX_LOAD:
            return max(risk / plan)
        return sum(r * erlang(n, r * 90 / MINUTES_PER_YEAR) for r, n in zip(risk, plan))

    def leaving(plan):
        return np.maximum(current - plan, 0).sum()

    plans = [p for p in product(*map(range, lower, upper + 1)) if sum(p) == fleet]
    plans = [p for p in plans if max_moves is None or leaving(p) <= max_moves]
    limits = {"minimum": lower, "maximum": upper, "current": current, "max_moves": max_moves}
    if not plans:
        with pytest.raises(InputError, match="must leave their station"):
            allocate_vehicles(risk, fleet, objective=objective, busy_minutes=90, **limits)
        return
    found = allocate_vehicles(risk, fleet, objective=objective, busy_minutes=90, **limits)
    least = min(map(score, plans))
    best = [p for p in plans if score(p) <= least * (1 + 1e-11)]
    assert tuple(found.vehicles) in best
    assert leaving(found.vehicles) == min(map(leaving, best))

    moved = np.append(current, 0)
    for move in found.moves:
        moved[-1 if move.origin is None else move.origin] -= move.number
        moved[-1 if move.target is None else move.target] += move.number
    assert moved[:-1].tolist() == found.vehicles.tolist()


def test_the_most_valuable_move_comes_first():
    plan = allocate_vehicles([10, 60, 90, 1], 7, current=[2, 1, 1, 3])
    assert [(m.origin, m.target, m.number) for m in plan.moves] == [(3, 2, 1), (3, 1, 1), (0, 2, 1)]


def test_the_budget_curve_runs_past_the_fleet():
    curve = allocate_vehicles(paper.RISKS, 39).curve
    assert curve.budget[0] == 29 < 39 < curve.budget[-1]
    alone = [allocate_vehicles(paper.RISKS, fleet).load.max() for fleet in curve.budget]
    assert curve.max_load == pytest.approx(alone)


@pytest.mark.parametrize(("busy", "vehicles"), [(0, 1), (0.3, 2), (40, 50), (2000, 3), (1e-6, 30)])
def test_the_chance_that_all_are_busy_is_erlangs(busy, vehicles):
    plan = allocate_vehicles([busy * MINUTES_PER_YEAR / 60], vehicles, busy_minutes=60)
    assert plan.p_busy[0] == pytest.approx(erlang(vehicles, busy), rel=1e-9, abs=0)


def test_stability_tells_firm_decisions_from_toss_ups():
    resampled = np.array([[100, 11, 10], [100, 10, 11]] * 50)
    stability = allocate_vehicles([100, 11, 10], 13, resampled=resampled).stability
    assert stability.same.tolist() == [1, 0.5, 0.5]
    assert (stability.low.tolist(), stability.high.tolist()) == ([10, 1, 1], [10, 2, 2])


@pytest.mark.parametrize(
    ("fleet", "options", "message"),
    [
        (2, {}, "2 vehicles cannot cover 3 stations.*Raise .Vehicles. to 3"),
        (4, {"minimum": [2, 2, np.nan]}, "add up to 5, so 1 are missing"),
        (9, {"maximum": [2, 2, 3]}, "add up to 7, so 2 have no bay"),
        (5, {"minimum": [1, 3, 1], "maximum": [4, 2, 4]}, "B needs 3 and holds 2"),
        (5, {"minimum": [1, 1.5, 1]}, "whole number.*: B"),
        (5, {"max_moves": 1}, "Vehicles today"),
        (
            5,
            {"current": [5, 0, 0], "max_moves": 1},
            "At least 2 .* 1 more.*B has 0 and must have 1",
        ),
        (5, {"objective": Objective.ALL_BUSY}, "Minutes that an incident"),
        (2_000_000, {}, "0 to 1,000,000"),
    ],
)
def test_impossible_requests_say_which_where_and_by_how_much(fleet, options, message):
    with pytest.raises(InputError, match=message):
        allocate_vehicles([3, 2, 1], fleet, names="ABC", **options)
