"""The figures of a log, against counts made call by call."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq
from scipy.stats import lognorm

from risk_allocation.core.figures.breakdowns import by_call, by_run
from risk_allocation.core.figures.standards import Requirement, Standard
from risk_allocation.core.figures.summary import Summary, figures_of, timed_breakdowns
from risk_allocation.core.figures.timings import Stopwatch
from risk_allocation.core.log.measures import MEASURES
from risk_allocation.core.log.runs import Labels, Log, Runs
from risk_allocation.core.log.zones import Zones

UNITS = {"E1": 4, "E2": 3, "E3": 4, "L1": 2, "L2": 2}
START = np.datetime64("2023-12-20T00:00")


def made_up(seed, calls=60):
    """Return a log, and its runs as dictionaries. Some moments are missing or out of order."""
    random = np.random.default_rng(seed)
    moments = START + random.integers(0, 60 * 1440, calls).astype("m8[m]")
    classes = random.choice(["fire", "medical", ""], calls).tolist()
    rows = []
    for call in range(calls):
        for unit in random.permutation(list(UNITS))[: random.integers(1, 6)].tolist():
            times = np.cumsum(random.uniform(-0.2, [2, 2, 7]))
            dispatched, en_route, arrived = np.where(random.random(3) < 0.1, np.nan, times)
            rows.append(
                {
                    "call": call,
                    "unit": unit,
                    "type": unit[0],
                    "station": unit[1],
                    "class": classes[call],
                    "moment": moments[call].item(),
                    "stamps": (dispatched, en_route, arrived),
                    "handling": dispatched,
                    "turnout": en_route - dispatched,
                    "travel": arrived - en_route,
                    "total": arrived,
                }
            )
    dispatched, en_route, arrived = np.array([row["stamps"] for row in rows]).T
    runs = Runs.of(
        [row["call"] for row in rows],
        unit=Labels.of([row["unit"] for row in rows]),
        type=Labels.of([row["type"] for row in rows]),
        station=[int(row["station"]) - 1 for row in rows],
        dispatched=dispatched,
        en_route=en_route,
        arrived=arrived,
    )
    return Log.of(np.zeros((calls, 2)), moments, runs, classes=Labels.of(classes)), rows


def arrivals(rows, *keys):
    found = {}
    for row in sorted((row for row in rows if row["total"] > 0), key=lambda row: row["total"]):
        found.setdefault(tuple(row[key] for key in keys), []).append(row)
    return list(found.values())


@settings(max_examples=15)
@given(st.integers(0, 10**6))
def test_every_recorded_figure_equals_a_plain_count(seed):
    log, rows = made_up(seed)
    first = [each[0] for each in arrivals(rows, "call")]
    counted = {
        "all": (first, lambda row: "all"),
        "class": (first, lambda row: row["class"]),
        "hour": (first, lambda row: str(row["moment"].hour)),
        "weekday": (first, lambda row: str(row["moment"].isoweekday())),
        "month": (first, lambda row: f"{row['moment']:%Y-%m}"),
        "year": (first, lambda row: str(row["moment"].year)),
        "station": (rows, lambda row: row["station"]),
        "unit": (rows, lambda row: row["unit"]),
        "type": ([each[0] for each in arrivals(rows, "call", "type")], lambda row: row["type"]),
    }
    watch = Stopwatch([log], np.full(len(log), 5.0))
    breakdowns = by_call(log) + by_run([log], ["1", "2", "3"])
    figures = figures_of("recorded", timed_breakdowns(watch, breakdowns, measures=MEASURES))
    assert {each.breakdown for each in figures} == set(counted)
    for each in figures:
        among, item_of = counted[each.breakdown]
        for place, item in enumerate(each.items):
            times = np.array([row[each.measure] for row in among if item_of(row) == item])
            times, summary = times[times > 0], each.summary
            assert summary.count[place] == len(times)
            if len(times):
                on_time = np.mean(times <= 5) if each.measure == "total" else np.nan
                found = summary.mean[place], summary.p90[place], summary.on_time[place]
                right = times.mean(), np.quantile(times, 0.9), on_time
                assert found == pytest.approx(right, nan_ok=True)


@settings(max_examples=15)
@given(st.integers(0, 10**6))
def test_a_full_force_is_there_when_its_last_vehicle_is(seed):
    log, rows = made_up(seed)
    force = (
        Requirement(8, 0.9, count=2, types=("e",), classes=("FIRE",)),
        Requirement(6, 0.9, types=("L",), classes=("fire",)),
    )
    standards = [Standard("a", force), Standard("b", (Requirement(7, count=9, people=True),))]
    watch = Stopwatch([log], np.full(len(log), 5.0), crews=UNITS)
    vehicles, people = (each for _, _, each in timed_breakdowns(watch, [], standards))
    right = np.full((3, len(log)), np.nan)
    for came in arrivals(rows, "call"):
        call = came[0]["call"]
        engines, ladders = ([row["total"] for row in came if row["type"] == t] for t in "EL")
        if came[0]["class"] == "fire" and len(engines) > 1 and ladders:
            right[:2, call] = max(engines[1], ladders[0]), engines[1] <= 8 and ladders[0] <= 6
        present = np.cumsum([UNITS[row["unit"]] for row in came])
        right[2, call] = next((r["total"] for r, n in zip(came, present) if n >= 9), np.nan)
    np.testing.assert_allclose([vehicles.mean, vehicles.chance, people.mean], right)


def replayed(arrived, wait, weights=1.0):
    runs = replace(Runs.of(np.arange(len(arrived)), arrived=arrived), wait=wait)
    return Log.of(np.zeros((len(arrived), 2)), [START] * len(arrived), runs, weights=weights)


@pytest.mark.parametrize("sigma", [0.03, 0.3])
def test_a_replays_percentile_is_where_the_mean_chance_reaches_nine_in_ten(sigma):
    random, law = np.random.default_rng(1), lognorm(sigma, scale=np.exp(-(sigma**2) / 2))
    trip, weights = random.uniform(2, 9, (2, 6000)), random.uniform(0, 2, 6000)
    wait = random.exponential(4, trip.shape) * (random.random(trip.shape) < 0.1)
    wait[:, :600] = np.nan
    minutes, zone = trip + np.nan_to_num(wait), np.arange(6000) % 2
    rounds = [replayed(*each, weights) for each in zip(minutes, wait)]
    watch = Stopwatch(rounds, np.full(6000, 7.0), lambda allowed, trip: law.cdf(allowed / trip))
    summary = Summary.of(watch.first(), Zones.of(zone))

    def share(limit, number):
        chance = np.where(np.isnan(wait), trip <= limit, law.cdf((limit - wait) / trip))
        return np.average(chance.mean(axis=0), weights=weights * (zone == number))

    for number in (0, 1):
        right = brentq(lambda limit, number: share(limit, number) - 0.9, 1, 50, (number,))
        assert summary.p90[number] == pytest.approx(right, abs=1e-4)
        assert summary.on_time[number] == pytest.approx(share(7, number))
    assert summary.count.tolist() == [3000, 3000]


def test_a_vehicle_that_was_only_timed_is_second_but_never_first():
    runs = Runs.of([0, 0], unit=Labels.of(["a", "b"]), station=[0, 1], arrived=[5.0, 7.0])
    runs = replace(runs, wait=np.zeros(2), sent=np.array([True, False]))
    log = Log.of([[0, 0]], [START], runs)
    watch = Stopwatch([log, log], np.array([6.0]))
    assert (watch.first().mean, watch.nth(2).mean) == ([5], [7])
    figures = figures_of("today", timed_breakdowns(watch, by_run(watch.rounds, ["x", "y"])))
    assert [each.summary.count.tolist() for each in figures] == [[1, 0], [1, 0]]


def test_a_call_without_weight_moves_no_percentile():
    times = np.array([1, 2, 3, 4, 50.0])
    log = replayed(times, times * np.nan, [2, 2, 2, 2, 0])
    summary = Summary.of(Stopwatch([log], times).first(), Zones.whole(5))
    assert summary.p90 == pytest.approx(np.quantile(times[:4], 0.9))
