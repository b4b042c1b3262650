"""Reports on response times: who gains, who loses, by how much, and how far to trust it."""

from __future__ import annotations

from ..page import page
from .details import details
from .findings import Findings
from .front import front
from .model import model_section


def response_page(findings: Findings) -> str:
    inputs = findings.inputs
    sections = details(findings), model_section(findings)
    return page(inputs.run, inputs.incidents, front(findings), *sections)
