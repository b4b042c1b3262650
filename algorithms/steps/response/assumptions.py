"""The times that hold without records, in a straight line or by road."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core import TimeModel, assume_times
from ....core.messages import tr
from ....core.progress import Progress
from ....core.roads import DriveTimes
from ....core.times import model as times
from ...platform import parameters
from ...platform.parameters import Parameter
from ...read.region.area import STATIONS
from ...read.sources.table import Table

AWAY, DELAY, SPEED, SCATTER = "AWAY", "DELAY", "SPEED", "SCATTER"
TURNOUT, TURNOUT_FIELD = "TURNOUT", "TURNOUT_FIELD"


def assumption_parameters() -> list[Parameter]:
    unless = tr("Recorded times take its place.")
    return parameters.advanced(
        parameters.number(
            AWAY,
            tr("Share of time away"),
            tr(
                "From 0 to 1: how often a vehicle is at training, at repairs, or at a call that "
                "the records lack. Left empty, it is learnt from the records, or else 0.2."
            ),
        ),
        parameters.number(
            DELAY,
            tr("Call handling (minutes)"),
            f"{tr('From the call until the alarm at the station.')} {unless}",
            times.USUAL_DELAY,
        ),
        parameters.number(
            TURNOUT,
            tr("Turnout time (minutes)"),
            f"{tr('From the alarm until the vehicle leaves.')} {unless}",
            times.USUAL_TURNOUT,
        ),
        parameters.field(
            TURNOUT_FIELD,
            tr("Each station's turnout time (minutes)"),
            f"{tr('Volunteers take longer. Where it is empty, the general time holds.')} {unless}",
            STATIONS,
        ),
        parameters.number(
            SPEED,
            tr("Speed in a straight line (km/h)"),
            f"{tr('Used without roads.')} {unless}",
            times.USUAL_SPEED,
        ),
        parameters.number(
            SCATTER,
            tr("Scatter of times"),
            tr("How far real times spread around the expected one, as a share of it.")
            + f" {unless}",
            times.USUAL_SCATTER,
        ),
    )


def assumed_times(
    stations: Table, sites: np.ndarray, old: int, network: dict[str, Any] | None, progress: Progress
) -> TimeModel:
    """Return the model of `sites`: those of so many `old` stations, and then any new ones."""
    run, drive = stations.run, None
    if network is not None:
        roads = DriveTimes(sites, **network, progress=progress)
        run.warn(*roads.warnings)
        drive = roads.minutes
    usual = run.number(TURNOUT) if run.given(TURNOUT) else times.USUAL_TURNOUT
    turnout = np.full(len(sites), float(usual))
    if (own := stations.numbers(TURNOUT_FIELD, blanks=True)) is not None:
        turnout[: len(own)] = np.nan_to_num(own, nan=usual)
    is_new = np.arange(len(sites)) >= old
    given = {n.lower(): run.number(n) for n in (DELAY, SPEED, SCATTER, AWAY) if run.given(n)}
    names = site_names(stations, len(sites))
    return assume_times(sites, turnout=turnout, drive=drive, is_new=is_new, names=names, **given)


def site_names(stations: Table, sites: int) -> list[str]:
    return stations.row_labels + [tr("a new site")] * (sites - len(stations.rows))
