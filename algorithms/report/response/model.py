"""The annex on the model of times, and on its test."""

from __future__ import annotations

import numpy as np

from ....core.comparison.holdout import Holdout
from ....core.messages import tr
from ..drawings.charts import Axis, Series, line_chart, scatter_chart
from ..markup import Content, Markup
from ..parts import paragraph, section
from ..wording import duration
from .sentences.findings import Findings

_SHOWN_WITHOUT_RECORDS = 10


def model_section(findings: Findings) -> Content:
    comparison = findings.comparison
    times, by_road = comparison.baseline.times, findings.inputs.network is not None
    reach = times.curve.knots if times.records else np.array([0, _SHOWN_WITHOUT_RECORDS])
    start = np.median(times.offsets[findings.now.vehicles > 0]) + times.place_effect.constant
    if times.records:
        source = tr(
            "The time to a place is this curve, plus a correction for the station and one for the "
            "neighbourhood, all learnt from the records."
        )
    else:
        source = tr("The time to a place is assumed to follow this line, at a typical station.")
    model = section(
        tr("How the times were computed"),
        paragraph(
            tr(
                "The calls were replayed in order of time. Each got the vehicles that it needed, "
                "from those on duty and free, and waited if all were busy. Today and each option "
                "met the same calls and the same luck."
            ),
            source,
        ),
        line_chart(
            [Series(tr("Expected time"), reach, times.curve(reach) + start)],
            Axis(tr("Drive (minutes)") if by_road else tr("Straight line (km)"), from_zero=True),
            Axis(tr("Minutes"), from_zero=True),
        ),
    )
    return [model, _test_section(comparison.holdout) if comparison.holdout else None]


def _test_section(test: Holdout) -> Markup:
    return section(
        tr("The test on later calls"),
        paragraph(
            tr(
                "The model was learnt on the calls before {day}, and compared with {count:,} later "
                "records in {zones:,} zone(s). The root mean square error of the zones' means is "
                "{error}. Chance alone would give a perfect model about {chance}.",
                day=test.split,
                count=test.records,
                zones=test.zones,
                error=duration(test.error),
                chance=duration(test.chance_error),
            )
        ),
        scatter_chart(
            Series(tr("Zone"), test.foreseen, test.recorded),
            Axis(tr("Foreseen mean (minutes)")),
            Axis(tr("Recorded mean (minutes)")),
            diagonal=tr("Foreseen exactly"),
        ),
    )
