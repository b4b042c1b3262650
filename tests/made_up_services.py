"""Fire services whose truth is known, with a dispatcher that shares nothing with the plugin's.

A service makes a log, and tells what a change would really do by dispatching a long run of other
calls with and without it. Only the containers of the log come from `core`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.log.runs import Labels, Log, Runs

KINDS = (
    "plain",
    "jam",
    "slow crew",
    "river",
    "night turnouts",
    "queues",
    "thin records",
    "unnamed stations",
    "opens part-way",
)
CHANGES = "close", "open", "move"
START = np.datetime64("2023-01-02T00:00:00", "s")
TARGET = 8

_SPACING = 5000
_CALLS_FOR_TRUTH = 30_000


@dataclass(frozen=True)
class Truth:
    """What a change adds, each as (overall, in the zone)."""

    mean: np.ndarray
    p90: np.ndarray
    on_time: np.ndarray


@dataclass(frozen=True)
class Service:
    """The last of the `sites` is empty today. A change concerns it, or the station `subject`."""

    seed: int
    sites: np.ndarray
    today: np.ndarray
    subject: int
    turnout: np.ndarray
    away: np.ndarray
    pace: float
    """The minutes of the first km. Later ones are quicker."""
    calls: int = 4000
    load: float = 0.05
    jam: float = 0.0
    """The minutes that anyone loses in the subject's zone."""
    river: float = 0.0
    """The minutes that it takes to cross a river, which runs just east of the subject."""
    night: float = 0.0
    """What the subject's crew adds at night. The others add a third of it."""
    named: bool = True
    stages: bool = False
    opens_after: float = 0.0
    """The share of the log in which the subject did not exist yet."""

    @classmethod
    def of(cls, kind: str, seed: int, **settings: Any) -> Service:
        random = np.random.default_rng([seed, KINDS.index(kind)])
        columns, rows = random.integers(3, 5), random.integers(2, 4)
        grid = np.array([(x + 0.5, y + 0.5) for y in range(rows) for x in range(columns)])
        stations = _SPACING * (grid + random.uniform(-0.2, 0.2, grid.shape))
        subject = int(columns * random.integers(rows) + random.integers(1, columns - 1))
        site = _SPACING * (grid[subject] + (random.choice([-0.5, 0.5]), 0))
        site[1] = _SPACING * np.clip(subject // columns, 1, rows - 1)
        count = len(grid) + 1
        turnout = random.normal(1.4, 0.15, count)
        turnout[subject] += 1.5 * (kind == "slow crew")
        today = np.append(np.ones(len(grid), int), 0)
        away = random.uniform(0.02, 0.15) * random.uniform(0.6, 1.4, count)
        traits: dict[str, dict[str, Any]] = {
            "jam": {"jam": 2.0},
            "river": {"river": 3.0},
            "night turnouts": {"night": 2.0},
            "queues": {"load": 0.45},
            "thin records": {"calls": 400},
            "unnamed stations": {"named": False},
            "opens part-way": {"opens_after": random.uniform(0.3, 0.7)},
        }
        sites, pace = np.vstack([stations, site]), random.uniform(1.3, 2)
        made = cls(seed, sites, today, subject, turnout, away, pace, stages=seed % 2 == 1)
        return replace(made, **{**traits.get(kind, {}), **settings})

    def after(self, change: str) -> np.ndarray:
        """Return each site's vehicles."""
        vehicles = self.today.copy()
        vehicles[self.subject] *= change == "open"
        vehicles[-1] = change != "close"
        return vehicles

    def in_zone(self, xy: np.ndarray, change: str) -> np.ndarray:
        """Mark the places nearest to the station that opens, or else to the one that goes."""
        if change == "open":
            return self._km(xy).argmin(axis=1) == len(self.sites) - 1
        return self._km(xy)[:, :-1].argmin(axis=1) == self.subject

    def log(self) -> Log:
        calls = self._draw(self.calls, 0)
        opened = calls["clock"][-1] * self.opens_after
        station, moments = self._dispatch(calls, self.today, opened)
        if not self.stages:
            del moments["en_route"]
        runs = Runs.of(np.arange(self.calls), station=station if self.named else -1, **moments)
        return Log.of(
            calls["xy"],
            START + (60 * calls["clock"]).astype("m8[s]"),
            runs,
            priorities=Labels(("1", "2"), calls["minor"].astype(int)),
            busy=runs.busy,
        )

    def truth(self, change: str) -> Truth:
        calls = self._draw(_CALLS_FOR_TRUTH, 1)
        zone = self.in_zone(calls["xy"], change)

        def figures(vehicles: np.ndarray) -> np.ndarray:
            minutes = self._dispatch(calls, vehicles, 0)[1]["arrived"]
            parts = minutes, minutes[zone]
            return np.array([(m.mean(), np.quantile(m, 0.9), np.mean(m <= TARGET)) for m in parts])

        return Truth(*(figures(self.after(change)) - figures(self.today)).T)

    def _km(self, xy: np.ndarray) -> np.ndarray:
        return np.linalg.norm(xy[:, None] - self.sites, axis=2) / 1000

    def _draw(self, count: int, stream: int) -> dict[str, np.ndarray]:
        """Draw calls, a third of them around the stations, and all the luck that they meet."""
        random, stations = np.random.default_rng([self.seed, stream, 7]), self.sites[:-1]
        xy = random.uniform(0, np.ceil(stations.max(axis=0) / _SPACING) * _SPACING, (count, 2))
        in_town = count // 3
        xy[:in_town] = random.choice(stations, in_town) + random.normal(0, 900, (in_town, 2))
        minor = random.random(count) < 0.3
        return {
            "xy": random.permutation(xy),
            "clock": np.cumsum(random.exponential(35 / self.load / len(stations), count)),
            "minor": minor,
            "handling": random.gamma(6, (0.6 + 0.5 * minor) / 6),
            "on_scene": random.gamma(3, 25 / 3, count),
            "turnout": random.gamma(10, 0.1, count),
            "traffic": random.lognormal(-0.03, 0.245, count),
            "away": random.random((count, len(self.sites))) < self.away,
        }

    def _dispatch(
        self, calls: dict[str, np.ndarray], vehicles: np.ndarray, opened: float
    ) -> tuple[np.ndarray, dict[str, Any]]:
        """Send the nearest engine that is free and not away, and serve the calls in their order."""
        xy, clock, km = calls["xy"], calls["clock"], self._km(calls["xy"])
        bank = self.sites[self.subject, 0] + 0.3 * _SPACING
        drive = 0.4 + self.pace * km**0.85
        drive += self.river * ((xy[:, :1] > bank) != (self.sites[:, 0] > bank))
        drive += self.jam * self.in_zone(xy, "close")[:, None]
        drive *= calls["traffic"][:, None]
        at_night = np.where(np.arange(len(self.sites)) == self.subject, 1, 1 / 3) * self.night
        turnout = self.turnout + at_night * (clock % 1440 < 420)[:, None]
        turnout *= calls["turnout"][:, None]
        until_back = calls["on_scene"][:, None] + drive
        busy = (turnout + drive + until_back).tolist()

        home = np.repeat(np.arange(len(vehicles)), vehicles).tolist()
        free_at = [opened if each == self.subject else 0.0 for each in home]
        order = np.argsort(km[:, home], axis=1, kind="stable").tolist()
        ready, away = (clock + calls["handling"]).tolist(), calls["away"].tolist()
        stations, starts = [], []
        for now, engines, absent, minutes in zip(ready, order, away, busy):
            at_hand = (e for e in engines if free_at[e] <= now and not absent[home[e]])
            engine = next(at_hand, None)
            if engine is None:
                engine = engines[np.argmin([max(free_at[each], now) for each in engines])]
            starts.append(max(now, free_at[engine]))
            stations.append(home[engine])
            free_at[engine] = starts[-1] + minutes[home[engine]]

        went = np.arange(len(xy)), np.array(stations)
        moments = np.cumsum([starts - clock, turnout[went], drive[went], until_back[went]], axis=0)
        return went[1], dict(zip(("dispatched", "en_route", "arrived", "cleared"), moments))
