"""What a column's name says, however its words are joined."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate

from ..text.spreadsheets import words_in
from .roles import TIMELINE, Role
from .vocabulary import (
    COMPOUND_ENDINGS,
    LOOSE_STAGE_WORDS,
    SPAN_WORDS,
    STAGE_WORDS,
    UNIT_WORDS,
    WORDS,
)

Span = tuple[Role, Role]

_STEM = 5
_LONGEST_NAME = 120


def _index(table: dict) -> dict[str, list]:
    meanings = defaultdict(list)
    for meaning, words in table.items():
        for word in words.split():
            meanings[word].append(meaning)
    return dict(meanings)


_STAGES, _LOOSE_STAGES = _index(STAGE_WORDS), _index(LOOSE_STAGE_WORDS)
_SPANS, _UNITS, _OTHERS = _index(SPAN_WORDS), _index(UNIT_WORDS), _index(WORDS)
_ENDINGS = set(COMPOUND_ENDINGS.split())
_KNOWN = {*_STAGES, *_LOOSE_STAGES, *_SPANS, *_UNITS, *_OTHERS}


@dataclass(frozen=True)
class Name:
    """The known words in a name. Make it with `read_name`."""

    words: tuple[str, ...]
    unknown: int
    """How many other words it has."""

    def says(self, *meanings: str) -> bool:
        """Tell whether it has a word for any of these keys of `WORDS`."""
        return any(each in meanings for each in self._meanings(_OTHERS))

    @property
    def stage(self) -> Role | None:
        """The moment that it names. Of two, as in "dispatch closed", the later counts."""
        stages, loose = self._meanings(_STAGES), self._meanings(_LOOSE_STAGES)
        if Role.ARRIVED in stages and Role.EN_ROUTE in stages:
            return Role.EN_ROUTE  # to the scene or from it: the order tells
        if Role.CLEARED in loose or (Role.ARRIVED in stages and self.says("station")):
            return Role.CLEARED
        return max(stages or loose, key=TIMELINE.index, default=None)

    @property
    def is_loose(self) -> bool:
        return self.stage not in self._meanings(_STAGES)

    @property
    def span(self) -> Span | None:
        """The moments between which a length of time with this name lies."""
        ends = {*self._meanings(_STAGES), *self._meanings(_LOOSE_STAGES)}
        if spans := self._meanings(_SPANS):  # in "response travel time", the narrower counts
            return min(spans, key=lambda each: TIMELINE.index(each[1]) - TIMELINE.index(each[0]))
        if len(ends) > 1:
            return min(ends, key=TIMELINE.index), max(ends, key=TIMELINE.index)
        return None

    @property
    def unit(self) -> float | None:
        """The minutes in the unit of time that it names."""
        return next(reversed(self._meanings(_UNITS)), None)

    def _meanings(self, index: dict[str, list]) -> list:
        return [meaning for word in self.words for meaning in index.get(word, ())]


@lru_cache(maxsize=4096)
def read_name(name: str) -> Name:
    """Split "FirstOnSceneDateandTime", "ONSCENEDTTM" or "Eintreffzeit" into known words."""
    parts = words_in(name[:_LONGEST_NAME].replace("ß", "ss"))
    text, breaks = "".join(parts), [0, *accumulate(map(len, parts))]
    found = list(_known_words(text, breaks))
    covered = {place for start, stop in found for place in range(start, stop)}
    unknown = sum(covered.isdisjoint(range(*ends)) for ends in zip(breaks, breaks[1:]))
    return Name(tuple(text[start:stop] for start, stop in found), unknown)


def stage_of_status(text: str) -> Role | None:
    """Return the stage that a status such as "On scene", or the radio's 4, stands for."""
    name = read_name(f"status {text}" if text.isdigit() else text)
    if name.says("aside"):
        return None
    return name.stage or (Role.EN_ROUTE if name.span == (Role.CALLED, Role.ARRIVED) else None)


def _known_words(text: str, breaks: list[int]) -> Iterator[tuple[int, int]]:
    """Yield the longest known word at each place. A short one must fit among its neighbours."""

    @cache
    def end_of_word(start: int) -> int | None:
        for stop in range(len(text), start, -1):
            if text[start:stop] not in _KNOWN:
                continue
            if start in breaks and stop in breaks:
                return stop
            # "on scene" spans two parts, but the "horas" in "hora salida" does so by chance.
            crossed = [each for each in breaks if start < each < stop]
            if crossed and (start not in breaks or stop - crossed[-1] < _STEM - 1):
                continue
            fits = stop in breaks or (stop - start > 2 and end_of_word(stop))
            if stop - start >= _STEM or (stop - start > 1 and fits):
                return stop
        return None

    start, follows = 0, True
    while start < len(text):
        stop = end_of_word(start) or start
        # Within an unknown word, only a long one is believed: "gesamtfahrzeit".
        is_sure = stop - start > _STEM or text[start:stop] in _ENDINGS
        if stop > start and (follows or start in breaks or is_sure):
            yield start, stop
            start, follows = stop, True
        else:
            start, follows = start + 1, False
