from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core.text.columns import PackedTexts, group_numbers

MEANINGS = {"7": 7, " 7": 7, "7\t": 7, "７": 7, "07": 0, "F-1": 1, "f-1": 2, "": None, "NULL": None}


@given(st.lists(st.sampled_from(list(MEANINGS)), min_size=1, max_size=5))
def test_ids_are_numbered_by_what_they_mean(texts):
    packed = PackedTexts()
    packed.extend(texts)
    keys = [f"row {n}" if MEANINGS[t] is None else MEANINGS[t] for n, t in enumerate(texts)]
    numbers, blank = group_numbers(packed)
    assert numbers.tolist() == [list(dict.fromkeys(keys)).index(key) for key in keys]
    assert blank.tolist() == [MEANINGS[text] is None for text in texts]
