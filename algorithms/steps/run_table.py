"""A log as a layer with a point per run and a field per role, which reads back as the same log."""

from __future__ import annotations

import numpy as np

from ...core.export.roles import STAGES, Role
from ...core.log.runs import Labels
from ...core.messages import tr
from ...core.progress import Progress
from ..platform.parameters import OUTPUT
from ..read.log.calls import RecordedLog, call_numbers
from ..read.log.incidents import Incidents
from ..write.added_fields import Column
from ..write.outputs import Geometries, Outputs
from ..write.styles import Look
from .study import Study


def write_runs(outputs: Outputs, study: Study, recorded: RecordedLog, progress: Progress) -> None:
    log, incidents = recorded.log, study.incidents
    runs = log.runs[np.argsort(log.runs.call, kind="stable")]
    # Without any time of day there are no moments to write, only minutes since the call.
    is_timed = recorded.drawn < len(log)
    called = (log.calls.moments if is_timed else np.asarray(incidents.moments))[runs.call]
    values = {
        Role.CALL: _numbers(incidents)[runs.call],
        Role.CALLED: called.astype("M8[ms]"),
        Role.CLASS: _texts(log.classes[runs.call]),
        Role.PRIORITY: _texts(log.priorities[runs.call]),
        Role.UNIT: _texts(runs.unit),
        Role.TYPE: _texts(runs.type),
        Role.STATION: _texts(Labels(tuple(study.stations.unique_names), runs.station)),
    }
    for role in STAGES:
        minutes = getattr(runs, role.value)
        values[role] = called + np.round(60 * minutes).astype("m8[s]") if is_timed else minutes
    columns = [Column(role.value, role.label, each) for role, each in values.items()]
    if incidents.weights is not None:
        columns.append(Column("weight", tr("Incident weight"), incidents.weights[runs.call]))
    plane = study.districts.region.plane
    xy = plane.points_back(incidents.xy, plane.home)[runs.call]
    points = Geometries.points(xy, plane.home)
    outputs.layer(OUTPUT, columns, None, points, Look(colour="#b84a0c", size=1.2), progress)


def _numbers(incidents: Incidents) -> np.ndarray:
    """Make up a number for a call without one, or its runs would not stay together."""
    numbers = call_numbers(incidents)
    if numbers is None:
        numbers = np.full(len(incidents.xy), "", object)
    blank = np.flatnonzero(numbers == "")
    numbers[blank] = [f"#{call + 1}" for call in blank.tolist()]
    return numbers


def _texts(labels: Labels) -> np.ndarray:
    return np.array([*labels.names, None], object)[labels.code]
