"""The layers, maps and numbers of a forecast."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterRasterDestination

from ....core import Forecast
from ....core.comparison.maps import time_maps
from ....core.messages import tr
from ....core.progress import Progress
from ...platform import parameters
from ...platform.parameters import CELL_SIZE, OUTPUT, POINTS, POLYGONS, Parameter
from ...write import styles
from ...write.added_fields import Column
from ...write.outputs import Geometries, Outputs
from ...write.styles import Look, scales
from .setting import Setting

ZONE_OUTPUT, TIME_MAP, CHANGE_MAP = "ZONE_OUTPUT", "TIME_MAP", "CHANGE_MAP"
USED_AWAY, HOLDOUT_ERROR = "USED_AWAY", "HOLDOUT_ERROR"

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
    return [QgsProcessingOutputNumber(name, label) for name, label in named.items()]


def figures_of(forecast: Forecast) -> dict[str, Any]:
    figures = {USED_AWAY: forecast.times.away, HOLDOUT_ERROR: np.nan}
    if forecast.holdout:
        figures[HOLDOUT_ERROR] = forecast.holdout.error
    for suffix, outcome in (("", forecast.proposed), ("_TODAY", forecast.today)):
        figures |= {name + suffix: getattr(outcome.overall, key) for name, key in _FIGURES.items()}
    return {name: None if np.isnan(value) else float(value) for name, value in figures.items()}


def write_stations(
    outputs: Outputs, setting: Setting, forecast: Forecast, counts: tuple[str, str], *more: Column
) -> None:
    """Write the stations. `counts` names the fields for their vehicles and the change in those."""
    now, then, stations = forecast.today, forecast.proposed, setting.stations
    columns = [
        Column(counts[0], tr("Vehicles"), then.vehicles),
        Column(counts[1], tr("Change in vehicles"), then.vehicles - now.vehicles),
        Column("veh_now", tr("Vehicles today"), now.vehicles),
        *more,
        Column("calls", tr("Calls a year"), then.calls),
        Column("busy", tr("Share of time busy"), then.busy),
        Column("calls_now", tr("Calls a year, today"), now.calls),
        Column("busy_now", tr("Share of time busy, today"), now.busy),
    ]
    points = Geometries(stations.geometries, stations.crs, stations.wkb_type)
    outputs.layer(OUTPUT, columns, stations, points, Look(labelled=True, counts=counts))


def write_zones(outputs: Outputs, setting: Setting, forecast: Forecast) -> None:
    now, then, zones = forecast.today.by_zone, forecast.proposed.by_zone, setting.zones
    columns = [
        Column("incidents", tr("Calls"), forecast.incidents),
        Column("mean_min", tr("Mean time (minutes)"), then.mean),
        Column("p90_min", tr("90th percentile (minutes)"), then.p90),
        Column("on_time", tr("Share on time"), then.on_time),
        Column("second_min", tr("Second vehicle (minutes)"), then.second),
        Column("mean_now", tr("{figure}, today", figure=tr("Mean time (minutes)")), now.mean),
        Column("p90_now", tr("{figure}, today", figure=tr("90th percentile (minutes)")), now.p90),
        Column("ontime_now", tr("{figure}, today", figure=tr("Share on time")), now.on_time),
        Column("change_min", tr("Change in mean time (minutes)"), forecast.zone_change),
        Column("recorded", tr("Recorded mean (minutes)"), forecast.recorded),
    ]
    if forecast.has_proposal:
        look = Look("change_min", scale=scales.minute_changes, legend=tr("Change in mean time"))
    else:
        look = Look("mean_min", scale=scales.minutes)
    polygons = Geometries(zones.geometries, zones.crs, zones.wkb_type)
    outputs.layer(ZONE_OUTPUT, columns, zones.table, polygons, look)


def write_maps(outputs: Outputs, setting: Setting, forecast: Forecast, progress: Progress) -> None:
    if not (outputs.wanted(TIME_MAP) or outputs.wanted(CHANGE_MAP)):
        return
    region = setting.region
    rasters = time_maps(forecast, region.area, setting.run.number(CELL_SIZE), progress)
    looks = styles.travel_time_style, styles.time_change_style
    for name, raster, look in zip((TIME_MAP, CHANGE_MAP), rasters, looks):
        if outputs.wanted(name):
            outputs.raster(name, raster, region.plane, look(raster.values))
