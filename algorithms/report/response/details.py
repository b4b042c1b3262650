"""The tables behind the first sheet: overall, by zone and by station."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....core.comparison.outcome import Service
from ....core.messages import tr, written
from ..markup import Content, Markup
from ..parts import TableColumn, amount, count, note, section, table
from .findings import NOTICEABLE_SECONDS, Findings, duration, share, shift
from .front import clock, on_time_label

_MOST_ROWS = 300


def details(findings: Findings) -> Content:
    return [overall_section(findings), zone_section(findings), station_section(findings)]


def overall_table(findings: Findings) -> Markup:
    forecast, inputs = findings.forecast, findings.inputs

    def cells(service: Service) -> list[str]:
        return [
            clock(service.mean),
            clock(service.p90),
            share(service.on_time),
            clock(service.second),
        ]

    labels = [
        tr("Mean time (min:s)"),
        tr("90th percentile (min:s)"),
        tr("On time: {target}", target=on_time_label(inputs)),
        tr("Second vehicle (min:s)"),
    ]
    recorded = forecast.recorded_overall
    return table(
        TableColumn("", labels, "text"),
        TableColumn(tr("Recorded"), cells(recorded)) if recorded else None,
        TableColumn(tr("Today"), cells(forecast.today.overall)),
        TableColumn(tr("Proposed"), cells(forecast.proposed.overall), "key")
        if findings.has_proposal
        else None,
    )


def overall_section(findings: Findings) -> Markup:
    forecast = findings.forecast
    return section(
        tr("All calls"),
        overall_table(findings),
        note(
            tr("Times run from the call until the vehicle arrives."),
            tr("The model is set to the recorded mean, so their agreement proves nothing.")
            * bool(forecast.recorded_overall),
            tr(
                "Other calls of the same kind would move the change in the mean by up to {margin}.",
                margin=duration(min(forecast.change.margin, 1e3)),
            )
            * (findings.has_proposal and 0.5 / 60 < forecast.change.margin < np.inf),
        ),
    )


def zone_section(findings: Findings) -> Markup:
    forecast = findings.forecast
    now, then, change = forecast.today.by_zone, forecast.proposed.by_zone, forecast.zone_change
    rows = np.flatnonzero(forecast.incidents)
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

    def both(label: str, write: Callable, before: np.ndarray, after: np.ndarray) -> TableColumn:
        return _both(label, write, before[rows], after[rows], findings.has_proposal)

    return section(
        heading,
        table(
            TableColumn(tr("Zone"), [findings.inputs.zones.names[row] for row in rows], "name"),
            TableColumn(tr("Calls"), [count(each) for each in forecast.incidents[rows]]),
            TableColumn(tr("Change"), [shift(each) for each in change[rows]], "key")
            if findings.has_proposal
            else None,
            both(tr("Mean time (min:s)"), clock, now.mean, then.mean),
            both(tr("90th percentile (min:s)"), clock, now.p90, then.p90),
            both(tr("On time"), lambda each: written(each, ".0%"), now.on_time, then.on_time),
            both(tr("Second vehicle (min:s)"), clock, now.second, then.second),
        ),
        note(cut or rest),
        whole=False,
    )


def station_section(findings: Findings) -> Markup:
    forecast = findings.forecast
    now, then = forecast.today, forecast.proposed
    rows = np.flatnonzero(now.vehicles + then.vehicles)
    rows = rows[np.lexsort((-then.calls[rows], -np.abs(then.vehicles - now.vehicles)[rows]))]
    rows, cut = rows[:_MOST_ROWS], _cut(len(rows))

    def both(label: str, write: Callable, before: np.ndarray, after: np.ndarray) -> TableColumn:
        return _both(label, write, before[rows], after[rows], findings.has_proposal)

    def busy(value: float) -> str:
        return "–" if np.isnan(value) else share(value)

    names = findings.inputs.stations.unique_names
    return section(
        tr("Stations"),
        table(
            TableColumn(tr("Station"), [names[row] for row in rows], "name"),
            both(tr("Vehicles"), count, now.vehicles, then.vehicles),
            both(tr("Calls a year"), amount, now.calls, then.calls),
            both(tr("Share of time busy"), busy, now.busy, then.busy),
        ),
        note(tr("A call counts for the station whose vehicle is first."), cut),
        whole=False,
    )


def _both(
    label: str, write: Callable, before: np.ndarray, after: np.ndarray, compares: bool
) -> TableColumn:
    pairs = zip(map(write, before), map(write, after))
    cells = [f"{old}\u00a0→\u00a0{new}" if compares and old != new else new for old, new in pairs]
    return TableColumn(label, cells)


def _cut(rows: int) -> str:
    text = tr("These are the first {count} rows. The layer has all.", count=_MOST_ROWS)
    return text * (rows > _MOST_ROWS)
