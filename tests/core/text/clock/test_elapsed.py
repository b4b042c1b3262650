import numpy as np
import pytest

from risk_allocation.core import InputError
from risk_allocation.core.text.clock.elapsed import check_rounding, read_elapsed

RANDOM = np.random.default_rng(0)
MINUTES = RANDOM.integers(2, 12, 300)
CALLED = np.datetime64("2023-03-01T00:00:00") + 60 * np.sort(RANDOM.integers(14_000, size=300))
ARRIVED = CALLED + 60 * MINUTES
UNTIMED = np.full(300, "NaT", "M8[s]")


def written(form, moments=ARRIVED):
    return [each.strftime(form) for each in moments.tolist()]


def read(values, called=CALLED, warn=pytest.fail, **options):
    return read_elapsed(np.array(values, dtype=object), called, "The field", warn, **options)


@pytest.mark.parametrize("form", ["%I:%M:%S %p", "%I:%M%p", "%H%M", "%H%M%S"])
def test_a_time_of_day_is_counted_from_the_call(form):
    elapsed = read(written(form))
    np.testing.assert_allclose(elapsed.values, MINUTES)
    assert elapsed.in_minutes


def test_a_time_of_day_may_be_most_of_a_day_later():
    minutes = np.where(np.arange(300) % 50, MINUTES, 900)
    np.testing.assert_allclose(read(written("%H:%M", CALLED + 60 * minutes)).values, minutes)


@pytest.mark.parametrize("form", ["%H:%M", "%H:%M:%S", "%H%M"])
def test_a_time_of_day_is_no_duration_where_the_calls_have_only_dates(form):
    with pytest.raises(InputError, match="the calls have only dates"):
        read(written(form), UNTIMED)


def test_a_duration_needs_no_time_of_day():
    np.testing.assert_allclose(read([f"{each}:00" for each in MINUTES], UNTIMED).values, MINUTES)


@pytest.mark.parametrize("word", ["NULL", "did not arrive"])
@pytest.mark.parametrize("form", ["{}", "0:{:02}:00", None])
def test_words_in_most_rows_leave_the_others_readable(word, form):
    texts = [form.format(each) for each in MINUTES] if form else written("%Y-%m-%d %H:%M")
    known = np.arange(300) % 4 == 0
    found = read(np.where(known, texts, word).tolist()).values
    np.testing.assert_allclose(found, np.where(known, MINUTES, np.nan))


@pytest.mark.parametrize("code", [-1, 999])
def test_a_code_for_unknown_is_no_time(code):
    warnings, seconds = [], RANDOM.integers(100, 900, 300)
    unknown = np.arange(300) % 3 == 0
    found = read(np.where(unknown, code, seconds).tolist(), warn=warnings.append).values
    np.testing.assert_allclose(found, np.where(unknown, np.nan, seconds))
    assert f"holds {code} in 100 row(s)" in warnings[0]


def test_99_is_a_time_like_any_other_in_its_range():
    minutes = np.arange(300) % 50 + 50
    np.testing.assert_allclose(read(minutes.tolist()).values, minutes)


def test_two_parts_are_hours_and_minutes_where_seconds_would_be_too_short():
    warnings = []
    assert read(["1:55"] * 300, warn=warnings.append, shortest=5).values[0] == pytest.approx(115)
    assert "hours and minutes" in warnings[0]
    assert read(["45:30"] * 300, shortest=5).values[0] == 45.5
    assert read(["0:01:30"] * 300, shortest=5).values[0] == 1.5


def test_arrivals_are_not_timed_from_the_full_hour():
    called = CALLED.astype("M8[h]").astype("M8[s]")
    with pytest.raises(InputError, match="only the hour"):
        check_rounding(read(ARRIVED.tolist(), called), called, "The field", pytest.fail)


def test_seconds_on_one_side_alone_get_a_warning():
    warnings, called = [], CALLED + RANDOM.integers(60, size=300)
    check_rounding(read(ARRIVED.tolist(), called), called, "The field", warnings.append)
    assert "half a minute off" in warnings[0]
    check_rounding(read(ARRIVED.tolist()), CALLED, "The field", pytest.fail)
