"""Sharing out a fleet: the parameters, the call to `core`, the log and the tables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core import InputError, Objective, VehiclePlan, allocate_vehicles
from ...core.allocation.crewed_moves import CrewedMoves
from ...core.allocation.moves import Move
from ...core.messages import tr
from ..platform import parameters
from ..platform.parameters import Parameter
from ..read.sources.table import Table
from ..write.added_fields import Column, order_columns
from ..write.outputs import Outputs

VEHICLES, MOVES, MAX_LOAD = "VEHICLES", "MOVES", "MAX_LOAD"
CURRENT_FIELD, MIN_FIELD, MAX_FIELD = "CURRENT_FIELD", "MIN_FIELD", "MAX_FIELD"
MAX_MOVES, OBJECTIVE, BUSY_MINUTES = "MAX_MOVES", "OBJECTIVE", "BUSY_MINUTES"


def fleet_parameter() -> Parameter:
    text = tr('The whole fleet to share out. At 0, it is the sum of "Vehicles today".')
    label = tr("Vehicles (0: as many as today)")
    return parameters.number(VEHICLES, label, text, whole=True, required=True)


def read_fleet(stations: Table) -> int:
    """Return the size of the fleet. A dialog cannot leave a required number empty, only at 0."""
    if fleet := stations.run.number(VEHICLES):
        return fleet
    if (today := stations.numbers(CURRENT_FIELD)) is None:
        raise InputError(
            tr('Enter the size of the fleet in "Vehicles", or choose "Vehicles today" to keep it.')
        )
    return round(today.sum())


def max_load_figure() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber(MAX_LOAD, tr("Highest risk per vehicle"))


def vehicle_options(of: str) -> list[Parameter]:
    return [
        parameters.field(
            CURRENT_FIELD,
            tr("Vehicles today"),
            tr("Each station's vehicles now. With it you see what changes, and what that gains."),
            of,
        ),
        *parameters.advanced(
            parameters.field(
                MIN_FIELD,
                tr("Minimum vehicles"),
                tr("The fewest that each station must have. Empty means 1."),
                of,
            ),
            parameters.field(
                MAX_FIELD,
                tr("Maximum vehicles (bays)"),
                tr("The most that each station can hold. Empty means no limit."),
                of,
            ),
            parameters.number(
                MAX_MOVES,
                tr("Most vehicles to move"),
                tr('At most this many leave their station. It needs "Vehicles today".'),
                whole=True,
            ),
            parameters.choice(
                OBJECTIVE,
                tr("Objective"),
                tr(
                    "The second uses Erlang's loss formula. It ignores help from neighbouring "
                    "stations, and needs risk per year from all call types to mean much."
                ),
                [
                    tr("Lowest maximum risk per vehicle"),
                    tr("Fewest incidents that find every vehicle busy"),
                ],
            ),
            parameters.number(
                BUSY_MINUTES,
                tr("Minutes that an incident keeps a vehicle busy"),
                tr("On average. It gives the chance that all are busy; risk must be per year."),
            ),
        ),
    ]


def vehicle_tables(order: str) -> list[Parameter]:
    return [
        parameters.optional_sink(
            order,
            tr("Order of vehicles"),
            tr("A row for each vehicle beyond the minimum, in the order they were handed out."),
        ),
        parameters.optional_sink(
            MOVES,
            tr("Moves"),
            tr('Which vehicles go where, the most valuable move first. It needs "Vehicles today".'),
        ),
    ]


def vehicle_allocator(stations: Table) -> Callable[..., VehiclePlan]:
    """Return `allocate_vehicles` with everything filled in but the risk."""
    run = stations.run
    return partial(
        allocate_vehicles,
        fleet=read_fleet(stations),
        minimum=stations.numbers(MIN_FIELD, blanks=True),
        maximum=stations.numbers(MAX_FIELD, blanks=True),
        current=stations.numbers(CURRENT_FIELD),
        max_moves=run.number(MAX_MOVES),
        objective=Objective(run.choice(OBJECTIVE)),
        busy_minutes=run.number(BUSY_MINUTES),
        names=stations.row_labels,
    )


def log_vehicles(stations: Table, plan: VehiclePlan) -> None:
    run, worst = stations.run, stations.in_prose(plan.load.argmax())
    run.info(
        tr("Highest risk per vehicle: {load:,.2f}, at {name}.", load=plan.load.max(), name=worst)
    )
    if plan.current_load is not None:
        worst = stations.in_prose(plan.current_load.argmax())
        if np.isfinite(load := plan.current_load.max()):
            run.info(tr("Today it is {load:,.2f}, at {name}.", load=load, name=worst))
        else:
            run.info(tr("Today {name} has risk but no vehicle.", name=worst))
    run.warn(*plan.warnings)


def vehicle_columns(plan: VehiclePlan) -> list[Column]:
    columns = [
        Column("vehicles", tr("Vehicles"), plan.vehicles),
        Column("veh_load", tr("Risk per vehicle"), plan.load),
    ]
    if plan.current is not None:
        columns.append(Column("veh_change", tr("Change in vehicles"), plan.vehicles - plan.current))
    if plan.p_busy is not None:
        columns.append(Column("p_busy", tr("Chance that all are busy"), plan.p_busy))
    if plan.stability is not None:
        columns += [
            Column("veh_lo", tr("Vehicles, low end (90%)"), plan.stability.low),
            Column("veh_hi", tr("Vehicles, high end (90%)"), plan.stability.high),
            Column("p_same", tr("Chance of the same number"), plan.stability.same),
        ]
    return columns


def move_columns(moves: Sequence[Move], names: Sequence[str]) -> list[Column]:
    def named(rows: list[int | None]) -> np.ndarray:
        return np.array([None if row is None else names[row] for row in rows], object)

    return [
        Column("from", tr("From (empty: new)"), named([move.origin for move in moves])),
        Column("to", tr("To (empty: withdrawn)"), named([move.target for move in moves])),
        Column("number", tr("Vehicles"), np.array([move.number for move in moves], dtype=int)),
    ]


def write_vehicle_tables(
    outputs: Outputs,
    order: str,
    stations: Table,
    plan: VehiclePlan,
    crewed: CrewedMoves | None = None,
) -> None:
    outputs.layer(order, order_columns(plan.order, stations, tr("Its vehicles after")))
    if plan.moves is None and not outputs.is_kept(MOVES):
        return
    columns = move_columns(plan.moves or (), stations.unique_names)
    if crewed:
        columns.append(Column("no_crew", tr("Without a crew"), crewed.no_crew_by_move))
    outputs.layer(MOVES, columns)
