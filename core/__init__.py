"""Risk estimation and allocation, with numpy, scipy and shapely alone.

Coordinates are metres in a plane that is true to scale. The names below are the public
interface, and stay in every later release; the modules behind them may change.
"""

from .backtesting import Backtest, backtest
from .bandwidth import Selector
from .crews import CrewPlan, allocate_crews
from .errors import Cancelled, InputError, RiskAllocationError
from .greedy import Allocation, allocate_convex, allocate_minimax
from .intensity import Estimator, Method
from .raster import Intensity, estimate_intensity
from .risk import Risk, estimate_risk
from .roads import RoadCatchments, Roads, road_catchments
from .space.voronoi import Catchments, voronoi_catchments
from .specialists import Goal, Placement, place_specialists
from .vehicles import Objective, VehiclePlan, allocate_vehicles
from .workforce import Role

__all__ = [
    "Allocation",
    "Backtest",
    "Cancelled",
    "Catchments",
    "CrewPlan",
    "Estimator",
    "Goal",
    "InputError",
    "Intensity",
    "Method",
    "Objective",
    "Placement",
    "Risk",
    "RiskAllocationError",
    "RoadCatchments",
    "Roads",
    "Role",
    "Selector",
    "VehiclePlan",
    "allocate_convex",
    "allocate_crews",
    "allocate_minimax",
    "allocate_vehicles",
    "backtest",
    "estimate_intensity",
    "estimate_risk",
    "place_specialists",
    "road_catchments",
    "voronoi_catchments",
]
