"""Sharing out people: the parameters, the call to `core`, the log and the tables."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterMatrix

from ...core import CrewPlan, InputError, Role, VehiclePlan, allocate_crews
from ...core.allocation.crewed_moves import CrewedMoves, crewed_moves
from ...core.messages import tr
from ...core.text.numbers import read_numbers
from ...core.text.values import as_text
from ..platform import parameters
from ..platform.parameters import Parameter
from ..platform.run import Run
from ..read.sources.table import Table
from ..write.added_fields import Column, order_columns, station_columns
from ..write.outputs import Outputs

VEHICLES_FIELD, STAFF, CREW_SIZE = "VEHICLES_FIELD", "STAFF", "CREW_SIZE"
VOLUNTEERS_FIELD, VOLUNTEER_TURNOUT = "VOLUNTEERS_FIELD", "VOLUNTEER_TURNOUT"
STAFFING_FACTOR, ROLES, ROLE_TABLE, SURPLUS = "STAFFING_FACTOR", "ROLES", "ROLE_TABLE", "SURPLUS"


def staff_parameters() -> list[Parameter]:
    return [
        parameters.number(
            STAFF,
            tr("Staff"),
            tr(
                'The professionals to share out: those on one shift, or with "People per seat", '
                "the whole payroll."
            ),
            whole=True,
        ),
        parameters.number(
            CREW_SIZE, tr("Crew size"), tr("The people that one vehicle needs."), 6, whole=True
        ),
    ]


def crew_options(of: str) -> list[Parameter]:
    headers = [tr("Role"), tr("Seats per crew"), tr("People")]
    return parameters.advanced(
        parameters.field(
            VOLUNTEERS_FIELD,
            tr("Volunteers"),
            tr("Each station's volunteers. They fill seats at that station only."),
            of,
        ),
        parameters.number(
            VOLUNTEER_TURNOUT,
            tr("Volunteer turnout"),
            tr(
                "The share of volunteers who come when called, from 0 to 1. People are rounded "
                "down."
            ),
            1,
        ),
        parameters.number(
            STAFFING_FACTOR,
            tr("People per seat"),
            tr(
                "People on the payroll to keep one seat filled, with shifts, leave, training and "
                "legal working hours."
            ),
            1,
        ),
        parameters.explained(
            QgsProcessingParameterMatrix(ROLES, tr("Roles"), 3, False, headers, optional=True),
            tr(
                "From most to least qualified. A person can fill their own role or a later one, "
                'and volunteers fill the last. It replaces "Staff" and "Crew size".'
            ),
        ),
    )


def crew_tables(order: str) -> list[Parameter]:
    return [
        parameters.optional_sink(
            order,
            tr("Order of staff"),
            tr("A row for each person on duty beyond the first crews, in the order handed out."),
        ),
        parameters.optional_sink(
            ROLE_TABLE, tr("Staff per role"), tr("A row per station and role."), by_default=False
        ),
    ]


def crew_figures(max_load: str) -> list[QgsProcessingOutputNumber]:
    return [
        QgsProcessingOutputNumber(max_load, tr("Highest risk per crewed vehicle")),
        QgsProcessingOutputNumber(SURPLUS, tr("Staff for whom no seat is left")),
    ]


def read_roles(run: Run) -> list[Role]:
    cells = run.matrix(ROLES)
    rows = [cells[start : start + 3] for start in range(0, len(cells), 3)]
    rows = [row for row in rows if any(map(as_text, row))]
    counts = read_numbers([cell for row in rows for cell in row[1:]], run.label(ROLES), run.warn)
    if len(counts) != 2 * len(rows) or not (counts >= 0).all():
        raise InputError(
            tr(
                'Each row of "Roles" takes a name, the seats per crew and the people, such as '
                "driver, 1, 40. It holds: {rows}.",
                rows="; ".join(", ".join(map(as_text, row)) for row in rows),
            )
        )
    return [
        Role(as_text(row[0]) or f"role {number}", seats, people)
        for number, (row, (seats, people)) in enumerate(zip(rows, counts.reshape(-1, 2)), 1)
    ]


def crew_allocator(stations: Table) -> Callable[..., CrewPlan]:
    """Return `allocate_crews` with everything filled in but the risk and the vehicles."""
    run, roles = stations.run, read_roles(stations.run)
    if roles and run.given(STAFF):
        run.warn(tr('"Roles" is filled in, so "Staff" and "Crew size" are not used.'))
    return partial(
        allocate_crews,
        staff=run.number(STAFF),
        crew_size=run.number(CREW_SIZE),
        roles=roles,
        volunteers=stations.numbers_or_zero(VOLUNTEERS_FIELD),
        turnout=run.number(VOLUNTEER_TURNOUT),
        staffing_factor=run.number(STAFFING_FACTOR),
        names=stations.row_labels,
    )


def log_crews(stations: Table, plan: CrewPlan) -> None:
    run, worst = stations.run, stations.in_prose(plan.load.argmax())
    run.info(
        tr(
            "{crewed:,} vehicles have a full crew. Highest risk per crewed vehicle: {load:,.2f}, "
            "at {name}.",
            crewed=plan.crewed.sum(),
            load=plan.load.max(),
            name=worst,
        )
    )
    if plan.limiting_role is not None and len(plan.roles) > 1:
        run.info(tr('The role that limits the plan is "{role}".', role=plan.limiting_role))
    if plan.surplus:
        run.info(
            tr(
                "Surplus: {count:,} staff are left, who can keep no further seat filled.",
                count=plan.surplus,
            )
        )


def compare_crews(
    stations: Table, risk: np.ndarray, fleet: VehiclePlan, crews: CrewPlan | None
) -> CrewedMoves | None:
    """Return and log what the moves bring with these people, if both are known."""
    if crews is None or fleet.current is None or fleet.moves is None:
        return None
    run = stations.run
    factor = run.number(STAFFING_FACTOR)
    moves = crewed_moves(risk, fleet.current, fleet.vehicles, fleet.moves, crews, factor)
    if np.isfinite(load := moves.load_today.max()):
        run.info(
            tr(
                "With the same people on today's vehicles it is {load:,.2f}, at {name}.",
                load=load,
                name=stations.in_prose(moves.load_today.argmax()),
            )
        )
    if moves.no_crew.any():
        run.warn(idle_moves(moves), noted=False)
    return moves


def idle_moves(moves: CrewedMoves) -> str:
    return tr(
        "No crew follows {count:,} of the vehicles that the plan moves or adds: that would take "
        "{people:,} more staff.",
        count=moves.no_crew.sum(),
        people=moves.people_short,
    )


def crew_columns(run: Run, plan: CrewPlan) -> list[Column]:
    columns = [Column("staff", tr("Staff"), plan.staff)]
    if run.number(STAFFING_FACTOR) != 1:
        columns.append(Column("on_duty", tr("Staff on duty"), plan.on_duty))
    if run.given(VOLUNTEERS_FIELD):
        columns.append(Column("vol_duty", tr("Volunteers who turn out"), plan.volunteers))
    return [
        *columns,
        Column("crewed", tr("Vehicles with a full crew"), plan.crewed),
        Column("spare", tr("People beyond the last full crew"), plan.spare),
        Column("crew_load", tr("Risk per crewed vehicle"), plan.load),
    ]


def write_crew_tables(outputs: Outputs, order: str, stations: Table, plan: CrewPlan | None) -> None:
    if plan is not None or outputs.is_kept(order):
        steps = None if plan is None else plan.order
        outputs.layer(order, order_columns(steps, stations, tr("Its staff on duty after")))
    if plan is not None or outputs.is_kept(ROLE_TABLE):
        # Scripts read the names, so the one role of a plan without roles is not translated.
        roles = [role.name for role in read_roles(stations.run)] or ["Staff"]
        names = np.array(roles if plan else [], dtype=object)
        nobody = np.empty(0, dtype=int)
        columns = [
            *station_columns(np.repeat(np.arange(len(stations.rows)), len(names)), stations),
            Column("role", tr("Role"), np.tile(names, len(stations.rows))),
            Column("staff", tr("Staff"), plan.staff_by_role.ravel() if plan else nobody),
            Column(
                "on_duty", tr("Staff on duty"), plan.on_duty_by_role.ravel() if plan else nobody
            ),
        ]
        outputs.layer(ROLE_TABLE, columns)
