"""Made-up inputs of awkward size or shape, written as GeoPackages."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import numpy as np
from osgeo import ogr, osr
from shapely.geometry import LineString, Point, Polygon, box
from shapely.geometry.base import BaseGeometry

_CENTRE = np.array([500_000, 6_100_000])


def hard_shapes(folder: Path) -> dict[str, dict[str, object]]:
    """Return parameters for `plan` with 100,000 incidents and, unless named, 100 stations."""
    random = np.random.default_rng(0)

    def cloud(count: int, sigma: float) -> np.ndarray:
        return random.normal(0, sigma, (count, 2))

    def square(km: float) -> Polygon:
        return box(*np.repeat([-500 * km, 500 * km], 2) + np.tile(_CENTRE, 2))

    angle = np.linspace(0, 2 * np.pi, 500_000, endpoint=False)
    reach = 15_000 + 900 * np.sin(9 * angle) + 200 * np.sin(150 * angle) + 20 * np.sin(4000 * angle)
    coast = Polygon(_CENTRE + reach[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]))
    city, stations = cloud(100_000, 4000), cloud(100, 4000)
    steep = np.vstack([cloud(60_000, 60), cloud(30_000, 2000), cloud(10_000, 30_000)])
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
        "2,000 catchments": (city, cloud(2000, 5000), square(40), 3000),
        "a boundary of 500,000 vertices": (cloud(100_000, 6000), stations, coast, 200),
        "5,000 stations, 100,000 vehicles and staff": (
            city,
            cloud(5000, 5000),
            square(40),
            100_000,
        ),
    }
    return {
        name: {
            "INCIDENTS": _write(folder / f"incidents{n}.gpkg", map(Point, incidents + _CENTRE)),
            "STATIONS": _write(folder / f"stations{n}.gpkg", map(Point, sites + _CENTRE)),
            "AREA": _write(folder / f"area{n}.gpkg", [area]),
            "VEHICLES": fleet,
            "STAFF": min(5 * fleet, 100_000),
        }
        for n, (name, (incidents, sites, area, fleet)) in enumerate(cases.items())
    }


def street_grid(folder: Path, segments: int) -> dict[str, object]:
    """Return parameters for `roadcatchments`: crooked 100 m blocks, in lines of five segments."""
    random = np.random.default_rng(0)
    side = round((segments / 2) ** 0.5 / 5) * 5 + 1
    nodes = np.dstack(np.meshgrid(*[100.0 * np.arange(side)] * 2)) + _CENTRE
    nodes += random.uniform(-25, 25, nodes.shape)
    streets = [*nodes, *nodes.swapaxes(0, 1)]
    lines = (LineString(street[i : i + 6]) for street in streets for i in range(0, side - 1, 5))
    stations = _CENTRE + random.uniform(0, 100 * side, (100, 2))
    return {
        "ROADS": _write(folder / "roads.gpkg", lines),
        "STATIONS": _write(folder / "stations.gpkg", map(Point, stations)),
        "AREA": _write(folder / "area.gpkg", [box(*_CENTRE, *_CENTRE + 100 * side)]),
    }


def _write(path: Path, shapes: Iterable[BaseGeometry]) -> str:
    ogr.UseExceptions()
    path.unlink(missing_ok=True)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    geometries = [ogr.CreateGeometryFromWkb(shape.wkb) for shape in shapes]
    layer = file.CreateLayer(path.stem, crs, geometries[0].GetGeometryType())
    layer.StartTransaction()
    for geometry in geometries:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)
