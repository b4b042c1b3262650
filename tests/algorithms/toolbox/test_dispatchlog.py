"""Reading an export, through the toolbox."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtCore import QDateTime

from risk_allocation.tests.export_headers import HEADERS
from risk_allocation.tests.layers import TEMPORARY, column, geometries, opened, run
from risk_allocation.tests.made_up_export import COUNT, SERVICE, clock, digits, save

TOOK = SERVICE.seconds("arrived")
PLAIN = SERVICE.columns("call", "called", "dispatched", "arrived", "cleared", "unit")


@pytest.fixture
def read(tmp_path):
    stations = save(tmp_path / "stations.csv", SERVICE.stations)

    def reading(columns, algorithm="dispatchlog", **settings):
        calls = save(tmp_path / "calls.csv", {**columns, **SERVICE.places(columns)})
        return run(algorithm, **{"INCIDENTS": calls, "STATIONS": stations, **settings})

    reading.stations = stations
    return reading


def seconds(found, role, since="called"):
    pairs = zip(column(found["OUTPUT"], since), column(found["OUTPUT"], role))
    return np.array([start.secsTo(end) if end else np.nan for start, end in pairs])


def table_of(output):
    fields = [name for name in opened(output).fields().names() if name != "fid"]
    return {
        name: [v.toString("yyyyMMdd hhmmss") if isinstance(v, QDateTime) else v for v in values]
        for name in fields
        for values in [column(output, name)]
    }


def test_the_runs_have_a_field_per_role_and_the_fleet_a_row_per_unit(read):
    found = read(PLAIN, FLEET_OUTPUT=TEMPORARY)
    assert (found["INCIDENTS_USED"], found["RUNS_USED"]) == (COUNT, COUNT)
    assert list(table_of(found["OUTPUT"])) == [
        *("call", "called", "class", "priority", "unit", "type", "station"),
        *("dispatched", "en_route", "arrived", "cleared"),
    ]
    assert seconds(found, "arrived").tolist() == TOOK.tolist()
    assert column(found["OUTPUT"], "station") == [f"Station {n + 1}" for n in SERVICE.home]
    assert column(found["FLEET_OUTPUT"], "unit") == ["E1", "E2", "E3"]
    assert column(found["FLEET_OUTPUT"], "runs") == np.bincount(SERVICE.home).tolist()
    assert 'Arrived: column "arrived", a date and time' in found["log"]


def without(*names):
    return {name: values for name, values in PLAIN.items() if name not in names}


def stage(start, end):
    return (SERVICE.seconds(end) - SERVICE.seconds(start)).tolist()


SAME_LOG = {
    "a date with times of day": {
        **PLAIN,
        "called": SERVICE.written("called", "%d %b %Y"),
        **{
            name: SERVICE.written(name, "%H:%M:%S") for name in ("dispatched", "arrived", "cleared")
        },
        "time": SERVICE.written("called", "%I:%M:%S %p"),
    },
    "durations without colons": {**PLAIN, "arrived": digits(TOOK)},
    "durations since the call": {
        **PLAIN,
        **{name: clock(SERVICE.seconds(name)) for name in ("dispatched", "arrived", "cleared")},
    },
    "each stage's own": {
        **without("dispatched", "arrived", "cleared"),
        "handling_seconds": stage("called", "dispatched"),
        "turnout_seconds": stage("dispatched", "en_route"),
        "travel_minutes": [each / 60 for each in stage("en_route", "arrived")],
        "busy": stage("dispatched", "cleared"),
    },
    "every row twice": {name: np.repeat(values, 2) for name, values in PLAIN.items()},
    "twice, without a number": {name: np.tile(each, 2) for name, each in without("call").items()},
    "rows that fill up": {
        name: [*([""] * COUNT if name in ("arrived", "cleared") else values), *values]
        for name, values in PLAIN.items()
    },
    "a row per status": {
        "Incident": np.repeat(PLAIN["call"], 4),
        "Unit": np.repeat(PLAIN["unit"], 4),
        "Status": ["Received", "Dispatched", "On Scene", "Available"] * COUNT,
        "Timestamp": np.ravel(list(without("call", "unit").values()), order="F"),
    },
}


@pytest.mark.parametrize("name", SAME_LOG)
def test_one_log_written_in_other_ways_is_read_alike(read, name):
    found = read(SAME_LOG[name])
    assert (found["INCIDENTS_USED"], found["RUNS_USED"]) == (COUNT, COUNT)
    assert column(found["OUTPUT"], "unit") == PLAIN["unit"]
    assert table_of(found["OUTPUT"])["called"] == SERVICE.written("called", "%Y%m%d %H%M%S")
    for role in ("dispatched", "arrived", "cleared"):
        assert seconds(found, role).tolist() == SERVICE.seconds(role).tolist()


@pytest.mark.parametrize("never", ["1900-01-01 00:00:00", "00:00:00", "0", None])
@pytest.mark.parametrize("every", [4, -3])
def test_a_placeholder_is_a_missing_time(read, never, every):
    lacks = (np.arange(COUNT) % every == 0) == (every > 0)
    found = read({**PLAIN, "arrived": np.where(lacks, never or PLAIN["called"], PLAIN["arrived"])})
    np.testing.assert_array_equal(seconds(found, "arrived"), np.where(lacks, np.nan, TOOK))
    assert f"is left out for {lacks.sum()} of {COUNT} runs" in found["log"]


@pytest.mark.parametrize("never", ["NULL", "01/01/1900 00:00"])
def test_a_column_or_a_call_may_be_all_placeholders(read, never):
    found = read({**PLAIN, "arrived": [never] * COUNT, "called": [never, *PLAIN["called"][1:]]})
    assert found["INCIDENTS_USED"] == COUNT - 1
    assert "Skipped 1 incident(s) with an empty or unreadable date" in found["log"]
    assert "No column with the arrivals was found" in found["log"]


def test_a_second_table_gives_the_runs(read, tmp_path):
    runs = {
        "row": range(COUNT + 1),
        "hub_incident_id": [*PLAIN["call"][:0:-1], 7, 8],
        **{name: [*each[:0:-1], "", ""] for name, each in without("call", "called").items()},
    }
    calls = {"dim_incident_id": PLAIN["call"], "start": PLAIN["called"], "end": PLAIN["cleared"]}
    found = read(calls, UNIT_TABLE=save(tmp_path / "runs.csv", runs))
    assert column(found["OUTPUT"], "unit") == [None, *PLAIN["unit"][1:]]
    np.testing.assert_array_equal(seconds(found, "arrived"), [np.nan, *TOOK[1:]])
    assert f"{COUNT - 1} of the {COUNT + 1} rows" in found["log"]
    assert "1 call(s) have no row" in found["log"]


def test_tables_of_other_calls_are_refused(read, tmp_path):
    runs = save(tmp_path / "runs.csv", {**without("called"), "call": range(COUNT)})
    with pytest.raises(QgsProcessingException, match="holds none of the calls' numbers"):
        read(SERVICE.columns("call", "called"), UNIT_TABLE=runs)


@pytest.mark.parametrize(("suffix", "has_clock"), [("gpkg", True), ("csv", True), ("csv", False)])
def test_the_output_reads_back_as_the_same_log(read, tmp_path, suffix, has_clock):
    columns = HEADERS["Virginia Beach"].made_up()
    if not has_clock:
        columns = {"day": SERVICE.written("called", "%Y-%m-%d"), "response_s": TOOK}
    first = read(columns)
    saved = read(columns, OUTPUT=tmp_path / f"runs.{suffix}")["OUTPUT"]
    again = run("dispatchlog", INCIDENTS=saved, STATIONS=read.stations)
    for name, values in table_of(first["OUTPUT"]).items():
        assert table_of(again["OUTPUT"])[name] == pytest.approx(values), name
    moved = map(lambda a, b: a.distance(b), *(geometries(x["OUTPUT"]) for x in (first, again)))
    assert max(moved) < 1e-6


def test_two_columns_that_fit_alike_stop_the_run_until_one_is_chosen(read):
    columns = {**without("arrived"), "arrival_a": PLAIN["arrived"]}
    columns["arrival_b"] = SERVICE.written("at_patient")
    with pytest.raises(
        QgsProcessingException, match=r'"Arrived": "arrival_a", "arrival_b".*RESPONSE_FIELD'
    ):
        read(columns)
    assert seconds(read(columns, RESPONSE_FIELD="arrival_a"), "arrived").tolist() == TOOK.tolist()
    assert read(columns, "plan", VEHICLES=3, METHOD=2, FIND_COLUMNS=True)["INCIDENTS_USED"] == COUNT


def test_a_column_that_cannot_be_right_is_named(read):
    early = {"arrived": SERVICE.written("arrived", shift=-3600)}
    with pytest.raises(QgsProcessingException, match=r'"arrived".*before the call.*one time zone'):
        read({**PLAIN, **early})
    found = read({**PLAIN, "cleared": SERVICE.written("cleared", shift=-7200)})
    assert '"cleared" is not used' in found["log"]
    assert seconds(found, "arrived").tolist() == TOOK.tolist()


def test_the_drive_alone_gets_a_warning(read):
    found = read({**without("arrived", "dispatched"), "rijtijd": stage("en_route", "arrived")})
    assert "holds the drive alone" in found["log"]


def test_numbers_that_start_again_each_year_are_other_calls(read):
    later = {name: SERVICE.written(name, shift=365 * 86_400) for name in without("call", "unit")}
    top = {name: [*PLAIN[name], *later.get(name, PLAIN[name])] for name in PLAIN}
    assert read(top)["INCIDENTS_USED"] == 2 * COUNT


def test_a_dialog_finds_columns_and_a_script_does_not(read):
    twice = SAME_LOG["every row twice"]
    assert f"{COUNT} row(s) tell of the same run" in read(twice)["log"]
    assert read(twice, "plan", VEHICLES=3, METHOD=2)["INCIDENTS_USED"] == 2 * COUNT
    assert read(twice, "plan", VEHICLES=3, METHOD=2, FIND_COLUMNS=True)["INCIDENTS_USED"] == COUNT
    released = ["plan", "risk", "intensity", "specialists", "backtest", "response", "layout"]
    for name in released:
        made = QgsApplication.processingRegistry().algorithmById(f"risk_allocation:{name}")
        switch = made.parameterDefinition("FIND_COLUMNS")
        assert (switch.defaultValue(), switch.defaultValueForGui()) == (False, True)


def test_without_dates_there_is_no_log(read):
    with pytest.raises(QgsProcessingException, match="needs the date of each incident"):
        read({"unit": PLAIN["unit"]})
    with pytest.raises(QgsProcessingException, match="needs the date of each incident"):
        read(PLAIN, "response")


def test_a_filter_on_hours_leaves_the_busy_share_of_those_hours(read, tmp_path):
    night = SERVICE.called.astype("M8[h]").astype(int) % 24 < 6
    work = np.bincount(SERVICE.home[night], np.array(stage("dispatched", "cleared"))[night])
    days = np.ptp(SERVICE.called[night].astype("M8[D]").astype(int)) + 1
    found = read(PLAIN, FILTER="hour(called) < 6", FLEET_OUTPUT=TEMPORARY)
    assert column(found["FLEET_OUTPUT"], "busy") == pytest.approx(work / days / 6 / 3600, rel=0.05)


def test_san_francisco_needs_its_two_files_alone(shared):
    files = {"INCIDENTS": "san_francisco_units.csv", "STATIONS": "san_francisco_stations.csv"}
    files = {key: shared / "data" / name for key, name in files.items()}
    found = run("dispatchlog", **files, FLEET_OUTPUT=TEMPORARY)
    assert found["INCIDENTS_USED"] == 5292
    first = {}
    calls = zip(column(found["OUTPUT"], "call"), column(found["OUTPUT"], "priority"))
    for call, took in zip(calls, seconds(found, "arrived") / 60):
        if took > 0:
            first[call] = min(took, first.get(call, np.inf))
    for priorities, mean, p90 in (("23", 9.21, 17.2), ("3", 6.19, 9.08)):
        minutes = [took for (_, priority), took in first.items() if priority in priorities]
        assert (np.mean(minutes), np.quantile(minutes, 0.9)) == pytest.approx((mean, p90), abs=0.01)
    assert len(first) == 5068
    assert "from most to least urgent: 3, 2" in found["log"]
    homes = dict(zip(*(column(found["FLEET_OUTPUT"], name) for name in ("unit", "station"))))
    assert (homes["E07"], homes["T07"], homes["85"]) == ("7", "7", None)
    assert run("plan", **files, VEHICLES=44, METHOD=2, FIND_COLUMNS=True)["INCIDENTS_USED"] == 5292


@pytest.mark.parametrize(
    "name",
    "hhmmss in_parts rows_twice date_and_time calls half_located formats".split(),
)
def test_each_shared_case_gives_the_plain_ones_times(shared, name):
    cases = shared / "cases"
    more = {"UNIT_TABLE": cases / "runs.csv"} if name == "calls" else {}
    if name == "half_located formats":
        more = {"TABLE_CRS": "EPSG:28992"}
    [path] = cases.glob(f"{name}.*")
    found = run("dispatchlog", INCIDENTS=path, STATIONS=cases / "stations.csv", **more)
    minutes = seconds(found, "arrived") / 60
    assert len(minutes) == 800
    assert (minutes.mean(), np.quantile(minutes, 0.9)) == pytest.approx((5.06, 7.13), abs=0.005)
    if name != "in_parts":
        assert seconds(found, "cleared", "dispatched").mean() / 60 == pytest.approx(31.9, abs=0.6)
