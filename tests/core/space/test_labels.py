import numpy as np
import pytest
from shapely.geometry import LineString, Point, Polygon, box

from risk_allocation.core.space.geometry import contains, polygon_of
from risk_allocation.core.space.voronoi import voronoi_catchments


@pytest.mark.parametrize("seed", range(3))
def test_many_points_are_located_as_each_would_be(seed):
    random = np.random.default_rng(seed)
    lake, river = Point(600, 400).buffer(90), LineString([(0, 0), (900, 700)]).buffer(0.3)
    area = box(0, 0, 1000, 800).difference(lake.union(river)).union(Point(600, 400).buffer(1))
    polygons = [*voronoi_catchments(random.uniform(0, 800, (6, 2)), area).polygons, Polygon()]
    xy = random.uniform(-50, 1050, (60_000, 2))
    xy[::2] = xy[::2].round(-1)  # many lie right on an edge
    xy[:2] = (1e9, -1e9), (600, 400)
    expected = np.full(len(xy), -1)
    for row, polygon in enumerate(polygons):
        expected[contains(polygon, xy)] = row
    assert np.array_equal(polygon_of(polygons, xy), expected)
