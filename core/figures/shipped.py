"""The standards that come with the plugin, put in a log's own words.

They are examples from secondary sources, to be checked against the edition in force.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from enum import IntEnum

from ..log.measures import FROM_DISPATCH, HANDLING, TRAVEL, TURNOUT
from ..log.runs import Log
from ..messages import tr
from ..text.spreadsheets import words_in
from .standards import Names, Requirement, Standard

USUAL_SHARE = 0.9

# Each is searched for in a name's lower-case words, without accents.
_MEDICAL = re.compile(
    r"medic|medis|mediz|\bems\b|\bmed\b|ambul|\b[ab]ls\b|cardia|breath|chest|stroke|seizure|sick"
    r"|\bill(ness)?\b|injur|uncons|overdos|trauma|\bfalls?\b|reanim|rettungsd|notarzt"
    r"|notfall|a personne|malaise|sanitari|first respon"
)
_FIRE = r"fire|brand|feuer|\bfeux?\b|incendi|fuego"
_BUILDING = (
    r"struct|building|house|dwelling|residen|apartment|primary|woning|gebouw|binnen|wohn|gebaude"
    r"|zimmer|keller|haus|batiment|habitation|maison|appartement|vivienda|edifici"
)
_BUILDING_FIRE = re.compile(rf"^(?!.*(alarm|melde|\bnon\b))(?=.*({_FIRE}))(?=.*({_BUILDING}))")
_ANY_FIRE = re.compile(r"^(fires?|brand|feuer|feux?|incendie|incendio|fuego)$")
_ENGINE = re.compile(
    r"engine|pump|quint|^(e|eng|ts|h?lf|tlf|fpt|bup)( \d+)*$|autospuit|losch|pompe|bomba"
)
_AMBULANCE = re.compile(r"ambu|^medic|^(amb|als|bls|dca|rtw|vsav|sv[ab])\b|rettungswagen")


class Shipped(IntEnum):
    """Scripts give these by position, so a new one goes last."""

    TARGET = 0
    NFPA_1710 = 1
    NFPA_1720_TOWN = 2
    NFPA_1720_SUBURB = 3
    NFPA_1720_RURAL = 4
    LONDON = 5
    ENGLISH_AMBULANCES = 6
    AGBF = 7

    @property
    def label(self) -> str:
        return (
            tr("The first vehicle within the target"),
            tr("NFPA 1710 (career crews)"),
            tr("NFPA 1720 (volunteers), towns"),
            tr("NFPA 1720 (volunteers), suburbs"),
            tr("NFPA 1720 (volunteers), countryside"),
            tr("London Fire Brigade"),
            tr("English ambulance services"),
            tr("German cities (AGBF)"),
        )[self]


_VOLUNTEERS = {
    Shipped.NFPA_1720_TOWN: ("NFPA 1720, towns", 15, 9, 0.9),
    Shipped.NFPA_1720_SUBURB: ("NFPA 1720, suburbs", 10, 10, 0.8),
    Shipped.NFPA_1720_RURAL: ("NFPA 1720, countryside", 6, 14, 0.8),
}


def shipped_standards(table: Shipped, log: Log, types: Iterable[str] = ()) -> list[Standard]:
    """Return a table's standards for a log. `types` are a fleet's, beside the log's own.

    Where no type is known for an engine or an ambulance, any vehicle counts as one.
    """
    kinds = list(dict.fromkeys([*log.runs.type.names, *types]))
    engines, fires = _matching(_ENGINE, kinds) or None, building_fires(log.classes.names)
    if table == Shipped.TARGET:
        return [Standard("First vehicle", (Requirement(None, USUAL_SHARE),), tr("First vehicle"))]
    if table == Shipped.NFPA_1710:
        return _nfpa_1710(log.classes.names, engines, fires)
    if table in _VOLUNTEERS:
        name, people, minutes, share = _VOLUNTEERS[table]
        force = Requirement(minutes, share, FROM_DISPATCH, people, people=True, classes=fires)
        return [Standard(name, (force,), table.label)]
    if table == Shipped.LONDON:
        first, second = (
            Requirement(minutes, None, FROM_DISPATCH, count, engines)
            for count, minutes in ((1, 6), (2, 8))
        )
        return [
            Standard("First pump", (first,), tr("First pump")),
            Standard("Second pump", (second,), tr("Second pump")),
        ]
    if table == Shipped.ENGLISH_AMBULANCES:
        return _english(log.priorities.names, _matching(_AMBULANCE, kinds) or None)
    first = Requirement(9.5, USUAL_SHARE, count=10, people=True, classes=fires)
    return [
        Standard("First attack", (first,), tr("First attack")),
        Standard("Full force", (replace(first, count=16, minutes=14.5),), tr("Full force")),
    ]


def medical_classes(classes: Sequence[str]) -> Names:
    return _matching(_MEDICAL, classes)


def building_fires(classes: Sequence[str]) -> Names | None:
    """Return the classes of fires in buildings, else that of all fires; None without classes."""
    if not classes:
        return None
    return _matching(_BUILDING_FIRE, classes) or _matching(_ANY_FIRE, classes)


def _nfpa_1710(classes: Names, engines: Names | None, fires: Names | None) -> list[Standard]:
    medical = medical_classes(classes)
    others = (*(name for name in classes if name not in medical), "") if classes else None
    rows = [
        ("Call handling", tr("Call handling"), Requirement(64 / 60, 0.9, HANDLING)),
        ("Turnout", tr("Turnout"), Requirement(80 / 60, 0.9, TURNOUT, classes=others)),
        ("Turnout, medical", tr("Turnout, medical"), Requirement(1, 0.9, TURNOUT, classes=medical)),
        ("First engine", tr("First engine"), Requirement(4, 0.9, TRAVEL, types=engines)),
        (
            "Full force",
            tr("Full force"),
            Requirement(8, 0.9, TRAVEL, count=16, people=True, classes=fires),
        ),
    ]
    return [Standard(name, (row,), title) for name, title, row in rows]


def _english(priorities: Names, ambulances: Names | None) -> list[Standard]:
    """Go by the priorities' numbers where 1 is the most urgent, and else by their order."""
    numbers = [int(found[0]) if (found := re.search(r"\d+", each)) else 0 for each in priorities]
    if 0 in numbers or numbers != sorted(numbers):
        numbers = list(range(1, len(priorities) + 1))
    standards = []
    for category, mean, most in ((1, 7, 15), (2, 18, 40)):
        named = tuple(name for name, number in zip(priorities, numbers) if number == category)
        row = Requirement(mean, types=ambulances, priorities=named)
        rows = row, replace(row, minutes=most, share=0.9)
        title = tr("Category {number}", number=category)
        standards.append(Standard(f"Category {category}", rows, title))
    return standards


def _matching(pattern: re.Pattern[str], names: Sequence[str]) -> Names:
    return tuple(name for name in names if pattern.search(" ".join(words_in(name))))
