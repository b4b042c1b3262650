"""Reports on response times: who gains, who loses, by how much, and how far to trust it."""

from __future__ import annotations

from ...steps.response.findings import Findings
from ..page import page
from .details import details
from .front import front
from .model import model_section


def response_page(findings: Findings) -> str:
    setting = findings.setting
    sections = details(findings), model_section(findings)
    return page(setting.run, setting.incidents, front(findings), *sections)
