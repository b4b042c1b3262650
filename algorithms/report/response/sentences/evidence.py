"""What a comparison rests on, and how far to trust it. This holds for all of its options."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .....core.comparison.options import ENOUGH_RECORDS, Comparison
from .....core.comparison.real_changes import RealChange
from .....core.messages import listing, tr
from ....read.region.fleet import FLEET
from ....read.region.zones import ZONES
from ....steps.fleet import CURRENT_FIELD
from ....steps.response.assumptions import AWAY
from ....steps.response.inputs import ReplayInputs
from ...wording import clock, duration, percent, shift

_CLEARLY_WORSE, _SLIGHT_MINUTES = 1.25, 0.25
_HARDLY_EVER = 0.01
_MOST_TESTS_TOLD = 2


def without_advice(warnings: Iterable[str]) -> list[str]:
    """Keep each warning's first sentence. The rest is for the analyst, and not for a council."""
    return [re.split(r"(?<=\D\.) ", warning)[0] for warning in warnings]


@dataclass(frozen=True)
class Evidence:
    inputs: ReplayInputs
    comparison: Comparison

    def is_recorded(self, zone: int | None = None) -> bool:
        """Tell whether today's figures are those on record, overall or in a zone."""
        recorded = self.comparison.recorded
        row, item = (0, 0) if zone is None else (1, zone)
        return bool(recorded and recorded[row].summary.count[item] >= ENOUGH_RECORDS)

    def caveats(self) -> list[str]:
        """Return what must stand beside the headline."""
        return [*self._doubts(), *without_advice([*self._gone(), *self.comparison.warnings])]

    def sentences(self, most_tests: int = _MOST_TESTS_TOLD) -> list[str]:
        """Say which records the times rest on, and how they did in their tests."""
        records, test = self.comparison.baseline.times.records, self.comparison.holdout
        if not records:
            return []
        sentences = [tr("The times were learnt from {count:,} recorded responses.", count=records)]
        if self.is_recorded():
            own = self.comparison.replayed_today
            sentences.append(
                tr(
                    "Today's figures are the recorded ones. An option adds the change that "
                    "the replay shows. By itself, the replay of today gives a mean of {mean} (to "
                    "which it was fitted), nine in ten within {p90}, and {share} on time.",
                    mean=clock(own.mean[0]),
                    p90=clock(own.p90[0]),
                    share=percent(own.on_time[0]),
                )
            )
        sentences += self._real_changes(most_tests)
        if test is None:
            return [*sentences, tr("No zone has enough records for a test on later calls.")]
        sentences.append(
            tr(
                "As a test, the calls before {day} were used to foresee the later ones. A zone's "
                "mean was typically {error} off; assuming that nothing changes gives {before}.",
                day=test.split,
                error=duration(test.error),
                before=duration(test.same_as_before_error),
            )
        )
        if self.comparison.options:
            sentences.append(tr("That tests today's layout. The effect of a change is less sure."))
        return sentences

    def limits(self) -> list[str]:
        """Return what the replay leaves out."""
        inputs, run, log = self.inputs, self.inputs.run, self.inputs.recorded
        limits = [self._not_replayed(), self._away()]
        if not (run.given(CURRENT_FIELD) or run.given(FLEET) or inputs.log.runs.unit.names):
            limits.append(tr("Each station is taken to have one vehicle today."))
        if inputs.network is None:
            limits.append(tr("Distances are straight lines, which know no river or railway."))
        if log.drawn > len(log.calls) / 2:
            limits.append(tr("The calls had no time of day, so bursts of them are understated."))
        if np.ptp(log.calls.weights):
            limits.append(tr("In times and the share on time, each call counts by its weight."))
        if not run.given(ZONES):
            limits.append(tr("A zone is the area nearest to one of today's stations."))
        closed = self.comparison.today.outcome.vehicles == 0
        if any(each.outcome.vehicles[closed].any() for each in self.comparison.options):
            limits.append(tr("A station that opens has no records, so its turnout is a guess."))
        if empty := [*map(inputs.zones.in_prose, np.flatnonzero(self.comparison.zone_calls == 0))]:
            zones = listing(empty, 3)
            limits.append(tr("These zones had no calls, so were not judged: {zones}.", zones=zones))
        return [each for each in limits if each]

    def log(self) -> None:
        run = self.inputs.run
        run.warn(*self._gone(), *self.comparison.warnings)
        sentences = self.sentences(len(self.comparison.real_changes))
        for sentence in filter(None, (*self._doubts(), *sentences, self._not_replayed())):
            run.info(sentence)
        if not run.given(AWAY):
            run.info(self._away())
        baseline = self.comparison.baseline
        runs = baseline.scene.log.runs
        keys = runs.unit.code * len(baseline.times.offsets) + runs.station
        pairs = np.unique(keys[runs.station >= 0])
        goes_with_unit = 0 < len(pairs) <= len(runs.unit.names)  # as no district does
        if baseline.fit.fitted_away and baseline.times.away < _HARDLY_EVER and not goes_with_unit:
            run.warn(
                tr(
                    "The station on record is nearly always the fastest one. If that field holds "
                    "the district, and not who came, leave it out: it hides what a second vehicle "
                    "at a station is worth."
                )
            )

    def _real_changes(self, most_tests: int) -> list[str]:
        """Tell of the stations that opened or closed within the log, and of the tests on them."""
        changes = self.comparison.real_changes
        if not changes:
            return []
        tested = [each for each in changes if np.isfinite(each.foreseen + each.recorded)]
        largest = sorted(tested, key=lambda each: -abs(each.recorded))[:most_tests]
        tests = [
            tr(
                "Near {station}, the calls before foresaw {foreseen} ({low} to {high}), and the "
                "records show {recorded} ± {margin}.",
                station=self.inputs.stations.in_prose(each.station),
                foreseen=shift(each.foreseen),
                low=shift(each.low),
                high=shift(each.high),
                recorded=shift(each.recorded),
                margin=duration(each.margin),
            )
            for each in largest
        ]
        within = tr(
            "The stations changed within the log, so today's figures are of the days with today's "
            "stations: {changes}.",
            changes=listing([*map(self._event, changes)], max(most_tests, 3)),
        )
        return [within, *tests]

    def _event(self, change: RealChange) -> str:
        station = self.inputs.stations.in_prose(change.station)
        if change.opens:
            return tr("{station} answers from {day}", station=station, day=change.date)
        return tr("{station} stops on {day}", station=station, day=change.date)

    def _gone(self) -> list[str]:
        """Warn of stations that have stopped answering, and yet are in today's fleet."""
        last = {each.station: each for each in self.comparison.real_changes}
        counts, name = self.inputs.fleet.counts(), self.inputs.stations.in_prose
        names = [name(row) for row, each in last.items() if not each.opens and counts[row]]
        if not names:
            return []
        return [
            tr(
                "These stations count as open today, yet have stopped answering: {names}. If one "
                "is closed, give it no vehicles.",
                names=listing(names),
            )
        ]

    def _away(self) -> str:
        baseline = self.comparison.baseline
        away = baseline.times.away
        if baseline.fit.fitted_away:
            return tr(
                "Going by the records, a vehicle is away for other duties {share:.0%} of the time.",
                share=away,
            )
        return tr(
            "A vehicle is assumed to be away for other duties {share:.0%} of the time.", share=away
        )

    def _not_replayed(self) -> str:
        fleet = self.inputs.fleet
        types = [each for each in self.inputs.log.runs.type.names if each not in fleet.types]
        units = {v.unit: 0 for v in fleet.vehicles if v.station < 0 and v.type not in types}
        if not (types or units):
            return ""
        names = [*types, tr("{count:,} unit(s) of other types", count=len(units))]
        return tr(
            "Units with no station keep their recorded times in every option: {types}.",
            types=listing((names if units else types) if types else list(units), 12),
        )

    def _doubts(self) -> list[str]:
        test = self.comparison.holdout
        if not self.comparison.baseline.times.records:
            return [
                tr(
                    "These times rest on assumptions about turnout and speed, and were not checked "
                    "against any recorded time. Take them as a rough guide."
                )
            ]
        if test is None:
            return []
        fair = max(test.same_as_before_error, test.chance_error, _SLIGHT_MINUTES)
        if test.error <= _CLEARLY_WORSE * fair:
            return []
        return [tr("The model did poorly in its test on the records: use it with care.")]
