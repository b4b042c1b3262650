"""Times that are stored in UTC count on the service's own clock."""

import json
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer

from risk_allocation.algorithms.platform.run import Run
from risk_allocation.algorithms.read.sources.time_zones import local_times
from risk_allocation.core.progress import silent
from risk_allocation.tests.arcgis import feature_service
from risk_allocation.tests.layers import UTM, Log, X, Y, layer, points, rectangle, run, table

ZONE = "America/Los_Angeles"
START = datetime(2023, 1, 1, tzinfo=timezone.utc)
# Calls come from 08:00 to 13:59 UTC: at night in Los Angeles, but for an hour in summer.
UTC = [START + timedelta(days=n % 365, minutes=480 + n * 7 % 360) for n in range(2100)]
LOCAL = [each.astimezone(ZoneInfo(ZONE)) for each in UTC]
TEXTS = {
    "Z": lambda m: m.strftime("%Y-%m-%dT%H:%M:%S.000Z"),
    "hub": lambda m: m.strftime("%Y/%m/%d %H:%M:%S+00"),
    "words": lambda m: m.strftime("%m/%d/%Y %I:%M:%S %p UTC"),
    "epoch": lambda m: str(int(m.timestamp() * 1000)),
}


@pytest.fixture(params=[*TEXTS, "geojson", "gpkg", "postgis", "arcgis"])
def calls(request, tmp_path):
    kind = request.param
    if kind in TEXTS:
        rows = [f"{X + 1 + n},{Y + 5},{TEXTS[kind](m)}\n" for n, m in enumerate(UTC)]
        (tmp_path / "calls.csv").write_text("x,y,called\n" + "".join(rows))
        yield tmp_path / "calls.csv"
    elif kind == "arcgis":
        with feature_service([int(1000 * each.timestamp()) for each in UTC]) as service:
            yield service
    elif kind == "postgis":
        database = request.getfixturevalue("database")
        rows = ", ".join(f"({n}, '{m}'::timestamptz)" for n, m in enumerate(UTC))
        database.sql(
            f"CREATE TABLE calls AS SELECT *, ST_SetSRID(ST_Point({X + 1} + id, {Y + 5}), 32631)"
            f"::geometry(Point, 32631) AS geom FROM (VALUES {rows}) AS t (id, called); "
            "ALTER TABLE calls ADD PRIMARY KEY (id)"
        )
        yield QgsVectorLayer(f'{database.connection()} table="calls" (geom)', "", "postgres")
    else:
        features = [
            {
                "type": "Feature",
                "properties": {"called": TEXTS["Z"](m)},
                "geometry": {"type": "Point", "coordinates": [X + 1 + n, Y + 5]},
            }
            for n, m in enumerate(UTC)
        ]
        text, file = json.dumps({"type": "FeatureCollection", "features": features}), f"c.{kind}"
        gdal.VectorTranslate(str(tmp_path / file), text, dstSRS=UTM, reproject=False)
        yield tmp_path / file


def risk(incidents, **parameters):
    catchments = layer("Polygon", [rectangle(0, 0, 10_000, 10_000)])
    return run("risk", INCIDENTS=incidents, CATCHMENTS=catchments, METHOD=2, **parameters)


def test_a_filter_counts_local_hours(calls):
    expected = {
        'hour("called") < 6': sum(each.hour < 6 for each in LOCAL),
        'hour("called") < 3 and $id > -1': sum(each.hour < 3 for each in LOCAL),
        "\"called\" < '2023-01-02T03:00:00'": sum(f"{m:%j%H}" < "00203" for m in LOCAL),
    }
    for expression, count in expected.items():
        result = risk(calls, FILTER=expression, TIME_ZONE=ZONE)
        assert result["INCIDENTS_USED"] == count
        assert "UTC" not in result["log"]


@pytest.mark.skipif(datetime.now().astimezone().utcoffset(), reason="servers follow this clock")
def test_days_are_local_too_and_utc_gets_a_warning(calls):
    first_day = {"DATE_FIELD": "called", "END": "2023-01-01"}
    as_written = risk(calls, **first_day)
    assert as_written["INCIDENTS_USED"] == 6
    assert "marked as UTC" in as_written["log"]
    in_samoa = sum(each < START + timedelta(hours=24 + 11) for each in UTC)
    assert risk(calls, **first_day, TIME_ZONE="pacific/pago pago")["INCIDENTS_USED"] == in_samoa > 6


@pytest.mark.parametrize("zone", [None, ZONE])
@pytest.mark.parametrize("form", ["%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%S%z", "%Y%m%d%H%M%S"])
def test_local_times_stay(form, zone):
    calls = points([(n + 1, 5) for n in range(400)], t=[m.strftime(form) for m in LOCAL[:400]])
    result = risk(calls, FILTER='hour("t") < 3', TIME_ZONE=zone)
    assert result["INCIDENTS_USED"] == sum(each.hour < 3 for each in LOCAL[:400])
    assert "UTC" not in result["log"]


@pytest.mark.parametrize("zone", ["CEST", "Europe/Nowhere", "Amsterdam time"])
def test_an_unknown_zone_is_refused(town, refused, zone):
    refused("not a time zone", "plan", **town, TIME_ZONE=zone)


def converted(zone, **columns):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("risk_allocation:risk")
    one = Run(algorithm, {"TIME_ZONE": zone}, QgsProcessingContext(), Log())
    values = {at: np.array(each, object) for at, each in enumerate(columns.values())}
    local = local_times(one, "INCIDENTS", table(**columns).fields(), values, silent)
    return [each.tolist() for each in local.values()]


@settings(max_examples=40)
@given(
    st.sampled_from([ZONE, "Europe/London", "Asia/Kathmandu", "Australia/Lord_Howe", "UTC"]),
    st.lists(st.integers(10**9 // 60, 2 * 10**9 // 60), min_size=1, max_size=8),
    st.integers(-48, 56),
)
def test_any_offset_gives_the_clock_that_python_gives(zone, minutes, quarters):
    written = timezone(timedelta(minutes=15 * quarters))
    moments = [datetime.fromtimestamp(60 * each + 1, written) for each in minutes]
    expected = [each.astimezone(ZoneInfo(zone)).replace(tzinfo=None) for each in moments]
    assert converted(zone, t=[each.isoformat() for each in moments]) == [expected]


def test_a_run_keeps_its_length_when_the_clocks_change_and_never_stays_never():
    called, arrived = converted(
        "Europe/Amsterdam",
        called=["2023-03-26T00:58:00Z", "2023-03-26T05:00:00Z"],
        arrived=["2023-03-26T01:04:00Z", "1900-01-01T00:00:00Z"],
    )
    assert called == [datetime(2023, 3, 26, 1, 58), datetime(2023, 3, 26, 7)]
    assert arrived == [datetime(2023, 3, 26, 2, 4), datetime(1900, 1, 1)]


@pytest.mark.parametrize(
    ("zone", "stored_in"), [(ZONE, ZONE), (ZONE, "UTC"), ("Europe/Paris", "Europe/Paris")]
)
def test_days_without_a_time_stay_those_days(zone, stored_in):
    days = [datetime(2023, 1, 1) + timedelta(days=9 * n) for n in range(40)]
    stored = [day.replace(tzinfo=ZoneInfo(stored_in)).astimezone(timezone.utc) for day in days]
    assert converted(zone, day=[*map(TEXTS["Z"], stored)]) == [days]
