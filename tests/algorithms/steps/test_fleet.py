from risk_allocation.tests.layers import column, points, run


def test_a_fleet_left_at_0_is_todays(refused):
    stations = points([(0, 0), (1, 1)], risk=[9.0, 1.0], now=[1, 3])
    plan = run("vehicles", INPUT=stations, VEHICLES=0, CURRENT_FIELD="now")["OUTPUT"]
    assert column(plan, "vehicles") == [3, 1]
    refused("Enter the size of the fleet", "vehicles", INPUT=stations, VEHICLES=0)
