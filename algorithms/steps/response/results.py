"""The layers, maps and numbers of a comparison. Most show its first option."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterRasterDestination

from ....core.comparison.maps import time_maps
from ....core.comparison.options import Comparison, Result
from ....core.messages import tr
from ....core.progress import Progress
from ...platform import parameters
from ...platform.parameters import CELL_SIZE, OUTPUT, POINTS, POLYGONS, Parameter
from ...write import styles
from ...write.added_fields import Column
from ...write.outputs import Geometries, Outputs
from ...write.styles import Look, scales
from ..figures_table import FIGURES, figures_parameter, write_figures
from .inputs import ReplayInputs

ZONE_OUTPUT, TIME_MAP, CHANGE_MAP = "ZONE_OUTPUT", "TIME_MAP", "CHANGE_MAP"
OPTION_ZONES = "OPTION_ZONES"
USED_AWAY, HOLDOUT_ERROR = "USED_AWAY", "HOLDOUT_ERROR"
CHANGE_LOW, CHANGE_HIGH = "CHANGE_LOW", "CHANGE_HIGH"
EXTRA_LATE, WORST_LOSS = "EXTRA_LATE", "WORST_LOSS"

_FIGURES = {
    "MEAN_MINUTES": "mean",
    "P90_MINUTES": "p90",
    "ON_TIME": "on_time",
    "SECOND_MINUTES": "second",
}


def result_parameters(label: str, text: str) -> list[Parameter]:
    """Return the outputs."""

    def raster(name: str, label: str, text: str) -> Parameter:
        parameter = QgsProcessingParameterRasterDestination(name, label, None, True, False)
        return parameters.explained(parameter, text)

    return [
        *parameters.advanced(parameters.cell_size_parameter()),
        raster(
            TIME_MAP,
            tr("Map of response times"),
            tr("A raster of the minutes that the first vehicle is expected to take."),
        ),
        raster(
            CHANGE_MAP,
            tr("Map of the change"),
            tr("A raster of the minutes by which it comes later than today, or sooner."),
        ),
        parameters.optional_sink(
            ZONE_OUTPUT,
            tr("Response times by zone"),
            tr("Each zone's times, today and as proposed."),
            POLYGONS,
        ),
        parameters.sink(OUTPUT, label, text, POINTS),
        parameters.optional_sink(
            OPTION_ZONES,
            tr("Zones under each option"),
            tr("A row for each zone and option. The other layers show the first option."),
            POLYGONS,
            by_default=False,
        ),
        figures_parameter(by_default=False),
    ]


def result_figures() -> list[QgsProcessingOutputNumber]:
    labels = (
        tr("Mean time (minutes)"),
        tr("90th percentile (minutes)"),
        tr("Share on time"),
        tr("Second vehicle (minutes)"),
    )
    named = dict(zip(_FIGURES, labels))
    named |= {f"{name}_TODAY": tr("{figure}, today", figure=label) for name, label in named.items()}
    named[USED_AWAY] = tr("Share of time away")
    named[HOLDOUT_ERROR] = tr("Typical error of a zone's mean in the test (minutes)")
    named[CHANGE_LOW] = tr("{figure}, low end of the change", figure=labels[0])
    named[CHANGE_HIGH] = tr("{figure}, high end of the change", figure=labels[0])
    named[EXTRA_LATE] = tr("More calls late in a year")
    named[WORST_LOSS] = tr("Loss of the worst-hit neighbourhood (minutes)")
    return [QgsProcessingOutputNumber(name, label) for name, label in named.items()]


def figures_of(comparison: Comparison) -> dict[str, Any]:
    result, holdout = comparison.first, comparison.holdout
    figures = {
        USED_AWAY: comparison.baseline.times.away,
        HOLDOUT_ERROR: holdout.error if holdout else np.nan,
        CHANGE_LOW: result.overall.mean.low[0],
        CHANGE_HIGH: result.overall.mean.high[0],
        EXTRA_LATE: result.extra_late.change[0],
        WORST_LOSS: max(result.worst.minutes, 0),
    }
    for suffix, outcome in (("", result.outcome), ("_TODAY", comparison.today.outcome)):
        figures |= {name + suffix: getattr(outcome.overall, key) for name, key in _FIGURES.items()}
    return {name: float(value) if np.isfinite(value) else None for name, value in figures.items()}


def write_stations(
    outputs: Outputs,
    inputs: ReplayInputs,
    comparison: Comparison,
    kind: str | None,
    counts: tuple[str, str],
) -> None:
    """`counts` names the fields for the vehicles, of one `kind` or of all, and for their change."""
    stations = inputs.stations
    before, after = (
        each.option.fleet.counts(kind) for each in (comparison.today, comparison.first)
    )
    columns = [
        Column(counts[0], tr("Vehicles"), after),
        Column(counts[1], tr("Change in vehicles"), after - before),
        Column("veh_now", tr("Vehicles today"), before),
        *workload_columns(comparison),
    ]
    points = Geometries(stations.geometries, stations.crs, stations.wkb_type)
    outputs.layer(OUTPUT, columns, stations, points, Look(labelled=True, counts=counts))


def workload_columns(comparison: Comparison) -> list[Column]:
    now, then = comparison.today.outcome, comparison.first.outcome
    return [
        Column("calls", tr("Calls a year"), then.calls),
        Column("busy", tr("Share of time busy"), then.busy),
        Column("calls_now", tr("Calls a year, today"), now.calls),
        Column("busy_now", tr("Share of time busy, today"), now.busy),
    ]


def write_times(
    outputs: Outputs, inputs: ReplayInputs, comparison: Comparison, progress: Progress
) -> None:
    """Write all but the stations: the rasters, the zones and the table of figures."""
    if outputs.wanted(TIME_MAP) or outputs.wanted(CHANGE_MAP):
        _write_maps(outputs, inputs, comparison, progress)
    _write_zones(outputs, ZONE_OUTPUT, inputs, comparison, [comparison.first])
    _write_zones(
        outputs, OPTION_ZONES, inputs, comparison, comparison.options or [comparison.today]
    )
    if outputs.wanted(FIGURES):
        results = comparison.today, *comparison.options
        write_figures(
            outputs, [*comparison.recorded, *(f for each in results for f in each.figures)]
        )


def _write_zones(
    outputs: Outputs,
    name: str,
    inputs: ReplayInputs,
    comparison: Comparison,
    results: Sequence[Result],
) -> None:
    if not outputs.wanted(name):
        return
    zones, parts = inputs.zones, [_zone_columns(comparison, each) for each in results]
    columns = [
        replace(each[0], values=np.concatenate([x.values for x in each])) for each in zip(*parts)
    ]
    if name == OPTION_ZONES:
        names = np.array([each.option.name for each in results], object)
        columns.insert(0, Column("option", tr("Option"), names.repeat(len(zones.names))))
    look = Look("mean_min", scale=scales.minutes)
    if any(each.option.fleet != inputs.fleet for each in results):
        look = Look("change_min", scale=scales.minute_changes, legend=tr("Change in mean time"))
    table = zones.table
    if len(results) > 1:
        table = replace(table, rows=table.rows * len(results))
    polygons = Geometries(zones.geometries * len(results), zones.crs, zones.wkb_type)
    outputs.layer(name, columns, table, polygons, look)


def _zone_columns(comparison: Comparison, result: Result) -> list[Column]:
    now, then, change = (
        comparison.today.outcome.by_zone,
        result.outcome.by_zone,
        result.by_zone.mean,
    )
    mean, p90, on_time = (
        tr("Mean time (minutes)"),
        tr("90th percentile (minutes)"),
        tr("Share on time"),
    )
    return [
        Column("incidents", tr("Calls"), comparison.zone_calls),
        Column("mean_min", mean, then.mean),
        Column("p90_min", p90, then.p90),
        Column("on_time", on_time, then.on_time),
        Column("second_min", tr("Second vehicle (minutes)"), then.second),
        Column("mean_now", tr("{figure}, today", figure=mean), now.mean),
        Column("p90_now", tr("{figure}, today", figure=p90), now.p90),
        Column("ontime_now", tr("{figure}, today", figure=on_time), now.on_time),
        Column("change_min", tr("Change in mean time (minutes)"), change.change),
        Column("recorded", tr("Recorded mean (minutes)"), comparison.recorded_by_zone),
        Column("change_lo", tr("{figure}, low end of the change", figure=mean), change.low),
        Column("change_hi", tr("{figure}, high end of the change", figure=mean), change.high),
    ]


def _write_maps(
    outputs: Outputs, inputs: ReplayInputs, comparison: Comparison, progress: Progress
) -> None:
    """Map the main type, or else the one that the option changes."""
    region, result, main = inputs.region, comparison.first, inputs.today.main_type
    fleet = result.option.fleet
    changed = [each for each in fleet.types_unlike(inputs.fleet) if each in fleet.types]
    kind = main if main in changed else next(iter(changed), main)
    if len(inputs.fleet.types) > 1:
        inputs.run.info(tr('The maps of times are of the type "{type}".', type=kind))
    cell_size = inputs.run.number(CELL_SIZE)
    rasters = time_maps(comparison, result, kind, region.area, cell_size, progress)
    looks = styles.travel_time_style, styles.time_change_style
    for name, raster, look in zip((TIME_MAP, CHANGE_MAP), rasters, looks):
        if outputs.wanted(name):
            outputs.raster(name, raster, region.plane, look(raster.values))
