"""A forecast in plain sentences, for the log and the reports alike."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....core import Forecast
from ....core.comparison.options import Comparison, Result
from ....core.messages import listing, tr, written
from ...steps.response.assumptions import AWAY
from ...steps.response.inputs import ReplayInputs
from ...write.styles.fates import Fate
from .options import option_in_words, option_title

NOTICEABLE_SECONDS = 3
_MOST_NAMED, _MOST_STATIONS_NAMED = 5, 10
_CLEARLY_WORSE = 1.25
_HARDLY_EVER = 0.01
_SLIGHT = 0.25
"""Minutes that are not worth a sentence of their own."""


def duration(minutes: float | np.ndarray) -> str:
    whole, seconds = divmod(round(abs(float(minutes)) * 60), 60)
    if not whole:
        return tr("{seconds} s", seconds=seconds).replace(" ", "\u00a0")
    return tr("{minutes:,} min {seconds} s", minutes=whole, seconds=seconds).replace(" ", "\u00a0")


def shift(minutes: float | np.ndarray) -> str:
    """Write a change in time with its sign."""
    sign = "" if round(float(minutes) * 60) == 0 else "+" if minutes > 0 else "−"
    return sign + duration(minutes)


def share(value: float | np.ndarray) -> str:
    return written(float(value), ".1%")


def without_advice(warnings: Iterable[str]) -> list[str]:
    """Keep each warning's first sentence. The rest is for the analyst, and not for a council."""
    return [re.split(r"(?<=\D\.) ", warning)[0] for warning in warnings]


@dataclass(frozen=True)
class Findings:
    inputs: ReplayInputs
    comparison: Comparison
    result: Result

    @cached_property
    def forecast(self) -> Forecast:
        return Forecast.of(self.comparison, self.result)

    @property
    def has_proposal(self) -> bool:
        return self.result.option.fleet != self.comparison.today.option.fleet

    def of_today(self) -> Findings:
        """Return the findings without the proposal."""
        return replace(self, result=self.comparison.today)

    def headline(self) -> str:
        # Rounded first, or the three figures would not add up.
        outcomes = self.forecast.today, self.forecast.proposed
        now, then = (round(60 * float(each.overall.mean)) / 60 for each in outcomes)
        if not self.has_proposal:
            return tr("Today the first vehicle takes {mean} on average.", mean=duration(now))
        times = {"change": duration(then - now), "mean": duration(then), "today": duration(now)}
        if then == now:
            return tr("On average, the first vehicle still takes {mean}.", mean=duration(then))
        if then > now:
            return tr(
                "On average, the first vehicle comes {change} later: in {mean}, not {today}.",
                **times,
            )
        return tr(
            "On average, the first vehicle comes {change} sooner: in {mean}, not {today}.", **times
        )

    def losers(self) -> str:
        """Name the zones that lose, and any loss that the zones' first vehicles do not show."""
        zones = self.changed(1)
        if not len(zones):
            named = tr("No zone loses {seconds} s or more on average.", seconds=NOTICEABLE_SECONDS)
        else:
            named = tr(
                "Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the "
                "calls: {zones}.",
                **self._named(zones),
            )
        shown = np.fmax.reduce(self.forecast.zone_change, initial=0)
        worth_saying = _CLEARLY_WORSE * shown + _SLIGHT
        hidden = self._place_that_loses(worth_saying), self._seconds_that_lose(worth_saying)
        return " ".join(filter(None, (named, *hidden)))

    def gainers(self) -> str:
        if not len(zones := self.changed(-1)):
            return tr("No zone gains {seconds} s or more.", seconds=NOTICEABLE_SECONDS)
        return tr(
            "Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: "
            "{zones}.",
            **self._named(zones),
        )

    def slowest(self) -> str:
        now, then = self.forecast.today.by_zone.mean, self.forecast.proposed.by_zone.mean
        name = self.inputs.zones.in_prose
        if not self.has_proposal:
            zones = [zone for zone in np.argsort(-now)[:3] if now[zone] > 0]
            return tr(
                "The slowest zones: {zones}.",
                zones=listing([f"{name(zone)}\u00a0({duration(now[zone])})" for zone in zones]),
            )
        after, before = ((name(np.nanargmax(x)), duration(np.nanmax(x))) for x in (then, now))
        if after == before:
            return tr("The slowest zone stays {name}, at {mean}.", name=after[0], mean=after[1])
        if after[0] == before[0]:
            return tr(
                "The slowest zone stays {name}, and goes from {today} to {mean}.",
                name=after[0],
                today=before[1],
                mean=after[1],
            )
        return tr(
            "The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.",
            name=after[0],
            mean=after[1],
            name_today=before[0],
            today=before[1],
        )

    def fleet_change(self) -> str:
        layouts = self.forecast.today.vehicles, self.forecast.proposed.vehicles
        (fleet_now, fleet), (open_now, open_then) = np.sum(layouts, 1), np.count_nonzero(layouts, 1)
        sentences = [
            tr("The vehicles go from {today:,} to {then:,}.", today=fleet_now, then=fleet)
            * bool(fleet != fleet_now),
            tr("The open stations go from {today:,} to {then:,}.", today=open_now, then=open_then)
            * bool(open_then != open_now),
        ]
        return " ".join(filter(None, sentences))

    def summary(self) -> list[str]:
        if not self.has_proposal:
            return [self.headline(), self.slowest()]
        return [self.headline(), self.losers(), self.gainers()]

    def caveats(self) -> list[str]:
        """Return what must stand beside the headline."""
        return [*self._doubts(), *without_advice(self.forecast.warnings)]

    def evidence(self) -> list[str]:
        """Say which records the times rest on, and how they did in their test."""
        records, test = self.forecast.times.records, self.forecast.holdout
        if not records:
            return []
        learnt = tr("The times were learnt from {count:,} recorded responses.", count=records)
        if test is None:
            return [learnt, tr("No zone has enough of them to test that.")]
        tested = tr(
            "As a test, the calls before {day} were used to foresee the later ones. A zone's "
            "mean was typically {error} off; assuming that nothing changes gives {before}.",
            day=test.split,
            error=duration(test.error),
            before=duration(test.same_as_before_error),
        )
        reach = tr("That tests today's layout. The effect of a change is less sure.")
        return [learnt, tested, *[reach] * self.has_proposal]

    def away(self) -> str:
        away = self.forecast.times.away
        if self.forecast.learnt_away:
            return tr(
                "Going by the records, a vehicle is away for other duties {share:.0%} of the time.",
                share=away,
            )
        return tr(
            "A vehicle is assumed to be away for other duties {share:.0%} of the time.", share=away
        )

    def log(self) -> None:
        run = self.inputs.run
        run.warn(*self.forecast.warnings)
        for sentence in (*self.summary(), *self._doubts(), *self.evidence()):
            run.info(sentence)
        if not run.given(AWAY):
            run.info(self.away())
        if self.forecast.learnt_away and self.forecast.times.away < _HARDLY_EVER:
            run.warn(
                tr(
                    "The station on record is nearly always the fastest one. If that field holds "
                    "the district, and not who came, leave it out: it hides what a second vehicle "
                    "at a station is worth."
                )
            )

    def changed(self, sign: int) -> np.ndarray:
        """Return the zones that get noticeably slower (1) or faster (-1), the most first."""
        return _at_least(NOTICEABLE_SECONDS / 60, sign * self.forecast.zone_change)

    @property
    def second_change(self) -> np.ndarray:
        return self.forecast.proposed.by_zone.second - self.forecast.today.by_zone.second

    def stations_that(self, fate: Fate) -> str:
        now, then = self.forecast.today.vehicles, self.forecast.proposed.vehicles
        rows = [row for row, each in enumerate(zip(then, then - now)) if Fate.of(*each) == fate]
        return listing([self.inputs.stations.in_prose(row) for row in rows], _MOST_STATIONS_NAMED)

    def _doubts(self) -> list[str]:
        forecast, test, doubts = self.forecast, self.forecast.holdout, []
        if not forecast.times.records:
            doubts.append(
                tr(
                    "These times rest on assumptions about turnout and speed, and were not checked "
                    "against any recorded time. Take them as a rough guide."
                )
            )
        if test is not None:
            fair = max(test.same_as_before_error, test.chance_error, _SLIGHT)
            if test.error > _CLEARLY_WORSE * fair:
                doubts.append(
                    tr("The model did poorly in its test on the records: use it with care.")
                )
        change = forecast.change
        if self.has_proposal and not change.is_clear and 60 * abs(change.mean) >= 1:
            doubts.append(tr("The calls are too few to tell the change in the mean from chance."))
        return doubts

    def _place_that_loses(self, minutes: float) -> str:
        inputs = self.inputs
        xy, change = self.result.worst.xy, self.result.worst.minutes
        if change < minutes:
            return ""
        distance = np.where(inputs.fleet.counts() > 0, np.hypot(*(inputs.points - xy).T), np.inf)
        return tr(
            "Some neighbourhoods lose more: up to {change}, near {station}.",
            change=duration(change),
            station=inputs.stations.in_prose(distance.argmin()),
        )

    def _seconds_that_lose(self, minutes: float) -> str:
        if self.forecast.proposed.vehicles.sum() == 1 < self.forecast.today.vehicles.sum():
            return tr("There is no second vehicle any more.")
        if not len(zones := _at_least(minutes, self.second_change)):
            return ""
        names = self._with_changes(zones[:3], self.second_change)
        return tr("The second vehicle loses more, most of all in {zones}.", zones=listing(names))

    def _named(self, zones: np.ndarray) -> dict[str, object]:
        members, change = self.inputs.zones.members, self.forecast.zone_change
        calls = np.unique(members.call[np.isin(members.zone, zones)])
        return {
            "count": len(zones),
            "total": len(change),
            "share": len(calls) / len(self.inputs.log.calls),
            "zones": listing(self._with_changes(zones, change), _MOST_NAMED),
        }

    def _with_changes(self, zones: np.ndarray, change: np.ndarray) -> list[str]:
        name = self.inputs.zones.in_prose
        return [f"{name(zone)}\u00a0({shift(change[zone])})" for zone in zones]


def log_comparison(inputs: ReplayInputs, comparison: Comparison) -> None:
    """Log each option in words with what it does, and after the first what holds for all."""
    for number, result in enumerate(comparison.options or [comparison.today]):
        findings = Findings(inputs, comparison, result)
        if comparison.options:
            words = option_in_words(inputs, result.option)
            inputs.run.info(
                tr("{subject}: {text}", subject=option_title(result.option), text=words)
            )
        if number:
            inputs.run.info(" ".join(findings.summary()))
        else:
            findings.log()


def _at_least(minutes: float, changes: np.ndarray) -> np.ndarray:
    """Return the zones whose change is so large, the largest first."""
    changes = np.nan_to_num(changes)
    return np.argsort(-changes, kind="stable")[: int(np.sum(changes >= minutes))]
