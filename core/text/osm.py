"""What OpenStreetMap's tags say about a road, in the forms that its exports take."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .values import as_text

_KEYS = (
    *("highway", "oneway", "bridge", "tunnel", "junction", "motorroad", "emergency"),
    *("oneway:emergency", "maxspeed", "maxspeed:forward", "maxspeed:backward"),
)
_PACKED_COLUMNS = ("other_tags", "all_tags", "tags")
"""These hold all the tags that have no column, as hstore or JSON."""

_SLOW_SPEED, _MOTORWAY_SPEED = 20.0, 90.0
_WITHOUT_LIMIT = "130"
"""What Germany advises where there is none. On a street, "none" means that there is no sign."""

_MAIN = {"trunk", "primary", "secondary", "tertiary"}
_STREETS = {*_MAIN, "residential", "unclassified", "road", "busway"}
_LINKS = {f"{each}_link" for each in ("motorway", *_MAIN)}
_SLOW = {"living_street", "service", "track", "unknown"}
_PATHS = {"footway", "path", "pedestrian", "cycleway", "bridleway"}
_NO_ROADS = {
    *("steps", "corridor", "elevator", "platform", "via_ferrata", "ladder", "raceway", "escape"),
    *("bus_guideway", "bus_stop", "rest_area", "services", "crossing", "no"),
    *("construction", "proposed", "planned", "abandoned", "disused", "razed"),
}
_CLASSES = {"motorway", *_STREETS, *_LINKS, *_SLOW, *_PATHS, *_NO_ROADS} - {"no"}
_WITHOUT_DOORS = {"motorway", "motorway_link", "trunk_link"}
_FAST = {*_WITHOUT_DOORS, "trunk"}

_NO = {"", "no", "false", "f", "0", "none", "nan", "null"}
_ONE_WAY = {"yes": 1, "true": 1, "1": 1, "-1": -1, "reverse": -1}
_TWO_WAY = dict.fromkeys(("no", "false", "0", "reversible", "alternating"), 0)
_DIRECTIONS = {**_ONE_WAY, **_TWO_WAY}
_GEOFABRIK_DIRECTIONS = {"F": "yes", "T": "-1", "B": "no"}

_PACKED = re.compile(rf'"({"|".join(_KEYS)})"\s*(?:=>|:)\s*"([^"]*)"')


class Way(NamedTuple):
    kind: str
    driven: bool
    ordinary: bool
    """Whether it has doors: it is no motorway, bridge or tunnel."""
    direction: int | None
    """1 as drawn, -1 the other way, 0 both, and None if the tags do not say."""
    maxspeeds: tuple[str, str]
    """As drawn, and the other way."""
    usual_speed: float | None
    """For the classes that are far slower or faster than a street."""


def alternatives(text: str) -> list[str]:
    """Split "30;50", and the "['30', '50']" that OSMnx writes for roads that it merged."""
    return [each.strip(" '\"[]") for each in re.split(r"[;|]|(?<=['\"]),|, ", text.casefold())]


def tag_columns(names: Sequence[str]) -> dict[str, int]:
    """Return the place of each of the lower-case `names` that holds tags, if any holds a class."""
    with_class = ("highway", "fclass", *_PACKED_COLUMNS)
    keys = {spelt: key for key in (*_KEYS, *with_class) for spelt in (key, key.replace(":", "_"))}
    found = {keys[name]: at for at, name in enumerate(names) if name in keys}
    return found if found.keys() & with_class else {}


def tags_of(cells: Mapping[str, object]) -> tuple[str, ...]:
    """Return a row's value for each of `_KEYS`. `cells` are those of `tag_columns`."""
    found: dict[str, object] = {}
    for packed in map(cells.get, _PACKED_COLUMNS):
        if packed:
            found.update(packed if isinstance(packed, dict) else _PACKED.findall(str(packed)))
    found.update((key, text) for key, cell in cells.items() if (text := as_text(cell)))
    if "fclass" in found:
        oneway = as_text(found.get("oneway"))
        found["oneway"] = _GEOFABRIK_DIRECTIONS.get(oneway.upper(), oneway)
        found.setdefault("highway", found["fclass"])
    return tuple(as_text(found.get(key)) for key in _KEYS)


def way_of(tags: Sequence[str]) -> Way:
    *words, limit, forward, backward = tags
    kinds, oneway, bridge, tunnel, junction, motorroad, emergency, own_way = map(
        alternatives, words
    )
    classes = {re.sub(r"_grade\d$", "", kind) for kind in kinds}
    paths = set() if {"yes", "designated"} & set(emergency) else _PATHS
    barred = classes & {"", *_NO_ROADS, *paths}
    implied = "motorway" in classes or {"roundabout", "circular"} & set(junction)
    usual = _MOTORWAY_SPEED if classes == {"motorway"} else None
    unlimited = {"none": _WITHOUT_LIMIT} if classes <= _FAST else {}
    forward, backward = forward or limit or backward, backward or limit or forward
    return Way(
        kind=min(barred or classes),
        driven=not barred and emergency != ["no"],
        ordinary=not classes & _WITHOUT_DOORS and {*bridge, *tunnel, *motorroad} <= _NO,
        direction=_DIRECTIONS.get(own_way[0], _DIRECTIONS.get(oneway[0], 1 if implied else None)),
        maxspeeds=(unlimited.get(forward, forward), unlimited.get(backward, backward)),
        usual_speed=_SLOW_SPEED if classes & (_SLOW | _PATHS) else usual,
    )


def are_openstreetmap(ways: Sequence[Way]) -> bool:
    """Tell by the values, as other layers keep route numbers or codes under the same names."""
    known = [way.kind in _CLASSES for way in ways if way.kind]
    return sum(known) > len(known) / 2
