"""What a plan for workload does to response times, as a part of the plan's report."""

from __future__ import annotations

from ....core.messages import tr
from ..parts import paragraph, section
from ..plan import ResponseTimes
from .details import overall_table, zone_section
from .findings import Findings
from .front import replay_limits


def response_times(findings: Findings) -> ResponseTimes:
    forecast = findings.forecast
    proposes = findings.has_proposal
    slower = round(60 * forecast.change.mean) > 0
    return ResponseTimes(
        [
            findings.headline(),
            tr("So this plan does not make help come sooner: it only evens out the work.") * slower,
            *findings.evidence()[:1],
            *findings.caveats(),
        ],
        who_loses=[findings.losers()] * proposes,
        details=[
            section(
                tr("Response times"),
                overall_table(findings),
                paragraph(findings.gainers() * proposes, findings.slowest()),
                paragraph(*findings.evidence(), findings.away(), *replay_limits(findings.inputs)),
            ),
            zone_section(findings),
        ],
    )
