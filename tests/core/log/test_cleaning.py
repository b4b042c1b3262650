import numpy as np
import pytest

from risk_allocation.core.log.cleaning import across_clock_change, placeholders


def moments(*texts):
    return np.array(texts, "M8[s]")


@pytest.mark.parametrize(
    ("day", "others", "expected"),
    [
        ("2023-03-26", "03:10", True),
        ("2023-03-26", "02:10", False),  # that hour took place
        ("2023-03-25", "03:10", False),
        ("2023-06-25", "03:10", False),
    ],
)
def test_an_hour_is_a_clock_change_only_where_the_clock_skipped_it(day, others, expected):
    called = moments(f"{day}T01:57", f"{day}T{others}", f"{day}T01:20")
    assert across_clock_change(np.array([66.0, 70, 6]), called).tolist() == [expected, False, False]


def test_midnight_is_a_time_where_it_fits_and_is_rare():
    called = moments(*["2023-01-01T23:55", "2023-01-01T14:00"], *["2023-01-01T10:00"] * 50)
    minutes = np.array([5, 600, *np.linspace(3, 12, 50)])
    assert np.flatnonzero(placeholders(minutes, called)).tolist() == [1]
    minutes[2:12] = 14 * 60
    assert np.flatnonzero(placeholders(minutes, called)).tolist() == list(range(12))
