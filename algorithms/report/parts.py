"""What any report is made of, besides its charts: sections, tables, key figures and numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.messages import written
from .markup import Content, Markup, tag


def section(heading: str, *content: Content, whole: bool = True) -> Markup:
    """Return a titled section. In print, one that is `whole` stays on one sheet."""
    return tag("section", tag("h2", heading), *content, "\n", class_="whole" if whole else None)


def paragraph(*sentences: str) -> Markup:
    """Join the sentences that are not empty."""
    return _prose(sentences, None)


def note(*sentences: str) -> Markup:
    """Return small print, such as how to read a table."""
    return _prose(sentences, "note")


def bullets(items: Sequence[str]) -> Markup:
    return tag("ul", [tag("li", item) for item in items if item]) if any(items) else Markup()


@dataclass(frozen=True)
class TableColumn:
    heading: str
    cells: Sequence[Content]
    kind: str = "number"
    """One of "number", "key" (a number that stands out), "text" and "name" (users' own text)."""


def table(*columns: TableColumn | None, key_row: int | None = None) -> Markup:
    """Return a table of the columns that are not None."""
    shown = [column for column in columns if column is not None]
    head = tag("tr", [tag("th", column.heading, class_=column.kind) for column in shown])
    rows = [
        tag(
            "tr",
            [tag("td", column.cells[row], class_=column.kind) for column in shown],
            class_="chosen" if row == key_row else None,
        )
        for row in range(len(shown[0].cells))
    ]
    return tag("div", tag("table", tag("thead", head), tag("tbody", rows)), class_="scrolls")


@dataclass(frozen=True)
class KeyFigure:
    value: str
    label: str
    today: str = ""


def key_figures(figures: Sequence[KeyFigure]) -> Markup:
    """Return a row of up to five large figures, each after its value today if it has one."""
    boxes = [
        tag("div", tag("b", each.today and tag("small", each.today, " → "), each.value), each.label)
        for each in figures
    ]
    return tag("div", boxes, class_="figures") if boxes else Markup()


def amount(value: float) -> str:
    """Write a number with about three digits that matter."""
    if not np.isfinite(value):
        return "–"
    size = abs(value)
    decimals = 0 if size >= 99.95 or size == 0 else 1 if size >= 9.995 else 2
    return written(value, ",.2g" if 0 < size < 0.01 else f",.{decimals}f")


def count(value: int | np.integer) -> str:
    return written(value, ",")


def signed(value: float, decimals: int = 0) -> str:
    """Write a change with its sign, and nothing if it rounds to none."""
    if not np.isfinite(value) or round(value, decimals) == 0:
        return ""
    return written(value, f"+,.{decimals}f").replace("-", "−")


def _prose(sentences: Sequence[str], kind: str | None) -> Markup:
    text = " ".join(filter(None, sentences))
    return tag("p", text, class_=kind) if text else Markup()
