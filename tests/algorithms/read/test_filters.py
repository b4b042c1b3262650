"""Filters on dates that QGIS cannot read, and month names."""

from datetime import datetime, timedelta

import pytest
from qgis.PyQt.QtCore import QDate, QDateTime, QLocale

from risk_allocation.algorithms.read.sources.moments import date_column
from risk_allocation.core import InputError
from risk_allocation.core.text.clock.dates import DateOrder
from risk_allocation.tests.layers import layer, points, rectangle, run

MOMENTS = [datetime(2022, 1, 1, 0, 30) + timedelta(hours=173 * n) for n in range(100)]
SPELLINGS = {
    "us": lambda moment: moment.strftime("%m/%d/%Y %I:%M %p"),
    "epoch": lambda moment: (moment - datetime(1970, 1, 1)).total_seconds() * 1000,
    "typed": QDateTime,
}
FILTERS = {
    'year("when") = 2023': lambda m: m.year == 2023,
    'HOUR ( /* night */ "WHEN" ) < 6 or month("when") = 3': lambda m: m.hour < 6 or m.month == 3,
    'day_of_week("when") = 0 and $x > 0': lambda m: m.weekday() == 6,
    "format_date(\"when\", 'MMdd') < '0315'": lambda m: (m.month, m.day) < (3, 15),
    "to_time(\"when\") > to_time('18:00:00')": lambda m: m.hour >= 18,
    "\"when\" >= '2023-03-01' and '2023-06-01' > \"when\"": lambda m: (2023, 3)
    <= (m.year, m.month)
    < (2023, 6),
    '"when" < make_date(2022, 7, 1)': lambda m: m < datetime(2022, 7, 1),
}


def filtered(expression, when, **parameters):
    return run(
        "risk",
        INCIDENTS=points([(5 + n, 5) for n in range(len(when))], when=when),
        CATCHMENTS=layer("Polygon", [rectangle(0, 0, 1000, 1000)]),
        METHOD=2,
        FILTER=expression,
        **parameters,
    )


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("expression", FILTERS)
def test_a_filter_reads_the_dates_that_we_read(expression, spelling):
    when = [*map(SPELLINGS[spelling], MOMENTS), None]
    assert filtered(expression, when)["INCIDENTS_USED"] == sum(map(FILTERS[expression], MOMENTS))


@pytest.mark.parametrize(
    "expression",
    [
        'left("when", 2) = \'13\' and year("when") = 2023',
        "day(to_date(\"when\", 'dd/MM/yyyy')) = 13",
        "\"when\" = '13/02/2023'",
        'length(\'year("when")\') = 12 and day("when") = 13 -- hour("when")',
    ],
)
def test_other_uses_of_the_field_still_get_its_text(expression):
    assert filtered(expression, ["13/02/2023", "14/02/2023"])["INCIDENTS_USED"] == 1


def test_the_order_chosen_holds_for_the_filter():
    when = ["01/02/2023", "01/03/2023", "02/04/2023"]
    assert filtered('month("when") = 1', when, DATE_ORDER=2)["INCIDENTS_USED"] == 2
    with pytest.raises(Exception, match=r'field "when".*DATE_ORDER'):
        filtered('month("when") = 1', when)


def test_hours_need_a_time_of_day():
    assert filtered('hour("when") < 6', ["05:30:00", "23:30:00"])["INCIDENTS_USED"] == 1
    some = ["2023-12-31", "2023-12-31 05:00"]
    assert filtered('hour("when") < 6', some)["INCIDENTS_USED"] == 1
    assert "UTC" in filtered('hour("when") > 6', [1704065400])["log"]
    with pytest.raises(Exception, match="no time of day"):
        filtered('hour("when") < 6', ["31/12/2023"])


@pytest.mark.parametrize("month", ["MMMM", "MMM"])
@pytest.mark.parametrize(
    "language", "pt_BR sv fi pl hr cs tr el ru uk hu lt ca ro ar_EG he hi th id sw ga".split()
)
def test_month_names_in_other_languages(language, month):
    days = [QDate(2023, number, 20) for number in range(1, 13)]
    texts = [QLocale(language).toString(day, f"d {month} yyyy") for day in days]
    assert date_column(texts).days(DateOrder.DETECT, "").tolist() == [d.toPyDate() for d in days]


@pytest.mark.parametrize("language", "pt_BR es ca fi ru el tr sv pl lv he vi ko".split())
def test_dates_written_out_in_full(language):
    days = [QDate(2023, 1, 1).addDays(5 * n) for n in range(73)]
    texts = [QLocale(language).toString(day, QLocale.FormatType.LongFormat) for day in days]
    assert date_column(texts).days(DateOrder.DETECT, "").tolist() == [d.toPyDate() for d in days]


@pytest.mark.parametrize(
    ("texts", "months"),
    [
        (["5 de fevereiro de 2023"], [2]),
        (["5 de fevereiro de 2023", "5 de fevreiro de 2023"], [2, None]),
        (["5 October 2023", "5 March 2023", "5 maj 2023"], [10, 3, 5]),
    ],
)
def test_a_stray_word_is_not_taken_for_a_month(texts, months):
    days = date_column(texts).days(DateOrder.DETECT, "").tolist()
    assert [day and day.month for day in days] == months


def test_a_name_that_languages_disagree_on_is_not_guessed():
    with pytest.raises(InputError, match=r'"listopada" is month 1. in one language and month 1.'):
        date_column(["5 listopada 2023"]).days(DateOrder.DETECT, "")
