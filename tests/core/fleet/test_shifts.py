import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_allocation.core import InputError
from risk_allocation.core.fleet.shifts import Shifts
from risk_allocation.core.fleet.vehicles import Fleet


@pytest.mark.parametrize(
    ("text", "names", "hours"),
    [
        ("08:00; 20:00", "08:00-20:00 20:00-08:00", [12, 12]),
        ("22, 14 6h30;", "22:00-06:30 06:30-14:00 14:00-22:00", [8.5, 7.5, 8]),
        ("8;24:00", "08:00-00:00 00:00-08:00", [16, 8]),
        ("7.00", "07:00-07:00", [24]),
    ],
)
def test_shifts_run_from_one_start_to_the_next(text, names, hours):
    assert Shifts.read(text).names == names.split()
    assert Shifts.read(text).hours.tolist() == hours


@pytest.mark.parametrize("text", ["", ";", "day; night", "8; 25", "8:75", "0; 24", "8-20", "8 pm"])
def test_other_text_is_refused_with_an_example(text):
    with pytest.raises(InputError, match="08:00; 20:00"):
        Shifts.read(text)


def test_a_shift_holds_its_start_and_not_its_end():
    clock = "00:00:00 07:59:59 08:00:00 19:59:59 20:00:00".split()
    moments = np.array([f"1969-03-01T{each}" for each in clock], "M8[s]")
    assert Shifts.read("8; 20").of(moments).tolist() == [1, 1, 0, 0, 1]


@settings(max_examples=25)
@given(st.lists(st.lists(st.integers(0, 3), min_size=3, max_size=3), min_size=1, max_size=3))
def test_the_fleet_has_the_planned_crews_on_duty_at_every_hour(crewed):
    all_three = Fleet.of_counts(np.full(len(crewed), 3))
    fleet = Shifts.read("6; 14; 23").crewing(all_three, "", np.array(crewed), 4)
    on_duty = np.zeros((len(crewed), 168), int)
    for each in fleet.vehicles:
        on_duty[each.station] += each.hours.cover(60 * np.arange(168))
    day = [2] * 6 + [0] * 8 + [1] * 9 + [2]
    assert on_duty.tolist() == np.array(crewed)[:, day * 7].tolist()
    assert len(fleet.vehicles) == sum(map(max, crewed))
