import numpy as np
import pytest

from risk_allocation.tests.layers import column, layer, points, rectangle, run


@pytest.fixture
def shelter():
    """Two halves of 200 incidents, and 400 more at an address 10 m west of their border."""
    west = np.random.default_rng(0).uniform(0, 5000, (200, 2))
    xy = np.random.default_rng(1).permutation([*west, *(10_000, 5000) - west, *[(4990, 900)] * 400])
    return {
        "INCIDENTS": points(xy, date=["2021-01-01", "2022-12-31"] * 400),
        "STATIONS": points([(2500, 2500), (7500, 2500)]),
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 5000)]),
    }


def test_a_busy_address_counts_for_its_own_station_unless_all_is_smoothed(shelter):
    capped = run("plan", **shelter, VEHICLES=4)["OUTPUT"]
    assert column(capped, "risk") == pytest.approx([600, 200], abs=8)
    assert column(capped, "vehicles") == [3, 1]
    smoothed = run("plan", **shelter, VEHICLES=4, SMOOTHED_PER_ADDRESS=0)["OUTPUT"]
    assert column(smoothed, "vehicles") == [2, 2]


def test_the_backtest_takes_the_same_cap(shelter):
    given = {**shelter, "CATCHMENTS": run("catchments", **shelter)["OUTPUT"], "DATE_FIELD": "date"}
    capped = column(run("backtest", **given)["OUTPUT"], "rmse")
    smoothed = column(run("backtest", **given, SMOOTHED_PER_ADDRESS=0)["OUTPUT"], "rmse")
    assert max(capped) < 25
    assert min(smoothed[1:]) > 60
