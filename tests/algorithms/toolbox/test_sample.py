from collections import defaultdict

import pytest

from risk_allocation.tests.layers import TEMPORARY, column, opened, run

LAYERS = dict.fromkeys(("INCIDENTS", "STATIONS", "AREA"), TEMPORARY)


def test_the_export_tells_of_the_same_incidents_and_changes_no_other_output():
    plain, made = run("sample", **LAYERS), run("sample", **LAYERS, EXPORT=TEMPORARY)
    assert "EXPORT" not in plain
    assert column(made["INCIDENTS"], "response_s") == column(plain["INCIDENTS"], "response_s")
    arrivals = defaultdict(list)
    for row in made["EXPORT"].getFeatures():
        if row["on_scene"]:
            arrivals[row["call_no"]].append(
                (row["received"].secsTo(row["on_scene"]), row["station"])
            )
    told = zip(column(made["INCIDENTS"], "response_s"), column(made["INCIDENTS"], "first_from"))
    assert len(arrivals) == 1500
    assert sum(min(each) == first for each, first in zip(arrivals.values(), told)) > 1480
    assert set(column(made["EXPORT"], "unit_type")) == {"engine", "ladder"}


@pytest.mark.parametrize(("stations", "count"), [(1, 1200), (5, 1)])
def test_no_unit_is_at_two_calls_at_once(stations, count, tmp_path):
    file = tmp_path / "export.gpkg"
    run("sample", **LAYERS, EXPORT=file, STATION_COUNT=stations, COUNT=count)
    free = {}
    for row in opened(file).getFeatures():
        stages = "received", "dispatched", "en_route", "on_scene", "available"
        moments = [row[name] for name in stages if row[name]]
        assert moments == sorted(moments)
        assert free.get(row["unit_id"], moments[0]) <= row["dispatched"]
        free[row["unit_id"]] = row["available"]
    assert free
