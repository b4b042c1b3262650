"""The station that each run came from: on record, or else that of its unit."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ....core import Calls, InputError
from ....core.export.naming import read_name
from ....core.export.roles import Role
from ....core.fleet.inference import place_units
from ....core.log.runs import Labels, Log
from ....core.messages import listing, tr
from ....core.progress import Progress
from ....core.text.names import match_names, without_numbers
from ....core.text.spreadsheets import spelling
from ....core.text.values import as_text, mostly
from ..sources.table import Table
from .roles import FROM_FIELD, ColumnUse

_CURRENT_FIELD = "CURRENT_FIELD"
_MANY = 0.05
_RECORDS_TO_EXPECT = 20


def holds_units(labels: Labels, stations: Table) -> bool:
    """Tell E07 from "Station 7", from 7, and from a station that is itself called E07."""
    known = {spelling(as_text(each)) for names in _names(stations) for each in names}
    their_letters = {spelling(without_numbers(name)) for name in known}

    def is_unit(name: str) -> bool:
        letters = without_numbers(name)
        if not letters or spelling(name) in known or spelling(letters) in their_letters:
            return False
        is_station = read_name(letters).says("station") or re.fullmatch("(?i)f?st?|fw", letters)
        return not is_station and not any(
            spelling(letters) in each for each in known if len(letters) > 3
        )

    return mostly(labels.names, is_unit)


def stations_named(labels: Labels, use: ColumnUse, stations: Table) -> np.ndarray:
    """Return the station that each label names, or -1."""
    run = stations.run
    rows = match_names(labels.names, _names(stations)) if labels.names else np.empty(0, int)
    unknown = [name for name, row in zip(labels.names, rows) if row < 0]
    if (rows < 0).all():
        raise InputError(
            tr(
                "{what} names none of the stations. It holds: {values}. The stations are: {names}. "
                'Choose the matching "Station name", or leave this field out.',
                what=use.what,
                values=listing(unknown, 5) or tr("nothing"),
                names=listing(stations.names, 5),
            )
        )
    example = int(np.argmax(rows >= 0))
    run.info(
        tr(
            '{what} is matched to the stations: "{value}" is {station}.',
            what=use.what,
            value=labels.names[example],
            station=stations.row_labels[rows[example]],
        )
    )
    found = np.append(rows, -1)[labels.code]
    if unknown:
        run.warn(
            tr(
                "{what} names no known station in {count:,} row(s): {values}.",
                what=use.what,
                count=np.sum((found < 0) & (labels.code >= 0)),
                values=listing(unknown, 5),
            )
        )
    return found


def with_placed_units(log: Log, stations: Table, points: np.ndarray, progress: Progress) -> Log:
    """Give the runs of a unit its station, where none is on record."""
    today = stations.numbers_or_zero(_CURRENT_FIELD)
    staffed = today > 0 if today is not None and today.any() else None
    names, *ids = _names(stations)
    return place_units(log, points, names, ids, staffed=staffed, progress=progress)


def with_stations_alone(
    log: Log,
    uses: Mapping[Role, ColumnUse],
    stations: Table,
    points: np.ndarray,
    progress: Progress,
) -> Log:
    """Return the log without units, whose names only tell the stations of those that have one."""
    runs, none = log.runs, Labels.none(len(log.runs))
    station = runs.station
    if Role.ARRIVED not in uses and stations.run.given(FROM_FIELD):
        stations.run.warn(
            tr('"Station that arrived first" is not used without a "Recorded response time".')
        )
        station = none.code
    elif runs.unit.names:
        station = stations_named(runs.unit, uses[Role.UNIT], stations)
        names, *ids = _names(stations)
        has_home = place_units(log, points, names, ids, progress=progress).runs.station >= 0
        station = np.where(has_home, station, -1)
    calls = replace(log.calls, answered_by=station[runs.first_arrivals(len(log))])
    return replace(log, calls=calls, runs=replace(runs, unit=none, station=station))


def _names(stations: Table) -> list[list]:
    return [stations.own_names, *stations.id_columns]


def check_stations(calls: Calls, stations: Table, points: np.ndarray, today: np.ndarray) -> None:
    """Warn if the records were made with other stations than today's."""
    is_known = (calls.answered_by >= 0) & calls.has_record
    if not (is_known.any() and today.any()):
        return
    answered = np.bincount(calls.answered_by[is_known], minlength=len(today))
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
    nearest = cKDTree(points[staffed]).query(calls.xy[is_known])[1]
    expected = np.bincount(nearest, minlength=len(staffed)) >= _RECORDS_TO_EXPECT
    if len(idle := staffed[expected & (answered[staffed] == 0)]):
        problem = tr(
            "These stations have vehicles today, yet never came first: {names}.",
            names=listing([stations.row_labels[row] for row in idle]),
        )
        stations.run.warn(f"{problem} {advice}")
