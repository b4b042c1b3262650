import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_allocation.core import Calls, Cancelled, InputError, assume_times, replay
from risk_allocation.tests.made_up_calls import moments_at, poisson_calls
from risk_allocation.tests.naive_replay import naive_replay


@settings(max_examples=30)
@given(st.integers(0, 999), st.integers(1, 40), st.floats(0.2, 1.3))
def test_it_equals_a_naive_replay_call_for_call(seed, station_count, load):
    random, count = np.random.default_rng(seed), 300
    # Lattices make ties, of place and of time.
    stations = 1000.0 * random.integers(5, size=(station_count, 2))
    vehicles = random.integers(3, size=station_count) + (np.arange(station_count) == 0)
    xy = 500.0 * random.integers(9, size=(count, 2))
    busy, units = random.integers(0, 61, count), random.choice([1, 1, 1, 2, 5], count)
    minutes = random.integers(int(count * 60 / load / vehicles.sum()), size=count)
    calls = Calls.of(xy, moments_at(minutes), busy=busy, units=units)

    found = replay(calls, assume_times(stations, away=0), vehicles)

    expected = naive_replay(list(zip(minutes, *xy.T, busy, units)), stations, vehicles)
    actual = np.column_stack([found.station, found.wait, found.first, found.second])
    np.testing.assert_allclose(actual, expected, atol=1e-9)
    assert found.busy.sum() == np.sum(busy * np.minimum(units, vehicles.sum()))


def test_a_queue_carries_over_from_one_batch_of_calls_to_the_next():
    random = np.random.default_rng(0)
    stations, vehicles = random.uniform(0, 10_000, (8, 2)), [2] * 8
    calls = poisson_calls(9000, 30, random, busy=random.exponential(30, 9000))
    found = replay(calls, assume_times(stations, away=0), vehicles)
    rows = list(zip(calls.clock, *calls.xy.T, calls.busy, calls.units))
    assert np.mean(found.wait > 0) > 0.5
    np.testing.assert_allclose(found.first, np.array(naive_replay(rows, stations, vehicles))[:, 2])


def test_one_station_queues_as_erlang_says():
    random, servers, offered, busy = np.random.default_rng(1), 3, 2.0, 30
    count = 150_000
    calls = poisson_calls(count, offered * 60 / busy, random, busy=random.exponential(busy, count))
    found = replay(calls, assume_times([(0, 0)], away=0), [servers])

    queued = offered**servers / math.factorial(servers) / (1 - offered / servers)
    delayed = queued / (queued + sum(offered**n / math.factorial(n) for n in range(servers)))
    assert np.mean(found.wait > 0) == pytest.approx(delayed, rel=0.02)
    assert found.wait.mean() == pytest.approx(delayed * busy / (servers - offered), rel=0.06)


def test_three_stations_share_calls_as_their_markov_chain_says():
    stations = np.array([(0, 0), (4000, 0), (9000, 0)])
    places, shares, offered = np.array([(500, 0), (3000, 0), (8000, 0)]), [0.5, 0.3, 0.2], 1.2
    choices = [np.argsort(np.abs(stations[:, 0] - x)) for x, _ in places]
    # States are who is busy; with all three busy, the queue is geometric.
    states = list(product((0, 1), repeat=3))
    rates, sent = np.zeros((8, 8)), np.zeros((8, 3, 3))
    for (number, state), (place, choice) in product(enumerate(states), enumerate(choices)):
        free = [station for station in choice if not state[station]]
        sent[number, place, free[:1] or choice] = shares[place] / (1 if free else 3)
        if free:
            rates[number, number + (4 >> free[0])] += offered * shares[place]
    for (number, state), station in product(enumerate(states), range(3)):
        if state[station]:
            rates[number, number - (4 >> station)] += 1
    balance = np.vstack([(rates - np.diag(rates.sum(axis=1))).T, np.ones(8)])
    chances = np.linalg.lstsq(balance, np.eye(9)[8], rcond=None)[0]
    chances[7] /= 1 - offered / 3
    expected = np.tensordot(chances / chances.sum(), sent, 1)

    random, count = np.random.default_rng(2), 120_000
    place = random.choice(3, count, p=shares)
    busy = random.exponential(30, count)
    calls = poisson_calls(count, offered * 2, random, xy=places[place], busy=busy)
    found = replay(calls, assume_times(stations, away=0), [1, 1, 1])
    actual = np.bincount(3 * place + found.station).reshape(3, 3) / count
    np.testing.assert_allclose(actual, expected, atol=0.004)


def test_vehicles_are_away_independently_unless_none_would_be_left():
    calls = poisson_calls(60_000, 1, np.random.default_rng(3), side=1, busy=0)
    found = replay(calls, assume_times([(0, 0), (1000, 0), (2000, 0)], away=0.3), [2, 1, 1])
    shares = np.bincount(found.station) / len(calls)
    np.testing.assert_allclose(shares, [0.91 + 0.3**4, 0.09 * 0.7, 0.027 * 0.7], atol=0.003)


def test_layouts_meet_the_same_luck():
    random = np.random.default_rng(4)
    times, vehicles = assume_times(random.uniform(0, 10_000, (20, 2))), np.full(20, 2)
    calls = poisson_calls(2000, 1, random, busy=0)
    before, after = (replay(calls, times, each) for each in (vehicles, [0, *vehicles[1:]]))
    kept = before.station != 0
    assert (after.station[kept] == before.station[kept]).all()
    assert (replay(calls, times, vehicles, seed=1).station != before.station).any()


def test_a_station_with_no_road_to_a_place_comes_last():
    def drive(xy):
        return np.tile([np.inf, 30.0], (len(xy), 1))

    times = assume_times([(0, 0), (9000, 0)], away=0, drive=drive)
    found = replay(Calls.of([(1000, 0)], moments_at([0])), times, [1, 1])
    assert (found.station[0], found.first[0]) == (1, 33)
    assert 33 < found.second[0] < np.inf


@pytest.mark.parametrize(
    ("vehicles", "message"),
    [([0, 0], "hold 0 vehicles"), ([1], "one value per station"), ([1, 0.5], "whole number")],
)
def test_impossible_fleets_are_refused(vehicles, message):
    with pytest.raises(InputError, match=message):
        replay(Calls.of([(0, 0)], moments_at([0])), assume_times([(0, 0), (1, 1)]), vehicles)


@pytest.mark.parametrize("wrong", [{"busy": -1}, {"units": 0}, {"weights": 0}, {"busy": [1, 2]}])
def test_impossible_calls_are_refused(wrong):
    with pytest.raises(InputError, match="Each call needs"):
        Calls.of([(0, 0)], moments_at([0]), **wrong)


def test_a_replay_can_be_cancelled_midway():
    def progress(fraction):
        if 0.6 < fraction < 1:
            raise Cancelled

    calls = poisson_calls(10_000, 1, np.random.default_rng(0))
    with pytest.raises(Cancelled):
        replay(calls, assume_times([(0, 0)]), [3], progress=progress)


def test_the_first_vehicle_is_the_first_to_arrive():
    """The far one is sent at once, and the near one as it comes free a minute later."""
    calls = Calls.of([(0, 0)] * 2, moments_at([0, 29]), units=[1, 2])
    found = replay(calls, assume_times([(0, 0), (30_000, 0)], away=0), [1, 1])
    assert (found.first[1], found.second[1], found.station[1]) == (4, 48, 0)


def test_dropping_a_call_leaves_the_others_their_draws():
    random = np.random.default_rng(5)
    calls, times = poisson_calls(5000, 1, random, busy=0), assume_times(random.random((9, 2)) * 1e4)
    whole, rest = (replay(each, times, [1] * 9) for each in (calls, calls[np.arange(4999, 0, -1)]))
    np.testing.assert_array_equal(whole.first[:0:-1], rest.first)


@settings(max_examples=20)
@given(st.integers(0, 999), st.integers(1, 20))
def test_under_light_load_a_vehicle_more_slows_nobody(seed, station_count):
    random = np.random.default_rng(seed)
    times = assume_times(random.uniform(-20_000, 30_000, (station_count + 1, 2)), away=0.4)
    calls, fleet = poisson_calls(300, 1, random, busy=0), np.append(np.ones(station_count), 0)
    more = fleet + np.eye(len(fleet))[random.choice([-1, random.integers(len(fleet))])]
    assert (replay(calls, times, more).first <= replay(calls, times, fleet).first).all()
