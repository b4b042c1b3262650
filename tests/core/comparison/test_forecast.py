from dataclasses import astuple

import numpy as np
import pytest
from scipy.stats import lognorm
from shapely.geometry import box

from risk_allocation.core import Calls, Forecast, InputError, assume_times, predict_response, replay
from risk_allocation.core.comparison.baseline import Baseline, Scene
from risk_allocation.core.comparison.differences import Change
from risk_allocation.core.comparison.maps import time_maps
from risk_allocation.core.comparison.options import compare
from risk_allocation.core.comparison.replayed import Questions
from risk_allocation.core.figures.breakdowns import Breakdown
from risk_allocation.core.fleet.changes import Option
from risk_allocation.core.fleet.vehicles import Fleet
from risk_allocation.core.log.calls import with_drawn_times
from risk_allocation.core.progress import silent
from risk_allocation.tests.made_up_calls import START, moments_at, poisson_calls

STATIONS = [(2000, 5000), (8000, 5000), (5000, 9000)]


@pytest.fixture
def calls():
    random = np.random.default_rng(0)
    return poisson_calls(2000, 2, random, weights=random.integers(1, 4, 2000))


def test_without_scatter_the_figures_are_those_of_the_replayed_calls(calls):
    times, zone = assume_times(STATIONS, away=0, scatter=0), (calls.xy[:, 1] // 4000).astype(int)
    outcome = predict_response(calls, times, [1, 2, 0], zones=zone, years=0.5).today
    found = replay(calls, times, [1, 2, 0])
    for number in range(3):
        rows = np.repeat(np.flatnonzero(zone == number), calls.weights[zone == number].astype(int))
        first = np.sort(found.first[rows])
        expected = first.mean(), first[int(np.ceil(0.9 * len(first))) - 1], np.mean(first <= 8)
        by_zone = outcome.by_zone
        actual = by_zone.mean[number], by_zone.p90[number], by_zone.on_time[number]
        assert actual == pytest.approx(expected, abs=1e-4)
        assert by_zone.second[number] == pytest.approx(found.second[rows].mean())
    np.testing.assert_allclose(outcome.calls, 2 * np.bincount(found.station, minlength=3))
    busy = outcome.calls[:2] * 30 / (365.25 * 1440) / [1, 2]
    np.testing.assert_allclose(outcome.busy, [*busy, np.nan])


def test_scatter_is_log_normal_and_leaves_the_mean_alone():
    calls = Calls.of([(2000, 7000)], moments_at([0]))
    overall = predict_response(calls, assume_times(STATIONS, away=0), [1, 0, 0]).today.overall
    law = lognorm(np.sqrt(np.log(1.09)), scale=6 / np.sqrt(1.09))
    assert (overall.mean, overall.p90) == pytest.approx((law.mean(), law.ppf(0.9)), rel=1e-3)
    assert overall.on_time == pytest.approx(law.cdf(8), abs=1e-3)
    assert np.isnan(overall.second)


def test_a_proposal_equal_to_today_changes_nothing(calls):
    # A vehicle that never goes makes it another fleet, so it has to be replayed.
    times = assume_times([*STATIONS, (9e6, 0)])
    forecast = predict_response(calls, times, [4, 5, 4, 0], [4, 5, 4, 1])
    assert forecast.has_proposal
    assert not forecast.call_change.any()
    assert forecast.change == Change(0, 0)


@pytest.mark.parametrize(
    ("per_hour", "today", "proposed"),
    [
        (1, (7.15347, 11.19032, 0.67885, 8.84092, 0), (8.9787, 14.75294, 0.48703, 10.90633, 0)),
        (
            7,
            (9.93588, 17.15007, 0.43526, 13.88966, 0.158),
            (11.10694, 18.59339, 0.33322, 13.98114, 0.158),
        ),
    ],
)
def test_without_records_or_chance_the_figures_are_those_of_version_1_1(per_hour, today, proposed):
    n = np.arange(3000)
    xy = np.column_stack([n * 7919 % 10007, n * 104729 % 9973])
    moments = START + ((n * 3600 + n**2 * 7907 % 21601) // per_hour).astype("m8[s]")
    calls = Calls.of(xy, moments, busy=10 + n * 31 % 41, weights=1 + n % 3)
    forecast = predict_response(calls, assume_times(STATIONS, away=0), [2, 1, 2], [1, 0, 4])
    for outcome, released in ((forecast.today, today), (forecast.proposed, proposed)):
        found = *astuple(outcome.overall), outcome.waiting
        assert found == pytest.approx(released, abs=1e-4)


def test_the_margin_of_a_change_holds_its_truth_nineteen_times_in_twenty(calls):
    random = np.random.default_rng(1)
    # Runs of calls share their fate, as in a storm.
    draws = (np.repeat(random.normal(size=200), 10) for _ in range(400))
    assert 0.02 < np.mean([Change.of(each, calls).is_clear for each in draws]) < 0.09


def test_a_fleet_that_cannot_keep_up_is_refused():
    calls = poisson_calls(2000, 5, np.random.default_rng(0))
    with pytest.raises(InputError, match=r"keep 2\.\d vehicles busy .* with 2 the queue never"):
        predict_response(calls, assume_times(STATIONS), [2, 2, 2], [1, 1, 0])


def test_a_gap_in_the_log_does_not_hide_an_endless_queue():
    calls = Calls.of(np.zeros((1001, 2)), moments_at([*range(1000), 500_000]))
    with pytest.raises(InputError, match="more than a day"):
        predict_response(calls, assume_times(STATIONS), [1, 0, 0])


def test_the_maps_show_what_calls_at_those_places_get():
    random, spots = np.random.default_rng(0), np.array([(1250, 4250), (9250, 250.0)])
    zone = random.integers(2, size=20_000)
    calls = poisson_calls(len(zone), 0.1, random, xy=spots[zone])
    scene = Scene.of_counts(calls, assume_times(STATIONS), np.ones(3, int), zone, 8, False, silent)
    option = Option("", Fleet.of_counts(np.array([2, 0, 1])))
    questions = Questions([Breakdown.whole(len(zone)), Breakdown("zone", "AB", scene.zones)])
    compared = compare(Baseline.of(scene, silent), [option], questions, silent)
    forecast = Forecast.of(compared, compared.first)
    minutes, change = time_maps(
        compared, compared.first, "", box(0, 0, 10_000, 10_000), 500, silent
    )
    cells = tuple(np.transpose([(19 - y // 500, x // 500) for x, y in spots.astype(int)]))
    np.testing.assert_allclose(minutes.values[cells], forecast.proposed.by_zone.mean, atol=0.1)
    np.testing.assert_allclose(change.values[cells], forecast.zone_change, atol=0.1)


@pytest.mark.parametrize(
    ("dates", "unit"),
    [(["2023-03-04", "2023-04-01"], "D"), (["2023-03", "2023-04"], "M"), (["2021", "2023"], "Y")],
)
def test_a_date_alone_gets_a_time_within_what_it_stands_for(dates, unit):
    given = np.repeat(np.array(dates, "M8[s]"), 200)
    drawn = with_drawn_times(given, np.arange(400) == 0, np.zeros((400, 2)))
    assert drawn[0] == given[0]
    assert (drawn.astype(f"M8[{unit}]") == given).all()
    length = (given[0].astype(f"M8[{unit}]") + 1).astype("M8[s]") - given[0]
    assert (drawn - given).max() > 0.9 * length
