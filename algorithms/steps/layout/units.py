"""The units in an export whose columns were not looked for.

Read like that, its ambulances pass for engines, and the advice would be to follow them downtown.
"""

from __future__ import annotations

from ....core.export.roles import Role
from ....core.export.rows import labels_in
from ....core.layouts.objections import of_units
from ....core.progress import Progress, stages
from ...read.log.roles import find_columns, named_columns
from ...read.region.area import INCIDENTS
from ...read.region.coordinates import Locator, is_table
from ...read.sources.columns import read_columns
from ...read.sources.opening import first_rows
from ..response.inputs import ReplayInputs


def unread_units(inputs: ReplayInputs, progress: Progress) -> list[str]:
    """Object if the calls in use were answered by far more units than the fleet has."""
    if inputs.recorded.found:
        return []
    top, text = first_rows(inputs.run, INCIDENTS)
    coordinates = Locator(top, INCIDENTS).columns if is_table(top, INCIDENTS) else ()
    named = named_columns(top, Role)
    unit = find_columns(top, coordinates, named).taken.get(Role.UNIT)
    column, fleet = unit.position if unit else named.get(Role.STATION), int(inputs.counts.sum())
    if column is None or len({str(row[column]) for row in top.rows}) <= fleet:
        return []
    reading, labelling = stages(progress, 9, 1)
    values = read_columns(top, text, INCIDENTS, [column], reading).values[column]
    return list(
        of_units(labels_in(values, labelling).code[inputs.incidents.rows.source_row], fleet)
    )
