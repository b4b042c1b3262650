"""The rows of the incidents' source, gathered into incidents and sifted, before they are placed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress, in_background, part
from ....core.text.columns import Column, as_array, group_numbers
from ....core.text.dates import DateOrder
from ....core.text.numbers import read_numbers
from ....core.text.spreadsheets import is_text_file
from ...platform.run import Run
from ..geometry import shapes
from ..geometry.projection import Crs, check_crs
from ..region.area import INCIDENTS
from ..region.coordinates import Locator, is_table
from ..sources.columns import Columns, read_columns
from ..sources.features import no_rows
from ..sources.field_choice import field_label
from ..sources.moments import DATE_ORDER, date_column
from ..sources.opening import first_rows
from .period import DATE_FIELD
from .repeats import check_one_incident_each, check_rows_per_unit

WEIGHT_FIELD, ID_FIELD = "WEIGHT_FIELD", "ID_FIELD"

_APART_METRES, _APART_DEGREES, _APART_DAYS = 2000, 0.02, np.timedelta64(7, "D")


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
    entry_of_row: np.ndarray
    """The entry of each row that passes the filter."""
    details: dict[str, np.ndarray]
    """The values of those rows, by field parameter."""
    lost: dict[str, int]
    """How many rows could not be read, by reason."""

    def clock(self) -> np.ndarray | None:
        """Return the moments that have a time of day, and NaT for the others."""
        if self.moments is None or self.timed is None:
            return None
        return np.where(self.timed, self.moments, np.datetime64("NaT", "D"))


def read_records(run: Run, details: Sequence[str], progress: Progress) -> Records:
    top, text = first_rows(run, INCIDENTS)
    locator, in_columns = Locator(top, INCIDENTS), is_table(top, INCIDENTS)
    if not in_columns:
        shapes.check_kind(top.wkb_type, shapes.POINT, top.label)
        if not is_text_file(run.file(INCIDENTS)):
            check_crs(top.crs, top.label)
    if not top.rows:
        raise no_rows(top.label)
    names = WEIGHT_FIELD, DATE_FIELD, ID_FIELD, *details
    asked = {name: top.column(name) for name in names if run.given(name)}
    wanted = [*asked.values(), *(locator.columns if in_columns else ())]
    times = [asked[name] for name in (DATE_FIELD, "RESPONSE_FIELD", "BUSY_FIELD") if name in asked]
    columns = read_columns(top, text, INCIDENTS, wanted, part(progress, 0, 0.7), times)
    xy, crs = columns.xy, top.crs
    if in_columns:
        places = [columns.values[column] for column in locator.columns]
        xy, crs = locator.points(places, part(progress, 0.7, 0.8))
        columns = replace(columns, xy=xy[columns.row])
    elif not crs.isValid():
        xy, crs = locator.without_crs(xy)
        columns = replace(columns, xy=xy)
    values = {name: columns.values[column] for name, column in asked.items()}
    passing = columns.row[columns.matches[columns.row]]
    kept = {
        name: _plain(
            as_array(values[name], part(progress, 0.8, 0.8))[passing],
            top.fields[asked[name]].isNumeric(),
        )
        for name in details
        if name in asked
    }
    records = _as_records(run, crs, columns, values, kept, part(progress, 0.8, 0.9))
    if ID_FIELD not in asked:
        if several := len(np.unique(columns.row[1:][np.diff(columns.row) == 0])):
            run.warn(
                tr(
                    "{count:,} row(s) hold several points; each counts as an incident.",
                    count=several,
                )
            )
        check_rows_per_unit(top, records.row, records.xy, records.matches, records.clock())
        return records
    return _by_id(run, records, values[ID_FIELD], part(progress, 0.9, 1))


def _as_records(
    run: Run,
    crs: Crs,
    columns: Columns,
    values: Mapping[str, Column],
    details: dict[str, np.ndarray],
    progress: Progress,
) -> Records:
    """Return an entry per point."""
    row, layer = columns.row, run.label(INCIDENTS)
    weights = moments = timed = None
    if WEIGHT_FIELD in values:
        what = field_label(run, WEIGHT_FIELD, layer)
        weights = read_numbers(values[WEIGHT_FIELD], what, run.warn, part(progress, 0, 0.3))[row]
    if DATE_FIELD in values:
        moments, timed = (each[row] for each in _moments(run, values[DATE_FIELD], progress))
    progress(1)
    matches = columns.matches[row]
    passing = np.flatnonzero(matches)
    return Records(
        crs, row, columns.xy, matches, weights, moments, timed, passing, details, columns.lost
    )


def _moments(run: Run, values: Column, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    what = field_label(run, DATE_FIELD, run.label(INCIDENTS))
    dates = date_column(as_array(values, part(progress, 0.3, 0.4)), part(progress, 0.4, 0.6))
    moments, timed = dates.moments(DateOrder(run.choice(DATE_ORDER)), what, part(progress, 0.6, 1))
    progress(1)
    if np.isnat(moments).all():
        raise InputError(
            tr(
                '{what} holds no date that can be read; its first row has "{example}". Choose a '
                "field with dates such as 2023-12-31.",
                what=what,
                example=dates.text(0),
            )
        )
    return moments, timed


def _plain(values: np.ndarray, is_numeric: bool) -> np.ndarray:
    if not is_numeric or values.dtype.kind == "M":
        return values.astype(object)
    try:
        return values.astype(float)
    except (TypeError, ValueError):  # an unsaved row's key is "Autogenerate"
        return np.array([each if isinstance(each, (int, float)) else np.nan for each in values])


def _by_id(run: Run, points: Records, ids: Column, progress: Progress) -> Records:
    """Make one incident of the rows that share an id. A row without an id stands alone."""
    entry, is_blank = group_numbers(ids, part(progress, 0, 0.5))
    what, is_record = field_label(run, ID_FIELD, run.label(INCIDENTS)), np.bincount(points.row) > 0
    entry, blank = entry[points.row], int(is_blank[: len(is_record)][is_record].sum())
    entry = (np.cumsum(np.bincount(entry) > 0) - 1)[entry]  # an empty line had a number too
    records = in_background(lambda: _gathered(points, entry), part(progress, 0.5, 1))
    run.info(
        tr(
            "The {rows:,} rows describe {count:,} incidents.",
            rows=is_record.sum(),
            count=len(records.row),
        )
    )
    apart = in_background(lambda: _rows_apart(points, records, entry), part(progress, 1, 1))
    check_one_incident_each(run, what, apart, len(entry))
    if blank:
        run.warn(
            tr(
                "{what} is empty in {count:,} row(s); each counts as an incident of its own.",
                what=what,
                count=blank,
            )
        )
    return records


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

    first = lowest(~(np.isfinite(points.xy).all(axis=1) & points.xy.any(axis=1)))
    records = replace(
        points,
        row=points.row[first],
        xy=points.xy[first],
        matches=points.matches[first],
        entry_of_row=entry[points.matches],
    )
    if points.weights is not None:
        records = replace(records, weights=points.weights[lowest(-points.weights)])
    if points.moments is not None and points.timed is not None:
        earliest = lowest(points.moments)
        records = replace(records, moments=points.moments[earliest], timed=points.timed[earliest])
    return records
