import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core.text.numbers import read_numbers


@given(
    st.lists(st.integers(0, 10**9), max_size=5),
    st.sampled_from([("", "."), (",", "."), (".", ","), ("\u202f", ","), (" ", ","), ("'", ".")]),
)
def test_numbers_in_any_convention(thousandths, marks):
    values = [each / 1000 for each in thousandths] + [0.5]
    texts = [f" {value:,.3f}".translate(dict(zip(map(ord, ",."), marks))) for value in values]
    assert read_numbers(texts, "", pytest.fail).tolist() == values
