import numpy as np
import pytest
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Point, Polygon, box

from risk_allocation.core.space.geometry import contains

_TEETH = [box(x, 0, x + 300, 6000) for x in range(0, 8000, 1600)]
_AWKWARD = {
    "lake and islands": MultiPolygon(
        [
            box(0, 0, 8000, 6000).difference(Point(3000, 3000).buffer(1500, 4)),
            Point(3000, 3000).buffer(400, 2),
            box(9000, 0, 9800, 700),
        ]
    ),
    "comb": box(0, 0, 8000, 500).union(MultiPolygon(_TEETH)),
    "thin diagonal": Polygon([(0, 0), (150, 0), (9150, 7000), (9000, 7000)]),
    "far from the origin": translate(Polygon([(0, 0), (9000, 500), (300, 7000)]), 7e5, 9e6),
}


@pytest.fixture(params=_AWKWARD)
def awkward(request):
    """An area, 250 clustered incidents of which many are stacked, and six stations."""
    area, random = _AWKWARD[request.param], np.random.default_rng(0)
    anywhere = random.uniform(*np.reshape(area.bounds, (2, 2)), (20_000, 2))
    anywhere = anywhere[contains(area, anywhere)].round(2)
    near = (anywhere[random.integers(3, size=3000)] + random.normal(0, 250, (3000, 2))).round(2)
    distinct = np.vstack([near[contains(area, near)][:110], anywhere[10:60]])
    return area, np.vstack([distinct, random.choice(distinct, 90)]), anywhere[3:9]
