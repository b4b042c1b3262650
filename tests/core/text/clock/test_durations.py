from datetime import datetime, time, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core.text.clock.durations import read_durations


@pytest.mark.parametrize(
    "value",
    [
        *["0:05:32", "00:05:32.000", " 5:32 ", "5m 32s", "5 min 32 sec", "PT5M32S", "5'32\""],
        *["332 s", "0 days 00:05:32", "0.00:05:32", "1899/12/30 00:05:32"],
        *[time(0, 5, 32), timedelta(seconds=332), datetime(1899, 12, 30, 0, 5, 32)],
    ],
    ids=repr,
)
def test_a_duration_however_it_is_written(value):
    assert read_durations([value]).tolist() == [332]


@pytest.mark.parametrize(
    "value",
    [None, "", "n/a", "pt", "332", 5.5, "5:72", "1:72:00", "5:32 PM", [], datetime(2023, 1, 1, 5)],
    ids=repr,
)
def test_what_is_no_duration(value):
    assert np.isnan(read_durations([value])).all()


def test_signs_long_minutes_and_arrays():
    assert read_durations(["-0:01:00", "125:30", "1,5 h"]).tolist() == [-60, 7530, 5400]
    assert read_durations(np.array([2], "m8[m]")).tolist() == [120]


@given(st.timedeltas(timedelta(0), timedelta(days=400)))
def test_it_reads_what_python_writes(length):
    assert read_durations([str(length)])[0] == pytest.approx(length.total_seconds())
