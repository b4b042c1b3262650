"""Speeds as road layers write them: "50", "80 km/h", "25 mph", "DE:zone30" or "walk"."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from .numbers import read_numbers
from .osm import alternatives

KM_PER_MILE = 1.609344

_FASTEST = 300
"""Above this, a number is a code, such as 999 for no limit."""

_WALKING = 7
# By kind of road: the commonest limit, and the countries that have another.
_LEGAL_LIMITS: dict[str, tuple[float, dict[float, str]]] = {
    "living_street": (20, {_WALKING: "de at", 15: "nl"}),
    "bicycle_road": (30, {}),
    "urban": (50, {30: "be-bru", 60: "by ru za"}),
    "rural": (90, {70: "be-bru be-vlg", 80: "ch dk fr nl no", 100: "at de za"}),
    "trunk": (110, {90: "es", 100: "at ch nl ro"}),
    "motorway": (130, {110: "by no ru", 70 * KM_PER_MILE: "gb uk", 120: "be ch es", 140: "bg pl"}),
    "nsl_restricted": (30 * KM_PER_MILE, {}),
    "nsl_single": (60 * KM_PER_MILE, {}),
    "nsl_dual": (70 * KM_PER_MILE, {}),
}

_WITH_UNIT = re.compile(
    r"(?:\w\w:zone:?)?(?P<number>[\d.,]+)\s*(?:(?P<miles>mph|mi/h)|(?P<km>km/?[hu]r?|kph))?"
)


def read_speeds(
    values: Sequence[object], what: str, warn: Callable[[str], None], unit: float = 1.0
) -> np.ndarray:
    """Return km/h, or NaN. A bare number is in `unit` km/h, and of several the lowest counts."""
    cells = [str(value) if isinstance(value, (list, dict)) else value for value in values]
    texts = [cell for cell in dict.fromkeys(cells) if isinstance(cell, str)]
    parts = [(text, *_split(each, unit)) for text in texts for each in alternatives(text)]
    numbers = read_numbers([number for _, number, _ in parts], what, warn)
    lowest: dict[object, float] = {}
    for (text, _, factor), number in zip(parts, numbers):
        if number > 0:
            lowest[text] = min(number * factor, lowest.get(text, np.inf))
    speed = np.array(
        [unit * c if isinstance(c, (int, float)) else lowest.get(c, np.nan) for c in cells], float
    )
    return np.where((speed > 0) & (speed <= _FASTEST), speed, np.nan)


def _split(text: str, unit: float) -> tuple[str, float]:
    """Return a number as it is written, and the km/h in one of it."""
    country, _, kind = text.partition(":")
    if kind in _LEGAL_LIMITS:
        usual, others = _LEGAL_LIMITS[kind]
        return "1", next((limit for limit in others if country in others[limit].split()), usual)
    if "walk" in (text, kind):
        return "1", _WALKING
    found = _WITH_UNIT.fullmatch(text)
    if found is None:
        return text, unit
    return found["number"], KM_PER_MILE if found["miles"] else 1.0 if found["km"] else unit
