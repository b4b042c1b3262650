"""The sample's incidents as a dispatch system would export them: a row for each unit sent."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress, chunks, silent, steps
from .region import CALL_HANDLING, KM_PER_HOUR, SampleRegion

_ENGINE, _LADDER = "engine", "ladder"
_RESPONSES = {  # priority, and the vehicles that follow the first engine
    "building fire": (1, (_ENGINE, _LADDER)),
    "high-rise fire": (1, (_ENGINE, _ENGINE, _LADDER)),
    "rescue": (1, (_ENGINE,)),
    "outdoor fire": (2, ()),
    "false alarm": (2, ()),
}
_STATIONS_TRIED, _STATIONS_A_LADDER = 6, 7
_NIGHT_ENDS, _SLOWER_BY_NIGHT = 6, 1.4
_STOOD_DOWN, _UNPRESSED = 0.1, 0.02
"""The shares of further vehicles that never arrive, and of crews that do not report leaving."""


@dataclass(frozen=True)
class SampleExport:
    incident: np.ndarray
    """The incident of each row."""
    fields: dict[str, np.ndarray]


def sample_export(region: SampleRegion, seed: int, progress: Progress = silent) -> SampleExport:
    """Send units to every incident.

    The first engine has the incident's own station and time, unless that station's engines are
    still at earlier incidents.
    """
    rng, incidents = np.random.default_rng([seed, 2]), region.incident_fields
    called = incidents["date"].astype("M8[s]") + rng.integers(60, size=len(region.incidents))
    dispatcher = _Dispatcher(region, called, rng)
    rows = np.vstack(
        [
            [run for call in range(*some.indices(some.stop)) for run in dispatcher.send(call)]
            for some, _ in steps(chunks(len(region.incidents), 2000), progress)
        ]
    )
    call, unit = rows[:, :2].T.astype(int)
    received = called[call]
    moments = received[:, None] + (60 * rows[:, 2:]).round().astype("m8[s]")
    moments[rng.random(len(call)) < _UNPRESSED, 1] = np.datetime64("NaT", "s")
    name, kind, station = (np.array(each, object)[unit] for each in zip(*dispatcher.units))
    return SampleExport(
        call,
        {
            "call_no": 1_000_001 + call,
            "received": received,
            "call_type": incidents["type"][call],
            "priority": np.array([_RESPONSES[each][0] for each in incidents["type"]])[call],
            "unit_id": name,
            "unit_type": kind,
            "station": region.station_fields["name"].astype(object)[station.astype(int)],
            **dict(zip(("dispatched", "en_route", "on_scene", "available"), moments.T)),
        },
    )


class _Dispatcher:
    """Takes the incidents in order of time. Moments are minutes since the incident."""

    def __init__(self, region: SampleRegion, called: np.ndarray, rng: np.random.Generator) -> None:
        self._region, self._rng, stations = region, rng, region.station_fields
        count = len(region.stations)
        ladders = np.argsort(stations["turnout"], kind="stable")[: count // _STATIONS_A_LADDER + 1]
        self.units = [
            (f"E{row + 1}{'B' if second else ''}", _ENGINE, row)
            for row in range(count)
            for second in range(stations["current"][row])
        ] + [(f"L{row + 1}", _LADDER, row) for row in ladders.tolist()]
        self._held: dict[tuple[str, int], list[int]] = {}
        for unit, (_, kind, row) in enumerate(self.units):
            self._held.setdefault((kind, row), []).append(unit)
        self._near = {}
        for kind, bases in ((_ENGINE, np.arange(count)), (_LADDER, ladders)):
            tried = range(1, min(len(bases), _STATIONS_TRIED) + 1)
            self._near[kind] = bases[
                cKDTree(region.stations[bases]).query(region.incidents, tried)[1]
            ]
        self._row_of = {name: row for row, name in enumerate(stations["name"])}
        self._clock = (called - called[0].astype("M8[D]")) / np.timedelta64(1, "m")
        self._free = [0.0] * len(self.units)

    def send(self, call: int) -> Iterator[tuple[float, ...]]:
        """Yield the call, the unit, and its dispatch, leaving, arrival and release."""
        fields, rng, now = self._region.incident_fields, self._rng, self._clock[call]
        own, engines = self._row_of[fields["first_from"][call]], self._near[_ENGINE][call].tolist()
        unit = self._choose(_ENGINE, [own, *engines], now, [])[0]
        stages = self._stages(unit, call)
        if self.units[unit][2] == own:
            stages *= fields["response_s"][call] / 60 / stages.sum()
        handling, duration = stages[0], fields["duration"][call]
        first = self._moments(unit, now, stages)
        self._free[unit] = now + first[2] + duration
        yield call, unit, *first, first[2] + duration
        sent = [unit]
        for kind in _RESPONSES[fields["type"][call]][1]:
            for unit in self._choose(kind, self._near[kind][call].tolist(), now, sent):
                if self._free[unit] > now:
                    continue
                moments = self._moments(unit, now, [handling, *self._stages(unit, call)[1:]])
                # The incident's own time is that of its first arrival.
                moments += max(first[2] + 0.1 - moments[2], 0)
                released = moments[2] + duration * rng.uniform(0.3, 0.9)
                if rng.random() < _STOOD_DOWN:
                    released, moments[2] = moments[2], np.nan
                self._free[unit] = now + released
                sent.append(unit)
                yield call, unit, *moments, released

    def _choose(self, kind: str, stations: list[int], now: float, sent: list[int]) -> list[int]:
        """Return the first unit that is free, else the first to be so, if any is left."""
        units = [unit for row in stations for unit in self._held[kind, row] if unit not in sent]
        return sorted(units, key=lambda unit: max(self._free[unit], now))[:1]

    def _stages(self, unit: int, call: int) -> np.ndarray:
        region, station = self._region, self.units[unit][2]
        by_night = _SLOWER_BY_NIGHT if self._clock[call] // 60 % 24 < _NIGHT_ENDS else 1
        turnout = region.station_fields["turnout"][station] * by_night
        metres = np.hypot(*(region.incidents[call] - region.stations[station]))
        usual = np.array([CALL_HANDLING, turnout, 0.1 + metres * 0.06 / KM_PER_HOUR])
        return usual * self._rng.lognormal(0, 0.2, 3)

    def _moments(self, unit: int, now: float, stages: np.ndarray | list[float]) -> np.ndarray:
        return max(self._free[unit] - now, 0) + np.cumsum(stages)
