"""The rows of the incidents' source, gathered into incidents and sifted, before they are placed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....core import InputError
from ....core.export.roles import OF_INCIDENTS, Role
from ....core.export.rows import numbered, without_reuse
from ....core.log.cleaning import is_real
from ....core.log.watch import share_passing, share_with_calls
from ....core.messages import tr
from ....core.progress import Progress, in_background, silent, stages
from ....core.text.clock.dates import DateOrder
from ....core.text.clock.elapsed import read_clock, with_clock
from ....core.text.columns import Column, as_array, group_numbers, in_parts
from ....core.text.numbers import read_numbers
from ....core.text.repeats import repeated_share
from ....core.text.spreadsheets import is_text_file
from ...platform.run import Run
from ..geometry import shapes
from ..geometry.projection import Crs, check_crs
from ..region.area import INCIDENTS
from ..region.coordinates import Locator, is_table
from ..sources.columns import read_columns
from ..sources.features import no_rows
from ..sources.field_choice import field_label
from ..sources.moments import DATE_ORDER, date_column
from ..sources.opening import first_rows
from ..sources.table import Table
from .repeats import check_moments_per_unit, check_one_incident_each, check_rows_per_unit
from .roles import Roles, choose_roles, time_columns

WEIGHT_FIELD, UNITS_FIELD = "WEIGHT_FIELD", "UNITS_FIELD"

_MANY = 0.05
_APART_METRES, _APART_DEGREES, _APART_DAYS = 2000, 0.02, np.timedelta64(7, "D")


@dataclass(frozen=True)
class Rows:
    """The rows that make up some incidents: one each, or one per unit sent."""

    roles: Roles
    values: Mapping[str, Column]
    """Whole columns of the source, by role or by field parameter."""
    source_row: np.ndarray
    """Where each row is in those."""
    call: np.ndarray
    """Each row's incident."""
    moments: np.ndarray | None = None
    """Each row's own moment, NaT without a time of day, where rows share an incident."""

    def cells(self, key: str, progress: Progress = silent) -> np.ndarray:
        return _unpacked(self.values[key], progress)[self.source_row]

    def of_calls(self, kept: np.ndarray) -> Rows:
        rows = kept[self.call]
        return replace(
            self,
            source_row=self.source_row[rows],
            call=(np.cumsum(kept) - 1)[self.call[rows]],
            moments=None if self.moments is None else self.moments[rows],
        )


def _unpacked(column: Column, progress: Progress) -> np.ndarray:
    """Like `as_array`, without its search for repeated texts, of which moments have few."""
    if isinstance(column, np.ndarray):
        return column
    array = np.empty(len(column), object)
    for rows, some in in_parts(column, progress):
        array[rows] = some
    return array


@dataclass(frozen=True)
class Records:
    """An entry per incident in the source, usable or not. Points are in `crs`."""

    crs: Crs
    row: np.ndarray
    xy: np.ndarray
    matches: np.ndarray
    weights: np.ndarray | None
    moments: np.ndarray | None
    timed: np.ndarray | None
    rows: Rows
    """Those that pass the filter."""
    lost: dict[str, int]
    """How many rows could not be read, by reason."""
    watched: float = 1.0
    """The share of the week's hours that the filter leaves."""

    def clock(self) -> np.ndarray | None:
        """Return the moments that have a time of day, and NaT for the others."""
        if self.moments is None or self.timed is None:
            return None
        return np.where(self.timed, self.moments, np.datetime64("NaT", "D"))


def read_records(run: Run, runs: bool, keep: Sequence[str], progress: Progress) -> Records:
    """Read the incidents, with the columns of their `runs` and the field parameters to `keep`."""
    for_reading, for_places, for_values, for_calls = stages(progress, 7, 1, 1, 1)
    top, text = first_rows(run, INCIDENTS)
    locator, in_columns = Locator(top, INCIDENTS), is_table(top, INCIDENTS)
    if not in_columns:
        shapes.check_kind(top.wkb_type, shapes.POINT, top.label)
        if not is_text_file(run.file(INCIDENTS)):
            check_crs(top.crs, top.label)
    if not top.rows:
        raise no_rows(top.label)
    asked = {key: top.column(key) for key in (WEIGHT_FIELD, UNITS_FIELD, *keep) if run.given(key)}
    coordinates = locator.columns if in_columns else ()
    roles = choose_roles(top, coordinates)
    roles.settle(run, OF_INCIDENTS)
    uses = [use for role, use in roles.uses.items() if runs or role in OF_INCIDENTS]
    asked |= {use.role: use.position for use in uses}
    wanted, times = [*asked.values(), *coordinates], time_columns(uses)
    columns = read_columns(top, text, INCIDENTS, wanted, for_reading, times)
    xy, crs, row = columns.xy, top.crs, columns.row
    if in_columns:
        xy, crs = locator.points([columns.values[column] for column in coordinates], for_places)
        xy = xy[row]
    elif not crs.isValid():
        xy, crs = locator.without_crs(xy)
    else:
        locator.check_geometry(xy)
    passing = np.flatnonzero(columns.matches[row])
    values = {key: columns.values[column] for key, column in asked.items()}
    rows = Rows(roles, values, row[passing], passing)
    points = Records(crs, row, xy, columns.matches[row], None, None, None, rows, columns.lost)
    records = _as_incidents(top, _with_values(run, points, for_values), for_calls)
    return replace(records, watched=_watched(records))


def _watched(records: Records) -> float:
    if records.moments is None or records.timed is None:
        return 1.0
    moments, passes = records.moments[records.timed], records.matches[records.timed]
    share = share_passing(moments, passes)
    return min(share, share_with_calls(moments)) if records.rows.roles.found else share


def _with_values(run: Run, points: Records, progress: Progress) -> Records:
    """Give each point its weight and its moment."""
    for_weights, for_moments = stages(progress, 1, 3)
    values, row = points.rows.values, points.row
    if WEIGHT_FIELD in values:
        what = field_label(run, WEIGHT_FIELD, run.label(INCIDENTS))
        weights = read_numbers(values[WEIGHT_FIELD], what, run.warn, for_weights)
        points = replace(points, weights=weights[row])
    if Role.CALLED in values:
        moments, timed = (each[row] for each in _moments(run, points.rows, for_moments))
        points = replace(points, moments=moments, timed=timed)
    progress(1)
    return points


def _moments(run: Run, rows: Rows, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    for_cells, for_texts, for_dates = stages(progress, 1, 2, 4)
    what = rows.roles.uses[Role.CALLED].what
    dates = date_column(_unpacked(rows.values[Role.CALLED], for_cells), for_texts)
    moments, timed = dates.moments(DateOrder(run.choice(DATE_ORDER)), what, for_dates)
    if np.isnat(moments).all():
        raise InputError(
            tr(
                '{what} holds no date that can be read; its first row has "{example}". Choose a '
                "field with dates such as 2023-12-31.",
                what=what,
                example=dates.text(0),
            )
        )
    if rows.roles.found:
        timed &= is_real(moments)
        moments[~is_real(moments)] = np.datetime64("NaT", "s")
    if Role.TIME_OF_DAY not in rows.values:
        return moments, timed
    minutes = read_clock(as_array(rows.values[Role.TIME_OF_DAY]), date_column)
    if np.isnan(minutes).all():
        what = rows.roles.uses[Role.TIME_OF_DAY].what
        raise InputError(tr("{what} holds no time of day. Use a field that does.", what=what))
    return with_clock(moments, minutes)


def _as_incidents(top: Table, points: Records, progress: Progress) -> Records:
    """Make one incident of the points that share a call."""
    run, roles, clock = top.run, points.rows.roles, points.clock()
    for_numbers, for_gathering = stages(progress, 1, 1)
    if Role.UNIT in roles.uses and Role.CALL not in roles.uses and clock is not None:
        check_moments_per_unit(run, points.xy, clock)
    if Role.CALL in roles.uses:
        entry = _by_number(run, points, for_numbers)
    elif roles.found and clock is not None and _repeats_calls(points, clock):
        alone = np.where(np.isnat(clock), np.arange(len(clock)), -1)
        entry = in_background(lambda: numbered(*points.xy.T, clock, alone), for_numbers)
        run.info(tr("Rows with the same place and moment are taken for one call."))
    else:
        if several := len(np.unique(points.row[1:][np.diff(points.row) == 0])):
            run.warn(
                tr(
                    "{count:,} row(s) hold several points; each counts as an incident.",
                    count=several,
                )
            )
        check_rows_per_unit(top, points.row, points.xy, points.matches, clock)
        return points
    records = points
    if entry.max() + 1 < len(entry):
        records = in_background(lambda: _gathered(points, entry), for_gathering)
    run.info(
        tr(
            "The {rows:,} rows describe {count:,} incidents.",
            rows=np.count_nonzero(np.bincount(points.row)),
            count=len(records.row),
        )
    )
    if Role.CALL in roles.uses and records is not points:
        apart = in_background(lambda: _rows_apart(points, records, entry), run.stage(0, 0))
        check_one_incident_each(run, roles.uses[Role.CALL].what, apart, len(entry))
    return records


def _repeats_calls(points: Records, clock: np.ndarray) -> bool:
    """Tell whether rows share a place and a moment more often than two calls would."""
    least = 0 if Role.UNIT in points.rows.roles.uses else _MANY
    is_placed = np.isfinite(points.xy).all(axis=1) & points.xy.any(axis=1)
    return bool(is_placed.any()) and repeated_share(points.xy[is_placed], clock[is_placed]) > least


def _by_number(run: Run, points: Records, progress: Progress) -> np.ndarray:
    """Return each point's call. A row without a number stands alone."""
    use = points.rows.roles.uses[Role.CALL]
    entry, is_blank = group_numbers(points.rows.values[Role.CALL], progress)
    is_record = np.bincount(points.row) > 0
    if blank := int(is_blank[: len(is_record)][is_record].sum()):
        run.warn(
            tr(
                "{what} is empty in {count:,} row(s); each counts as an incident of its own.",
                what=use.what,
                count=blank,
            )
        )
    entry = entry[points.row]
    entry = (np.cumsum(np.bincount(entry) > 0) - 1)[entry]  # an empty line had a number too
    if not use.is_named and points.moments is not None:
        return without_reuse(entry, points.moments)
    return entry


def _rows_apart(points: Records, incidents: Records, entry: np.ndarray) -> int:
    """Count the rows that are far from their incident, in place or in time."""
    moved = np.abs(points.xy - incidents.xy[entry])
    moved[~points.xy.any(axis=1)] = 0
    apart = (moved > (_APART_DEGREES if points.crs.isGeographic() else _APART_METRES)).any(axis=1)
    if points.moments is not None and incidents.moments is not None:
        apart |= points.moments - incidents.moments[entry] > _APART_DAYS
    return int(apart.sum())


def _gathered(points: Records, entry: np.ndarray) -> Records:
    """Give each entry the first place, earliest moment and largest weight of its passing rows."""
    starts = np.concatenate([[0], np.cumsum(np.bincount(entry))[:-1]])

    def lowest(rank: np.ndarray) -> np.ndarray:
        return np.lexsort((rank, ~points.matches, entry))[starts]

    clock = points.clock()
    first = lowest(~(np.isfinite(points.xy).all(axis=1) & points.xy.any(axis=1)))
    records = replace(
        points,
        row=points.row[first],
        xy=points.xy[first],
        matches=points.matches[first],
        rows=replace(
            points.rows,
            call=entry[points.matches],
            moments=None if clock is None else clock[points.matches],
        ),
    )
    if points.weights is not None:
        records = replace(records, weights=points.weights[lowest(-points.weights)])
    if points.moments is not None and points.timed is not None:
        earliest = lowest(points.moments)
        records = replace(records, moments=points.moments[earliest], timed=points.timed[earliest])
    return records
