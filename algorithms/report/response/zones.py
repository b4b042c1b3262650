"""A sheet for each zone, and the ways to find it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.comparison.options import ENOUGH_RECORDS
from ....core.messages import tr
from ....core.progress import Progress, steps
from ...read.region.zones import ZONES
from ..markup import Content, Markup, joined, tag
from ..page import ZonePages
from ..parts import note, paragraph
from ..wording import on_time_label, percent
from .columns import (
    MOST_COLUMNS,
    Row,
    figure_cell,
    in_fours,
    is_today,
    late_cell,
    ranges_note,
    side_by_side,
    time_change,
)
from .maps import Maps
from .overview import type_rows
from .sentences.findings import NOTICEABLE_SECONDS, Findings
from .sentences.places import bearing

_MOST_SHEETS, _MOST_CATCHMENT_SHEETS = 700, 150
"""Each ward has a councillor who looks for it. A station's catchment has not."""
_MOST_FIRST, _WORTH_NAMING = 3, 0.1


def zone_links(today: Findings, options: Sequence[Findings]) -> list[str | None]:
    """Return each zone's address, which its name gives, so that it holds in next year's report.

    Of very many zones, those that change most get a sheet.
    """
    names = today.inputs.zones.names
    sizes = [np.abs(each.zone_change) for each in options] or [today.now.by_zone.mean]
    most = _MOST_SHEETS if today.inputs.run.given(ZONES) else _MOST_CATCHMENT_SHEETS
    chosen = np.argsort(-np.nan_to_num(sizes, nan=-1).max(axis=0), kind="stable")[:most]
    links: dict[str, int] = {}
    for zone in sorted(chosen.tolist()):
        link = "-".join(["#zone", *re.findall(r"[^\W_]+", names[zone].casefold())])
        links[f"{link}_{zone + 1}" if link in links else link] = zone
    found = {zone: link for link, zone in links.items()}
    return [found.get(zone) for zone in range(len(names))]


def zone_pages(
    today: Findings,
    options: Sequence[Findings],
    maps: Maps,
    links: Sequence[str | None],
    title: str,
    context: Content,
    progress: Progress,
) -> ZonePages:
    """`title` and `context` say what report a zone is from, when it stands alone."""
    names = today.inputs.zones.names
    linked = {zone: link for zone, link in enumerate(links) if link}
    order = sorted(linked, key=lambda zone: _natural(names[zone]))
    index = [tag("li", tag("a", names[zone], href=linked[zone])) for zone in order]
    cut = ""
    if len(linked) < len(names):
        cut = tr("Only {count:,} zones have a sheet. The layer has all.", count=len(linked))
    clips = tag("svg", map(maps.clip, order), class_="outlines", aria_hidden="true")
    sheets = tag(
        "article",
        tag("h1", tr("Zones")),
        tag("p", title, class_="subject context"),
        tag(
            "div",
            note(tr("Touch a zone on the map, or choose it from the list."), cut),
            maps.to_choose_from(),
            tag("ul", index, id="index"),
            class_="all-zones",
        ),
        [_sheet(today, options, maps, zone, linked[zone]) for zone, _ in steps(order, progress)],
        tag("div", context, class_="context"),
        id="zones",
    )
    return ZonePages(joined(maps.atlas.definitions, clips, _finder()), sheets)


def _finder() -> Markup:
    box = Markup('<input id="search" type="search" autocomplete="off" aria-controls="matches">')
    parts = {
        "#front": tr("Summary"),
        "#details": tr("Details"),
        "#zones": tr("Zones"),
        "#annex": tr("Technical annex"),
    }
    return tag(
        "nav",
        tag("form", tag("label", tr("Find your zone"), for_="search"), box, role="search"),
        tag(
            "div",
            tag("ul", id="matches"),
            tag("p", tr("No zone has that name."), id="none", hidden=""),
            aria_live="polite",
        ),
        tag("p", [tag("a", label, href=link) for link, label in parts.items()]),
    )


def _sheet(
    today: Findings, options: Sequence[Findings], maps: Maps, zone: int, link: str
) -> Markup:
    inputs, members = today.inputs, today.inputs.zones.members
    calls = members.call[members.zone == zone]
    actions = tag(
        "p",
        tag("a", tr("Link to this zone"), href=link),
        tag("button", tr("Print"), type="button", class_="print"),
        class_="actions",
    )
    if not len(calls):
        name = inputs.zones.in_prose(zone)
        body: Content = paragraph(
            tr("These zones had no calls, so were not judged: {zones}.", zones=name)
        )
    else:
        source = ""
        if today.trust.is_recorded(zone):
            source = tr("Today's figures are the recorded ones.")
        elif today.comparison.recorded:
            source = tr(
                "Fewer than {few} have a recorded time, so today's figures are the replay's.",
                few=ENOUGH_RECORDS,
            )
        body = [
            paragraph(tr("This zone had {count:,} call(s).", count=len(calls)), source),
            [
                (
                    side_by_side(today, some, _rows(today, some, zone, calls)),
                    maps.of_zone(zone, some),
                )
                for some in in_fours(options)
            ],
            ranges_note(bool(options)),
        ]
    heading = tag("h2", _heading(today, zone), tabindex=-1)
    kind = "zone many" if len(options) > MOST_COLUMNS else "zone"
    return tag("section", heading, actions, body, "\n", id=link[1:], class_=kind)


def _heading(today: Findings, zone: int) -> str:
    name, prose = today.inputs.zones.names[zone], today.inputs.zones.in_prose(zone)
    return name if prose == name else prose[0].upper() + prose[1:]


def _rows(today: Findings, options: Sequence[Findings], zone: int, calls: np.ndarray) -> list[Row]:
    def cell(name: str, each: Findings) -> Content:
        return figure_cell(each, each.result.figures[1], name, zone)

    calls_a_year = len(calls) / len(today.inputs.log) * today.result.calls_per_year
    target = on_time_label(today.inputs.targets[calls])
    return [
        Row(tr("Mean time"), partial(cell, "mean")),
        Row(tr("Nine calls in ten within"), partial(cell, "p90")),
        *type_rows(options, zone),
        Row(tr("On time: {target}", target=target), partial(cell, "on_time")),
        Row(
            tr("Late calls a year"),
            lambda each: late_cell(each, each.result.figures[1], zone, calls_a_year),
        ),
        Row(tr("Who comes first, in the replay"), partial(_first, zone)),
        Row(tr("Neighbourhood that loses most"), partial(_worst, zone)),
    ]


def _first(zone: int, findings: Findings) -> Content:
    calls = findings.result.first_from[zone].toarray()[0]
    shares, stations = calls / max(calls.sum(), 1e-9), findings.inputs.stations
    rows = np.argsort(-shares, kind="stable")[:_MOST_FIRST]
    # Among the stations alone, or ambulances that have none would hide who takes over.
    rows = rows[shares[rows] >= max(min(_WORTH_NAMING * shares[:-1].sum(), shares.max()), 0.005)]
    last = len(calls) - 1
    names = [tr("units with no station") if n == last else stations.in_prose(n) for n in rows]
    return joined(tag("div", f"{x}\u00a0({percent(shares[n], 0)})") for x, n in zip(names, rows))


def _worst(zone: int, findings: Findings) -> Content:
    worst = findings.result.worst_by_zone[zone]
    if is_today(findings):
        return None
    if worst is None or 60 * worst.minutes < NOTICEABLE_SECONDS:
        return tr("none")
    return joined(
        bearing(findings.inputs, findings.now.vehicles, worst),
        tag("small", time_change(worst.minutes)),
    )


def _natural(name: str) -> str:
    """Sort ward 2 before ward 10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(12), name.casefold())
