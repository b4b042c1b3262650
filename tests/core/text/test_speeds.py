import numpy as np
import pytest

from risk_allocation.core.text.speeds import read_speeds


def test_units_zones_and_lists():
    expected = {
        50: 50,
        "50": 50,
        "32,5": 32.5,
        "80 km/h": 80,
        "80KPH": 80,
        "60 km/u": 60,
        "25 mph": 40.2336,
        " 25MPH ": 40.2336,
        "25\u00a0mph": 40.2336,
        "50;30": 30,
        "['40 mph', '25 mph']": 40.2336,
        "DE:zone30": 30,
        "FR:zone:30": 30,
        "DE:urban": 50,
        "DE:rural": 100,
        "NL:rural": 80,
        "IT:rural": 90,
        "BE-VLG:rural": 70,
        "GB:nsl_single": 96.56064,
        "walk": 7,
        "DE:rural;70": 70,
    }
    assert read_speeds(list(expected), "", pytest.fail) == pytest.approx(list(expected.values()))


def test_codes_and_words_are_no_speeds():
    values = [None, "", 0, "0", -1, 999, np.inf, "none", "signals", "DE:other", "5 knots", "."]
    assert np.isnan(read_speeds(values, "", pytest.fail)).all()


def test_a_stated_unit_beats_that_of_the_column():
    assert read_speeds([10, "10", "10 km/h"], "", pytest.fail, 1.5).tolist() == [15, 15, 10]
