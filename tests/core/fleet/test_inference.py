"""The services here are made up, so each unit's real station is known."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from risk_allocation.core.fleet.hours import Hours, minute_of_week
from risk_allocation.core.fleet.inference import fleet_of, place_units
from risk_allocation.core.log.runs import Labels, Log, Runs

STATIONS = np.array([(x, y) for y in (2500, 7500) for x in (2500, 7500, 12_500)], float)
NAMES = [f"Station {number}" for number in range(1, 7)]
ENGINES = {f"E{row + 1}": row for row in range(6)}
SEEDS = range(2)


class Service:
    """Calls in an area of 15 by 10 km, to which units are sent one group at a time."""

    def __init__(self, seed=0, count=900, days=120):
        self.random = np.random.default_rng(seed)
        self.xy = self.random.uniform((0, 0), (15_000, 10_000), (count, 2))
        seconds = self.random.integers(0, days * 86_400, count).astype("m8[s]")
        self.moments = np.datetime64("2023-01-02") + seconds
        self.call, self.unit, self.minutes = [], [], []

    def share(self, share):
        return self.random.random(len(self.xy)) < share

    def send(self, homes, calls=None, absent=0.05):
        """Send the nearest unit that is there. One whose home is None sets out from anywhere."""
        rows = np.arange(len(self.xy)) if calls is None else np.flatnonzero(calls)
        metres = np.column_stack([self._metres(home, rows) for home in homes.values()])
        sent = (metres + 1e6 * (self.random.random(metres.shape) < absent)).argmin(axis=1)
        trip = 2 + 0.0013 * metres[np.arange(len(rows)), sent]
        self.call += rows.tolist()
        self.unit += [list(homes)[each] for each in sent]
        self.minutes += (trip * self.random.lognormal(0, 0.2, len(rows))).tolist()
        return self

    def _metres(self, home, rows):
        if home is None:
            return self.random.uniform(0, 5000, len(rows))
        return cdist(self.xy[rows], [STATIONS[home] if isinstance(home, int) else home])[:, 0]

    def log(self, timed=True, **more):
        arrived = self.minutes if timed else np.nan
        runs = Runs.of(self.call, unit=Labels.of(self.unit), arrived=arrived, **more)
        return Log.of(self.xy, self.moments, runs)

    def fleet(self, stations=STATIONS, names=NAMES, **more):
        fleet = fleet_of(place_units(self.log(**more), stations, names), len(names))
        return {each.unit: each for each in fleet.vehicles}

    def homes(self, **more):
        return {unit: each.station for unit, each in self.fleet(**more).items()}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("timed", [True, False])
@pytest.mark.parametrize("absent", [0.05, 0.55])
@pytest.mark.parametrize("units", ["E1 E2 E3 E4 E5 E6", "E6 E1 E2 E5 E4 E3", "a b c d e f"])
def test_engines_have_their_stations_however_named_and_busy(seed, timed, absent, units):
    engines = dict(zip(units.split(), range(6)))
    assert Service(seed).send(engines, absent=absent).homes(timed=timed) == engines


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("timed", [True, False])
def test_units_that_work_all_over_the_area_have_none(seed, timed):
    service = Service(seed).send(ENGINES)
    roving = dict.fromkeys(["M1", "M2", "M3", "M4"])
    service.send({"B1": None}, service.share(0.05)).send(roving)
    assert service.homes(timed=timed) == {**ENGINES, **dict.fromkeys(["B1", *roving], -1)}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("ladders", [{"L1": 4}, {"L1": 3, "L2": 2}, {"L5": 3, "L6": 2}])
def test_a_ladder_is_where_its_times_show(seed, ladders):
    service = Service(seed).send(ENGINES)
    assert service.send(ladders, service.share(0.2)).homes() == {**ENGINES, **ladders}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", ["X E1", "X E3", "E17"])
@pytest.mark.parametrize("border", [0, 13_000])
def test_a_neighbours_unit_has_none(seed, name, border):
    service = Service(seed).send(ENGINES)
    east = (service.xy[:, 0] > border) & service.share(0.2 if border else 0.05)
    assert service.send({name: (22_000, 2500)}, east).homes() == {**ENGINES, name: -1}


def test_a_quiet_villages_engine_keeps_its_station_and_a_spare_has_none():
    service = Service(count=3000)
    stations, village = np.vstack([STATIONS, (30_000, 5000)]), np.arange(3000) < 2
    service.xy[village] = (30_500, 5200), (29_000, 4000)
    service.send(ENGINES, ~village).send({"E7": (30_000, 5000)}, village)
    near_first = np.flatnonzero(cdist(service.xy, STATIONS[:1]) < 2000)
    service.send({"E1B": 0}, np.isin(np.arange(3000), near_first[:6]))
    homes = service.homes(stations=stations, names=[*NAMES, "Station 7"])
    assert homes == {**ENGINES, "E7": 6, "E1B": -1}


@pytest.mark.parametrize("timed", [True, False])
def test_a_service_with_one_station_keeps_its_engine(timed):
    service = Service().send({"Pump": 1})
    assert service.homes(stations=STATIONS[1:2], names=["Town"], timed=timed) == {"Pump": 0}


def test_a_mere_site_takes_no_unit():
    log, sites = Service().send(ENGINES).log(timed=False), np.vstack([STATIONS + 300, STATIONS])
    placed = place_units(log, sites, [""] * 12, staffed=np.arange(12) >= 6)
    assert placed.runs.station.tolist() == [
        int(name[1]) + 5 for name in Service().send(ENGINES).unit
    ]


def test_the_first_arrival_gives_the_station_that_answered():
    service = Service().send(ENGINES).send({"B1": None})
    log = place_units(service.log(), STATIONS, NAMES)
    engine, chief = np.reshape(service.minutes, (2, -1))
    expected = np.where(engine < chief, [ENGINES[name] for name in service.unit[:900]], -1)
    assert log.calls.answered_by.tolist() == expected.tolist()


def test_a_station_on_record_stays_and_fills_the_gaps():
    service = Service().send(ENGINES)
    recorded = np.array([5 - ENGINES[name] for name in service.unit])
    log = service.log(station=np.where(service.share(0.3), -1, recorded))
    assert place_units(log, STATIONS, NAMES).runs.station.tolist() == recorded.tolist()


def test_stations_without_units_show_no_fleet():
    log = Log.of([(0, 0)], [np.datetime64("2023-01-01")], Runs.of([0], station=2))
    assert fleet_of(place_units(log, STATIONS, NAMES), 6).vehicles == ()
    assert place_units(log, STATIONS, NAMES).calls.answered_by.tolist() == [2]


@pytest.mark.parametrize(
    ("units", "types"),
    [
        ("900EN01 900EN02 900EN03 900EN04 900EN05 900TR06", "EN EN EN EN EN TR"),
        ("P11 P21 P31 P41 P51 P61", "P P P P P P"),
        ("A241 A251 F211 F221 H311 H321", ""),
        ("71 72 73 74 75 76", ""),
    ],
)
def test_names_give_types_only_where_their_letters_are_types(units, types):
    fleet = Service().send(dict(zip(units.split(), range(6)))).fleet()
    assert " ".join(each.type for each in fleet.values()).strip() == types


def test_a_type_on_record_stays():
    fleet = Service().send(ENGINES).fleet(type=Labels.of(["pump"] * 900))
    assert {each.type for each in fleet.values()} == {"pump"}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "text", ["08:00-20:00", "22:00-06:00", "Mo-Fr 07:00-17:00", "Mo-Fr 18:00-06:00", "Sa,Su"]
)
def test_a_unit_gets_the_hours_that_it_clearly_works(seed, text):
    service, hours = Service(seed, 2000).send(ENGINES), Hours.read(text)
    fleet = service.send({"L2": 1}, hours.cover(minute_of_week(service.moments))).fleet()
    assert fleet.pop("L2").hours == hours
    assert {str(each.hours) for each in fleet.values()} == {""}


def test_few_runs_a_short_spell_and_quiet_nights_give_no_hours():
    service = Service(count=4000).send(ENGINES)
    by_day = Hours.read("08:00-20:00").cover(minute_of_week(service.moments))
    service.send({"few": 1}, by_day & service.share(0.005))
    service.send({"spell": 1}, service.moments < np.datetime64("2023-01-07"))
    service.send({"quiet": 1}, by_day | service.share(0.15))
    assert {str(each.hours) for each in service.fleet().values()} == {""}
