"""Expected times if each station's vehicles are busy or away whatever the other stations' do.

That is the assumption of Daskin's maximum expected covering model (Transportation Science 17,
1983), here for times instead of coverage. As in the simulation, a vehicle that is away can be
recalled. So a site counts twice, as two sources: at once, and a recall later.

At a place, let N(t) be the chance that no vehicle can come within t minutes, and F(t) that fewer
than two can. The first and second times are their integrals. From a source's time on,

    N → f·N,  F → f·(F + n·N)

where f is its chance to have no vehicle, and n the odds of one against none. A change at a site
has the same form. So the integrals from each source's time on, its tails, price every addition and
removal, and those from the later of two sources' times price every move.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from .aim import Figures
from .demand import Demand

_LEAST_BUSY = 0.002
_LEAST_CHANCE = 1e-30
_NEGLIGIBLE = 1e-3
_SPARE_STATIONS = 2
"""A place looks as far as makes N negligible, and so many open stations farther."""
_FEWEST_THAT_INTERACT = 4
"""The nearest open sources. Beyond them a removal hardly changes what an addition is worth."""
_TRIPLES = 250_000
"""A small problem gets more of them: this many of place, open source and source."""


@dataclass(frozen=True)
class Surrogate:
    demand: Demand
    busy: np.ndarray
    """Each site's chance that a vehicle there is at a call or off duty."""
    away: np.ndarray
    together: float = 0.0
    """The share of calls at which a station's vehicles are all away or all at hand."""
    zone_bias: tuple[np.ndarray | float, ...] = (0.0, 0.0)
    """What a replay adds to the means of each set of zones."""

    def at(self, layout: np.ndarray) -> Prices:
        return Prices(self, layout)

    def chances(self, layout: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each site's f and n, as [before or after a recall, site]."""

        def none_and_one(out: np.ndarray) -> np.ndarray:
            none = np.maximum(out**layout, _LEAST_CHANCE)
            return np.array([none, none * layout * (1 - out) / out])

        busy = np.maximum(self.busy, _LEAST_BUSY)
        recalled, apart = none_and_one(busy), none_and_one(1 - (1 - busy) * (1 - self.away))
        as_one = (1 - self.away) * recalled + self.away * [[1], [0]]
        none, one = np.stack([apart + self.together * (as_one - apart), recalled], axis=1)
        return none, one / none


class _Change(NamedTuple):
    """By source: what a change at its site does to its tails, and carries from N's into F's."""

    scaled: np.ndarray
    carried: np.ndarray

    def on(self, tails: np.ndarray) -> np.ndarray:
        first, second, late = self.scaled * tails
        return np.array([first, second + self.carried * tails[0], late])


class Prices:
    """The figures of one layout, and of those a move away."""

    def __init__(self, surrogate: Surrogate, layout: np.ndarray) -> None:
        self._surrogate, self._demand, self.layout = surrogate, surrogate.demand, layout
        self._chances = none, odds = surrogate.chances(layout)
        demand, depth = surrogate.demand, self._depth(_SPARE_STATIONS)
        self._source = source = demand.source[:, :depth].astype(np.intp)
        minutes, late = demand.minutes[:, :depth], demand.late[:, :depth]
        none = np.cumprod(np.append(none[0], none[1] / none[0])[source], axis=1)
        few = none * (1 + np.cumsum(np.diff(odds, axis=0, prepend=0).ravel()[source], axis=1))
        gaps, late_gaps = (np.diff(x, append=x[:, -1:]) for x in (minutes, late))
        pieces = np.array([none * gaps, few * gaps, none * late_gaps])
        # A place's first, second and late tails, as [which, place, rank].
        self._tails = np.cumsum(pieces[..., ::-1], axis=2)[..., ::-1]
        at_places = np.array([minutes[:, 0], minutes[:, 0], late[:, 0]]) + self._tails[..., 0]
        self._means = at_places @ demand.share
        self.zone_means = [
            shares @ at_places[0] + bias
            for shares, bias in zip(demand.zone_shares, surrogate.zone_bias)
        ]
        self.figures = Figures.of(self._means, [each.max(initial=0) for each in self.zone_means])

    @property
    def size(self) -> int:
        """The pairs of place and source that count, which the time to price is linear in."""
        return self._source.size

    def changing(self, number: int) -> Figures:
        """Return the figures by site, with `number` more vehicles there."""
        change = self._change(number)
        slowest = [each.max(axis=0, initial=0) for each in self._zones_after(change)]
        return Figures.of(self._means[:, None] + self._gains(change), slowest)

    def moving(self, origins: np.ndarray, number: int) -> Figures:
        """Return the figures as [origin, site], with `number` vehicles moved there."""
        gone, come, sites = self._change(-number), self._change(number), len(self.layout)
        row_of = np.full(sites, -1)
        row_of[origins] = np.arange(len(origins))
        place, rank = self._interacting
        row = row_of[self._source[place, rank] % sites]
        place, rank, row = (each[row >= 0] for each in (place, rank, row))
        origin, target = self._source[place, rank, None], self._source[place, : self._reach]
        tails = self._tails[:, place[:, None], np.maximum(np.arange(self._reach), rank[:, None])]
        both = _Change(
            gone.scaled[origin] * come.scaled[target],
            gone.carried[origin] * come.scaled[target] + gone.scaled[origin] * come.carried[target],
        ).on(tails)
        target %= sites
        shape, share = (len(origins), sites), self._demand.share[place, None]
        means = np.array([_sums(row, target, share * each, shape) for each in both])
        means += (self._means[:, None] + self._gains(gone))[:, origins, None]
        means += self._gains(come)[:, None]

        slowest = []
        for shares, before, removed, added in zip(
            self._demand.zone_shares, self.zone_means, *map(self._zones_after, (gone, come))
        ):
            # A removal slows zones, so the addition alone gives a floor that holds for the rest.
            # Where a slow station's closing speeds one up, the price errs on the safe side.
            floor = added.max(axis=0, initial=0)
            loss = np.maximum(removed[:, origins] - before[:, None], 0)
            member = shares[:, place].tocoo()
            could_lead = added.max(axis=1)[:, None] + loss > floor.min()
            kept = could_lead[member.row, row[member.col]]
            zone, entry, weight = member.row[kept], member.col[kept], member.data[kept, None]
            keys, key = np.unique(row[entry] * len(before) + zone, return_inverse=True)
            from_row, zone = np.divmod(keys, max(len(before), 1))
            touched = _sums(key, target[entry], weight * both[0, entry], (len(keys), sites))
            touched += added[zone] + (removed[zone, origins[from_row]] - before[zone])[:, None]
            slowest.append(np.tile(floor, (len(origins), 1)))
            if len(keys):
                rows, starts = np.unique(from_row, return_index=True)
                slowest[-1][rows] = np.maximum(floor, np.maximum.reduceat(touched, starts))
        return Figures.of(means, slowest)

    def _depth(self, spare: int) -> int:
        """Return how many of each place's sources count. The last stands in for all the rest."""
        source, is_open = self._demand.source, self.layout > 0
        usual = min(self._chances[0][0, is_open].mean(), 0.99)
        depth = needed = spare + ceil(np.log(_NEGLIGIBLE) / np.log(usual))
        at_hand, short = np.append(is_open, np.zeros_like(is_open)), np.arange(len(source))
        while depth < source.shape[1] and is_open.sum() > needed:
            short = short[at_hand[source[short, :depth]].sum(axis=1) < needed]
            if not len(short):
                return depth
            depth = ceil(1.25 * depth)
        return source.shape[1]

    def _change(self, number: int) -> _Change:
        none, odds = self._surrogate.chances(np.maximum(self.layout + number, 0))
        factor = none / self._chances[0]
        carried = factor * (odds - self._chances[1])
        return _Change(*(np.diff(x, axis=0, prepend=0).ravel() for x in (factor - 1, carried)))

    def _gains(self, change: _Change) -> np.ndarray:
        """Return the change in the three means, by site."""
        return change.on(self._mean_tails).reshape(3, 2, -1).sum(axis=1)

    def _zones_after(self, change: _Change) -> list[np.ndarray]:
        """Return the means of each set of zones, as [zone, site]."""
        source, sites = self._source, len(self.layout)
        entries = (change.scaled[source] * self._tails[0]).ravel(), source.ravel() % sites
        starts = np.arange(0, source.size + 1, source.shape[1])
        by_place = csr_matrix((*entries, starts), (len(source), sites))
        return [
            means[:, None] + (shares @ by_place).toarray()
            for shares, means in zip(self._demand.zone_shares, self.zone_means)
        ]

    @cached_property
    def _reach(self) -> int:
        """How many of each place's sources can make up for a removal."""
        return min(self._depth(0), self._source.shape[1])

    @cached_property
    def _mean_tails(self) -> np.ndarray:
        source, sources = self._source.ravel(), 2 * len(self.layout)
        weighted = self._tails * self._demand.share[:, None]
        return np.array([np.bincount(source, each.ravel(), sources) for each in weighted])

    @cached_property
    def _interacting(self) -> tuple[np.ndarray, ...]:
        """Return the places and ranks of the first few open sources of each place."""
        is_open = np.tile(self.layout > 0, 2)[self._source]
        most = max(_FEWEST_THAT_INTERACT, _TRIPLES // self._source.size)
        return np.nonzero(is_open & (np.cumsum(is_open, axis=1) <= most))


def _sums(
    row: np.ndarray, columns: np.ndarray, values: np.ndarray, shape: tuple[int, int]
) -> np.ndarray:
    """Add up `values` in a table, each of their rows in its `row` and `columns`."""
    cells = (row[:, None] * shape[1] + columns).ravel()
    return np.bincount(cells, values.ravel(), shape[0] * shape[1]).reshape(shape).astype(float)
