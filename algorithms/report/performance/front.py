"""The first sheet: the verdicts, where the time is lost, and the worst zones and hours."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import chdtri

from ....core.figures.breakdowns import ALL, HOUR, PRIORITY, ZONE
from ....core.figures.shipped import Shipped
from ....core.figures.summary import Summary
from ....core.log.measures import TOTAL
from ....core.messages import listing, tr
from ....core.review.periods import FEW_CALLS
from ....core.review.review import Review
from ...read.region.zones import ZONES
from ...steps.performance.layers import on_time_scale
from ...steps.performance.records import ServiceRecords
from ...steps.standards import STANDARDS, chosen_table
from ..drawings.map import Shading, area_map
from ..drawings.marks import Stations
from ..markup import Markup
from ..page import Front
from ..parts import KeyFigure, count, paragraph
from ..wording import clock, on_time_label, percent
from .coverage import left_out_measures, usable_share
from .lateness import lateness_sentences
from .periods import change_sentences
from .standards import MOST_IN_FRONT, is_judged, outcome, verdict_table
from .wording import FEWEST_SHOWN, item_label, starred

_WORST = 3


def front(records: ServiceRecords, review: Review) -> Front:
    missed_first = sorted(review.verdicts, key=lambda each: (not is_judged(each), each.is_met))
    verdicts = review.verdicts if len(review.verdicts) <= MOST_IN_FRONT else missed_first
    return Front(
        subject=tr("Review of past performance"),
        heading=tr("Result"),
        recommendation=_headline(records, review),
        figures=_key_figures(review),
        overview=verdict_table(verdicts[:MOST_IN_FRONT], review),
        topics={
            tr("Why calls were late"): paragraph(*lateness_sentences(review)),
            tr("The worst zones and hours"): paragraph(*_worst(records, review)),
            tr("The records"): paragraph(*usable_share(records, review)),
        },
        limits=_limits(records, review),
        picture=_map(records, review),
    )


def summary_lines(records: ServiceRecords, review: Review) -> list[str]:
    """Return the first sheet's findings, for the log."""
    return [
        *filter(None, _headline(records, review)),
        *(f"{each.standard.title}: {outcome(each, review)}." for each in review.verdicts),
        *lateness_sentences(review),
        *usable_share(records, review),
        *left_out_measures(review),
    ]


def _headline(records: ServiceRecords, review: Review) -> list[str]:
    overall = review.figures[ALL, TOTAL].summary
    if overall.count[0] < FEWEST_SHOWN:
        return [
            tr("Only {count} call(s) have a time: too few to judge.", count=int(overall.count[0]))
        ]
    reached = tr(
        "The first vehicle reached {share} of the calls {within}.",
        share=percent(overall.on_time[0]),
        within=on_time_label(review.watch.targets),
    )
    rest = [_most_urgent(review), *change_sentences(records, review)]
    if overall.count[0] < FEW_CALLS:
        rest.append(tr("There are so few calls that chance plays a large part."))
    if chosen_table(records.run) == Shipped.TARGET or not any(map(is_judged, review.verdicts)):
        return [reached, " ".join(filter(None, rest))]
    return [_tally(records, review), " ".join(filter(None, [reached, *rest]))]


def _tally(records: ServiceRecords, review: Review) -> str:
    """A standard is missed once any clause is, and met only if all were judged."""
    met, missed = [], []
    for standard in records.standards:
        own = [each for each in review.verdicts if each.standard is standard]
        if any(is_judged(each) and not each.is_met for each in own):
            missed.append(standard.title)
        elif all(map(is_judged, own)):
            met.append(standard.title)
    if (judged := len(met) + len(missed)) != 1:
        text = tr("{met} of {judged} standards were met.", met=len(met), judged=judged)
    elif met:
        text = tr("“{standard}” was met.", standard=met[0])
    else:
        text = tr("“{standard}” was missed.", standard=missed[0])
    if others := len(records.standards) - judged:
        text += " " + tr("{count} more could not be judged.", count=others)
    shipped = chosen_table(records.run)
    if shipped is None or records.run.given(STANDARDS) or len(records.standards) == 1:
        return text
    return f"{shipped.label}: {text}"


def _most_urgent(review: Review) -> str:
    """Routine calls may wait on purpose, and would hide how the urgent ones fared."""
    figures = review.figures.get((PRIORITY, TOTAL))
    common = np.flatnonzero(figures.summary.count >= FEW_CALLS if figures else False)
    if figures is None or len(common) < 2:
        return ""
    summary, first, name = figures.summary, common[0], figures.items[common[0]]
    return tr(
        "At priority {priority} it was {share}, with a mean of {mean} and 90% within {p90}.",
        priority=name if first else tr("{name} (the most urgent)", name=name),
        share=percent(summary.on_time[first]),
        mean=clock(summary.mean[first]),
        p90=clock(summary.p90[first]),
    )


def _key_figures(review: Review) -> list[KeyFigure]:
    overall = review.figures[ALL, TOTAL].summary
    rows = (
        (clock(overall.mean[0]), tr("mean time (min:s)")),
        (clock(overall.p90[0]), tr("nine calls in ten within")),
        (percent(overall.on_time[0]), on_time_label(review.watch.targets)),
    )
    figures = [KeyFigure(starred(value, overall.count[0]), label) for value, label in rows]
    return [*figures, KeyFigure(count(int(overall.count[0])), tr("calls with a time"))]


def _worst(records: ServiceRecords, review: Review) -> list[str]:
    zones, hours = (review.figures[each, TOTAL].summary for each in (ZONE, HOUR))
    sentences = []
    if places := _lowest(zones, records.zones.in_prose):
        sentences.append(tr("The share on time was lowest in {zones}.", zones=places))
        if not _differ(zones):
            sentences.append(tr("The zones differ no more than chance explains."))
    if times := _lowest(hours, lambda hour: item_label(HOUR, str(hour))):
        sentences.append(tr("The worst hours were {hours}.", hours=times))
        if not _differ(hours):
            sentences.append(tr("The hours differ no more than chance explains."))
    if thin := int(np.sum((zones.count < FEW_CALLS) & (zones.on_time < 1))):
        text = tr(
            "{count:,} zone(s) with late calls had fewer than {few} calls, too few to rank.",
            count=thin,
            few=FEW_CALLS,
        )
        sentences.append(text)
    return sentences or [tr("There are too few late calls to rank them.")]


def _differ(summary: Summary) -> bool:
    """Tell by Pearson's test whether the shares on time of the groups with many calls differ."""
    calls, shares = (each[summary.count >= FEW_CALLS] for each in (summary.count, summary.on_time))
    usual = np.average(shares, weights=calls)
    spread = np.sum(calls * (shares - usual) ** 2)
    return bool(spread > usual * (1 - usual) * chdtri(len(calls) - 1, 0.05))


def _lowest(summary: Summary, name: Callable[[int], str]) -> str:
    ranked = np.flatnonzero(summary.count >= FEW_CALLS)
    rows = ranked[np.argsort(summary.on_time[ranked], kind="stable")][
        : min(_WORST, len(ranked) // 2)
    ]
    late = [row for row in rows if summary.on_time[row] < 1]
    return listing([f"{name(row)} ({percent(summary.on_time[row], 0)})" for row in late])


def _limits(records: ServiceRecords, review: Review) -> list[str]:
    limits, shipped = left_out_measures(review), chosen_table(records.run)
    if shipped == Shipped.TARGET:
        limits.append(tr("No standard was chosen, so the target is asked of nine calls in ten."))
    elif shipped is not None:
        limits.append(tr("Check the standard against the edition in force."))
    if not records.run.given(ZONES):
        limits.append(tr("A zone is the area nearest to a station."))
    if np.ptp(records.log.calls.weights):
        limits.append(tr("In times and the share on time, each call counts by its weight."))
    return limits


def _map(records: ServiceRecords, review: Review) -> Markup:
    summary, names = review.figures[ZONE, TOTAL].summary, records.study.stations.unique_names
    shares = np.where(summary.count >= FEWEST_SHOWN, summary.on_time, np.nan)
    stations = Stations(records.points, names, np.ones(len(names), int))
    shading = Shading(shares, tr("Share on time"), on_time_scale)
    return area_map(records.zones.polygons, shading, stations, records.zones.names)
