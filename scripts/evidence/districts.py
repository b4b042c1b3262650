"""The share of Montréal's incidents that catchments give to their official station."""

from __future__ import annotations

from typing import Any

from ..bench.cities import layer
from ..headless import PACKAGE


def study(processing: Any) -> None:
    def run(name: str, **parameters: object) -> Any:
        return processing.run(name, {**parameters, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]

    def joined(points: Any, polygons: Any, field: str, prefix: str) -> Any:
        join = {"JOIN": polygons, "JOIN_FIELDS": [field], "METHOD": 1, "DISCARD_NONMATCHING": True}
        return run("native:joinattributesbylocation", INPUT=points, PREFIX=prefix, **join)

    where = {"STATIONS": layer("montreal", "stations"), "AREA": layer("montreal", "districts")}
    official = joined(layer("montreal", "incidents"), where["AREA"], "NO_CAS_ADM", "")
    for name, roads in (
        ("catchments", {}),
        ("roadcatchments", {"ROADS": layer("montreal", "roads")}),
    ):
        both = joined(official, run(f"{PACKAGE}:{name}", **where, **roads), "CASERNE", "our_")
        same = [int(row["NO_CAS_ADM"]) == int(row["our_CASERNE"]) for row in both.getFeatures()]
        print(f"`{name}` matches the official district for {sum(same) / len(same):.1%}")
