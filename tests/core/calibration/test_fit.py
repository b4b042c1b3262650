from dataclasses import replace

import numpy as np
import pytest

from risk_allocation.core import InputError, assume_times, fit_times, predict_response, replay
from risk_allocation.core.times.curve import Curve
from risk_allocation.tests.made_up_calls import poisson_calls

STATIONS = np.array([(x, y) for x in (1500, 5000, 8500) for y in (1500, 5000, 8500)], float)
TODAY = np.array([1, 2, 1, 1, 2, 1, 1, 1, 1])
TURNOUT = np.array([1, 1, 1, 1, 1, 1, 3, 1, 1.0])
TRUTH = replace(assume_times(STATIONS, delay=1, turnout=TURNOUT, speed=30, away=0.3), recall=30)
WRONG = assume_times(STATIONS, speed=80)


def in_the_jam(xy):
    return np.hypot(*(xy - (3000, 7000)).T) < 800


@pytest.fixture(scope="module")
def calls():
    """A log that `TRUTH` made, with two minutes more in one neighbourhood."""
    random = np.random.default_rng(0)
    calls = poisson_calls(30_000, 2, random)
    real = replay(calls, TRUTH, TODAY, seed=99)
    noise = random.lognormal(-0.02, 0.2, len(calls))
    recorded = (real.first + 2 * in_the_jam(calls.xy)) * noise
    return replace(calls, recorded=recorded, answered_by=real.station)


def test_it_learns_the_speed_the_slow_station_the_jam_and_the_share_away(calls):
    times = fit_times(calls, WRONG, TODAY)
    assert np.diff(times.curve(np.array([1.0, 4.0])))[0] == pytest.approx(6, abs=0.15)
    assert times.offsets[6] - times.offsets[8] == pytest.approx(2, abs=0.15)
    jam, clear = times.place_effect.at(np.array([(3000, 7000), (7000, 7000.0)]))
    assert jam - clear == pytest.approx(2, abs=0.4)
    assert times.away == pytest.approx(0.3, abs=0.02)


@pytest.mark.parametrize(("named", "tolerance"), [(True, 0.04), (False, 0.25)])
def test_it_foresees_a_closure_that_is_not_on_record(calls, named, tolerance):
    closed = TODAY * (np.arange(9) != 4)
    log = calls if named else replace(calls, answered_by=np.full(len(calls), -1))
    forecast = predict_response(log, WRONG, TODAY, closed)
    truth = predict_response(replace(log, recorded=calls.recorded * np.nan), TRUTH, TODAY, closed)
    assert forecast.today.overall.mean == pytest.approx(calls.recorded.mean())
    assert forecast.today.overall.p90 == pytest.approx(np.quantile(calls.recorded, 0.9), rel=0.06)
    assert forecast.zone_change[4] == pytest.approx(truth.zone_change[4], rel=tolerance)
    assert forecast.learnt_away == named
    assert any("farther than" in each for each in forecast.warnings) != named


def test_a_station_that_is_a_little_slow_keeps_its_calls():
    calls = poisson_calls(5000, 0.01, np.random.default_rng(2))
    km = np.linalg.norm(calls.xy[:, None] - STATIONS, axis=2) / 1000
    nearest = km.argmin(axis=1)
    recorded = 3 + 1.5 * km.min(axis=1) + 0.8 * (nearest == 4)
    log = replace(calls, recorded=recorded, answered_by=nearest)
    times = fit_times(log, replace(WRONG, away=0), TODAY, learn_away=False)
    assert times.offsets[4] - times.offsets[0] == pytest.approx(0.8, abs=0.05)
    assert np.mean(replay(log, times, TODAY).station == nearest) > 0.995


def test_the_test_sees_nothing_of_the_later_calls(calls):
    holdout = predict_response(calls, WRONG, TODAY).holdout
    later = calls.moments >= np.datetime64(holdout.split)
    slower = replace(calls, recorded=calls.recorded + later)
    surprised = predict_response(slower, WRONG, TODAY).holdout
    np.testing.assert_allclose(surprised.foreseen, holdout.foreseen)
    assert holdout.error < 0.15
    assert surprised.error == pytest.approx(1, abs=0.1)
    assert surprised.same_as_before_error == pytest.approx(1, abs=0.1)


def test_stations_that_cannot_have_answered_are_not_believed(calls):
    mixed_up = replace(calls, answered_by=(calls.answered_by + 4) % 9)[np.arange(3000)]
    forecast = predict_response(mixed_up, WRONG, TODAY)
    assert "nearest station was taken" in " ".join(forecast.warnings)
    assert forecast.times.away == WRONG.away


def test_times_that_ignore_distance_are_called_a_guess(calls):
    flat = replace(calls, recorded=np.full(len(calls), 6.0))[np.arange(3000)]
    assert "hardly grow" in " ".join(predict_response(flat, WRONG, TODAY).warnings)


def test_a_few_records_are_refused(calls):
    with pytest.raises(InputError, match="Only 10 call"):
        fit_times(calls[np.arange(10)], WRONG, TODAY)


@pytest.mark.parametrize("seed", range(8))
def test_a_curve_always_rises_and_goes_on_rising(seed):
    random = np.random.default_rng(seed)
    distance = random.integers(seed + 1, size=40 * 3**seed % 5000 + 30) * 0.7
    curve = Curve.through(distance, random.uniform(1, 9, len(distance)) - distance, 0.4)
    assert (np.diff(curve(np.arange(30.0))) >= 0.4 - 1e-9).all()


@pytest.mark.parametrize(("spread", "learnt"), [(0, (0, 0.25)), (3, (1.5, 3.3))])
def test_few_records_show_volunteers_but_invent_none(spread, learnt):
    """Volunteers have some six records each, of which a prior of 30 would believe a sixth."""
    random, turnout = np.random.default_rng(1), 1 + spread * (np.arange(9) % 2)
    calls = poisson_calls(200, 0.1, random)
    real = replay(calls, assume_times(STATIONS, turnout=turnout, away=0), TODAY)
    recorded = real.first + random.normal(0, 0.7, 200)
    offsets = fit_times(
        replace(calls, recorded=recorded, answered_by=real.station), WRONG, TODAY
    ).offsets
    assert learnt[0] <= abs(offsets[1::2].mean() - offsets[::2].mean()) <= learnt[1]


def test_a_site_with_no_records_is_no_faster_than_its_neighbour(calls):
    sites = np.vstack([STATIONS, STATIONS[6] + 300])
    times = fit_times(calls[np.arange(3000)], assume_times(sites), [*TODAY, 0])
    assert times.offsets[9] == times.offsets[6] > 1


def test_a_queue_that_the_records_do_not_show_is_refused(calls):
    log = calls[np.arange(3000)]
    siege = np.arange(3000) == 1000
    besieged = replace(log, units=np.where(siege, 11, 1), busy=np.where(siege, 3000, 30.0))
    with pytest.raises(InputError, match="which the recorded times do not show"):
        predict_response(besieged, WRONG, TODAY)
    with pytest.raises(InputError, match="which the recorded times do not show"):
        predict_response(replace(log, busy=10 * log.busy), WRONG, TODAY)


def test_a_queue_that_the_records_do_show_is_learnt(calls):
    busy = replace(calls, busy=8 * calls.busy)[np.arange(6000)]
    real = replay(busy, TRUTH, TODAY, seed=99)
    log = replace(busy, recorded=real.first, answered_by=real.station)
    today = predict_response(log, WRONG, TODAY).today
    assert today.waiting > 0.05
    assert today.overall.mean == pytest.approx(real.first.mean(), rel=0.01)
    assert today.overall.p90 == pytest.approx(np.quantile(real.first, 0.9), rel=0.15)
