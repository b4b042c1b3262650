import numpy as np
import pytest

from risk_allocation.core.figures.breakdowns import Breakdown
from risk_allocation.core.figures.timings import Stopwatch
from risk_allocation.core.log.runs import Log, Runs
from risk_allocation.core.log.zones import Zones
from risk_allocation.core.review.periods import compare_periods

DAY = np.datetime64("2023-07-01")


def compared(seed, zones, calls, slower=0.0, decimals=9):
    """Each zone has good and bad days. Zone 0 is `slower` from DAY on."""
    random = np.random.default_rng(seed)
    day, zone = random.integers(-40, 40, calls), random.integers(zones, size=calls)
    minutes = random.gamma(6, 1, calls) * random.lognormal(0, 0.15, (zones, 80))[zone, day]
    minutes += slower * ((zone == 0) & (day >= 0))
    minutes = minutes.round(decimals)
    log = Log.of(np.zeros((calls, 2)), DAY + day, Runs.of(range(calls), arrived=minutes))
    breakdown = Breakdown("zone", [*map(str, range(zones))], Zones.of(zone))
    timings = Stopwatch([log], np.full(calls, 8)).first()
    return compare_periods(log, breakdown, "total", timings, DAY), minutes, zone, day


@pytest.mark.parametrize("figure", ["mean", "p90", "on_time"])
def test_nine_intervals_in_ten_hold_the_truth_and_chance_gets_no_mark(figure):
    periods = compared(0, 400, 200_000)[0]
    assert 0.05 < getattr(periods.since.changes, figure).is_clear.mean() < 0.14
    assert not periods.is_clear[figure].any()


def test_times_in_whole_minutes_move_no_percentile_beyond_chance():
    periods = compared(3, 100, 200_000, decimals=0)[0]
    assert periods.since.changes.p90.change.any()
    assert periods.since.changes.p90.is_clear.mean() < 0.1
    assert not periods.is_clear["p90"].any()


def test_a_real_change_is_marked_where_it_happened():
    periods, minutes, zone, day = compared(1, 20, 20_000, slower=2)
    before, since = minutes[(zone == 0) & (day < 0)], minutes[(zone == 0) & (day >= 0)]
    assert periods.since.changes.mean.change[0] == pytest.approx(since.mean() - before.mean())
    assert periods.before.summary.p90[0] == pytest.approx(np.quantile(before, 0.9))
    assert np.flatnonzero(periods.is_clear["mean"]).tolist() == [0]


def test_few_calls_get_no_interval_and_no_mark():
    periods = compared(2, 1, 40, slower=9)[0]
    assert np.isnan(periods.since.changes.mean.low).all()
    assert not periods.is_clear["mean"].any()
