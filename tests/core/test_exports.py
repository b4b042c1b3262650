import ast
from pathlib import Path

from risk_allocation import core

RELEASED = """
    Allocation Backtest Cancelled Catchments CrewPlan Estimator Goal InputError Intensity Method
    Objective Placement Risk RiskAllocationError RoadCatchments Roads Role Selector VehiclePlan
    allocate_convex allocate_crews allocate_minimax allocate_vehicles backtest estimate_intensity
    estimate_risk place_specialists road_catchments voronoi_catchments
""".split()


def test_released_names_stay():
    assert set(RELEASED) <= set(core.__all__)
    assert all(callable(getattr(core, name)) for name in core.__all__)


def test_core_imports_neither_qgis_nor_qt():
    imported = set()
    for file in Path(core.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            if isinstance(node, ast.ImportFrom):
                imported.add(node.module.split(".")[0])
    assert "scipy" in imported
    assert not imported & {"qgis", "PyQt5", "PyQt6", "osgeo", "algorithms"}
