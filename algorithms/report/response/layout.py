"""The report on a chosen layout: that on any proposal, with the advice and its evidence."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.messages import tr
from ..drawings.charts import Axis, Series, line_chart
from ..markup import Markup
from ..parts import TableColumn, count, note, paragraph, section, signed, table
from ..wording import clock, percent
from . import response_page
from .advice import Advice
from .front import Lead


def layout_page(advice: Advice) -> str:
    """The first sheet shows what is advised, even where that is to change nothing."""
    advised, proposes = advice.advised, advice.advised.has_proposal
    lead = Lead(
        tr("Stations and vehicles"),
        [
            advice.recommendation(),
            " ".join([*advice.reasons(), advised.headline()]),
            " ".join([advised.losers(), advice.zone_limit()]) if proposes else "",
            " ".join(advice.caveats()),
        ],
        how_sure=[advice.test_method(), *advice.test_result()],
        limits=[tr("Costs, crews and buildings were not considered."), advice.type_note()],
        titles={advised.result.option.name: tr("Advised")},
    )
    comparison = replace(advised.comparison, options=(advised.result,) if proposes else ())
    details = [_sites(advice), _steps(advice), _best(advice), _fleet_sizes(advice)]
    return response_page(advised.inputs, comparison, lead, details=details)


def _sites(advice: Advice) -> Markup:
    sites, names = advice.layout.new_sites, advice.search.inputs.stations.unique_names
    if not sites or advice.layout.objections:
        return Markup()
    where, near = zip(*advice.places())
    return section(
        tr("Sites for a new station"),
        table(
            TableColumn(tr("Rank"), [count(rank + 1) for rank in range(len(sites))]),
            TableColumn(tr("Name"), [names[x.site] if x.site >= 0 else "" for x in sites], "name"),
            TableColumn(tr("Coordinates"), where, "name"),
            TableColumn(tr("Nearest station"), near, "name"),
            TableColumn(
                tr("Change in mean (s)"),
                [signed(60 * x.mean_change, 1) or "0" for x in sites],
                "key",
            ),
            TableColumn(
                tr("On time (percentage points)"),
                [signed(100 * x.on_time_change, 2) or "0" for x in sites],
            ),
        ),
        note(
            tr(
                "Each figure is for the whole layout, with a new station at that site. Check that "
                "the ground can be built on."
            )
        ),
    )


def _best(advice: Advice) -> Markup:
    if advice.best is None:
        return Markup()
    return section(
        tr("The best other layout, which is not advised"),
        paragraph(*advice.about_best(), advice.best.losers(), advice.best.gainers()),
    )


def _steps(advice: Advice) -> Markup:
    steps, names = advice.layout.steps, advice.search.inputs.stations.unique_names
    if not steps or advice.layout.objections:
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
            TableColumn(
                tr("Advised"),
                [
                    tr("yes") if row < advice.layout.advised_steps else ""
                    for row in range(len(steps))
                ],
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
    if len(sizes) < 2 or advice.layout.objections:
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
            marked=Series(tr("This many vehicles"), vehicles[[chosen]], 60 * minutes[[chosen]]),
        ),
        table(
            TableColumn(tr("Vehicles"), [count(size.vehicles) for size in sizes]),
            TableColumn(tr("Stations"), [count(size.stations) for size in sizes]),
            TableColumn(tr("Mean time (min:s)"), [clock(size.mean) for size in sizes]),
            TableColumn(tr("Against one fewer (s)"), gained, "key"),
            TableColumn(tr("On time"), [percent(size.on_time) for size in sizes]),
            key_row=chosen,
        ),
    )
