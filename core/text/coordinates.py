"""Finding the columns of a table that hold coordinates, and reading them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, count, islice

import numpy as np

from ..progress import Progress, part, silent, steps
from .columns import Column, in_parts
from .numbers import read_numbers
from .spreadsheets import Cells, words_in
from .values import mostly

# English, Dutch, French, German, Spanish and Italian, without accents
_X = (
    "x|lon|lng|long|longitude|longitud|longitudine|lengte|lengtegraad|lange|laenge|langengrad|"
    "laengengrad|easting|east|oost|est|este|ost|ostwert|rechts|rechtswert"
)
_Y = (
    "y|lat|latitude|latitud|latitudine|breedte|breedtegraad|breite|breitengrad|"
    "northing|north|noord|nord|norte|nordwert|hoch|hochwert"
)
_AFFIX = r"(?:[ck]oord\w*|geo|gps|map|point|pos|rd|utm|wgs)?"
_AXIS = re.compile(rf"{_AFFIX}(?:({_X})|{_Y}){_AFFIX}")
_BOTH_AXES = re.compile(rf"\b{_AFFIX}(?:((?:{_X}) ?(?:{_Y}))|(?:{_Y}) ?(?:{_X}))\b")

_NUMBER = r"[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?"
_WKT = re.compile(rf"point ?z?m?[ (]+({_NUMBER}) +({_NUMBER})", re.IGNORECASE)
_PAIR = re.compile(rf"(?<![^\s(\[])({_NUMBER}) *[,; ] *({_NUMBER})[\s)\]]*$")
_PLAIN_PAIR = re.compile(r"\(?(-?\d+\.\d+), ?(-?\d+\.\d+)\)?")  # the usual one, quickly
_PAIR_WITH_COMMAS = re.compile(r"([-+]?\d+,\d+) *[,; ] *([-+]?\d+,\d+)[\s)\]]*$")
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_ANGLE = re.compile(  # no O, which is east in German and west in French
    rf"([-NSEW]?) ?{_PART}(?:[°º]? ?|[°º] ?{_PART}['′’] ?(?:{_PART}(?:[\"″”]|'') ?)?)([NSEW]?)",
    re.IGNORECASE,
)
_PRECISE = re.compile(r"[-+]?(\d{1,3}[.,]\d{3,}|\d{4,8}([.,]\d*)?)")
"""Degrees to about 100 m, or metres."""

_OF_THE_CALL = re.compile(
    r"\b(incident|call|event|scene|intervention|einsatz|melding|siniestro|intervento)"
)
_OF_SOMETHING_ELSE = re.compile(
    r"\b(unit|veh|resource|apparatus|appliance|ambulance|avl|station|departure|depart|origin|"
    r"hospital|dest|voertuig|eenheid|kazerne|ziekenhuis|fahrzeug|einsatzmittel|wache|krankenhaus|"
    r"engin|caserne|hopital|unidad|parque|veicolo|mezzo)"
)

_ROWS_THAT_TELL = 50
_MOST_UNNAMED = 12


@dataclass(frozen=True)
class Coordinates:
    """Two columns, or one that holds both numbers."""

    columns: tuple[int, ...]
    y_first: bool | None
    """What the names or the notation say of the order, if anything."""

    @property
    def is_guess(self) -> bool:
        """Tell whether these are merely two columns of numbers."""
        return len(self.columns) == 2 and self.y_first is None


def find_coordinates(names: Sequence[str], rows: Cells) -> list[Coordinates]:
    """Return the columns that may be coordinates, going by their names and the first `rows`.

    Only if nothing else is found does every pair of precise numbers count.
    """
    filled = [_with_numbers(row[column] for row in rows) for column in range(len(names))]
    found = _named_pairs(names)
    for column, texts in enumerate(filled):
        if mostly(texts, _WKT.search):
            found.append(Coordinates((column,), False))
        elif mostly(texts, lambda text: all(map(_PRECISE.fullmatch, _split(text)))):
            both = _BOTH_AXES.search(" ".join(words_in(names[column])))
            found.append(Coordinates((column,), not both[1] if both else None))
    precise = [column for column, texts in enumerate(filled) if mostly(texts, _PRECISE.fullmatch)]
    return found or [Coordinates(pair, None) for pair in combinations(precise[:_MOST_UNNAMED], 2)]


def of_the_calls(found: Sequence[Coordinates], names: Sequence[str]) -> list[Coordinates]:
    """Leave out the places of vehicles, stations and hospitals, unless there is no other."""
    return [each for each in found if not _says(_OF_SOMETHING_ELSE, each, names)] or list(found)


def names_the_call(coordinates: Coordinates, names: Sequence[str]) -> bool:
    return _says(_OF_THE_CALL, coordinates, names)


def _says(words: re.Pattern[str], coordinates: Coordinates, names: Sequence[str]) -> bool:
    return bool(words.search(" ".join(words_in(names[coordinates.columns[0]]))))


def read_pairs(
    columns: Sequence[Column],
    what: str,
    warn: Callable[[str], None],
    progress: Progress = silent,
) -> np.ndarray:
    """Return the two numbers of each row as they are written, or NaN."""
    if len(columns) == 2:
        return np.column_stack(
            [_read_axis(each, what, warn, step) for each, step in steps(columns, progress)]
        )
    pairs = np.empty((len(columns[0]), 2))
    for rows, cells in in_parts(columns[0], progress):
        # Every unit of a call has its place, so each text is read once.
        number_of: defaultdict[str, int] = defaultdict(count().__next__)
        kinds = np.fromiter(map(number_of.__getitem__, map(str, cells)), int)
        numbers = [float(each) for text in number_of for each in _split(text.replace("−", "-"))]
        pairs[rows] = np.reshape(numbers, (-1, 2))[kinds]
    return pairs


def _read_axis(
    column: Column, what: str, warn: Callable[[str], None], progress: Progress
) -> np.ndarray:
    numbers = read_numbers(column, what, warn, part(progress, 0, 0.9))
    if np.isinf(numbers).any():
        for rows, cells in in_parts(column, part(progress, 0.9, 1)):
            for row in np.flatnonzero(np.isinf(numbers[rows])):
                numbers[rows.start + row] = _read_angle(str(cells[row]))
    return numbers


def _read_angle(text: str) -> float:
    """Read degrees with a compass point, or with minutes and seconds."""
    if not (found := _ANGLE.fullmatch(text.strip())):
        return np.nan
    before, *parts, after = (each.replace(",", ".") for each in found.groups(""))
    degrees = sum(float(each or 0) / 60**place for place, each in enumerate(parts))
    return -degrees if set((before + after).upper()) & set("-SW") else degrees


def _split(text: str) -> Sequence[str]:
    if "." not in text and (found := _PAIR_WITH_COMMAS.search(text)):
        return [each.replace(",", ".") for each in found.groups()]
    found = _PLAIN_PAIR.fullmatch(text) or _WKT.search(text) or _PAIR.search(text)
    return found.groups() if found else ("nan", "nan")


def _with_numbers(values: Iterable[object]) -> list[str]:
    texts = (str(value).strip() for value in values)
    return list(islice(filter(re.compile("[1-9]").search, texts), _ROWS_THAT_TELL))


def _named_pairs(names: Sequence[str]) -> list[Coordinates]:
    """Pair the names that differ in their axis alone, or else the only one of each axis."""
    by_axis: tuple[list, list] = ([], [])
    for column, name in enumerate(names):
        words = words_in(name)
        for word in sorted(words, key=lambda word: len(word) == 1):  # "x_latitude" is a Y
            if axis := _AXIS.fullmatch(word):
                rest = [other for other in words if not _AXIS.fullmatch(other)]
                by_axis[not axis[1]].append((column, rest))
                break
    xs, ys = by_axis
    pairs, only_one = [], len(xs) == len(ys) == 1
    for x, rest in xs:
        alike = [y for y, other in ys if other == rest or only_one]
        if alike:  # in "x, y, lon, lat" and "lat, lon, x, y" each goes with the next unused one
            pairs.append(Coordinates((x, alike[0]), False))
            ys = [each for each in ys if each[0] != alike[0]]
    return pairs
