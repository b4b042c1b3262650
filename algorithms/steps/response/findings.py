"""A forecast in plain sentences, for the log and the reports alike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import Forecast
from ....core.messages import listing, tr, written
from ...write.styles.fates import Fate
from .assumptions import AWAY
from .setting import Setting

NOTICEABLE_SECONDS = 3
_MOST_NAMED = 5
_CLEARLY_WORSE = 1.25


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


@dataclass(frozen=True)
class Findings:
    setting: Setting
    forecast: Forecast

    def headline(self) -> str:
        # Rounded first, or the three figures would not add up.
        outcomes = self.forecast.today, self.forecast.proposed
        now, then = (round(60 * float(each.overall.mean)) / 60 for each in outcomes)
        if not self.forecast.has_proposal:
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
        if not len(zones := self.changed(1)):
            return tr(
                "No zone that had calls loses {seconds} s or more.", seconds=NOTICEABLE_SECONDS
            )
        return tr(
            "Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the calls: "
            "{zones}.",
            **self._named(zones),
        )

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
        name = self.setting.zones.in_prose
        if not self.forecast.has_proposal:
            zones = [zone for zone in np.argsort(-now)[:3] if now[zone] > 0]
            return tr(
                "The slowest zones: {zones}.",
                zones=listing([f"{name(zone)}\u00a0({duration(now[zone])})" for zone in zones]),
            )
        after, before = ((name(np.nanargmax(x)), duration(np.nanmax(x))) for x in (then, now))
        if after == before:
            return tr("The slowest zone stays {name}, at {mean}.", name=after[0], mean=after[1])
        return tr(
            "The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.",
            name=after[0],
            mean=after[1],
            name_today=before[0],
            today=before[1],
        )

    def summary(self) -> list[str]:
        if not self.forecast.has_proposal:
            return [self.headline(), self.slowest()]
        return [self.headline(), self.losers(), self.gainers()]

    def basis(self) -> str:
        if records := self.forecast.times.records:
            return tr("The times were learnt from {count:,} recorded responses.", count=records)
        return tr(
            "These times rest on assumptions about turnout and speed, and were not checked against "
            "any recorded time. Take them as a rough guide."
        )

    def trust(self) -> list[str]:
        """Say what the times rest on, and how they did in their test."""
        test = self.forecast.holdout
        if test is None:
            too_few = [tr("That is too few to test them.")] * bool(self.forecast.times.records)
            return [self.basis(), *too_few]
        errors = {"error": duration(test.error), "before": duration(test.same_as_before_error)}
        sentences = [
            self.basis(),
            tr(
                "As a test, the calls before {day} were used to foresee the later ones. A zone's "
                "mean was typically {error} off; assuming that nothing changes gives {before}.",
                day=test.split,
                **errors,
            ),
        ]
        if test.error > _CLEARLY_WORSE * test.same_as_before_error:
            sentences.append(tr("So the model fits these zones poorly: use it with care."))
        if self.forecast.has_proposal:
            sentences.append(tr("That tests today's layout. The effect of a change is less sure."))
        return sentences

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
        run = self.setting.run
        run.warn(*self.forecast.warnings)
        for sentence in (*self.summary(), *self.trust(), *[self.away()] * (not run.given(AWAY))):
            run.info(sentence)

    def changed(self, sign: int) -> np.ndarray:
        """Return the zones that get noticeably slower (1) or faster (-1), the most first."""
        seconds = np.nan_to_num(sign * 60 * self.forecast.zone_change)
        return np.argsort(-seconds, kind="stable")[: int(np.sum(seconds >= NOTICEABLE_SECONDS))]

    def stations_that(self, fate: Fate) -> list[str]:
        now, then = self.forecast.today.vehicles, self.forecast.proposed.vehicles
        rows = [row for row, each in enumerate(zip(then, then - now)) if Fate.of(*each) == fate]
        return [self.setting.stations.in_prose(row) for row in rows]

    def _named(self, zones: np.ndarray) -> dict[str, object]:
        layer, change = self.setting.zones, self.forecast.zone_change
        calls = np.unique(layer.members.call[np.isin(layer.members.zone, zones)])
        names = [f"{layer.in_prose(zone)}\u00a0({shift(change[zone])})" for zone in zones]
        return {
            "count": len(zones),
            "total": len(change),
            "share": len(calls) / len(self.setting.log.calls),
            "zones": listing(names, _MOST_NAMED),
        }
