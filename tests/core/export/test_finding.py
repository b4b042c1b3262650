import numpy as np
import pytest

from risk_allocation.core.export.finding import find_roles
from risk_allocation.core.export.finding.sample import sample_of
from risk_allocation.core.export.roles import Role
from risk_allocation.tests.export_headers import HEADERS
from risk_allocation.tests.made_up_export import COUNT, SERVICE, Service

PLAIN = SERVICE.columns("call", "called", "dispatched", "arrived", "cleared", "unit")


def choice_in(columns, places=None, **named):
    sample = sample_of(list(columns), list(zip(*columns.values())))
    positions = {Role(role): list(columns).index(name) for role, name in named.items()}
    return find_roles(sample, range(COUNT) if places is None else places, positions)


def roles_in(columns, places=None, **named):
    choice = choice_in(columns, places, **named)
    assert not choice.doubts
    return {role.value: each.title for role, each in choice.taken.items()}


@pytest.mark.parametrize(("seed", "name"), list(enumerate(HEADERS)), ids=list(HEADERS))
def test_each_header_gets_its_roles_in_any_order_of_columns(seed, name):
    columns = HEADERS[name].made_up(Service(seed))
    order = np.random.default_rng(seed).permutation(list(columns))
    assert roles_in({str(each): columns[each] for each in order}) == HEADERS[name].roles


def twice(columns):
    """Send a second unit to each call, a minute behind the first."""
    both = {name: np.repeat(values, 2).astype(object) for name, values in columns.items()}
    both["unit"][1::2] = "B1"
    for name in {"arrived", "cleared"} & set(both):
        both[name][1::2] = SERVICE.written(name, shift=60)
    return both, np.repeat(range(COUNT), 2)


def renamed(columns, **names):
    return {names.get(name, name): values for name, values in columns.items()}


def test_a_number_and_a_unit_are_known_by_how_they_repeat():
    columns, places = twice({**PLAIN, "c": SERVICE.values("district")})
    choice = choice_in(renamed(columns, call="a", unit="b"), places)
    assert (choice.taken[Role.CALL].title, choice.taken[Role.UNIT].title) == ("a", "b")
    assert choice.by_values == {Role.CALL, Role.UNIT}


@pytest.mark.parametrize("title", ["id", "Run Number", "Incident Response ID"])
def test_an_id_that_differs_between_the_units_at_a_call_is_not_its_number(title):
    columns = {name: values for name, values in PLAIN.items() if name != "call"}
    assert roles_in({**columns, title: range(COUNT)})["call"] == title
    columns, places = twice(columns)
    assert "call" not in roles_in({**columns, title: range(2 * COUNT)}, places)


def test_an_address_that_comes_back_is_no_calls_number():
    premises = np.arange(COUNT) % 100
    assert "call" not in roles_in({"date": PLAIN["called"], "ref": premises}, premises)


def test_a_station_that_goes_with_the_call_is_a_district():
    columns, places = twice({**PLAIN, "Station No": SERVICE.values("station")})
    assert "station" not in roles_in(columns, places)
    columns["Station No"][1::2] = "Station 1"
    assert roles_in(columns, places)["station"] == "Station No"


def test_a_units_own_moment_beats_the_calls_first():
    columns, places = twice({**PLAIN, "Arrival": PLAIN["arrived"]})
    assert roles_in(renamed(columns, arrived="xx_on_scene"), places)["arrived"] == "xx_on_scene"


def test_a_vehicle_that_is_at_many_calls_at_once_is_a_type():
    long = {**PLAIN, "cleared": SERVICE.written("cleared", shift=10 * 3600)}
    assert "unit" not in roles_in(renamed(long, unit="vehicle") | {"vehicle": ["X"] * COUNT})


def test_a_named_column_wins_and_lends_the_others_their_start():
    columns = {"Call Date": SERVICE.written("called", "%m/%d/%Y"), **renamed(PLAIN, called="Rcvd")}
    assert roles_in(columns)["called"] == "Rcvd"
    found = roles_in(columns, called="Call Date", arrived="cleared")
    assert (found["called"], found["called_time"]) == ("Call Date", "Rcvd")
    assert found["arrived"] == "cleared"
    assert "cleared" not in found


def test_a_list_of_incidents_has_a_date_and_a_class_alone():
    columns = {"date": SERVICE.written("called", "%Y-%m-%d"), "type": SERVICE.values("class")}
    assert roles_in(columns) == {"called": "date", "class": "type"}
    assert roles_in({"date": columns["date"]}) == {"called": "date"}


def test_dates_that_differ_and_are_named_alike_stay_in_doubt():
    days = [SERVICE.written("called", "%Y-%m-%d", shift) for shift in (0, 9 * 86_400)]
    doubts = choice_in({"date_a": days[0], "date_b": days[1]}).doubts
    assert [each.title for each in doubts[Role.CALLED]] == ["date_a", "date_b"]


def test_more_unnamed_moments_than_stages_stay_in_doubt():
    stages = "called", "dispatched", "en_route", "arrived", "cleared", "closed"
    choice = choice_in({f"t{n}": SERVICE.written(stage) for n, stage in enumerate(stages)})
    assert choice.taken[Role.ARRIVED].title == "t3"
    assert [each.title for each in choice.doubts[Role.CLEARED]] == ["t4", "t5"]


@pytest.mark.parametrize("rows", [1, 2, 5])
def test_a_few_rows_will_do(rows):
    header = HEADERS["Virginia Beach"]
    columns = {name: values[:rows] for name, values in header.made_up().items()}
    assert roles_in(columns, range(rows)) == header.roles


@pytest.mark.parametrize("seed", range(5))
def test_columns_of_anything_take_no_role_from_the_right_ones(seed):
    random = np.random.default_rng(seed)
    noise = {
        "zip": random.integers(20_000, 80_000, COUNT).tolist(),
        "loss": random.exponential(300, COUNT).round().tolist(),
        "persons": random.poisson(1, COUNT).tolist(),
        "phone": random.integers(10**9, 2 * 10**9, COUNT).tolist(),
        "remarks": [f"{n} May St, room {n + 1990}" for n in random.integers(1, 29, COUNT)],
        "last_updated": SERVICE.written("closed"),
        "lists": [[1, 2]] * COUNT,
        "": [None] * COUNT,
    }
    header = HEADERS[random.choice(list(HEADERS))]
    assert roles_in(noise | header.made_up()) == header.roles
