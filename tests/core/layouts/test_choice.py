from dataclasses import replace
from functools import cache, partial
from itertools import product

import numpy as np
import pytest
from shapely.geometry import Point, box

from risk_allocation import core
from risk_allocation.core import (
    Aim,
    assume_times,
    candidate_sites,
    predict_response,
    replay,
)
from risk_allocation.tests.made_up_calls import poisson_calls

choose_layout = partial(core.choose_layout, seconds=600)  # so that a busy machine changes nothing


def towns(random, count, centres):
    homes = np.array(centres)[random.integers(len(centres), size=count)]
    return homes + random.normal(0, 700, (count, 2))


@pytest.mark.parametrize(("seed", "aim"), list(enumerate([*Aim] * 3)))
def test_it_finds_the_best_of_all_layouts_each_replayed(seed, aim):
    random, today = np.random.default_rng(seed), np.array([2, 1, 0, 1, 0])
    times = assume_times(random.uniform(0, 12_000, (5, 2)), away=0.2 * (seed == 0))
    xy = towns(random, 150, random.uniform(0, 12_000, (4, 2)))
    calls = poisson_calls(150, random.uniform(0.5, 3), random, xy=xy)
    fleet, limit = 3 + seed % 2, None if seed < 6 else 0
    most_open, moves = [(5, 4), (2, 4), (4, 2)][seed // 3]

    def standing(layout):
        return replayed(tuple(layout))

    @cache
    def replayed(layout):
        forecast = predict_response(calls, times, today, layout)
        overall = forecast.proposed.overall
        slowest, today_slowest = (
            np.nanmax(each.by_zone.mean) for each in (forecast.proposed, forecast.today)
        )
        values = overall.mean + 0.3 * overall.second, -overall.on_time, slowest
        return slowest * (limit is None and slowest > today_slowest), values[aim]

    allowed = [
        layout
        for layout in map(np.array, product(range(3), repeat=5))
        if layout.sum() == fleet and np.count_nonzero(layout) <= most_open
        if np.maximum(today - layout, 0).sum() <= moves
    ]
    limits = {"maximum": 2, "most_open": most_open, "max_moves": moves, "zone_limit": limit}
    found = choose_layout(calls, times, today, fleet, aim=aim, **limits)
    best = min(map(standing, allowed))
    assert any(np.array_equal(found.vehicles, each) for each in allowed)
    assert standing(found.vehicles) == pytest.approx(best, rel=0.005)
    if fleet == 3:
        withdrawals = [each for each in allowed if (each <= today).all()]
        found_alone = choose_layout(calls, times, today, 3, aim=aim, **limits | {"max_moves": None})
        assert any(np.array_equal(found_alone.advised, each) for each in withdrawals)
        assert standing(found_alone.advised) == pytest.approx(
            min(map(standing, withdrawals)), rel=0.005
        )
    slowest_today = np.nanmax(predict_response(calls, times, today).today.by_zone.mean)
    assert (best[0] > slowest_today + 0.005) == any("closest" in each for each in found.warnings)


@pytest.fixture
def village():
    """A busy town with two stations, and a quiet village far away with the third."""
    random = np.random.default_rng(0)
    xy = towns(random, 600, [(0, 0)] * 20 + [(2500, 0)] * 20 + [(15_000, 0)])
    times = assume_times([(0, 0), (2500, 0), (15_000, 0)], away=0)
    return poisson_calls(600, 1.5, random, xy=xy), times


def test_by_default_no_zone_is_abandoned(village):
    assert choose_layout(*village, [1, 1, 1], 3, zone_limit=0).vehicles[2] == 0
    kept = choose_layout(*village, [1, 1, 1], 3)
    assert kept.vehicles.tolist() == [1, 1, 1]
    assert kept.keep_today


def test_the_steps_add_up_and_a_larger_fleet_is_never_slower(village):
    found = choose_layout(*village, [0, 1, 3], 5, fleet_sizes=True)
    forecast = predict_response(*village, [0, 1, 3], found.vehicles)
    changes = [step.mean_change for step in found.steps]
    assert found.steps[0].origin is None
    assert sum(changes) == pytest.approx(forecast.change.mean)
    assert changes == sorted(changes)
    assert found.unseen.is_better
    assert not found.keep_today
    sizes = {size.vehicles: size.mean for size in found.fleet_sizes}
    assert list(sizes) == list(range(2, 9))
    assert sizes[5] == pytest.approx(forecast.proposed.overall.mean)
    assert sorted(sizes.values(), reverse=True) == list(sizes.values())


def test_a_station_that_was_only_lucky_is_not_believed():
    random = np.random.default_rng(0)
    times = assume_times([(0, -5), (0, 5)], away=0)
    calls = poisson_calls(400, 0.1, random, xy=towns(random, 400, [(0, 0)]))
    station = (calls.xy[:, 1] > 0).astype(int)
    lucky = (station == 1) & (np.arange(400) < 190)
    recorded = replay(calls, times, [1, 1]).first - 1.5 * lucky + 0.2 * (station == 1)
    log = replace(calls, recorded=recorded, answered_by=station)
    found = choose_layout(log, times, [1, 1], 2, learn_away=False)
    assert found.vehicles.tolist() == found.unseen.vehicles.tolist() == [0, 2]
    assert found.unseen.mean.mean > 0
    assert found.keep_today


def test_a_new_station_goes_to_the_town_that_has_none_and_not_into_its_lake():
    random, lake = np.random.default_rng(0), Point(9000, 0).buffer(300)
    area = box(-5000, -5000, 14_000, 5000).difference(lake)
    calls = poisson_calls(200, 0.1, random, xy=towns(random, 200, [(0, 0), (9000, 0)]))
    sites = np.vstack([(0, 0), candidate_sites(calls.xy, [(0, 0)], area)])
    is_new = np.arange(len(sites)) > 0
    times = assume_times(sites, away=0, is_new=is_new)
    found = choose_layout(calls, times, 2 * ~is_new, 3, most_new=1)
    [site] = sites[is_new & (found.vehicles > 0)]
    assert 0 < lake.distance(Point(site)) < 300


def test_the_time_limit_is_reported_and_the_layout_still_allowed(village):
    found = choose_layout(*village, [3, 0, 0], 2, seconds=1e-9)
    assert found.vehicles.sum() == 2
    assert any("cut the search short" in each for each in found.warnings)
    untested = choose_layout(*village, [3, 0, 0], 3, seconds=1e-9)
    assert "too short to find and test" in untested.objections[0]


def test_it_does_not_pay_to_build_next_door_to_slow_volunteers():
    random = np.random.default_rng(0)
    calls = poisson_calls(100, 0.1, random, xy=towns(random, 100, [(0, 0)]))
    times = assume_times([(0, 0), (600, 0)], away=0, turnout=[5, 1], is_new=[False, True])
    assert choose_layout(calls, times, [1, 0], 1, most_new=1).keep_today


def test_a_fleet_of_one_has_no_second_vehicle_to_compare(village):
    calls, times = village
    found = choose_layout(replace(calls, busy=np.ones(600)), times, [1, 1, 0], 1)
    assert np.isnan(found.unseen.second.mean)
