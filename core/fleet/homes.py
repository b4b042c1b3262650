"""Each unit's home station, from where its calls lie and how long it took to reach them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import bdtrc

from ..log.runs import Log, Runs
from ..progress import Progress, steps

_TRIPS_TO_TIME = 200
_FEWEST_RUNS = 5
"""For a station that the unit's name does not suggest."""
_BY_CHANCE = 1e-3
_CLEARLY_BETTER = 7
"""In log-likelihood: about a thousand times as likely."""
_CLOSE_CORRELATION = 0.5
_MOST_OF_ITS_RUNS, _REGULAR, _HARDLY = 0.6, 0.25, 0.03
_FROM_AFAR_FACTOR, _FROM_AFAR_MINUTES = 1.4, 1.5


def home_stations(
    log: Log, stations: np.ndarray, suggested: np.ndarray, kinds: np.ndarray, progress: Progress
) -> np.ndarray:
    """Return each unit's row in `stations`, or -1.

    A unit's name has `suggested` a row, or -1. `kinds` numbers the units' types; 0 is none.
    """
    runs, tree = log.runs, cKDTree(stations)
    nearest = tree.query(log.calls.xy)[1]
    district_of = tree.query(stations)[1]  # stations on one spot share theirs

    def per_district(calls: np.ndarray | slice) -> np.ndarray:
        return np.bincount(nearest[calls], minlength=len(stations))[district_of]

    all_calls, minutes = per_district(slice(None)), _trip_minutes(runs)
    units: list[_Verdict] = []
    for rows, _ in steps(rows_by_unit(runs), progress):
        timed = rows[minutes[rows] > 0]
        timed = timed[:: len(timed) // _TRIPS_TO_TIME + 1]
        metres = cdist(log.calls.xy[runs.call[timed]], stations)
        evidence = _Evidence(
            per_district(runs.call[rows]), len(rows), all_calls, len(log), metres, minutes[timed]
        )
        units.append(evidence.verdict(suggested[len(units)]))
    homes = np.array([unit.home for unit in units])
    homes[_from_afar(units) | _hardly_seen(units, kinds)] = -1
    # Of many ambulances that wait at street corners, a few seem to have a home by chance.
    work = np.array([unit.attended.sum() for unit in units])
    is_clear = (homes >= 0) & [unit.is_clear for unit in units]
    is_stationed = np.bincount(kinds, work * is_clear) >= np.bincount(kinds, work) / 2
    return np.where(is_stationed[kinds] if kinds.any() else is_clear, homes, -1)


def rows_by_unit(runs: Runs) -> list[np.ndarray]:
    """Return the runs of each of `runs.unit.names`."""
    count = len(runs.unit.names)
    codes = (runs.unit.code + 1).astype(np.min_scalar_type(count))  # small ones sort in one pass
    ends = np.cumsum(np.bincount(codes, minlength=count + 1))
    return np.split(np.argsort(codes, kind="stable"), ends)[1:-1]


@dataclass(frozen=True)
class _Verdict:
    home: int
    is_clear: bool
    """If not, the home holds only where units of its type clearly have one."""
    is_regular: bool
    """It goes to a good part of its home's calls."""
    attended: np.ndarray
    metres: np.ndarray
    """From its home, for each trip in `minutes`."""
    minutes: np.ndarray


@dataclass(frozen=True)
class _Evidence:
    """What one unit's runs say of each station. A district is what lies nearest to a station."""

    attended: np.ndarray
    """Its runs into each district."""
    runs: int
    calls: np.ndarray
    """All calls in each district."""
    all_calls: int
    metres: np.ndarray
    """From each station, in a row for each trip in `minutes`."""
    minutes: np.ndarray

    def verdict(self, suggested: int) -> _Verdict:
        home, is_clear = self._home(suggested) if self.runs else (-1, False)
        metres = self.metres[:, home].copy()
        return _Verdict(home, is_clear, self._is_regular[home], self.attended, metres, self.minutes)

    def _home(self, suggested: int) -> tuple[int, bool]:
        if suggested >= 0 and (self._keeps_near | self._sets_out_from)[suggested]:
            return suggested, True
        if self.runs < _FEWEST_RUNS:
            return -1, False
        for fitting in self._sets_out_from, self._keeps_near:
            if fitting.any():
                home = int(np.argmax(fitting * (1 + self._turn_up)))
                is_mainly_there = self._is_regular[home] or self._share[home] >= _MOST_OF_ITS_RUNS
                return home, is_mainly_there or self._sets_out_from[home]
        return -1, False

    @cached_property
    def _turn_up(self) -> np.ndarray:
        """The share of each district's calls that it goes to, lowered where those are few."""
        return self.attended / (self.calls + _FEWEST_RUNS)

    @cached_property
    def _share(self) -> np.ndarray:
        return self.attended / self.runs

    @cached_property
    def _is_regular(self) -> np.ndarray:
        return self.attended >= _REGULAR * np.maximum(self.calls, 1)

    @cached_property
    def _keeps_near(self) -> np.ndarray:
        """Where it goes far more often than a unit would that works all over the area."""
        usual = self.calls / self.all_calls
        is_resident = self._is_regular & (self._share >= np.maximum(usual, _MOST_OF_ITS_RUNS))
        is_drawn = (
            (self._share - usual >= 0.1 * (1 - usual))
            & (bdtrc(self.attended - 1, self.runs, usual) < _BY_CHANCE)
            & (self._turn_up >= self._turn_up.max() / 2)
        )
        return is_resident | (is_drawn & (self._fit >= self._fit.max() - _CLEARLY_BETTER))

    @cached_property
    def _sets_out_from(self) -> np.ndarray:
        """Where its times grow with the distance, about as closely as from any station."""
        is_best = self._fit >= max(self._fit.max() - _CLEARLY_BETTER / 2, _CLEARLY_BETTER)
        is_served = self._share >= self.calls / self.all_calls / 2
        return is_best & is_served & (self._correlation >= _CLOSE_CORRELATION)

    @cached_property
    def _correlation(self) -> np.ndarray:
        """Of the distances with the ranks of its times, which a few wild records leave alone."""
        if len(self.minutes) < _FEWEST_RUNS:
            return np.zeros(len(self.calls))
        ranks = _standardised(np.searchsorted(np.sort(self.minutes), self.minutes))
        return np.clip(ranks @ _standardised(np.sqrt(self.metres)) / len(ranks), 0, 0.999)

    @cached_property
    def _fit(self) -> np.ndarray:
        """The log-likelihood that the distances add to its times."""
        return -max(len(self.minutes) - 3, 0) / 2 * np.log1p(-(self._correlation**2))


def _standardised(columns: np.ndarray) -> np.ndarray:
    return (columns - columns.mean(axis=0)) / np.maximum(columns.std(axis=0), 1e-6)


def _trip_minutes(runs: Runs) -> np.ndarray:
    """Return the drive alone, or as near to it as most records come."""
    arrivals = np.count_nonzero(runs.arrived > 0)
    for start in runs.en_route, runs.dispatched:
        if np.count_nonzero(runs.arrived > start) > arrivals / 2:
            return runs.arrived - start
    return runs.arrived


def _from_afar(units: list[_Verdict]) -> np.ndarray:
    """Mark a neighbour's units: now and then in one district, and too slow to be from there."""
    afar = np.zeros(len(units), bool)
    placed = [unit for unit in units if unit.home >= 0 and len(unit.minutes)]
    if not (own := [unit for unit in placed if unit.is_regular] or placed):
        return afar
    metres = np.concatenate([unit.metres for unit in own])
    minutes = np.concatenate([unit.minutes for unit in own])
    bands = np.array_split(np.argsort(metres), min(len(metres), 5))
    knots, usual = ([np.median(each[band]) for band in bands] for each in (metres, minutes))
    for row, unit in enumerate(units):
        if unit.home >= 0 and len(unit.minutes) and not unit.is_regular:
            beyond = np.maximum(unit.metres / max(knots[-1], 1), 1)
            limit = _FROM_AFAR_FACTOR * np.interp(unit.metres, knots, usual) * beyond
            nearer = unit.metres <= np.median(unit.metres)  # where a detour shows most
            afar[row] = np.median((unit.minutes - limit)[nearer]) > _FROM_AFAR_MINUTES
    return afar


def _hardly_seen(units: list[_Verdict], kinds: np.ndarray) -> np.ndarray:
    """Mark spares, which do next to none of their type's work even at home."""
    attended = np.array([unit.attended for unit in units])
    of_kind = np.zeros((kinds.max() + 1, attended.shape[1]))
    np.add.at(of_kind, kinds, attended)
    homes = [unit.home for unit in units]
    return attended[np.arange(len(units)), homes] < _HARDLY * of_kind[kinds, homes]
