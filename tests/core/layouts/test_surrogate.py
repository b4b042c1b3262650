from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from risk_allocation.core import assume_times
from risk_allocation.core.comparison.baseline import Baseline, Scene
from risk_allocation.core.layouts.search.demand import Demand
from risk_allocation.core.layouts.search.surrogate import Surrogate
from risk_allocation.core.progress import silent
from risk_allocation.tests.made_up_calls import poisson_calls

LAYOUT = np.array([2, 0, 1, 3, 0, 1])


@pytest.fixture(params=range(3))
def case(request):
    random = np.random.default_rng(request.param)
    times, calls = assume_times(random.uniform(0, 9000, (6, 2))), poisson_calls(40, 1, random)
    times = replace(times, unheeded=request.param * random.uniform(-1, 1, 6))
    situation = Baseline.of(Scene.of_counts(calls, times, LAYOUT, None, 7, False, silent), silent)
    return situation, Surrogate(Demand.of(situation, silent), random.uniform(0.01, 0.6, 6))


def test_the_figures_are_the_means_over_every_state_of_the_fleet(case):
    situation, surrogate = case
    home = np.repeat(np.arange(6), LAYOUT)
    minutes = situation.times.from_stations(situation.calls.xy)
    heeded = minutes - situation.times.unheeded
    expected = np.zeros((3, len(minutes)))
    for at_hand in product((False, True), repeat=len(home)):
        chance = np.prod(np.where(at_hand, 1 - surrogate.out[home], surrogate.out[home]))
        # The last site in turn stands in where too few vehicles are at hand.
        turns = [
            [*sorted(home[list(at_hand)], key=row.__getitem__), *[row.argmax()] * 2][:2]
            for row in heeded
        ]
        first, second = np.take_along_axis(minutes, np.array(turns), axis=1).T
        late = 1 - situation.times.scatter.chance_within(7, first)
        expected += chance * np.array([first, second, late])
    slowest = np.nanmax(situation.scene.zones.means(expected[0], np.ones(len(minutes))))
    assert surrogate.at(LAYOUT).figures == pytest.approx(
        [*expected.mean(axis=1), slowest], rel=1e-4
    )


def test_each_price_is_the_figure_after_the_change(case):
    surrogate, one = case[1], np.eye(6, dtype=int)
    prices, origins = surrogate.at(LAYOUT), np.flatnonzero(LAYOUT)
    exact = slice(3 if case[0].times.unheeded.any() else 4)
    for number, site in product((1, -1), origins):
        priced = np.array(prices.changing(number))[:, site]
        assert priced == pytest.approx(surrogate.at(LAYOUT + number * one[site]).figures)
    for number in (np.ones(4, int), LAYOUT[origins]):
        priced = np.array(prices.moving(number))
        for (row, origin), site in product(enumerate(origins), range(6)):
            after = surrogate.at(LAYOUT + number[row] * (one[site] - one[origin])).figures
            if site != origin:
                assert priced[exact, row, site] == pytest.approx(after[exact])
                assert priced[3, row, site] > after.slowest - 1e-9
