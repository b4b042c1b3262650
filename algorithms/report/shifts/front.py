"""The first sheet of the report on crews by shift."""

from __future__ import annotations

import numpy as np

from ....core.messages import tr, written
from ...steps.shifts.facts import ShiftFacts, as_load
from ...steps.shifts.risk import clock_doubt
from ...steps.shifts.times import ShiftTimes
from ..page import Front
from ..parts import KeyFigure, count, paragraph, signed
from .details import shift_map

_MOST_SHIFT_FIGURES = 3


def front(facts: ShiftFacts, times: ShiftTimes | None) -> Front:
    return Front(
        subject=tr("Crews by shift"),
        recommendation=[facts.headline(), " ".join(facts.effect()), facts.next_crew()],
        figures=_figures(facts, times),
        response_times=paragraph(*_response_times(facts, times)),
        who_loses=paragraph(*_who_loses(facts, times)),
        how_sure=paragraph(_how_sure(facts)),
        limits=[
            clock_doubt(facts.study.incidents),
            tr("It plans posts, and no rosters: rest between shifts is not checked."),
            tr("All days of the week are crewed alike, and volunteers are not counted."),
            tr("The comparison is with the best fixed crews, which may not be today's."),
        ],
        picture=shift_map(facts, facts.busiest_shift),
    )


def _figures(facts: ShiftFacts, times: ShiftTimes | None) -> list[KeyFigure]:
    highest, steady = as_load(facts.plan.load.max()), as_load(facts.steady_load.max())
    figures = [KeyFigure(highest, tr("busiest crew's load"), "" if steady == highest else steady)]
    if len(facts.shifts) <= _MOST_SHIFT_FIGURES:
        figures += [
            KeyFigure(written(staff, ",.0f"), tr("staff for {shift}", shift=name))
            for staff, name in zip(facts.plan.staff.sum(axis=0), facts.shifts.names)
        ]
    else:
        figures.append(KeyFigure(count(facts.payroll.people), tr("staff in all shifts")))
    if times is not None:
        seconds = tr("{seconds} s", seconds=signed(60 * times.overall.change[0], 1) or "0")
        figures.append(KeyFigure(seconds, tr("change in the mean response time")))
    return figures


def _response_times(facts: ShiftFacts, times: ShiftTimes | None) -> list[str]:
    if not facts.differs:
        return [tr("The plan is that of fixed crews, so it changes no response time.")]
    if times is not None:
        return times.sentences(facts)
    if facts.study.points is None:
        return [tr("Not computed: that takes the stations as points. Even loads may cost time.")]
    return [tr("Not computed: the annex says why. Even loads may cost time.")]


def _who_loses(facts: ShiftFacts, times: ShiftTimes | None) -> list[str]:
    fewer = facts.plan.crewed < facts.steady
    if not fewer.any():
        return [tr("No station has fewer crews than with fixed crews, in any shift.")]
    station, shift = divmod(int(np.where(fewer, facts.plan.load, -1).argmax()), len(facts.shifts))
    found = [
        tr(
            "{count:,} station(s) have fewer crews in some shift. The busiest is {cell}, whose "
            "load goes from {before} to {after}.",
            count=fewer.any(axis=1).sum(),
            cell=facts.cell(station, shift),
            before=as_load(facts.steady_load[station, shift]),
            after=as_load(facts.plan.load[station, shift]),
        )
    ]
    if times is not None and times.worst is not None:
        cell, minutes = times.worst
        found.append(
            tr(
                "Calls around {cell} lose most: {seconds:,.0f} s on average.",
                cell=cell,
                seconds=60 * minutes,
            )
        )
    return found


def _how_sure(facts: ShiftFacts) -> str:
    if not facts.differs:
        return ""
    low, high = np.round(facts.gain_interval, 2) + 0.0
    if low > 0:
        return tr(
            "Allowing for chance in the records, the highest load is {low:.0%} to {high:.0%} below "
            "that of fixed crews (90% interval).",
            low=low,
            high=high,
        )
    if low == high == 0:
        return tr("Allowing for chance in the records, the highest load is still the same.")
    return tr(
        "Allowing for chance in the records, the highest load is from {worse:.0%} above to "
        "{better:.0%} below that of fixed crews (90% interval). So a gain is not certain.",
        worse=abs(low),
        better=max(high, 0),
    )
