"""Which column of an export has which role, judged on its first rows."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

import numpy as np

from ..log.runs import Labels
from .choice import Choice
from .labels import find_call_labels, find_call_number, find_run_labels, find_status
from .moments import find_call_moment, find_stages
from .roles import Role
from .sample import Sampled


def find_roles(
    columns: Sequence[Sampled], places: Sequence[Hashable], named: Mapping[Role, int]
) -> Choice:
    """Find the roles that are not `named`. `places` are equal for rows on the same spot."""
    choice = Choice.of(columns, named)
    if not columns:
        return choice
    called = find_call_moment(choice)
    find_call_number(choice, places, called)
    number = choice.taken.get(Role.CALL)
    keys = number.texts.tolist() if number else [str(each) for each in zip(places, called)]
    find_run_roles(choice, Labels.of(keys).code, called)
    find_call_labels(choice)
    return choice


def find_run_roles(choice: Choice, call: np.ndarray, called: np.ndarray) -> None:
    """Find what tells of the runs, given the number and the moment of each row's call."""
    find_status(choice, call)
    if Role.STATUS not in choice.taken:
        find_stages(choice, called)
    find_run_labels(choice, call, called)
