"""The time that the incidents cover, which makes risk a yearly figure."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ....core import InputError
from ....core.estimation.calendar import Records, Span
from ....core.estimation.risk import check_years
from ....core.messages import listing, tr
from ...platform import parameters
from ...platform.run import Run
from ..sources.moments import DATE_ORDER

DATE_FIELD, START, END, YEARS = "DATE_FIELD", "START", "END", "YEARS"

_NEARLY_A_YEAR = 0.8


def date_parameter(of: str, *, needed: bool = False) -> parameters.Parameter:
    text = tr("When each incident happened, as a date, a date and time, or text.")
    if not needed:
        text += " " + tr("With it, risk is per year; without, for the whole period.")
    return parameters.field(DATE_FIELD, tr("Incident date"), text, of)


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


def period_of(run: Run, days: np.ndarray | None, yearly: bool) -> Period:
    if days is None:
        if run.given(START) or run.given(END):
            raise InputError(
                tr('"First day" and "Last day" need dates. Choose an "Incident date".')
            )
        return Period(None, None, run.number(YEARS))
    records = Records(days, run.day(START), run.day(END))
    if records.latest > date.today():
        run.alarm(
            tr(
                "Some incidents are dated in the future, up to {last}. A two-digit year is read "
                "last, as in 31-12-23: if yours comes first, write it with four digits.",
                last=records.latest,
            )
        )
    if records.months_per_date == 12:
        run.info(tr("The dates give only the year, so whole years are counted."))
    elif records.months_per_date:
        run.info(tr("The dates give only the month, so whole months are counted."))
    if yearly and not run.given(YEARS):
        _check_coverage(run, records)
    return Period(records.span.first, records.span.last, run.number(YEARS) or records.years)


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


def _check_coverage(run: Run, records: Records) -> None:
    """Warn of what most distorts the figures per year, if anything does."""
    span, bulk = records.span, records.bulk()
    if bulk.years + records.months_per_date / 12 < span.years / 2:
        run.alarm(
            tr(
                "The period runs from {first} to {last}, but nearly all incidents lie between "
                '{early} and {late}, so yearly figures may be far too low. Set "First day" and '
                '"Last day" to the days that the records cover.',
                first=span.first,
                last=span.last,
                early=bulk.first,
                late=bulk.last,
            )
        )
    elif gaps := records.gaps():
        run.warn(
            tr(
                "There are no incidents in: {gaps}. If records are missing there, yearly figures "
                'are too low: add them, or set "Years covered" to {years:.3g}.',
                gaps=listing([_name(gap) for gap in gaps], 4),
                years=records.years - sum(gap.years for gap in gaps),
            )
        )
    elif jump := records.jump():
        run.warn(
            tr(
                "Incidents go from {before:,} in the year before {day} to {after:,} in the year "
                "after. If the way of recording changed, yearly figures mix the two: set "
                '"First day" to that day, or filter on the types that were always recorded.',
                before=jump.before,
                after=jump.after,
                day=jump.day,
            )
        )
    if records.years < _NEARLY_A_YEAR:
        run.warn(
            tr(
                "The incidents cover only {first} to {last}, so one season stands for the whole "
                "year. Use a full year of records if you can. If these are all of a year's "
                'incidents, set "Years covered" to 1.',
                first=span.first,
                last=span.last,
            )
        )


def _name(gap: Span) -> str:
    """Name a gap by its calendar years, if it is little more than those."""
    first = gap.first.year + (gap.first > date(gap.first.year, 1, 1))
    last = gap.last.year - (gap.last < date(gap.last.year, 12, 31))
    if last - first + 1 < _NEARLY_A_YEAR * gap.years:
        return tr("{first} to {last}", first=gap.first, last=gap.last)
    return str(first) if first == last else tr("{first} to {last}", first=first, last=last)
