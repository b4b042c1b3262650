import numpy as np
import pytest

from risk_allocation.core.export.roles import Role
from risk_allocation.core.export.rows import RecordedRuns, labels_in
from risk_allocation.core.log.cleaning import Fault
from risk_allocation.core.log.runs import Labels, Runs


def recorded(call, units, arrived, cleared):
    runs = Runs.of(call, unit=Labels.of(units), arrived=arrived, cleared=cleared)
    return RecordedRuns(runs, {Role.ARRIVED: np.isnan(runs.arrived) * Fault.MISSING})


@pytest.mark.parametrize("seed", range(5))
def test_a_units_rows_at_a_call_are_one_run(seed):
    random = np.random.default_rng(seed)
    call, units = random.integers(20, size=150), random.choice(["E1", "E2", "T1"], 150).tolist()
    arrived, cleared = random.choice([np.nan, 4, 5, 6], 150), random.choice([20.0, 30], 150)
    expected = {}
    for key, arrival, release in zip(zip(call, units), arrived, cleared):
        first, last = expected.get(key, (np.nan, 0))
        expected[key] = np.fmin(first, arrival), max(last, release)
    merged = recorded(call, units, arrived, cleared).merged()
    runs = merged.runs
    assert [*zip(runs.call, np.array(runs.unit.names)[runs.unit.code])] == list(expected)
    np.testing.assert_array_equal(np.c_[runs.arrived, runs.cleared], list(expected.values()))
    assert sum(merged.left_out(Role.ARRIVED).values()) == np.isnan(runs.arrived).sum()


def test_rows_without_a_unit_are_one_run_only_if_they_are_alike():
    runs = recorded([0, 0, 0, 1, 1], ["", "", "", "", "E1"], [4, 4, 5, np.nan, 6], 30).merged().runs
    assert runs.arrived.tolist() == [4, 5, 6]


def test_an_arrival_after_the_release_is_left_out_and_counted():
    found = recorded([0, 1], ["E1", "E1"], [90, 40], [120, 30]).without_late_arrivals()
    np.testing.assert_array_equal(found.runs.arrived, [90, np.nan])
    assert found.left_out(Role.ARRIVED) == {"after the unit was free again": 1}


def test_a_label_is_the_same_however_its_cell_is_typed():
    labels = labels_in([7.0, "7.0", " 7 ", None, "NULL", np.nan, "e 1", "E  1", "E  1"])
    assert (labels.names, labels.code.tolist()) == (("7", "E 1"), [0, 0, 0, -1, -1, -1, 1, 1, 1])
