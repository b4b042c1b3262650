"""Risk estimation and allocation, with numpy, scipy and shapely alone.

Coordinates are metres in a plane that is true to scale. The names below are the public
interface, and stay in every later release; the modules behind them may change.
"""

from .allocation.crews import CrewPlan, allocate_crews
from .allocation.greedy import Allocation, allocate_convex, allocate_minimax
from .allocation.vehicles import Objective, VehiclePlan, allocate_vehicles
from .allocation.workforce import Role
from .backtesting import Backtest, backtest
from .errors import Cancelled, InputError, RiskAllocationError
from .estimation.bandwidth import Selector
from .estimation.heatmap import Intensity, estimate_intensity
from .estimation.intensity import Estimator, Method
from .estimation.risk import Risk, estimate_risk
from .layouts.advice import Layout
from .layouts.choice import choose_layout
from .layouts.new_sites import candidate_sites
from .layouts.search.aim import Aim
from .log.calls import Calls
from .response import Forecast, fit_times, predict_response, replay
from .roads import RoadCatchments, Roads, road_catchments
from .simulation.replay import Replay
from .siting.median import Siting, solve_median
from .siting.specialists import Goal, Placement, place_specialists
from .space.voronoi import Catchments, voronoi_catchments
from .times.model import TimeModel, assume_times

__all__ = [
    "Aim",
    "Allocation",
    "Backtest",
    "Calls",
    "Cancelled",
    "Catchments",
    "CrewPlan",
    "Estimator",
    "Forecast",
    "Goal",
    "InputError",
    "Intensity",
    "Layout",
    "Method",
    "Objective",
    "Placement",
    "Replay",
    "Risk",
    "RiskAllocationError",
    "RoadCatchments",
    "Roads",
    "Role",
    "Selector",
    "Siting",
    "TimeModel",
    "VehiclePlan",
    "allocate_convex",
    "allocate_crews",
    "allocate_minimax",
    "allocate_vehicles",
    "assume_times",
    "backtest",
    "candidate_sites",
    "choose_layout",
    "estimate_intensity",
    "estimate_risk",
    "fit_times",
    "place_specialists",
    "predict_response",
    "replay",
    "road_catchments",
    "solve_median",
    "voronoi_catchments",
]
