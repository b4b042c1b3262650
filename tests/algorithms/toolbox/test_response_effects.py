"""Exports whose own dispatcher was run again with station 5 closed."""

import pytest

from risk_allocation.core.simulation import replay
from risk_allocation.tests.layers import run

FIELDS = {
    "ID_FIELD": "call",
    "DATE_FIELD": "called",
    "RESPONSE_FIELD": "arrived",
    "FROM_FIELD": "unit",
    "BUSY_FIELD": "cleared",
    "CURRENT_FIELD": "now",
    "VEHICLES_FIELD": "then",
}


@pytest.mark.parametrize(("case", "true"), [("jam", 2.3), ("slow_crew", 1.0), ("queues", 6.9)])
def test_the_zone_loses_what_it_does_in_truth(shared, monkeypatch, case, true):
    monkeypatch.setattr(replay, "_MOST_ROUNDS", 4)
    files = {"INCIDENTS": f"{case}.csv", "STATIONS": "stations.csv"}
    given = {name: str(shared / "cases" / file) for name, file in files.items()}
    zones = run("response", ZONE_OUTPUT="TEMPORARY_OUTPUT", **given, **FIELDS)["ZONE_OUTPUT"]
    zone = next(each for each in zones.getFeatures() if each["name"] == "Station 5")
    assert zone["change_min"] == pytest.approx(true, rel=0.2)
    assert zone["change_lo"] < true < zone["change_hi"]
