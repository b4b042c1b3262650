import sqlite3
from contextlib import closing
from datetime import date

import numpy as np
import pytest

from risk_allocation.core import InputError
from risk_allocation.core.estimation.calendar import Records, whole_periods


def as_days(*texts):
    return np.array(texts * 10, "M8[D]")


@pytest.mark.parametrize("count", [10, 50, 300, 5000])
def test_chance_seasons_and_a_slow_trend_raise_no_doubt(count):
    rng, day = np.random.default_rng(count), np.arange(8 * 365)
    rate = (1 + 0.5 * np.sin(2 * np.pi * day / 365.25)) * 0.95 ** (day / 365)
    doubts = 0
    for _ in range(100):
        records = Records(np.datetime64("2010-03-17") + rng.choice(day, count, p=rate / rate.sum()))
        doubts += bool(records.gaps() or records.jump())
    assert doubts <= 1


def test_a_first_year_that_is_incomplete_is_no_jump():
    days = np.arange("2020-09-20", "2024-02-10", dtype="M8[D]").repeat(20)
    assert Records(days).jump() is None


def test_the_last_of_years_alone_is_a_whole_period():
    days = as_days("2021", "2022", "2023")
    starts = [date(year, 1, 1) for year in range(2021, 2025)]
    assert whole_periods(days, 12, None, None) == starts
    assert whole_periods(days, 12, date(2020, 7, 1), date(2023, 2, 1)) == starts
    with pytest.raises(InputError, match="only the year"):
        whole_periods(days, 6, None, None)


def test_the_last_of_months_alone_is_a_whole_period():
    days = as_days("2023-01", "2023-02", "2023-03", "2023-04")
    assert whole_periods(days, 2, None, None) == [date(2023, month, 1) for month in (1, 3, 5)]


@pytest.mark.parametrize("stray", ["0001-01-01", "9999-12-31"])
def test_the_ends_of_the_calendar(stray):
    assert len(Records(as_days("2023-01-05", stray)).gaps()) <= 1
    assert Records(as_days(stray)).jump() is None


@pytest.mark.parametrize(
    ("city", "query", "year"),
    [
        ("toronto", "SELECT date(TFS_Alarm_Time) FROM incidents", 2018),
        ("montreal", "SELECT CREATION_DATE FROM incidents", None),
        ("london", "SELECT date FROM incidents", None),
    ],
)
def test_of_the_cities_only_toronto_jumps(shared, city, query, year):
    address = f"{(shared / 'data' / city).as_uri()}.gpkg?immutable=1"
    with closing(sqlite3.connect(address, uri=True)) as file:
        records = Records(np.array(file.execute(query).fetchall(), "M8[D]").ravel())
    jump = records.jump()
    assert (jump and jump.day.year, records.gaps()) == (year, [])
