"""The incidents as calls to replay: when each came, what it took, and what was recorded."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ....core import Calls, InputError
from ....core.log import cleaning
from ....core.log.calls import USUAL_BUSY_MINUTES, with_drawn_times
from ....core.messages import listing, tr
from ....core.progress import Progress, part
from ....core.text.elapsed import Elapsed, check_rounding, minutes_since, read_elapsed
from ....core.text.names import match_names
from ....core.text.numbers import read_numbers
from ....core.text.values import as_text
from ...platform import parameters
from ...platform.parameters import Parameter
from ...platform.run import Run
from ..region.area import INCIDENTS, STATIONS
from ..sources.field_choice import asked_fields, field_label
from ..sources.moments import date_column
from ..sources.table import Table
from .incidents import Incidents
from .period import DATE_FIELD
from .records import ID_FIELD

RESPONSE_FIELD, RESPONSE_UNIT, FROM_FIELD = "RESPONSE_FIELD", "RESPONSE_UNIT", "FROM_FIELD"
BUSY_MINUTES, BUSY_FIELD, UNITS_FIELD = "BUSY_MINUTES", "BUSY_FIELD", "UNITS_FIELD"
DETAILS = RESPONSE_FIELD, FROM_FIELD, BUSY_FIELD, UNITS_FIELD

_ROW_NUMBERS = {"fid", "ogc_fid", "objectid", "gid"}
_SHORTEST_RESPONSE, _SHORTEST_BUSY = 0.5, 5
"""In minutes. Few real responses are shorter, and no service's typical call."""
_MANY = 0.05
_MOST_UNITS, _MOST_OF_FLEET = 10, 0.25
"""A call holds at most the larger of these at once. The count of a great fire includes reliefs."""
_RECORDS_TO_EXPECT = 20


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


def detail_fields(run: Run) -> tuple[str, ...]:
    """Return the field parameters whose values `read_calls` needs row by row."""
    has_own_times = run.given(ID_FIELD) and (run.given(RESPONSE_FIELD) or run.given(BUSY_FIELD))
    return (*DETAILS, DATE_FIELD) if has_own_times else DETAILS


@dataclass(frozen=True)
class CallLog:
    calls: Calls
    drawn: int
    """The calls that had no time of day, and were given one."""


def read_calls(
    incidents: Incidents, stations: Table, points: np.ndarray, today: np.ndarray, progress: Progress
) -> CallLog:
    run, count = stations.run, len(incidents.xy)
    rows = _Rows.of(run, incidents, part(progress, 0, 0.2))
    recorded, answered_by = np.full(count, np.nan), np.full(count, -1)
    if run.given(RESPONSE_FIELD):
        first, recorded = _first_arrivals(rows, part(progress, 0.2, 0.4))
        progress(0.4)
        if run.given(FROM_FIELD):
            answered_by = _stations(incidents.details[FROM_FIELD][first], stations)
            _check_stations(answered_by, incidents.xy, stations, points, today)
    elif run.given(FROM_FIELD):
        run.warn(tr('"Station that arrived first" is not used without a "Recorded response time".'))
    progress(0.5)
    calls = Calls.of(
        incidents.xy,
        with_drawn_times(np.asarray(incidents.moments), incidents.timed),
        busy=_busy(rows, part(progress, 0.5, 0.9)),
        units=_units(rows, int(today.sum())),
        weights=1 if incidents.weights is None else incidents.weights,
        recorded=recorded,
        answered_by=answered_by,
    )
    return CallLog(calls, int(np.sum(~incidents.timed)))


@dataclass(frozen=True)
class _Rows:
    """The rows of the calls: one each, or one per unit sent."""

    run: Run
    details: dict[str, np.ndarray]
    call: np.ndarray
    called: np.ndarray
    """The moment of the row's call; NaT if it has no time of day."""
    sent_after: np.ndarray
    """The minutes from then until the row's own date and time."""

    @classmethod
    def of(cls, run: Run, incidents: Incidents, progress: Progress) -> _Rows:
        call, details = incidents.incident_of_row, incidents.details
        moments = np.where(
            incidents.timed, np.asarray(incidents.moments), np.datetime64("NaT", "D")
        )
        called, later = moments[call], np.zeros(len(call))
        if DATE_FIELD in details:
            what = _label(run, DATE_FIELD)
            later = minutes_since(details[DATE_FIELD], called, what, date_column, progress)
        return cls(run, details, call, called, np.fmax(later, 0))

    def time_since_call(self, parameter: str, shortest: float, progress: Progress) -> Elapsed:
        values, what, warn = self.details[parameter], _label(self.run, parameter), self.run.warn
        return read_elapsed(values, self.called, what, warn, date_column, progress, shortest)


def _label(run: Run, parameter: str) -> str:
    return field_label(run, parameter, run.label(INCIDENTS))


def _first_arrivals(rows: _Rows, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Return each call's row that arrived first, and its minutes since the call."""
    run, what = rows.run, _label(rows.run, RESPONSE_FIELD)
    elapsed = rows.time_since_call(RESPONSE_FIELD, _SHORTEST_RESPONSE, progress)
    check_rounding(elapsed, rows.called, what, run.warn)
    unit = cleaning.unit_of(elapsed, cleaning.Unit(run.choice(RESPONSE_UNIT)))
    in_seconds, values = unit == cleaning.Unit.SECONDS, elapsed.values
    if not elapsed.by_clock:  # a unit's own duration starts when it is sent
        values = values + rows.sent_after * (60 if in_seconds else 1) * (values > 0)
    # A faulty time comes after the sound ones, but before a blank, so that it is counted.
    first = cleaning.first_arrivals(np.where(values <= 0, np.finfo(float).max, values), rows.call)
    minutes = cleaning.response_minutes(
        replace(elapsed, values=values[first]), unit, what, run.warn
    )
    if in_seconds:
        run.info(tr("{what} is read as seconds.", what=what))
    elif not elapsed.in_minutes:
        run.info(tr("{what} is read as minutes.", what=what))
    _count_records(run, minutes, what)
    return first, minutes


def _count_records(run: Run, minutes: np.ndarray, what: str) -> None:
    known = int(np.isfinite(minutes).sum())
    text = tr(
        "{known:,} of {count:,} calls have a recorded time to learn from. All are replayed.",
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


def _stations(values: np.ndarray, stations: Table) -> np.ndarray:
    """Return the station that each value names, or -1."""
    run, what = stations.run, _label(stations.run, FROM_FIELD)
    given = [None if each != each else each for each in values.tolist()]
    rows = match_names(given, [stations.own_names, *_ids(stations)])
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
    example = int(np.argmax(rows >= 0))
    run.info(
        tr(
            '{what} is matched to the stations: "{value}" is {station}.',
            what=what,
            value=as_text(given[example]),
            station=stations.row_labels[rows[example]],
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


def _ids(stations: Table) -> list[list]:
    """Return the columns that tell the stations apart, and that have no other job."""
    taken = _ROW_NUMBERS | {name.lower() for name in asked_fields(stations.run, STATIONS)}
    columns = [
        [row[column] if isinstance(row[column], (str, int, float)) else "" for row in stations.rows]
        for column, field in enumerate(stations.fields)
        if field.name().lower() not in taken and column not in stations.coordinate_columns
    ]
    return [each for each in columns if len(set(each)) > 0.9 * len(each)]


def _check_stations(
    answered_by: np.ndarray, xy: np.ndarray, stations: Table, points: np.ndarray, today: np.ndarray
) -> None:
    """Warn if the records were made with other stations than today's."""
    answered = np.bincount(answered_by[answered_by >= 0], minlength=len(today))
    usual = np.median(answered[today > 0])
    advice = tr(
        '"Vehicles today" must be those of the calls\' period, or the times come out wrong.'
    )
    if len(closed := np.flatnonzero((today == 0) & (answered > _MANY * usual))):
        problem = tr(
            "These stations have no vehicles today, yet came first at {count:,} call(s): {names}.",
            count=answered[closed].sum(),
            names=listing([stations.row_labels[row] for row in closed]),
        )
        stations.run.warn(f"{problem} {advice}")
    staffed = np.flatnonzero(today)
    if answered[staffed].all():
        return
    nearest = cKDTree(points[staffed]).query(xy[answered_by >= 0])[1]
    expected = np.bincount(nearest, minlength=len(staffed)) >= _RECORDS_TO_EXPECT
    if len(idle := staffed[expected & (answered[staffed] == 0)]):
        problem = tr(
            "These stations have vehicles today, yet never came first: {names}.",
            names=listing([stations.row_labels[row] for row in idle]),
        )
        stations.run.warn(f"{problem} {advice}")


def _busy(rows: _Rows, progress: Progress) -> np.ndarray | float:
    """Return each call's busy minutes: the mean over its rows, which keeps the total."""
    run = rows.run
    usual = run.number(BUSY_MINUTES) if run.given(BUSY_MINUTES) else USUAL_BUSY_MINUTES
    if not run.given(BUSY_FIELD):
        return usual
    what, elapsed = (
        _label(run, BUSY_FIELD),
        rows.time_since_call(BUSY_FIELD, _SHORTEST_BUSY, progress),
    )
    if elapsed.by_clock:
        elapsed = replace(elapsed, values=elapsed.values - rows.sent_after)
    minutes = cleaning.busy_minutes(elapsed, what, run.warn)
    if unknown := int(np.isnan(minutes).sum()):
        run.warn(
            tr(
                "{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.",
                what=what,
                count=unknown,
                usual=usual,
            )
        )
    minutes = np.nan_to_num(minutes, nan=usual)
    run.info(tr("A call keeps a vehicle for {mean:,.0f} minutes on average.", mean=minutes.mean()))
    return np.bincount(rows.call, minutes) / np.bincount(rows.call)


def _units(rows: _Rows, fleet: int) -> np.ndarray:
    run, units = rows.run, np.bincount(rows.call)
    if run.given(UNITS_FIELD):
        units = np.maximum(units, _units_sent(rows))
    most = max(_MOST_UNITS, int(_MOST_OF_FLEET * fleet))
    if great := int(np.sum(units > most)):
        run.warn(
            tr(
                "{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such "
                "counts include reliefs and neighbours, so each is replayed with {most:,}.",
                count=great,
                most=most,
                largest=units.max(),
            )
        )
    return np.minimum(units, most).astype(int)


def _units_sent(rows: _Rows) -> np.ndarray:
    run, what = rows.run, _label(rows.run, UNITS_FIELD)
    sent = np.zeros(rows.call.max() + 1)
    np.fmax.at(sent, rows.call, read_numbers(rows.details[UNITS_FIELD].tolist(), what, run.warn))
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
    return np.ceil(sent)
