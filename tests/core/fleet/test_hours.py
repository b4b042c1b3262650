from datetime import datetime

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_allocation.core import InputError
from risk_allocation.core.fleet.hours import ALWAYS, Hours, minute_of_week

DAYS = "Mo Tu We Th Fr Sa Su".split()
DAY, WEEK = 1440, 10_080

times = st.one_of(st.sampled_from([0, 480, 1200]), st.integers(0, DAY - 1))
rules = st.lists(
    st.tuples(st.integers(0, 6), st.integers(0, 6), times, times), min_size=1, max_size=3
)
few = settings(max_examples=40)


def text_of(rules):
    return "; ".join(
        f"{DAYS[first]}-{DAYS[last]} {start // 60:02}:{start % 60:02}-{end // 60}:{end % 60:02}"
        for first, last, start, end in rules
    )


def on_duty(rules):
    """Walk the clock from each start until it shows the end."""
    minutes = np.zeros(WEEK, bool)
    for first, last, start, end in rules:
        for day in range(first, last + 1 + 7 * (last < first)):
            minute = day * DAY + start
            while True:
                minutes[minute % WEEK] = True
                minute += 1
                if minute % DAY == end:
                    break
    return minutes


@few
@given(rules, st.integers(0, 3 * WEEK))
def test_hours_agree_with_a_count_minute_by_minute(rules, now):
    hours, expected = Hours.read(text_of(rules)), on_duty(rules)
    assert (hours.cover(np.arange(-WEEK, WEEK) + 0.5) == np.tile(expected, 2)).all()
    assert hours.share == expected.mean()
    assert hours.wait_from(now) == np.roll(expected, -now).argmax()


@few
@given(rules, rules)
def test_hours_join_and_overlap_minute_by_minute(one, other):
    first, second = Hours.read(text_of(one)), Hours.read(text_of(other))
    assert ((first | second).cover(np.arange(WEEK)) == on_duty(one) | on_duty(other)).all()
    assert ((first & second).cover(np.arange(WEEK)) == on_duty(one) & on_duty(other)).all()


@given(rules)
def test_written_hours_read_back(rules):
    hours = Hours.read(text_of(rules))
    assert Hours.read(str(hours)) == hours


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("8-20", "08:00-20:00"),
        ("20.00 – 8.00", "20:00-08:00"),
        ("16h00-24h00", "16:00-24:00"),
        ("8h-20h", "08:00-20:00"),
        ("08:00:00-20:00:00", "08:00-20:00"),
        ("monday - FRI 07:00-17:00;Sa 09:00-13:00;", "Mo-Fr 07:00-17:00; Sa 09:00-13:00"),
        ("Mo-Fr 07:00-17:00, Sa 09:00-13:00", "Mo-Fr 07:00-17:00; Sa 09:00-13:00"),
        ("Sa,Su", "Sa,Su 00:00-24:00"),
        ("08:00-12:00, 13:00-17:00", "08:00-12:00; 13:00-17:00"),
    ],
)
def test_hours_are_read_as_people_write_them(text, written):
    assert str(Hours.read(text)) == written


@pytest.mark.parametrize("text", ["", " ", "24/7", "00:00-24:00", "08:00-08:00", "8-20; 20-8"])
def test_the_whole_week_is_always(text):
    assert Hours.read(text) == ALWAYS


@pytest.mark.parametrize(
    "text",
    ["day", "08:00", "8-25", "08:60-12:00", "8am-8pm", "Month 8-20", "8-128-12", "Mo" * 99 + "!"],
)
def test_other_text_is_refused_with_an_example(text):
    with pytest.raises(InputError, match="08:00-20:00"):
        Hours.read(text)


@given(st.datetimes(datetime(1950, 1, 1), datetime(2100, 1, 1)))
def test_the_week_starts_on_monday(moment):
    minute = minute_of_week(np.datetime64(moment, "m"))
    assert minute == moment.weekday() * DAY + moment.hour * 60 + moment.minute
