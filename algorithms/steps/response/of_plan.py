"""Replaying the calls under a plan that was made for workload."""

from __future__ import annotations

import numpy as np

from ....core import InputError
from ....core.comparison.options import Comparison
from ....core.figures.summary import PROPOSAL
from ....core.fleet.changes import Option
from ....core.messages import tr
from ....core.progress import Progress, stages
from ...platform import parameters
from ...platform.parameters import Parameter
from ...read.log.calls import record_parameters
from ...read.log.roles import RESPONSE_FIELD
from ...read.region.zones import target_parameter
from ..study import Study
from .inputs import ReplayInputs


def plan_time_parameters() -> list[Parameter]:
    found = parameters.advanced(*record_parameters(), target_parameter())
    for each in found:  # or the models that were saved without them stop validating
        each.setFlags(each.flags() | Parameter.Flag.FlagOptional)
    return found


def replay_plan(
    study: Study, today: np.ndarray | None, planned: np.ndarray, progress: Progress
) -> tuple[ReplayInputs, Comparison] | None:
    """Return None where the inputs do not allow a replay. The plan stands without it."""
    run = study.stations.run
    if today is None or study.points is None or study.incidents.moments is None:
        if run.given(RESPONSE_FIELD):
            run.warn(tr("Response times need dates, station points and today's vehicles."))
        return None
    (reading, comparing), inputs = stages(progress, 1, 9), None
    try:
        inputs = ReplayInputs.of_study(study, today, reading)
        fleet = inputs.fleet.with_counts(planned, inputs.today.main_type)
        return inputs, inputs.compare([Option(PROPOSAL, fleet)], comparing)
    except InputError as error:
        if inputs is None and run.given(RESPONSE_FIELD):
            raise  # the column that was asked for is at fault
        run.warn(tr("Response times were not computed. {cause}", cause=error))
        return None
