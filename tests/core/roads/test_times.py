import numpy as np
import pytest
from scipy.sparse.csgraph import floyd_warshall
from shapely.geometry import MultiPolygon, box

from risk_allocation.core import InputError, Roads, road_catchments
from risk_allocation.core.roads import DriveTimes, street_sites, times
from risk_allocation.core.sample import sample_region

STRIP = box(0, -500, 10_000, 500)
ROAD = Roads([[(0, 0), (10_000, 0)]], 60)


@pytest.mark.parametrize("seed", range(4))
def test_every_station_agrees_with_floyd_warshall(seed):
    """A grid with gaps has bends, parallel stretches and rings; its rim keeps it connected."""
    random = np.random.default_rng(seed)
    number = np.arange(81).reshape(9, 9)
    nodes = 500.0 * np.column_stack(np.divmod(number.ravel(), 9))
    ends = np.vstack([np.c_[n[:-1].ravel(), n[1:].ravel()] for n in (number, number.T)])
    on_rim = (nodes % 4000 == 0).any(axis=1)
    rim = on_rim[ends].all(axis=1)
    kept = rim | (random.random(len(ends)) < 0.65)
    ends, rim = ends[kept], rim[kept]
    speed, both = random.uniform(20, 90, len(ends)), rim | (random.random(len(ends)) < 0.7)
    matrix = np.zeros((81, 81))
    matrix[tuple(ends.T)], matrix[tuple(ends.T[::-1])] = 30 / speed, 30 / speed * both
    homes = random.choice(np.flatnonzero(on_rim), 5)
    expected = floyd_warshall(matrix)[homes].T
    reached = np.isfinite(expected).all(axis=1)

    roads = Roads(nodes[ends], speed, True, both)
    found = DriveTimes(nodes[homes], box(-99, -99, 4099, 4099), roads).minutes(nodes[reached])
    assert found.dtype == np.float32
    assert found == pytest.approx(expected[reached], abs=1e-4)


def test_the_soonest_is_the_travel_time_of_the_catchments():
    region = sample_region(1, 12, 0)
    both = np.random.default_rng(0).random(len(region.roads)) < 0.9
    given = region.stations, region.area, Roads(region.roads, region.road_fields["speed"], 1, both)
    raster = road_catchments(*given, travel_time=True, cell_size=300).travel_time
    row, column = np.nonzero(np.isfinite(raster.values))
    xy = np.column_stack([raster.left + 300 * (column + 0.5), raster.top - 300 * (row + 0.5)])
    soonest = DriveTimes(*given).minutes(xy).min(axis=1)
    assert soonest == pytest.approx(raster.values[row, column], rel=1e-5)


def test_an_island_is_out_of_reach_but_for_its_own_station():
    area = MultiPolygon([STRIP, box(0, 1000, 3000, 1500), box(8000, 1000, 9000, 1500)])
    found = DriveTimes([(1000, 0), (500, 1250), (1000, 0)], area, ROAD)
    expected = [[3.3, np.inf, 3.3], [np.inf, 3, np.inf], [np.inf] * 3]
    minutes = found.minutes([(4000, 100), (1500, 1250), (8500, 1250)])
    assert minutes == pytest.approx(np.array(expected))
    assert "island" in found.warnings[0]
    assert found.minutes(np.empty((0, 2))).shape == (0, 3)


def test_too_large_a_table_is_refused(monkeypatch):
    monkeypatch.setattr(times, "MOST_TIMES", 6)
    with pytest.raises(InputError, match="the limit is 1 stations and sites, and there are 2"):
        DriveTimes([(1000, 0), (2000, 0)], STRIP, ROAD)


def test_sites_lie_on_an_ordinary_street_inside_the_area():
    street, motorway = [(0, 0), (12_000, 0)], [(0, 0), (9000, 400)]
    roads = Roads([street, motorway, [(3000, -300), (3100, -300)]], ordinary=[1, 0, 1])
    sites = street_sites([(8000, 400), (3050, -300), (11_000, 50)], STRIP, roads)
    assert sites[:2] == pytest.approx(np.array([(8000, 0), (3050, 0)]))
    assert 9990 < sites[2, 0] < 10_000
