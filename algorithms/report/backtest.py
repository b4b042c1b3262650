"""The backtest's report."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Backtest
from ...core.messages import tr, written
from ..platform.run import Run
from ..read.log.incidents import Incidents
from .drawings.charts import Axis, Series, line_chart
from .markup import Markup
from .page import Front, page
from .parts import KeyFigure, TableColumn, amount, note, paragraph, section, table

_MOST_TICKS = 6
_DEFAULT = 2  # its place among the scores


def backtest_page(run: Run, incidents: Incidents, result: Backtest, months: int) -> str:
    incidents = _in_periods(incidents, result)
    weighted = incidents.weights is not None
    unit = tr("weighted incidents per period") if weighted else tr("incidents per period")
    best, counts = result.best, result.scores[0]
    front = Front(
        subject=tr("Would the method have worked?"),
        heading=tr("Result"),
        recommendation=verdict(result),
        figures=[
            KeyFigure(amount(best.rmse), tr("typical error of the best method")),
            KeyFigure(amount(counts.rmse), tr("typical error of simply counting")),
            KeyFigure(amount(result.chance_rmse), tr("typical error from chance alone")),
        ],
        how_sure=paragraph(
            tr(
                "Each method estimated every catchment's incidents from one period, and was "
                "checked against the next. Periods foreseen: {count:,}.",
                count=len(result.periods),
            ),
            tr(
                "A period is {months:,} month(s). Errors are in {unit}, for one catchment.",
                months=months,
                unit=unit,
            ),
        ),
        limits=[
            tr("It tests where incidents happen, not how many: a general rise does not count."),
            tr("It says nothing about response times."),
        ],
        picture=section(tr("Period by period"), _chart(result)),
    )
    return page(run, incidents, front, _scores(result, unit))


def _in_periods(incidents: Incidents, result: Backtest) -> Incidents:
    """Count the incomplete last period as left out, and end the report's period before it."""
    used = result.in_periods
    if used.all():
        return incidents
    return replace(
        incidents,
        xy=incidents.xy[used],
        period=replace(incidents.period, last=np.asarray(incidents.days)[used].max().item()),
        filtered={**incidents.filtered, tr("in the incomplete last period"): int(np.sum(~used))},
    )


def _chart(result: Backtest) -> Markup:
    places = np.arange(len(result.periods))
    ticks = {at: written(result.periods[at]) for at in places[:: len(places) // _MOST_TICKS + 1]}
    return line_chart(
        [Series(name, places, s.rmse_by_period) for s, name in zip(result.scores, _names())],
        Axis(tr("Start of the period foreseen"), ticks=ticks),
        Axis(tr("Typical error"), from_zero=True),
    )


def _scores(result: Backtest, unit: str) -> Markup:
    scores, best = result.scores, result.best
    standing = [
        tr("best") if each is best else tr("within noise") if each.within_noise else tr("worse")
        for each in scores
    ]
    loads = [amount(each.max_load) for each in scores if each.max_load is not None]
    return section(
        tr("Scores"),
        table(
            TableColumn(tr("Method"), _names()[: len(scores)], "text"),
            TableColumn(tr("Typical error (RMSE)"), [amount(each.rmse) for each in scores]),
            TableColumn(tr("Poisson deviance"), [amount(each.deviance) for each in scores]),
            TableColumn(tr("Highest load met"), loads) if loads else None,
            TableColumn(tr("Against the best"), standing, "text"),
            key_row=[each is best for each in scores].index(True),
        ),
        note(
            tr(
                "Lower is better. The typical error is in {unit}, for one catchment. The deviance "
                "weighs errors in quiet catchments more; for plain counts, a perfect forecast "
                "scores about 1.",
                unit=unit,
            ),
            tr(
                "The highest load is what the busiest vehicle would really have met under each "
                "method's plan, averaged over the periods."
            )
            * bool(loads),
        ),
    )


def verdict(result: Backtest) -> list[str]:
    names = dict(zip((score.method for score in result.scores), _names()))
    best, counts = result.best, result.scores[0]
    sentences = [
        tr(
            'Of {methods} methods, "{name}" foresaw the next period best.',
            methods=len(result.scores),
            name=names[best.method],
        ),
        tr(
            "It was typically {error} off per catchment. Chance alone would put a perfect "
            "forecast about {chance} off.",
            error=amount(best.rmse),
            chance=amount(result.chance_rmse),
        ),
    ]
    if best is counts:
        sentences.append(tr("Smoothing does not help here: simply counting did best."))
    else:
        sentences.append(
            tr(
                "Its error is {share:.1%} below that of simply counting.",
                share=1 - best.rmse / counts.rmse,
            )
            + " "
            + (
                tr("That is within noise.")
                if counts.within_noise
                else tr("That is more than chance explains.")
            )
        )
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
    if not (default := result.scores[_DEFAULT]).within_noise:
        sentences.append(
            tr(
                "The default method did worse than chance explains: it was {error} off.",
                error=amount(default.rmse),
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
