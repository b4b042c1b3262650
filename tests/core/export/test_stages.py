from datetime import time

import numpy as np
import pytest

from risk_allocation.core import InputError
from risk_allocation.core.export.naming import read_name
from risk_allocation.core.export.roles import STAGES, Role
from risk_allocation.core.export.stages import TimeColumn, TimeUnit, since_call, with_own_starts
from risk_allocation.core.text.clock.elapsed import read_elapsed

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


SECONDS = RANDOM.integers(100, 700, 300)


@pytest.mark.parametrize("form", ["00{:02}{:02}", "{}{:02}", "{}.{:02}"])
def test_a_duration_may_lack_its_colons(form):
    texts = [form.format(*divmod(each, 60)) for each in SECONDS]
    np.testing.assert_allclose(minutes_of(texts), SECONDS / 60)


def test_a_long_time_stays_and_one_of_days_does_not():
    minutes = np.array([70, 300, 3000, *MINUTES[3:]])
    found = minutes_of((CALLED + 60 * minutes).tolist())
    np.testing.assert_allclose(found, np.where(minutes == 3000, np.nan, minutes))


@pytest.mark.parametrize("per_minute", [1, 60, 60_000, 1 / 60, 1 / 1440])
def test_a_found_busy_time_may_be_in_any_unit(per_minute):
    name = read_name("busy_days" if per_minute < 0.01 else "busy")
    column = column_of(5.0 * MINUTES * per_minute, Role.CLEARED, name=name)
    np.testing.assert_allclose(column.minutes, 5 * MINUTES)


@pytest.mark.parametrize("own", [True, False])
def test_durations_that_would_be_out_of_order_are_each_stages_own(own):
    parts = RANDOM.uniform((0.5, 0.5, 1, 3), (2, 2, 6, 30), (300, 4)).T
    given = parts if own else parts.cumsum(axis=0)
    columns = {r: column_of(v, r, name=read_name(r.value)) for r, v in zip(STAGES, given)}
    found, _ = since_call(with_own_starts(columns), CALLED)
    np.testing.assert_allclose(list(found.values()), parts.cumsum(axis=0))
