"""The roles that have been given to columns, and those that stay in doubt."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...text.spreadsheets import spelling
from ..roles import Role
from .sample import Sampled

_AS_GOOD = 0.05
_ALIKE = 0.95


@dataclass
class Choice:
    columns: Sequence[Sampled]
    named: frozenset[Role]
    taken: dict[Role, Sampled]
    doubts: dict[Role, list[Sampled]] = field(default_factory=dict)
    """The columns that fit a role equally well, and differ. Whoever needs the role must ask."""
    by_values: set[Role] = field(default_factory=set)
    """The roles for which the name gave no hint."""

    @classmethod
    def of(cls, columns: Sequence[Sampled], named: Mapping[Role, int]) -> Choice:
        """Start from the positions that the user named, and the columns with a role's own name."""
        at = {each.position: each for each in columns}
        taken = {role: at[position] for role, position in named.items() if position in at}
        own = {spelling(each.title): each for each in reversed(columns)}
        for role in Role:
            column = own.get(role.value)
            # "Station that arrived first" may well be given the units.
            others = [
                each for key, each in taken.items() if (role, key) != (Role.UNIT, Role.STATION)
            ]
            if column and role not in named and column not in others:
                taken[role] = column
        return cls(columns, frozenset(named), taken)

    @property
    def free(self) -> list[Sampled]:
        """The columns that have no role, and are in the running for none."""
        used = {*self.taken.values(), *(each for some in self.doubts.values() for each in some)}
        return [each for each in self.columns if each not in used]

    def only(self, roles: Sequence[Role]) -> Choice:
        taken = {role: each for role, each in self.taken.items() if role in roles}
        doubts = {role: some for role, some in self.doubts.items() if role in roles}
        return replace(self, taken=taken, doubts=doubts)

    def is_open(self, role: Role) -> bool:
        return role not in self.taken and role not in self.doubts

    def reopen(self, *roles: Role) -> None:
        for role in roles:
            self.taken.pop(role, None)
            self.doubts.pop(role, None)

    def take_best(
        self,
        role: Role,
        merits: Mapping[Sampled, float],
        agreement: Callable[[Sampled, Sampled], float] | None = None,
        *,
        by_values: bool = False,
    ) -> None:
        """Give an open role to the column of most merit above 0, unless one as good differs."""
        most = max(merits.values(), default=0)
        if not self.is_open(role) or most <= 0:
            return
        best = [each for each in merits if merits[each] > most - _AS_GOOD]
        fullest = max(best, key=lambda each: each.filled.sum())
        others = (each for each in best if each is not fullest)
        if all((agreement or same_texts)(fullest, each) >= _ALIKE for each in others):
            self.taken[role] = fullest
        else:
            self.doubts[role] = best
        if by_values:
            self.by_values.add(role)


def alike(one: Sampled, other: Sampled) -> float:
    """For a role that either column would fill."""
    return 1.0


def same_texts(one: Sampled, other: Sampled) -> float:
    both = one.filled & other.filled
    return float((one.texts == other.texts)[both].mean()) if both.any() else 1.0


def same_groups(one: Sampled, other: Sampled) -> float:
    """Return how nearly two columns tell the same rows apart, as a name and its code do."""
    both = one.filled & other.filled
    first, second = one.texts[both], other.texts[both]
    pairs = len(set(zip(first, second)))
    return min(len(set(first)), len(set(second))) / pairs if pairs else 1.0


def varies_within(column: Sampled, group: np.ndarray) -> float:
    """Return the share that differ from their group's first, among the rows that are not first."""
    rows = np.flatnonzero(column.filled & (group >= 0))
    _, first, place = np.unique(group[rows], return_index=True, return_inverse=True)
    code = column.code[rows]
    return float(np.sum(code != code[first][place]) / max(len(rows) - len(first), 1))


def plainness(column: Sampled) -> float:
    """Return a little merit for a name without unknown words, and for the final of two values."""
    name = column.name
    return 0.3 * (name.says("final") - name.says("earlier")) - 0.1 * min(name.unknown, 3)
