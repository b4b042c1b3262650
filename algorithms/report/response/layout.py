"""The report on a chosen layout: that on any proposal, with the advice and its evidence."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.messages import tr
from ..charts import Axis, Series, line_chart
from ..markup import Markup
from ..page import page
from ..parts import TableColumn, count, note, paragraph, section, signed, table
from .advice import Advice
from .details import details
from .findings import share
from .front import change_map, clock, front
from .model import model_section


def layout_page(advice: Advice) -> str:
    """The first sheet shows what is advised, even where that is to change nothing."""
    advised, inputs = advice.advised, advice.findings.inputs
    proposes, sheet = advised.has_proposal, front(advised)
    claim, test = [*advice.reasons(), advised.headline()], advice.test_result()
    slowest = advised.slowest() * (advised.slowest() not in claim)
    sheet = replace(
        sheet,
        subject=tr("Stations and vehicles"),
        heading="",
        recommendation=[
            advice.recommendation(),
            " ".join(claim + test * proposes),
            " ".join(advice.caveats()),
        ],
        response_times=paragraph(advised.fleet_change(), advised.gainers() * proposes, slowest),
        who_loses=paragraph(advised.losers(), advice.zone_limit()) if proposes else None,
        how_sure=paragraph(advice.test_method(), *test * (not proposes), *advised.evidence()[:1]),
        limits=[tr("Costs, crews and buildings were not considered."), *sheet.limits],
    )
    sections = [_declined(advice), _steps(advice), _fleet_sizes(advice), details(advice.findings)]
    evidence = advice.findings.evidence()
    annex = [
        section(tr("How sure are the times?"), paragraph(*evidence)) if evidence else None,
        model_section(advice.findings),
    ]
    return page(inputs.run, inputs.incidents, sheet, sections, annex)


def _declined(advice: Advice) -> Markup:
    if not advice.is_declined:
        return Markup()
    return section(
        tr("The best other layout, which is not advised"),
        paragraph(advice.actions(), *advice.findings.summary()),
        note(tr("The tables below are about this layout.")),
        change_map(advice.findings),
    )


def _steps(advice: Advice) -> Markup:
    steps, names = advice.layout.steps, advice.findings.inputs.stations.unique_names
    if not steps:
        return Markup()
    seconds = 60 * np.array([step.mean_change for step in steps])

    def ends(rows: list[int | None], otherwise: str) -> list[str]:
        return [otherwise if row is None else names[row] for row in rows]

    return section(
        tr("The changes, in order of worth"),
        table(
            TableColumn(tr("Step"), [count(step + 1) for step in range(len(steps))]),
            TableColumn(tr("From"), ends([s.origin for s in steps], tr("(new vehicle)")), "name"),
            TableColumn(tr("To"), ends([s.target for s in steps], tr("(withdrawn)")), "name"),
            TableColumn(tr("Change in mean (s)"), [signed(x, 1) or "0" for x in seconds], "key"),
            TableColumn(tr("In all (s)"), [signed(each, 1) or "0" for each in seconds.cumsum()]),
            TableColumn(
                tr("On time (percentage points)"),
                [signed(100 * step.on_time_change, 2) or "0" for step in steps],
            ),
        ),
        note(
            tr(
                "A row is one vehicle, and its effect is an estimate that counts the rows above "
                "as done. The order weighs the second vehicle too. Stopping halfway may break a "
                "limit that the whole layout meets."
            )
        ),
        whole=False,
    )


def _fleet_sizes(advice: Advice) -> Markup:
    sizes = advice.layout.fleet_sizes
    if len(sizes) < 2:
        return Markup()
    vehicles, minutes = np.array([(size.vehicles, size.mean) for size in sizes]).T
    chosen = [size.vehicles for size in sizes].index(advice.layout.vehicles.sum())
    gained = ["", *(signed(60 * each, 1) or "0" for each in np.diff(minutes))]
    return section(
        tr("What a vehicle more or fewer buys"),
        line_chart(
            [Series(tr("Best layout found"), vehicles, 60 * minutes)],
            Axis(tr("Vehicles"), whole=True),
            Axis(tr("Mean time (s)")),
            marked=Series(tr("This layout"), vehicles[[chosen]], 60 * minutes[[chosen]]),
        ),
        table(
            TableColumn(tr("Vehicles"), [count(size.vehicles) for size in sizes]),
            TableColumn(tr("Stations"), [count(size.stations) for size in sizes]),
            TableColumn(tr("Mean time (min:s)"), [clock(size.mean) for size in sizes]),
            TableColumn(tr("Against one fewer (s)"), gained, "key"),
            TableColumn(tr("On time"), [share(size.on_time) for size in sizes]),
            key_row=chosen,
        ),
    )
