"""The charts: the stages by hour, the trend, and how busy each unit was."""

from __future__ import annotations

import math

import numpy as np

from ....core.figures.breakdowns import HOUR, MONTH, WEEKDAY
from ....core.figures.summary import Summary
from ....core.fleet.matching import utilisation
from ....core.log.measures import TOTAL, measure_label
from ....core.log.zones import Zones
from ....core.messages import tr, written
from ....core.review.periods import FEW_CALLS
from ....core.review.review import Review
from ...steps.performance.records import ServiceRecords
from ..drawings.charts import Axis, Series, bar_chart, line_chart
from ..drawings.shapes import BLUE, WIDTH, box
from ..markup import Content, Markup, tag
from ..parts import note, section
from ..wording import on_time_label
from .wording import FEWEST_SHOWN

_FEWEST_MONTHS, _TICKS, _MOST_BARS = 3, 6, 40


def share_bar(share: float) -> Markup:
    """Return a bar for a table's cell."""
    bar = box(0, 0, 100 * min(np.nan_to_num(share), 1), 6, BLUE)
    return tag("svg", bar, viewBox="0 0 100 6", aria_hidden="true", style="max-width:12em")


def hours_section(review: Review) -> Content:
    hours = Axis(tr("Hour of the day"), ticks={hour: str(hour) for hour in range(0, 25, 6)})
    summaries = {name: review.figures[HOUR, name].summary for name in review.first}
    shown = {name: each for name, each in summaries.items() if (each.count >= FEWEST_SHOWN).any()}
    if not shown:
        return None
    width = WIDTH / min(len(shown), 2)
    charts = [
        _times_chart(np.arange(24) + 0.5, summary, hours, measure, width)
        for measure, summary in shown.items()
    ]
    rows = [tag("div", charts[at : at + 2], class_="beside") for at in range(0, len(charts), 2)]
    return section(tr("The stages by hour of the day"), _thin_points(summaries[TOTAL]), rows)


def trend_section(review: Review) -> Content:
    """Go by month, or by day in a short log."""
    if (months := review.figures.get((MONTH, TOTAL))) is None:
        return None
    heading, summary, labels = tr("The trend by month"), months.summary, list(months.items)
    if len(labels) < _FEWEST_MONTHS and (WEEKDAY, TOTAL) in review.figures:
        days = review.watch.log.calls.moments.astype("M8[D]")
        summary = Summary.of(review.first[TOTAL], Zones.of((days - days.min()).astype(int)))
        heading = tr("The trend by day")
        labels = [*map(written, np.arange(days.min(), days.max() + np.timedelta64(1, "D")))]
    shown = summary.count >= FEWEST_SHOWN
    if shown.sum() < 2:
        return None
    places = np.arange(len(labels))
    step = next((n for n in (1, 2, 3, 6) if n * _TICKS >= len(labels)), 0)
    step = step or 12 * math.ceil(len(labels) / _TICKS / 12)
    across = Axis("", ticks={place: labels[place] for place in range(0, len(labels), step)})
    on_time = Series(
        on_time_label(review.watch.targets), places[shown], 100 * summary.on_time[shown]
    )
    return section(
        heading,
        _thin_points(summary),
        _times_chart(places, summary, across, TOTAL, WIDTH),
        line_chart([on_time], across, Axis(tr("On time (%)"))),
    )


def busy_shares(records: ServiceRecords) -> dict[str, float]:
    """Return the share of its hours on duty that each unit spent on calls, if that is on record."""
    if not (records.log.runs.busy > 0).any():
        return {}
    sums: dict[str, np.ndarray] = {}
    for each, busy in zip(records.fleet.vehicles, utilisation(records.log, records.fleet)[1]):
        sums[each.unit] = sums.get(each.unit, 0) + np.array([busy, 1]) * each.hours.share
    return {unit: worked / hours for unit, (worked, hours) in sums.items()}


def workload_section(records: ServiceRecords) -> Content:
    shares = busy_shares(records)
    if not shares:
        return None
    types = {each.unit: each.type for each in records.fleet.vehicles}
    by_type: dict[str, list[str]] = {}
    for unit in sorted(shares, key=shares.__getitem__, reverse=True):
        by_type.setdefault(types[unit], []).append(unit)
    # Each type's busiest comes before any type's second, or ambulances would fill the chart.
    turns = sorted(shares, key=lambda unit: (by_type[types[unit]].index(unit), -shares[unit]))
    units = [unit for some in by_type.values() for unit in some if unit in turns[:_MOST_BARS]]
    names = [f"{unit} ({types[unit]})" if types[unit] else unit for unit in units]
    rest = tr("These are the busiest of each type. The table by unit has the others.")
    return section(
        tr("How busy the units were"),
        note(
            tr(
                "From dispatch until free again, as a share of the hours on duty. Without a fleet "
                "table, those are the hours in which a unit takes calls, on every day."
            ),
            rest if len(shares) > len(units) else "",
        ),
        bar_chart(names, 100 * np.array([shares[unit] for unit in units]), tr("Busy (%)")),
    )


def _times_chart(
    places: np.ndarray, summary: Summary, across: Axis, measure: str, width: float
) -> Markup:
    shown = summary.count >= FEWEST_SHOWN
    lines = [
        Series(tr("mean"), places[shown], summary.mean[shown]),
        Series(tr("90th percentile"), places[shown], summary.p90[shown]),
    ]
    up = Axis(tr("{measure} (minutes)", measure=measure_label(measure)), from_zero=True)
    return line_chart(lines, across, up, width=width)


def _thin_points(summary: Summary) -> Content:
    thin = int(np.sum((summary.count >= FEWEST_SHOWN) & (summary.count < FEW_CALLS)))
    if not thin:
        return None
    return note(
        tr(
            "{count:,} of these points rest on fewer than {few} calls, so chance moves them much.",
            count=thin,
            few=FEW_CALLS,
        )
    )
