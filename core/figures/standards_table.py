"""Standards as a user writes them in a table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from unicodedata import normalize

from ..errors import InputError
from ..log.measures import SPANS, TOTAL
from ..messages import listing, tr
from ..text.spreadsheets import spelling
from ..text.values import BLANK_WORDS, as_text
from .standards import Names, Requirement, Standard

_PEOPLE = "people"
_MOST = 1000
_NUMBER = re.compile(r"(\d+[.,]?\d*|[.,]\d+)([eE][+-]?0?\d)?")
_CLOCK = re.compile(r"(?:0?0:)?(\d+):([0-5]\d)(?::00)?")
"""Minutes and seconds, also where a spreadsheet took 6:30 for half past six."""


def standards_of(
    header: Sequence[str], rows: Sequence[Sequence[object]], layer: str
) -> list[Standard]:
    """Read a table. Columns that it does not know are ignored, and so are empty rows."""
    columns = [spelling(name) for name in header]
    if missing := [name for name in ("name", "minutes") if name not in columns]:
        raise InputError(
            tr(
                '"{layer}" has no column "{column}". A table of standards needs "name" and '
                '"minutes"; this one has: {names}.',
                layer=layer,
                column=missing[0],
                names=listing(header, 20),
            )
        )
    named: dict[str, tuple[str, list[Requirement]]] = {}
    for number, row in enumerate(rows, 1):
        cells = dict(zip(columns, map(_text, row)))
        if not any(text for column, text in cells.items() if column != "fid"):
            continue
        try:
            requirement = _requirement(cells)
        except InputError as problem:
            where = tr('Row {row} of "{layer}"', row=number, layer=layer)
            raise InputError(f"{where}: {problem}") from None
        named.setdefault(spelling(cells["name"]), (cells["name"], []))[1].append(requirement)
    if not named:
        raise InputError(tr('"{layer}" holds no standard. Fill in a row.', layer=layer))
    return [Standard(name, tuple(requirements)) for name, requirements in named.values()]


def _requirement(cells: Mapping[str, str]) -> Requirement:
    def wrong(column: str, advice: str) -> InputError:
        problem = tr('"{column}" holds "{value}".', column=column, value=cells.get(column, ""))
        return InputError(f"{problem} {advice}")

    if not cells["name"]:
        raise wrong("name", tr("Give every standard a name."))
    clock = _CLOCK.fullmatch(cells["minutes"])
    minutes = int(clock[1]) + int(clock[2]) / 60 if clock else _number(cells["minutes"])
    if not minutes:
        raise wrong("minutes", tr("Write minutes above 0, such as 6.5 or 6:30."))
    share = _share(cells["share"]) if cells.get("share") else None
    if share is not None and not 0 < share <= 1:
        raise wrong("share", tr("Write a share such as 0.9 or 90%, or nothing for the mean."))
    count = _number(cells.get("count") or "1")
    if not (count.is_integer() and 1 <= count <= _MOST):
        raise wrong("count", tr("Write a whole number from 1 to {most}.", most=_MOST))
    measure = spelling(cells.get("measure", "")).replace(" ", "_") or TOTAL
    if measure not in SPANS:
        raise wrong("measure", tr("Write one of: {names}.", names=listing(list(SPANS))))
    people = spelling(cells.get("type", "")) == _PEOPLE
    types, classes, priorities = (_names(cells.get(each)) for each in ("type", "class", "priority"))
    return Requirement(
        minutes, share, measure, int(count), None if people else types, people, classes, priorities
    )


def _text(cell: object) -> str:
    text = " ".join(as_text(cell).split())
    return "" if text.lower() in BLANK_WORDS else text


def _number(text: str) -> float:
    """Return 0 for what is no number, since no column takes that."""
    text = normalize("NFKC", text)
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else 0.0


def _share(text: str) -> float:
    number = _number(text.rstrip("% \u00a0"))
    return number / 100 if "%" in text or number >= 10 else number


def _names(text: str | None) -> Names | None:
    return tuple(filter(None, map(str.strip, (text or "").split(";")))) or None
