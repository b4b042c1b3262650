"""Month names. The language is settled from the whole column: "listopad" is not always November."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable
from functools import cache
from typing import NamedTuple

from ...errors import InputError
from ...messages import tr

Language = tuple[tuple[str, ...], ...]
"""The names of each month, from January on."""
Languages = Callable[[], Iterable[Language]]
Words = tuple[str, ...]

_COMMON: Language = tuple(  # English, German, French, Dutch, Spanish and Italian
    tuple(names.split())
    for names in (
        "january januari janner janvier enero gennaio",
        "february februari feber fevrier febrero febbraio",
        "march marz maerz mrz mars maart mrt marzo",
        "april avril abril aprile",
        "may mai mei mayo maggio",
        "june juni juin junio giugno",
        "july juli juillet julio luglio",
        "august augustus aout agosto",
        "september septembre septiembre setiembre settembre",
        "october oktober octobre octubre ottobre",
        "november novembre noviembre",
        "december dezember decembre diciembre dicembre",
    )
)
_SHORTEST_ABBREVIATION = 3


class _Match(NamedTuple):
    month: int
    letters: int


_Reading = dict[Words, _Match]


def words_in(text: str) -> Words:
    """Return the words of `text`, without capitals and accents."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    # Unlike \w, this keeps the vowel signs of Indian scripts.
    letters = (each if unicodedata.category(each)[0] in "LM" else " " for each in plain)
    return tuple("".join(letters).replace("ı", "i").split())


def names_a_common_month(words: Words) -> bool:
    return bool(_read([words], _COMMON))


def months_named(phrases: Collection[Words], languages: Languages, what: str) -> dict[Words, int]:
    """Return the month, from 1, of each phrase that names one."""
    common = _read(phrases, _COMMON)
    if len(common) == len(phrases):
        return _months(common)
    readings = [common, *(_read(phrases, language) for language in languages())]
    highest = max(map(_merit, readings))
    best, *rivals = (each for each in readings if _merit(each) == highest)
    if best is not common:
        _check_agreement(_months(best), [*map(_months, rivals)], what)
    # Some rows may be in another language. Trust only a word that stands alone and has one meaning.
    meanings: dict[Words, set[int]] = {}
    for reading in readings:
        for words in reading:
            meanings.setdefault(words, set()).add(reading[words].month)
    others: dict[Words, int] = {
        words: min(months) for words, months in meanings.items() if len(words) == len(months) == 1
    }
    return {**others, **_months(common), **_months(best)}


def _read(phrases: Iterable[Words], language: Language) -> _Reading:
    month_of = _vocabulary(language)
    reading = {}
    for words in phrases:
        # The name of most words wins, then the last: "mar. 5 déc." is a Tuesday in December.
        spans = (
            " ".join(words[start : start + length])
            for length in range(len(words), 0, -1)
            for start in range(len(words) - length, -1, -1)
        )
        if name := next(filter(month_of.get, spans), None):
            reading[words] = _Match(month_of[name], len(name))
    return reading


def _months(reading: _Reading) -> dict[Words, int]:
    return {words: match.month for words, match in reading.items()}


def _merit(reading: _Reading) -> int:
    """Count the letters explained: the "de" in "5 de maio" is December in some language."""
    return sum(match.letters for match in reading.values())


@cache
def _vocabulary(language: Language) -> dict[str, int]:
    """Return the month of each name and abbreviation; 0 where several months share it."""
    whole: dict[str, int] = {}
    short: dict[str, int] = {}
    for month, names in enumerate(language, 1):
        for name in (" ".join(words_in(name)) for name in names):
            whole[name] = month if whole.get(name, month) == month else 0
            for start in (name[:end] for end in range(_SHORTEST_ABBREVIATION, len(name))):
                short[start] = month if short.get(start, month) == month else 0
    # Hebrew joins "in" to the name.
    joined = {f"ב{name}": month for name, month in whole.items() if "א" <= name[:1] <= "ת"}
    return {**short, **joined, **whole}


def _check_agreement(best: dict[Words, int], rivals: list[dict[Words, int]], what: str) -> None:
    for words, month in best.items():
        if other := {rival.get(words, month) for rival in rivals} - {month}:
            raise InputError(
                tr(
                    '{what}: "{name}" is month {one} in one language and month {other} in another. '
                    "Write the dates as 2023-12-31.",
                    what=what,
                    name=" ".join(words),
                    one=month,
                    other=min(other),
                )
            )
