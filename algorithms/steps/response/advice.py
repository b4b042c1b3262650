"""A chosen layout in plain sentences, for the log and the report alike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import Aim, Layout
from ....core.messages import listing, tr, written
from ....core.response.change import Change
from ...write.styles.fates import Fate
from ..fleet import OBJECTIVE
from .findings import Findings, duration, shift

_MOST_NAMED = 4


@dataclass(frozen=True)
class Advice:
    findings: Findings
    layout: Layout

    def recommendation(self) -> list[str]:
        if not self.findings.forecast.has_proposal:
            if self.layout.keep_today:
                return [tr("Keep today's layout."), tr("The search found none that is better.")]
            return [tr("No layout was found that does better than today's.")]
        if self.layout.keep_today:
            return [
                tr("Keep today's layout."),
                tr(
                    "The best other layout is shown here, but in the test on unseen calls the "
                    "search's gain was within noise."
                ),
            ]
        return [self.actions()]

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
            sentences.append(tr("Open {names}.", names=listing(opening, _MOST_NAMED)))
        if closing := self.findings.stations_that(Fate.CLOSES):
            sentences.append(tr("Close {names}.", names=listing(closing, _MOST_NAMED)))
        return " ".join(sentences)

    def test(self) -> list[str]:
        """Say what the search gained on calls that it never saw."""
        unseen = self.layout.unseen
        if unseen is None:
            return [tr("The calls are too few to test the choice, so its gain may be luck.")]
        aim = Aim(self.findings.setting.run.choice(OBJECTIVE))
        sentences = [
            tr(
                "A search flatters itself, so it was also run on the calls before {day} alone. On "
                "the {count:,} later calls, which it had not seen, its layout changed the mean "
                "time by {first}, and the second vehicle's by {second}.",
                day=unseen.split,
                count=unseen.calls,
                first=_with_margin(unseen.mean),
                second=_with_margin(unseen.second),
            )
        ]
        if aim == Aim.ON_TIME:
            sentences.append(
                tr(
                    "The share on time changed by {points} ± {margin} percentage points.",
                    points=written(100 * unseen.on_time.mean, "+.2f").replace("-", "−"),
                    margin=written(100 * unseen.on_time.margin, ".2f"),
                )
            )
        elif aim == Aim.SLOWEST_ZONE:
            change = _with_margin(unseen.slowest)
            sentences.append(tr("The slowest zone changed by {change}.", change=change))
        return sentences

    def zone_limit(self) -> str:
        limit = self.layout.zone_limit
        if np.isinf(limit):
            return tr("No limit was set on how slow a zone may get.")
        if np.nanmax(self.findings.forecast.proposed.by_zone.mean) > limit + 1e-6:
            return tr("The limit of {limit} for a zone's mean is not met.", limit=duration(limit))
        return tr("No zone's mean was allowed to exceed {limit}.", limit=duration(limit))

    def log(self) -> None:
        run = self.findings.setting.run
        for sentence in self.recommendation():
            run.info(sentence)
        self.findings.log()
        for sentence in self.test():
            run.info(sentence)
        run.warn(*self.layout.warnings)


def _with_margin(change: Change) -> str:
    margin = duration(max(change.margin, 1 / 60))
    return f"{shift(change.mean)}\u00a0±\u00a0{margin}" if change.margin else shift(change.mean)
