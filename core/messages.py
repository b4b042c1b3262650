"""Text for users, in their language and with its numbers and dates, without importing Qt."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from string import Formatter

import numpy as np


@dataclass(frozen=True)
class _Notation:
    decimal: str = "."
    thousands: str = ","
    percent: str = "%"
    day: str = "{0.year:04}-{0.month:02}-{0.day:02}"


_NOTATIONS = {
    "de": _Notation(",", ".", "\u00a0%", "{0.day:02}.{0.month:02}.{0.year}"),
    "es": _Notation(",", ".", "\u00a0%", "{0.day:02}/{0.month:02}/{0.year}"),
    "fr": _Notation(",", "\u00a0", "\u00a0%", "{0.day:02}/{0.month:02}/{0.year}"),
    "nl": _Notation(",", ".", "%", "{0.day:02}-{0.month:02}-{0.year}"),
}

_translate: Callable[[str], str] = str
_language = "en"


def use_translator(translate: Callable[[str], str], language: str = "en") -> None:
    """Look every message up with `translate`, and write figures as `language` does."""
    global _translate, _language
    _translate, _language = translate, language


def language() -> str:
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, and fill in its `{placeholders}` as `written`."""
    return _Filler().vformat(_translate(text), (), values)


def written(value: object, spec: str = "") -> str:
    """Format a value. Dates follow the language, as do numbers whose `spec` has ",", "f" or "%".

    A number with no `spec`, or with "g" alone, is the same in every language: that is for ids,
    and for what the user is told to type.
    """
    notation = _NOTATIONS.get(_language, _Notation())
    if isinstance(value, np.datetime64):
        value = value.astype("datetime64[s]" if value != value.astype("M8[D]") else "M8[D]").item()
    if isinstance(value, date) and not spec:
        time = f" {value:%H:%M}" if isinstance(value, datetime) else ""
        return notation.day.format(value) + time
    text = format(value, spec)
    if isinstance(value, (str, date)) or not set(spec) & set(",f%"):
        return text
    signs = {".": notation.decimal, ",": notation.thousands, "%": notation.percent}
    return "".join(signs.get(sign, sign) for sign in text)


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        return written(value, format_spec)


def listing(items: Sequence[object], most: int = 8) -> str:
    """Join the first few `items` with commas, and count the rest."""
    shown = ", ".join(map(written, items[:most]))
    if len(items) <= most:
        return shown
    return tr("{shown} and {rest:,} more", shown=shown, rest=len(items) - most)


def station_names(names: Sequence[str] | None, count: int) -> Sequence[str]:
    """Return what messages call each station: its name, else its row number."""
    if names is not None:
        return names
    return [tr("row {row}", row=row) for row in range(1, count + 1)]
