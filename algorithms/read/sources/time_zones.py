"""The service's own clock, for sources that give their times in UTC or in another zone."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache, partial
from itertools import islice

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFields, QgsProcessingParameterString
from qgis.PyQt.QtCore import QDateTime, Qt, QTimeZone

from ....core import InputError
from ....core.messages import tr
from ....core.progress import Progress, part, steps
from ....core.text import spreadsheets
from ....core.text.clock import offsets
from ....core.text.clock.dates import DateOrder
from ....core.text.columns import Column, in_parts
from ....core.text.values import mostly
from ...platform import parameters
from ...platform.run import Run
from ...platform.versions import without_qt
from .moments import DATE_ORDER, date_column

TIME_ZONE = "TIME_ZONE"

_GDAL_UTC = 100
_ROWS_THAT_TELL = 1000
_SHORTEST_EPOCH = 9


def time_zone_parameter() -> parameters.Parameter:
    zone = QgsProcessingParameterString(TIME_ZONE, tr("Time zone"), optional=True)
    zone.setMetadata({"widget_wrapper": {"value_hints": list(_zone_names().values())}})
    text = tr(
        "The service's own, such as Europe/Amsterdam. Times that are stored in UTC, or with an "
        "offset, are converted to it. Times that name no zone are taken as they are written."
    )
    return parameters.advanced(parameters.explained(zone, text))[0]


def with_offset(value: object, *, is_instant: bool = False) -> object:
    """Like `without_qt`, but write a time that knows its zone as text with that offset.

    QGIS hands out the times of some sources on this computer's clock: each `is_instant`.
    """
    if isinstance(value, QDateTime) and (is_instant or value.timeSpec() != Qt.TimeSpec.LocalTime):
        return value.toOffsetFromUtc(value.offsetFromUtc()).toString(Qt.DateFormat.ISODate) or None
    return without_qt(value)


def local_times(
    run: Run, name: str, fields: QgsFields, columns: Mapping[int, Column], progress: Progress
) -> dict[int, np.ndarray]:
    """Return, on the local clock, those `columns` of source `name` that tell their time zone.

    Without a local one that is none of them, and times in UTC get a warning.
    """
    zone = _chosen_zone(run)
    stored_in_utc = _stored_in_utc(run, name, [fields[column].name() for column in columns])
    zoned = {}
    for column, step in steps(list(columns), progress):
        field, values = fields[column].name(), columns[column]
        sample = offsets.sample_of(values)
        hours = offsets.zoned_hours(sample)
        if not (hours or field in stored_in_utc or _counts_from_1970(sample)):
            continue
        if zone is not None:
            zoned[column] = _with_offsets(run, field, values, hours, step)
        elif not any(offset for _, offset in hours) and _has_clock(sample):
            run.warn(
                tr(
                    'The times of "{layer}" are marked as UTC, so hours and days are counted in '
                    'UTC. If your local time differs, set "Time zone" (TIME_ZONE).',
                    layer=run.label(name),
                )
            )
    if zone is None or not zoned:
        return {}
    return dict(zip(zoned, offsets.on_local_clock([*zoned.values()], partial(_offsets_in, zone))))


def _with_offsets(
    run: Run, field: str, values: Column, hours: list[tuple[int, float]], progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return a column's moments as written, and the seconds by which each is ahead of UTC."""
    dates = date_column()
    for _, some in in_parts(values, part(progress, 0, 0.4)):
        dates.extend(some)
    order = DateOrder(run.choice(DATE_ORDER))
    moments, timed = dates.moments(order, f'"{field}"', part(progress, 0.4, 0.7))
    if hours and not timed.any() and hours[0][0] >= 12:
        moments += np.timedelta64(1, "D")  # days, each stored as its local midnight in UTC
    ahead = offsets.written_offsets(values, part(progress, 0.7, 1)) if hours else 0.0
    return moments, np.where(timed, ahead, np.nan)


def _counts_from_1970(sample: list[str]) -> bool:
    if not mostly(sample, lambda text: text[:_SHORTEST_EPOCH].isdigit()):
        return False
    dates = date_column(sample)
    with suppress(InputError):  # 31122023 and 12312023 are for their reader to settle
        dates.moments(DateOrder.DETECT, "")
    return dates.is_utc


def _has_clock(sample: list[str]) -> bool:
    try:
        return bool(date_column(sample).moments(DateOrder.DETECT, "")[1].any())
    except InputError:
        return True


def _stored_in_utc(run: Run, name: str, fields: list[str]) -> set[str]:
    """Ask GDAL which fields of a file are in UTC: older QGIS and GDAL's arrays do not tell."""
    layer, path = run.layer(name), run.file(name)
    if layer is None or path is None or layer.providerType() != "ogr":
        return set()
    typed = [each.name() for each in layer.fields() if each.isDateOrTime()]
    if path.suffix.lower() in spreadsheets.SUFFIXES or not set(typed) & set(fields):
        return set()
    zones: dict[str, set[int]] = {}
    # GDAL raises RuntimeError or returns None, as it is set.
    with suppress(AttributeError, RuntimeError, TypeError):
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        table = file.GetLayer(run.table_in_file(name) or 0)
        moments = [each.name for each in table.schema if each.type == ogr.OFTDateTime]
        for feature in islice(table, _ROWS_THAT_TELL):
            for field in filter(feature.IsFieldSetAndNotNull, moments):
                zones.setdefault(field, set()).add(feature.GetFieldAsDateTime(field)[-1])
        if zones and all(found == {_GDAL_UTC} for found in zones.values()):
            return set(moments)  # with those that are empty at the top
    return {field for field, found in zones.items() if found == {_GDAL_UTC}}


def _chosen_zone(run: Run) -> QTimeZone | None:
    if not (text := run.text(TIME_ZONE).strip()):
        return None
    if (known := _zone_names().get(text.lower().replace(" ", "_"))) is not None:
        return QTimeZone(known.encode())
    # Qt knows older names too, but would also take "CEST" for a zone that is the same as UTC.
    if "/" in text and (zone := QTimeZone(text.encode())).isValid():
        return zone
    raise InputError(
        tr(
            '"{zone}" is not a time zone that QGIS knows. Write one such as Europe/Amsterdam, '
            "America/New_York or UTC.",
            zone=text,
        )
    )


@lru_cache(maxsize=1)
def _zone_names() -> dict[str, str]:
    names = [bytes(each).decode() for each in QTimeZone.availableTimeZoneIds()]
    return {name.lower(): name for name in names}


def _offsets_in(zone: QTimeZone, utc: np.ndarray) -> np.ndarray:
    seconds = utc.astype(np.int64)
    start, end = (
        QDateTime.fromSecsSinceEpoch(int(each), QTimeZone.utc())
        for each in (seconds.min(), seconds.max())
    )
    changes = zone.transitions(start, end)
    ahead = np.array([zone.offsetFromUtc(start), *(each.offsetFromUtc for each in changes)])
    since = [each.atUtc.toSecsSinceEpoch() for each in changes]
    return ahead.astype("m8[s]")[np.searchsorted(since, seconds, "right")]
