"""The annex on how risk was estimated."""

from __future__ import annotations

import numpy as np

from ....core import Selector
from ....core.estimation.bandwidth import Search
from ....core.estimation.intensity import Fit
from ....core.messages import tr, written
from ...read.log.period import describe
from ...steps.estimation import SMOOTHED_PER_ADDRESS
from ..drawings.charts import Axis, Series, line_chart
from ..markup import Markup
from ..parts import paragraph, section
from .facts import PlanFacts


def estimate_section(facts: PlanFacts) -> Markup:
    fit, capped = facts.risk.fit, facts.stations.run.number(SMOOTHED_PER_ADDRESS) != 0
    return section(
        tr("How risk was estimated"),
        paragraph(describe(facts.incidents.period), *_smoothing(fit, capped)),
        _search_chart(fit.search) if fit.search else None,
    )


def _smoothing(fit: Fit, capped: bool) -> list[str]:
    if fit.bandwidth is None:
        return [
            tr("Risk is the number of incidents recorded in each catchment, without smoothing.")
        ]
    sentences = [
        tr(
            "To even out chance, past incidents were spread over their surroundings. The typical "
            "distance, the bandwidth, is {metres:,.0f} m.",
            metres=fit.bandwidth,
        )
    ]
    if fit.pilot_bandwidth:
        sentences.append(
            tr(
                "It is shorter where incidents are dense and longer where they are few, as told "
                "by a first pass at {metres:,.0f} m.",
                metres=fit.pilot_bandwidth,
            )
        )
    if not fit.search:
        choice = tr("The bandwidth was entered by hand.")
    elif fit.search.selector == Selector.CVL:
        choice = tr(
            "It was chosen so that the area that the estimate implies equals the true one (the "
            "CvL rule)."
        )
    else:
        choice = tr(
            "It was chosen as the one that best foresees each incident's place from all the "
            "others (cross-validation)."
        )
    few = tr("At an address with many incidents, only the first few were spread.")
    return [*sentences, choice, *[few] * capped]


def _search_chart(search: Search) -> Markup:
    tried, chosen, scores = np.log(search.tried), np.log(search.bandwidth), search.scores
    if search.selector == Selector.CVL:
        title = tr("Estimated area / true area")
    else:
        title, scores = tr("Fit (higher is better)"), scores - scores.max()
    ticks = [float(f"{tick:.2g}") for tick in np.geomspace(search.tried[0], search.tried[-1], 5)]
    label = tr("Chosen: {metres:,.0f} m", metres=search.bandwidth)
    return line_chart(
        [Series(tr("Tried"), tried, scores)],
        Axis(tr("Bandwidth (m)"), ticks={np.log(tick): written(tick, ",g") for tick in ticks}),
        Axis(title),
        marked=Series(label, [chosen], [np.interp(chosen, tried, scores)]),
    )
