"""People, and the seats that they can fill."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..checks import as_total
from ..errors import InputError
from ..messages import listing, tr

MOST_STAFF = 5_000_000
MOST_SEATS_PER_CREW = 100

# Keeps 0.29 × 100 from rounding down to 28.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Role:
    """A qualification: its seats in each crew, and the people on the payroll who hold it."""

    name: str
    seats: int
    people: int


class Workforce:
    """Roles from most to least qualified, and each station's volunteers, who fill the last.

    A person can fill their own role or a later one. So a set of seats can be filled exactly when,
    for every role, the seats of that role and the earlier ones do not outnumber their people.
    """

    def __init__(
        self, roles: Sequence[Role], volunteers: np.ndarray, turnout: float, factor: float
    ) -> None:
        _check(roles, turnout, factor)
        self.roles, self.factor = tuple(roles), float(factor)
        self.seats = np.array([role.seats for role in roles], dtype=np.int64)
        self.people = np.array([role.people for role in roles], dtype=np.int64)
        self.volunteers = np.floor(volunteers * turnout + _ROUNDING).astype(np.int64)
        self.capacity = np.floor(np.cumsum(self.people) / factor + _ROUNDING).astype(np.int64)
        """Seats that the professionals of each role and the earlier ones can keep filled."""

    def needed(self, rows: np.ndarray, crews: np.ndarray) -> np.ndarray:
        """Return the professionals on duty, per role, that so many `crews` at stations need."""
        needed = np.outer(crews, self.seats)
        needed[:, -1] = np.maximum(needed[:, -1] - self.volunteers[rows], 0)
        return needed

    def headcount(self, on_duty: np.ndarray) -> np.ndarray:
        """Return the people on the payroll that keep so many seats filled."""
        return np.ceil(on_duty * self.factor - _ROUNDING).astype(np.int64)

    def shortfall(self, crews: np.ndarray) -> int:
        """Return how many more people, of the right roles, so many `crews` per station take."""
        seats = self.needed(np.arange(len(crews)), crews).sum(axis=0)
        missing: np.ndarray = self.headcount(np.cumsum(seats)) - np.cumsum(self.people)
        return int(missing.max(initial=0))

    def payroll(self, on_duty: np.ndarray) -> np.ndarray:
        """Turn seats per station and role into whole people, by largest remainder."""
        exact = on_duty * self.factor
        people = np.floor(exact + _ROUNDING).astype(np.int64)
        totals = np.diff(self.headcount(np.cumsum(on_duty.sum(axis=0))), prepend=0)
        for role, total in enumerate(totals):
            owed = (exact - people)[:, : role + 1].sum(axis=1)
            owed[exact[:, role] - people[:, role] < _ROUNDING] = -np.inf
            people[np.argsort(-owed, kind="stable")[: total - people[:, role].sum()], role] += 1
        return people

    def check_covers(self, first_crews: np.ndarray, names: Sequence[str]) -> None:
        """Refuse if the people cannot fill `first_crews`, the seats per station and role."""
        required = self.headcount(np.cumsum(first_crews.sum(axis=0)))
        missing: np.ndarray = required - np.cumsum(self.people)
        if missing.max() <= 0:
            return
        role = int(np.argmax(missing > 0))
        stations = [names[row] for row in np.flatnonzero(first_crews[:, : role + 1].sum(axis=1))]
        values = {
            "have": required[role] - missing[role],
            "need": required[role],
            "short": missing[role],
            "count": len(stations),
            "stations": listing(stations, 4),
        }
        if len(self.roles) == 1:
            raise InputError(
                tr(
                    "{have:,} staff cannot give every station one crew of {size}: {count:,} "
                    "station(s) ({stations}) need {need:,}, so {short:,} are missing. Raise "
                    '"Staff" to {need}, or lower the crew size.',
                    size=self.seats[0],
                    **values,
                )
            )
        raise InputError(
            tr(
                'Too few people can serve as "{role}" to give every station one crew: {count:,} '
                "station(s) ({stations}) need {need:,} in that role or a higher one, and there "
                'are {have:,}. Add {short:,} to it in "Roles".',
                role=self.roles[role].name,
                **values,
            )
        )


def _check(roles: Sequence[Role], turnout: float, factor: float) -> None:
    for role in roles:
        as_total(role.people, tr('The number of "{role}"', role=role.name), MOST_STAFF)
        if role.seats not in range(1, MOST_SEATS_PER_CREW + 1):
            raise InputError(
                tr(
                    'A crew has {seats:g} seats for "{role}". Enter a whole number from 1 '
                    "to {most}.",
                    seats=role.seats,
                    role=role.name,
                    most=MOST_SEATS_PER_CREW,
                )
            )
    if not 0 <= turnout <= 1:
        raise InputError(
            tr("Volunteer turnout is {turnout:g}. Enter a share from 0 to 1.", turnout=turnout)
        )
    if not 1 <= factor < np.inf:
        raise InputError(
            tr("People per seat is {factor:g}. Enter 1 or more: a seat needs one.", factor=factor)
        )
