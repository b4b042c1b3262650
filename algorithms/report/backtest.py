"""The backtest's report."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Backtest
from ...core.messages import tr
from ..platform.run import Run
from ..read.incidents import Incidents
from .charts import backtest_chart
from .page import amount, render, unit_of


def backtest_page(run: Run, incidents: Incidents, result: Backtest) -> str:
    if left_out := int(np.sum(~result.in_periods)):
        filtered = {**incidents.filtered, tr("in the incomplete last period"): left_out}
        incidents = replace(incidents, xy=incidents.xy[result.in_periods], filtered=filtered)
    unit = unit_of(incidents, tr("per period"))
    return render(
        "backtest.html",
        run,
        incidents,
        recommendation=verdict(result),
        result=result,
        names=_names(),
        unit=unit,
        chart=backtest_chart(result, _names(), unit),
    )


def verdict(result: Backtest) -> list[str]:
    names = dict(zip((score.method for score in result.scores), _names()))
    best, counts = result.best, result.scores[0]
    sentences = [
        tr(
            'Of {methods} methods, "{name}" foresaw the next period best, with a typical error '
            "of {error} per catchment. Chance alone would give a perfect forecast an error of "
            "about {chance}.",
            methods=len(result.scores),
            name=names[best.method],
            error=amount(best.rmse),
            chance=amount(result.chance_rmse),
        )
    ]
    if best is counts:
        sentences.append(tr("Smoothing does not help here: simply counting did best."))
    else:
        gain = tr(
            "Its error is {share:.1%} below that of simply counting",
            share=1 - best.rmse / counts.rmse,
        )
        if counts.within_noise:
            sentences.append(tr("{gain}, which is within noise.", gain=gain))
        else:
            sentences.append(tr("{gain}, which is more than chance explains.", gain=gain))
    equals = [f'"{names[s.method]}"' for s in result.scores if s.within_noise and s is not best]
    if len(equals) == len(result.scores) - 1:
        sentences.append(tr("All differences are within noise, so the default method serves."))
    elif equals:
        sentences.append(
            tr(
                "Within noise of the best, and so as good a choice: {names}.",
                names=", ".join(equals),
            )
        )
    return sentences


def _names() -> list[str]:
    """Return the methods as readers see them, in the order of the scores."""
    return [
        tr("Raw counts"),
        tr("Fixed kernel"),
        tr("Adaptive kernel (default)"),
        tr("Adaptive kernel, CvL"),
    ]
