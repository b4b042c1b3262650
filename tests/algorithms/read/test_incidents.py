"""Filters, weights, dates and years."""

from datetime import date, timedelta

import pytest
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from risk_allocation.tests.layers import layer, points, rectangle, run

LAST_OF_2023 = [
    "2023-12-31",
    " 2023-12-31T23:30 ",
    "2023-12-31 23:30:15.250",
    "2023-12-31T23:30:00-05:00",
    "2023-12-31T00:30:00+0900",
    "2023-12-31T23:30:00Z",
    "2023/12/31 23:30:00+00",
    "31.12.2023",
    "31. 12. 2023 23.30",
    "Sun 31.12.23",
    "31/12/23 23:30",
    "12/31/2023 11:30 PM",
    "12/31/2023 12:05:00 a.m.",
    "31-Dec-23",
    "31DEC2023:23:30:00",
    "Sunday, December 31st, 2023",
    "31 déc. 2023",
    "2023年12月31日",
    "20231231",
    "20231231233000",
    "20231231T233000Z",
    "2023-12-30 24:00",
    "30.12.2023 24:00:00",
    "45291",
    "\u00a031.12.2023\t",
    20231231,
    20231231.0,
    QDate(2023, 12, 31),
    QDateTime(QDate(2023, 12, 31), QTime(23, 30)),
]


def counted(when=None, /, **parameters):
    """Count incidents that have the given columns (lower case) and parameters (upper case)."""
    columns = {name: parameters.pop(name) for name in list(parameters) if name.islower()}
    if when is not None:
        columns["when"], parameters["DATE_FIELD"] = when, "when"
    incidents = points([(5, 5)] * len(next(iter(columns.values()))), **columns)
    square = layer("Polygon", [rectangle(0, 0, 1000, 1000)])
    return run("risk", INCIDENTS=incidents, CATCHMENTS=square, METHOD=2, **parameters)


@pytest.mark.parametrize("spelling", LAST_OF_2023, ids=repr)
def test_a_date_however_it_is_written(spelling):
    assert "from 2023-12-31 to 2023-12-31" in counted([spelling])["log"]


@pytest.mark.parametrize("junk", [None, "", "unknown", "31.02.2023", "2023", "12:30", "2023-13-01"])
def test_an_unreadable_date_is_skipped_and_counted(junk):
    result = counted(["2023-12-31", junk])
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (1, 1)
    assert "1 incident(s) with an empty or unreadable date: row 2" in result["log"]


@pytest.mark.parametrize(
    ("when", "order", "message"),
    [
        (["01/02/2023", "03/04/2023"], 0, '"01/02/2023" could have.*DATE_ORDER'),
        (["13/02/2023", "02/13/2023"], 0, "has the day first, and.*DATE_ORDER"),
        (["13/02/2023", "01/02/2023"], 2, "does not fit the order chosen.*DATE_ORDER"),
        (["fire", "flood"], 0, 'no date that can be read.*"fire"'),
    ],
)
def test_an_unclear_column_is_an_error(when, order, message):
    with pytest.raises(Exception, match=message):
        counted(when, DATE_ORDER=order)


@pytest.mark.parametrize(("order", "day"), [(1, "2023-02-01"), (2, "2023-01-02")])
def test_the_order_can_be_given(order, day):
    assert f"from {day}" in counted(["01/02/2023"], DATE_ORDER=order)["log"]


def test_rows_that_the_filter_leaves_out_still_settle_the_order():
    result = counted(["01/02/2023", "01/31/2023"], kind=["fire", "flood"], FILTER="kind = 'fire'")
    assert "from 2023-01-02 to 2023-01-02" in result["log"]


@pytest.mark.parametrize(
    ("settings", "used", "years"),
    [
        ({}, 3, 731 / 365.25),
        ({"YEARS": 4}, 3, 4),
        ({"START": "2020-06-30"}, 2, 550 / 365.25),
        ({"START": QDate(2019, 1, 1), "END": QDate(2020, 6, 30)}, 2, 547 / 365.25),
    ],
)
def test_risk_is_per_year(settings, used, years):
    result = counted(["2020-01-01", "2020-06-30 23:59", "2021-12-31"], **settings)
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (used, 0)
    assert result["TOTAL_RISK"] == pytest.approx(used / years)
    assert "per year" in result["log"]


def test_a_placeholder_date_raises_an_alarm():
    year = [str(date(2023, 1, 1) + timedelta(days=n)) for n in range(0, 365, 7)]
    assert "may be far too low" in counted([*year, "1900-01-01"])["alarms"]
    assert not counted(year)["alarms"]


def test_weights_may_be_text_and_unusable_ones_are_counted():
    result = counted(units=["1,5", " 2 ", "1 000", "0", None, "-1", "many"], WEIGHT_FIELD="units")
    assert (result["TOTAL_RISK"], result["INCIDENTS_SKIPPED"]) == (1003.5, 3)
    assert "weight: row 5, 6, 7" in result["log"]


def test_filtered_incidents_do_not_count_as_skipped():
    result = counted(kind=["fire", "flood", None], FILTER="kind = 'fire' -- only these")
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (1, 0)
    assert "2 incident(s) are left out by the filter" in result["log"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"FILTER": "kind ="}, "does not work"),
        ({"FILTER": 'kind = "fire"'}, 'no field "fire"'),
        ({"FILTER": "hour(kind) > 6"}, r"does not work.*\(feature 1\)"),
        ({"FILTER": "kind = 'flood'"}, "1 left out by the filter"),
        ({"START": "2023-01-01"}, "Incident date"),
        ({"DATE_FIELD": "kind", "START": "2023-01-02", "END": "2023-01-01"}, "is after"),
        ({"YEARS": 0}, "above 0"),
    ],
)
def test_settings_that_cannot_work_are_named(settings, message):
    with pytest.raises(Exception, match=message) as raised:
        counted(kind=["fire"], **settings)
    assert "Traceback" not in str(raised.value)


def test_a_two_digit_year_that_comes_first_raises_an_alarm():
    assert "dated in the future" in counted([f"23-12-{date.today().year % 100 + 1}"])["alarms"]
