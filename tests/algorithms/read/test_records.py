"""Records with a row per unit sent."""

from datetime import datetime

import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from risk_allocation.algorithms.platform import parameters
from risk_allocation.algorithms.platform.run import Run
from risk_allocation.algorithms.read.log.calls import call_labels, call_numbers
from risk_allocation.algorithms.read.region.stations import read_stations
from risk_allocation.algorithms.steps.study import read_study
from risk_allocation.core.progress import silent
from risk_allocation.tests.layers import Log, column, layer, points, rectangle, run

WEST, EAST = (100, 500), (900, 500)


def halves():
    return layer("Polygon", [rectangle(0, 0, 500, 1000), rectangle(500, 0, 1000, 1000)])


def count(incidents, **settings):
    return run("risk", INCIDENTS=incidents, CATCHMENTS=halves(), METHOD=2, **settings)


@pytest.mark.parametrize(
    "ids", [[7, 8, 7, 9, 8, 8], [0.5, 2.0, 0.5, 3.0, 2.0, 2.0], ["a", "b", " a", "c", "b ", "b"]]
)
def test_rows_that_share_an_id_are_one_incident(ids):
    result = count(points([WEST, EAST, WEST, WEST, EAST, EAST], call=ids), ID_FIELD="call")
    assert column(result["OUTPUT"], "incidents") == [2, 1]
    assert "6 rows describe 3 incidents" in result["log"]


def test_rows_without_an_id_stand_alone():
    result = count(points([WEST] * 5, call=["a", "a", None, "#REF!", "NULL"]), ID_FIELD="call")
    assert result["INCIDENTS_USED"] == 4
    assert "empty in 3 row(s)" in result["log"]


def test_an_incident_takes_the_first_place_given_and_its_largest_weight():
    rows = points([None, EAST, WEST, None], call=[1, 1, 1, 2], units=[None, 2, 3, 1])
    result = count(rows, ID_FIELD="call", WEIGHT_FIELD="units")
    assert column(result["OUTPUT"], "risk") == [0, 3]
    assert "1 incident(s) without a location: row 4" in result["log"]


def test_an_incident_that_runs_past_midnight_belongs_to_its_first_day():
    when = ["2023-01-02 00:10", "2023-01-01 23:50", None, "2023-01-02 09:00"]
    rows = points([WEST, WEST, WEST, EAST], call=[1, 1, 1, 2], when=when)
    result = count(rows, ID_FIELD="call", DATE_FIELD="when", START="2023-01-02")
    assert column(result["OUTPUT"], "incidents") == [0, 1]


def test_the_filter_picks_rows_and_the_rest_keep_their_details(town):
    rows = points(
        [WEST, (-9000, 0), EAST, WEST, EAST, WEST, EAST],
        call=[1, 2, 3, 1, 4, 1, 3],
        unit=["M1", "E1", "E2", "E3", "M2", "E4", "E5"],
        seconds=[10, 20, None, 40, 50, 60, 70],
        when=[f"2023-01-01 10:0{minute}" for minute in (0, 1, 2, 5, 4, 3, 6)],
    )
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("risk_allocation:plan")
    for name in ("UNIT", "SECONDS", "UNUSED"):
        algorithm.addParameter(parameters.field(name, name, "", "INCIDENTS"))
    settings = {"ID_FIELD": "call", "DATE_FIELD": "when", "UNIT": "unit", "SECONDS": "seconds"}
    given = {**town, **settings, "INCIDENTS": rows, "FILTER": "unit LIKE 'E%'"}
    one = Run(algorithm, given, QgsProcessingContext(), Log())
    study = read_study(one, read_stations(one, silent), silent, keep=["UNIT", "SECONDS", "UNUSED"])
    incidents = study.incidents
    assert incidents.moments.tolist() == [datetime(2023, 1, 1, 10, minute) for minute in (3, 2)]
    assert incidents.timed.all()
    assert incidents.rows.call.tolist() == [1, 0, 0, 1]
    assert call_numbers(incidents).tolist() == ["1", "3"]
    for key, expected in (("UNIT", ["E3", "E2"]), ("SECONDS", ["40", "70"])):
        labels = call_labels(incidents, key)
        assert [labels.names[each] for each in labels.code] == expected
    assert list(incidents.filtered.values()) == list(incidents.skipped.values()) == [1]


def test_incidents_of_weight_0_are_not_reported_as_used():
    result = count(points([WEST] * 5, units=[0, 0, 0, 1, 2]), WEIGHT_FIELD="units")
    assert (result["INCIDENTS_USED"], column(result["OUTPUT"], "incidents")) == (2, [2, 0])
    assert "3 incident(s) are of weight 0" in result["log"]
    assert not result["alarms"]
