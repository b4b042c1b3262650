from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from risk_allocation.core import InputError, assume_times, choose_layout
from risk_allocation.core.comparison.baseline import Baseline, Scene
from risk_allocation.core.fleet.hours import Hours
from risk_allocation.core.fleet.vehicles import Fleet, Vehicle
from risk_allocation.core.layouts.advice import advise
from risk_allocation.core.layouts.search.limits import limits_of
from risk_allocation.core.layouts.search.placing import placed
from risk_allocation.core.layouts.searcher import Question
from risk_allocation.core.log.runs import Labels, Log, Runs
from risk_allocation.core.log.zones import Zones
from risk_allocation.core.progress import silent
from risk_allocation.tests.made_up_calls import poisson_calls

KM = 1000


def service(sites, towns, count=400, per_hour=0.05, **settings):
    """Return calls at the `towns` in turn, and the times of the `sites`. All lie on one line."""
    random = np.random.default_rng(0)
    xy = np.column_stack([np.resize(towns, count) * KM, np.zeros(count)])
    calls = poisson_calls(count, per_hour, random, xy=xy + random.normal(0, 200, (count, 2)))
    return calls, assume_times([(x * KM, 0) for x in sites], away=0, **settings)


def choose(*inputs, **limits):
    return choose_layout(*inputs, seconds=600, **limits)


def after(today, steps):
    rows = np.arange(len(today))
    return sum(
        ((rows == s.target) * 1 - (rows == s.origin) for s in steps), np.array(today)
    ).tolist()


def test_a_cut_is_advised_alone_unless_a_number_of_moves_is_given():
    inputs, today = service([0, 10, 20], [0, 10, 10, 20]), [4, 0, 1]
    cut = choose(*inputs, today, 4)
    assert cut.advised.tolist() == after(today, cut.steps[: cut.advised_steps]) == [3, 0, 1]
    assert cut.vehicles.tolist() == after(today, cut.steps)
    assert cut.vehicles[1] > 0
    assert choose(*inputs, today, 4, max_moves=2).advised.tolist() == [2, 1, 1]


def test_the_station_to_close_is_the_useless_one_whatever_it_holds():
    found = choose(*service([0, 10, 30], [0, 10]), [1, 1, 3], 5, most_open=2)
    assert found.advised[2] == 0


def test_a_move_that_only_serves_the_second_vehicle_is_not_advised():
    """A second vehicle at 0 km would save minutes, and cost the town at 11 km some seconds."""
    inputs = service([0, 10, 11, 20, 40], [0, 0, 0, 10, 11, 20], per_hour=0.001)
    found = choose(*inputs, [1, 1, 1, 0, 1], 4, zone_limit=0)
    assert found.vehicles[0] == 2
    assert found.advised.tolist() == [1, 1, 1, 1, 0]
    assert found.advised_steps == 1 < len(found.steps)


@pytest.mark.parametrize(("today", "advised"), [([1, 1, 0], [1, 1, 0]), ([1, 2, 0], [1, 1, 1])])
def test_a_second_or_two_pays_for_a_move_but_not_for_a_closure(today, advised):
    """The town at 10 km is 150 m nearer to the empty site, and the one at 0 km is far from all."""
    calls, times = service([-2, 9.85, 10], [0, 10], 2000, per_hour=0.001)
    found = choose(calls, times, today, sum(today), second_weight=0)
    assert found.vehicles[2] == 1
    assert found.advised.tolist() == advised


def test_a_borough_does_not_hide_its_village():
    calls, times = service([0, 3, 12], [0, 3] * 20 + [12], count=820)
    boroughs = (np.arange(820) % 41 == 0).astype(int)  # the first is one far-off estate
    calls.xy[boroughs == 1] = -7 * KM, 0
    assert choose(calls, times, [1, 1, 1], 2, zones=boroughs, zone_limit=0).advised[2] == 0
    assert choose(calls, times, [1, 1, 1], 2, zones=boroughs).advised[2] == 1


def test_a_limit_of_ones_own_forces_the_moves_that_meet_it():
    inputs = service([0, 10, 20], [0, 10])
    assert choose(*inputs, [1, 0, 2], 2, zones=np.arange(400) % 2).advised[1] == 0
    found = choose(*inputs, [1, 0, 2], 2, zones=np.arange(400) % 2, zone_limit=5)
    assert found.advised.tolist() == [1, 1, 0]


def test_a_new_station_comes_with_runners_up_that_are_apart_and_in_order():
    sites = [0, 9.6, 10, 10.3, 13, 16, 19, 22, 25]
    inputs = service(sites, [0, 10], is_new=np.arange(9) > 0)
    found = choose(*inputs, [2] + [0] * 8, 3, most_new=1)
    assert found.advised.tolist() == [2, 0, 1, 0, 0, 0, 0, 0, 0]
    assert [sites[each.site] for each in found.new_sites] == [10, 16, 22]
    # Half of the calls are 10 km nearer, at 40 km/h.
    assert [each.mean_change for each in found.new_sites] == pytest.approx([-7.3, -3, 0], abs=0.2)


@pytest.mark.parametrize("count", [1, 3, 39])
def test_a_few_calls_get_no_advice(count):
    found = choose(*service([0, 10], [0], count), [1, 1], 1)
    assert found.vehicles.tolist() == [1, 0]
    assert found.advised.tolist() == [1, 1]
    assert f"too few to advise on: {count}. A test takes 40" in found.objections[0]


def test_no_closure_is_advised_where_the_records_show_another_fleet():
    calls, times = service([0, 2, 30], [0, 2], per_hour=0.002)
    station, random = np.arange(400) % 2, np.random.default_rng(0)
    minutes = 3 + 1.5 * np.abs(calls.xy[:, 0] / KM - 2 * station) + random.random(400)
    calls = replace(calls, recorded=minutes, answered_by=station)
    assert choose(calls, times, [1, 1, 1], 2).advised.tolist() == [1, 1, 0]
    found = choose(calls, times, [1, 0, 1], 1)
    assert "come from other stations than on record" in found.objections[0]
    assert found.keep_today


def scene_of(calls, times, fleet, kind, types):
    runs = Runs.of(np.arange(len(calls)), type=Labels.of(types))
    log = Log.of(calls.xy, calls.moments, runs)
    return Scene(log, fleet, kind, times, Zones.whole(len(calls)), np.full(len(calls), 8.0))


@pytest.mark.parametrize(("kind", "expected"), [("engine", [1, 0, 0]), ("ladder", [0, 0, 1])])
def test_each_type_goes_to_its_own_calls(kind, expected):
    calls, times = service([0, 10, 20], [0, 20, 10, 10])
    fleet = Fleet((Vehicle("E", "engine", 1), Vehicle("L", "ladder", 1), Vehicle("M", "medic")), 3)
    scene = scene_of(calls, times, fleet, kind, ["engine", "ladder", "medic", "medic"] * 100)
    limits = limits_of(scene.counts, 1, None, None, None, None, False, 0, None)
    found = advise(Baseline.of(scene, silent), Question(limits, seconds=600), silent)
    assert found.advised.tolist() == expected
    assert found.steps[0].mean_change == pytest.approx(-14.6, abs=0.2)


def test_a_vehicle_that_moves_keeps_its_hours_and_other_types_stay():
    day, night = Hours.read("08:00-20:00"), Hours.read("20:00-08:00")
    crews = Vehicle("E", "engine", 0, hours=day), Vehicle("E", "engine", 0, hours=night, turnout=5)
    others = Vehicle("L", "ladder", 0), Vehicle("M", "medic")
    fleet = placed(
        Fleet((*crews, *others), 4), "engine", np.array([0, 0, 0, 1]), np.array([0, 1, 3])
    )
    assert fleet.counts("engine").tolist() == [0, 0, 1]
    assert {each for each in fleet.vehicles if each.type != "engine"} == {*others}
    moved = [(each.hours, each.turnout) for each in fleet.vehicles if each.type == "engine"]
    assert moved == [(day, None), (night, 5)]


@settings(max_examples=12, deadline=None)
@given(st.integers(0, 10**6))
def test_whatever_the_limits_the_advice_keeps_them_and_the_steps_lead_there(seed):
    random, is_new = np.random.default_rng(seed), np.arange(6) > 3
    sites, towns = random.uniform(0, 15, 6), random.uniform(0, 15, 3)
    today = np.append(random.permutation([1, *random.integers(3, size=3)]), [0, 0])
    fleet, most_new = max(today.sum() + random.integers(-2, 3), 1), random.integers(3)
    most_open, moves = (x if random.random() < 0.4 else None for x in random.integers(1, 4, 2))
    lower = (random.random(6) < 0.1) & ~is_new
    limits = {"minimum": lower, "maximum": 3, "most_open": most_open, "max_moves": moves}
    limits |= {"most_new": most_new, "aim": seed % 3, "fleet_sizes": True}
    try:
        found = choose(*service(sites, towns, 60, is_new=is_new), today, fleet, **limits)
    except InputError:
        reject()
    assert after(today, found.steps) == found.vehicles.tolist()
    assert after(today, found.steps[: found.advised_steps]) == found.advised.tolist()
    assert found.keep_today == np.array_equal(found.advised, today)
    assert is_new[found.sites].sum() <= most_new
    for layout in (found.advised, found.vehicles):
        assert layout.sum() == fleet
        assert np.all((lower <= layout) & (layout <= 3))
        assert np.count_nonzero(layout) <= (most_open or 6)
        assert np.maximum(today - layout, 0).sum() <= (moves or 99)
