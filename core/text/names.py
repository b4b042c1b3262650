"""Finding the station that a record means, however the two lists spell it."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from .spreadsheets import spelling
from .values import as_text

_WORD = re.compile(r"\d+|[^\W\d_]+")
_NO_DECIMALS = re.compile(r"(?<=\d)[.,]0+$")

Words = tuple[str, ...]


def match_names(values: Sequence[object], columns: Sequence[Sequence[object]]) -> np.ndarray:
    """Return the row that each value names, or -1, in the one of `columns` that knows the most.

    Case, accents and words that most names share do not count. If the rows are numbered, so is
    a value with one of their numbers in it: E07 and 900EN07 are station 7.
    """
    uses = Counter(values)
    wanted = [_words(value) for value in uses]
    options = [_rows_named(wanted, [_words(name) for name in column]) for column in columns]
    best = max(options, key=lambda rows: np.dot(rows >= 0, list(uses.values())))
    row_of = dict(zip(uses, best.tolist()))
    return np.fromiter(map(row_of.__getitem__, values), int, len(values))


def without_numbers(name: str) -> str:
    """Return the letters before a name's last number: EN for 900EN04, and E for E7B."""
    found = re.search(r"([^\W\d_][^\d]*)\d+\D*$", name)
    return found[1].strip(" -_./#") if found else ""


def _rows_named(wanted: list[Words], names: list[Words]) -> np.ndarray:
    shared = _shared_words(wanted) | _shared_words(names)
    filler = {word for word in shared if not word.isdigit()}
    keys: list[Callable[[Words], object]] = [
        "".join,
        lambda words: "".join(word for word in words if word not in filler),
    ]
    numbers = [_number(name, shared) for name in names]
    if sum(map(bool, numbers)) > len(names) / 2:
        foreign = {word for words in wanted for word in words} - set(numbers)
        keys.append(lambda words: _number(words, shared) or _number(words, foreign))
    rows = np.full(len(wanted), -1)
    for key in keys:
        uses = Counter(map(key, names))
        row_of = {key(name): row for row, name in enumerate(names) if uses[key(name)] == 1}
        found = [row_of.get(key(words), -1) if key(words) else -1 for words in wanted]
        rows = np.where(rows < 0, found, rows)
    return rows


def _words(value: object) -> Words:
    if isinstance(value, float) and np.isnan(value):
        return ()
    letters = unicodedata.normalize("NFKD", _NO_DECIMALS.sub("", as_text(value)).casefold())
    plain = "".join(each for each in letters if not unicodedata.combining(each))
    return tuple(
        (word.lstrip("0") or "0") if word.isdigit() else word for word in _WORD.findall(plain)
    )


def _number(words: Words, ignored: set[str]) -> str:
    """Return the only number, or else the only one that is not `ignored`."""
    numbers = {word for word in words if word.isdigit()}
    if len(numbers) > 1:
        numbers -= ignored
    return numbers.pop() if len(numbers) == 1 else ""


def _shared_words(names: list[Words]) -> set[str]:
    """Return words such as "fire" and "station", or a service's own number."""
    uses = Counter(word for name in names for word in set(name))
    return {word for word, count in uses.items() if count > max(0.75 * len(names), 1)}


def label_key(name: str) -> str:
    """Return what two spellings of a unit, type, class or priority have in common."""
    return re.sub(r"^0+(?=\d)|[.,]0+$", "", spelling(unicodedata.normalize("NFKC", name)))
