"""Lets a filter use dates that QGIS cannot read, as in year("date") on 12/31/2023.

Only where a field is used as a date is it swapped for a variable, so left("date", 2) still gets
the text. The variable holds no more of the date than that use needs, which makes many rows alike.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFields

_TOKEN = re.compile(
    r"""--[^\n]* | /\*.*?\*/ | '(?:[^'\\]|\\.|'')*' | "(?:[^"]|"")*" | [$@]?\w+ | [<>=!]+ | \S""",
    re.VERBOSE | re.DOTALL,
)
_CALENDAR_UNITS = {
    "year": "Y",
    "month": "M",
    **dict.fromkeys(["day", "day_of_week", "week", "to_date", "todate"], "D"),
    **dict.fromkeys(["to_datetime", "todatetime", "epoch", "age", "format_date"], "s"),
}
_CLOCK_UNITS = {"hour": "h", "minute": "m", "second": "s", "to_time": "s", "totime": "s"}
_COMPARISONS = {"=", "<>", "!=", "<", "<=", ">", ">=", "between"}
_A_DATE = re.compile(r"'\d{4}-\d\d-\d\d.*'|(to|make)_date(time)?|now")
_ANY_DAY = np.datetime64("2000-01-01")


@dataclass(frozen=True)
class DateUse:
    """A place in the filter's text where a field goes to a function, or is compared with a date."""

    span: slice
    column: int
    function: str = ""
    compared_with: str = ""

    @property
    def needs_clock(self) -> bool:
        return self.function in _CLOCK_UNITS

    def values(self, moments: np.ndarray, timed: np.ndarray) -> np.ndarray:
        """Return what stands in for the field, in each row."""
        if self.needs_clock:
            clock = np.where(timed, moments - moments.astype("M8[D]"), np.timedelta64("NaT", "s"))
            return (_ANY_DAY + clock).astype(f"M8[{_CLOCK_UNITS[self.function]}]").astype("M8[s]")
        if self.function:
            return moments.astype(f"M8[{_CALENDAR_UNITS[self.function]}]").astype("M8[s]")
        return self._as_text(moments, timed)

    def _as_text(self, moments: np.ndarray, timed: np.ndarray) -> np.ndarray:
        """Write the moments like the date that they are compared with, and one letter further."""
        is_literal = self.compared_with.startswith("'")
        width = len(self.compared_with) - 1 if is_literal else None
        joint = " " if " " in self.compared_with else "T"
        written = moments.astype(str)
        written = np.where(timed, written, written.astype("U10")).tolist()
        texts = [None if text == "NaT" else text[:width].replace("T", joint) for text in written]
        return np.array(texts, object)


def date_uses(text: str, fields: QgsFields, *, converts: bool) -> Iterator[DateUse]:
    """Find the uses. QGIS can compare a date field itself, unless the run `converts` its times."""
    tokens = [each for each in _TOKEN.finditer(text) if not each[0].startswith(("--", "/*"))]
    words = ["", "", *(token[0].lower() for token in tokens), "", ""]
    for place, token in enumerate(tokens):
        far_left, left, _, right, far_right = words[place : place + 5]
        name = token[0][1:-1].replace('""', '"') if token[0].startswith('"') else token[0]
        column, span = fields.lookupField(name), slice(*token.span())
        if column < 0 or right == "(" or token[0][0].isdigit():
            continue
        # With a format, as in to_date("date", 'dd/MM/yy'), the user reads the text themselves.
        alone = right == ")" or (right == "," and far_left in ("age", "format_date"))
        if left == "(" and alone and far_left in {**_CALENDAR_UNITS, **_CLOCK_UNITS}:
            yield DateUse(span, column, function=far_left)
        elif converts or not fields[column].isDateOrTime():
            for sign, other in ((right, far_right), (left, far_left)):
                if sign in _COMPARISONS and _A_DATE.fullmatch(other):
                    yield DateUse(span, column, compared_with=other)
                    break
