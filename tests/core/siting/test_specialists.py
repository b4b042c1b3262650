from itertools import combinations

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import box

from risk_allocation.core import Estimator, Goal, InputError, Method, place_specialists

AREA, COUNTS = box(0, 0, 10_000, 10_000), Estimator(Method.COUNTS)


@pytest.mark.parametrize("goal", Goal)
@pytest.mark.parametrize("seed", range(25))
def test_the_choice_matches_exhaustive_search(seed, goal):
    random = np.random.default_rng(seed)
    xy, stations = random.uniform(0, 10_000, (80, 2)), random.uniform(0, 10_000, (11, 2))
    weights, count = random.uniform(0, 3, 80), random.integers(1, 6)
    eligible = np.arange(11) < (11, 8)[seed % 2]
    keep = np.arange(11) < seed % 3 // 2
    distance = cdist(xy, stations)

    def cost(chosen):
        nearest = distance[:, list(chosen)].min(axis=1)
        return np.average(
            nearest if goal == Goal.MEAN_DISTANCE else nearest > 2000, weights=weights
        )

    choices = [
        c
        for c in combinations(np.flatnonzero(eligible), count)
        if keep[list(c)].sum() == keep.sum()
    ]
    options = {"goal": goal, "radius": 2000, "eligible": eligible, "keep": keep, "weights": weights}
    found = place_specialists(xy, stations, AREA, count, COUNTS, **options)
    assert tuple(np.flatnonzero(found.chosen)) in choices
    reported = found.mean_distance if goal == Goal.MEAN_DISTANCE else 1 - found.covered
    assert reported == pytest.approx(min(map(cost, choices)), abs=1e-4)  # sites merge at 0.1 mm
    assert found.gap < 1e-4
    assert found.risk.risk[found.chosen].sum() == pytest.approx(weights.sum())


def test_smoothed_risk_has_the_mean_distance_of_its_kernel():
    estimator = Estimator(Method.FIXED, bandwidth=500)
    found = place_specialists(
        [(5000, 5000)], [(5000, 5000), (0, 0)], AREA, 1, estimator, radius=500
    )
    assert found.mean_distance == pytest.approx(500 * np.sqrt(np.pi / 2), 1e-3)
    assert found.covered == pytest.approx(1 - np.exp(-0.5), 1e-3)


def test_a_busy_address_keeps_its_risk_in_place():
    estimator, stations = Estimator(Method.FIXED, bandwidth=500), [(5000, 5000), (0, 0)]
    found = place_specialists([(5000, 5000)] * 200, stations, AREA, 1, estimator)
    assert found.mean_distance == pytest.approx(10 / 200 * 500 * np.sqrt(np.pi / 2), 1e-3)


def test_out_of_time_it_gives_a_full_choice_and_an_honest_gap():
    random = np.random.default_rng(0)
    xy, stations = random.uniform(0, 10_000, (500, 2)), random.uniform(0, 10_000, (40, 2))
    hurried = place_specialists(xy, stations, AREA, 5, COUNTS, time_limit=1e-9)
    best = place_specialists(xy, stations, AREA, 5, COUNTS)
    assert hurried.chosen.sum() == 5
    assert hurried.mean_distance * (1 - hurried.gap) <= best.mean_distance < hurried.mean_distance
    assert "Time ran out" in hurried.warnings[0]


@pytest.mark.parametrize(
    ("vehicles", "options", "message"),
    [
        (3, {"eligible": [1, 1, 0]}, "3 vehicles .* 2 eligible"),
        (1, {"keep": [1, 1, 0]}, r"\(A, B\), 1 more"),
        (1, {"keep": [0, 0, 1], "eligible": [1, 1, 0]}, "must be eligible.*: C"),
        (1, {"goal": Goal.COVERAGE}, "Radius"),
    ],
)
def test_impossible_requests_are_refused(vehicles, options, message):
    with pytest.raises(InputError, match=message):
        place_specialists([(1, 1)], np.eye(3, 2), AREA, vehicles, COUNTS, names="ABC", **options)


@pytest.mark.parametrize("vehicles", [1, 2])
@pytest.mark.parametrize("radius", [5, 50_000])
def test_where_all_choices_cover_alike_the_nearest_wins(radius, vehicles):
    xy, stations = (
        [(1000, 1100), (1000, 900), (9000, 8900)],
        [(5000, 0), (9000, 9000), (1000, 1000)],
    )
    found = place_specialists(
        xy, stations, AREA, vehicles, COUNTS, goal=Goal.COVERAGE, radius=radius
    )
    assert found.chosen.tolist() == [False, vehicles == 2, True]
    assert any("5 m covers next to none" in each for each in found.warnings) == (radius == 5)
