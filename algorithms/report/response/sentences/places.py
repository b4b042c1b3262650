"""A neighbourhood in words that someone without a map can place."""

from __future__ import annotations

import numpy as np

from .....core.comparison.neighbourhoods import Loss
from .....core.comparison.options import Result
from .....core.messages import tr
from ....read.region.zones import ZONES
from ....steps.response.inputs import ReplayInputs

_AROUND = 750
"""In metres. A neighbourhood is known only to its square kilometre."""


def place_in_words(inputs: ReplayInputs, result: Result, loss: Loss) -> str:
    """Name its bearing, and its zone where the zones are the user's own."""
    zone = next((row for row, each in enumerate(result.worst_by_zone) if _is(each, loss)), None)
    place = bearing(inputs, inputs.fleet.counts(), loss)
    if zone is None or not inputs.run.given(ZONES):
        return place
    return tr("in {zone}, {place}", zone=inputs.zones.in_prose(zone), place=place)


def bearing(inputs: ReplayInputs, vehicles: np.ndarray, loss: Loss) -> str:
    """Say where it lies from the nearest station that has `vehicles` today."""
    rows = np.flatnonzero(vehicles)
    offsets = loss.xy - inputs.points[rows]
    nearest = np.hypot(*offsets.T).argmin()
    (east, north), name = offsets[nearest], inputs.stations.unique_names[rows[nearest]]
    # Stations are often named after a district, and "north of Soho" would be another place.
    is_named_so = tr("Station").casefold() in name.casefold()
    station = name if is_named_so else tr("station {number}", number=name)
    if (metres := np.hypot(east, north)) < _AROUND:
        return tr("around {station}", station=station)
    directions = (
        tr("north"),
        tr("north-east"),
        tr("east"),
        tr("south-east"),
        tr("south"),
        tr("south-west"),
        tr("west"),
        tr("north-west"),
    )
    return tr(
        "about {km:,.0f} km {direction} of {station}",
        km=metres / 1000,
        direction=directions[round(np.arctan2(east, north) / (np.pi / 4)) % 8],
        station=station,
    )


def _is(one: Loss | None, other: Loss) -> bool:
    return one is not None and one.minutes == other.minutes and bool((one.xy == other.xy).all())
