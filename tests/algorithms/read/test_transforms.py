import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsProcessingContext

from risk_allocation.algorithms.read.geometry.projection import Plane
from risk_allocation.tests.layers import column, layer, run, transformed

LONDON = "Polygon((520000 170000, 540000 170000, 540000 190000, 520000 190000, 520000 170000))"
FAILING = "+proj=pipeline +step +proj=set +v_1=0 +v_2=1e9 +step +inv +proj=ortho"
"""Like an operation whose grid cannot be downloaded, it is valid and fails on every point."""


def test_a_plan_goes_on_without_a_grid_that_cannot_be_had():
    # The first two lie 50 m to either side of the catchments' border.
    spots = [f"Point({x} 180000)" for x in (529_950, 530_050, 535_000)]
    given = {
        "AREA": layer("Polygon", [LONDON], "EPSG:27700"),
        "STATIONS": layer("Point", ["Point(525000 180000)", spots[2]], "EPSG:27700"),
        "INCIDENTS": transformed(layer("Point", spots * 10, "EPSG:27700"), "EPSG:4326"),
    }
    context = QgsProcessingContext()
    operations = context.transformContext()
    for pair in (("EPSG:27700", "EPSG:4326"), ("EPSG:4326", "EPSG:27700")):
        operations.addCoordinateOperation(*map(Crs, pair), FAILING, False)
    context.setTransformContext(operations)
    plan = run("plan", context, **given, VEHICLES=2, METHOD=2)["OUTPUT"]
    assert column(plan, "incidents") == [10, 20]
    assert column(plan, "area_km2") == pytest.approx([200, 200])


@pytest.mark.parametrize(
    ("crs", "corners"),
    [("EPSG:4326", [(-74.0, 40.7), (-73.9, 40.8)]), ("EPSG:2263", [(98e4, 19e4), (1e6, 21e4)])],
)
def test_points_come_back_from_the_plane(crs, corners):
    xy = np.array(corners)
    plane = Plane(xy, Crs(crs), QgsProcessingContext().transformContext(), "")
    assert plane.points_back(plane.points(xy, Crs(crs)), Crs(crs)) == pytest.approx(xy, 1e-9)


def test_a_run_does_not_depend_on_the_thread_of_an_earlier_one():
    def metres_across():
        xy, degrees = np.array([(-8.3, 41.0), (-8.3, 41.2)]), Crs("EPSG:4326")
        plane = Plane(xy, degrees, QgsProcessingContext().transformContext(), "")
        return np.ptp(plane.points(xy, degrees)[:, 1])

    with ThreadPoolExecutor(1) as second:
        with ThreadPoolExecutor(1) as first:
            found = [first.submit(metres_across).result(), second.submit(metres_across).result()]
        time.sleep(0.2)  # QGIS cleans up after Python has seen the thread end
        with ThreadPoolExecutor(1) as third:
            found += [third.submit(metres_across).result(), metres_across()]
    assert found == pytest.approx([22_211] * 4, abs=1)
