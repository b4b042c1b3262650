"""The tables behind the first sheet: for each option, by zone and by station."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ....core.messages import tr
from ..markup import Content, Markup
from ..parts import TableColumn, amount, count, note, paragraph, section, table
from ..wording import clock, percent, shift
from .columns import MOST_COLUMNS, in_fours, ranges_note, side_by_side
from .front import MOST_STANDARDS
from .maps import Maps
from .overview import long_descriptions, overview_rows, standard_rows
from .sentences.findings import NOTICEABLE_SECONDS, Findings
from .sentences.options import option_in_words

_MOST_ROWS = 300
_NOTICEABLE_SHARE = 0.01
"""Of a station's calls."""


def details_of(today: Findings, options: Sequence[Findings], maps: Maps) -> Content:
    sections: list[Content] = []
    if len(standard_rows(today)) > MOST_STANDARDS or len(options) > MOST_COLUMNS:
        sections += [
            section(
                tr("All calls"), overall_table(today, some), maps.of_all(some) if some else None
            )
            for some in in_fours(options)
        ]
    for each in options:
        words = option_in_words(each.inputs, each.result.option)
        said = paragraph(words, *each.summary(), each.slowest() if each.has_proposal else "")
        sections += [section(each.title, said), zone_section(each), station_section(each)]
    return sections if options else [*sections, zone_section(today), station_section(today)]


def overall_table(today: Findings, options: Sequence[Findings]) -> Content:
    rows = overview_rows(today, options, standard_rows(today))
    columns = side_by_side(today, options, rows)
    return [columns, long_descriptions(options), ranges_note(bool(options))]


def zone_section(findings: Findings) -> Markup:
    now, then, change = findings.now.by_zone, findings.then.by_zone, findings.zone_change
    calls = findings.comparison.zone_calls
    rows = np.flatnonzero(calls)
    if findings.has_proposal:
        either = np.fmax(np.abs(change), np.abs(findings.second_change))
        rows = rows[60 * either[rows] >= NOTICEABLE_SECONDS]
        rows = rows[np.argsort(-change[rows], kind="stable")]
        heading, rest = tr("Zones that lose or gain"), tr("The other zones hardly change.")
    else:
        rows = rows[np.argsort(-now.mean[rows], kind="stable")]
        heading, rest = tr("Zones, the slowest first"), ""
    if not len(rows):
        return Markup()
    rows, cut = rows[:_MOST_ROWS], _cut(len(rows))
    changes = TableColumn(tr("Change"), [shift(x) for x in np.nan_to_num(change[rows])], "key")
    return section(
        _of_option(findings, heading),
        table(
            TableColumn(tr("Zone"), [findings.inputs.zones.names[row] for row in rows], "name"),
            TableColumn(tr("Calls"), [count(each) for each in calls[rows]]),
            changes if findings.has_proposal else None,
            _both(tr("Mean time (min:s)"), clock, now.mean[rows], then.mean[rows]),
            _both(tr("90th percentile (min:s)"), clock, now.p90[rows], then.p90[rows]),
            _both(tr("On time"), lambda x: percent(x, 0), now.on_time[rows], then.on_time[rows]),
            _both(tr("Second vehicle (min:s)"), clock, now.second[rows], then.second[rows]),
        ),
        note(tr("The second vehicle is timed at the calls that need one."), cut or rest),
        whole=False,
    )


def station_section(findings: Findings) -> Markup:
    now, then, rest = findings.now, findings.then, ""
    shown = (now.vehicles + then.vehicles) > 0
    if findings.has_proposal:
        works_otherwise = np.abs(then.calls - now.calls) > _NOTICEABLE_SHARE * now.calls
        shown &= works_otherwise | (then.vehicles != now.vehicles)
        rest = tr("The other stations hardly change.")
    rows = np.flatnonzero(shown)
    if not len(rows):
        return Markup()
    rows = rows[np.lexsort((-then.calls[rows], -np.abs(then.vehicles - now.vehicles)[rows]))]
    rows, cut = rows[:_MOST_ROWS], _cut(len(rows))
    names = findings.inputs.stations.unique_names
    return section(
        _of_option(findings, tr("Stations")),
        table(
            TableColumn(tr("Station"), [names[row] for row in rows], "name"),
            _both(tr("Vehicles"), count, now.vehicles[rows], then.vehicles[rows]),
            _both(tr("Calls a year"), amount, now.calls[rows], then.calls[rows]),
            _both(tr("Share of time busy"), percent, now.busy[rows], then.busy[rows]),
        ),
        note(tr("A call counts for the station whose vehicle is first."), cut or rest),
        whole=False,
    )


def _of_option(findings: Findings, heading: str) -> str:
    if len(findings.comparison.options) < 2:
        return heading
    return tr("{subject}: {text}", subject=findings.title, text=heading)


def _both(label: str, write: Callable, before: np.ndarray, after: np.ndarray) -> TableColumn:
    pairs = zip(map(write, before), map(write, after))
    return TableColumn(label, [new if x == new else f"{x}\u00a0→\u00a0{new}" for x, new in pairs])


def _cut(rows: int) -> str:
    if rows <= _MOST_ROWS:
        return ""
    return tr("These are the first {count} rows. The layer has all.", count=_MOST_ROWS)
