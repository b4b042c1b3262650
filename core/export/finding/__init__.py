"""Which column of an export has which role, judged on its first rows.

Each column gets a merit for each role, from its name and its values. The best one has the role;
if another is as good and differs, the role stays in doubt, for the caller to ask about.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

import numpy as np

from ...log.runs import Labels
from ..roles import OF_RUNS, Role
from ..rows import numbered
from .call_labels import find_call_number, find_class_and_priority, find_joining_number
from .call_moment import find_call_moment
from .choice import Choice
from .run_labels import find_run_labels
from .run_moments import find_stages, find_status
from .sample import Sampled


def find_roles(
    columns: Sequence[Sampled], places: Sequence[Hashable], named: Mapping[Role, int]
) -> Choice:
    """Find the roles that are not `named`. `places` are equal for rows on the same spot."""
    choice = Choice.of(columns, named)
    if not columns:
        return choice
    called = find_call_moment(choice)
    place = Labels.of([str(each) for each in places]).code
    find_call_number(choice, place, called)
    number = choice.taken.get(Role.CALL)
    _find_run_roles(choice, number.code if number else numbered(place, called), called)
    find_class_and_priority(choice)
    return choice


def find_unit_table_roles(
    columns: Sequence[Sampled],
    named: Mapping[Role, int],
    title: str,
    call_of: Mapping[str, int],
    called: np.ndarray,
) -> Choice:
    """Find the roles in a table of runs.

    The other table's column `title` has the numbers in `call_of`; its calls came at `called`.
    """
    choice = Choice.of(columns, named)
    find_joining_number(choice, title, call_of)
    if number := choice.taken.get(Role.CALL):
        moments = np.append(called, np.datetime64("NaT", "s"))
        own = moments[[call_of.get(text, -1) for text in number.texts]]
        if timed := [each.moments for each in columns if each.is_timed]:
            # The first rows may be of other days than the calls in use.
            own = np.where(np.isnat(own), np.fmin.reduce(timed) - np.timedelta64(60, "s"), own)
        _find_run_roles(choice, number.code, own)
    return choice.only((Role.CALL, *OF_RUNS))


def _find_run_roles(choice: Choice, call: np.ndarray, called: np.ndarray) -> None:
    """Find what tells of the runs, given the number and the moment of each row's call."""
    find_status(choice, call)
    if Role.STATUS not in choice.taken:
        find_stages(choice, call, called)
    find_run_labels(choice, call, called)
