import numpy as np

from risk_allocation.core.fleet.hours import Hours
from risk_allocation.core.fleet.vehicles import Fleet, Vehicle
from risk_allocation.core.layouts.search.placing import placed


def test_a_vehicle_with_two_crews_moves_as_one():
    crews = (Hours.read("08:00-20:00"), 1), (Hours.read("20:00-08:00"), 5)
    rows = [Vehicle(f"E{n}", "E", n, None, *each) for n in range(2) for each in crews]
    fleet = placed(Fleet(tuple(rows), 3), "E", np.array([0, 1, 1]), np.arange(3))
    assert [(each.hours, each.turnout) for each in fleet.vehicles if each.station == 2] == [*crews]
