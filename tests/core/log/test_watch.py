import numpy as np
import pytest

from risk_allocation.core.log.watch import share_passing, share_with_calls


def calls(count, days=200, seed=0):
    """Return moments with a quiet night, their hours and their weekdays, Monday being 0."""
    random = np.random.default_rng(seed)
    weights = 1.6 + np.sin(np.arange(24) / 24 * 2 * np.pi - 2.6)
    day, hour = (
        random.integers(days, size=count),
        random.choice(24, count, p=weights / weights.sum()),
    )
    return np.datetime64("2024-01-01T00:30") + 60 * (24 * day + hour).astype("m8[m]"), hour, day % 7


@pytest.mark.parametrize(
    ("passes", "hours"),
    [
        (lambda hour, day: hour < 6, 42),
        (lambda hour, day: (hour >= 20) | (hour < 8), 84),
        (lambda hour, day: day >= 5, 48),
        (lambda hour, day: (day < 5) & (hour >= 7) & (hour < 17), 50),
    ],
)
def test_a_filter_on_hours_is_told_from_what_it_leaves(passes, hours):
    moments, hour, day = calls(8000)
    assert share_passing(moments, passes(hour, day)) == pytest.approx(hours / 168)
    assert share_with_calls(moments[passes(hour, day)]) == pytest.approx(hours / 168)


@pytest.mark.parametrize("seed", range(20))
def test_few_calls_or_few_days_are_no_filter_on_hours(seed):
    moments, *_ = calls(3000, seed=seed)
    rare = np.arange(3000) < 1 + 10 * seed
    assert share_passing(moments, rare) == share_with_calls(moments[rare]) == 1
    assert share_with_calls(calls(3000, days=2, seed=seed)[0]) == 1
