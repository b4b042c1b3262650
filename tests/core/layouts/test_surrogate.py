from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from risk_allocation.core import assume_times
from risk_allocation.core.comparison.baseline import Baseline, Scene
from risk_allocation.core.layouts.search.demand import Demand
from risk_allocation.core.layouts.search.evaluator import Evaluator
from risk_allocation.core.layouts.search.surrogate import Surrogate
from risk_allocation.core.log.zones import Zones
from risk_allocation.core.progress import silent
from risk_allocation.tests.made_up_calls import poisson_calls

LAYOUT = np.array([2, 0, 1, 2, 0, 1])


def baseline_of(calls, times, layout):
    return Baseline.of(Scene.of_counts(calls, times, layout, None, 7, False, silent), silent)


@pytest.fixture(params=range(3))
def case(request):
    random = np.random.default_rng(request.param)
    times, calls = assume_times(random.uniform(0, 9000, (6, 2))), poisson_calls(20, 1, random)
    times = replace(times, unheeded=request.param * random.uniform(-1, 1, 6))
    baseline = baseline_of(calls, times, LAYOUT)
    zonings = [baseline.scene.zones, Zones.of(np.arange(20) % 3)]
    demand = Demand.of(baseline, calls.weights, zonings, 4, silent)
    return baseline, zonings, Surrogate(demand, *random.uniform(0.01, 0.5, (2, 6)))


def test_the_figures_are_the_means_over_every_state_of_the_fleet(case):
    baseline, zonings, surrogate = case
    times, home = baseline.times, np.repeat(np.arange(6), LAYOUT)
    minutes = times.from_stations(baseline.calls.xy)
    busy, away = surrogate.busy[home], surrogate.away[home]
    chances = np.array([(1 - busy) * (1 - away), (1 - busy) * away, busy])
    # A recall from the last site in turn stands in where too few vehicles are free.
    last = minutes[range(20), (minutes - times.unheeded).argmax(axis=1), None] + times.recall
    expected = np.zeros((3, len(minutes)))
    for state in map(np.array, product(range(3), repeat=len(home))):
        trips = (minutes[:, home] + times.recall * state)[:, state < 2]
        turns = np.argsort(trips - times.unheeded[home[state < 2]], axis=1)
        first, second = np.hstack([np.take_along_axis(trips, turns, 1), last, last]).T[:2]
        late = 1 - times.scatter.chance_within(7, first)
        expected += chances[state, range(len(home))].prod() * np.array([first, second, late])
    slowest = [np.nanmax(zones.means(expected[0], np.ones(20))) for zones in zonings]
    found = surrogate.at(LAYOUT).figures
    assert found == pytest.approx([*expected.mean(axis=1), *slowest], rel=1e-4)


@pytest.mark.parametrize("together", [0, 0.4])
def test_each_price_is_the_figure_after_the_change(case, together):
    surrogate, one = replace(case[2], together=together), np.eye(6, dtype=int)
    prices = surrogate.at(LAYOUT)
    exact = slice(3 if case[0].times.unheeded.any() else 5)
    for number, site in product((1, -1), np.flatnonzero(LAYOUT)):
        priced = np.array(prices.changing(number))[:, site]
        assert priced == pytest.approx(surrogate.at(LAYOUT + number * one[site]).figures)
    for number in (1, 2):
        origins = np.flatnonzero(number <= LAYOUT)
        priced = np.array(prices.moving(origins, number))
        for (row, origin), site in product(enumerate(origins), range(6)):
            after = surrogate.at(LAYOUT + number * (one[site] - one[origin])).figures
            if site != origin:
                assert priced[exact, row, site] == pytest.approx(after[exact])


@pytest.mark.parametrize("stations", [3, 40])
def test_under_light_load_it_agrees_with_the_simulation_on_recalls(stations):
    random, side = np.random.default_rng(0), 12_000 * np.sqrt(stations)
    times = assume_times(random.uniform(0, side, (stations, 2)), away=0.3)
    today = random.integers(1, 3, stations)
    calls = poisson_calls(1000, 0.01, random, side=side)
    evaluator = Evaluator(baseline_of(calls, times, today), stations, silent)
    moved = today + np.append([-1, 1], np.zeros(stations - 2, int))
    priced = evaluator.surrogate(evaluator.today).at(today).moving(np.array([0]), 1)
    replayed = evaluator.evaluate(moved, silent).figures
    assert np.array(priced)[:3, 0, 1] == pytest.approx(replayed[:3], rel=0.005)
