"""The frame of every report: a first sheet that stands alone, the details, and an annex."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from ...core.messages import language, tr
from ..platform.run import Run
from ..read.log.incidents import Incidents
from .annex import data_section, settings_section
from .markup import Content, Markup, joined, tag
from .parts import KeyFigure, bullets, key_figures, note, paragraph, section
from .place import place_of

_HEAD = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
_PRINT_SIZES = {"roomy": 1300, "full": 1650}
_SKIPPED_WORTH_SAYING = 0.02


@dataclass(frozen=True)
class Front:
    """The first sheet. The picture takes the room that the rest leaves, so keep the rest short.

    A topic with nothing in it is left out.
    """

    subject: str
    """What kind of report this is. The heading is the place."""
    recommendation: Sequence[str]
    figures: Sequence[KeyFigure] = ()
    response_times: Content = None
    who_loses: Content = None
    how_sure: Content = None
    limits: Sequence[str] = ()
    """What the method leaves out. Doubts about the data are added."""
    picture: Content = None
    heading: str = ""
    """In place of "Recommendation", for a report that only judges."""
    overview: Content = None
    """A short table, below the figures."""
    topics: Mapping[str, Content] = field(default_factory=dict)
    """A report's own, by their titles. They come first."""


def page(
    run: Run, incidents: Incidents, front: Front, details: Content, annex: Content = None
) -> str:
    """Return the report. `details` and `annex` are sections; the annex gets the run's record."""
    place = place_of(run)
    style = Markup(Path(__file__).with_name("page.css").read_text("utf-8"))
    title = tag("title", " – ".join(filter(None, (place, front.subject))))
    record = data_section(run, incidents), settings_section(run)
    body = tag(
        "body",
        _first_sheet(run, incidents, front, place),
        tag("article", tag("h1", tr("Details")), details, id="details"),
        tag("article", tag("h1", tr("Technical annex")), annex, record, id="annex"),
    )
    head = tag("head", Markup(_HEAD), title, tag("style", style))
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=language())}\n"


def _first_sheet(run: Run, incidents: Incidents, front: Front, place: str) -> Markup:
    topics = {
        **front.topics,
        tr("Response times"): front.response_times,
        tr("Who loses"): front.who_loses,
        tr("How sure is this?"): front.how_sure,
        tr("Limits"): bullets([*front.limits, *_doubts(run, incidents)]),
    }
    sections = [
        section(title, text, whole=False)
        for title, each in topics.items()
        if (text := joined(each))
    ]
    advice = [paragraph(sentence) for sentence in front.recommendation]
    words = joined(
        tag("p", front.subject, class_="subject") if place else None,
        tag("h1", place or front.subject),
        note(_basis(incidents), tr("Made on {day}.", day=date.today())),
        tag("div", section(front.heading or tr("Recommendation"), advice), class_="recommendation"),
        key_figures(front.figures),
        front.overview,
        tag("div", sections, class_="topics"),
    )
    # Smaller print keeps the map legible on a full sheet.
    letters = len(re.sub("<[^>]*>", "", words))
    size = next((name for name, most in _PRINT_SIZES.items() if letters <= most), "crowded")
    return tag("article", words, front.picture, id="front", class_=size)


def _basis(incidents: Incidents) -> str:
    period, used = incidents.period, len(incidents.xy)
    if period.first is not None:
        return tr(
            "Based on {count:,} incidents from {first} to {last}.",
            count=used,
            first=period.first,
            last=period.last,
        )
    if period.years is not None:
        return tr(
            "Based on {count:,} incidents in {years:,.3g} year(s).", count=used, years=period.years
        )
    return tr("Based on {count:,} incidents over an unknown period.", count=used)


def _doubts(run: Run, incidents: Incidents) -> list[str]:
    doubts = []
    skipped = sum(incidents.skipped.values())
    if (share := skipped / (skipped + len(incidents.xy))) >= _SKIPPED_WORTH_SAYING:
        doubts.append(
            tr("{share:.0%} of the incidents were unusable or outside the area.", share=share)
        )
    if run.given("FILTER"):
        doubts.append(tr("Only a selection of the incidents was used."))
    if run.warnings:
        doubts.append(tr("The annex has notes on the data: read them before you decide."))
    return doubts
