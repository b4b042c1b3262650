"""The layers that a search adds to those of any comparison."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ....core.allocation.moves import Move
from ....core.messages import tr
from ...platform import parameters
from ...platform.parameters import OUTPUT, POINTS, Parameter
from ...write.added_fields import Column
from ...write.outputs import Geometries, Outputs
from ...write.styles import Look
from ...write.styles.fates import Counts
from ...write.styles.labels import label_stations
from ..fleet import MOVES, move_columns
from ..response.new_stations import stored_name
from ..response.results import workload_columns
from .search import Search

CURVE, SITE_OUTPUT = "CURVE", "SITE_OUTPUT"


def table_parameters() -> list[Parameter]:
    return [
        parameters.optional_sink(
            MOVES,
            tr("Moves"),
            tr(
                "A row for each vehicle that moves, in order of worth. The advised ones come first."
            ),
        ),
        parameters.optional_sink(
            SITE_OUTPUT,
            tr("Sites for a new station"),
            tr('The best few places that are not close together. It needs "New stations".'),
            POINTS,
        ),
        parameters.optional_sink(
            CURVE,
            tr("Times by size of fleet"),
            tr("What up to three vehicles more or fewer would give."),
            by_default=False,
        ),
    ]


def write_tables(outputs: Outputs, found: Search) -> None:
    inputs, layout = found.inputs, found.layout
    columns = [
        Column("vehicles", tr("Vehicles in the best layout found"), layout.vehicles),
        Column("veh_change", tr("Change in vehicles"), layout.vehicles - inputs.counts),
        Column("veh_now", tr("Vehicles today"), inputs.counts),
        Column("advised", tr("Vehicles advised"), layout.advised),
        *workload_columns(found.comparison),
        Column("adv_change", tr("Change advised"), layout.advised - inputs.counts),
    ]
    stations, look = inputs.stations, Look(labelled=True, counts=("advised", "adv_change"))
    points = Geometries(stations.geometries, stations.crs, stations.wkb_type)
    outputs.layer(OUTPUT, columns, stations, points, look)
    outputs.layer(MOVES, _moves(found))
    sizes = layout.fleet_sizes
    curve = [
        Column("vehicles", tr("Vehicles"), _values(sizes, "vehicles", int)),
        Column("stations", tr("Stations"), _values(sizes, "stations", int)),
        Column("mean_min", tr("Mean time (minutes)"), _values(sizes, "mean")),
        Column("on_time", tr("Share on time"), _values(sizes, "on_time")),
    ]
    outputs.layer(CURVE, curve)
    if layout.new_sites or outputs.is_kept(SITE_OUTPUT):
        _write_sites(outputs, found)


def _moves(found: Search) -> list[Column]:
    steps, names, new = (
        found.layout.steps,
        found.inputs.stations.unique_names,
        found.inputs.new_sites,
    )
    names = [*names[: len(names) - new], *map(stored_name, range(1, new + 1))]
    is_advised = np.arange(len(steps)) < found.layout.advised_steps
    return [
        *move_columns([Move(step.origin, step.target, 1) for step in steps], names),
        Column("change_min", tr("Change in mean time (minutes)"), _values(steps, "mean_change")),
        Column("advised", tr("Advised (1: yes)"), is_advised.astype(int)),
    ]


def _write_sites(outputs: Outputs, found: Search) -> None:
    sites, crs = found.layout.new_sites, found.inputs.stations.crs
    xy = found.inputs.region.plane.points_back(found.new_points, crs).tolist()
    columns = [
        Column("rank", tr("Rank"), np.arange(len(sites)) + 1),
        Column("change_min", tr("Change in mean time (minutes)"), _values(sites, "mean_change")),
        Column(
            "second_chg",
            tr("Change for the second vehicle (minutes)"),
            _values(sites, "second_change"),
        ),
        Column("ot_change", tr("Change in the share on time"), _values(sites, "on_time_change")),
    ]
    points = [QgsGeometry.fromPointXY(QgsPointXY(*each)) for each in xy]
    look = Look(finish=lambda layer: label_stations(layer, "rank", (), Counts()))
    outputs.layer(SITE_OUTPUT, columns, None, Geometries(points, crs, QgsWkbTypes.Type.Point), look)


def _values(rows: Sequence[Any], name: str, kind: type = float) -> np.ndarray:
    return np.array([getattr(each, name) for each in rows], kind)
