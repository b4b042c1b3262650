"""Points that go to a spreadsheet carry their coordinates."""

import csv
from datetime import datetime, timedelta

import numpy as np
import pytest

from risk_allocation.tests.layers import (
    X,
    Y,
    column,
    geometries,
    layer,
    opened,
    points,
    rectangle,
    run,
    transformed,
)

SITES = [(2000, 2000), (2500, 2000)]
FORMS = {
    "degrees": lambda lon, lat, x, y: {"lat": lat, "lon": lon},
    "commas": lambda lon, lat, x, y: {
        "lon": str(lon).replace(".", ","),
        "lat": str(lat).replace(".", ","),
    },
    "swapped": lambda lon, lat, x, y: {"lon": lat, "lat": lon},
    "metres": lambda lon, lat, x, y: {"x": X + x, "y": Y + y},
    "pair": lambda lon, lat, x, y: {"location": f"({lat}, {lon})"},
    "wkt": lambda lon, lat, x, y: {"shape": f"POINT ({lon} {lat})"},
}


def places(of, crs="EPSG:4326"):
    return np.array([[*each.asPoint()] for each in geometries(transformed(opened(of), crs))])


@pytest.fixture
def service():
    """All calls are far from both stations."""
    xy = np.random.default_rng(0).normal((8000, 7000), 300, (60, 2))
    called = [str(datetime(2023, 1, 1, 9) + timedelta(hours=7 * call)) for call in range(60)]
    return {
        "INCIDENTS": points(xy.tolist(), called=called),
        "DATE_FIELD": "called",
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        "CURRENT_FIELD": "now",
        "AWAY": 0,
    }


@pytest.mark.parametrize(
    ("form", "suffix"),
    [*((form, "csv") for form in FORMS), ("degrees", "xlsx"), (None, "xlsx"), (None, "ods")],
)
def test_response_finds_a_new_site_where_layout_put_it(service, tmp_path, form, suffix):
    stations = points(SITES, name=["Old Town", "Market"], now=[2, 1])
    if form:
        rows = [
            {"name": name, "now": now, **FORMS[form](*degrees, *site)}
            for name, now, degrees, site in zip("AB", (2, 1), places(stations).tolist(), SITES)
        ]
        with (stations := tmp_path / "stations.csv").open("w", newline="") as file:
            csv.writer(file).writerows([rows[0], *map(dict.values, rows)])
    given = {**service, "STATIONS": stations, "VEHICLES": 3, "NEW_SITES": 1}
    chosen = run("layout", **given, OUTPUT=tmp_path / f"layout.{suffix}")["OUTPUT"]
    assert ("longitude" in opened(chosen).fields().names()) == (form is None)
    replayed = run("response", **service, STATIONS=chosen, VEHICLES_FIELD="vehicles")["OUTPUT"]
    found = places(replayed, "EPSG:32631") - (X, Y)
    assert found[:2] == pytest.approx(np.array(SITES), abs=0.1)
    assert found[2] == pytest.approx(
        places(run("layout", **given)["OUTPUT"], "EPSG:32631")[2] - (X, Y), abs=1
    )


def test_a_station_that_was_moved_on_the_map_has_its_new_place(tmp_path):
    lon, lat = places(points([*SITES, (0, 0)])).T.tolist()
    stations = points([*SITES, (900, 0)], name=list("ABC"), lon=lon, lat=lat, risk=[1] * 3)
    result = run("vehicles", INPUT=stations, VEHICLES=3, OUTPUT=tmp_path / "plan.csv")
    written = [float(each) for each in column(result["OUTPUT"], "lon")]
    assert written == pytest.approx(places(stations)[:, 0], abs=1e-5)  # as the field has it
    assert "follow the map for: C (row 3)." in result["log"]


def test_points_without_a_crs_or_a_place(tmp_path):
    stations = layer("Point", ["Point(3 4)", None], "", risk=[1, 2])
    output = run("vehicles", INPUT=stations, VEHICLES=2, OUTPUT=tmp_path / "plan.xlsx")["OUTPUT"]
    assert (column(output, "x"), column(output, "y")) == ([3, None], [4, None])
