"""The incidents as calls to replay: when each came, what it took, and what was recorded."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import Calls, InputError
from ...core.messages import listing, tr
from ...core.progress import Progress, part
from ...core.response import records
from ...core.response.calls import USUAL_BUSY_MINUTES, with_drawn_times
from ...core.text.elapsed import Elapsed, read_elapsed
from ...core.text.names import match_names
from ...core.text.numbers import read_numbers
from ...core.text.values import as_text
from ..platform import parameters
from ..platform.parameters import Parameter
from ..platform.run import Run
from .field_choice import field_label
from .incidents import Incidents
from .moments import date_column
from .records import INCIDENTS
from .table import Table

RESPONSE_FIELD, RESPONSE_UNIT, FROM_FIELD = "RESPONSE_FIELD", "RESPONSE_UNIT", "FROM_FIELD"
BUSY_MINUTES, BUSY_FIELD, UNITS_FIELD = "BUSY_MINUTES", "BUSY_FIELD", "UNITS_FIELD"
DETAILS = RESPONSE_FIELD, FROM_FIELD, BUSY_FIELD, UNITS_FIELD

_ROW_NUMBERS = {"fid", "ogc_fid", "objectid", "gid"}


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


def workload_parameters() -> list[Parameter]:
    return parameters.advanced(
        parameters.field(
            BUSY_FIELD,
            tr("Recorded busy time"),
            tr("The minutes for which the call kept a vehicle, or when that was free again."),
            INCIDENTS,
        ),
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
class CallLog:
    calls: Calls
    drawn: int
    """The calls that had no time of day, and were given one."""


def read_calls(incidents: Incidents, stations: Table, progress: Progress) -> CallLog:
    run, call_of_row = stations.run, incidents.incident_of_row
    recorded = np.full(len(call_of_row), np.nan)
    if run.given(RESPONSE_FIELD):
        recorded = _recorded(run, incidents, part(progress, 0, 0.4))
    elif run.given(FROM_FIELD):
        run.warn(tr('"Station that arrived first" is not used without a "Recorded response time".'))
    first = records.first_arrivals(recorded, call_of_row)
    answered_by = np.full(len(first), -1)
    if run.given(RESPONSE_FIELD):
        _count_records(run, recorded[first])
        if run.given(FROM_FIELD):
            answered_by = _stations(incidents.details[FROM_FIELD][first], stations)
    calls = Calls.of(
        incidents.xy,
        with_drawn_times(np.asarray(incidents.moments), incidents.timed),
        busy=_busy(run, incidents, part(progress, 0.5, 0.9)),
        units=_units(run, incidents),
        weights=1 if incidents.weights is None else incidents.weights,
        recorded=recorded[first],
        answered_by=answered_by,
    )
    return CallLog(calls, int(np.sum(~incidents.timed)))


def _label(run: Run, parameter: str) -> str:
    return field_label(run, parameter, run.label(INCIDENTS))


def _elapsed(run: Run, parameter: str, incidents: Incidents, progress: Progress) -> Elapsed:
    called = np.where(incidents.timed, np.asarray(incidents.moments), np.datetime64("NaT"))
    values, what = incidents.details[parameter], _label(run, parameter)
    called = called[incidents.incident_of_row]
    return read_elapsed(values, called, what, run.warn, date_column, progress)


def _recorded(run: Run, incidents: Incidents, progress: Progress) -> np.ndarray:
    elapsed, what = _elapsed(run, RESPONSE_FIELD, incidents, progress), _label(run, RESPONSE_FIELD)
    unit = records.unit_of(elapsed, records.Unit(run.choice(RESPONSE_UNIT)))
    minutes = records.response_minutes(elapsed, unit, what, run.warn)
    if unit == records.Unit.SECONDS:
        run.info(tr("{what} is read as seconds.", what=what))
    elif not elapsed.in_minutes:
        run.info(tr("{what} is read as minutes.", what=what))
    return minutes


def _count_records(run: Run, minutes: np.ndarray) -> None:
    known = int(np.isfinite(minutes).sum())
    text = tr(
        "{known:,} of {count:,} calls have a recorded time to learn from. All are replayed.",
        known=known,
        count=len(minutes),
    )
    (run.warn if known < len(minutes) / 2 else run.info)(text)


def _stations(values: np.ndarray, stations: Table) -> np.ndarray:
    run, what = stations.run, _label(stations.run, FROM_FIELD)
    others = [
        [row[column] if isinstance(row[column], (str, int, float)) else "" for row in stations.rows]
        for column, field in enumerate(stations.fields)
        if field.name().lower() not in _ROW_NUMBERS and column not in stations.coordinate_columns
    ]
    ids = [each for each in others if len(set(each)) > 0.9 * len(each)]
    given = [None if each != each else each for each in values.tolist()]
    rows = match_names(given, [stations.own_names, *ids])
    unknown = [text for row in np.flatnonzero(rows < 0) if (text := as_text(given[row]))]
    examples = listing(list(dict.fromkeys(unknown)), 5)
    if (rows < 0).all():
        raise InputError(
            tr(
                "{what} names none of the stations. It holds: {values}. The stations are: {names}. "
                'Choose the matching "Station name", or leave this field out.',
                what=what,
                values=examples or tr("nothing"),
                names=listing(stations.names, 5),
            )
        )
    if unknown:
        run.warn(
            tr(
                "{what} names no known station at {count:,} call(s): {values}.",
                what=what,
                count=len(unknown),
                values=examples,
            )
        )
    return rows


def _busy(run: Run, incidents: Incidents, progress: Progress) -> np.ndarray | float:
    """Return each call's busy minutes: the mean over its rows, which keeps the total."""
    usual = run.number(BUSY_MINUTES) if run.given(BUSY_MINUTES) else USUAL_BUSY_MINUTES
    if not run.given(BUSY_FIELD):
        return usual
    what, call_of_row = _label(run, BUSY_FIELD), incidents.incident_of_row
    minutes = records.busy_minutes(_elapsed(run, BUSY_FIELD, incidents, progress), what, run.warn)
    if unknown := int(np.isnan(minutes).sum()):
        run.warn(
            tr(
                "{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.",
                what=what,
                count=unknown,
                usual=usual,
            )
        )
    return np.bincount(call_of_row, np.nan_to_num(minutes, nan=usual)) / np.bincount(call_of_row)


def _units(run: Run, incidents: Incidents) -> np.ndarray:
    rows = np.bincount(incidents.incident_of_row)
    if not run.given(UNITS_FIELD):
        return rows
    what, sent = _label(run, UNITS_FIELD), np.zeros(len(rows))
    given = read_numbers(incidents.details[UNITS_FIELD].tolist(), what, run.warn)
    np.fmax.at(sent, incidents.incident_of_row, given)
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
    return np.maximum(np.ceil(np.minimum(sent, 1e6)).astype(int), rows)
