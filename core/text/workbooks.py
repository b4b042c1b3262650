"""The dates, times and durations that an XLSX or ODS sheet holds, however they are shown."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import product
from pathlib import Path
from typing import NamedTuple, Union
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, silent

SUFFIXES = {".xlsx", ".xlsm", ".ods"}

Time = Union[datetime, timedelta]
"""A moment, or a duration. A time of day is the duration since midnight."""

_BYTES_AT_ONCE = 1 << 16
_DAY_0, _DAY_0_OF_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
_LEAP_DAY_OF_1900 = 60
"""Excel counts a 29 February 1900, which did not exist."""
_LONGEST_DURATION = timedelta(days=1000)
_BUILT_IN = {
    **dict.fromkeys([*range(14, 18), 22, *range(27, 37), *range(50, 59), *range(71, 82)], "y"),
    **dict.fromkeys([*range(18, 22), 32, 33, *range(45, 48)], "h"),
}
"""Of the formats that go by number, whether each shows a calendar or a clock."""
_NOT_A_CODE = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]|general', re.IGNORECASE)
_ISO_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


class Cell(NamedTuple):
    row: int
    """From 1, as the sheet shows it."""
    column: int
    """From 0."""
    value: Time


def time_cells(
    path: Path, sheet: str, last_row: float = float("inf"), progress: Progress = silent
) -> Iterator[Cell]:
    """Yield the cells of a `sheet` that hold a time, to the second."""
    read = _of_ods if path.suffix.lower() == ".ods" else _of_xlsx
    try:
        with ZipFile(path) as book:
            yield from read(book, sheet, last_row, progress)
    except (BadZipFile, KeyError, OSError, ValueError, expat.ExpatError):
        raise InputError(
            tr(
                "The dates and times in {file} cannot be read. Open it and save it again, as XLSX "
                "or CSV.",
                file=path.name,
            )
        ) from None


def as_written(value: Time) -> str:
    """Write a moment as 2023-12-31 23:30:00, and a duration as 0:05:32 or 26:00:00."""
    if isinstance(value, datetime):
        return value.isoformat(" ")
    minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
    return f"{'-' if value.days < 0 else ''}{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def _of_xlsx(book: ZipFile, sheet: str, last_row: float, progress: Progress) -> Iterator[Cell]:
    member, day_0 = _xlsx_sheet(book, sheet)
    shows = _xlsx_styles(book)
    row, column = 0, -1
    for name, attributes in _elements(book, member, progress):
        if name == "c":
            cell, letters = attributes, attributes.get("r", "").rstrip("0123456789")
            column = _column_number(letters) if letters else column + 1
        elif name == "row":
            row, column = int(attributes.get("r", row + 1)), -1
            if row > last_row:
                return
        elif name == "v" and (text := attributes.get("")):
            kind, shown = cell.get("t", "n"), shows.get(cell.get("s", "0"))
            with suppress(OverflowError, ValueError):  # no time after all, so QGIS's value stays
                if kind == "d":
                    yield Cell(row, column, _from_iso(text, day_0))
                elif kind == "n" and shown:
                    length = timedelta(seconds=round(float(text) * 86_400))
                    yield Cell(row, column, _held(length, day_0, has_year=shown == "y"))


def _xlsx_sheet(book: ZipFile, sheet: str) -> tuple[str, datetime]:
    """Return where a sheet is stored, and the day from which the workbook counts."""
    day_0, links = _DAY_0, {}
    for name, attributes in _elements(book, "xl/workbook.xml"):
        if name == "workbookPr" and attributes.get("date1904") in ("1", "true"):
            day_0 = _DAY_0_OF_1904
        elif name == "sheet":
            links[attributes["name"]] = _unprefixed(attributes)["id"]
    related = _elements(book, "xl/_rels/workbook.xml.rels")
    targets = {each.get("Id"): each.get("Target", "") for _, each in related}
    return posixpath.normpath(posixpath.join("xl", targets[links[sheet]])).lstrip("/"), day_0


def _xlsx_styles(book: ZipFile) -> dict[str, str]:
    """Return "y" for each style that shows a year, and "h" for the others that show a time."""
    if "xl/styles.xml" not in book.namelist():
        return {}
    formats, numbers, section = dict(_BUILT_IN), [], ""
    for name, attributes in _elements(book, "xl/styles.xml"):
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif (section, name) == ("numFmts", "numFmt"):
            codes = set(_NOT_A_CODE.sub("", attributes["formatCode"]).lower())
            shown = "y" if "y" in codes else "h" if codes & set("dmhs") else ""
            formats[int(attributes["numFmtId"])] = shown
        elif (section, name) == ("cellXfs", "xf"):
            numbers.append(int(attributes.get("numFmtId", 0)))
    return {str(style): formats.get(number, "") for style, number in enumerate(numbers)}


def _of_ods(book: ZipFile, sheet: str, last_row: float, progress: Progress) -> Iterator[Cell]:
    day_0, is_sheet, rows, columns = _DAY_0, False, range(1), range(0)
    for name, prefixed in _elements(book, "content.xml", progress):
        attributes = _unprefixed(prefixed)
        if name == "null-date":
            day_0 = datetime.fromisoformat(attributes.get("date-value", "1899-12-30")[:10])
        elif name == "table":
            is_sheet = attributes.get("name") == sheet
        elif is_sheet and name == "table-row":
            rows, columns = _following(rows, attributes.get("number-rows-repeated")), range(0)
            if rows.start > last_row:
                return
        elif is_sheet and name in ("table-cell", "covered-table-cell"):
            columns = _following(columns, attributes.get("number-columns-repeated"))
            if text := attributes.get("date-value") or attributes.get("time-value"):
                with suppress(OverflowError, ValueError):
                    value = _from_iso(text, day_0)
                    yield from (Cell(row, column, value) for row, column in product(rows, columns))


def _held(length: timedelta, day_0: datetime, *, has_year: bool) -> Time:
    """Tell a moment from a duration by its size: a cell that shows 23:30 may hold the day too."""
    if length.days == 0 or (not has_year and abs(length) < _LONGEST_DURATION):
        return length
    is_early = has_year and day_0 == _DAY_0 and 0 < length.days < _LEAP_DAY_OF_1900
    return day_0 + length + timedelta(days=is_early)


def _from_iso(text: str, day_0: datetime) -> Time:
    if found := _ISO_DURATION.fullmatch(text):
        sign, *parts = found.groups("0")
        seconds = sum(float(each) * unit for each, unit in zip(parts, (86_400, 3600, 60, 1)))
        return _held(timedelta(seconds=round(-seconds if sign else seconds)), day_0, has_year=False)
    whole, _, fraction = text.rstrip("Z").partition(".")
    moment = datetime.fromisoformat(whole if "-" in whole else f"{day_0.date()}T{whole.strip('T')}")
    moment = moment.replace(tzinfo=None) + timedelta(seconds=fraction >= "5")
    return moment - day_0 if moment.date() == day_0.date() else moment


def _elements(
    book: ZipFile, member: str, progress: Progress = silent
) -> Iterator[tuple[str, dict[str, str]]]:
    """Yield each XML element's name and attributes. Its text is the attribute without a name."""
    found: list[tuple[str, dict[str, str]]] = []

    def add_text(text: str) -> None:
        attributes = found[-1][1]
        attributes[""] = attributes.get("", "") + text

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda name, values: found.append((_local(name), values))
    parser.CharacterDataHandler = add_text
    size = book.getinfo(member).file_size
    with book.open(member) as file:
        while data := file.read(_BYTES_AT_ONCE):
            progress(file.tell() / size)
            parser.Parse(data)
            yield from found[:-1]  # the last one's text may go on
            del found[:-1]
    parser.Parse(b"", True)
    yield from found


@lru_cache(maxsize=1000)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _unprefixed(attributes: dict[str, str]) -> dict[str, str]:
    return {_local(name): value for name, value in attributes.items()}


def _following(last: range, repeats: str | None) -> range:
    return range(last.stop, last.stop + int(repeats or 1))


@lru_cache(maxsize=1000)
def _column_number(letters: str) -> int:
    return sum((ord(each) - 64) * 26**place for place, each in enumerate(letters[::-1])) - 1
