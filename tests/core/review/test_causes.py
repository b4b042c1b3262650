"""Made-up logs in which each delay was put in on purpose."""

import numpy as np
import pytest

from risk_allocation.core.figures.timings import Stopwatch
from risk_allocation.core.log.runs import Labels, Log, Runs
from risk_allocation.core.review.causes import Cause, why_late

STATIONS = np.array([(x, y) for x in (0, 5000, 10_000) for y in (0, 5000)], float)
TARGET = 7


def delayed_log(seed, known=("dispatched", "en_route", "cleared", "station", "unit"), pace=40):
    """Send the nearest free engine, or the first to be free. Return the log and the true causes."""
    random, count = np.random.default_rng(seed), 3000
    clock = np.cumsum(random.exponential(pace, count))
    put_in = random.choice([-1, *Cause], count, p=[0.8, 0.05, 0.05, 0.05, 0, 0.05])
    reach = np.where(put_in == Cause.DISTANCE, 5000, random.uniform(200, 1500, count))
    angle = np.where(put_in == Cause.DISTANCE, np.pi / 2, random.uniform(0, 2 * np.pi, count))
    home = STATIONS[random.integers(6, size=count)]
    angle = np.where(home[:, 1] == 0, -angle, angle)
    xy = home + reach[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    free, rows, truth = np.zeros(6), [], []
    for call in range(count):
        metres = np.hypot(*(STATIONS - xy[call]).T)
        sent = np.lexsort((metres, np.maximum(free, clock[call])))[0]
        wait, drives = max(free[sent] - clock[call], 0), 0.5 + 1.2 * metres / 1000
        delays = np.zeros(len(Cause))
        if put_in[call] not in (-1, Cause.DISTANCE):
            delays[put_in[call]] = random.uniform(3, 6)
        delays[Cause.DISTANCE] = drives.min() - 1.5
        delays[Cause.BUSY] = wait + drives[sent] - drives.min()
        stages = np.array([1, 1.2, drives[sent]]) * random.lognormal(0, 0.2, 3) + [wait, 0, 0]
        moments = np.cumsum(stages + delays[[Cause.HANDLING, Cause.TURNOUT, Cause.SLOW_DRIVE]])
        rows.append((sent, *moments, moments[-1] + random.uniform(10, 40)))
        free[sent] = clock[call] + rows[-1][-1]
        truth.append(delays.argmax())
    columns = dict(
        zip(("station", "dispatched", "en_route", "arrived", "cleared"), np.array(rows).T)
    )
    columns["unit"] = Labels.of([f"E{row[0]}" for row in rows])
    runs = Runs.of(range(count), **{name: columns[name] for name in ("arrived", *known)})
    moments = np.datetime64("2023-01-01") + (clock * 60_000).astype("m8[ms]")
    return Log.of(xy, moments, runs), np.array(truth)


def lateness_of(log, target=TARGET):
    watch = Stopwatch([log], np.full(len(log), target))
    return why_late(log, watch.first_runs[0], watch.first().chance == 0, STATIONS)


@pytest.mark.parametrize(("seed", "pace"), [(0, 120), (1, 40), (2, 8)])
def test_nine_causes_in_ten_are_right_on_quiet_and_on_busy_days(seed, pace):
    log, truth = delayed_log(seed, pace=pace)
    found = lateness_of(log)
    assert found.call.tolist() == np.flatnonzero(log.calls.recorded > TARGET).tolist()
    for cause in Cause:
        meant = truth[found.call] == cause
        assert meant.sum() > 20
        assert np.mean(found.cause[meant] == cause) >= 0.8
    assert np.mean(found.cause == truth[found.call]) >= 0.9


@pytest.mark.parametrize("known", [("station",), ("cleared",)])
def test_a_stage_that_is_not_on_record_is_never_blamed(known):
    log, truth = delayed_log(3, known)
    found = lateness_of(log)
    assert not found.counts[[Cause.HANDLING, Cause.TURNOUT]].any()
    meant = np.where(truth <= Cause.TURNOUT, Cause.SLOW_DRIVE, truth)[found.call]
    assert np.mean(found.cause == meant) > 0.8


def test_without_late_calls_there_are_no_causes():
    assert not lateness_of(delayed_log(0)[0], 1000).counts.any()
