"""Tables saved from a spreadsheet, where QGIS's own reading of them falls short."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..messages import tr
from .values import as_text, is_blank

TEXT_SUFFIXES = {".csv", ".tsv", ".txt", ".psv"}
SUFFIXES = TEXT_SUFFIXES | {".xlsx", ".xlsm", ".xls", ".ods"}

Cells = list[list]

_HEADER_WITHIN = 50
_NUMBER_OR_POINT = re.compile(r"^[-+]?\d[\d.,]*$|\d[.,]\d{3,}[ ,;]+-?\d+[.,]\d{3}|POINT ?\(-?\d")
_TOTAL = re.compile(
    r"(grand )?(totals?|totale|totaal|sum|summe|somme|suma|gesamt|insgesamt) ?(\(.*\))?:?"
)


def is_text_file(path: object) -> bool:
    is_path = isinstance(path, (str, Path))
    return is_path and Path(str(path)).suffix.lower() in TEXT_SUFFIXES and Path(str(path)).is_file()


def spelling(name: object) -> str:
    """Return what two spellings of a column's name have in common."""
    return " ".join(str(name).replace("\ufeff", "").split()).casefold()


def words_in(name: str) -> list[str]:
    """Split a column's name, such as "callNo_2", into lower-case words without accents."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+", plain)]


def is_unnamed(name: str) -> bool:
    """Tell whether QGIS made a column's name up, for want of a header."""
    return bool(re.fullmatch(r"field_?\d+", name, re.IGNORECASE))


def is_total(row: Sequence[object]) -> bool:
    """Tell whether a row is the sum below a table, by its first filled cell."""
    return bool(_TOTAL.fullmatch(next((spelling(c) for c in row if not is_blank(c)), "")))


def find_header(cells: Cells, wanted: Sequence[str]) -> int | None:
    """Return the first row that names the most `wanted` columns, else the first full one.

    If that holds a number, the header is a nearly full row above it, or there is none.
    """
    merits = [
        (count_named(row, wanted), sum(not is_blank(cell) for cell in row))
        for row in cells[:_HEADER_WITHIN]
    ]
    named, filled = max(merits, default=(0, 0))
    if not filled:
        return None
    header = next(
        row
        for row, merit in enumerate(merits)
        if merit[0] == named and (merit[1] > filled / 2 if named else merit[1] == filled)
    )
    if named:
        return header
    titles = [row for row in range(header + 1) if not _holds_number(cells[row])]
    return next((row for row in reversed(titles) if merits[row][1] > filled / 2), None)


def column_names(header: Sequence[object]) -> list[str]:
    names = ["" if is_blank(cell) else " ".join(str(cell).split()) for cell in header]
    return [name or f"field_{place}" for place, name in enumerate(names, 1)]


def is_too_wide(row: Sequence[object], width: int) -> bool:
    return not all(map(is_blank, row[width:]))


def at_width(rows: Cells, width: int, what: str) -> Cells:
    """Return the rows at the header's width, with None for a blank."""
    for number, row in enumerate(rows, 1):
        if is_too_wide(row, width):
            raise InputError(
                tr(
                    "Row {row} of {what} has more cells than the header has names. Put quotes "
                    "around values that hold the separator, or save the table as XLSX.",
                    row=number,
                    what=what,
                )
            )
    padding = [None] * width
    return [[None if is_blank(cell) else cell for cell in (row + padding)[:width]] for row in rows]


def count_named(row: Sequence[object], wanted: Sequence[str]) -> int:
    return len({spelling(cell) for cell in row} & {spelling(name) for name in wanted})


def _holds_number(row: Sequence[object]) -> bool:
    return any(_NUMBER_OR_POINT.search(as_text(cell)) for cell in row)
