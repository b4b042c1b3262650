import pytest

from risk_allocation.core.text.names import match_names


@pytest.mark.parametrize(
    ("values", "columns", "rows"),
    [
        (["E07", "T1", 7.0, "85", None, float("nan")], [[1, 7, 17]], [1, 0, 1, -1, -1, -1]),
        (["ST-DENIS ", "évry", "Paris"], [["Evry", "St Denis"]], [1, 0, -1]),
        (["Acton", "Bow"], [["Bow Fire Station", "Acton Fire Station"]], [1, 0]),
        (["G26", "F26", "Bow"], [["Acton", "Bow"], ["G26", "F26"]], [0, 1, -1]),
        (["Engine 2"], [["Ash", "Ash 2", "Elm"]], [-1]),
        (["Bow", "Elm"], [["Bow", "Bow", "Elm"]], [-1, 2]),
        (["E1", "E2"], [["North 1", "South 1", "South 2"]], [-1, 2]),
    ],
)
def test_a_record_finds_its_station_or_none(values, columns, rows):
    assert match_names(values, columns).tolist() == rows
