"""Reading roads, with the parameters of QGIS's own network tools."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsProcessingParameterString

from ....core import InputError, Roads
from ....core.messages import tr
from ....core.progress import Progress, part
from ....core.text import osm
from ....core.text.spreadsheets import spelling
from ...platform import parameters
from ...platform.run import Run
from ...platform.versions import null_as_none
from ..geometry import shapes
from ..geometry.projection import check_crs
from ..region.area import Region
from ..sources.features import discarded_rows, feature_batches, no_rows
from ..sources.field_choice import chosen_columns
from .rules import (
    BACKWARD,
    BOTH,
    DEFAULT_DIRECTION,
    DEFAULT_SPEED,
    DIRECTION_FIELD,
    DIRECTION_VALUES,
    FORWARD,
    ROADS,
    SPEED_FIELD,
    STREET_SPEED,
    check_direction_values,
    road_rules,
)

TOLERANCE, OFFROAD_SPEED = "TOLERANCE", "OFFROAD_SPEED"


def roads_parameter(*, optional: bool = False) -> parameters.Parameter:
    text = tr("The road network, as lines. An OpenStreetMap layer needs no further settings.")
    if optional:
        text += " " + tr("Without it, vehicles go in a straight line.")
    return parameters.source(ROADS, tr("Roads"), text, parameters.LINES, optional=optional)


def optional_road_parameters() -> list[parameters.Parameter]:
    """Return the whole group, all advanced, for an algorithm that can do without roads."""
    return parameters.advanced(
        roads_parameter(optional=True), speed_parameter(), *network_parameters()
    )


def speed_parameter() -> parameters.Parameter:
    text = tr('The speed on each road, such as 50 or "25 mph".')
    return parameters.field(SPEED_FIELD, tr("Speed field (km/h)"), text, ROADS)


def network_parameters() -> list[parameters.Parameter]:
    values = (
        (tr("Value for forward direction"), tr("Marks roads that are one-way as they are drawn.")),
        (tr("Value for backward direction"), tr("Marks roads that are one-way the other way.")),
        (tr("Value for both directions"), tr("Marks two-way roads.")),
    )
    return parameters.advanced(
        parameters.number(
            DEFAULT_SPEED,
            tr("Default speed (km/h)"),
            tr("For roads whose speed is missing or unreadable, or all if the layer has none."),
            STREET_SPEED,
        ),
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
            BOTH,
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
    check_direction_values(run)
    rows = _read_rows(run, source, part(progress, 0, 0.8))
    if hidden := discarded_rows(run, ROADS):
        run.warn(tr("QGIS left out {count:,} road(s) whose geometry it cannot read.", count=hidden))
    if not rows.line_counts:
        raise no_rows(layer)

    raw = np.vstack(rows.corners)
    xy = region.plane.points(raw, source.sourceCrs(), part(progress, 0.8, 1))
    if not len(raw) or region.is_far_from(xy):
        cause = region.why_elsewhere(raw, source.sourceCrs(), layer) if len(raw) else ""
        raise InputError(tr("No road lies in the service area. {cause}", cause=cause).strip())
    line = np.repeat(np.arange(len(rows.line_sizes)), rows.line_sizes)
    row = np.repeat(np.arange(len(rows.line_counts)), rows.line_counts)[line]
    placed = np.isfinite(xy).all(axis=1)
    if broken := rows.line_counts.count(0) + len(np.unique(row[~placed])):
        run.warn(
            tr("Skipped {count:,} road(s), or parts of them, without a location.", count=broken)
        )
    ways = rows.ways if osm.are_openstreetmap(rows.ways) else None
    rules = road_rules(run, rows.values, ways, len(rows.line_counts))
    usable = placed & rules.driven[row]
    first = np.flatnonzero((line[:-1] == line[1:]) & usable[:-1] & usable[1:])
    row, direction = row[first], rules.direction[row[first]]
    segments = np.stack([xy[first], xy[first + 1]], axis=1)
    speed, back = rules.speed[row].T
    allowed = direction != BACKWARD, direction != FORWARD
    return Roads(segments, speed, *allowed, rules.ordinary[row], backward_speed=back)


@dataclass
class _Rows:
    values: dict[str, list]
    corners: list[np.ndarray] = field(default_factory=list)
    line_sizes: list[int] = field(default_factory=list)
    line_counts: list[int] = field(default_factory=list)
    ways: list[osm.Way] = field(default_factory=list)


def _read_rows(run: Run, source: QgsProcessingFeatureSource, progress: Progress) -> _Rows:
    names = source.fields().names()
    chosen = chosen_columns(run, ROADS, names, SPEED_FIELD, DIRECTION_FIELD)
    tagged = osm.tag_columns([spelling(name) for name in names])
    request = QgsFeatureRequest().setSubsetOfAttributes([*{*chosen.values(), *tagged.values()}])
    rows, way_of = _Rows({name: [] for name in chosen}), cache(osm.way_of)
    for batch in feature_batches(source, request, progress):
        lines = [shapes.lines_of(feature.geometry()) for feature in batch]
        rows.corners.append(np.vstack([np.empty((0, 2)), *chain(*lines)]))
        rows.line_sizes += map(len, chain(*lines))
        rows.line_counts += map(len, lines)
        for name, column in chosen.items():
            rows.values[name] += [null_as_none(feature.attribute(column)) for feature in batch]
        for feature in batch if tagged else ():
            cells = {name: null_as_none(feature.attribute(at)) for name, at in tagged.items()}
            rows.ways.append(way_of(osm.tags_of(cells)))
    return rows
