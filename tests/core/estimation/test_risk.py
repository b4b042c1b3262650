import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import Polygon, box

from risk_allocation.core import (
    Cancelled,
    Estimator,
    InputError,
    Method,
    estimate_intensity,
    estimate_risk,
    voronoi_catchments,
)
from risk_allocation.core.estimation.partition import Partition
from risk_allocation.core.estimation.pattern import Located
from risk_allocation.tests import brute_force

COUNTS = Estimator(Method.COUNTS)
HALVES = [box(0, 0, 500, 1000), box(500, 0, 1000, 1000)]


@pytest.mark.parametrize(("h", "pilot"), [(300, None), (20, None), (30_000, None), (400, 150)])
def test_risk_matches_brute_force_on_awkward_shapes(awkward, h, pilot):
    area, xy, stations = awkward
    cells = voronoi_catchments(stations, area).polygons
    weights = np.random.default_rng(1).uniform(0, 5, len(xy))
    estimator = Estimator(Method.ADAPTIVE if pilot else Method.FIXED, 0, h, pilot)
    found = estimate_risk(xy, cells, estimator, weights=weights, years=2).risk
    assert found == pytest.approx(brute_force.risks(xy, area, cells, h, pilot, weights) / 2, 1e-3)
    assert found.sum() == pytest.approx(weights.sum() / 2)


def test_widths_that_span_a_factor_of_100_match_brute_force():
    random = np.random.default_rng(2)
    xy = np.vstack([np.zeros((12_000, 2)), random.uniform(-4e4, 4e4, (30, 2)).round(2)])
    area = box(-5e4, -5e4, 5e4, 5e4)
    cells = voronoi_catchments([(0, 0), (60, 0), *xy[-5:] + 3000], area).polygons
    distinct, counts = xy[-31:], np.array([12_000] + [1] * 30)
    log_pilot = np.log(np.exp(brute_force.log_kernels(distinct, 100)) @ counts)
    sigma = 30 * np.exp(-0.5 * (log_pilot - np.average(log_pilot, weights=counts)))
    masses = counts / brute_force.mass_in(area, distinct, sigma)
    exact = [masses @ brute_force.mass_in(cell, distinct, sigma) for cell in cells]
    assert sigma.max() > 100 * sigma.min()
    estimator = Estimator(bandwidth=30, pilot_bandwidth=100, smoothed_per_address=0)
    found = estimate_risk(xy, cells, estimator).risk
    assert found == pytest.approx(exact, 1e-3)


def test_catchments_in_the_tails_of_tall_stacks_match_brute_force():
    random, area = np.random.default_rng(0), box(-2e4, -2e4, 2e4, 2e4)
    distinct, counts = random.normal(0, 4000, (2005, 2)).round(2), np.array([2000] * 5 + [1] * 2000)
    cells = voronoi_catchments(random.normal(0, 4000, (30, 2)), area).polygons
    pilot = np.exp(brute_force.log_kernels(distinct, 1200))
    log_pilot = np.log(pilot @ (counts / brute_force.mass_in(area, distinct, 1200)))
    sigma = 1200 * np.exp(-0.5 * (log_pilot - np.average(log_pilot, weights=counts)))
    masses = counts / brute_force.mass_in(area, distinct, sigma)
    exact = [masses @ brute_force.mass_in(cell, distinct, sigma) for cell in cells]
    estimator = Estimator(bandwidth=1200, pilot_bandwidth=1200, smoothed_per_address=0)
    found = estimate_risk(distinct.repeat(counts, axis=0), cells, estimator).risk
    assert found == pytest.approx(exact, 1e-3)


@settings(max_examples=30)
@given(
    st.lists(st.tuples(st.integers(0, 1000), st.integers(0, 1000)), min_size=1, max_size=12),
    st.floats(5, 5000),
)
def test_any_points_on_or_inside_the_edge_match_brute_force(points, h):
    xy = np.array(points, dtype=float)
    estimator = Estimator(Method.FIXED, bandwidth=h, smoothed_per_address=0)
    found = estimate_risk(xy, HALVES, estimator).risk
    exact = brute_force.risks(xy, box(0, 0, 1000, 1000), HALVES, h)
    assert found == pytest.approx(exact, rel=1e-3, abs=1e-4)


@pytest.mark.parametrize("h", [64, 250, 20_000])
def test_a_finely_drawn_rough_shore_matches_brute_force(h):
    random, angle = np.random.default_rng(0), np.linspace(0, 2 * np.pi, 1500, endpoint=False)
    radius = 600 + 150 * np.abs(np.sin(4 * angle)) + random.uniform(0, 4, len(angle))
    shore = radius[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    area, xy = Polygon(shore), (0.99 * shore[::125]).round(2)
    cells = voronoi_catchments([(0, 0), (700, 300), (-500, 0)], area).polygons
    found = estimate_risk(xy, cells, Estimator(Method.FIXED, bandwidth=h)).risk
    assert found == pytest.approx(brute_force.risks(xy, area, cells, h), 1e-3)


def test_raw_counts_include_the_edge_and_count_a_shared_one_once():
    risk = estimate_risk([(0, 0), (500, 500), (1000, 3), (1001, 3)], HALVES, COUNTS)
    assert risk.risk.tolist() == [2, 1]
    assert risk.fit.inside.tolist() == [True, True, True, False]


def test_faces_already_found_give_the_same_risk(awkward):
    area, xy, stations = awkward
    partition = Partition.of(voronoi_catchments(stations, area).polygons)
    xy, estimator = np.vstack([xy, [(-50, -50)]]), Estimator(Method.FIXED, bandwidth=100)
    found = estimate_risk(Located(xy, partition.face_of(xy)), partition, estimator)
    assert (found.risk == estimate_risk(xy, partition, estimator).risk).all()
    assert found.fit.inside.tolist() == [True] * 250 + [False]


def test_overlaps_are_shared_and_gaps_are_outside():
    catchments = [
        box(0, 0, 600, 1000),
        box(400, 0, 1000, 1000),
        box(2000, 0, 3000, 1000),
        Polygon(),
    ]
    xy = np.array([(100, 500), (500, 500), (2500, 500), (1500, 500)], dtype=float)
    assert estimate_risk(xy, catchments, COUNTS).risk.tolist() == [1.5, 0.5, 1, 0]
    area = box(0, 0, 1000, 1000).union(catchments[2])
    one, two, three, both = brute_force.risks(
        xy[:3], area, [*catchments[:3], box(400, 0, 600, 1000)], 300
    )
    found = estimate_risk(xy, catchments, Estimator(Method.FIXED, bandwidth=300)).risk
    assert found == pytest.approx([one - both / 2, two - both / 2, three, 0], 1e-3)


@pytest.mark.parametrize("cell_size", [None, 37, 700, 50_000])
def test_the_raster_adds_up_at_any_cell_size(awkward, cell_size):
    area, xy, _ = awkward
    estimator = Estimator(bandwidth=200, pilot_bandwidth=300)
    raster = estimate_intensity(xy, area, estimator, cell_size=cell_size).raster
    assert np.nansum(raster.values) * (raster.cell_size / 1000) ** 2 == pytest.approx(len(xy))


def test_raster_cells_are_exact_averages_and_empty_outside(awkward):
    area, xy, _ = awkward
    raster = estimate_intensity(
        xy, area, Estimator(Method.FIXED, bandwidth=300), cell_size=1100
    ).raster
    masses = 1 / brute_force.mass_in(area, xy, 300)
    for (row, column), value in np.ndenumerate(raster.values):
        left, top = raster.left + 1100 * column, raster.top - 1100 * row
        piece = box(left, top - 1100, left + 1100, top).intersection(area).buffer(0)
        exact = masses @ brute_force.mass_in(piece, xy, 300) / 1.21 if piece.area else np.nan
        assert value == pytest.approx(exact, rel=1e-3, abs=1e-4, nan_ok=True)


def test_too_many_cells_are_refused_with_a_workable_size():
    with pytest.raises(InputError, match='"Cell size" to 20 m'):
        estimate_intensity([(5, 5)], box(0, 0, 1e5, 1e5), cell_size=1)


@pytest.mark.parametrize(
    ("xy", "options", "message"),
    [
        ([(5000, 0)], {}, "None of the 1 incidents"),
        ([(1, 1), (1, 1), (2, 2)], {}, "only 2 distinct.*raw counts"),
        ([(1, np.nan)], {}, "finite"),
        ([(1, 1)], {"weights": [-1]}, "0 or more"),
        ([(1, 1)], {"weights": [0]}, "weight 0"),
        ([(1, 1)], {"estimator": Estimator(bandwidth=9, smoothed_per_address=-1)}, "whole number"),
        ([(1, 1)], {"years": 0}, "above 0"),
        ([(1, 1)], {"estimator": Estimator(bandwidth=0)}, "in metres"),
    ],
)
def test_unusable_input_is_refused(xy, options, message):
    with pytest.raises(InputError, match=message):
        estimate_risk(xy, HALVES, **options)


def test_progress_is_reported_and_can_cancel():
    xy, seen = np.random.default_rng(0).uniform(0, 1000, (200, 2)) ** 2 / 1000, []

    def cancel_halfway(fraction):
        seen.append(fraction)
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        estimate_risk(xy, HALVES, progress=cancel_halfway)
    assert len(set(seen)) > 10
    assert max(seen[:-1]) <= 0.5
