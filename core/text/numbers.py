"""Numbers as spreadsheets write them. The decimal mark is settled from the whole column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence

import numpy as np

from ..errors import InputError
from ..messages import tr
from .values import is_blank

UNREADABLE = -np.inf
"""Stands for text that is no number; a blank is NaN."""

_BLANKS = {"", "null", "na", "n/a", "#n/a", "none", "nan", "-"}
_FILLERS = re.compile(r"[\u200b\ufeff]|(?<=\d)[\s'’](?=\d{3}(?!\d))")
_GROUPED_BY = {".": ",", ",": "."}
_WITH_MARK = {
    mark: re.compile(
        rf"[+-]?(?=.?\d)(\d*|[1-9]\d{{0,2}}([{group}]\d{{2,3}})*[{group}]\d{{3}})"
        rf"([{mark}]\d*)?(e[+-]?\d+)?"
    )
    for mark, group in _GROUPED_BY.items()
}


def read_numbers(values: Sequence[object], what: str, warn: Callable[[str], None]) -> np.ndarray:
    """Return `values` as floats. `what` names the column in messages."""
    texts = {value: _tidy(value) for value in values if isinstance(value, str)}
    readings = {text: _readings(text) for text in texts.values()}
    mark = _decimal_mark(readings, what, warn)

    def read(value: object) -> float:
        if isinstance(value, (int, float)):
            return UNREADABLE if value == np.inf else value
        if not isinstance(value, str):
            return np.nan if is_blank(value) else UNREADABLE
        if texts[value] in _BLANKS:
            return np.nan
        options = readings[texts[value]]
        return options.get(mark, next(iter(options.values()), UNREADABLE))

    return np.array([read(value) for value in values], dtype=float)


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
    has_plain = any(text.isdigit() for text in readings)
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
