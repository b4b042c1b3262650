"""Warnings about rows that repeat."""

from datetime import datetime, timedelta

import numpy as np
import pytest

from risk_allocation.tests.layers import X, Y, layer, points, rectangle, run, town_incidents

SPOTS = [(x % 10_000, y % 10_000) for x, y in town_incidents(60)]


def log(incidents, **settings):
    square = layer("Polygon", [rectangle(0, 0, 10_000, 10_000)])
    result = run("risk", INCIDENTS=incidents, CATCHMENTS=square, METHOD=2, **settings)
    return result["log"] + result["alarms"]


def moment(hours):
    return str(datetime(2023, 1, 1, 0, 30) + timedelta(hours=hours))


def unit_rows(*names):
    calls = [n // 2 for n in range(120)]
    columns = {
        "row_id": list(range(120)),
        "address_id": [1000 + n for n in calls],
        "unit": [f"E{n % 2}" for n in range(120)],
        "call_no": [f"23-{n}" for n in calls],
        "dossier": calls,
        "received": [moment(n) for n in calls],
    }
    kept = ("row_id", "address_id", "unit", *names)
    return points([SPOTS[n] for n in calls], **{name: columns[name] for name in kept})


@pytest.mark.parametrize("seconds", [0, 20])
def test_units_that_are_alerted_seconds_apart_get_a_warning(seconds):
    rows = points(
        [SPOTS[n // 2] for n in range(120)],
        unit=[f"E{n % 2}" for n in range(120)],
        alarm=[moment(n // 2 + n % 2 * seconds / 3600) for n in range(120)],
    )
    assert ("About 50% of the rows repeat" in log(rows, FIND_COLUMNS=True)) == bool(seconds)


@pytest.mark.parametrize(
    ("fields", "advice"),
    [
        (("dossier", "call_no", "received"), '"call_no"'),
        (("call_no",), '"call_no"'),
        (("dossier", "received"), '"dossier"'),
        (("received",), "the call's number"),
    ],
)
def test_a_row_per_unit_gets_a_warning_that_names_the_id(fields, advice):
    found = log(unit_rows(*fields))
    assert "About 50% of the rows repeat" in found
    assert f"choose {advice} as" in found


@pytest.mark.parametrize("remedy", [{"ID_FIELD": "call_no"}, {"FILTER": "unit = 'E1'"}])
def test_one_row_per_call_gets_none(remedy):
    found = log(unit_rows("call_no", "received"), **remedy)
    assert "Using 60 of" in found
    assert "repeat" not in found
    assert "kilometres or weeks" not in found


def test_addresses_that_call_again_get_none():
    midnights = [f"2023-01-{1 + n // 2 % 28:02} 00:00:00" for n in range(120)]
    again = points(
        [SPOTS[n // 2] for n in range(120)],
        incident_address_id=[n // 2 for n in range(120)],
        day=midnights,
        when=[moment(n) for n in range(120)],
    )
    assert "repeat" not in log(again, DATE_FIELD="day")


def test_a_long_export_sorted_by_unit_gets_one_from_its_dates():
    spots = np.random.default_rng(0).uniform(0, 10_000, (1100, 2)).tolist()
    rows = points(spots * 2, when=[moment(n) for n in range(1100)] * 2)
    assert "About 50% of the rows repeat" in log(rows, DATE_FIELD="when")


def test_an_id_that_joins_different_calls_raises_an_alarm():
    assert "kilometres or weeks away" in log(unit_rows(), ID_FIELD="unit")
    yearly = points([SPOTS[0]] * 4, call=[1, 2, 1, 2], when=["2022-01-05"] * 2 + ["2023-01-05"] * 2)
    assert "joins 2 row(s)" in log(yearly, ID_FIELD="call", DATE_FIELD="when")


def test_a_fallback_point_is_named_with_its_count():
    found = log(points([*SPOTS, *[(7000, 2500)] * 40]))
    assert f"40 incidents (40%) lie on one spot, X {X + 7000}, Y {Y + 2500}." in found


def test_records_by_village_have_no_fallback_point():
    villages = [spot for n, spot in enumerate(SPOTS[:12]) for _ in range(20 + 5 * n)]
    assert "one spot" not in log(points(villages))
