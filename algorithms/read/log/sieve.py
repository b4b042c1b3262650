"""The count and the reason for every incident that is left out."""

from __future__ import annotations

import numpy as np

from ....core import InputError
from ....core.messages import listing, tr, written
from ....core.progress import Progress
from ...platform.run import Run


class Sieve:
    """Takes incidents out for one reason after another, and keeps the count."""

    def __init__(self, row: np.ndarray, progress: Progress) -> None:
        self.kept = np.ones(len(row), dtype=bool)
        self.filtered: dict[str, int] = {}
        self.skipped: dict[str, int] = {}
        self._row, self._progress = row, progress
        self._examples: dict[str, str] = {}

    def set_aside(self, unwanted: np.ndarray, reason: str) -> None:
        self._remove(unwanted, reason, self.filtered)

    def skip(self, unusable: np.ndarray, reason: str) -> None:
        self._remove(unusable, reason, self.skipped)

    def report(self, run: Run, cause: str) -> None:
        used, skipped = int(self.kept.sum()), sum(self.skipped.values())
        if not used:
            reasons = {**self.filtered, **self.skipped}
            raise InputError(
                tr(
                    "None of the {count:,} incidents can be used: {reasons}. {advice}",
                    count=len(self.kept),
                    reasons="; ".join(
                        f"{written(count, ',')} {reason}" for reason, count in reasons.items()
                    ),
                    advice=cause or tr("Check the filter, the dates and the fields chosen."),
                )
            )
        run.info(tr("Using {used:,} of {count:,} incidents.", used=used, count=len(self.kept)))
        for reason, count in self.filtered.items():
            run.info(tr("{count:,} incident(s) are {reason}.", count=count, reason=reason))
        for reason, count in self.skipped.items():
            text = tr("Skipped {count:,} incident(s) {reason}", count=count, reason=reason)
            if rows := self._examples.get(reason):
                text = tr("{text}: row {rows}", text=text, rows=rows)
            run.warn(f"{text}.", noted=False)
        if skipped > used:
            run.alarm(
                tr(
                    "Most incidents were skipped: {skipped:,} of {count:,}. The result rests on "
                    "the other {used:,}. {cause}",
                    skipped=skipped,
                    count=skipped + used,
                    used=used,
                    cause=cause,
                ).strip()
            )

    def _remove(self, mask: np.ndarray, reason: str, tally: dict[str, int]) -> None:
        self._progress(1)
        rows = self._row[self.kept & mask] + 1
        if len(rows):
            tally[reason], self._examples[reason] = len(rows), listing(rows, 5)
        self.kept &= ~mask
