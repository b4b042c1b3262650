import pytest

from risk_allocation.core.text.names import match_names, without_numbers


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
        (["900EN04", "900EN01", "901TR01", "900EN09"], [["1.0", "4.0"]], [1, 0, 0, -1]),
        (["1EN02", "1EN01", "1TR03"], [[1, 2, 3]], [1, 0, 2]),
        (["1.0", "10.0", "2,00"], [["Station 1", "Station 2", "Station 10"]], [0, 2, 1]),
        (["E1-2", "E2", "E3"], [[1, 2, 3]], [-1, 1, 2]),
    ],
)
def test_a_record_finds_its_station_or_none(values, columns, rows):
    assert match_names(values, columns).tolist() == rows


def test_the_letters_before_the_last_number_are_kept():
    names = ["E07", "900EN04", "Engine 7", "EMS6A", "HLF-20", "85", "Soho"]
    assert [*map(without_numbers, names)] == ["E", "EN", "Engine", "EMS", "HLF", "", ""]
