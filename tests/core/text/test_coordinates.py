import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core.text.coordinates import Coordinates, find_coordinates, read_pairs


@pytest.mark.parametrize(
    "names",
    [
        "x y",
        "LONGITUDE LATITUDE",
        "lng lat",
        "POINT_X POINT_Y",
        "XCoord YCoord",
        "xcoordinaat ycoordinaat",
        "Längengrad Breitengrad",
        "Rechtswert Hochwert",
        "lengtegraad breedtegraad",
        "coordonnée_x coordonnée_y",
        "longitud latitud",
        "Easting_m Northing_m",
        "incidentLon incidentLat",
        "GEO_LON Latitude(WGS84)",
    ],
)
def test_a_pair_is_found_by_its_names(names):
    x, y = names.split()
    assert find_coordinates(["type", y, "year", x], []) == [Coordinates((3, 1), False)]


def test_several_pairs_are_not_mixed():
    names = ["unit_lat", "call_lon", "call_lat", "unit_lon", "x", "y", "lon", "lat"]
    assert [each.columns for each in find_coordinates(names, [])] == [
        (1, 2),
        (3, 0),
        (4, 5),
        (6, 7),
    ]


@pytest.mark.parametrize(
    ("name", "cell", "y_first"),
    [
        ("Location", "(52.1234, 4.5678)", None),
        ("LatLong", "52.1234,4.5678", True),
        ("lon_lat", "[4.5678, 52.1234]", False),
        ("shape", "SRID=4326;POINT(4.5 52)", False),
    ],
)
def test_one_column_is_found_by_its_values(name, cell, y_first):
    rows = [["1,5", "12 High St", None], ["2,25", "10 20", cell]]
    assert find_coordinates(["units", "address", name], rows) == [Coordinates((2,), y_first)]


@given(
    st.floats(-180, 180),
    st.floats(-90, 90),
    st.sampled_from(
        ["({}, {})", "{},{}", "{} {}", "POINT ({} {})", "Point Z({} {} 7)", "1 Main St\n({}, {})"]
    ),
)
def test_both_numbers_in_one_cell(x, y, form):
    assert read_pairs([[form.format(x, y)]], "", print).tolist() == [[x, y]]


def test_decimal_commas_and_junk_in_one_cell():
    cells = ["52,25; -4,5", "(52,25, -4,5)", "155000,463000", None, "unknown", "POINT EMPTY"]
    expected = [[52.25, -4.5]] * 2 + [[155_000, 463_000]] + [[np.nan] * 2] * 3
    np.testing.assert_array_equal(read_pairs([cells], "", print), expected)


def test_degrees_with_compass_points_or_minutes():
    cells = [
        "122.51 W",
        "w122,51°",
        "-122°30'36\"",
        "122° 30.6′ W",
        "122°30'36''E",
        "122.51 O",
        "N",
    ]
    found = read_pairs([cells, [0] * len(cells)], "", print)[:, 0]
    np.testing.assert_allclose(found, [-122.51] * 4 + [122.51, np.nan, np.nan])
