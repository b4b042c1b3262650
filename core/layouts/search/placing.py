"""The fleet that a layout stands for."""

from __future__ import annotations

from dataclasses import replace
from itertools import groupby

import numpy as np

from ...fleet.vehicles import Fleet, Vehicle


def built(layout: np.ndarray, is_new: np.ndarray) -> np.ndarray:
    """Return the sites that exist under `layout`."""
    return np.flatnonzero(~is_new | (layout > 0))


def placed(today: Fleet, kind: str, layout: np.ndarray, sites: np.ndarray) -> Fleet:
    """Return the fleet with `layout` of one type, at stations that are those `sites` alone.

    A vehicle that moves keeps its hours, turnout and availability, or moving would improve them.
    """
    row_of = {-1: -1, **{site: row for row, site in enumerate(sites.tolist())}}
    rows = tuple(replace(each, station=row_of[each.station]) for each in today.vehicles)
    fleet = Fleet(rows, len(sites)).with_counts(layout[sites], kind)
    before, after = set(rows), set(fleet.vehicles)
    leaving: dict[str, list[Vehicle]] = {}
    for each in rows:
        if each not in after:
            leaving.setdefault(each.unit, []).append(each)
    movers, vehicles = iter(leaving.values()), []
    for (unit, station), group in groupby(fleet.vehicles, lambda each: (each.unit, each.station)):
        own = list(group)
        crews = own if own[0] in before else next(movers, own)
        vehicles += [replace(crew, unit=unit, station=station) for crew in crews]
    return Fleet(tuple(vehicles), len(sites))
