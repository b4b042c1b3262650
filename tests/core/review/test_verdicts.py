import numpy as np
import pytest

from risk_allocation.core.figures.standards import Requirement, Standard
from risk_allocation.core.figures.timings import Stopwatch
from risk_allocation.core.log.runs import Log, Runs
from risk_allocation.core.review.verdicts import verdicts_of


def verdicts(minutes, *requirements, targets=8.0):
    count = len(minutes)
    runs = Runs.of(range(count), arrived=minutes)
    log = Log.of(np.zeros((count, 2)), ["2024-01-01"] * count, runs)
    return verdicts_of(Stopwatch([log], np.full(count, targets)), [Standard("a", requirements)])


def test_a_mean_and_a_share_of_one_standard_are_judged_apart():
    mean, share = verdicts([5] * 160 + [16] * 40, Requirement(7), Requirement(16, 0.9))
    assert (mean.is_met, mean.minutes) == (False, pytest.approx(7.2))
    assert (share.is_met, share.on_time, share.minutes) == (True, 1, 16)


@pytest.mark.parametrize(
    ("on_time", "calls", "is_met", "is_close"),
    [(9, 10, True, True), (44, 50, False, True), (880, 1000, False, False), (93, 100, True, True)],
)
def test_a_share_is_met_at_its_limit_and_is_close_on_few_calls(on_time, calls, is_met, is_close):
    [verdict] = verdicts([4] * on_time + [9] * (calls - on_time), Requirement(None, 0.9))
    assert (verdict.is_met, verdict.is_close, verdict.limit) == (is_met, is_close, 8)


def test_each_call_is_held_to_its_own_target():
    [verdict] = verdicts([7, 7, 7, np.nan], Requirement(None, 0.9), targets=[6, 8, 8, 8])
    assert (verdict.timed, verdict.covered, verdict.on_time) == (3, 4, pytest.approx(2 / 3))
    assert np.isnan(verdict.limit)


def test_the_time_from_the_call_never_shows_a_standard_from_dispatch_missed():
    [verdict] = verdicts([7] * 50, Requirement(6, measure="from_dispatch"))
    assert verdict.timed == 0
