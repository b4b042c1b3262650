"""Reading roads, with the parameters of QGIS's own network tools."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingParameterString

from ...core import InputError, Roads
from ...core.messages import tr
from ...core.progress import Progress, part
from ...core.text.numbers import read_numbers
from ...core.text.values import as_text
from ..platform import parameters
from ..platform.run import Run
from ..platform.versions import null_as_none
from . import shapes
from .features import feature_batches, no_rows
from .field_choice import chosen_columns, field_label
from .projection import check_crs
from .region import Region

ROADS, SPEED_FIELD, DEFAULT_SPEED = "ROADS", "SPEED_FIELD", "DEFAULT_SPEED"
DIRECTION_FIELD, DEFAULT_DIRECTION = "DIRECTION_FIELD", "DEFAULT_DIRECTION"
DIRECTION_VALUES = "VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"
TOLERANCE, OFFROAD_SPEED = "TOLERANCE", "OFFROAD_SPEED"

_FORWARD, _BACKWARD, _BOTH = range(3)


def roads_parameter(*, optional: bool = False) -> parameters.Parameter:
    text = tr("The road network, as lines.")
    if optional:
        text += " " + tr("Without it, vehicles go in a straight line.")
    return parameters.source(ROADS, tr("Roads"), text, parameters.LINES, optional=optional)


def optional_road_parameters() -> list[parameters.Parameter]:
    """Return the whole group, all advanced, for an algorithm that can do without roads."""
    return parameters.advanced(
        roads_parameter(optional=True), *speed_parameters(), *network_parameters()
    )


def speed_parameters() -> list[parameters.Parameter]:
    return [
        parameters.field(
            SPEED_FIELD, tr("Speed field (km/h)"), tr("The speed on each road."), ROADS
        ),
        parameters.number(
            DEFAULT_SPEED,
            tr("Default speed (km/h)"),
            tr("For roads whose speed is missing or unreadable, or all if no field is chosen."),
            50,
        ),
    ]


def network_parameters() -> list[parameters.Parameter]:
    values = (
        (tr("Value for forward direction"), tr("Marks roads that are one-way as they are drawn.")),
        (tr("Value for backward direction"), tr("Marks roads that are one-way the other way.")),
        (tr("Value for both directions"), tr("Marks two-way roads.")),
    )
    return parameters.advanced(
        parameters.field(
            DIRECTION_FIELD,
            tr("Direction field"),
            tr("Marks one-way streets. They count on the way out from the station."),
            ROADS,
        ),
        *(
            parameters.explained(QgsProcessingParameterString(name, label, optional=True), text)
            for name, (label, text) in zip(DIRECTION_VALUES, values)
        ),
        parameters.choice(
            DEFAULT_DIRECTION,
            tr("Default direction"),
            tr("For roads that have none of the three values."),
            [tr("Forward direction"), tr("Backward direction"), tr("Both directions")],
            _BOTH,
        ),
        parameters.number(
            TOLERANCE,
            tr("Topology tolerance (m)"),
            tr("Vertices this close count as a junction. It mends lines that just miss."),
            0,
        ),
        parameters.number(
            OFFROAD_SPEED,
            tr("Speed off the roads (km/h)"),
            tr("From a station to its nearest road, and from a road to the place."),
            20,
        ),
    )


def read_network(run: Run, region: Region, progress: Progress) -> dict[str, Any]:
    """Return the keyword arguments that `DriveTimes` and `road_catchments` share."""
    return {
        "area": region.area,
        "roads": read_roads(run, region, progress),
        "offroad_speed": run.number(OFFROAD_SPEED),
        "tolerance": run.number(TOLERANCE),
    }


def read_roads(run: Run, region: Region, progress: Progress) -> Roads:
    source, layer = run.source(ROADS), run.label(ROADS)
    shapes.check_kind(source.wkbType(), shapes.LINE, layer)
    check_crs(source.sourceCrs(), layer)
    columns = chosen_columns(run, ROADS, source.fields().names(), SPEED_FIELD, DIRECTION_FIELD)
    values: dict[str, list] = {name: [] for name in columns}
    corners = [np.empty((0, 2))]
    sizes: list[int] = []
    lines_in_row: list[int] = []
    request = QgsFeatureRequest().setSubsetOfAttributes(list(columns.values()))
    for batch in feature_batches(source, request, part(progress, 0, 0.8)):
        lines = [shapes.lines_of(feature.geometry()) for feature in batch]
        corners.append(np.vstack([corners[0], *(line for each in lines for line in each)]))
        sizes += [len(line) for each in lines for line in each]
        lines_in_row += map(len, lines)
        for name, column in columns.items():
            values[name] += [null_as_none(feature.attribute(column)) for feature in batch]
    if not lines_in_row:
        raise no_rows(layer)

    raw = np.vstack(corners)
    xy = region.plane.points(raw, source.sourceCrs(), part(progress, 0.8, 1))
    if not len(raw) or region.is_far_from(xy):
        cause = region.why_elsewhere(raw, source.sourceCrs(), layer) if len(raw) else ""
        raise InputError(tr("No road lies in the service area. {cause}", cause=cause).strip())
    line = np.repeat(np.arange(len(sizes)), sizes)
    placed = np.isfinite(xy).all(axis=1)
    first = np.flatnonzero((line[:-1] == line[1:]) & placed[:-1] & placed[1:])
    row_of_line = np.repeat(np.arange(len(lines_in_row)), lines_in_row)
    row = row_of_line[line[first]]
    if broken := lines_in_row.count(0) + len(np.unique(row_of_line[line[~placed]])):
        run.warn(
            tr("Skipped {count:,} road(s), or parts of them, without a location.", count=broken)
        )
    speed = _speeds(run, values.get(SPEED_FIELD), len(lines_in_row))[row]
    direction = _directions(run, values.get(DIRECTION_FIELD), len(lines_in_row))[row]
    segments = np.stack([xy[first], xy[first + 1]], axis=1)
    return Roads(segments, speed, direction != _BACKWARD, direction != _FORWARD)


def _speeds(run: Run, values: list | None, count: int) -> np.ndarray:
    default = run.number(DEFAULT_SPEED)
    if values is None:
        return np.full(count, default)
    speed = read_numbers(values, field_label(run, SPEED_FIELD, run.label(ROADS)), run.warn)
    if missing := int(np.sum(~(speed > 0))):
        run.warn(
            tr(
                "{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.",
                count=missing,
                speed=default,
            )
        )
    return np.where(speed > 0, speed, default)


def _directions(run: Run, values: list | None, count: int) -> np.ndarray:
    default = run.choice(DEFAULT_DIRECTION)
    if values is None:
        return np.full(count, default)
    meaning = {
        as_text(run.value(name)).casefold(): direction
        for direction, name in enumerate(DIRECTION_VALUES)
        if run.given(name)
    }
    found = np.array([meaning.get(as_text(value).casefold(), -1) for value in values])
    if (found < 0).any():
        run.warn(
            tr(
                "{count:,} road(s) have none of the direction values, and take the default.",
                count=np.sum(found < 0),
            )
        )
    return np.where(found < 0, default, found)
