"""A file per toolbox entry, in the order of the reference. None imports another."""

from .backtest import BacktestAlgorithm
from .catchments import CatchmentsAlgorithm
from .crews import CrewsAlgorithm
from .dispatchlog import DispatchLogAlgorithm
from .intensity import IntensityAlgorithm
from .layout import LayoutAlgorithm
from .performance import PerformanceAlgorithm
from .plan import PlanAlgorithm
from .response import ResponseAlgorithm
from .risk import RiskAlgorithm
from .roadcatchments import RoadCatchmentsAlgorithm
from .sample import SampleAlgorithm
from .shifts import ShiftsAlgorithm
from .specialists import SpecialistsAlgorithm
from .vehicles import VehiclesAlgorithm

ALGORITHMS = (
    PerformanceAlgorithm,
    ResponseAlgorithm,
    LayoutAlgorithm,
    PlanAlgorithm,
    ShiftsAlgorithm,
    SpecialistsAlgorithm,
    BacktestAlgorithm,
    DispatchLogAlgorithm,
    CatchmentsAlgorithm,
    RoadCatchmentsAlgorithm,
    IntensityAlgorithm,
    RiskAlgorithm,
    VehiclesAlgorithm,
    CrewsAlgorithm,
    SampleAlgorithm,
)
