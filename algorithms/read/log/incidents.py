"""The incident parameters, and reading the incidents that they choose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from qgis.core import QgsProcessingParameterExpression

from ....core import InputError
from ....core.estimation.partition import Partition
from ....core.export.roles import OF_INCIDENTS
from ....core.messages import tr
from ....core.progress import Progress, part, stages
from ...platform import parameters
from ...platform.run import Run
from ..region.area import INCIDENTS, Region
from ..region.coordinates import coordinate_parameters
from ..region.mix_ups import check_count
from ..sources.filters import FILTER
from ..sources.time_zones import time_zone_parameter
from .period import DATE_FIELD, Period, chosen_days, date_parameter, period_of, period_parameters
from .records import WEIGHT_FIELD, Records, Rows, read_records
from .repeats import check_stacks
from .roles import ID_FIELD, log_columns
from .sieve import Sieve


def incidents_parameter() -> parameters.Parameter:
    text = tr(
        "Past incidents, as points or as a CSV or XLSX table with coordinates. Those outside the "
        "service area are left out."
    )
    return parameters.source(INCIDENTS, tr("Incidents"), text, parameters.POINTS, parameters.TABLE)


def incident_options(*, dated: bool = False, filtered: bool = False) -> list[parameters.Parameter]:
    """Return what chooses and weighs incidents, for runs that are usually `dated` or `filtered`."""
    label = tr("Use only incidents where")
    expression = parameters.explained(
        QgsProcessingParameterExpression(FILTER, label, None, INCIDENTS, optional=True),
        tr("An expression that picks an incident type, or the hours of a shift."),
    )
    weight = parameters.field(
        WEIGHT_FIELD,
        tr("Incident weight"),
        tr("How much each incident counts, such as the units sent. Without it, each counts 1."),
        INCIDENTS,
    )
    call = parameters.field(
        ID_FIELD,
        tr("Incident number"),
        tr("For records with a row per unit sent: rows that share a value are one incident."),
        INCIDENTS,
    )
    day = date_parameter(INCIDENTS, needed=dated)
    clock = *period_parameters(), time_zone_parameter()
    others = parameters.advanced(day, call, weight, *clock, *coordinate_parameters(INCIDENTS))
    return [expression if filtered else parameters.advanced(expression)[0], *others]


@dataclass(frozen=True)
class Incidents:
    """The usable incidents in the area. `filtered` and `skipped` count the others, by reason."""

    xy: np.ndarray
    face: np.ndarray
    """Where each lies in the partition that they were read for."""
    weights: np.ndarray | None
    moments: np.ndarray | None
    """When each began, to the second, on the clock as written."""
    timed: np.ndarray
    """Which of the moments have a time of day."""
    rows: Rows
    watched: float
    """The share of the week's hours that the filter leaves."""
    period: Period
    filtered: dict[str, int]
    skipped: dict[str, int]

    @property
    def days(self) -> np.ndarray | None:
        return None if self.moments is None else self.moments.astype("M8[D]")

    @property
    def clock(self) -> np.ndarray:
        """The moments that have a time of day, and NaT for the others."""
        return np.where(self.timed, np.asarray(self.moments), np.datetime64("NaT", "s"))


def check_dated(run: Run, incidents: Incidents) -> None:
    if incidents.moments is None:
        raise InputError(
            tr(
                'This needs the date of each incident. Choose it as "{name}" ({key}).',
                name=run.label(DATE_FIELD),
                key=DATE_FIELD,
            )
        )


def read_incidents(
    run: Run,
    region: Region,
    partition: Partition,
    progress: Progress,
    *,
    runs: bool = False,
    keep: Sequence[str] = (),
) -> Incidents:
    """Read the incidents in a region. For `runs` and `keep`, see `sifted_records`."""
    for_reading, for_placing = stages(progress, 7, 3)
    records, sieve = sifted_records(run, for_reading, runs=runs, keep=keep)
    return incidents_in(run, records, sieve, region, partition, for_placing)


def sifted_records(
    run: Run, progress: Progress, *, runs: bool, keep: Sequence[str]
) -> tuple[Records, Sieve]:
    """Read the records, and take out those that are of no use in any region.

    With `runs`, they hold what `read_log` needs. `keep` names further field parameters.
    """
    start, end = chosen_days(run)
    records = read_records(run, runs, keep, progress)
    if (roles := records.rows.roles).found:
        log_columns(run, [roles.uses[role] for role in OF_INCIDENTS if role in roles.uses])
    sieve = Sieve(records.row, progress)
    sieve.skipped.update({reason: count for reason, count in records.lost.items() if count})
    sieve.set_aside(~records.matches, tr("left out by the filter"))
    if records.moments is not None:
        days = records.moments.astype("M8[D]")
        early, late = days < np.datetime64(start or date.min), days > np.datetime64(end or date.max)
        sieve.set_aside(early | late, tr("outside the days chosen"))
        sieve.skip(np.isnat(days), tr("with an empty or unreadable date"))
    sieve.skip(~np.isfinite(records.xy).all(axis=1), tr("without a location"))
    if records.weights is not None:
        sieve.skip(~(records.weights >= 0), tr("with an empty, negative or unreadable weight"))
        sieve.set_aside(records.weights == 0, tr("of weight 0"))
    return records, sieve


def incidents_in(
    run: Run,
    records: Records,
    sieve: Sieve,
    region: Region,
    partition: Partition,
    progress: Progress,
    *,
    yearly: bool = True,
) -> Incidents:
    """Place the records that the sieve still holds, and report what was left out."""
    xy = region.plane.points(records.xy, records.crs, part(progress, 0, 0.4))
    sieve.skip(region.is_placeholder(records.xy, xy), tr("at (0, 0), in place of a location"))
    located, face = sieve.kept.copy(), np.full(len(xy), -1)
    possible = located & np.isfinite(xy).all(axis=1)
    progress(0.4)
    face[possible] = partition.face_of(xy[possible], part(progress, 0.4, 0.9))
    sieve.skip(face < 0, tr("outside the service area"))
    kept, cause = sieve.kept, ""
    if kept.sum() < located.sum() / 2:
        outside = records.xy[located & ~kept]
        cause = region.why_elsewhere(outside, records.crs, run.label(INCIDENTS))
    sieve.report(run, cause)
    check_count(run, len(records.row), len(partition.catchments))

    def of_kept(values: np.ndarray) -> np.ndarray:
        progress(0.95)
        return values[kept]

    check_stacks(run, of_kept(records.xy))
    moments = None if records.moments is None else of_kept(records.moments)
    return Incidents(
        period=period_of(run, None if moments is None else moments.astype("M8[D]"), yearly),
        xy=of_kept(xy),
        face=of_kept(face),
        weights=None if records.weights is None else of_kept(records.weights),
        moments=moments,
        timed=of_kept(np.zeros_like(kept) if records.timed is None else records.timed),
        rows=records.rows.of_calls(kept),
        watched=records.watched,
        filtered=sieve.filtered,
        skipped=sieve.skipped,
    )
