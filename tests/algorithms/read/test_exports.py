"""Real records, as their services publish them."""

import re

import pytest

from risk_allocation.tests.layers import column, run

DOUBTS = re.compile("rows repeat|on one spot|have no name|right layer|taken as buildings")


@pytest.fixture
def san_francisco(shared):
    return {
        "INCIDENTS": shared / "data/san_francisco_units.csv",
        "STATIONS": shared / "data/san_francisco_stations.csv",
        "VEHICLES": 60,
    }


def test_san_francisco_as_it_is(san_francisco):
    result = run("plan", **san_francisco, ID_FIELD="Call Number")
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (5292, 0)
    assert sum(column(result["OUTPUT"], "vehicles")) == 60
    assert not DOUBTS.search(result["log"])


def test_san_francisco_is_told_its_id_field(san_francisco):
    assert 'choose "Call Number" as' in run("plan", **san_francisco, METHOD=2)["log"]


@pytest.mark.parametrize(("city", "date"), [("montreal", "CREATION_DATE"), ("london", "date")])
def test_sound_records_raise_no_doubts_and_have_no_strays(shared, city, date):
    file = shared / f"data/{city}.gpkg"
    layers = {name: f"{file}|layername={name.lower()}" for name in ("INCIDENTS", "STATIONS")}
    result = run("plan", **layers, DATE_FIELD=date, VEHICLES=200, METHOD=2)
    assert not DOUBTS.search(result["log"] + result["alarms"])
    assert result["INCIDENTS_SKIPPED"] == 0


def test_the_sample_region_raises_no_doubts(sample):
    result = run("plan", **sample, VEHICLES=50, METHOD=2)
    assert not DOUBTS.search(result["log"] + result["alarms"])
