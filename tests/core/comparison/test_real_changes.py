from dataclasses import replace

import numpy as np
import pytest

from risk_allocation.core.calibration.records import Records
from risk_allocation.core.calibration.stretches import find_stretches
from risk_allocation.core.fleet.vehicles import Fleet
from risk_allocation.core.log.runs import Log
from risk_allocation.core.simulation import replay
from risk_allocation.tests.made_up_services import KINDS, Service
from risk_allocation.tests.what_if import what_if

SERVICE = Service.of("opens part-way", 0, calls=6000, opens_after=0.5)
LOG = SERVICE.log()
FIRST_ANSWER = LOG.calls.moments[LOG.calls.answered_by == SERVICE.subject].min().astype("M8[D]")


@pytest.fixture(autouse=True)
def few_rounds(monkeypatch):
    monkeypatch.setattr(replay, "_MOST_ROUNDS", 2)


def compared(log, today):
    return what_if(log, SERVICE.sites, today, zones=np.zeros(len(log), int), tests_itself=True)


def stretches_of(log, service=SERVICE):
    records = Records.of(log, Fleet.of_counts(service.today), "", service.sites)
    return find_stretches(records, service.sites)


def backwards(log):
    moments = log.calls.moments
    return replace(log, calls=replace(log.calls, moments=moments.min() + (moments.max() - moments)))


def test_an_opening_is_found_and_foreseen_and_today_is_what_came_after():
    found = compared(LOG, SERVICE.today)
    [change], gain = found.real_changes, -SERVICE.truth("close").mean[1]
    assert (change.station, change.date, change.opens) == (SERVICE.subject, FIRST_ANSWER, True)
    assert change.foreseen == pytest.approx(gain, rel=0.2)
    assert change.low < gain < change.high
    minutes, later = LOG.calls.recorded, LOG.calls.moments >= FIRST_ANSWER
    zone, since = SERVICE.in_zone(LOG.calls.xy, "close"), minutes[later].mean()
    rise = minutes[zone & later].mean() - minutes[zone & ~later].mean()
    assert change.recorded == pytest.approx(rise, abs=0.15)
    drifting = Log.of_calls(replace(LOG.calls, recorded=minutes + later))
    [net] = compared(drifting, SERVICE.today).real_changes
    assert net.recorded == pytest.approx(change.recorded)
    assert found.today.outcome.overall.mean == pytest.approx(since)
    assert found.replayed_today.mean[0] == pytest.approx(since, abs=0.08)
    assert found.holdout.split > change.date
    away = found.baseline.times.away_at[SERVICE.subject]
    assert away == pytest.approx(SERVICE.away[SERVICE.subject], abs=0.05)


def test_a_station_that_has_closed_had_a_vehicle_until_then():
    [change] = compared(backwards(Log.of_calls(LOG.calls)), SERVICE.after("close")).real_changes
    assert (change.station, change.opens) == (SERVICE.subject, False)
    assert change.foreseen == pytest.approx(SERVICE.truth("close").mean[1], rel=0.2)


def test_a_spell_of_closure_is_found_despite_a_stray_run():
    calls, day = LOG.calls, np.timedelta64(1, "D")
    late = calls.moments >= FIRST_ANSWER + 100 * day
    moments = np.where(late, calls.moments - (np.ptp(calls.moments) + day), calls.moments)
    answered = calls.answered_by.copy()
    answered[1500] = SERVICE.subject
    log = Log.of_calls(replace(calls, moments=moments, answered_by=answered))
    before, closed, after = stretches_of(log)
    assert (before.is_today, closed.is_today, after.is_today) == (True, False, True)
    assert closed.end == FIRST_ANSWER
    assert abs(closed.start - calls.moments.min()) < 4 * day


@pytest.mark.parametrize("kind", KINDS[:-1])
def test_no_change_is_found_where_there_is_none(kind):
    for seed in range(3):
        service = Service.of(kind, seed)
        often_away = replace(service, away=service.away * (1 + 2 * seed))
        assert len(stretches_of(often_away.log(), service)) == 1
