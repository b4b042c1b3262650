"""The first rows of an export, and what the values of each column look like."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...errors import InputError
from ...log.cleaning import is_real
from ...log.runs import Labels
from ...text.clock.dates import DateColumn, DateOrder
from ...text.clock.elapsed import Elapsed, read_clock, read_elapsed
from ...text.columns import as_array
from ...text.spreadsheets import words_in
from ...text.values import mostly
from ..naming import Name, read_name
from ..rows import as_label
from ..vocabulary import VEHICLE_WORDS

_GLANCE = 24
"""So many values tell whether a column is worth parsing."""
_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?")
_DATE_LIKE = re.compile(r"(?=(?:\D*\d){4}).{6,50}")
_DIGIT, _WITH_COLON = re.compile(r"\d"), re.compile(r"\d:\d\d")
_FLAGS = {"true", "false", "y", "n", "yes", "no"}
_VEHICLES = set(VEHICLE_WORDS.split())
_FEW_ROWS = 200
_LONGEST_USUAL_MINUTES = 120
_MINUTE = np.timedelta64(60, "s")


@dataclass(eq=False)
class Sampled:
    """One column."""

    position: int
    title: str
    values: np.ndarray
    new_dates: Callable[[], DateColumn]
    moments: np.ndarray
    """Its dates, or NaT."""
    is_timed: bool = False
    _since: dict[bytes, Elapsed | None] = field(default_factory=dict)

    @cached_property
    def name(self) -> Name:
        return read_name(self.title)

    @cached_property
    def texts(self) -> np.ndarray:
        return as_array([*map(as_label, self.values.tolist())])

    @cached_property
    def filled(self) -> np.ndarray:
        return self.texts != ""

    @cached_property
    def code(self) -> np.ndarray:
        return Labels.of(self.texts.tolist()).code

    @property
    def is_dated(self) -> bool:
        return not np.isnat(self.moments).all()

    @cached_property
    def distinct(self) -> list[str]:
        return list(dict.fromkeys(self.texts[self.filled]))

    @cached_property
    def glance(self) -> list[str]:
        return self.distinct[:: len(self.distinct) // _GLANCE + 1]

    @cached_property
    def is_numeric(self) -> bool:
        return mostly(self.glance, _NUMBER.fullmatch)

    @cached_property
    def tells_time(self) -> bool:
        """Whether its name speaks of time. Bare numbers are times only if it does."""
        name = self.name
        if name.says("date", "time", "length", "duration") or name.unit:
            return True
        is_label = name.says("number", "kind", "place", "count", "priority", "hour", "row")
        return bool(name.stage or name.span) and not (is_label or name.says("station"))

    @cached_property
    def clock(self) -> np.ndarray | None:
        """Its minutes since midnight, if it holds times of day without a date."""
        if self.is_dated or (self.is_numeric and not self.tells_time):
            return None
        if self.name.unit or not np.isfinite(read_clock(as_array(self.glance))).any():
            return None
        minutes = read_clock(self.values)
        known = minutes[minutes > 0]
        is_readable = np.isfinite(minutes).sum() > 0.8 * self.filled.sum()
        return minutes if is_readable and typical(known) > _LONGEST_USUAL_MINUTES else None

    @cached_property
    def is_label(self) -> bool:
        return not (self.is_dated or mostly(self.glance, _WITH_COLON.search))

    @cached_property
    def is_category(self) -> bool:
        """Whether it sorts the rows into kinds, as far as a few rows can show."""
        rows, name = self.filled.sum(), self.name
        repeats = len(self.distinct) < 0.8 * rows or rows < _FEW_ROWS
        is_time = self.is_numeric and bool(
            name.says("date", "time", "length", "duration") or name.unit
        )
        is_flag = {each.lower() for each in self.distinct} <= _FLAGS
        return bool(repeats) and self.is_label and not (is_time or is_flag or name.says("row"))

    @cached_property
    def names_vehicles(self) -> bool:
        """Whether it holds "Engine" and "Ladder", and not "Engine 7" or "Fire"."""
        kinds = {
            text
            for text in self.distinct
            if not _DIGIT.search(text) and _VEHICLES.intersection(words_in(text))
        }
        return mostly(self.texts[self.filled].tolist(), kinds.__contains__)

    def since(self, called: np.ndarray) -> Elapsed | None:
        """Return it as a time since the calls, if it can be read as one."""
        key = called.tobytes()
        if key not in self._since:
            self._since[key] = None
            is_worded = not mostly(self.glance, _DIGIT.search)
            if not is_worded and (self.tells_time or self.is_timed or self.clock is not None):
                with suppress(InputError):
                    found = read_elapsed(self.values, called, "", lambda _: None, self.new_dates)
                    self._since[key] = found if (np.abs(found.values) > 0).any() else None
        return self._since[key]

    def dates(self, order: DateOrder) -> tuple[np.ndarray, np.ndarray] | None:
        """Return its moments and which have a time of day, if most values are dates."""
        if self.is_numeric:
            if not self.tells_time or self.name.unit:
                return None
        elif not mostly(self.glance, _DATE_LIKE.fullmatch):
            return None
        if self.name.says("number", "place") and not self.name.says("date", "time"):
            return None
        with suppress(InputError):
            if not np.isnat(self._parsed(self.glance, order)[0]).all():
                moments, timed = self._parsed(self.values, order)
                real = is_real(moments)
                if len(set(self.texts[real])) >= len(self.distinct) / 2:
                    return np.where(real, moments, np.datetime64("NaT", "s")), timed & real
        return None

    def _parsed(
        self, values: Sequence | np.ndarray, order: DateOrder
    ) -> tuple[np.ndarray, np.ndarray]:
        column = self.new_dates()
        column.extend(values)
        return column.moments(order, self.title)


def sample_of(
    titles: Sequence[str],
    rows: Sequence[Sequence[object]],
    new_dates: Callable[[], DateColumn] = DateColumn,
) -> list[Sampled]:
    """Return the columns of `rows`, with their dates read in one order of day and month."""
    undated = np.full(len(rows), np.datetime64("NaT", "s"))
    columns = [
        Sampled(position, title, as_array([row[position] for row in rows]), new_dates, undated)
        for position, title in enumerate(titles)
    ]
    readings = [
        {each: found for each in columns if (found := each.dates(order))}
        for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
    ]
    first, second = sorted(readings, key=_misfit)
    for column, (moments, timed) in {**second, **first}.items():
        column.moments, column.is_timed = moments, bool(timed.any())
    return columns


def _misfit(reading: dict[Sampled, tuple[np.ndarray, np.ndarray]]) -> tuple[int, float]:
    """The wrong order reads fewer dates, or scatters a few days over the year."""
    known = [moments[~np.isnat(moments)] for moments, _ in reading.values()]
    return -sum(map(len, known)), sum(np.ptp(each) / _MINUTE for each in known)


def typical(minutes: np.ndarray) -> float:
    """Return the median of what is known, or NaN."""
    known = minutes[np.isfinite(minutes)]
    return float(np.median(known)) if len(known) else np.nan
