"""What is learnt, against services that the tests' own dispatcher runs."""

from dataclasses import replace

import numpy as np
import pytest

from risk_allocation.core import InputError, assume_times, fit_times, predict_response, replay
from risk_allocation.core.calibration.fit import fit
from risk_allocation.core.comparison.baseline import Baseline, Scene
from risk_allocation.core.comparison.holdout import hold_out
from risk_allocation.core.fleet.vehicles import Fleet
from risk_allocation.core.log.runs import Labels, Log, Runs
from risk_allocation.core.log.zones import Zones
from risk_allocation.core.progress import silent
from risk_allocation.core.simulation import replay as replaying
from risk_allocation.core.simulation.replay import Replay, Simulation
from risk_allocation.tests.made_up_services import Service


@pytest.fixture(autouse=True)
def few_rounds(monkeypatch):
    monkeypatch.setattr(replaying, "_MOST_ROUNDS", 2)


def fitted(service, log=None, fleet=None):
    fleet = fleet or Fleet.of_counts(service.today)
    return fit(log or service.log(), fleet, "", assume_times(service.sites), {}, True, silent)


def first_minutes(rounds):
    return np.mean([Replay.of(each, 20).first for each in rounds], axis=0)


def zone_change(service, change, log=None):
    found = fitted(service, log)
    option = Simulation.of(
        found.workload, Fleet.of_counts(service.after(change)), found.times, silent
    )
    changes = first_minutes(option.rounds(found.effect, silent)) - first_minutes(found.rounds)
    return changes[service.in_zone(found.workload.log.calls.xy, change)].mean()


def with_runs(log, **columns):
    runs = replace(log.runs, **columns)
    return Log.of(log.calls.xy, log.calls.moments, runs, priorities=log.priorities, busy=runs.busy)


@pytest.mark.parametrize("stages", [False, True])
@pytest.mark.parametrize("kind", ["jam", "slow crew", "river", "night turnouts"])
def test_a_closure_costs_what_it_does_in_truth(kind, stages):
    service = Service.of(kind, 0, stages=stages, calls=8000)
    assert zone_change(service, "close") == pytest.approx(service.truth("close").mean[1], rel=0.2)


def test_a_delay_stays_with_the_place_where_no_run_names_its_station():
    slow = Service.of("slow crew", 0, named=False)
    found, zone = fitted(slow), slow.in_zone(slow.log().calls.xy, "close")
    assert np.ptp(found.times.offsets) < 0.2
    assert found.effect[zone].mean() - found.effect[~zone].mean() > 1
    told = fitted(replace(slow, stages=True)).times
    assert told.offsets[slow.subject] - np.median(told.offsets) == pytest.approx(1.5, abs=0.5)


def test_each_stage_is_learnt_by_priority_station_and_hour():
    service = Service.of("night turnouts", 1)
    log, times = service.log(), fitted(service).times
    handling = times.handling_at(log)
    assert [handling[log.priorities.code == code][0] for code in (0, 1)] == pytest.approx(
        [0.6, 1.1], abs=0.05
    )
    usual = np.where(np.arange(len(service.sites)) == service.subject, 2, 2 / 3) * 7 / 24
    np.testing.assert_allclose(times.turnout_at[:-1], (service.turnout + usual)[:-1], rtol=0.1)
    calls = np.arange(len(log))
    extra = times.run_effect(log, calls, 0 * calls + service.subject, Labels.none(len(log)))
    assert extra[log.hour < 6].mean() - extra[log.hour > 12].mean() == pytest.approx(2, abs=0.3)


@pytest.mark.parametrize("dispatch_is_logged", [False, True])
def test_a_wait_passes_neither_for_a_slow_drive_nor_for_busy_time(dispatch_is_logged):
    service = Service.of("queues", 0)
    log = service.log()
    if not dispatch_is_logged:
        log = with_runs(log, dispatched=log.runs.dispatched * np.nan)
    found = fitted(service, log)
    rise = np.diff(found.times.curve(np.array([1.0, 6.0])))[0]
    assert rise == pytest.approx(service.pace * (6**0.85 - 1), rel=0.06)
    waited = np.mean(service.log().runs.dispatched) - 0.75
    assert np.mean([each.wait for each in found.today]) == pytest.approx(waited, rel=0.3)


def test_a_few_very_long_times_bend_nothing_but_count_in_the_mean():
    service = Service.of("plain", 0)
    log = service.log()
    forgotten = with_runs(log, arrived=log.runs.arrived + 300 * (np.arange(len(log)) % 200 == 0))
    plain, spoilt, km = fitted(service), fitted(service, forgotten), np.arange(6.0)
    np.testing.assert_allclose(spoilt.times.curve(km), plain.times.curve(km), atol=0.2)
    assert first_minutes(spoilt.rounds).mean() == pytest.approx(forgotten.calls.recorded.mean())


def test_weights_count_in_the_fit():
    service = Service.of("plain", 0)
    calls = service.log().calls
    weighted = replace(calls, weights=np.where(calls.recorded > 7, 3.0, 1))
    forecast = predict_response(weighted, assume_times(service.sites), service.today)
    mean = np.average(calls.recorded, weights=weighted.weights)
    assert mean > calls.recorded.mean() + 0.5
    assert forecast.today.overall.mean == pytest.approx(mean)
    assert abs(forecast.times.place_effect.constant) < 0.3


def test_absence_is_each_stations_own():
    service = Service.of("plain", 0, calls=8000)
    away = np.resize([0, 0.1, 0.3], len(service.sites))
    times = fitted(replace(service, away=away)).times
    np.testing.assert_allclose(times.away_at[:-1], away[:-1], atol=0.05)
    assert times.away_at[0] < 0.01


@pytest.mark.parametrize(("true", "taken"), [(0.03, 0.04), (0.35, 0.2)])
def test_without_stations_the_times_bound_the_share_away(true, taken):
    service = Service.of("unnamed stations", 0)
    times = fitted(replace(service, away=np.full(len(service.sites), true))).times
    assert times.away == pytest.approx(taken, abs=0.03)


def test_a_stations_vehicles_may_be_away_together():
    """The tests' dispatcher takes away whole stations, so a second engine is no cover for that."""
    service = Service.of("plain", 0, calls=8000)
    today = service.today * np.resize([1, 2], len(service.sites))
    service = replace(service, today=today, away=np.full(len(today), 0.15))
    found = fitted(service)
    assert found.times.together >= 0.6
    calls = found.workload.log.calls
    nearest = np.linalg.norm(calls.xy[:, None] - service.sites[:-1], axis=2).argmin(axis=1)
    others = [
        np.mean((s != nearest)[today[nearest] == 2])
        for s in (found.today[0].station, calls.answered_by)
    ]
    assert others[0] == pytest.approx(others[1], abs=0.04)


def test_a_slow_station_keeps_its_calls_where_dispatchers_go_by_distance():
    service = Service.of("slow crew", 0)
    found = fitted(service)
    answered = found.today[0].station, found.workload.log.calls.answered_by
    replayed, recorded = (np.sum(each == service.subject) for each in answered)
    assert replayed == pytest.approx(recorded, rel=0.05)


def test_a_new_station_turns_out_like_those_whose_calls_it_takes():
    service = Service.of("slow crew", 0)
    subject, other = service.sites[service.subject], service.sites[service.subject - 1]
    sites = np.vstack([service.sites[:-1], subject + 50, other + 50, (subject + other) / 2])
    offsets = fit_times(service.log().calls, assume_times(sites), [*service.today, 0, 0]).offsets
    slow, usual = offsets[service.subject], offsets[service.subject - 1]
    assert slow - usual > 1
    assert offsets[-3:] == pytest.approx([slow, usual, (slow + usual) / 2], abs=0.25)


def test_a_turnout_that_the_fleet_gives_is_not_counted_twice():
    service = Service.of("slow crew", 0)
    fleet = Fleet.of_counts(service.today)
    told = [replace(v, turnout=3.0) if v.station == service.subject else v for v in fleet.vehicles]
    found = fitted(service, fleet=replace(fleet, vehicles=tuple(told)))
    assert abs(found.times.offsets[service.subject]) < 0.4
    assert abs(found.times.place_effect.at(service.sites)[service.subject]) < 0.4


@pytest.mark.parametrize(("spread", "learnt"), [(0, (0, 0.3)), (3, (1.5, 3.3))])
def test_few_records_show_volunteers_but_invent_none(spread, learnt):
    service = Service.of("plain", 1, calls=200)
    turnout = 1 + spread * (np.arange(len(service.sites)) % 2)
    offsets = fitted(replace(service, turnout=turnout)).times.offsets[:-1]
    assert learnt[0] <= abs(offsets[1::2].mean() - offsets[::2].mean()) <= learnt[1]


@pytest.mark.parametrize("seed", range(6))
def test_any_times_give_a_curve_that_rises(seed):
    service, random = Service.of("plain", seed, calls=30 * 2**seed), np.random.default_rng(seed)
    calls = service.log().calls
    xy = calls.xy[random.integers(1 + seed**3, size=len(calls))]
    odd = replace(calls, xy=xy, recorded=random.choice([6, 6, 1 + seed], len(calls)) * 1.0)
    times = fit_times(odd, assume_times(service.sites), service.today)
    assert (np.diff(times.curve(np.arange(30.0))) >= 0.4 - 1e-9).all()
    assert np.isfinite(replay(odd, times, service.after("move")).first).all()


def test_the_holdout_gets_no_credit_for_units_that_keep_their_recorded_times():
    service = Service.of("plain", 0, calls=2000)
    log, count = service.log(), 2000
    late = log.calls.clock > log.calls.clock.max() / 2
    runs = Runs.of(
        np.tile(np.arange(count), 2),
        type=Labels(("engine", "medic"), np.repeat([0, 1], count)),
        station=np.append(log.runs.station, np.full(count, -1)),
        arrived=np.append(log.runs.arrived + 2 * late, np.ones(count)),
    )
    both, fleet = (
        Log.of(log.calls.xy, log.calls.moments, runs),
        Fleet.of_counts(service.today, "engine"),
    )
    scene = Scene(
        both, fleet, "engine", assume_times(service.sites), Zones.whole(count), np.full(count, 8.0)
    )
    assert hold_out(Baseline.of(scene, silent), silent).error == pytest.approx(2, abs=0.3)


class TestLogsThatDoNotFit:
    service = Service.of("plain", 0, calls=3000)
    calls = service.log().calls

    def forecast(self, **columns):
        calls, service = replace(self.calls, **columns), self.service
        return predict_response(calls, assume_times(service.sites), service.today)

    def test_stations_that_cannot_have_answered_are_not_believed(self):
        forecast = self.forecast(
            answered_by=(self.calls.answered_by + 3) % self.service.today.sum()
        )
        assert "nearest station was taken" in " ".join(forecast.warnings)
        assert np.ptp(forecast.times.away_at) == 0

    def test_times_that_ignore_distance_are_called_a_guess(self):
        assert "hardly grow" in " ".join(self.forecast(recorded=np.full(3000, 6.0)).warnings)

    def test_a_few_records_are_refused(self):
        with pytest.raises(InputError, match="Only 10 call"):
            self.forecast(recorded=np.where(np.arange(3000) < 10, 5, np.nan))

    def test_a_queue_that_the_records_do_not_show_is_refused(self):
        siege = np.arange(3000) == 1000
        with pytest.raises(InputError, match="which the recorded times do not show"):
            self.forecast(units=np.where(siege, 20, 1), busy=np.where(siege, 3000, 30.0))
        with pytest.raises(InputError, match="which the recorded times do not show"):
            self.forecast(busy=15 * self.calls.busy)

    def test_the_holdout_sees_nothing_of_the_later_calls(self):
        holdout = self.forecast().holdout
        later = self.calls.moments >= np.datetime64(holdout.split)
        surprised = self.forecast(recorded=self.calls.recorded + 2 * later).holdout
        np.testing.assert_allclose(surprised.foreseen, holdout.foreseen)
        assert holdout.error < 0.25
        assert surprised.error == pytest.approx(2, abs=0.15)
        assert surprised.same_as_before_error == pytest.approx(2, abs=0.15)
