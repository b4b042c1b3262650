"""What a service is to achieve: so many vehicles or people, so soon, at such calls."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..log.measures import TOTAL
from ..log.runs import Labels, Log
from ..text.names import label_key

Names = tuple[str, ...]


@dataclass(frozen=True)
class Requirement:
    """A row of a table of standards. Where names are None, any will do; "" is a row without one."""

    minutes: float | None
    """At None, each call's own target."""
    share: float | None = None
    """Of the calls that are to be within the minutes. At None, their mean is to be."""
    measure: str = TOTAL
    count: int = 1
    types: Names | None = None
    people: bool = False
    """Whether `count` is of people, and not of vehicles."""
    classes: Names | None = None
    priorities: Names | None = None

    def covers(self, log: Log) -> np.ndarray:
        return is_among(log.classes, self.classes) & is_among(log.priorities, self.priorities)


@dataclass(frozen=True)
class Standard:
    """A call meets it by meeting all the requirements that cover that call: a full force."""

    name: str
    requirements: tuple[Requirement, ...]
    translated: str = ""

    @property
    def title(self) -> str:
        """What readers see. Scripts read `name`, which is the same in every language."""
        return self.translated or self.name

    @property
    def measures(self) -> Names:
        return tuple(dict.fromkeys(each.measure for each in self.requirements))

    def covers(self, log: Log) -> np.ndarray:
        return np.any([each.covers(log) for each in self.requirements], axis=0)

    def on(self, measure: str) -> tuple[Requirement, ...]:
        """Return the requirements on a measure. A mean gives way to a share of the same force."""
        rows = [each for each in self.requirements if each.measure == measure]
        with_share = {_subject(each) for each in rows if each.share}
        return tuple(each for each in rows if each.share or _subject(each) not in with_share)

    @property
    def clauses(self) -> list[tuple[Requirement, ...]]:
        """The groups of requirements that are each met or missed as one."""
        groups: dict[object, list[Requirement]] = {}
        for each in self.requirements:
            limit = None if each.share else each.minutes
            groups.setdefault((each.measure, each.share, limit), []).append(each)
        return [tuple(group) for group in groups.values()]


def is_among(labels: Labels, names: Names | None) -> np.ndarray:
    """Tell which rows have one of the `names`, however it is spelt."""
    return np.array([is_named(name, names) for name in (*labels.names, "")])[labels.code]


def vehicles_to_time(
    standards: Sequence[Standard], log: Log, types: Sequence[str], crews: Mapping[str, float]
) -> np.ndarray:
    """Return how many vehicles of each type (columns) a replay must time at each call (rows).

    Where several types would do, each is timed in full, since any of them may come first.
    `crews` is the smallest crew of each type that has one.
    """
    counts = np.zeros((len(log), len(types)), int)
    for each in (row for standard in standards for row in standard.requirements):
        worth = [
            (crews.get(kind, 0) if each.people else 1) if is_named(kind, each.types) else 0
            for kind in types
        ]
        needed = np.array([math.ceil(each.count / one) if one else 0 for one in worth], int)
        covered = each.covers(log)
        counts[covered] = np.maximum(counts[covered], needed)
    return counts


def is_named(name: str, names: Names | None) -> bool:
    return names is None or label_key(name) in map(label_key, names)


def _subject(each: Requirement) -> tuple:
    return each.count, each.types, each.people, each.classes, each.priorities
