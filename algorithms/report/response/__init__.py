"""Reports on response times: who gains, who loses, by how much, and how far to trust it."""

from __future__ import annotations

from ....core.comparison.options import Comparison
from ....core.progress import Progress, silent
from ...steps.response.inputs import ReplayInputs
from ..markup import Content
from ..page import basis, page, title_of
from ..parts import paragraph
from .details import details_of
from .front import Lead, front, result_lead
from .maps import Maps
from .model import model_section
from .overview import described
from .sentences.findings import Findings
from .zones import zone_links, zone_pages


def response_page(
    inputs: ReplayInputs,
    comparison: Comparison,
    lead: Lead | None = None,
    *,
    details: Content = None,
    annex: Content = None,
    progress: Progress = silent,
) -> str:
    """Set the options beside today. `details` and `annex` come before the report's own."""
    titles, today = lead.titles if lead else {}, Findings(inputs, comparison, comparison.today)
    options = [
        Findings(inputs, comparison, each, titles.get(each.option.name, ""))
        for each in comparison.options
    ]
    lead, links = lead or result_lead(today, options), zone_links(today, options)
    maps = Maps(today, links)
    context = [
        [*map(described, options)],
        paragraph(*today.caveats()),
        basis(inputs.run, inputs.incidents),
    ]
    title = title_of(inputs.run, lead.subject)
    return page(
        inputs.run,
        inputs.incidents,
        front(today, options, lead, maps),
        [details, details_of(today, options, maps)],
        [annex, model_section(today)],
        zones=zone_pages(today, options, maps, links, title, context, progress),
    )
