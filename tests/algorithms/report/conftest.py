from datetime import datetime, timedelta
from types import SimpleNamespace

import numpy as np
import pytest

from risk_allocation.tests.layers import layer, points, rectangle

WARDS = [
    "St Mary's",
    "Église-Neuve",
    '</script><img src="x" onerror="window.ran=1">',
    "Marylebone",
    "消防 & <!--",
    "St Marys",
]
SITES = np.array([(2000, 3000), (10_000, 3000), (6000, 9000)])


@pytest.fixture(scope="session")
def wards(plugin):
    """Three stations and six wards of 4 by 6 km. Each call takes 2 minutes, and 1.5 a kilometre."""
    random = np.random.default_rng(0)
    xy = random.uniform(0, 12_000, (600, 2)).round(1)
    minutes = 2 + 1.5 * np.linalg.norm(xy[:, None] - SITES, axis=2).min(axis=1) / 1000
    start = datetime(2023, 3, 1)
    seconds = np.sort(random.integers(0, 60 * 86_400, len(xy))).tolist()
    called = [f"{start + timedelta(seconds=each)}" for each in seconds]
    corners = [(x, y) for y in (0, 6000) for x in (0, 4000, 8000)]
    parameters = {
        "INCIDENTS": points(xy.tolist(), called=called, took=(60 * minutes).tolist()),
        "STATIONS": points(SITES.tolist(), name=["West", "<b>East</b>", "North"]),
        "AREA": layer("Polygon", [rectangle(0, 0, 12_000, 12_000)]),
        "ZONES": layer(
            "Polygon", [rectangle(x, y, x + 4000, y + 6000) for x, y in corners], name=WARDS
        ),
        "DATE_FIELD": "called",
        "RESPONSE_FIELD": "took",
        "BUSY_MINUTES": 1,
        "AWAY": 0,
        "CHANGES": [
            *("Close West", "close", "West", ""),
            *("<i>By day</i>", "hours", "North", "04:00-23:00"),
            *("West again", "close", "West", ""),
        ],
    }
    ward = (xy[:, 0] // 4000 + 3 * (xy[:, 1] // 6000)).astype(int)
    return SimpleNamespace(
        parameters=parameters,
        names=WARDS,
        sites=SITES,
        xy=xy,
        minutes=minutes,
        called=called,
        ward=ward,
    )
