"""Which layouts are allowed, and one to start from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...allocation.feasibility import check_bounds, check_moves
from ...checks import as_counts, as_total
from ...errors import InputError
from ...fleet.vehicles import MOST_VEHICLES
from ...messages import station_names, tr
from ...progress import Progress, steps

MOST_STATIONS = 2000
"""Every move is priced at once, so memory grows with the square of the stations."""


@dataclass(frozen=True)
class Limits:
    """The arrays have an entry per site. `is_new` marks the places where a station may be built."""

    today: np.ndarray
    fleet: int
    lower: np.ndarray
    upper: np.ndarray
    is_new: np.ndarray
    most_open: int
    most_new: int
    most_leaving: int
    fewest_new: int = 0
    closures: int = 0
    """So many stations may close whatever they hold, provided that no other vehicle leaves."""

    @property
    def counts_moves(self) -> bool:
        return self.most_leaving < MOST_VEHICLES

    @property
    def must_open(self) -> int:
        """The new stations that the added vehicles are for."""
        room = self.most_open - np.count_nonzero(np.maximum(self.today, self.lower))
        added = self.fleet - np.maximum(self.today, self.lower).sum()
        sites = np.count_nonzero(self.upper[self.is_new])
        return int(max(min(self.most_new, added, room, sites), 0))

    def forced_only(self, start: np.ndarray) -> Limits:
        """Allow no change but those that must be made, given a `start` that makes the fewest."""
        return replace(
            self,
            most_leaving=self.leaving(start),
            fewest_new=min(self.must_open, int(np.count_nonzero(start[self.is_new]))),
            closures=max(int(np.count_nonzero(self.today)) - self.most_open, 0),
        )

    def between(self, one: np.ndarray, other: np.ndarray) -> Limits:
        """Allow only the layouts that lie on the way from `one` to the `other`."""
        lower, upper = np.minimum(one, other), np.maximum(one, other)
        return replace(
            self, lower=np.maximum(self.lower, lower), upper=np.minimum(self.upper, upper)
        )

    def leaving(self, layout: np.ndarray) -> int:
        return int(np.maximum(self.today - layout, 0).sum())

    def allow(self, layout: np.ndarray) -> bool:
        closed = self.today[layout == 0]
        return bool(
            layout.sum() == self.fleet
            and ((self.lower <= layout) & (layout <= self.upper)).all()
            and np.count_nonzero(layout) <= self.most_open
            and self.fewest_new <= np.count_nonzero(layout[self.is_new]) <= self.most_new
            and self._may_leave(self.leaving(layout), np.count_nonzero(closed), closed.sum())
        )

    def moves(
        self, layout: np.ndarray, origins: np.ndarray, number: int
    ) -> tuple[np.ndarray, np.ndarray]:
        """Judge moving `number` vehicles from each of `origins` to each site.

        Return, as [origin, site], whether that is allowed, and how many have then left home.
        """
        left = layout[origins] - number
        closes, opens = (left == 0)[:, None], layout == 0

        def at_empty_sites(values: np.ndarray) -> np.ndarray:
            return values[opens].sum() + closes * values[origins, None] - opens * values

        short = np.maximum(self.today - layout, 0)
        departed = np.maximum(self.today[origins] - left, 0) - short[origins]
        leaving = short.sum() + departed[:, None] - np.minimum(short, number)
        new = self.is_new.sum() - at_empty_sites(self.is_new.astype(int))
        closed = map(at_empty_sites, (np.sign(self.today), self.today))
        allowed = (
            (left >= self.lower[origins])[:, None]
            & (layout + number <= self.upper)
            & (origins[:, None] != np.arange(len(layout)))
            & (opens <= self.most_open - np.count_nonzero(layout) + closes)
            & (self.fewest_new <= new)
            & (new <= self.most_new)
            & self._may_leave(leaving, *closed)
        )
        return allowed, leaving

    def _may_leave(self, leaving: Any, closed: Any, from_closed: Any) -> Any:
        return (leaving <= self.most_leaving) | (closed <= self.closures) & (leaving <= from_closed)

    def start(
        self, names: Sequence[str] | None, progress: Progress, worth: np.ndarray | None = None
    ) -> np.ndarray:
        """Return an allowed layout in which the fewest vehicles leave, or say why none is.

        Where it has a choice, the sites at which a vehicle has most `worth` come first.
        """
        names = station_names(names, len(self.today))
        worth = np.zeros(len(self.today)) if worth is None else worth
        new = np.flatnonzero(self.is_new)
        new = new[np.lexsort((-worth[new], -self.upper[new]))]
        upper, lower = self.upper.copy(), self.lower.copy()
        upper[new[self.most_new :]] = 0
        check_bounds(self.fleet, self.lower, upper, names)
        check_moves(self.fleet, self.lower, upper, self.today, self.most_leaving, names)
        lower[new[: self.must_open]] = 1
        upper = np.minimum(upper, self.fleet) * self._open_sites(
            upper, worth + 1e9 * lower, progress
        )
        layout = np.clip(self.today, lower, upper)
        while surplus := int(layout.sum() - self.fleet):
            # Round by round, so that no station takes the whole of a cut or a rise.
            free = layout > self.lower if surplus > 0 else layout < upper
            rows = np.flatnonzero(free)
            rows = rows[np.lexsort(np.sign(surplus) * np.array([-layout[rows], worth[rows]]))]
            layout[rows[: abs(surplus)]] -= np.sign(surplus)
        if self.leaving(layout) > self.most_leaving:
            raise InputError(
                tr(
                    "With at most {stations:,} stations open, {needed:,} vehicles must leave their "
                    'station, but only {most:,} may. Raise "Most vehicles to move" to {needed}, or '
                    "keep more stations.",
                    stations=self.most_open,
                    needed=self.leaving(layout),
                    most=self.most_leaving,
                )
            )
        return layout

    def _open_sites(self, upper: np.ndarray, worth: np.ndarray, progress: Progress) -> np.ndarray:
        """Mark `most_open` sites that can hold the fleet, and keep the most vehicles in place."""
        is_open, optional = self.lower > 0, np.flatnonzero(self.lower == 0)
        count = self.most_open - int(is_open.sum())
        if count < 0:
            raise InputError(
                tr(
                    "{needed:,} stations have a minimum of vehicles, but only {most:,} may be "
                    'open. Raise "Most stations open" to {needed}, or lower the minimums.',
                    needed=is_open.sum(),
                    most=self.most_open,
                )
            )
        bays, kept = upper[optional], np.minimum(self.today, upper)[optional]
        needed = self.fleet - int(upper[is_open].sum())
        if (most := np.sort(bays)[::-1][:count].sum()) < needed:
            raise InputError(
                tr(
                    "The {stations:,} largest stations hold {bays:,} vehicles, not {fleet:,}. "
                    'Raise "Most stations open", or lower "Vehicles" to {bays}.',
                    stations=self.most_open,
                    bays=self.fleet - needed + most,
                    fleet=self.fleet,
                )
            )
        chosen = np.lexsort((-bays, -worth[optional], -kept))[:count]
        if bays[chosen].sum() < needed:
            chosen = _knapsack(kept, bays, count, needed, progress)
        is_open[optional[chosen]] = True
        return is_open


def check_station_count(count: int) -> None:
    if count > MOST_STATIONS:
        raise InputError(
            tr(
                "There are {count:,} stations, and a search for a layout takes up to {most:,}. "
                "Select those of one region, and its calls.",
                count=count,
                most=MOST_STATIONS,
            )
        )


def limits_of(
    today: np.ndarray,
    fleet: int,
    minimum: ArrayLike | None,
    maximum: ArrayLike | None,
    most_open: int | None,
    max_moves: int | None,
    is_new: ArrayLike,
    most_new: int,
    names: Sequence[str] | None,
) -> Limits:
    """Check each limit by itself. None, or NaN at a site, means no limit."""
    check_station_count(int(np.sum(~np.broadcast_to(np.asarray(is_new, bool), len(today)))))
    names = station_names(names, len(today))

    def total(value: int | None, what: str) -> int:
        return MOST_VEHICLES if value is None else as_total(value, f'"{what}"', MOST_VEHICLES)

    limits = Limits(
        today,
        total(fleet, tr("Vehicles")),
        as_counts(minimum, tr("The minimum number of vehicles"), names, 0),
        as_counts(maximum, tr("The maximum number of vehicles"), names, MOST_VEHICLES),
        np.broadcast_to(np.asarray(is_new, dtype=bool), len(today)),
        total(most_open, tr("Most stations open")),
        total(most_new, tr("New stations")),
        total(max_moves, tr("Most vehicles to move")),
    )
    if not (limits.fleet and limits.most_open):
        raise InputError(tr('"Vehicles" and "Most stations open" must be 1 or more.'))
    if (today + limits.lower)[limits.is_new].any():
        raise InputError(tr("A new site can have neither vehicles today nor a minimum."))
    return limits


def _knapsack(
    kept: np.ndarray, bays: np.ndarray, count: int, needed: int, progress: Progress
) -> np.ndarray:
    """Choose `count` items with at least `needed` bays, and the most `kept`."""
    best = np.full((count + 1, needed + 1), -np.inf, np.float32)
    best[:, 0] = 0
    taken = []
    for item, _ in steps(range(len(kept)), progress):
        with_it = best[:-1, np.maximum(np.arange(needed + 1) - bays[item], 0)] + kept[item]
        taken.append(np.packbits(with_it > best[1:], axis=1))
        np.maximum(best[1:], with_it, out=best[1:])
    chosen = []
    for item in reversed(range(len(kept))):
        if count and np.unpackbits(taken[item][count - 1])[needed]:
            chosen.append(item)
            count, needed = count - 1, max(needed - bays[item], 0)
    return np.array(chosen)
