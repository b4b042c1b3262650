"""Catching a wrong layer. A dialog fills each box with the first layer that it could take."""

from __future__ import annotations

from ....core import InputError
from ....core.messages import tr
from ...platform.run import Run
from ..geometry import shapes
from ..sources.opening import first_features
from .area import INCIDENTS, STATIONS
from .coordinates import X_FIELD, Y_FIELD

_MANY_STATIONS = 100
_SEVERAL_CATCHMENTS = 5


def check_not_mixed_up(run: Run) -> None:
    """Refuse a layer that cannot be the stations or the incidents, before either is read."""
    has_polygons = _kind(run, STATIONS) == shapes.POLYGON
    if _kind(run, STATIONS) == shapes.LINE:
        shapes.check_kind(run.source(STATIONS).wkbType(), shapes.POINT, run.label(STATIONS))
    if not run.given(INCIDENTS):
        return
    if _is_one_layer(run):
        raise InputError(
            tr(
                '"Incidents" and "Stations" are the same layer. Choose your past calls as '
                '"Incidents", and your stations as "Stations".'
            )
        )
    if _kind(run, INCIDENTS) in (shapes.LINE, shapes.POLYGON) and not (
        run.given(X_FIELD) or run.given(Y_FIELD)
    ):
        shapes.check_kind(run.source(INCIDENTS).wkbType(), shapes.POINT, run.label(INCIDENTS))
    if has_polygons or run.layer(INCIDENTS) is None or run.layer(STATIONS) is None:
        return  # there may be many districts to a station
    stations = run.source(STATIONS).featureCount()
    if stations < _MANY_STATIONS:
        return
    too_few = min(stations // 10, _MANY_STATIONS * 10)
    if 0 < (incidents := len(first_features(run.source(INCIDENTS), too_few))) < too_few:
        raise InputError(
            tr(
                '"Stations" has {stations:,} rows, and "Incidents" only {incidents:,}. They seem '
                "to be the wrong way round: swap them.",
                stations=stations,
                incidents=incidents,
            )
        )


def check_count(run: Run, incidents: int, catchments: int) -> None:
    if incidents <= catchments >= _SEVERAL_CATCHMENTS:
        run.alarm(
            tr(
                '"Incidents" holds only {count:,} for {catchments:,} catchments. Is it the right '
                "layer, and not the stations?",
                count=incidents,
                catchments=catchments,
            )
        )


def _kind(run: Run, name: str) -> int | None:
    layer = run.layer(name)
    return None if layer is None else shapes.kind_of(layer.wkbType())


def _is_one_layer(run: Run) -> bool:
    if not (run.is_whole_layer(INCIDENTS) and run.is_whole_layer(STATIONS)):
        return run.value(INCIDENTS) == run.value(STATIONS)
    first, second = run.layer(INCIDENTS), run.layer(STATIONS)
    if first is None or second is None:
        return run.value(INCIDENTS) == run.value(STATIONS)
    return first.id() == second.id() or (
        first.providerType() != "memory" and first.source() == second.source()
    )
