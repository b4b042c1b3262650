"""Made-up inputs of awkward size or shape, written as files."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.affinity import translate
from shapely.geometry import LineString, Point, Polygon, box

from .files import write_incidents, write_shapes, write_table

_CENTRE = np.array([500_000, 6_100_000])


def region(processing: Any, folder: str, count: int, as_table: bool = False) -> dict[str, str]:
    """Return the layers of the sample region with 100 stations, and its incidents as a "table"."""
    from risk_allocation.core.sample import sample_region

    sample = sample_region(count, 100)
    xy, fields = (sample.incidents + _CENTRE).round(1), sample.incident_fields
    moments = fields["date"].astype("M8[m]") + np.arange(count).astype("m8[s]") % np.timedelta64(
        1, "m"
    )
    files = {
        "INCIDENTS": write_incidents(f"{folder}/incidents.gpkg", xy, moments, fields["type"]),
        "STATIONS": write_shapes(f"{folder}/stations.gpkg", map(Point, sample.stations + _CENTRE)),
        "AREA": write_shapes(f"{folder}/area.gpkg", [translate(sample.area, *_CENTRE)]),
    }
    if as_table:
        files["table"] = write_table(f"{folder}/incidents.csv", xy, moments, fields["type"])
    return files


def hard_shapes(processing: Any, folder: str, count: int) -> dict[str, dict[str, object]]:
    """Return parameters for `plan` with `count` incidents and, unless named, 100 stations."""
    random = np.random.default_rng(0)

    def cloud(size: int, sigma: float) -> np.ndarray:
        return random.normal(0, sigma, (size, 2))

    def square(km: float) -> Polygon:
        return box(*np.repeat([-500 * km, 500 * km], 2) + np.tile(_CENTRE, 2))

    angle = np.linspace(0, 2 * np.pi, 5 * count, endpoint=False)
    reach = 15_000 + 900 * np.sin(9 * angle) + 200 * np.sin(150 * angle) + 20 * np.sin(4000 * angle)
    coast = Polygon(_CENTRE + reach[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]))
    city, stations = cloud(count, 4000), cloud(100, 4000)
    tenth = count // 10
    steep = np.vstack([cloud(6 * tenth, 60), cloud(3 * tenth, 2000), cloud(tenth, 30_000)])
    cases = {
        "a plain city, for comparison": (city, stations, square(40), 200),
        "the city in a square of 1,000 km": (city, stations, square(1000), 200),
        "the same with one incident 600 km out": (
            np.vstack([city, [(420_000, 430_000)]]),
            stations,
            square(1000),
            200,
        ),
        "kernel widths that span a factor over 100": (steep, cloud(100, 20_000), square(300), 200),
        f"{count // 50:,} catchments": (city, cloud(count // 50, 5000), square(40), 3000),
        f"a boundary of {len(angle):,} vertices": (cloud(count, 6000), stations, coast, 200),
        f"{count // 20:,} stations, {count:,} vehicles and staff": (
            city,
            cloud(count // 20, 5000),
            square(40),
            count,
        ),
    }
    return {
        name: {
            "INCIDENTS": write_shapes(
                f"{folder}/incidents{n}.gpkg", map(Point, incidents + _CENTRE)
            ),
            "STATIONS": write_shapes(f"{folder}/stations{n}.gpkg", map(Point, sites + _CENTRE)),
            "AREA": write_shapes(f"{folder}/area{n}.gpkg", [area]),
            "VEHICLES": fleet,
            "STAFF": min(5 * fleet, 100_000),
        }
        for n, (name, (incidents, sites, area, fleet)) in enumerate(cases.items())
    }


def street_grid(processing: Any, folder: str, segments: int) -> dict[str, object]:
    """Return parameters for `roadcatchments`: crooked 100 m blocks, in lines of five segments."""
    random = np.random.default_rng(0)
    side = round((segments / 2) ** 0.5 / 5) * 5 + 1
    nodes = np.dstack(np.meshgrid(*[100.0 * np.arange(side)] * 2)) + _CENTRE
    nodes += random.uniform(-25, 25, nodes.shape)
    streets = [*nodes, *nodes.swapaxes(0, 1)]
    lines = (LineString(street[i : i + 6]) for street in streets for i in range(0, side - 1, 5))
    stations = _CENTRE + random.uniform(0, 100 * side, (100, 2))
    return {
        "ROADS": write_shapes(f"{folder}/roads.gpkg", lines),
        "STATIONS": write_shapes(f"{folder}/stations.gpkg", map(Point, stations)),
        "AREA": write_shapes(f"{folder}/area.gpkg", [box(*_CENTRE, *_CENTRE + 100 * side)]),
    }
