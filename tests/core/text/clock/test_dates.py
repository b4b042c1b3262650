from datetime import date, datetime, timedelta, timezone

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core import Cancelled, InputError
from risk_allocation.core.text.clock.dates import DateColumn, DateOrder

EVENING = datetime(2023, 12, 31, 23, 30)


def column(*batches):
    dates = DateColumn()
    for values in batches:
        dates.extend(values)
    return dates


def days(values, order=DateOrder.DETECT):
    return column(values).days(order, "").tolist()


def moments(*batches):
    return tuple(each.tolist() for each in column(*batches).moments(DateOrder.DETECT, ""))


@given(
    st.lists(st.dates(date(1970, 1, 1), date(2068, 1, 1)), max_size=8),
    st.lists(
        st.sampled_from(["%d.%m.%Y", "%m/%d/%y %I:%M %p", "%d-%b-%y", "%Y%m%d", "%FT%T+01:00"]),
        min_size=1,
        max_size=2,
    ),
)
def test_two_spellings_in_one_column(dates, forms):
    dates = [*dates, date(2023, 12, 31)]
    assert days([day.strftime(form) for form in forms for day in dates]) == dates * len(forms)


@pytest.mark.parametrize(
    "value",
    [
        *["2023-12-31T23:30Z", "2023-12-31 23:30:00.999", "2023-12-31T23:30:00-05:00"],
        *["12/31/2023 11:30 PM", "12/31/23 11:30:00p.m.", "31/12/2023 11:30 p. m."],
        *["31/12/2023 23h30", "31 déc. 2023 à 23 h 30", "31-12-2023 23u30", "31.12.23 23.30 Uhr"],
        *["31-DEC-23 11.30.00.000000 PM", "2023-12-31-23.30.00.000000", "31DEC2023:23:30:00"],
        *["Sun Dec 31 23:30:00 CET 2023", "Sun Dec 31 2023 23:30:00 GMT+0100 (CET)"],
        *[
            "23:30 31.12.2023",
            "31-Dec-23 2330",
            "2023-12-31 2330",
            "20231231T233000Z",
            "20231231_2330",
        ],
        *["2023年12月31日 23時30分", "2023/12/31 下午 11:30", "٣١/١٢/٢٠٢٣ ٢٣:٣٠"],
        *[202312312330, "20231231233000", "12312023 2330", "311220232330", b"2023-12-31 23:30"],
        *[45291.979166666664, "45291,97916667", "/Date(1704065400000)/", "2023-12-31\0 23:30"],
        *[1704065400, 1704065400.25, 1704065400000, 1704065400000.0, "1704065400000000"],
        *[EVENING, EVENING.replace(tzinfo=timezone(timedelta(hours=9))), np.datetime64(EVENING)],
    ],
    ids=repr,
)
def test_a_moment_however_it_is_written(value):
    assert moments([value, None]) == ([EVENING, None], [True, False])


@pytest.mark.parametrize(
    ("time", "hours"),
    [("12:30 AM", 0.5), ("12:30 PM", 12.5), ("13:30 PM", 13.5), ("2 pm", 14), ("14h", 14),
     ("24:00", 24), ("930", 9.5), ("25:61", None), ("", None)],
)  # fmt: skip
def test_the_clock(time, hours):
    found, timed = moments([f"2023-12-31 {time}", EVENING])
    assert found[0] == datetime(2023, 12, 31) + timedelta(hours=hours or 0)
    assert timed[0] == (hours is not None)


@given(
    st.lists(st.datetimes(datetime(1981, 1, 1), datetime(2029, 1, 1)), max_size=8),
    st.sampled_from(
        [
            lambda moment: moment.strftime("%m/%d/%Y %I:%M:%S %p"),
            lambda moment: moment.strftime("%A %d %B %Y, %H.%M.%S"),
            lambda moment: int(moment.strftime("%Y%m%d%H%M%S")),
            lambda moment: int(moment.strftime("%d%m%Y%H%M%S")),
            lambda moment: (moment - datetime(1970, 1, 1)).total_seconds(),
            lambda moment: (moment - datetime(1899, 12, 30)) / timedelta(days=1),
        ]
    ),
)
def test_moments_come_back_as_they_were_written(written, write):
    written = [moment.replace(microsecond=0) for moment in [*written, EVENING]]
    assert moments(map(write, written)) == (written, [True] * len(written))


def test_a_column_of_midnights_has_no_time_of_day():
    midnights = ["2023-12-30 00:00", "12/31/2023 12:00:00 AM", "2023-12-30 24:00", 45291.0]
    assert moments(midnights)[1] == [False] * 4
    assert moments([*midnights, EVENING])[1] == [True] * 5


@pytest.mark.parametrize("winter_offset", [-8, 0, 1, 10])
def test_local_midnights_stored_in_utc_are_days(winter_offset):
    written = [datetime(2023, 1, 1) + timedelta(days=9 * n) for n in range(40)]
    zones = [timezone(timedelta(hours=winter_offset + (3 < day.month < 11))) for day in written]
    epochs = [day.replace(tzinfo=zone).timestamp() for day, zone in zip(written, zones)]
    assert moments(epochs) == (written, [False] * 40)
    assert moments([*epochs, epochs[0] + 7200 * 2])[1] == [True] * 41


def test_arrays_and_lists_keep_their_order():
    masked = np.ma.array(np.array([EVENING, EVENING, "NaT"], "M8[ms]"), mask=[0, 1, 0])
    dates = ["2001-02-03"], masked, np.array([1704065400, np.nan]), np.array([], "M8[D]")
    assert moments(*dates)[0] == [datetime(2001, 2, 3), EVENING, None, None, EVENING, None]
    assert [column(*dates).text(row) for row in (0, 2, 4)] == ["2001-02-03", "", "1704065400.0"]
    assert moments() == ([], [])


def test_a_long_column_is_settled_by_its_last_row_and_can_be_cancelled():
    dates = column(["01/02/2023"] * 120_000, ["1/13/2023"])
    assert set(dates.days(DateOrder.DETECT, "").tolist()) == {date(2023, 1, 2), date(2023, 1, 13)}

    def cancel(fraction):
        if 0.3 < fraction < 0.8:
            raise Cancelled

    with pytest.raises(Cancelled):
        dates.moments(DateOrder.DETECT, "", cancel)


def test_digits_alone_get_their_order_from_the_column():
    assert days([1022023, 12312023]) == [date(2023, 1, 2), date(2023, 12, 31)]
    assert days(["01022023", 20122012.0]) == [date(2023, 2, 1), date(2012, 12, 20)]
    with pytest.raises(InputError, match='"1022023" could have'):
        days([1022023, 3042023])


def test_years_and_months_alone_count_unless_the_column_has_days():
    assert days([2021, "2022", 2023.0, 17, 9999]) == [
        *(date(year, 1, 1) for year in (2021, 2022, 2023)),
        *(None, None),
    ]
    assert days(["2023-05", "5/2023", "May 2023"]) == [date(2023, 5, 1)] * 3
    assert days(["2023-05", "2023", "2023-05-06", "2023-05-07"])[:2] == [None, None]


@pytest.mark.parametrize("value", [0, -1, 200983546, 123456, "1.70407E+12", "12:30", "1.5", True])
def test_other_numbers_are_no_dates(value):
    assert days([value]) == [None]


@given(st.lists(st.text("0123456789 :./-+Thmay", max_size=25) | st.text() | st.floats()))
def test_any_text_gives_a_date_or_none(values):
    try:
        found = days(values, DateOrder.DAY_FIRST)
    except InputError:
        return
    assert [day is None or isinstance(day, date) for day in found] == [True] * len(values)


@pytest.mark.parametrize("text", ["Sun 31 12 2023", "31 tháng 12, 2023", "20231231 23.30"])
def test_a_year_and_a_time_are_not_mistaken_for_each_other(text):
    assert days([text]) == [date(2023, 12, 31)]
