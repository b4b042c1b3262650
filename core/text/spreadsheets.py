"""Tables saved from a spreadsheet, where QGIS's own reading of them falls short."""

from __future__ import annotations

import codecs
import csv
import io
import locale
import re
from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..messages import tr
from .values import as_text, is_blank

TEXT_SUFFIXES = {".csv", ".tsv", ".txt", ".psv"}
SUFFIXES = TEXT_SUFFIXES | {".xlsx", ".xls", ".ods"}

Cells = list[list]

_HEADER_WITHIN = 50
_TOTAL = re.compile(
    r"(grand )?(totals?|totale|totaal|sum|summe|somme|suma|gesamt|insgesamt) ?(\(.*\))?:?"
)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def is_text_file(path: object) -> bool:
    is_path = isinstance(path, (str, Path))
    return is_path and Path(str(path)).suffix.lower() in TEXT_SUFFIXES and Path(str(path)).is_file()


def spelling(name: object) -> str:
    """Return what two spellings of a column's name have in common."""
    return " ".join(str(name).replace("\ufeff", "").split()).casefold()


def is_unnamed(name: str) -> bool:
    """Tell whether QGIS made a column's name up, for want of a header."""
    return bool(re.fullmatch(r"field_?\d+", name, re.IGNORECASE))


def is_total(row: Sequence[object]) -> bool:
    """Tell whether a row is the sum below a table, by its first filled cell."""
    return bool(_TOTAL.fullmatch(next((spelling(c) for c in row if not is_blank(c)), "")))


def read_cells(path: Path, wanted: Sequence[str]) -> tuple[Cells, list[str]]:
    """Split a text file at the separator that brings out the `wanted` columns; with warnings."""
    text, warnings = _decode(path)
    text = text.replace("\0", "").replace("\ufeff", "").rstrip("\x1a")

    def split(separator: str) -> Cells:
        lines = io.StringIO(text, newline="")
        try:
            return list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        except csv.Error:
            return []

    def merit(cells: Cells) -> tuple[int, int]:
        header = find_header(cells, wanted)
        if header is None:
            return 0, 0
        width = len(cells[header])
        return _named(cells[header], wanted), (width - 1) * sum(len(row) == width for row in cells)

    return max(map(split, ",;\t|"), key=merit), warnings


def find_header(cells: Cells, wanted: Sequence[str]) -> int | None:
    """Return the first row that names the most `wanted` columns, else the first full one.

    If that holds a number, the table has no header.
    """
    merits = [
        (_named(row, wanted), sum(not is_blank(cell) for cell in row))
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
    is_data = any(re.fullmatch(r"[-+]?\d[\d.,]*", as_text(cell)) for cell in cells[header])
    return None if is_data and not named else header


def split_table(cells: Cells, header: int, what: str) -> tuple[list[str], Cells]:
    """Return the column names, and the rows below them at the same width."""
    names = ["" if is_blank(cell) else " ".join(str(cell).split()) for cell in cells[header]]
    rows = cells[header + 1 :]
    for number, row in enumerate(rows, 1):
        if not all(is_blank(cell) for cell in row[len(names) :]):
            raise InputError(
                tr(
                    "Row {row} of {what} has more cells than the header has names. Put quotes "
                    "around values that hold the separator, or save the table as XLSX.",
                    row=number,
                    what=what,
                )
            )
    padding = [None] * len(names)
    return (
        [name or f"field_{place}" for place, name in enumerate(names, 1)],
        [
            [None if is_blank(cell) else cell for cell in row + padding][: len(names)]
            for row in rows
        ],
    )


def _named(row: Sequence[object], wanted: Sequence[str]) -> int:
    return len({spelling(cell) for cell in row} & {spelling(name) for name in wanted})


def _decode(path: Path) -> tuple[str, list[str]]:
    data = path.read_bytes()
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace"), []
    if data.count(0) > len(data) / 8:
        little = data[1::2].count(0) > data[::2].count(0)
        return data.decode("utf-16-le" if little else "utf-16-be", errors="replace"), []
    text = data.decode("utf-8", errors="replace")
    if 2 * text.count("\ufffd") <= sum(not letter.isascii() for letter in text):
        return text, []  # UTF-8, with at most a few stray bytes
    local = codecs.lookup(locale.getpreferredencoding(False)).name
    encoding = "cp1252" if local in ("utf-8", "ascii") else local
    warning = tr(
        "{file} does not say how its letters are encoded, and was read as {encoding}. If names "
        "look wrong, save it as UTF-8.",
        file=path.name,
        encoding=encoding,
    )
    return data.decode(encoding, errors="replace"), [warning]
