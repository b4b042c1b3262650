import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Point, box
from shapely.ops import unary_union

from risk_allocation.core import InputError, Roads, road_catchments
from risk_allocation.core.sample import sample_region

STRIP, ROAD = box(0, -500, 10_000, 500), [(0, 0), (10_000, 0)]


def roads(*lines, speed=60, **directions):
    """At 60 km/h a kilometre takes a minute, and off the road three."""
    return Roads([pair for line in lines for pair in zip(line, line[1:])], speed, **directions)


def tiling(stations, area, network, **options):
    found = road_catchments(stations, area, network, **options)
    distinct = list({each.wkb: each for each in found.polygons}.values())
    assert all(each.is_valid for each in distinct)
    assert sum(each.area for each in distinct) == pytest.approx(area.area, 1e-9)
    assert unary_union(distinct).symmetric_difference(area).area < 1e-9 * area.area
    return found


def served(polygon, *line):
    return polygon.intersection(LineString(line)).length


def minutes(found, x, y):
    raster = found.travel_time
    return raster.values[
        int((raster.top - y) // raster.cell_size), int((x - raster.left) // raster.cell_size)
    ]


def test_a_border_falls_midway_along_a_road_and_is_straight():
    west, _ = tiling([(1000, 0), (6000, 0)], STRIP, roads(ROAD)).polygons
    assert west.symmetric_difference(box(0, -500, 3500, 500)).area < 1000
    assert len(west.geoms[0].exterior.coords) < 10


def test_two_minutes_of_turnout_move_the_border_a_kilometre():
    west, _ = tiling([(1000, 0), (9000, 0)], STRIP, roads(ROAD), turnout=[2, 0]).polygons
    assert served(west, *ROAD) == pytest.approx(4000, abs=2)


def test_time_is_turnout_plus_track_plus_drive_plus_the_last_stretch():
    found = tiling([(1050, 300)], STRIP, roads(ROAD), turnout=1.5, travel_time=True, cell_size=100)
    assert minutes(found, 7050, -250) == pytest.approx(1.5 + 0.9 + 6 + 0.75)


def test_a_one_way_loop_counts_outbound():
    loop = [(0, 0), (4000, 0), (4000, 4000), (0, 4000), (0, 0)]
    area = box(-300, -300, 4300, 4300)
    first, _ = tiling([(1000, 0), (3000, 0)], area, roads(loop, backward=False)).polygons
    assert served(first, *loop) == pytest.approx(2000, abs=5)


@pytest.mark.parametrize("river", [box(-1, -100, 10_001, 100), Point()], ids=["cut out", "left in"])
def test_a_river_with_one_bridge(river):
    area = box(0, -1000, 10_000, 1000).difference(river)
    north, south = [(0, 500), (10_000, 500)], [(0, -500), (10_000, -500)]
    network = roads(north, south, [north[0], south[0]])
    near, far = tiling([(1000, 500), (8000, -500)], area, network).polygons
    # From the bridge's south end, at 2 minutes, the first meets the second 3 km along the bank.
    assert served(near, *north) == pytest.approx(10_000)
    assert served(far, *south) == pytest.approx(7000, abs=5)


def test_the_last_stretch_does_not_cross_a_gap_to_a_nearer_road():
    area = box(0, -2000, 6000, 500).difference(box(-1, -100, 5000, 0))
    network = roads([(0, 50), (6000, 50)], [(0, -1850), (3000, -1850)])
    found = tiling([(500, 50), (550, -1850)], area, network, travel_time=True, cell_size=100)
    assert found.polygons[1].contains(box(0, -2000, 2500, -100))
    assert minutes(found, 550, -150) == pytest.approx(1.7 * 3, 0.06)


def test_a_flyover_is_no_junction():
    area, stations = box(-5000, -5000, 5000, 5000), [(-500, 0), (0, 4500)]
    over = [(-5000, 0), (5000, 0)], [(0, 5000), (0, -5000)]
    level = [(-5000, 0), (0, 0), (5000, 0)], [(0, 5000), (0, 0), (0, -5000)]
    assert tiling(stations, area, roads(*over)).polygons[1].contains(Point(0, -3000))
    assert tiling(stations, area, roads(*level)).polygons[0].contains(Point(0, -3000))


def test_a_stray_fragment_captures_no_station_and_leaves_no_hole():
    strays = [(950, 310), (1050, 310)], [(3000, -300), (3100, -300)]
    found = tiling([(1000, 300), (9000, 0)], STRIP, roads(ROAD, *strays), travel_time=True)
    assert served(found.polygons[0], *ROAD) == pytest.approx(4550, abs=2)
    assert np.isfinite(found.travel_time.values).all()


def test_a_one_way_dead_end_captures_no_station():
    network = roads([(0, 0), (1000, 0), (10_000, 0)], [(1000, 0), (1000, 400)], backward=[1, 1, 0])
    west, _ = tiling([(1020, 300), (9000, 0)], STRIP, network).polygons
    assert served(west, *ROAD) == pytest.approx(4560, abs=2)


def test_gaps_between_lines_get_a_tolerance_that_mends_them():
    network = roads(*([(x, 0), (x + 998.5, 0)] for x in range(0, 10_000, 1000)))
    stations = [(1500, 0), (5100, 0)]
    assert '"Topology tolerance" of 2 m' in tiling(stations, STRIP, network).warnings[0]
    mended = tiling(stations, STRIP, network, tolerance=2)
    assert served(mended.polygons[0], *ROAD) == pytest.approx(3300, abs=2)
    assert not mended.warnings


def test_a_tolerance_does_not_open_a_one_way_street():
    street = [(x, 0) for x in range(0, 10_001, 10)]
    west, _ = tiling(
        [(1000, 0), (9000, 0)], STRIP, roads(street, backward=False), tolerance=25
    ).polygons
    assert served(west, *ROAD) == pytest.approx(9000, abs=5)


def test_islands_go_to_their_own_station_or_else_the_nearest():
    empty, manned = box(8500, 2000, 9500, 3000), box(0, 1000, 3000, 1500)
    area = MultiPolygon([STRIP, empty, manned])
    found = tiling(
        [(2900, 0), (9000, 0), (150, 1250)], area, roads(ROAD), travel_time=True, cell_size=100
    )
    assert found.polygons[1].contains(empty)
    assert found.polygons[2].equals(manned)
    assert np.isnan(minutes(found, 9000, 2500))
    assert minutes(found, 2150, 1250) == pytest.approx(6, 0.1)


def test_coincident_and_outside_stations():
    found = tiling([(1000, 0), (1000, 0), (9000, 1000), (0, 30_000)], STRIP, roads(ROAD))
    lengths = [served(each, *ROAD) for each in found.polygons]
    assert lengths == pytest.approx([6500, 6500, 3500, 0], abs=2)
    assert len(found.warnings) == 2


@pytest.mark.parametrize("seed", range(3))
def test_sample_regions_are_tiled_with_each_station_at_home(seed):
    region = sample_region(1, 12, seed)
    found = tiling(region.stations, region.area, Roads(region.roads, region.road_fields["speed"]))
    assert all(each.contains(Point(xy)) for each, xy in zip(found.polygons, region.stations))


@pytest.mark.parametrize(
    ("network", "message"),
    [
        (roads(ROAD, speed=0), "above 0"),
        (roads([(0, 9000), (10, 9000)]), "No road"),
        (roads([(5, 5), (5, 5)]), "No road"),
    ],
)
def test_unusable_roads_are_refused(network, message):
    with pytest.raises(InputError, match=message):
        road_catchments([(0, 0)], STRIP, network)


def test_a_station_outside_joins_the_road_that_it_stands_on():
    road = [(x, 0) for x in range(-4000, 10_001, 100)]
    west, _ = tiling([(-3000, 0), (10_000, 0)], STRIP, roads(road)).polygons
    assert served(west, *ROAD) == pytest.approx(3500, abs=2)


def test_a_street_just_outside_the_boundary_serves():
    network = roads([(0, -510), (5000, -510), (10_000, -510)], [(5000, -510), (5000, 500)])
    found = tiling([(1050, -480)], STRIP, network, travel_time=True, cell_size=100)
    assert minutes(found, 4050, -450) == pytest.approx(0.09 + 3 + 0.18)


def test_a_station_on_the_quay_joins_its_own_bank():
    area = box(0, -1000, 10_000, 1000).difference(box(-1, -100, 10_001, 100))
    north, south = [(0, 900), (10_000, 900)], [(0, -110), (10_000, -110)]
    network = roads(north, south, [north[0], south[0]])
    quay, _ = tiling([(9000, 90), (8000, -110)], area, network).polygons
    assert (served(quay, *north), served(quay, *south)) == (pytest.approx(8790, abs=5), 0)


@pytest.mark.parametrize("step", [1000, 8000])
@pytest.mark.parametrize("drawn", [1, -1])
def test_a_station_outside_joins_no_one_way_road_that_only_leads_away(step, drawn):
    out = [(x, 0) for x in range(-3000, 13_001, step)][::drawn]
    back = [(13_000, 200), (-3000, 200), (-3000, 0)][::drawn]
    one_way = {"forward": drawn > 0, "backward": drawn < 0}
    options = {"travel_time": True, "cell_size": 100}
    found = tiling([(11_000, 0)], STRIP, roads(out, back, **one_way), **options)
    assert minutes(found, 7050, 250) == pytest.approx(0.6 + 3.95 + 0.15)
    # With no road back, all that is left is the way off the road.
    found = tiling([(11_000, 0)], STRIP, roads(out, **one_way), **options)
    assert np.isfinite(found.travel_time.values).all()
    assert minutes(found, 7050, 50) == pytest.approx(3.95 * 3, 0.1)
    assert "cannot be reached" in found.warnings[0]


@pytest.mark.parametrize(("ordinary", "winner"), [(True, 0), (False, 1)])
def test_a_tolerance_does_not_join_a_flyover_to_the_street_below(ordinary, winner):
    area, stations = box(-5000, -5000, 5000, 5000), [(-500, 0), (0, 4500)]
    north_south = [(1, y) for y in (5000, 1000, 1, -1000, -5000)]
    network = roads(
        [(-5000, 0), (0, 0), (5000, 0)], north_south, ordinary=[1, 1, 1, ordinary, ordinary, 1]
    )
    assert tiling(stations, area, network, tolerance=2).polygons[winner].contains(Point(0, -3000))
