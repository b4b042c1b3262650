"""A chosen layout in plain sentences, for the log and the report alike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import Aim, Layout
from ....core.comparison.differences import Change
from ....core.messages import tr, written
from ...steps.fleet import OBJECTIVE
from ...write.styles.fates import Fate
from .findings import Findings, duration, share, shift, without_advice


@dataclass(frozen=True)
class Advice:
    findings: Findings
    layout: Layout

    @property
    def is_declined(self) -> bool:
        """Whether the search found another layout, and the advice is not to take it."""
        return self.layout.keep_today and self.findings.has_proposal

    @property
    def advised(self) -> Findings:
        return self.findings.of_today() if self.layout.keep_today else self.findings

    def recommendation(self) -> str:
        if self.layout.keep_today:
            return tr("Keep today's layout.")
        if not self.findings.has_proposal:
            return tr("No layout was found that does better than today's.")
        return self.actions()

    def reasons(self) -> list[str]:
        """Say why nothing should change, or what the change does for the aim that was chosen."""
        if self.is_declined:
            return [
                tr("The search found another, but no clear gain when that was put to the test.")
            ]
        forecast = self.findings.forecast
        if not self.findings.has_proposal:
            return [
                tr("The search found no better one within your limits.")
            ] * self.layout.keep_today
        if self._aim == Aim.ON_TIME:
            now, then = (
                share(each.overall.on_time) for each in (forecast.today, forecast.proposed)
            )
            return [tr("The share on time goes from {today} to {then}.", today=now, then=then)]
        return [self.findings.slowest()] * (self._aim == Aim.SLOWEST_ZONE)

    def actions(self) -> str:
        steps = self.layout.steps
        added, gone = (sum(getattr(s, end) is None for s in steps) for end in ("origin", "target"))
        moved = len(steps) - added - gone
        counts = (
            (added, tr("Add one vehicle."), tr("Add {count:,} vehicles.", count=added)),
            (moved, tr("Move one vehicle."), tr("Move {count:,} vehicles.", count=moved)),
            (gone, tr("Withdraw one vehicle."), tr("Withdraw {count:,} vehicles.", count=gone)),
        )
        sentences = [one if number == 1 else more for number, one, more in counts if number]
        if opening := self.findings.stations_that(Fate.OPENS):
            sentences.append(tr("Open {names}.", names=opening))
        if closing := self.findings.stations_that(Fate.CLOSES):
            sentences.append(tr("Close {names}.", names=closing))
        return " ".join(sentences)

    def test_result(self) -> list[str]:
        """Say what the search gained on calls that it never saw."""
        unseen, forecast = self.layout.unseen, self.findings.forecast
        if not self.findings.has_proposal:
            return []
        if unseen is None:
            return [tr("The calls are too few to test the choice, so its gain may be luck.")]
        if np.array_equal(unseen.vehicles, forecast.today.vehicles):
            return [tr("On half of the calls alone, the search kept today's layout.")]
        sentences = [
            tr(
                "In a test on calls that the search had not seen, the mean changed by {change}.",
                change=_with_margin(unseen.mean),
            )
        ]
        if self._aim == Aim.ON_TIME:
            sentences.append(
                tr(
                    "The share on time changed by {points} ± {margin} percentage points.",
                    points=written(100 * unseen.on_time.mean, "+.2f").replace("-", "−"),
                    margin=written(100 * unseen.on_time.margin, ".2f"),
                )
            )
        elif self._aim == Aim.SLOWEST_ZONE:
            change = _with_margin(unseen.slowest)
            sentences.append(tr("The slowest zone changed by {change}.", change=change))
        elif not np.isnan(unseen.second.mean):
            change = _with_margin(unseen.second)
            sentences.append(tr("The second vehicle's mean changed by {change}.", change=change))
        return sentences

    def test_method(self) -> str:
        unseen = self.layout.unseen
        if unseen is None or not self.findings.has_proposal:
            return ""
        return tr(
            "A search flatters itself. So to test it, it was also run on the calls before {day} "
            "alone, and that layout was tried on the {count:,} later ones.",
            day=unseen.split,
            count=unseen.calls,
        )

    def caveats(self) -> list[str]:
        unseen, forecast = self.layout.unseen, self.advised.forecast
        flatters = (
            unseen is not None
            and self.findings.has_proposal
            and unseen.mean.mean - forecast.change.mean > max(unseen.mean.margin, 1 / 60)
        )
        return [
            *[tr("So the figures here are probably too good.")] * flatters,
            *without_advice(self.layout.warnings),
            *self.advised.caveats(),
        ]

    def zone_limit(self) -> str:
        """State the limit, unless it is not met: that is among the caveats."""
        limit = self.layout.zone_limit
        if np.isinf(limit):
            return tr("No limit was set on how slow a zone may get.")
        if np.nanmax(self.findings.forecast.proposed.by_zone.mean) > limit + 1e-6:
            return ""
        return tr("No zone's mean was allowed to exceed {limit}.", limit=duration(limit))

    def log(self) -> None:
        run = self.findings.inputs.run
        run.info(" ".join([self.recommendation(), *self.reasons()]))
        self.advised.log()
        if test := " ".join([self.test_method(), *self.test_result()]).strip():
            run.info(test)
        run.warn(*self.layout.warnings)
        if self.is_declined:
            text = tr(
                "The layers and figures show the best other layout, which is not advised: "
                '{actions} The field "advised" holds today\'s vehicles.',
                actions=self.actions(),
            )
            run.warn(text, noted=False)

    @property
    def _aim(self) -> Aim:
        return Aim(self.findings.inputs.run.choice(OBJECTIVE))


def _with_margin(change: Change) -> str:
    margin = duration(max(change.margin, 1 / 60))
    return f"{shift(change.mean)}\u00a0±\u00a0{margin}" if change.margin else shift(change.mean)
