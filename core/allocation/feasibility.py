"""Whether a fleet fits its stations' limits and, if not, where and by how much."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..checks import MOST_VEHICLES, as_total
from ..errors import InputError
from ..messages import listing, tr


def check_bounds(fleet: int, lower: np.ndarray, upper: np.ndarray, names: Sequence[str]) -> None:
    if (lower > upper).any():
        clashes = [
            tr("{name} needs {low} and holds {high}", name=name, low=low, high=high)
            for name, low, high in zip(names, lower, upper)
            if low > high
        ]
        raise InputError(
            tr(
                "A station's minimum is above its maximum: {clashes}. Correct one or the other.",
                clashes=listing(clashes),
            )
        )
    if fleet < lower.sum():
        raise InputError(
            tr(
                "{fleet:,} vehicles cannot cover {stations:,} stations: {need}, so {short:,} are "
                'missing. Raise "Vehicles" to {total}, or select fewer stations.',
                fleet=fleet,
                stations=len(lower),
                need=tr("each needs at least one")
                if lower.max() == 1
                else tr("their minimums add up to {total:,}", total=lower.sum()),
                short=lower.sum() - fleet,
                total=lower.sum(),
            )
        )
    if fleet > upper.sum():
        raise InputError(
            tr(
                "{fleet:,} vehicles do not fit: the stations' maximums add up to {room:,}, so "
                '{over:,} have no bay. Lower "Vehicles" to {room}, or raise the maximums.',
                fleet=fleet,
                room=upper.sum(),
                over=fleet - upper.sum(),
            )
        )


def check_moves(
    fleet: int,
    lower: np.ndarray,
    upper: np.ndarray,
    current: np.ndarray | None,
    max_moves: int,
    names: Sequence[str],
) -> None:
    if current is None:
        raise InputError(
            tr('"Most vehicles to move" needs to know where they are. Choose "Vehicles today".')
        )
    as_total(max_moves, tr('"Most vehicles to move"'), MOST_VEHICLES)
    start = np.clip(current, lower, upper)
    needed = np.maximum(current - start, 0).sum() + max(start.sum() - fleet, 0)
    if max_moves >= needed:
        return
    causes = [
        tr("{name} has {now} and must have {then}", name=name, now=now, then=then)
        for name, now, then in zip(names, current, start)
        if now != then
    ]
    if current.sum() > fleet:
        cut = tr("the fleet shrinks from {now:,} to {then:,}", now=current.sum(), then=fleet)
        causes.insert(0, cut)
    raise InputError(
        tr(
            "At least {needed:,} vehicles must leave their station, {over:,} more than allowed: "
            '{causes}. Raise "Most vehicles to move" to {needed}.',
            needed=needed,
            over=needed - max_moves,
            causes=listing(causes),
        )
    )
