import numpy as np
import pytest

from risk_allocation.core.fleet.hours import Hours
from risk_allocation.core.fleet.matching import agreeing_with, in_terms_of, utilisation
from risk_allocation.core.fleet.vehicles import Fleet, Vehicle
from risk_allocation.core.log.runs import Labels, Log, Runs


def fleet(*rows):
    return Fleet(tuple(Vehicle(*row) for row in rows), 3)


def test_a_table_is_spelt_as_the_log():
    shown = fleet(("07", "Engine"), ("\u00c9chelle", "Ladder"))
    given = fleet(("7.0", ""), ("E\u0301CHELLE", "ladder"), ("new", ""))
    expected = fleet(("07", "Engine"), ("\u00c9chelle", "Ladder"), ("new", "Engine"))
    assert in_terms_of(given, shown, "Engine") == expected


def test_without_logged_types_one_type_does_not_fall_apart():
    given = fleet(("a", "pump"), ("b", "PUMP"), ("c", ""))
    assert {each.type for each in in_terms_of(given, fleet(("c",)), "").vehicles} == {"pump"}


def test_the_hour_tells_which_of_a_units_crews_made_a_run():
    moments = np.array(
        ["2023-01-02T09", "2023-01-02T22", "2023-01-03T10", "2023-01-03T11"], "M8[h]"
    )
    runs = Runs.of(range(4), unit=Labels.of(["E1", "E1", "E1", "X"]), cleared=[60, 36, 12, 5])
    log = Log.of(np.zeros((4, 2)), moments, runs)
    crews = fleet(
        *(("E1", "pump", n, 4, Hours.read(text)) for n, text in enumerate(["8-20", "20-8"]))
    )
    agreed = agreeing_with(log, crews, "pump")
    assert agreed.calls.answered_by.tolist() == [0, 1, 0, -1]
    assert agreed.runs.type.among(["pump"]).tolist() == [0] * 4
    count, busy = utilisation(log, crews)
    assert count.tolist() == [2, 1]
    assert busy == pytest.approx([72 / 1440, 36 / 1440])
