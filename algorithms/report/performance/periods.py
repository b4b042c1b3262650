"""This period against the one before."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ....core.figures.breakdowns import ALL, STANDARD, STATION
from ....core.log.measures import TOTAL, TURNOUT, measure_label
from ....core.messages import tr, written
from ....core.review.periods import FEW_CALLS, Periods
from ....core.review.review import Review
from ...steps.performance.records import COMPARE_FROM, ServiceRecords
from ..markup import Content, tag
from ..parts import TableColumn, count, note, paragraph, section, table
from ..wording import clock, percent
from .wording import (
    FEWEST_SHOWN,
    breakdown_label,
    few_calls_note,
    item_label,
    standard_label,
    starred,
)

_MOST_ROWS = 30

Row = tuple[str, Periods, int]


def change_sentences(records: ServiceRecords, review: Review) -> list[str]:
    overall = [p for p in review.periods if (p.since.breakdown, p.since.measure) == (ALL, TOTAL)]
    if not overall:
        return []
    [periods], day = overall, records.run.day(COMPARE_FROM)
    before, since = periods.before.summary, periods.since.summary
    if periods.since.changes is None or np.isnan(periods.since.changes.mean.low[0]):
        return [tr("There are too few calls or days before or since {day} to compare.", day=day)]

    def verdict(figure: str) -> str:
        if not periods.is_clear[figure][0]:
            return tr("within chance")
        return tr("better") if _is_better(periods, figure, 0) else tr("worse")

    return [
        tr(
            "Since {day}, the mean of all calls went from {mean_before} to {mean_since} "
            "({mean_verdict}), and the share on time from {share_before} to {share_since} "
            "({share_verdict}).",
            day=day,
            mean_before=clock(before.mean[0]),
            mean_since=clock(since.mean[0]),
            mean_verdict=verdict("mean"),
            share_before=percent(before.on_time[0]),
            share_since=percent(since.on_time[0]),
            share_verdict=verdict("on_time"),
        )
    ]


def periods_section(records: ServiceRecords, review: Review) -> Content:
    if not review.periods:
        return None
    titles = {each.name: each.title for each in records.standards}
    overall: list[Row] = []
    changed: list[Row] = []
    for periods in review.periods:
        name, measure, items = periods.since.breakdown, periods.since.measure, periods.since.items
        if name == ALL:
            overall.append((measure_label(measure), periods, 0))
        elif name == STANDARD:
            label = tr("Standard: {name}", name=standard_label(titles[items[0]], measure))
            overall.append((label, periods, 0))
        elif measure == TOTAL or (name, measure) == (STATION, TURNOUT):
            stage = "" if measure == TOTAL else f" ({measure_label(measure)})"
            changed += [
                (
                    f"{breakdown_label(name, records)}: {item_label(name, items[at])}{stage}",
                    periods,
                    at,
                )
                for at in np.flatnonzero(np.any([*periods.is_clear.values()], axis=0))
            ]
    changed.sort(key=_worse_first)
    if not changed:
        others = tr("No zone, station, unit, hour or kind of call changed beyond chance.")
    elif len(changed) > _MOST_ROWS:
        others = tr(
            "{count:,} groups changed beyond chance. Those that got worse come first:",
            count=len(changed),
        )
    else:
        others = tr("Only these groups changed beyond chance:")
    return section(
        tr("Since {day}, against the time before", day=written(records.run.day(COMPARE_FROM))),
        note(
            tr(
                "▲ is better and ▼ is worse, by more than chance explains. That allows for good "
                "and bad days, and for the many groups compared, but not for the season or for "
                "another mix of calls. A group needs {few} calls in each period.",
                few=FEW_CALLS,
            )
        ),
        _table(overall),
        paragraph(others),
        _table(changed[:_MOST_ROWS]),
        whole=False,
    )


def _worse_first(row: Row) -> tuple[bool, float]:
    _, periods, at = row
    change = periods.since.summary.mean[at] - periods.before.summary.mean[at]
    return change <= 0, -abs(change)


def _is_better(periods: Periods, figure: str, at: int) -> bool:
    before, since = (getattr(each.summary, figure)[at] for each in (periods.before, periods.since))
    return bool(since > before) == (figure == "on_time")


def _table(rows: Sequence[Row]) -> Content:
    counts = [(p.before.summary.count[at], p.since.summary.count[at]) for _, p, at in rows]
    shown = [(row, pair) for row, pair in zip(rows, counts) if max(pair) >= FEWEST_SHOWN]
    if not shown:
        return None

    def cell(periods: Periods, at: int, figure: str, write: Callable[[float], str]) -> Content:
        halves = periods.before.summary, periods.since.summary
        if np.isnan([getattr(each, figure)[at] for each in halves]).all():
            return ""
        text = " → ".join(starred(write(getattr(h, figure)[at]), h.count[at]) for h in halves)
        if not periods.is_clear[figure][at]:
            return text
        if _is_better(periods, figure, at):
            return tag("b", f"▲ {text}")
        return tag("b", f"▼ {text}", class_="warning")

    figures = (
        (tr("Mean"), "mean", clock),
        (tr("90% within"), "p90", clock),
        (tr("On time"), "on_time", percent),
    )
    return [
        table(
            TableColumn("", [label for (label, _, _), _ in shown], "name"),
            *(
                TableColumn(heading, [cell(p, at, figure, write) for (_, p, at), _ in shown])
                for heading, figure, write in figures
            ),
            TableColumn(
                tr("Count"), [" → ".join(count(int(n)) for n in pair) for _, pair in shown]
            ),
        ),
        note(few_calls_note(np.ravel([pair for _, pair in shown]))),
    ]
