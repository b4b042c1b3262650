"""Expected times if each vehicle is out, busy or away, with its own chance, whatever the others do.

At a place, let N(t) be the chance that no vehicle within t minutes is at hand, and F(t) that fewer
than two are. The first and second times are their integrals. Adding k vehicles that are each out
with chance u changes both from that site's time on:

    N → f·N,  F → f·(F + n·N),  with f = uᵏ and n = k·(1 − u) / u

A negative k takes vehicles away. So the integrals from each site's time on, its tails, price every
addition and removal, and those from the later of two sites' times price every pair.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from .aim import Figures
from .demand import Demand

_LEAST_OUT = 0.002
_LEAST_FACTOR = 1e-30
_STATIONS_THAT_INTERACT = 4
"""The nearest open ones. Beyond them a removal hardly changes what an addition is worth."""


@dataclass(frozen=True)
class Surrogate:
    demand: Demand
    out: np.ndarray
    """Each site's chance that a vehicle there is busy or away."""
    zone_bias: np.ndarray | float = 0.0
    """What a replay adds to each zone's mean."""

    def at(self, layout: np.ndarray) -> Prices:
        return Prices(self, layout)

    def operator(self, sites: np.ndarray, number: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return f and n for adding `number` vehicles at `sites`."""
        out = np.maximum(self.out[sites], _LEAST_OUT)
        factor = np.maximum(out ** np.abs(number), _LEAST_FACTOR) ** np.sign(number)
        return factor, number * (1 - out) / out


class Prices:
    """The figures of one layout, and of those a move away. Takes O(places · sites) time."""

    def __init__(self, surrogate: Surrogate, layout: np.ndarray) -> None:
        self._surrogate, self._demand, self.layout = surrogate, surrogate.demand, layout
        demand = surrogate.demand
        factor, odds = surrogate.operator(np.arange(len(layout)), layout)
        none = np.cumprod(factor[demand.sites], axis=1)
        few = none * (1 + np.cumsum(odds[demand.sites], axis=1))
        gaps, late_gaps = (np.diff(x, append=x[:, -1:]) for x in (demand.minutes, demand.late))
        # A place's first, second and late tails, as [which, place, rank].
        pieces = np.array([none * gaps, few * gaps, none * late_gaps])
        self._by_rank = np.cumsum(pieces[..., ::-1], axis=2)[..., ::-1]
        least = np.array([demand.minutes[:, 0], demand.minutes[:, 0], demand.late[:, 0]])
        first, second, late = least + self._by_rank[..., 0]
        self.zone_means = demand.zone_shares @ first + surrogate.zone_bias
        self._means = np.array([demand.share @ each for each in (first, second, late)])
        self.figures = Figures._make([*self._means, self.zone_means.max(initial=0)])

    def changing(self, number: int) -> Figures:
        """Return the figures by site, with `number` more vehicles there."""
        factor, odds = self._surrogate.operator(np.arange(len(self.layout)), np.array(number))
        zones = self.zone_means[:, None] + (factor - 1) * self._zone_tails
        changes = _change(self._tails, factor - 1, factor * odds)
        return Figures._make([*(self._means[:, None] + changes), zones.max(axis=0, initial=0)])

    def moving(self, number: np.ndarray) -> Figures:
        """Return the figures as [open station, site], with its `number` of vehicles moved there."""
        origins, sites = np.flatnonzero(self.layout), np.arange(len(self.layout))
        gone, gone_odds = self._surrogate.operator(origins[:, None], -number[:, None])
        come, come_odds = self._surrogate.operator(sites, number[:, None])
        both_odds = (come - 1) * gone * gone_odds + (gone - 1) * come * come_odds
        pair_tails, (origin, zone, zone_pair_tails) = self._pairs
        means = (
            self._means[:, None, None]
            + _change(self._tails[:, origins, None], gone - 1, gone * gone_odds)
            + _change(self._tails[:, None], come - 1, come * come_odds)
            + _change(pair_tails, (come - 1) * (gone - 1), both_odds)
        )
        # A removal slows zones, so the addition alone gives a floor that holds for the rest. Where
        # a slow station's closing speeds one up, the price errs on the safe side.
        floors = {each: self.changing(each).slowest for each in np.unique(number).tolist()}
        slowest = np.array([floors[each] for each in number.tolist()])
        touched = (
            self.zone_means[zone, None]
            + (gone[origin] - 1) * self._zone_tails[zone, origins[origin], None]
            + (come[origin] - 1) * (self._zone_tails[zone] + (gone[origin] - 1) * zone_pair_tails)
        )
        if len(origin):
            rows, starts = np.unique(origin, return_index=True)
            slowest[rows] = np.maximum(slowest[rows], np.maximum.reduceat(touched, starts))
        return Figures._make([*means, slowest])

    @cached_property
    def _by_site(self) -> np.ndarray:
        return np.take_along_axis(self._by_rank, self._demand.rank[None], axis=2)

    @cached_property
    def _tails(self) -> np.ndarray:
        return np.einsum("p,wps->ws", self._demand.share, self._by_site)

    @cached_property
    def _zone_tails(self) -> np.ndarray:
        return self._demand.zone_shares @ self._by_site[0]

    @cached_property
    def _pairs(self) -> tuple[np.ndarray, tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Return the tails as [which, open station, site], and the first's by station and zone."""
        demand, origins = self._demand, np.flatnonzero(self.layout)
        places, zones = len(demand.share), max(demand.zone_shares.shape[0], 1)
        near = np.sort(demand.rank[:, origins], axis=1)[:, :_STATIONS_THAT_INTERACT]
        origin = np.searchsorted(origins, np.take_along_axis(demand.sites, near, axis=1))
        member = demand.zone_shares.tocoo()
        keys, key = np.unique(origin[member.col] * zones + member.row[:, None], return_inverse=True)
        tails = np.zeros((3, len(origins), len(self.layout)))
        zone_tails = np.zeros((len(keys), len(self.layout)))
        everywhere = np.arange(places)
        for rank, station, row in zip(near.T, origin.T, key.reshape(-1, near.shape[1]).T):
            own = self._by_rank[:, everywhere, rank, None]
            later = np.where(demand.rank > rank[:, None], self._by_site, own)
            shares = csr_matrix((demand.share, (station, everywhere)), (len(origins), places))
            tails += [shares @ each for each in later]
            zone_shares = csr_matrix((member.data, (row, member.col)), (len(keys), places))
            zone_tails += zone_shares @ later[0]
        return tails, (keys // zones, keys % zones, zone_tails)


def _change(tails: np.ndarray, scaled: np.ndarray, carried: np.ndarray) -> np.ndarray:
    """Return the change in the three means: each tail `scaled`, and N's `carried` into F's."""
    first, second, late = tails
    return np.array([scaled * first, scaled * second + carried * first, scaled * late])
