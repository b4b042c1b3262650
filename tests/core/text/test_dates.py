from datetime import date

from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core.text.dates import DateColumn, DateOrder


def days(values, order=DateOrder.DETECT):
    dates = DateColumn()
    dates.extend(values)
    return dates.days(order, "").tolist()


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
