"""What crews by shift do to response times, against the same payroll around the clock."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ....core import InputError
from ....core.comparison.baseline import Baseline
from ....core.comparison.options import compare
from ....core.figures.breakdowns import ZONE, Breakdown
from ....core.figures.summary import Changes, Interval
from ....core.fleet.changes import Option
from ....core.log.zones import Zones
from ....core.messages import tr
from ....core.progress import Progress, stages
from ..response.inputs import ReplayInputs
from .facts import ShiftFacts


@dataclass(frozen=True)
class ShiftTimes:
    """Changes in the first vehicle's mean minutes. Neither fleet is today's, so no level is."""

    overall: Interval
    by_shift: Interval
    worst: tuple[str, float] | None
    """The station and shift whose calls lose most, with their minutes."""
    is_learnt: bool

    def sentences(self, facts: ShiftFacts) -> list[str]:
        change, low, high = (float(60 * each[0]) for each in _ends(self.overall))
        values = {"seconds": abs(change), "near": min(abs(low), abs(high))}
        values["far"] = max(abs(low), abs(high))
        if not (self.overall.is_clear[0] and round(change, 1)):
            verdict = tr("Over the whole day, help comes about as soon as with fixed crews.")
        elif change > 0:
            verdict = tr(
                "Over the whole day, help comes {seconds:,.1f} s later on average than with fixed "
                "crews (90% interval: {near:,.1f} to {far:,.1f}). The plan evens out the work, at "
                "that price.",
                **values,
            )
        else:
            verdict = tr(
                "Over the whole day, help comes {seconds:,.1f} s sooner on average than with fixed "
                "crews (90% interval: {near:,.1f} to {far:,.1f}).",
                **values,
            )
        seconds = 60 * np.nan_to_num(self.by_shift.change) * self.by_shift.is_clear
        found = [verdict]
        if len(facts.shifts) > 1 and round(most := seconds.max(), 1) > 0:
            shift = facts.shifts.names[seconds.argmax()]
            found.append(tr("In the shift {shift} it is {s:,.1f} s later.", shift=shift, s=most))
        if len(facts.shifts) > 1 and round(most := -seconds.min(), 1) > 0:
            shift = facts.shifts.names[seconds.argmin()]
            found.append(tr("In the shift {shift} it is {s:,.1f} s sooner.", shift=shift, s=most))
        if not self.is_learnt:
            found.append(tr("The times are assumed, as the records hold none."))
        return found


def replay_shifts(facts: ShiftFacts, inputs: ReplayInputs, progress: Progress) -> ShiftTimes | None:
    """Return None where the calls cannot be replayed. The plan stands without it."""
    routing, learning, comparing = stages(progress, 1, 6, 6)
    counted = inputs.today.fleet, inputs.today.main_type
    steady, planned = (facts.crewing(*counted, n) for n in (facts.steady, facts.plan.crewed))
    inputs = replace(inputs, today=replace(inputs.today, fleet=steady))
    shift, places = facts.shifts.of(inputs.log.calls.moments), inputs.zones.members
    questions = inputs.questions(in_full=False)
    by_shift = Breakdown(ZONE, facts.shifts.names, Zones.of(shift, len(facts.shifts)))
    questions = replace(questions, breakdowns=[*questions.breakdowns, by_shift], standards=())
    try:
        baseline = Baseline.of(inputs.scene(inputs.assumed_times(routing)), learning)
        found = compare(baseline, [Option("", planned)], questions, comparing, tests_itself=False)
    except InputError as error:
        inputs.run.warn(tr("Response times were not computed. {cause}", cause=error))
        return None
    inputs.run.warn(*found.warnings)
    (result,) = found.options
    cell = places.zone * len(facts.shifts) + shift[places.call]
    cells = Zones(places.count * len(facts.shifts), places.call, cell)
    return ShiftTimes(
        result.overall.mean,
        cast(Changes, result.figures[2].changes).mean,
        _worst(facts, cells, result.call_change, inputs.log.calls.weights),
        bool(inputs.log.calls.has_record.any()),
    )


def _worst(
    facts: ShiftFacts, cells: Zones, change: np.ndarray, weights: np.ndarray
) -> tuple[str, float] | None:
    """Look only where a crew is taken away, since a few calls elsewhere may lose by chance."""
    has_fewer = (facts.plan.crewed < facts.steady)[facts.serving].ravel()
    minutes = np.nan_to_num(cells.means(change, weights)) * has_fewer
    if round(60 * minutes.max()) <= 0:
        return None
    station, shift = divmod(int(minutes.argmax()), len(facts.shifts))
    return facts.cell(facts.serving[station], shift), float(minutes.max())


def _ends(interval: Interval) -> tuple[np.ndarray, ...]:
    return interval.change, interval.low, interval.high
