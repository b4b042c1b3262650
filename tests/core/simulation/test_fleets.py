"""The simulation with types, hours and priorities."""

from dataclasses import replace

import ciw
import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from risk_allocation.core import InputError, assume_times
from risk_allocation.core.fleet.hours import Hours
from risk_allocation.core.fleet.vehicles import Fleet, Vehicle
from risk_allocation.core.log.runs import Labels, Log, Runs
from risk_allocation.core.progress import silent
from risk_allocation.core.simulation.replay import Simulation
from risk_allocation.core.simulation.workload import Workload
from risk_allocation.tests.made_up_calls import moments_at
from risk_allocation.tests.naive_fleet import naive_runs

MONDAY = 1440  # the made-up moments start on a Sunday
DUTIES = {
    "": lambda minute: True,
    "08:00-20:00": lambda minute: 480 <= minute % 1440 < 1200,
    "20:00-08:00": lambda minute: not 480 <= minute % 1440 < 1200,
    "Mo 06:00-14:30": lambda minute: 360 <= minute % 10_080 < 870,
}


def simulated(log, fleet, times, today=None, timed=None):
    workload = Workload.of(log, today or fleet, fleet.types[0], times, timed)
    return Simulation.of(workload, fleet, times, silent).run(np.zeros(len(log)), 0, silent).runs


def made_up(seed, size, load):
    """Return calls, vehicles and stations as the naive simulation takes them, and as ours does."""
    random, count = np.random.default_rng(seed), 120
    stations = 1000.0 * random.integers(4, size=(6, 2))
    rows = [(f"{kind}{n}", kind, random.integers(6), "") for kind in "EL" for n in (0, 1)]
    for number in range(2, size + 2):
        kind, hours = random.choice(list("EEL")), random.choice(list(DUTIES))
        rows.append((f"{kind}{number}", str(kind), random.integers(6), str(hours)))
        if hours == "08:00-20:00" and random.random() < 0.5:
            rows.append((*rows[-1][:2], random.integers(6), "20:00-08:00"))
    minutes = 400 + random.integers(int(count * 90 / load / len(rows)), size=count)
    xy, priority = 500.0 * random.integers(7, size=(count, 2)), random.integers(3, size=count)
    needs = [
        [(kind, int(random.integers(1, 90))) for kind in random.choice(["E", "E", "L", "EEL"])]
        for _ in range(count)
    ]
    call, kinds, busy = zip(*((n, *each) for n, sent in enumerate(needs) for each in sent))
    runs = Runs.of(call, type=Labels.of(kinds), cleared=busy)
    priorities = Labels(("1", "2", "3"), priority)
    log = Log.of(xy, moments_at(minutes + MONDAY), runs, priorities=priorities)
    fleet = Fleet(tuple(Vehicle(*row[:3], hours=Hours.read(row[3])) for row in rows), 6)
    calls = list(zip(minutes.tolist(), *xy.T, priority, needs))
    return (calls, [(*row[:3], DUTIES[row[3]]) for row in rows], stations), log, fleet


@settings(max_examples=25, phases=[Phase.generate])
@given(st.integers(0, 999), st.integers(0, 30), st.floats(0.5, 1.5))
def test_it_equals_a_naive_simulation_run_for_run(seed, size, load):
    naive, log, fleet = made_up(seed, size, load)
    runs = simulated(log, fleet, assume_times(naive[2], delay=0, turnout=0, away=0))
    runs = runs[runs.sent]
    called = np.array([call[0] for call in naive[0]])[runs.call]
    units = [runs.unit.names[code] for code in runs.unit.code]
    moments = ((called + each).round(6) for each in (runs.dispatched, runs.arrived))
    assert set(zip(runs.call, units, runs.station, *moments)) == naive_runs(*naive)


@settings(max_examples=25, phases=[Phase.generate])
@given(st.integers(0, 999), st.integers(0, 30), st.floats(0.3, 1.5))
def test_all_are_served_by_vehicles_that_are_free_and_on_duty(seed, size, load):
    (calls, vehicles, stations), log, fleet = made_up(seed, size, load)
    timed = {"L": np.full(len(log), 2)}
    runs = simulated(log, fleet, assume_times(stations, delay=2, away=0.3), timed=timed)
    assert (np.bincount(runs.call[runs.type.among(["L"]) == 0]) == 2).all()
    runs = runs[runs.sent]
    assert np.bincount(runs.call).tolist() == [len(call[4]) for call in calls]
    called = np.array([call[0] for call in calls])[runs.call]
    start, end = ((called + each).round(6) for each in (runs.dispatched, runs.cleared))
    for code, unit in enumerate(runs.unit.names):
        own = np.flatnonzero(runs.unit.code == code)
        own = own[np.argsort(start[own])]
        assert (start[own][1:] >= end[own][:-1]).all()
        for run in own:
            duties = [
                each[3] for each in vehicles if (each[0], each[2]) == (unit, runs.station[run])
            ]
            assert any(on_duty(start[run]) for on_duty in duties)


def one_queue(gaps, busy, priority=None):
    minutes = np.cumsum(gaps) + MONDAY
    priorities = None if priority is None else Labels(("1", "2", "3"), priority)
    runs = Runs.of(np.arange(len(gaps)), cleared=busy)
    return Log.of(np.zeros((len(gaps), 2)), moments_at(minutes), runs, priorities=priorities)


def waits(log, vehicles):
    runs = simulated(log, Fleet(tuple(vehicles), 1), assume_times([(0, 0)], delay=0, away=0))
    return runs.wait[runs.sent]


def test_priorities_wait_as_cobhams_formula_says():
    random, count, shares = np.random.default_rng(0), 80_000, np.array([0.2, 0.3, 0.5])
    priority, busy = random.choice(3, count, p=shares), random.uniform(10, 50, count)
    found = waits(one_queue(random.exponential(50, count), busy, priority), [Vehicle("A", "", 0)])
    residual = (30**2 + 40**2 / 12) / 50 / 2
    ahead = np.cumsum([0, *shares]) * 30 / 50
    expected = residual / (1 - ahead[:-1]) / (1 - ahead[1:])
    means = np.bincount(priority, found) / np.bincount(priority)
    np.testing.assert_allclose(means, expected, rtol=0.04)


@pytest.mark.parametrize("has_shifts", [False, True])
def test_ciw_gives_the_same_waits_on_the_same_arrivals(has_shifts):
    random, count = np.random.default_rng(1), 1500
    gaps, busy = random.exponential(14, count).round(3) + 0.001, random.uniform(5, 60, count)
    # Ciw brings in fresh servers at each change of shift, so here each shift has its own.
    shifts = {"00:00-08:00": 2, "08:00-24:00": 4} if has_shifts else {"": 3}
    vehicles = [
        Vehicle(f"{hours} {number}", "", 0, hours=Hours.read(hours))
        for hours, size in shifts.items()
        for number in range(size)
    ]
    servers = ciw.Schedule([2, 4], [480, 1440], preemption=False) if has_shifts else 3

    class OwnBusyTime(ciw.dists.Distribution):
        def sample(self, t=None, ind=None):
            return busy[ind.id_number - 1]

    arrivals = ciw.dists.Sequential([*gaps.tolist(), np.inf])
    rival = ciw.Simulation(
        ciw.create_network(
            arrival_distributions=[arrivals],
            service_distributions=[OwnBusyTime()],
            number_of_servers=[servers],
        )
    )
    rival.simulate_until_max_customers(count)
    expected = [each.waiting_time for each in sorted(rival.get_all_records())]
    assert np.mean(np.array(expected) > 0) > 0.3
    np.testing.assert_allclose(waits(one_queue(gaps, busy), vehicles), expected, atol=1e-4)


def test_a_recorded_busy_time_grows_by_twice_the_longer_drive():
    runs = Runs.of([0], station=0, dispatched=1, arrived=5, cleared=41)
    log, times = Log.of([(0, 0)], moments_at([0]), runs), assume_times([(0, 0), (4000, 0)], away=0)
    busy = [
        simulated(log, Fleet.of_counts(np.array(each)), times).busy[0]
        for each in np.eye(2, dtype=int)
    ]
    assert busy == pytest.approx([40, 52])


def test_a_unit_with_no_station_keeps_its_recorded_times():
    units, types = Labels.of(["E1", "M5", "E1", "M5"]), Labels.of(["engine", "medic"] * 2)
    runs = Runs.of([0, 0, 1, 1], unit=units, type=types, arrived=[9, 2, np.nan, 7])
    log = Log.of([(2000, 0)] * 2, moments_at([0, 100]), runs)
    fleet = Fleet((Vehicle("E1", "engine", 0), Vehicle("M5", "medic")), 1)
    found = simulated(log, fleet, assume_times([(0, 0)], away=0))
    # The engine was turned back from the second call, and is again.
    np.testing.assert_array_equal(found.arrived, [6, np.nan, 2, 7])
    times, none = assume_times([(0, 0)]), replace(fleet, vehicles=())
    with pytest.raises(InputError, match='type "engine", but none is ever on duty'):
        Simulation.of(Workload.of(log, fleet, "engine", times), none, times, silent)
