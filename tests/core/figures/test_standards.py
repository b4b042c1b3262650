import numpy as np
import pytest

from risk_allocation.core import InputError
from risk_allocation.core.figures.shipped import (
    Shipped,
    building_fires,
    medical_classes,
    shipped_standards,
)
from risk_allocation.core.figures.standards import Requirement, Standard, vehicles_to_time
from risk_allocation.core.figures.standards_table import standards_of
from risk_allocation.core.log.runs import Labels, Log, Runs

HEADER = ["Name", "class", "type", "count", "measure", "minutes", "share", "remark"]


def log_of(classes, priorities=None, types=None):
    runs = Runs.of(range(len(classes)), type=types and Labels.of(types))
    urgency = priorities and Labels(tuple(priorities), np.arange(len(classes)))
    moments = ["2024-01-01"] * len(classes)
    xy = np.zeros((len(classes), 2))
    return Log.of(xy, moments, runs, classes=Labels.of(classes), priorities=urgency)


def test_classes_are_told_by_their_words():
    medical = ("Medical Incident", "EMS call", "Rettungsdienst", "Secours à personne")
    fires = ("Structure Fire", "Woningbrand", "Feu d'habitation", "Gebäudebrand")
    others = ("Fuel Spill", "Vehicle Fire", "Building fire alarm", "Systems check", "Fire")
    assert medical_classes(medical + fires + others) == medical
    assert building_fires(medical + fires + others) == fires
    assert building_fires(others) == ("Fire",)


def test_nfpa_1710_gives_every_call_one_turnout_time():
    log = log_of(["Medical", "House fire", ""], types=["MEDIC", "ENGINE", "TRUCK"])
    named = {each.name: each for each in shipped_standards(Shipped.NFPA_1710, log)}
    assert named["Turnout, medical"].covers(log).tolist() == [True, False, False]
    assert named["Turnout"].covers(log).tolist() == [False, True, True]
    assert named["Full force"].covers(log).tolist() == [False, True, False]
    assert named["First engine"].requirements[0].types == ("ENGINE",)


@pytest.mark.parametrize(
    ("priorities", "right"),
    [(["C2", "C3"], [(), ("C2",)]), (["3", "2"], [("3",), ("2",)]), (["red"], [("red",), ()])],
)
def test_english_categories_follow_the_priorities(priorities, right):
    log = log_of([""] * len(priorities), priorities)
    standards = shipped_standards(Shipped.ENGLISH_AMBULANCES, log)
    assert [each.requirements[0].priorities for each in standards] == right
    assert [row.minutes for row in standards[0].on("total")] == [15]


def test_a_replay_times_enough_vehicles_for_every_standard():
    rows = (
        Requirement(8, count=2, types=("Engine",)),
        Requirement(9, count=10, people=True, classes=("fire",)),
    )
    log, types = log_of(["fire", "other"]), ["ENGINE", "LADDER", "CAR"]
    counts = vehicles_to_time([Standard("a", rows)], log, types, {"ENGINE": 4, "LADDER": 2})
    assert counts.tolist() == [[3, 5, 0], [2, 0, 0]]


def test_rows_with_one_name_are_one_standard_however_they_are_written():
    rows = [
        ["House", "Fire; Explosion", "engine", 3.0, "From dispatch", "6:30", "90 %", "x"],
        [None] * 8,
        ["house ", None, "People", "15", None, "9,5", 0.8, None],
    ]
    first = Requirement(6.5, 0.9, "from_dispatch", 3, ("engine",), classes=("Fire", "Explosion"))
    second = Requirement(9.5, 0.8, count=15, people=True)
    assert standards_of(HEADER, rows, "mine") == [Standard("House", (first, second))]


@pytest.mark.parametrize("minutes", ["6:30", "00:06:30", "06:30:00", "6,5", "6.50E+00", 6.5])
def test_a_spreadsheets_spellings_mean_the_same(minutes):
    rows = [["a", minutes, "2.0", "NULL", "n/a"]]
    [found] = standards_of(["name", "minutes", "priority", "class", "share"], rows, "mine")
    assert [(row.minutes, row.share) for row in found.requirements] == [(6.5, None)]
    assert found.covers(log_of(["a", "b", "c"], ["1", "02", "20"])).tolist() == [False, True, False]


@pytest.mark.parametrize(
    ("column", "value"),
    [("Name", ""), ("minutes", "soon"), ("share", "1.5"), ("count", 2.5), ("measure", "drive")],
)
def test_a_wrong_cell_is_named_with_its_row(column, value):
    good = {**dict.fromkeys(HEADER), "Name": "a", "minutes": 5}
    rows = [list(good.values()), list({**good, column: value}.values())]
    with pytest.raises(InputError, match=f'Row 2 of "mine": "{column.lower()}" holds "{value}"'):
        standards_of(HEADER, rows, "mine")
