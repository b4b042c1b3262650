"""Coordinates that are half empty, another's, or in another unit than they claim."""

import numpy as np
import pytest

from risk_allocation.tests.layers import column, geometries, layer, run, table, transformed

DEGREES = "EPSG:4326"
CITIES = {"Utrecht": (5.1, 52.1), "San Francisco": (-122.44, 37.76), "Santiago": (-70.6, -33.4)}


def spots(xy, crs=DEGREES, **columns):
    return layer("Point", [f"Point({x} {y})" for x, y in xy], crs, **columns)


def city(name, crs=DEGREES):
    """Return 200 calls, and two stations that have 150 and 50 of them."""
    stations = np.add(CITIES[name], [(-0.03, 0), (0.03, 0)])
    calls = stations[[0, 0, 0, 1] * 50] + np.random.default_rng(0).uniform(-0.01, 0.01, (200, 2))
    return [
        np.array([tuple(g.asPoint()) for g in geometries(transformed(spots(xy), crs))])
        for xy in (calls, stations)
    ]


def columns(xy, x="x", y="y"):
    listed = [[None if np.isnan(each) else each for each in axis] for axis in xy.T.tolist()]
    return dict(zip((x, y), listed))


def half_empty(xy):
    return np.where(np.arange(len(xy))[:, None] % 2, np.nan, xy)


def plan(incidents, stations, **parameters):
    given = {"INCIDENTS": incidents, "STATIONS": stations, "VEHICLES": 2, "METHOD": 2}
    result = run("plan", **given, **parameters)
    return column(result["OUTPUT"], "incidents"), result["log"]


@pytest.mark.parametrize(
    ("name", "crs"),
    [("Utrecht", "EPSG:28992"), ("San Francisco", "EPSG:2227"), ("Santiago", "EPSG:32719")],
)
def test_the_degrees_of_some_rows_tell_the_grid_of_all(name, crs):
    (calls, stations), (grid, _) = city(name), city(name, crs)
    both = table(**columns(half_empty(calls), "lon", "lat"), **columns(grid // 100 * 100 + 50))
    counts, log = plan(both, spots(stations))
    assert counts == [150, 50]
    assert 'X is read from "x"' in log


def test_fuller_columns_in_a_grid_of_their_own_are_named(refused):
    (calls, stations), (grid, _) = city("Utrecht"), city("Utrecht", "EPSG:28992")
    both = table(**columns(half_empty(calls), "lon", "lat"), **columns(grid - 77_000))
    counts, log = plan(both, spots(stations))
    assert sum(counts) == 100
    assert '50% of the rows of "Incidents" have no place, but may have one in "x" / "y"' in log
    given = {"INCIDENTS": both, "STATIONS": spots(stations), "VEHICLES": 2}
    refused('"x" / "y" place 50% more.*TABLE_CRS', "plan", **given, FIND_COLUMNS=True)


@pytest.mark.parametrize(
    ("own", "other"),
    [
        ("{} intervention", "{} before departure"),
        ("{}", "unit_{}"),
        ("Incident {}", "{} 2"),
        ("{}_x", "vehicle_{}_x"),
        ("x_{}", "hospital_{}"),
    ],
)
def test_a_vehicles_place_is_not_the_calls(own, other):
    calls, stations = city("Utrecht")
    names = [[form.format(axis) for axis in ("longitude", "latitude")] for form in (own, other)]
    calls[0] = np.nan  # which makes the other pair the fuller
    both = table(**columns(stations[[1] * 200], *names[1]), **columns(calls, *names[0]))
    assert plan(both, spots(stations))[0] == [149, 50]


@pytest.mark.parametrize("as_layer", [True, False])
@pytest.mark.parametrize("name", CITIES)
@pytest.mark.parametrize("unit", [1, 1e6])
def test_degrees_without_a_minus_or_a_decimal_mark(name, unit, as_layer):
    calls, stations = city(name)
    written = table(**columns(np.round(np.abs(calls) * unit, 6), "lon", "lat"))
    counts, log = plan(written, spots(stations) if as_layer else table(**columns(stations)))
    assert counts == [150, 50]
    assert ("divided by 1,000,000" in log, "no minus" in log) == (unit > 1, name != "Utrecht")


@pytest.mark.parametrize(
    ("crs", "factor", "cause"),
    [
        (DEGREES, (-1, 1), "lack its minus"),
        (DEGREES, 1e6, "millionths of a degree"),
        ("EPSG:26943", 1 / 0.3048, "Feet and metres"),
    ],
)
def test_in_a_layer_these_are_refused_with_their_cause(refused, crs, factor, cause):
    calls, stations = city("San Francisco", crs)
    given = {"INCIDENTS": spots(calls * factor, crs), "STATIONS": spots(stations, crs)}
    refused(cause, "plan", **given, VEHICLES=2)


def test_millionths_with_nothing_to_go_by_are_refused_as_such(refused):
    calls, stations = (table(**columns(np.round(each * 1e6))) for each in city("San Francisco"))
    refused("millionths of a degree", "plan", INCIDENTS=calls, STATIONS=stations, VEHICLES=2)


@pytest.mark.parametrize("crs", [("EPSG:2227", "EPSG:26943"), ("EPSG:26943", "EPSG:2227")])
def test_feet_and_metres_mixed_up_in_all_inputs(refused, crs):
    calls, stations = (table(**columns(each)) for each in city("San Francisco", crs[0]))
    given = {"INCIDENTS": calls, "STATIONS": stations, "VEHICLES": 2}
    refused("km outside the area.*Feet and metres", "plan", **given, TABLE_CRS=crs[1])
    assert plan(calls, stations, TABLE_CRS=crs[0])[0] == [150, 50]


def test_a_zone_that_a_whole_country_uses_is_not_refused():
    vardo = transformed(spots([(31.1, 70.37), (31.0, 70.36)]), "EPSG:25833")
    assert plan(spots([(31.09, 70.37)] * 3), vardo)[0] == [3, 0]


def test_columns_that_are_fuller_than_a_layers_points_are_named():
    calls, stations = city("Utrecht")
    shapes = [f"Point({x} {y})" if row % 2 else None for row, (x, y) in enumerate(calls)]
    _, log = plan(layer("Point", shapes, DEGREES, **columns(calls)), spots(stations))
    assert 'have no place, but may have one in "x" / "y"' in log
