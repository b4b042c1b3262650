"""The layers and numbers of a review."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsProcessingOutputNumber,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ....core.figures.breakdowns import ALL, ZONE
from ....core.log.measures import MEASURES, TOTAL, measure_label
from ....core.log.runs import Labels
from ....core.messages import tr, written
from ....core.progress import Progress
from ....core.review.causes import Cause
from ....core.review.review import Review
from ...platform import parameters
from ...platform.parameters import OUTPUT, POINTS, POLYGONS, Parameter
from ...read.log.calls import call_numbers
from ...write.added_fields import Column
from ...write.outputs import Geometries, Outputs
from ...write.styles import Look, scales
from ..figures_table import summary_labels
from .records import ServiceRecords

CALL_OUTPUT, INCIDENTS_USED = "CALL_OUTPUT", "INCIDENTS_USED"

_CAUSE_COLOURS = "#cc79a7", "#1d2430", "#56b4e9", "#d7301f", "#54278f"
_NUMBERS = {"MEAN_MINUTES": "mean", "P90_MINUTES": "p90", "ON_TIME": "on_time"}


def layer_parameters() -> list[Parameter]:
    return [
        parameters.sink(
            OUTPUT,
            tr("Performance by zone"),
            tr("Each zone's calls and times, and how often the nearest station came first."),
            POLYGONS,
        ),
        parameters.optional_sink(
            CALL_OUTPUT,
            tr("Calls, and why they were late"),
            tr("A point for each call, with its times, and the main cause if it was late."),
            POINTS,
        ),
    ]


def number_outputs() -> list[QgsProcessingOutputNumber]:
    labels = {name: summary_labels()[figure] for name, figure in _NUMBERS.items()}
    named = {INCIDENTS_USED: tr("Incidents used"), **labels}
    return [QgsProcessingOutputNumber(name, label) for name, label in named.items()]


def numbers_of(review: Review) -> dict[str, float]:
    overall = review.figures[ALL, TOTAL].summary
    numbers = {name: float(getattr(overall, figure)[0]) for name, figure in _NUMBERS.items()}
    return {INCIDENTS_USED: len(review.watch.log), **numbers}


def on_time_scale(shares: np.ndarray) -> scales.Scale:
    """The fewer calls on time, the darker."""
    known = shares[np.isfinite(shares)]
    low, high = (min(known.min(), 0.99), known.max()) if len(known) else (0, 1)
    edges = scales.round_steps(100 * low, 100 * high, len(scales.RISK_COLOURS), 1) / 100
    texts = [written(min(edge, 1), ".0%") for edge in edges]
    shades = np.linspace(len(scales.RISK_COLOURS) - 1, 0, len(edges) - 1).round().astype(int)
    colours = [scales.RISK_COLOURS[shade] for shade in shades]
    return scales.Scale(edges[1:-1].tolist(), colours, [*map(" – ".join, zip(texts, texts[1:]))])


def write_zones(outputs: Outputs, records: ServiceRecords, review: Review) -> None:
    zones, summary, labels = records.zones, review.figures[ZONE, TOTAL].summary, summary_labels()
    own_share = zones.members.means(review.from_nearest, records.log.calls.weights)
    columns = [
        Column("incidents", tr("Calls"), zones.members.sums(np.ones(len(records.log))).astype(int)),
        Column("mean_min", labels["mean"], summary.mean),
        Column("p90_min", labels["p90"], summary.p90),
        Column("on_time", labels["on_time"], summary.on_time),
        Column("own_share", tr("Share reached first from the nearest station"), own_share),
    ]
    polygons = Geometries(zones.geometries, zones.crs, zones.wkb_type)
    outputs.layer(OUTPUT, columns, zones.table, polygons, Look("on_time", scale=on_time_scale))


def write_calls(
    outputs: Outputs, records: ServiceRecords, review: Review, progress: Progress
) -> None:
    if not outputs.wanted(CALL_OUTPUT):
        return
    log, study, first = records.log, records.study, review.watch.first_runs[0]
    nothing, cause = np.full(len(log), np.nan), np.full(len(log), -1)
    cause[review.lateness.call] = review.lateness.cause

    def texts(labels: Labels) -> np.ndarray:
        return np.array([*labels.names, None], object)[labels.code]

    def of_first(labels: Labels) -> np.ndarray:
        return texts(Labels(labels.names, np.where(first >= 0, labels.code[first], -1)))

    numbers, stations = call_numbers(study.incidents), tuple(study.stations.unique_names)
    columns = [
        *([] if numbers is None else [Column("call", tr("Incident number"), numbers)]),
        Column("called", tr("Moment of the call"), np.asarray(study.incidents.moments)),
        Column("class", tr("Class of call"), texts(log.classes)),
        Column("priority", tr("Priority"), texts(log.priorities)),
        Column("unit", tr("First unit"), of_first(log.runs.unit)),
        Column("station", tr("Station"), of_first(Labels(stations, log.runs.station))),
        *(
            Column(
                measure,
                tr("{measure} (minutes)", measure=measure_label(measure)),
                review.first[measure].mean if measure in review.first else nothing,
            )
            for measure in MEASURES
        ),
        Column("on_time", tr("On time"), review.first[TOTAL].chance),
        Column("cause", tr("Why late"), texts(Labels(tuple(c.name.lower() for c in Cause), cause))),
    ]
    plane = study.districts.region.plane
    points = Geometries.points(plane.points_back(log.calls.xy, plane.home), plane.home)
    outputs.layer(CALL_OUTPUT, columns, None, points, Look(finish=_by_cause), progress)


def _by_cause(layer: QgsVectorLayer) -> None:
    """Draw the late calls by their cause. The others are there to be switched on."""

    def dot(colour: str, size: float) -> QgsMarkerSymbol:
        looks = {"color": colour, "size": str(size), "outline_color": "white"}
        return QgsMarkerSymbol.createSimple({**looks, "outline_width": "0.1"})

    categories = [
        QgsRendererCategory(cause.name.lower(), dot(colour, 1.8), cause.label)
        for cause, colour in zip(Cause, _CAUSE_COLOURS)
    ]
    others = tr("On time, or no time on record")
    categories.append(QgsRendererCategory("", dot("#8a8f98", 1.2), others, render=False))
    renderer = QgsCategorizedSymbolRenderer("cause", categories)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("total")]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
