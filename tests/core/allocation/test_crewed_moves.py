import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.core import allocate_crews, allocate_vehicles
from risk_allocation.core.allocation.crewed_moves import crewed_moves


def compare(risk, today, fleet, staff, factor=1, **options):
    risk, today = np.array(risk, float), np.array(today)
    plan = allocate_vehicles(risk, fleet, current=today)
    crews = allocate_crews(risk, plan.vehicles, staff, 4, staffing_factor=factor, **options)
    return plan, crews, crewed_moves(risk, today, plan.vehicles, plan.moves, crews, factor)


def test_the_least_valuable_moves_go_without_a_crew():
    plan, _, moves = compare([90, 5, 4], [1, 2, 2], 5, staff=17)
    assert plan.vehicles.tolist() == [3, 1, 1]
    assert moves.no_crew.tolist() == [1, 0, 0]
    assert moves.no_crew_by_move.tolist() == [0, 1]
    assert moves.people_short == 3
    assert moves.load_today.tolist() == [90, 2.5, 4]


def test_a_station_with_no_vehicle_today_has_an_endless_load():
    assert compare([9, 5], [0, 2], 2, staff=8)[2].load_today.tolist() == [np.inf, 2.5]


@given(
    st.lists(
        st.tuples(st.integers(1, 99), st.integers(1, 3), st.integers(0, 6)), min_size=2, max_size=5
    ),
    st.integers(0, 3),
    st.integers(0, 20),
    st.sampled_from([1, 2.5]),
)
def test_the_people_short_are_those_that_the_seats_take(stations, growth, extra, factor):
    risk, today, volunteers = np.transpose(stations)
    staff = int(4 * len(risk) * factor) + extra
    plan, crews, moves = compare(
        risk, today, today.sum() + growth, staff, factor, volunteers=volunteers
    )
    seats, idle = 0, 0
    for had, has, crewed, unpaid in zip(today, plan.vehicles, crews.crewed, volunteers):
        waiting = [number for number in range(had + 1, has + 1) if number > crewed]
        idle += len(waiting)
        seats += max(4 * max(waiting, default=crewed) - unpaid, 0)
    assert moves.no_crew.sum() == moves.no_crew_by_move.sum() == idle
    assert moves.people_short == max(np.ceil(seats * factor) - staff, 0)
    assert (moves.people_short > 0) == (idle > 0)
