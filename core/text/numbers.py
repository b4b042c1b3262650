"""Numbers as spreadsheets write them. The decimal mark is settled from the whole column."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from itertools import count

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, part, silent
from .columns import Column, in_parts
from .values import BLANK_WORDS

UNREADABLE = -np.inf
"""Stands for text that is no number; a blank is NaN."""

_PLAIN = re.compile(r"-?\d+(?:([.,])(?:\d{4,}|\d\d?|(?<=\d{4}[.,])\d{3}))?")
"""A number in which nothing could be a thousands separator."""

_FILLERS = re.compile(r"[\u200b\ufeff]|(?<=\d)[\s'’](?=\d{3}(?!\d))")
_GROUPED_BY = {".": ",", ",": "."}
_WITH_MARK = {
    mark: re.compile(
        rf"[+-]?(?=.?\d)(\d*|[1-9]\d{{0,2}}([{group}]\d{{2,3}})*[{group}]\d{{3}})"
        rf"([{mark}]\d*)?(e[+-]?\d+)?"
    )
    for mark, group in _GROUPED_BY.items()
}


def read_numbers(
    values: Column,
    what: str,
    warn: Callable[[str], None],
    progress: Progress = silent,
) -> np.ndarray:
    """Return `values` as floats. `what` names the column in messages."""
    if isinstance(values, np.ndarray) and values.dtype.kind in "biuf":
        return np.where(values == np.inf, UNREADABLE, values)
    plain: dict[str | None, str] = {}  # an example with each decimal mark, and without
    readings: dict[str, dict[str, float]] = {}
    rows_of: defaultdict[str, list[int]] = defaultdict(list)  # the other texts

    def read(value: object, row: int) -> float:
        if not isinstance(value, str):
            return (
                value
                if isinstance(value, (int, float))
                else np.nan
                if value is None
                else UNREADABLE
            )
        if found := _PLAIN.fullmatch(value):
            plain[found[1]] = value
            return float(value.replace(",", "."))
        rows_of[value].append(row)
        return np.nan

    numbers = np.empty(len(values))
    for rows, some in in_parts(values, part(progress, 0, 0.8)):
        quick = _with_points(some) if "." in plain else None
        numbers[rows] = quick or [*map(read, some, count(rows.start))]
    texts = {}
    for _, some in in_parts([*plain.values(), *rows_of], part(progress, 0.8, 1)):
        for value in some:
            if (text := _tidy(value)) not in BLANK_WORDS:
                texts[value], readings[text] = text, _readings(text)
    mark = _decimal_mark(readings, what, warn)
    for value, text in texts.items():
        options = readings[text]
        numbers[rows_of[value]] = options.get(mark, next(iter(options.values()), UNREADABLE))
    return np.where(numbers == np.inf, UNREADABLE, numbers)


def _with_points(values: list) -> list[float] | None:
    """Read texts several times faster, if they are all bare numbers with a decimal point."""
    try:
        if re.fullmatch(r"[-.\d]*", "".join(values)):
            return [float(each or "nan") for each in values]
    except (TypeError, ValueError):
        return None
    return None


def _tidy(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").lower()
    return _FILLERS.sub("", plain).strip().lstrip("'")


def _readings(text: str) -> dict[str, float]:
    """Return the value of `text` under each decimal mark that it fits."""
    values = {
        mark: float(text.replace(group, "").replace(mark, "."))
        for mark, group in _GROUPED_BY.items()
        if _WITH_MARK[mark].fullmatch(text)
    }
    return {mark: value for mark, value in values.items() if np.isfinite(value)}


def _decimal_mark(
    readings: dict[str, dict[str, float]], what: str, warn: Callable[[str], None]
) -> str:
    proven = {mark for options in readings.values() if len(options) == 1 for mark in options}
    doubtful = [text for text, options in readings.items() if len(set(options.values())) > 1]
    if len(proven) == 1 or not doubtful:
        return next(iter(proven), ".")
    example = doubtful[0]
    commas = ["," in text for text in doubtful]
    has_plain = any(text.lstrip("-").isdigit() for text in readings)
    if proven or (any(commas) and not (all(commas) and has_plain)):
        raise InputError(
            tr(
                '{what} holds "{example}", which could be {small:g} or {large:g}, and the other '
                "values do not settle it. Save the numbers without thousands separators, and with "
                "a decimal point.",
                what=what,
                example=example,
                small=min(readings[example].values()),
                large=max(readings[example].values()),
            )
        )
    if has_plain:
        warn(
            tr(
                '{what} holds "{example}", which was read as {value:g}. If that is wrong, save the '
                "numbers without thousands separators, and with a decimal point.",
                what=what,
                example=example,
                value=readings[example]["."],
            )
        )
    return "."
