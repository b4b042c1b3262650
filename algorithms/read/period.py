"""The time that the incidents cover, which makes risk a yearly figure."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ...core import InputError
from ...core.estimation.calendar import years_covered
from ...core.estimation.risk import check_years
from ...core.messages import tr
from ..platform import parameters
from ..platform.run import Run

DATE_FIELD, START, END, DATE_ORDER, YEARS = "DATE_FIELD", "START", "END", "DATE_ORDER", "YEARS"

_STRAY_SHARE = 0.02


def date_parameter(of: str, *, required: bool = False) -> parameters.Parameter:
    text = tr("When each incident happened, as a date, a date and time, or text.")
    if not required:
        text += " " + tr("With it, risk is per year; without, for the whole period.")
    return parameters.field(DATE_FIELD, tr("Incident date"), text, of, required=required)


def period_parameters() -> list[parameters.Parameter]:
    return parameters.advanced(
        parameters.day(START, tr("First day"), tr("Leave out the incidents before this day.")),
        parameters.day(END, tr("Last day"), tr("Leave out the incidents after this day.")),
        parameters.choice(
            DATE_ORDER,
            tr("Order of day and month"),
            tr("How to read a text date such as 01/02/2023."),
            [tr("Detect from the whole column"), tr("Day first"), tr("Month first")],
        ),
        parameters.number(
            YEARS,
            tr("Years covered"),
            tr("Risk is divided by this. Left empty, it follows from the incidents' dates."),
        ),
    )


@dataclass(frozen=True)
class Period:
    """Each part is None where it is unknown."""

    first: date | None
    last: date | None
    years: float | None


def chosen_days(run: Run) -> tuple[date | None, date | None]:
    start, end = run.day(START), run.day(END)
    if (start or end) and not run.given(DATE_FIELD):
        raise InputError(tr('"First day" and "Last day" need dates. Choose an "Incident date".'))
    if start and end and start > end:
        raise InputError(
            tr(
                '"First day" ({start}) is after "Last day" ({end}). Swap them.',
                start=start,
                end=end,
            )
        )
    if run.given(YEARS):
        check_years(run.number(YEARS))
    return start, end


def period_of(run: Run, days: np.ndarray | None) -> Period:
    if days is None:
        return Period(None, None, run.number(YEARS))
    first, last = run.day(START) or days.min().item(), run.day(END) or days.max().item()
    if days.max().item() > date.today():
        run.alarm(
            tr(
                "Some incidents are dated in the future, up to {last}. A two-digit year is read "
                "last, as in 31-12-23: if yours comes first, write it with four digits.",
                last=days.max(),
            )
        )
    if not run.given(YEARS):
        _check_spread(run, days, first, last)
    return Period(first, last, run.number(YEARS) or years_covered(first, last))


def describe(period: Period) -> str:
    if period.years is None:
        return tr("Risk is for the whole period, as neither dates nor years were given.")
    if period.first is None:
        return tr("Risk is per year, over {years:.2f} years.", years=period.years)
    return tr(
        "Risk is per year, over {years:.2f} years, from {first} to {last}.",
        years=period.years,
        first=period.first,
        last=period.last,
    )


def _check_spread(run: Run, days: np.ndarray, first: date, last: date) -> None:
    """Warn of dates such as 1900-01-01, which stretch the period and shrink the yearly risk."""
    strays = max(int(_STRAY_SHARE * len(days)), 1)
    if len(days) < 20:
        return
    early, late = np.partition(days, [strays, -1 - strays])[[strays, -1 - strays]].tolist()
    if years_covered(early, late) < years_covered(first, last) / 2:
        run.alarm(
            tr(
                "The period runs from {first} to {last}, but nearly all incidents lie between "
                '{early} and {late}, so yearly figures may be far too low. Set "First day" and '
                '"Last day" to the days that the records cover.',
                first=first,
                last=last,
                early=early,
                late=late,
            )
        )
