"""What a plan for workload does to response times, as a part of the plan's report."""

from __future__ import annotations

from ....core.messages import tr
from ..parts import paragraph, section
from ..plan import ResponseTimes
from .details import overall_table, zone_section
from .sentences.findings import Findings


def response_times(findings: Findings) -> ResponseTimes:
    options = [findings] if findings.has_proposal else []
    summary = [findings.headline()]
    if round(60 * findings.result.change.mean) > 0:
        summary.append(
            tr("So this plan does not make help come sooner: it only evens out the work.")
        )
    return ResponseTimes(
        [*summary, *findings.evidence()[:1], *findings.caveats()],
        who_loses=[each.losers() for each in options],
        details=[
            section(
                tr("Response times"),
                overall_table(findings.of_today(), options),
                paragraph(*(each.gainers() for each in options), findings.slowest()),
                paragraph(*findings.evidence(), *findings.trust.limits()),
            ),
            zone_section(findings),
        ],
    )
