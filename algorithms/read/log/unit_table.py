"""The runs, where an export has them in a table of their own."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....core import InputError
from ....core.export.finding import find_unit_table_roles
from ....core.export.roles import OF_RUNS, Role
from ....core.export.rows import labels_in
from ....core.messages import listing, tr
from ....core.progress import Progress, stages
from ...platform import parameters
from ...platform.run import Run
from ..sources.columns import read_columns
from ..sources.features import no_rows
from ..sources.opening import first_rows
from .incidents import Incidents
from .records import Rows
from .roles import UNIT_TABLE, Roles, how_to_name, named_columns, sample_of_table, time_columns


def unit_table_parameter() -> parameters.Parameter:
    text = tr(
        "Only if the units and their times are in a second table, with a row for each unit sent "
        "and the call's number."
    )
    return parameters.source(UNIT_TABLE, tr("Units sent"), text, parameters.TABLE, optional=True)


def read_unit_table(run: Run, incidents: Incidents, progress: Progress) -> Rows:
    """Return the rows that belong to the `incidents`."""
    for_numbers, for_reading, for_joining = stages(progress, 1, 6, 1)
    call_of = _calls_by_number(run, incidents, for_numbers)
    top, text = first_rows(run, UNIT_TABLE)
    if not top.rows:
        raise no_rows(top.label)
    named, title = named_columns(top, OF_RUNS), incidents.rows.roles.uses[Role.CALL].field
    choice = find_unit_table_roles(sample_of_table(top), named, title, call_of, incidents.clock)
    roles = Roles.of(top, named, choice)
    if Role.CALL not in roles.uses:
        raise InputError(
            tr(
                'It is not clear which column of "{layer}" has the numbers of "{field}". Rename '
                'the right one to "call".',
                layer=top.label,
                field=title,
            )
        )
    wanted = [use.position for use in roles.uses.values()]
    columns = read_columns(
        top, text, UNIT_TABLE, wanted, for_reading, time_columns(roles.uses.values())
    )
    values: dict = {role: columns.values[use.position] for role, use in roles.uses.items()}
    numbers = labels_in(values[Role.CALL], for_joining)
    call = np.array([*(call_of.get(name, -1) for name in numbers.names), -1])[numbers.code]
    source_row = np.unique(columns.row)
    joined = source_row[call[source_row] >= 0]
    if not len(joined):
        raise InputError(
            tr(
                "{what} holds none of the calls' numbers. It has {theirs}, and the calls {ours}. "
                "Give the two tables for the same period.",
                what=roles.uses[Role.CALL].what,
                theirs=listing(numbers.names, 3),
                ours=listing(list(call_of), 3),
            )
        )
    _log_join(run, len(source_row) + sum(columns.lost.values()), call[joined], len(incidents.xy))
    return Rows(roles, values, joined, call[joined])


def _calls_by_number(run: Run, incidents: Incidents, progress: Progress) -> Mapping[str, int]:
    rows = incidents.rows
    if Role.CALL not in rows.values:
        problem = tr("The two tables are joined by the call's number, but no column has that.")
        raise InputError(f"{problem} {how_to_name(run, Role.CALL)}")
    numbers = labels_in(rows.values[Role.CALL], progress)[rows.source_row]
    pairs = zip(numbers.code.tolist(), rows.call.tolist())
    calls = {numbers.names[code]: call for code, call in pairs if code >= 0}
    if len(calls) < len(np.unique(rows.call[numbers.code >= 0])):
        raise InputError(
            tr(
                "{what} gives one number to several calls, so the tables cannot be joined. If the "
                "numbers restart each year, add the year to them.",
                what=rows.roles.uses[Role.CALL].what,
            )
        )
    return calls


def _log_join(run: Run, rows: int, call: np.ndarray, calls: int) -> None:
    without = calls - np.count_nonzero(np.bincount(call))
    text = tr(
        '{joined:,} of the {rows:,} rows of "{layer}" belong to the calls in use. {without:,} '
        "call(s) have no row there.",
        joined=len(call),
        rows=rows,
        layer=run.label(UNIT_TABLE),
        without=without,
    )
    (run.warn if without > calls / 10 else run.info)(text)
