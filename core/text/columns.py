"""Long columns of a table, held in little memory and worked through a part at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, count, islice
from typing import Union
from unicodedata import normalize

import numpy as np

from ..progress import Progress, chunks, in_background, silent, steps
from .values import BLANK_WORDS, as_text

_CELLS_AT_ONCE = 20_000
_NO_IDS = BLANK_WORDS | {"#value!", "#ref!", "#div/0!", "#name?", "#num!"}


class PackedTexts:
    """Texts joined into long strings, which takes a fifth of the memory. None may hold a NUL."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self._count = 0

    def extend(self, texts: Sequence[str]) -> None:
        if texts:
            self._blocks.append("\0".join(texts))
            self._count += len(texts)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block.split("\0") for block in self._blocks)


Column = Union[Sequence[object], np.ndarray, PackedTexts]


def in_parts(column: Column, progress: Progress) -> Iterator[tuple[slice, list]]:
    """Yield each part's rows, and its values as plain Python ones."""
    values = iter(column)
    for rows, _ in steps(chunks(len(column), _CELLS_AT_ONCE), progress):
        if isinstance(column, np.ndarray):
            yield rows, column[rows].tolist()
        else:
            yield rows, list(islice(values, _CELLS_AT_ONCE))


def as_array(column: Column, progress: Progress = silent) -> np.ndarray:
    """Return a flat array, even of values that are lists. A packed text that is empty is None."""
    if isinstance(column, np.ndarray):
        return column
    array = np.empty(len(column), object)
    for rows, values in in_parts(column, progress):
        if isinstance(column, PackedTexts):
            one_copy: dict[str, str | None] = {"": None}
            values = [one_copy.setdefault(each, each) for each in values]
        array[rows] = values
    return array


def group_numbers(ids: Column, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
    """Number the ids in order of first appearance, and tell the blanks, which each stand alone."""
    if isinstance(ids, np.ndarray) and ids.dtype.kind == "i":
        return in_background(lambda: _in_order(ids), progress), np.zeros(len(ids), bool)
    number_of: defaultdict[object, int] = defaultdict(count().__next__)
    numbers, blank = np.empty(len(ids), int), np.empty(len(ids), bool)
    for rows, values in in_parts(ids, progress):
        keys: list = values
        if isinstance(ids, PackedTexts) and _are_plain(values):
            blank[rows] = False
        else:
            texts = enumerate((normalize("NFKC", as_text(each)) for each in values), rows.start)
            keys = [row if text.lower() in _NO_IDS else text for row, text in texts]
            blank[rows] = [isinstance(key, int) for key in keys]
        numbers[rows] = np.fromiter(map(number_of.__getitem__, keys), int)
    return numbers, blank


def _are_plain(texts: list[str]) -> bool:
    """Tell at a glance that no id needs tidying and none is blank, as is usual."""
    joined = "\0".join(texts)
    is_tidy = joined.isascii() and joined.split() == [joined]
    return is_tidy and _NO_IDS.isdisjoint(joined.lower().split("\0"))


def _in_order(ids: np.ndarray) -> np.ndarray:
    _, first, place = np.unique(ids, return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[place]
