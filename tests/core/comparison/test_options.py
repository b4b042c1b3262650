import numpy as np
import pytest

from risk_allocation.core import Calls, assume_times
from risk_allocation.core.comparison.baseline import Baseline, Scene
from risk_allocation.core.comparison.neighbourhoods import Neighbourhoods
from risk_allocation.core.comparison.options import compare
from risk_allocation.core.comparison.replayed import Questions
from risk_allocation.core.figures.breakdowns import Breakdown
from risk_allocation.core.fleet.changes import Action, Option, Verb
from risk_allocation.core.fleet.hours import Hours
from risk_allocation.core.fleet.vehicles import Fleet, Vehicle
from risk_allocation.core.log.runs import Labels, Log, Runs
from risk_allocation.core.log.zones import Zones
from risk_allocation.core.progress import silent
from risk_allocation.tests.made_up_calls import moments_at


def test_a_ladders_loss_shows_although_an_engine_comes_first():
    runs = Runs.of(np.arange(40) // 2, type=Labels.of(["engine", "ladder"] * 20))
    log, zones = Log.of(np.zeros((20, 2)), moments_at(np.arange(20) * 600), runs), Zones.whole(20)
    fleet = Fleet((Vehicle("E", "engine", 0), Vehicle("L", "ladder", 0)), 2)
    times = assume_times([(0, 0), (4000, 0)], away=0)
    baseline = Baseline.of(Scene(log, fleet, "engine", times, zones, np.full(20, 8)), silent)
    option = Option("A", Action(Verb.MOVE, "L", to=1).applied(fleet))
    questions = Questions([Breakdown.whole(20), Breakdown("zone", ["Z"], zones)])
    result = compare(baseline, [option], questions, silent).first
    assert result.change.mean == 0
    assert result.type_changes == {"ladder": (pytest.approx(6), pytest.approx([6]))}


def test_new_hours_keep_each_of_a_vehicles_crews_to_its_own():
    day, night = Hours.read("08:00-18:00"), Hours.read("18:00-06:00")
    fleet = Fleet((Vehicle("E", "", 0, hours=day), Vehicle("E", "", 0, hours=night, turnout=5)), 1)

    def hours(text):
        changed = Action(Verb.HOURS, station=0, hours=Hours.read(text)).applied(fleet)
        return [(str(each.hours), each.turnout) for each in changed.vehicles]

    assert hours("07:00-20:00") == [("07:00-18:00", None), ("18:00-20:00", 5)]
    assert hours("09:00-17:00") == [("09:00-17:00", None)]


def test_a_village_of_few_calls_is_worst_hit_and_one_unlucky_call_is_not():
    random = np.random.default_rng(0)
    town, village = random.uniform(0, 10_000, (20_000, 2)), random.normal(30_500, 100, (8, 2))
    xy = np.vstack([town, village, [(-20_000, 0)]])
    change = np.concatenate([random.normal(0.5, 1, len(town)), np.full(8, 3), [3.3]])
    calls = Calls.of(xy, moments_at(np.arange(len(xy))))
    zones = Zones.of(np.where(xy[:, 0] < 5000, 0, 1), 3)
    worst, by_zone = Neighbourhoods.of(calls, zones).worst(change, 3)
    assert (worst.xy.tolist(), worst.minutes, worst.calls) == ([30_500, 30_500], 3, 8)
    assert by_zone[1].minutes == 3
    assert by_zone[2] is None


def test_where_all_gain_alike_the_unluckiest_neighbourhood_is_no_loser():
    random = np.random.default_rng(0)
    calls = Calls.of(random.uniform(0, 8000, (700, 2)), moments_at(np.arange(700)))
    neighbourhoods = Neighbourhoods.of(calls, Zones.whole(700))
    losses = [neighbourhoods.worst(random.normal(-1, 6, 700), 1)[0].minutes for _ in range(40)]
    assert np.median(losses) < 0.5  # the plain means give about 3.5
