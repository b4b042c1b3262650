"""A column of dates, read with the month names of every language that Qt or Python knows."""

from __future__ import annotations

import calendar
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from qgis.PyQt.QtCore import QLocale

from ....core.progress import Progress, chunks, silent, steps
from ....core.text.clock.dates import DateColumn
from ....core.text.clock.months import Language

_VALUES_AT_ONCE = 50_000

DATE_ORDER = "DATE_ORDER"


def date_column(
    values: Sequence[object] | np.ndarray = (), progress: Progress = silent
) -> DateColumn:
    column = DateColumn(_languages)
    for rows, _ in steps(chunks(len(values), _VALUES_AT_ONCE), progress):
        column.extend(values[rows])
    return column


@lru_cache(maxsize=1)
def _languages() -> list[Language]:
    listed = QLocale.matchingLocales(
        QLocale.Language.AnyLanguage, QLocale.Script.AnyScript, QLocale.Country.AnyCountry
    )
    # On Qt 5, the locales as listed all answer in English.
    locales = (QLocale(each.language(), each.script(), each.country()) for each in listed)
    of_python = tuple(zip(calendar.month_name[1:], calendar.month_abbr[1:]))
    return list(dict.fromkeys([*map(_month_names, locales), of_python]))


def _month_names(locale: QLocale) -> Language:
    # Many languages inflect a month's name within a date.
    ways = locale.monthName, locale.standaloneMonthName
    lengths = QLocale.FormatType.LongFormat, QLocale.FormatType.ShortFormat
    return tuple(
        tuple(name(month, length) for name in ways for length in lengths) for month in range(1, 13)
    )
