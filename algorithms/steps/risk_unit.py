"""What risk is counted in, for legends and reports."""

from __future__ import annotations

from ...core.messages import tr
from ..read.log.incidents import Incidents
from ..write.styles import Look


def unit_of(incidents: Incidents) -> str:
    if incidents.weights is None:
        units = tr("incidents a year"), tr("incidents over the whole period")
    else:
        units = tr("weighted incidents a year"), tr("weighted incidents over the whole period")
    return units[incidents.period.years is None]


def risk_look(incidents: Incidents) -> Look:
    return Look("risk", labelled=True, legend=tr("Risk, in {unit}", unit=unit_of(incidents)))
