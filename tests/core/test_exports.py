from risk_allocation import core

RELEASED = """
    Allocation Backtest Cancelled Catchments CrewPlan Estimator Goal InputError Intensity Method
    Objective Placement Risk RiskAllocationError RoadCatchments Roads Role Selector VehiclePlan
    allocate_convex allocate_crews allocate_minimax allocate_vehicles backtest estimate_intensity
    estimate_risk place_specialists road_catchments voronoi_catchments
    Aim Calls Forecast Layout Replay Siting TimeModel assume_times candidate_sites choose_layout
    fit_times predict_response replay solve_median
""".split()


def test_released_names_stay():
    assert set(RELEASED) == set(core.__all__)
    assert all(callable(getattr(core, name)) for name in core.__all__)
