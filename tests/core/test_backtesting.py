from datetime import date

import numpy as np
import pytest
from shapely.geometry import box

from risk_allocation.core import InputError, backtest

HALVES = [box(0, 0, 1000, 1000), box(1000, 0, 2000, 1000)]


def history(*years):
    """Make incidents from (year, count in the west, count in the east), spread over each year."""
    random, xy, days = np.random.default_rng(0), [], []
    for year, *counts in years:
        for left, count in zip((0, 1000), counts):
            xy += list(random.uniform((left, 0), (left + 1000, 1000), (count, 2)))
            days += list(np.datetime64(f"{year}-01-01") + np.linspace(0, 364, count).astype(int))
    return xy, days


def test_raw_counts_score_as_worked_out_by_hand():
    result = backtest(*history((2021, 30, 10), (2022, 50, 30)), HALVES, fleet=4)
    counts = result.scores[0]
    # Scaled to 80 incidents, the forecast is 60 and 20, which gets 3 vehicles and 1.
    assert (counts.method, counts.rmse, counts.max_load) == ("raw counts", 10, 30)
    assert counts.deviance == pytest.approx(50 * np.log(50 / 60) + 30 * np.log(30 / 20))
    assert result.periods == (date(2022, 1, 1),)


def test_a_trend_alone_is_no_error():
    assert backtest(*history((2021, 30, 10), (2022, 90, 30)), HALVES).scores[0].rmse == 0


def test_an_incomplete_last_period_is_left_out():
    xy, days = history((2021, 30, 10), (2022, 50, 30))
    result = backtest([*xy, (5, 5)], [*days, np.datetime64("2023-03-01")], HALVES)
    assert (result.scores[0].rmse, len(result.periods)) == (10, 1)
    assert "1 incident(s) in the incomplete period from 2023-01-01" in result.warnings[0]


def test_smoothing_wins_beyond_noise_where_risk_is_even():
    cells = [box(x, y, x + 200, y + 200) for x in range(0, 2000, 200) for y in range(0, 1000, 200)]
    result = backtest(*history(*((year, 100, 100) for year in range(2018, 2022))), cells)
    assert result.best.rmse == pytest.approx(result.chance_rmse, 0.15)
    assert not result.scores[0].within_noise


def test_one_period_is_too_few():
    with pytest.raises(InputError, match="fewer than two complete periods"):
        backtest(*history((2021, 30, 10)), HALVES)


def test_an_end_long_after_the_data_does_not_complete_a_period():
    xy, days = history((2021, 30, 10), (2022, 50, 30))
    result = backtest(
        [*xy, (5, 5)], [*days, np.datetime64("2023-01-05")], HALVES, end=date(2023, 12, 31)
    )
    assert len(result.periods) == 1
