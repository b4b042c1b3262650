"""Text tables of any size: their encoding, their separator and their cells."""

from __future__ import annotations

import codecs
import csv
import ctypes
import io
import locale
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice, tee
from pathlib import Path
from typing import Any, TextIO

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, silent
from .spreadsheets import Cells, count_named, find_header

_ROWS_AT_ONCE = 250
_BYTES_AT_ONCE = 1 << 20
_LETTERS_AT_ONCE = 1 << 13
_LETTERS_THAT_TELL = 1000
_LONGEST_CELL = 10_000_000
"""Beyond this a quote was left open, and the rest of a large file would fill the memory."""
_LINE_END = re.compile(r"\r\n?|\n")
_STRAY_BYTE = re.compile("[\\udc80-\\udcff]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class TextFile:
    path: Path
    encoding: str
    separator: str
    head: Cells
    """The first rows, from the very top."""
    warnings: tuple[str, ...]

    def batches(self, progress: Progress = silent) -> Iterator[Cells]:
        """Yield every row from the very top, a few at a time."""
        header, lines = find_header(self.head, []), 0
        width = max(map(len, self.head if header is None else self.head[: header + 1]), default=0)
        try:
            size = self.path.stat().st_size
            with self.path.open("rb") as file:
                text = io.TextIOWrapper(file, self.encoding, "replace", newline="")
                to_parse, to_check = tee(_clean_lines(text))
                reader = _reader(to_parse, self.separator)
                while rows := list(islice(reader, _ROWS_AT_ONCE)):
                    progress(min(file.tell() / size, 1))
                    written = list(islice(to_check, reader.line_num - lines))
                    if len(written) > len(rows):
                        self._check_quotes(rows, iter(written), lines, width)
                    lines = reader.line_num
                    yield rows
                is_whole = file.tell() >= size
        except csv.Error:
            raise self._open_quote(lines + 1) from None
        except OSError:
            is_whole = False
        if not is_whole:
            raise InputError(
                tr(
                    "{file} could not be read beyond line {line:,}. Check that it is still there "
                    "and that nothing is writing to it, then run again.",
                    file=self.path.name,
                    line=lines,
                )
            )

    def _check_quotes(self, rows: Cells, lines: Iterator[str], line: int, width: int) -> None:
        """Refuse a cell that holds whole rows, which a stray quote has swallowed."""
        for row in rows:
            inner = [each for cell in row for each in _LINE_END.split(cell)[1:]]
            written = list(islice(lines, 1 + len(inner)))
            cells = [1 + each.count(self.separator) for each in inner]
            if width > 2 and max(cells, default=0) >= width:
                # A note has commas too, but it is closed well, and not line after line like a row.
                is_table = len(cells) > 2 and set(cells[:-1]) == {width}
                if is_table or not _is_well_quoted(written, self.separator, width):
                    raise self._open_quote(line + 1)
            line += len(written)

    def _open_quote(self, line: int) -> InputError:
        return InputError(
            tr(
                "{file} opens a quote that it does not close, on or soon after line {line}. "
                "Remove that quotation mark.",
                file=self.path.name,
                line=line,
            )
        )


def open_text(path: Path, wanted: Sequence[str], rows: int, progress: Progress) -> TextFile:
    """Read the first `rows`, split at the separator that brings out the `wanted` columns."""
    encoding, warnings = _encoding(path, progress)

    def split(separator: str) -> Cells:
        cells: Cells = []
        with path.open(encoding=encoding, errors="replace", newline="") as file:
            try:
                cells.extend(islice(_reader(_clean_lines(file), separator), rows))
            except csv.Error:
                return cells  # `batches` says what is wrong, if this is the separator
        return cells

    def merit(separator: str) -> tuple[int, int]:
        cells = heads[separator]
        header = find_header(cells, wanted)
        if header is None:
            return 0, 0
        width = len(cells[header])
        even = sum(len(row) == width for row in cells)
        return count_named(cells[header], wanted), (width - 1) * even

    heads = {separator: split(separator) for separator in ",;\t|"}
    best = max(heads, key=merit)
    return TextFile(path, encoding, best, heads[best], warnings)


def system_code_page() -> str:
    """Return the encoding in which this computer's spreadsheets save text."""
    if sys.platform == "win32":  # QGIS runs Python in UTF-8 mode, which hides it from `locale`
        name = f"cp{ctypes.windll.kernel32.GetACP()}"
    else:
        name = locale.getpreferredencoding(False)
    name = codecs.lookup(name).name
    return "cp1252" if name in ("utf-8", "ascii") else name


def _reader(lines: Iterable[str], separator: str, *, strict: bool = False) -> Any:
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _clean_lines(file: TextIO) -> Iterator[str]:
    """Return the lines without padding, byte-order marks or an end-of-file mark."""

    def cleaned(lines: list[str]) -> list[str]:
        text = "".join(lines)
        if not any(mark in text for mark in "\0\ufeff\x1a"):
            return lines
        return [line.replace("\0", "").replace("\ufeff", "").rstrip("\x1a") for line in lines]

    return chain.from_iterable(map(cleaned, iter(lambda: file.readlines(_LETTERS_AT_ONCE), [])))


def _is_well_quoted(lines: list[str], separator: str, width: int) -> bool:
    try:
        return len(next(_reader(lines, separator, strict=True))) <= width
    except csv.Error:
        return False


def _encoding(path: Path, progress: Progress) -> tuple[str, tuple[str, ...]]:
    with path.open("rb") as file:
        data = file.read(_BYTES_AT_ONCE)
        for mark, encoding in _MARKS:
            if data.startswith(mark):
                return encoding, ()
        if data.count(0) > len(data) / 8:
            return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be", ()
        decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
        letters = broken = 0
        while data and letters < _LETTERS_THAT_TELL:
            progress(0)
            text = decoder.decode(data)
            letters += len(text) - len(text.encode("ascii", "ignore"))
            broken += len(_STRAY_BYTE.findall(text)) if letters else 0
            data = file.read(_BYTES_AT_ONCE)
    if 2 * broken <= letters:
        return "utf-8", ()  # with at most a few stray bytes
    encoding = system_code_page()
    warning = tr(
        "{file} does not say how its letters are encoded, and was read as {encoding}. If names "
        "look wrong, save it as UTF-8.",
        file=path.name,
        encoding=encoding,
    )
    return encoding, (warning,)
