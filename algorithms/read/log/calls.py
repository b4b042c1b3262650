"""The incidents as a log of calls and runs, with an account of how it was read."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....core import Calls, InputError
from ....core.export.naming import read_name
from ....core.export.roles import OF_CALLS, OF_INCIDENTS, OF_RUNS, STAGES, Role
from ....core.export.rows import RecordedRuns, as_label, first_known, labels_in
from ....core.export.urgency import by_urgency
from ....core.log.calls import USUAL_BUSY_MINUTES, with_drawn_times
from ....core.log.cleaning import Fault
from ....core.log.measures import HANDLING, TOTAL, TURNOUT
from ....core.log.runs import Labels, Log, Runs
from ....core.messages import listing, tr, written
from ....core.progress import Progress, silent, stages
from ....core.text.columns import as_array
from ....core.text.numbers import read_numbers
from ...platform import parameters
from ...platform.parameters import Parameter
from ...platform.run import Run
from ..region.area import INCIDENTS
from ..sources.field_choice import field_label
from ..sources.table import Table
from .incidents import Incidents, check_dated
from .records import UNITS_FIELD, Rows
from .roles import BUSY_FIELD, FROM_FIELD, RESPONSE_FIELD, UNIT_TABLE, ColumnUse, log_columns
from .runs import RESPONSE_UNIT, RunReader, warn_of_late_start
from .stations import check_stations, with_placed_units, with_stations_alone
from .unit_table import read_unit_table

BUSY_MINUTES, BUSY = "BUSY_MINUTES", "busy"

_MEASURES = dict(zip(STAGES, (HANDLING, TURNOUT, TOTAL, BUSY)))
_SHORTEST_RESPONSE = 0.5
_MANY = 0.05
_MOST_UNITS, _MOST_OF_FLEET = 10, 0.25
"""A call holds at most the larger of these at once. The count of a great fire includes reliefs."""


def record_parameters() -> list[Parameter]:
    """Return the recorded time, and then what goes with it."""
    return [
        parameters.field(
            RESPONSE_FIELD,
            tr("Recorded response time"),
            tr(
                "How long the first vehicle took, or when it arrived. With it, the times are "
                "learnt from your records and tested on them; without, they are assumed."
            ),
            INCIDENTS,
        ),
        *parameters.advanced(
            parameters.field(
                FROM_FIELD,
                tr("Station that arrived first"),
                tr("Its name or number, or that of its vehicle: E07 finds station 7."),
                INCIDENTS,
            ),
            parameters.choice(
                RESPONSE_UNIT,
                tr("Unit of the times"),
                tr("For a recorded response time that is a bare number."),
                [tr("Detect"), tr("Seconds"), tr("Minutes")],
            ),
        ),
    ]


def busy_parameter() -> Parameter:
    text = tr("The minutes for which the call kept a vehicle, or when that was free again.")
    return parameters.field(BUSY_FIELD, tr("Recorded busy time"), text, INCIDENTS)


def workload_parameters() -> list[Parameter]:
    return parameters.advanced(
        busy_parameter(),
        parameters.number(
            BUSY_MINUTES,
            tr("Minutes that an incident keeps a vehicle busy"),
            tr("For calls with no recorded busy time."),
            USUAL_BUSY_MINUTES,
        ),
        parameters.field(
            UNITS_FIELD,
            tr("Vehicles sent"),
            tr('Without it, one for each call, or for each row with its "Incident number".'),
            INCIDENTS,
        ),
    )


@dataclass(frozen=True)
class RecordedLog:
    log: Log
    drawn: int
    """The calls that had no time of day, and were given one."""
    found: bool
    """Whether columns were looked for. If not, the log has no units, types or classes."""
    columns: tuple[ColumnUse, ...]
    left_out: dict[str, dict[str, int]]
    """How many runs lack the moment that ends a measure, by measure and reason."""

    @property
    def calls(self) -> Calls:
        return self.log.calls

    def has(self, role: Role) -> bool:
        return any(each.role == role for each in self.columns)


def read_log(
    incidents: Incidents, stations: Table, points: np.ndarray, progress: Progress
) -> RecordedLog:
    """Read the runs of incidents that were read with them. `points` are the stations' places."""
    run, rows, count = stations.run, incidents.rows, len(incidents.xy)
    check_dated(run, incidents)
    for_table, for_runs, for_labels, for_units = stages(
        progress, 8 * run.given(UNIT_TABLE), 6, 1, 2
    )
    run_rows = read_unit_table(run, incidents, for_table) if run.given(UNIT_TABLE) else rows
    run_rows.roles.settle(run, Role)
    reader = RunReader(stations, run_rows, incidents.clock[run_rows.call])
    recorded = reader.read(for_runs).for_each_of(count)
    classes, priorities = (
        call_labels(incidents, role, for_labels) if role in rows.values else Labels.none(count)
        for role in (Role.CLASS, Role.PRIORITY)
    )
    unused = [
        role for role, of in ((Role.CLASS, classes), (Role.PRIORITY, priorities)) if not of.names
    ]
    uses = {
        role: use
        for role, use in rows.roles.uses.items()
        if role in OF_CALLS and role not in unused
    }
    uses |= {role: use for role, use in reader.uses.items() if role in OF_RUNS}
    log = Log.of(
        incidents.xy,
        with_drawn_times(np.asarray(incidents.moments), incidents.timed, incidents.xy),
        recorded.runs,
        classes=classes,
        weights=1 if incidents.weights is None else incidents.weights,
        busy=_busy(run, recorded.runs, uses.get(Role.CLEARED)),
        units=_units_sent(run, rows) if run.given(UNITS_FIELD) else 1,
        watched=incidents.watched,
    )
    log = replace(log, priorities=by_urgency(priorities, log.calls.recorded))
    if len(log.priorities.names) > 1:
        order = tr("from most to least urgent: {names}", names=listing(log.priorities.names))
        uses[Role.PRIORITY] = replace(uses[Role.PRIORITY], how=order)
    if rows.roles.found:
        log = with_placed_units(log, stations, points, for_units)
    else:
        log = with_stations_alone(log, uses, stations, points, for_units)
    log_columns(run, [use for role, use in uses.items() if role not in OF_INCIDENTS])
    _log_faults(run, recorded, uses)
    if Role.ARRIVED in uses:
        _count_records(run, log.calls.recorded, uses[Role.ARRIVED].what)
        _check_start(run, uses.get(Role.TIME_OF_DAY) or uses[Role.CALLED])
    if log.watched < 1:
        run.info(
            tr(
                "The calls cover {hours:,.0f} of the week's 168 hours. Busy shares are of those.",
                hours=168 * log.watched,
            )
        )
    left_out = {_MEASURES[role]: recorded.left_out(role) for role in recorded.faults}
    drawn = int(np.sum(~incidents.timed))
    return RecordedLog(log, drawn, rows.roles.found, tuple(uses.values()), left_out)


def call_labels(incidents: Incidents, key: str, progress: Progress = silent) -> Labels:
    """Return each call's first value in a column that was kept, by its parameter or its role."""
    rows = incidents.rows
    return first_known(
        labels_in(rows.values[key], progress)[rows.source_row], rows.call, len(incidents.xy)
    )


def call_numbers(incidents: Incidents) -> np.ndarray | None:
    """Return each call's number as text, if the export has one."""
    rows = incidents.rows
    if Role.CALL not in rows.values:
        return None
    row = np.empty(len(incidents.xy), np.intp)
    row[rows.call] = np.arange(len(rows.call))
    cells = rows.cells(Role.CALL)[row].tolist()
    return as_array([*map(as_label, cells)])


def with_todays_fleet(
    recorded: RecordedLog, stations: Table, points: np.ndarray, today: np.ndarray
) -> RecordedLog:
    """Warn of records that do not fit `today`'s vehicles, and keep a call from needing them all."""
    calls = recorded.calls
    check_stations(calls, stations, points, today)
    most = max(_MOST_UNITS, int(_MOST_OF_FLEET * today.sum()))
    if great := int(np.sum(calls.units > most)):
        stations.run.warn(
            tr(
                "{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such "
                "counts include reliefs and neighbours, so each is replayed with {most:,}.",
                count=great,
                most=most,
                largest=calls.units.max(),
            )
        )
    calls = replace(calls, units=np.minimum(calls.units, most))
    runs = recorded.log.runs
    if not (recorded.found or calls.has_record.any()):
        # Nothing tells which row is the first vehicle's, so each takes its call's mean.
        runs = replace(runs, cleared=np.full(len(runs), np.nan))
    return replace(recorded, log=replace(recorded.log, calls=calls, runs=runs))


def _log_faults(run: Run, recorded: RecordedRuns, uses: dict[Role, ColumnUse]) -> None:
    for role, faults in recorded.faults.items():
        if counts := recorded.left_out(role):
            text = tr(
                "{what} is left out for {count:,} of {runs:,} runs: {reasons}.",
                what=uses[role].what,
                count=sum(counts.values()),
                runs=len(faults),
                reasons="; ".join(f"{written(n, ',')} {reason}" for reason, n in counts.items()),
            )
            is_grave = np.mean(faults > Fault.PLACEHOLDER) > _MANY
            (run.warn if is_grave else run.info)(text)


def _check_start(run: Run, start: ColumnUse) -> None:
    name = read_name(start.field)
    if name.stage in STAGES and not (name.is_loose or start.is_named):
        warn_of_late_start(run, start)


def _count_records(run: Run, minutes: np.ndarray, what: str) -> None:
    known = int(np.isfinite(minutes).sum())
    text = tr(
        "{known:,} of {count:,} calls have a recorded response time.",
        known=known,
        count=len(minutes),
    )
    (run.warn if known < len(minutes) / 2 else run.info)(text)
    if (instant := int(np.sum(minutes < _SHORTEST_RESPONSE))) > _MANY * known:
        run.warn(
            tr(
                "{what} gives under half a minute at {count:,} calls, which lowers all times. "
                "Check that it does not mix minutes and seconds, and filter out calls that a "
                "crew came across.",
                what=what,
                count=instant,
            )
        )


def _busy(run: Run, runs: Runs, use: ColumnUse | None) -> np.ndarray | float:
    """Return each call's busy minutes: the mean over its runs, which keeps the total."""
    usual = run.number(BUSY_MINUTES) if run.given(BUSY_MINUTES) else USUAL_BUSY_MINUTES
    if use is None:
        return usual
    minutes = np.where(runs.busy >= 0, runs.busy, np.nan)
    if unknown := int(np.isnan(minutes).sum()):
        text = tr(
            "{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.",
            what=use.what,
            count=unknown,
            usual=usual,
        )
        (run.warn if use.is_named or unknown > _MANY * len(runs) else run.info)(text)
    minutes = np.nan_to_num(minutes, nan=usual)
    run.info(tr("A call keeps a vehicle for {mean:,.0f} minutes on average.", mean=minutes.mean()))
    return np.bincount(runs.call, minutes) / np.bincount(runs.call)


def _units_sent(run: Run, rows: Rows) -> np.ndarray:
    what = field_label(run, UNITS_FIELD, run.label(INCIDENTS))
    sent = np.zeros(rows.call.max() + 1)
    np.fmax.at(
        sent, rows.call, read_numbers(rows.values[UNITS_FIELD], what, run.warn)[rows.source_row]
    )
    if not sent.any():
        raise InputError(tr("{what} holds no number above 0. Choose another field.", what=what))
    if unknown := int(np.sum(sent == 0)):
        run.warn(
            tr(
                "{what} is empty or below 1 at {count:,} call(s), which get one vehicle a row.",
                what=what,
                count=unknown,
            )
        )
    return np.ceil(np.minimum(sent, np.iinfo(np.int32).max))
