from datetime import time

import numpy as np
import pytest

from risk_allocation.core import InputError
from risk_allocation.core.log.cleaning import (
    Unit,
    busy_minutes,
    first_arrivals,
    response_minutes,
    unit_of,
)
from risk_allocation.core.text.elapsed import read_elapsed

RANDOM = np.random.default_rng(0)
MINUTES = RANDOM.integers(2, 12, 300)
CALLED = np.datetime64("2023-03-01T00:00:00") + 60 * np.sort(RANDOM.integers(14_000, size=300))
ARRIVED = CALLED + 60 * MINUTES


def written(form):
    return [each.strftime(form) for each in ARRIVED.tolist()]


def minutes_of(values, unit=Unit.DETECT, warn=pytest.fail, called=CALLED):
    column = values if isinstance(values, np.ndarray) else np.array(values, dtype=object)
    elapsed = read_elapsed(column, called, "The field", warn)
    return response_minutes(elapsed, unit_of(elapsed, unit), "The field", warn)


FORMS = {
    "minutes": MINUTES * 1.0,
    "seconds": MINUTES * 60.0,
    "text with a comma": [f"{each},0" for each in MINUTES],
    "a duration": [f"0:{each:02}:00" for each in MINUTES],
    "a short duration": [f"{each}:00" for each in MINUTES],
    "a time field": [time(0, each) for each in MINUTES],
    "a date field": ARRIVED.tolist(),
    "day first": written("%d/%m/%Y %H:%M"),
    "month first": written("%m/%d/%Y %I:%M:%S %p"),
    "epoch milliseconds": ARRIVED.astype(float) * 1000,
    "a time of day": written("%H:%M:%S"),
    "a time of day without seconds": written("%H:%M"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_way_to_write_a_time_gives_the_same_minutes(form):
    np.testing.assert_allclose(minutes_of(FORMS[form]), MINUTES)


def test_clock_changes_and_zeros_are_counted_and_set_aside():
    warnings = []
    shifted = ARRIVED + 60 * np.array([60, -60, -MINUTES[2]] + [0] * 297)
    minutes = minutes_of(shifted.tolist(), warn=warnings.append)
    np.testing.assert_allclose(minutes, [np.nan] * 3 + list(MINUTES[3:]))
    assert "2 time(s) of 0 or less and 1 of over 50 minutes" in warnings[0]


@pytest.mark.parametrize(
    ("values", "unit", "message"),
    [
        (MINUTES * 60.0, Unit.MINUTES, "seconds or minutes"),
        (MINUTES * 1.0, Unit.SECONDS, "seconds or minutes"),
        (MINUTES * 60_000.0, Unit.DETECT, "cannot be right"),
        ((ARRIVED + 3600).tolist(), Unit.DETECT, "one time zone"),
        ((CALLED - 300).tolist(), Unit.DETECT, "before the call in 300 of 300"),
        (written("%Y-%m-%d"), Unit.DETECT, "It takes a number"),
        (["fire"] * 300, Unit.DETECT, 'holds "fire"'),
        ([None] * 300, Unit.DETECT, "is empty"),
    ],
)
def test_times_that_cannot_be_right_are_refused(values, unit, message):
    with pytest.raises(InputError, match=message):
        minutes_of(values, unit)


def test_an_arrival_needs_the_calls_time_of_day():
    with pytest.raises(InputError, match="needs calls with a time of day"):
        minutes_of(ARRIVED.tolist(), called=np.full(300, "NaT", "M8[s]"))


def test_busy_seconds_are_not_taken_for_minutes():
    with pytest.raises(InputError, match="not seconds"):
        busy_minutes(read_elapsed(MINUTES * 300.0, CALLED, "", pytest.fail), "", pytest.fail)


def test_a_calls_record_is_its_first_arrival():
    minutes, call = np.array([np.nan, 7, np.nan, 5, 6, 5]), np.array([1, 0, 2, 0, 1, 0])
    assert first_arrivals(minutes, call).tolist() == [3, 4, 2]
