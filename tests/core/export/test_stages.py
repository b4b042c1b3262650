from datetime import time

import numpy as np
import pytest

from risk_allocation.core import InputError
from risk_allocation.core.export.roles import Role
from risk_allocation.core.export.stages import TimeColumn, TimeUnit, since_call
from risk_allocation.core.text.elapsed import read_elapsed

RANDOM = np.random.default_rng(0)
MINUTES = RANDOM.integers(2, 12, 300)
CALLED = np.datetime64("2023-03-01T00:00:00") + 60 * np.sort(RANDOM.integers(14_000, size=300))
ARRIVED = CALLED + 60 * MINUTES


def written(form):
    return [each.strftime(form) for each in ARRIVED.tolist()]


def column_of(values, role=Role.ARRIVED, unit=TimeUnit.DETECT, called=CALLED, name=None):
    cells = values if isinstance(values, np.ndarray) else np.array(values, dtype=object)
    elapsed = read_elapsed(cells, called, "The field", pytest.fail)
    column = TimeColumn.of(role, elapsed, called, name, unit)
    column.check(role, np.arange(len(called)), "The field", pytest.fail)
    return column


def minutes_of(values, unit=TimeUnit.DETECT, called=CALLED):
    column = column_of(values, Role.ARRIVED, unit, called)
    return since_call({Role.ARRIVED: column}, called)[0][Role.ARRIVED]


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


@pytest.mark.parametrize(
    ("values", "unit", "message"),
    [
        (MINUTES * 60.0, TimeUnit.MINUTES, "seconds or minutes"),
        (MINUTES * 1.0, TimeUnit.SECONDS, "seconds or minutes"),
        (MINUTES * 60_000.0, TimeUnit.DETECT, "cannot be right"),
        ((ARRIVED + 3600).tolist(), TimeUnit.DETECT, "one time zone"),
        ((CALLED - 300).tolist(), TimeUnit.DETECT, "before the call in 300 of 300"),
        (written("%Y-%m-%d"), TimeUnit.DETECT, "It takes a number"),
        (["fire"] * 300, TimeUnit.DETECT, 'holds "fire"'),
        ([None] * 300, TimeUnit.DETECT, "is empty"),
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
        column_of(MINUTES * 300.0, Role.CLEARED)
