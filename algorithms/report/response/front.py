"""The first sheet of a report on response times."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ....core.messages import listing, tr
from ..page import Front
from ..parts import note, paragraph
from ..wording import shift
from .columns import MOST_COLUMNS, ranges_note, side_by_side
from .findings import Findings, alike
from .maps import Maps
from .options import option_in_words
from .overview import overview_rows, standard_rows, untimed_standards

MOST_STANDARDS = 5

_SHORT = 100
"""The letters of an option in words that can still open the headline."""


@dataclass(frozen=True)
class Lead:
    """What the first sheet opens with, and adds to its small print."""

    subject: str
    sentences: Sequence[str]
    """A paragraph each. The first is bold, and the comparison's own caveats follow the last."""
    how_sure: Sequence[str] = ()
    limits: Sequence[str] = ()
    titles: Mapping[str, str] = field(default_factory=dict)
    """What to call the options, by their names."""
    heading: str = ""
    """In place of "Recommendation"."""


def result_lead(today: Findings, options: Sequence[Findings]) -> Lead:
    """Open with what the options do. Which of them to take is not for the replay to say."""
    if not options:
        return Lead(tr("Response times today"), today.summary(), heading=tr("Result"))
    if len(options) == 1:
        headline, *rest = options[0].summary()
        words = option_in_words(today.inputs, options[0].result.option)
        opening = f"{words} {headline}" if len(words) <= _SHORT else headline
        subject = tr("Response times under a proposal")
        return Lead(subject, [opening, *rest], heading=tr("Result"))
    changes = [f"“{each.title}” {shift(each.result.overall.mean.change[0])}" for each in options]
    effect = tr("The options change that by: {changes}.", changes=listing(changes, len(changes)))
    sentences = [f"{today.headline()} {effect}", _largest_loss(options)]
    subject = tr("Response times under {count:,} options", count=len(options))
    return Lead(subject, sentences, heading=tr("Result"))


def front(today: Findings, options: Sequence[Findings], lead: Lead, maps: Maps) -> Front:
    shown, standards = options[:MOST_COLUMNS], standard_rows(today)
    rows = overview_rows(today, shown, standards[:MOST_STANDARDS])
    is_cut = len(options) > MOST_COLUMNS or len(standards) > MOST_STANDARDS
    limits = [*lead.limits, *today.trust.limits()]
    if untimed := untimed_standards(today):
        reason = tr("too few calls got what it asks for")
        text = tr("Not judged: {reason}", reason=reason)
        limits.append(tr("{subject}: {text}", subject=listing(untimed), text=f"{text}."))
    return Front(
        subject=lead.subject,
        heading=lead.heading,
        recommendation=[*lead.sentences, alike(options), " ".join(caveats(today, options))],
        overview=[
            side_by_side(today, shown, rows),
            ranges_note(bool(options)),
            note(tr("The details have every option and standard.")) if is_cut else None,
        ],
        how_sure=paragraph(*lead.how_sure, *today.evidence()),
        limits=limits,
        picture=maps.of_all(shown),
    )


def caveats(today: Findings, options: Sequence[Findings]) -> list[str]:
    """Of several options, each one's range tells whether chance explains its change."""
    return (options[0] if len(options) == 1 else today).caveats()


def _largest_loss(options: Sequence[Findings]) -> str:
    worst = max(options, key=lambda each: each.result.worst.minutes)
    if not worst.neighbourhood():
        return tr("No neighbourhood loses under any option.")
    return tr("{subject}: {text}", subject=f"“{worst.title}”", text=worst.losers())
