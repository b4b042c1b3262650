"""The first sheet of a report on response times."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ....core.messages import listing, tr
from ..page import Front
from ..parts import paragraph
from ..wording import shift
from .columns import MOST_COLUMNS, ranges_note, side_by_side
from .maps import Maps
from .overview import SHORT, long_descriptions, overview_rows, standard_rows, untimed_standards
from .sentences.findings import Findings, alike, noticeably
from .sentences.options import option_in_words

MOST_STANDARDS = 5

_MOST_TYPES = 2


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
        opening = f"{words} {headline}" if len(words) <= SHORT else headline
        subject = tr("Response times under a proposal")
        return Lead(subject, [opening, *rest], heading=tr("Result"))
    changes = [each.mean_change for each in options]
    low, high = shift(min(changes)), shift(max(changes))
    amount = high if low == high else tr("{low} to {high}", low=low, high=high)
    effect = tr("The options change that by {amount}.", amount=amount)
    losses = [*map(_in_brief, options)]
    sentences = [f"{today.headline()} {effect}", *losses]
    subject = tr("Response times under {count:,} options", count=len(options))
    return Lead(subject, sentences, heading=tr("Result"))


def front(today: Findings, options: Sequence[Findings], lead: Lead, maps: Maps) -> Front:
    shown, standards = options[:MOST_COLUMNS], standard_rows(today)
    rows = overview_rows(today, shown, standards[:MOST_STANDARDS])
    is_cut = len(options) > MOST_COLUMNS or len(standards) > MOST_STANDARDS
    rest = tr("The details have every option and standard.")
    limits = [*lead.limits, *today.trust.limits()]
    if untimed := untimed_standards(today):
        limits.append(tr("No call could be timed for: {names}.", names=listing(untimed)))
    return Front(
        subject=lead.subject,
        heading=lead.heading,
        recommendation=[*lead.sentences, alike(options), " ".join(caveats(today, options))],
        overview=[
            side_by_side(today, shown, rows),
            long_descriptions(shown),
            ranges_note(bool(options), rest if is_cut else ""),
            maps.of_all(shown),
        ],
        how_sure=paragraph(*lead.how_sure, *today.evidence()),
        limits=limits,
    )


def caveats(today: Findings, options: Sequence[Findings]) -> list[str]:
    """Of several options, each one's range tells whether chance explains its change."""
    return (options[0] if len(options) == 1 else today).caveats()


def _in_brief(findings: Findings) -> str:
    """Name an option's largest losses. The table and the details have the rest."""
    name, sentences = findings.inputs.zones.in_prose, []
    for zone in findings.changed(1)[:1]:
        change = shift(findings.zone_change[zone])
        sentences.append(
            tr("The largest loss is in {zone}: {change}.", zone=name(zone), change=change)
        )
    by_type = [
        (changes[zone], kind, zone)
        for kind, changes in findings.type_changes.items()
        for zone in noticeably(changes)[:1]
    ]
    sentences += [
        tr(
            "The first {type} comes later in {zones}.",
            type=kind,
            zones=f"{name(zone)}\u00a0({shift(x)})",
        )
        for x, kind, zone in sorted(by_type, reverse=True)[:_MOST_TYPES]
    ]
    text = " ".join(sentences) or findings.losers()
    return tr("{subject}: {text}", subject=f"“{findings.title}”", text=text)
