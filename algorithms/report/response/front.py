"""The first sheet of a report on response times."""

from __future__ import annotations

import numpy as np

from ....core.messages import listing, tr, written
from ...read.region.zones import ZONES
from ...steps.fleet import CURRENT_FIELD
from ...steps.response.inputs import ReplayInputs
from ...write.styles import scales
from ...write.styles.fates import Fate
from ..map import Shading, area_map
from ..marks import Stations
from ..markup import Markup
from ..page import Front
from ..parts import KeyFigure, paragraph
from .findings import Findings, share


def front(findings: Findings) -> Front:
    proposes = findings.has_proposal
    return Front(
        subject=tr("Response times under a proposal") if proposes else tr("Response times today"),
        heading=tr("Result"),
        recommendation=[*findings.summary(), " ".join(findings.caveats())],
        figures=key_figures(findings),
        response_times=paragraph(*_changes(findings)) if proposes else None,
        how_sure=paragraph(*findings.evidence()),
        limits=limits(findings),
        picture=change_map(findings),
    )


def clock(minutes: float | np.ndarray) -> str:
    """Write minutes as 5:20."""
    if np.isnan(minutes):
        return "–"
    return "{}:{:02}".format(*divmod(round(float(minutes) * 60), 60))


def on_time_label(inputs: ReplayInputs) -> str:
    if np.ptp(inputs.targets):
        return tr("within their zone's target")
    return tr("within {minutes} minutes", minutes=written(inputs.targets[0], ",.3g"))


def key_figures(findings: Findings) -> list[KeyFigure]:
    forecast = findings.forecast
    now, then = forecast.today.overall, forecast.proposed.overall
    rows = (
        (clock, now.mean, then.mean, tr("mean time (min:s)")),
        (clock, now.p90, then.p90, tr("nine calls in ten within")),
        (share, now.on_time, then.on_time, on_time_label(findings.inputs)),
        (clock, now.second, then.second, tr("second vehicle, on average")),
    )
    return [
        KeyFigure(write(after), label, write(before) if findings.has_proposal else "")
        for write, before, after, label in rows
        if not np.isnan(after)
    ]


def _changes(findings: Findings) -> list[str]:
    sentences = [findings.fleet_change()]
    if closing := findings.stations_that(Fate.CLOSES):
        sentences.append(tr("Closing: {names}.", names=closing))
    if opening := findings.stations_that(Fate.OPENS):
        sentences.append(tr("Opening: {names}.", names=opening))
    return [*sentences, findings.slowest()]


def limits(findings: Findings) -> list[str]:
    forecast, inputs = findings.forecast, findings.inputs
    opens = (forecast.proposed.vehicles > 0) & (forecast.today.vehicles == 0)
    built = opens & forecast.times.is_new
    empty = [inputs.zones.in_prose(zone) for zone in np.flatnonzero(forecast.incidents == 0)]
    return [
        tr("Past calls are replayed, with every vehicle crewed and starting from its station."),
        tr("Each station is taken to have one vehicle today.")
        * (not inputs.run.given(CURRENT_FIELD) and not inputs.log.runs.unit.names),
        findings.away(),
        *replay_limits(inputs),
        tr("A zone is the area nearest to one of today's stations.")
        * (not inputs.run.given(ZONES)),
        tr("A station with no records is taken to turn out like an average one.")
        * bool(forecast.times.records and (opens & ~built).any()),
        tr("A new station is taken to turn out no faster than its neighbour.") * bool(built.any()),
        tr("These zones had no calls, so were not judged: {zones}.", zones=listing(empty, 3))
        * bool(empty),
    ]


def replay_limits(inputs: ReplayInputs) -> list[str]:
    """Return the limits that a plan's replay shares."""
    log = inputs.recorded
    return [
        tr("Distances are straight lines, which know no river or railway.")
        * (inputs.network is None),
        tr("The calls had no time of day, so bursts of them are understated.")
        * (log.drawn > len(log.calls) / 2),
        tr("In times and the share on time, each call counts by its weight.")
        * bool(np.ptp(log.calls.weights)),
    ]


def change_map(findings: Findings) -> Markup:
    forecast, inputs = findings.forecast, findings.inputs
    if findings.has_proposal:
        title = tr("Change in mean time")
        shading = Shading(forecast.zone_change, title, scales.minute_changes)
    else:
        shading = Shading(forecast.today.by_zone.mean, tr("Mean time (minutes)"), scales.minutes)
    now, then = forecast.today.vehicles, forecast.proposed.vehicles
    shown = np.flatnonzero(now + then)
    names = [inputs.stations.unique_names[row] for row in shown]
    today = now[shown] if findings.has_proposal else None
    stations = Stations(inputs.points[shown], names, then[shown], today)
    return area_map(inputs.zones.polygons, shading, stations)
