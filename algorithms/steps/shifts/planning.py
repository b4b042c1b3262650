"""From the parameters to a plan by shift, and its layer."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingParameterString

from ....core.allocation.shifts import Payroll, allocate_shifts
from ....core.fleet.shifts import Shifts
from ....core.fleet.vehicles import Fleet, as_layout
from ....core.messages import tr
from ....core.progress import Progress, stages
from ...platform import parameters
from ...platform.parameters import OUTPUT, Parameter
from ...read.region.area import STATIONS
from ...read.region.stations import has_polygons
from ...read.sources.table import Table
from ...write.added_fields import Column
from ...write.outputs import Geometries, Outputs
from ...write.styles import Look
from ...write.styles.shifts import map_per_shift
from ..fleet_table import TodaysFleet
from ..staffing import CREW_SIZE, STAFF, VEHICLES_FIELD
from ..study import read_study
from .facts import ShiftFacts
from .risk import risk_by_shift

SHIFTS, WEEKLY_HOURS, ABSENCE = "SHIFTS", "WEEKLY_HOURS", "ABSENCE"


def payroll_parameters() -> list[Parameter]:
    vehicles = tr('Each station\'s vehicles, such as "Plan vehicles and crews" gives.')
    starts = QgsProcessingParameterString(SHIFTS, tr("Shifts start at"), "08:00; 20:00")
    return [
        parameters.field(VEHICLES_FIELD, tr("Vehicles"), vehicles, STATIONS, "vehicles"),
        parameters.number(
            STAFF,
            tr("Staff"),
            tr("Everyone on the payroll who rides a vehicle, in all shifts together."),
            whole=True,
            required=True,
        ),
        parameters.number(
            CREW_SIZE, tr("Crew size"), tr("The people that one vehicle needs."), 6, whole=True
        ),
        parameters.explained(
            starts, tr("Each shift lasts until the next one starts, on every day of the week.")
        ),
        parameters.number(
            WEEKLY_HOURS,
            tr("Most hours a week"),
            tr("What one person may work on average, by law or by contract."),
            Payroll.weekly_hours,
        ),
        parameters.number(
            ABSENCE,
            tr("Share of hours lost"),
            tr("To leave, training and sickness, from 0 to 1."),
            Payroll.absence,
        ),
    ]


def plan_shifts(stations: Table, progress: Progress) -> ShiftFacts:
    run = stations.run
    shifts = Shifts.read(run.text(SHIFTS))
    payroll = Payroll(*map(run.number, (STAFF, CREW_SIZE, WEEKLY_HOURS, ABSENCE)))
    counts = np.asarray(stations.numbers_or_zero(VEHICLES_FIELD))
    vehicles = as_layout(counts, len(stations.rows), stations.row_labels)
    # A trial without risk refuses an impossible request before the long part.
    allocate_shifts(np.zeros((len(vehicles), len(shifts))), shifts.hours, vehicles, payroll)

    # A site without a vehicle serves no ground, but a district that was given stays as it is.
    serving = np.flatnonzero((vehicles > 0) | has_polygons(stations))
    reading, estimating = stages(progress, 1, 2)
    study = read_study(run, _rows_of(stations, serving), reading)
    found = risk_by_shift(study, shifts, estimating)
    draws = np.zeros((len(found), len(vehicles), len(shifts)))
    draws[:, serving] = found
    return ShiftFacts(stations, vehicles, shifts, payroll, study, serving, draws[0], draws[1:])


def write_plan(outputs: Outputs, facts: ShiftFacts) -> None:
    stations, plan, districts = facts.stations, facts.plan, facts.study.districts
    rows, shift = np.divmod(np.arange(plan.crewed.size), len(facts.shifts))
    shapes = dict(zip(facts.serving.tolist(), districts.geometries))
    columns = [
        Column("shift", tr("Shift"), np.array(facts.shifts.names, object)[shift]),
        Column("risk", tr("Risk per year"), facts.risk.ravel()),
        Column("crewed", tr("Vehicles with a full crew"), plan.crewed.ravel()),
        Column("crew_load", facts.load_title, plan.load.ravel()),
        Column("staff", tr("Staff"), plan.staff.ravel()),
    ]
    column = stations.name_column
    named_by = None if column is None else stations.fields[column].name()
    look = Look("crew_load", finish=map_per_shift(facts.shifts.names, named_by))
    geometries = [shapes.get(row, QgsGeometry()) for row in rows.tolist()]
    crs = districts.region.plane.home
    outputs.layer(OUTPUT, columns, _rows_of(stations, rows), Geometries(geometries, crs), look)


def crewed_fleet(facts: ShiftFacts, today: TodaysFleet | None) -> Fleet:
    """Return the crewed vehicles alone. Those that the records do not name get their station's."""
    counted, kind = Fleet.of_counts(facts.vehicles[facts.serving]), ""
    logged: Collection[str] = ()
    if today is not None:
        counted, kind, logged = today.fleet, today.main_type, set(today.log.runs.unit.names)
    numbers, vehicles = np.zeros_like(facts.vehicles), []
    for each in facts.crewing(counted, kind, facts.plan.crewed).stationed:
        if each.type == kind:
            row = int(facts.serving[each.station])
            numbers[row] += 1
            made_up = f"{facts.stations.unique_names[row]} #{numbers[row]}"
            unit = each.unit if each.unit in logged else made_up
            vehicles.append(replace(each, unit=unit, station=row))
    return Fleet(tuple(vehicles), len(facts.vehicles))


def _rows_of(table: Table, rows: np.ndarray) -> Table:
    return replace(
        table,
        rows=[table.rows[row] for row in rows],
        geometries=[table.geometries[row] for row in rows],
    )
