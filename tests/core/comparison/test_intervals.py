"""A few intervals against the truth. `make evidence` counts how many of hundreds hold it."""

from dataclasses import replace

import numpy as np
import pytest

from risk_allocation.core.log.runs import Log
from risk_allocation.core.simulation import replay
from risk_allocation.tests.made_up_services import Service
from risk_allocation.tests.what_if import what_if


@pytest.fixture(autouse=True)
def few_rounds(monkeypatch):
    monkeypatch.setattr(replay, "_MOST_ROUNDS", 3)


def in_zone(service, change, log=None):
    log = log or service.log()
    zones = service.in_zone(log.calls.xy, change) - 1
    return what_if(
        log, service.sites, service.today, service.after(change), zones=zones
    ).first.by_zone


def width(interval):
    return (interval.high - interval.low)[0]


def test_each_figure_has_an_interval_that_holds_the_truth_and_narrows_with_the_records():
    service = Service.of("plain", 0)
    many, few = (in_zone(replace(service, calls=count), "close") for count in (8000, 200))
    truth = service.truth("close")
    for name in ("mean", "p90", "on_time"):
        interval, true = getattr(many, name), getattr(truth, name)[1]
        assert interval.low[0] < true < interval.high[0]
        assert width(interval) < 0.6 * abs(true)
        assert width(getattr(few, name)) > 1.5 * width(interval)


def test_it_spans_both_readings_of_a_delay_that_the_log_cannot_place():
    slow = Service.of("slow crew", 0, named=False)
    found = in_zone(slow, "close").mean
    of_crew = slow.truth("close").mean[1]
    assert found.change[0] == pytest.approx(of_crew + 1.5, rel=0.2)
    assert found.low[0] < of_crew + 0.2


def test_a_new_station_may_turn_out_like_any_of_todays():
    alike = Service.of("plain", 1)
    mixed = replace(alike, turnout=1 + 2.0 * (np.arange(len(alike.sites)) % 2))
    assert width(in_zone(mixed, "open").mean) > width(in_zone(alike, "open").mean) + 0.8


def test_assumed_times_leave_the_size_of_a_change_open_but_not_its_sign():
    service = Service.of("plain", 0)
    calls = service.log().calls
    found = in_zone(
        service, "close", Log.of_calls(replace(calls, recorded=calls.recorded * np.nan))
    )
    assert 0 < found.mean.low[0] < 0.65 * found.mean.change[0]


def test_options_are_not_told_apart_by_less_than_the_fit_can_know():
    service = Service.of("plain", 1)
    service = replace(service, turnout=1 + 1.0 * (np.arange(len(service.sites)) % 2))
    sites = np.vstack([service.sites, service.sites[-1] + (0, 700)])
    layouts = [[*service.today[:-1], *new] for new in ((0, 0), (1, 0), (0, 1))]
    found = what_if(service.log(), sites, layouts[0], *layouts, zones=np.zeros(service.calls, int))
    same, one, other = found.options
    assert not same.fit_errors.any()
    assert found.tells_apart(same, one)
    assert not found.tells_apart(one, other)


def test_a_zone_of_one_call_has_no_interval_and_none_is_endless():
    service = Service.of("plain", 0, calls=600)
    zones = np.sqrt(np.arange(600)).astype(int)
    zones[:100] = 25 + np.arange(100)
    layouts = service.today, service.after("close")
    found = what_if(service.log(), service.sites, *layouts, zones=zones).first.by_zone
    for each in (found.mean, found.p90, found.on_time):
        assert np.isnan(each.low[25:]).all()
        assert np.max(np.abs([each.low[15:25], each.high[15:25]])) < 30
