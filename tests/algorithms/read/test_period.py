"""The years that incidents cover, and the warnings where they fall short."""

import numpy as np
import pytest

from risk_allocation.tests.layers import layer, points, rectangle, run


def evenly(first, last, count):
    days = (np.datetime64(last) - np.datetime64(first)).astype(int)
    return (np.datetime64(first) + np.linspace(0, days, count).astype(int)).astype(str).tolist()


def years(*numbers, count=200):
    return [day for year in numbers for day in evenly(f"{year}-01-02", f"{year}-12-30", count)]


def risk(when, **parameters):
    return run(
        "risk",
        INCIDENTS=points([(5 + n % 900, 5) for n in range(len(when))], when=when),
        CATCHMENTS=layer("Polygon", [rectangle(0, 0, 1000, 1000)]),
        DATE_FIELD="when",
        METHOD=2,
        **parameters,
    )


@pytest.mark.parametrize(
    "write", [int, str, "{}-01-01".format, "01/01/{}".format, "{}-12-31".format]
)
def test_years_alone_count_whole(write):
    result = risk([write(year) for year in (2021, 2022, 2023)] * 100)
    assert result["TOTAL_RISK"] == pytest.approx(100)
    assert "whole years are counted" in result["log"]
    assert "yearly figures" not in result["log"] + result["alarms"]


@pytest.mark.parametrize(
    "when", ["2009/10 2010/11", "2011-12 2012-13", "1999/2000 2000/2001", "2022/23"]
)
def test_financial_years_count_whole(when):
    result = risk(when.split() * 100)
    assert (result["TOTAL_RISK"], result["INCIDENTS_SKIPPED"]) == (pytest.approx(100), 0)
    assert "yearly figures" not in result["log"] + result["alarms"]


def test_months_that_look_like_financial_years_stay_months():
    assert risk(["2011-11", "2011-12"] * 100)["TOTAL_RISK"] == pytest.approx(1200)


def test_one_value_that_may_be_a_month_or_a_year_gets_a_warning():
    assert 'set "Years covered" to 1' in risk(["2011-12"] * 100)["log"]


def test_one_year_alone_is_no_season():
    result = risk([2023] * 50)
    assert result["TOTAL_RISK"] == pytest.approx(50)
    assert "from 2023-01-01 to 2023-12-31" in result["log"]
    assert "season" not in result["log"]
    assert not result["alarms"]


def test_the_days_chosen_take_whole_years_too():
    result = risk([2020, 2021, 2022, 2023] * 50, START="2020-06-01", END="2022-06-30")
    assert result["TOTAL_RISK"] == pytest.approx(50)
    assert "from 2021-01-01 to 2022-12-31" in result["log"]


def test_months_alone_count_whole():
    result = risk([f"2023-{month:02}" for month in range(1, 13)] * 10)
    assert result["TOTAL_RISK"] == pytest.approx(120)


@pytest.mark.parametrize(
    ("when", "settings", "gap", "covered"),
    [
        (years(2019, 2020, 2022, 2023), {}, "2021", 3.99),
        ([2019, 2020, 2022, 2023] * 200, {}, "2021", 4),
        (years(2015, 2016, 2019, 2020, 2022), {}, "2017 to 2018, 2021", 4.99),
        (years(2021, 2022, 2023), {"START": "2020-01-01"}, "2020", 2.99),
        (
            evenly("2023-01-01", "2023-03-31", 90) + evenly("2023-07-01", "2023-12-31", 184),
            {},
            "2023-04-01 to 2023-06-30",
            0.75,
        ),
    ],
)
def test_a_gap_is_named_with_the_remedy(when, settings, gap, covered):
    log = risk(when, **settings)["log"]
    assert f"no incidents in: {gap}. " in log
    assert f'"Years covered" to {covered}.' in log
    assert "Incidents go from" not in log
    assert "no incidents in" not in risk(when, YEARS=covered, **settings)["log"]


def test_one_season_is_not_a_year():
    summer = evenly("2023-06-01", "2023-08-31", 300)
    assert "2023-06-01 to 2023-08-31, so one season stands for" in risk(summer)["log"]
    assert "season" not in risk(summer, YEARS=1)["log"]
    assert "season" not in risk(years(2023))["log"]


def test_a_jump_in_volume_is_dated():
    when = years(2016, 2017) + years(2018, 2019, count=400)
    assert "from 200 in the year before 2018-01-01 to 400" in risk(when)["log"]
    assert "Incidents go from" not in risk(when, START="2018-01-01")["log"]
