"""What one option comes to, in plain sentences, for the log and the reports alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np

from .....core.comparison.options import Comparison, Result
from .....core.comparison.outcome import Outcome
from .....core.messages import listing, tr
from ....steps.response.inputs import ReplayInputs
from ...wording import duration, shift
from .evidence import Evidence
from .options import option_in_words, option_title
from .places import place_in_words

NOTICEABLE_SECONDS = 3
_MOST_NAMED, _MOST_NAMED_BY_TYPE = 5, 2
_CLEARLY_WORSE = 1.25
_SLIGHT = 0.25
"""Minutes that are not worth a sentence of their own."""


@dataclass(frozen=True, eq=False)
class Findings:
    inputs: ReplayInputs
    comparison: Comparison
    result: Result
    name: str = ""
    """What readers know the option by, if not by its own name."""

    @property
    def title(self) -> str:
        return self.name or option_title(self.result.option)

    @property
    def now(self) -> Outcome:
        return self.comparison.today.outcome

    @property
    def then(self) -> Outcome:
        return self.result.outcome

    @property
    def zone_change(self) -> np.ndarray:
        return self.result.by_zone.mean.change

    @property
    def second_change(self) -> np.ndarray:
        return self.then.by_zone.second - self.now.by_zone.second

    @cached_property
    def type_changes(self) -> dict[str, np.ndarray]:
        """Each zone's change for the types whose own first arrival tells another story.

        A ladder is seldom first, so its move hardly shows in the first vehicle's time.
        """
        allowed = (_CLEARLY_WORSE - 1) * np.abs(self.zone_change) + NOTICEABLE_SECONDS / 60
        return {
            kind: by_zone
            for kind, (_, by_zone) in self.result.type_changes.items()
            if (np.abs(by_zone - self.zone_change) >= allowed).any()
        }

    @property
    def mean_change(self) -> float:
        """Between the rounded means, or the three figures would not add up."""
        now, then = (round(60 * float(each.overall.mean)) for each in (self.now, self.then))
        return (then - now) / 60

    @property
    def trust(self) -> Evidence:
        return Evidence(self.inputs, self.comparison)

    @property
    def has_proposal(self) -> bool:
        return self.result.option.fleet != self.comparison.today.option.fleet

    def of_today(self) -> Findings:
        """Return the findings without the proposal."""
        return replace(self, result=self.comparison.today, name="")

    def headline(self) -> str:
        now = round(60 * float(self.now.overall.mean)) / 60
        then = now + self.mean_change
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
        if not len(zones) and self.type_changes:
            named = tr(
                "By the first vehicle of any type, no zone loses {seconds} s or more.",
                seconds=NOTICEABLE_SECONDS,
            )
        elif not len(zones):
            named = tr("No zone loses {seconds} s or more on average.", seconds=NOTICEABLE_SECONDS)
        else:
            named = tr(
                "Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the "
                "calls: {zones}.",
                **self._named(zones),
            )
        worth_saying = _CLEARLY_WORSE * np.fmax.reduce(self.zone_change, initial=0) + _SLIGHT
        hidden = (
            self.neighbourhood(),
            *self.types_that_lose(),
            self._seconds_that_lose(worth_saying),
        )
        return " ".join(filter(None, (named, *hidden)))

    def neighbourhood(self) -> str:
        """Name the one that loses most, however few its calls."""
        worst = self.result.worst
        if 60 * worst.minutes < NOTICEABLE_SECONDS:
            return ""
        return tr(
            "The worst-hit neighbourhood lies {place}, and loses {change}.",
            change=duration(worst.minutes),
            place=place_in_words(self.inputs, self.result, worst),
        )

    def types_that_lose(self) -> list[str]:
        return [
            tr(
                "The first {type} comes later in {zones}.",
                type=kind,
                zones=listing(self._with_changes(zones, by_zone), _MOST_NAMED_BY_TYPE),
            )
            for kind, by_zone in self.type_changes.items()
            if len(zones := noticeably(by_zone))
        ]

    def gainers(self) -> str:
        if not len(zones := self.changed(-1)):
            return tr("No zone gains {seconds} s or more.", seconds=NOTICEABLE_SECONDS)
        return tr(
            "Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: "
            "{zones}.",
            **self._named(zones),
        )

    def slowest(self) -> str:
        now, then = self.now.by_zone.mean, self.then.by_zone.mean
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

    def summary(self) -> list[str]:
        if not self.has_proposal:
            return [self.headline(), self.slowest()]
        return [self.headline(), self.losers(), self.gainers()]

    def caveats(self) -> list[str]:
        """Return what must stand beside the headline."""
        return [*self.trust.caveats(), *self.chance()]

    def evidence(self) -> list[str]:
        return self.trust.sentences()

    def log(self) -> None:
        for sentence in (*self.summary(), *self.chance()):
            self.inputs.run.info(sentence)
        self.trust.log()

    def changed(self, sign: int) -> np.ndarray:
        """Return the zones that get noticeably slower (1) or faster (-1), the most first."""
        return noticeably(sign * self.zone_change)

    def chance(self) -> list[str]:
        change = self.result.overall.mean
        if change.is_clear[0] or 60 * abs(change.change[0]) < 1:
            return []
        return [tr("The change in the mean is within its margin of error.")]

    def _seconds_that_lose(self, minutes: float) -> str:
        if self.then.vehicles.sum() == 1 < self.now.vehicles.sum():
            return tr("There is no second vehicle any more.")
        if not len(zones := noticeably(self.second_change, minutes)):
            return ""
        names = self._with_changes(zones[:3], self.second_change)
        return tr("The second vehicle loses more, most of all in {zones}.", zones=listing(names))

    def _named(self, zones: np.ndarray) -> dict[str, object]:
        members, change = self.inputs.zones.members, self.zone_change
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
    """Log each option in words with what it does, and then what holds for all."""
    options = [Findings(inputs, comparison, each) for each in comparison.options]
    for findings in options or [Findings(inputs, comparison, comparison.today)]:
        if options:
            words = option_in_words(inputs, findings.result.option)
            inputs.run.info(tr("{subject}: {text}", subject=findings.title, text=words))
        for sentence in (*findings.summary(), *findings.chance()):
            inputs.run.info(sentence)
    if ties := alike(options):
        inputs.run.info(ties)
    Evidence(inputs, comparison).log()


def alike(options: Sequence[Findings]) -> str:
    """Name the pairs of options whose mean times differ by no more than chance."""
    pairs = [
        tr("“{one}” and “{other}”", one=one.title, other=other.title)
        for one, other in combinations(options, 2)
        if not one.comparison.tells_apart(one.result, other.result)
    ]
    if not pairs:
        return ""
    return tr(
        "By the mean time over all calls, these cannot be told apart: {pairs}.",
        pairs="; ".join([*pairs[:_MOST_NAMED], "…"][: len(pairs)]),
    )


def noticeably(changes: np.ndarray, minutes: float = NOTICEABLE_SECONDS / 60) -> np.ndarray:
    """Return the zones whose change is so large, the largest first."""
    changes = np.nan_to_num(changes)
    return np.argsort(-changes, kind="stable")[: int(np.sum(changes >= minutes))]
