"""Random draws that belong to a call or a vehicle, whatever else the log or the fleet holds.

All options then meet the same chance, which is the method of common random numbers (Law,
"Simulation Modeling and Analysis", chapter 11).
"""

from __future__ import annotations

from collections.abc import Iterable
from hashlib import blake2b

import numpy as np


def mixed(keys: np.ndarray) -> np.ndarray:
    """Scramble 64-bit keys with the constants of SplitMix64 (Steele, Lea and Flood, 2014)."""
    keys = (keys.astype(np.uint64, copy=False) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        keys ^= keys >> np.uint64(shift)
        keys *= np.uint64(factor)
    return keys ^ (keys >> np.uint64(31))


def uniform(keys: np.ndarray) -> np.ndarray:
    """Return each key's draw from 0 to 1."""
    return (mixed(keys) >> np.uint64(11)).view(np.int64) * 2.0**-53


def call_keys(moments: np.ndarray, xy: np.ndarray) -> np.ndarray:
    """Key calls on their moment, and those that share one on their order from west to east.

    The coordinates themselves would not do, as they change with the plane.
    """
    ticks = moments.astype("M8[ms]").astype(np.int64)
    order = np.argsort(ticks, kind="stable")
    in_order = ticks[order]
    if (in_order[1:] == in_order[:-1]).any():
        order = np.lexsort((xy[:, 1], xy[:, 0], ticks))
    number = np.empty(len(ticks), np.uint64)
    number[order] = np.arange(len(ticks)) - np.searchsorted(in_order, in_order)
    return mixed(mixed(ticks) + number)


def name_keys(names: Iterable[str]) -> np.ndarray:
    digests = (blake2b(name.encode(errors="replace"), digest_size=8).digest() for name in names)
    return np.frombuffer(b"".join(digests), "<u8")
