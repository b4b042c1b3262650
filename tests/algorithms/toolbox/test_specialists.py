from risk_allocation.tests.layers import TEMPORARY, column, geometries, run


def test_the_choice_is_also_given_on_the_station_points(town):
    result = run("specialists", **{**town, "VEHICLES": 2}, METHOD=2, STATION_OUTPUT=TEMPORARY)
    sites = result["STATION_OUTPUT"]
    assert column(sites, "vehicles") == column(result["OUTPUT"], "vehicles") == [1, 1, 0]
    assert [each.asPoint() for each in geometries(sites)] == [
        each.asPoint() for each in geometries(town["STATIONS"])
    ]
    assert "Chosen: West, Mid." in result["log"]


def test_a_radius_in_kilometres_is_pointed_out(town):
    result = run("specialists", **{**town, "VEHICLES": 1}, METHOD=2, OBJECTIVE=1, RADIUS=5)
    assert "A radius of 5 m covers next to none of the risk" in result["log"]
