"""Points that go to a spreadsheet carry their coordinates."""

import csv
from datetime import datetime, timedelta

import numpy as np
import pytest

from risk_allocation.algorithms.read.region.stations import read_stations
from risk_allocation.algorithms.steps.response.new_stations import with_new_stations
from risk_allocation.algorithms.toolbox.catchments import CatchmentsAlgorithm
from risk_allocation.algorithms.write.added_fields import Column
from risk_allocation.algorithms.write.outputs import Geometries
from risk_allocation.core.progress import silent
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
def adding_a_site(monkeypatch):
    """Stand in for the slow search: write the stations, and one more halfway between them."""

    def execute(algorithm, run, outputs):
        stations = read_stations(run, silent)
        if len(stations.rows) == 2:
            middle = np.mean([[*each.asPoint()] for each in stations.geometries], axis=0)
            stations = with_new_stations(stations, middle[None])
        shapes = Geometries(stations.geometries, stations.crs, stations.wkb_type)
        outputs.layer("OUTPUT", [Column("vehicles", "", np.ones(3, int))], stations, shapes)
        return {}

    monkeypatch.setattr(CatchmentsAlgorithm, "execute", execute)
    return lambda **given: run("catchments", AREA=area(), **given)["OUTPUT"]


def area():
    return layer("Polygon", [rectangle(0, 0, 10_000, 10_000)])


@pytest.mark.parametrize(
    ("form", "suffix"),
    [*((form, "csv") for form in FORMS), ("degrees", "xlsx"), (None, "xlsx"), (None, "ods")],
)
def test_a_new_site_is_read_back_where_it_was_put(adding_a_site, tmp_path, form, suffix):
    stations = points(SITES, name=["A", "B"])
    if form:
        rows = [
            {"name": name, **FORMS[form](*degrees, *site)}
            for name, degrees, site in zip("AB", places(stations).tolist(), SITES)
        ]
        with (stations := tmp_path / "stations.csv").open("w", newline="") as file:
            csv.writer(file).writerows([rows[0], *map(dict.values, rows)])
    written = adding_a_site(STATIONS=stations, OUTPUT=tmp_path / f"layout.{suffix}")
    assert ("longitude" in opened(written).fields().names()) == (form is None)
    found = places(adding_a_site(STATIONS=written), "EPSG:32631") - (X, Y)
    assert found == pytest.approx(np.array([*SITES, (2250, 2000)]), abs=0.1)


def test_response_reads_what_layout_wrote(tmp_path):
    xy = np.random.default_rng(0).normal((8000, 7000), 300, (60, 2))
    called = [str(datetime(2023, 1, 1, 9) + timedelta(hours=7 * call)) for call in range(60)]
    service = {
        "INCIDENTS": points(xy.tolist(), called=called),
        "DATE_FIELD": "called",
        "AREA": area(),
        "CURRENT_FIELD": "now",
        "AWAY": 0,
    }
    given = {"STATIONS": points(SITES, name=["A", "B"], now=[2, 1]), "VEHICLES": 3, "NEW_SITES": 1}
    chosen = run("layout", **service, **given, OUTPUT=tmp_path / "layout.csv")["OUTPUT"]
    replayed = run("response", **service, STATIONS=chosen, VEHICLES_FIELD="vehicles")["OUTPUT"]
    assert places(replayed, "EPSG:32631")[2] - (X, Y) == pytest.approx((8000, 7000), abs=400)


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
