import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist
from shapely.geometry import GeometryCollection, LineString, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from risk_allocation.core import voronoi_catchments
from risk_allocation.core.space.geometry import repair

AREA = box(0, 0, 1000, 1000).difference(box(300, 300, 450, 700))


def check_voronoi(stations, area):
    stations = np.array(stations, dtype=float)
    cells = voronoi_catchments(stations, area).polygons
    distinct = list({cell.wkb: cell for cell in cells}.values())
    assert all(cell.is_valid for cell in cells)
    assert sum(cell.area for cell in distinct) == pytest.approx(area.area, 1e-6)
    assert unary_union(distinct).area == pytest.approx(area.area, 1e-6)
    probes = np.random.default_rng(0).uniform(*np.reshape(area.bounds, (2, 2)), (40, 2))
    for probe, distances in zip(probes, cdist(probes, stations)):
        if area.contains(Point(probe)):
            assert cells[distances.argmin()].distance(Point(probe)) < 1e-4


@given(st.lists(st.tuples(*[st.integers(-3, 13).map((100).__mul__)] * 2), min_size=1, max_size=20))
def test_cells_tile_the_area_for_gridded_coincident_and_outside_stations(stations):
    check_voronoi(stations, AREA)


@pytest.mark.parametrize(
    "stations",
    [
        [(500, 500)],
        [(100, 500), (900, 500)],
        [(n, n) for n in range(100, 1000, 100)],
        [(500, 500), (500.001, 500), (500, 500.001)],
        [(500 + 300 * np.cos(a), 500 + 300 * np.sin(a)) for a in np.arange(12) * np.pi / 6],
    ],
    ids=["one", "two", "collinear", "nearly coincident", "on a circle"],
)
def test_degenerate_layouts(stations):
    check_voronoi(stations, AREA)


def test_the_four_points_that_break_geos():
    stations = [
        (366.99763488064747, -45.610000000000014),
        (366.2381975042589, -45.339682883479995),
        (366.0603171165201, -45.161802495741185),
        (365.7900000000001, -44.40236511935221),
    ]
    check_voronoi(stations, box(360, -50, 370, -40))


def test_awkward_shapes(awkward):
    area, incidents, _ = awkward
    check_voronoi(incidents, area)


def test_shared_and_empty_cells_are_named():
    found = voronoi_catchments([(1, 1), (1, 1), (9e4, 9e4)], AREA, names="ABC")
    assert [cell.area for cell in found.polygons] == [AREA.area, AREA.area, 0]
    assert [warning.rpartition(": ")[2] for warning in found.warnings] == ["A, B.", "C."]


@pytest.mark.parametrize(
    ("broken", "area"),
    [
        (Polygon([(0, 0), (10, 10), (10, 0), (0, 10)]), 50),
        (MultiPolygon([box(0, 0, 10, 10), box(5, 0, 15, 10)]), 150),
        (Polygon([(0, 0), (10, 0), (10, 10), (20, 20), (10, 10), (0, 10)]), 100),
        (Polygon(box(0, 0, 10, 10).exterior, [box(20, 0, 25, 5).exterior]), 125),
        (Polygon(box(0, 0, 10, 10).exterior, [box(0, 2, 4, 4).exterior]), 92),
        (GeometryCollection([box(0, 0, 10, 10), LineString([(0, 0), (30, 0)])]), 100),
    ],
    ids=["bow tie", "overlap", "spike", "hole outside", "hole on the edge", "stray line"],
)
def test_repair_loses_no_ground(broken, area):
    assert repair(broken).is_valid
    assert repair(broken).area == pytest.approx(area)
