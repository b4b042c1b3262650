"""The options in columns beside today, with each change as a range in plain words."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np

from ....core.comparison.options import Result
from ....core.figures.summary import Changes, Figures, Interval
from ....core.messages import tr, written
from ..markup import Content, Markup, joined, tag
from ..parts import note
from ..wording import clock, duration, percent
from .sentences.findings import Findings

MOST_COLUMNS = 4
"""Of options, in one table."""
_ENDLESS = 1e4


@dataclass(frozen=True)
class Row:
    label: Content
    cell: Callable[[Findings], Content]
    """Today's is asked for too."""


def in_fours(options: Sequence[Findings]) -> list[Sequence[Findings]]:
    return [options[n : n + MOST_COLUMNS] for n in range(0, len(options) or 1, MOST_COLUMNS)]


def side_by_side(today: Findings, options: Sequence[Findings], rows: Sequence[Row]) -> Markup:
    """Return a table of the `rows` that have anything to say."""
    titles = [tr("Today"), *(each.title for each in options)]
    head = tag("tr", tag("td"), [tag("th", title, scope="col") for title in titles])
    body = [
        tag("tr", tag("th", row.label, scope="row"), [tag("td", cell) for cell in cells])
        for row in rows
        if any(cells := [row.cell(each) for each in (today, *options)])
    ]
    looks = {
        "class_": "options" if len(options) > 1 else "options roomy",
        "style": f"--columns:{len(titles)}",
    }
    return tag("table", tag("thead", head), tag("tbody", body), **looks)


def ranges_note(compares: bool, more: str = "") -> Markup:
    return note(
        tr("Times are in minutes and seconds, from the call until the first vehicle arrives."),
        tr("A range holds the change from today nine times in ten.") if compares else "",
        more,
    )


def is_today(findings: Findings) -> bool:
    return findings.result is findings.comparison.today


def figure(value: Content, remark: Content = None) -> Markup:
    return joined(tag("b", value), remark and tag("small", remark))


def figure_cell(findings: Findings, figures: Figures, name: str, item: int = 0) -> Markup:
    """Write the "mean", the "p90" or the share "on_time" of an item, and its change."""
    value = getattr(figures.summary, name)[item]
    shown = percent(value) if name == "on_time" else clock(value)
    return figure(shown, None if is_today(findings) else change_of(figures, name, item))


def change_of(figures: Figures, name: str, item: int) -> str:
    interval = getattr(figures.changes, name)
    words = (
        _points_range(figures, item) if name == "on_time" else time_change(*_ends(interval, item))
    )
    if _has_ends(interval, item) or not abs(interval.change[item]) > 0:
        return words
    return tr("{change} (too few calls for a range)", change=words)


def late_cell(findings: Findings, figures: Figures, item: int, calls_a_year: float) -> Markup:
    late = (1 - figures.summary.on_time[item]) * calls_a_year
    decimals = 0 if calls_a_year >= 100 else 1
    shown = written(late, f",.{decimals}f") if np.isfinite(late) else "–"
    if is_today(findings):
        return figure(shown)
    words = _range(
        -calls_a_year * 10**decimals * _share_ends(figures, item),
        lambda steps: written(steps / 10**decimals, f",.{decimals}f"),
        lambda amount: tr("{amount} more", amount=amount),
        lambda amount: tr("{amount} fewer", amount=amount),
    )
    return figure(shown, words)


def time_change(*minutes: float) -> str:
    """Put a change in words, or the range between two."""
    ends = 60 * np.array([minutes[0], minutes[-1]])
    write = clock if np.abs(ends).max() >= 59.5 and np.ptp(ends.round()) else duration
    return _range(
        ends,
        lambda seconds: write(seconds / 60),
        lambda amount: tr("{amount} later", amount=amount),
        lambda amount: tr("{amount} sooner", amount=amount),
    )


def _points_range(figures: Figures, item: int) -> str:
    return _range(
        1000 * _share_ends(figures, item),
        lambda tenths: written(tenths / 10, ".1f"),
        lambda amount: tr("{amount} points higher", amount=amount),
        lambda amount: tr("{amount} points lower", amount=amount),
    )


def figures_named(result: Result, breakdown: str, measure: str, item: str) -> Figures | None:
    found = (
        each
        for each in result.figures
        if (each.breakdown, each.measure) == (breakdown, measure) and item in each.items
    )
    return next(found, None)


def _has_ends(interval: Interval, item: int) -> bool:
    return bool(interval.low[item] > -_ENDLESS and interval.high[item] < _ENDLESS)


def _ends(interval: Interval, item: int) -> np.ndarray:
    """Return the interval's ends, or the change twice where it has none."""
    ends = np.array([interval.low[item], interval.high[item]])
    return ends if _has_ends(interval, item) else np.full(2, interval.change[item])


def _share_ends(figures: Figures, item: int) -> np.ndarray:
    """Return the ends of the change in the share on time, which cannot leave 0 to 1."""
    interval = cast(Changes, figures.changes).on_time
    today = figures.summary.on_time[item] - interval.change[item]
    return np.clip(_ends(interval, item), -today, 1 - today)


def _range(
    ends: np.ndarray,
    write: Callable[[int], str],
    up: Callable[[str], str],
    down: Callable[[str], str],
) -> str:
    """Put a range in words. Its `ends` count the smallest step that is worth writing."""
    if np.isnan(ends).any():
        return ""
    low, high = sorted(map(round, ends.tolist()))
    if low == high == 0:
        return tr("about the same") if np.abs(ends).max() > 1e-6 else tr("no change")
    if low < 0 < high:
        return tr("unclear: {low} to {high}", low=f"−{write(-low)}", high=f"+{write(high)}")
    least, most = sorted((abs(low), abs(high)))
    amount = write(most)
    if not least:
        amount = tr("up to {amount}", amount=amount)
    elif least < most:
        amount = tr("{low} to {high}", low=write(least), high=amount)
    return up(amount) if high > 0 else down(amount)
