"""The frame of every report: a first sheet that stands alone, the details, and an annex."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from hashlib import sha256
from pathlib import Path

from ...core.messages import language, tr
from ..platform.run import Run
from ..read.log.incidents import Incidents
from ..read.log.period import chosen_days
from ..read.region.area import INCIDENTS
from ..read.sources.filters import FILTER
from .annex import columns_section, data_section, settings_section
from .markup import Content, Markup, joined, tag
from .parts import KeyFigure, bullets, key_figures, note, paragraph, section
from .place import place_of

_HEAD = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
_PRINT_SIZES = {"roomy": 1300, "full": 1650, "crowded": 2900}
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
    """Tables or maps, below the figures."""
    topics: Mapping[str, Content] = field(default_factory=dict)
    """A report's own, by their titles. They come first."""


@dataclass(frozen=True)
class ZonePages:
    """A sheet for each zone, which `zones.js` shows one at a time."""

    finder: Markup
    """It stands above the first sheet."""
    sheets: Markup


def page(
    run: Run,
    incidents: Incidents,
    front: Front,
    details: Content,
    annex: Content = None,
    *,
    zones: ZonePages | None = None,
) -> str:
    """Return the report. `details` and `annex` are sections; the annex gets the run's record."""
    place = place_of(run)
    script = _asset("zones.js") if zones else None
    record = columns_section(run), data_section(run, incidents), settings_section(run)
    body = tag(
        "body",
        zones.finder if zones else None,
        _first_sheet(run, incidents, front, place),
        tag("article", tag("h1", tr("Details")), details, id="details"),
        zones.sheets if zones else None,
        tag("article", tag("h1", tr("Technical annex")), annex, record, id="annex"),
        script and tag("script", script),
    )
    head = tag(
        "head",
        Markup(_HEAD),
        _policy(script),
        tag("title", title_of(run, front.subject)),
        tag("style", _asset("page.css"), _asset("zones.css") if zones else None),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=language())}\n"


def title_of(run: Run, subject: str) -> str:
    return " – ".join(filter(None, (place_of(run), subject)))


def basis(run: Run, incidents: Incidents) -> Markup:
    """Say which incidents the report rests on, and how they were chosen."""
    return note(_period(incidents), *_filters(run), tr("Made on {day}.", day=date.today()))


def _asset(name: str) -> Markup:
    return Markup((Path(__file__).with_name("assets") / name).read_text("utf-8"))


def _policy(script: str | None) -> Markup:
    """Have the browser itself refuse to fetch anything, or to run any script but this one."""
    rules = "default-src 'none'; style-src 'unsafe-inline'"
    if script:
        rules += f"; script-src 'sha256-{b64encode(sha256(script.encode()).digest()).decode()}'"
    return Markup(f'<meta http-equiv="Content-Security-Policy" content="{rules}">')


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
        basis(run, incidents),
        tag("div", section(front.heading or tr("Recommendation"), advice), class_="recommendation"),
        key_figures(front.figures),
        front.overview,
        tag("div", sections, class_="topics"),
    )
    # Smaller print keeps the map legible on a full sheet.
    letters = len(re.sub("<figure.*?</figure>|<[^>]*>", "", words))
    size = next((name for name, most in _PRINT_SIZES.items() if letters <= most), "packed")
    return tag("article", words, front.picture, id="front", class_=size)


def _period(incidents: Incidents) -> str:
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


def _filters(run: Run) -> list[str]:
    layer, (start, end) = run.layer(INCIDENTS), chosen_days(run)
    source, subset = run.value(INCIDENTS), "" if layer is None else layer.subsetString()
    sentences = [
        tr("Only incidents where {filter} were used.", filter=each)
        for each in (subset, getattr(source, "filterExpression", ""), run.text(FILTER))
        if each
    ]
    if start or end:
        sentences.append(tr("Days chosen: {first} to {last}.", first=start or "…", last=end or "…"))
    if getattr(source, "selectedFeaturesOnly", False) or getattr(source, "featureLimit", -1) >= 0:
        sentences.append(tr("Only a selection of the incidents was used."))
    return sentences


def _doubts(run: Run, incidents: Incidents) -> list[str]:
    doubts = []
    skipped = sum(incidents.skipped.values())
    if (share := skipped / (skipped + len(incidents.xy))) >= _SKIPPED_WORTH_SAYING:
        doubts.append(
            tr("{share:.0%} of the incidents were unusable or outside the area.", share=share)
        )
    if run.warnings:
        doubts.append(tr("The annex has notes on the data: read them before you decide."))
    return doubts
