"""Refusing counts and risks that cannot be used, with the rows at fault."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .messages import listing, station_names, tr

MOST_VEHICLES = 1_000_000


def as_risk(risk: ArrayLike, names: Sequence[str] | None) -> np.ndarray:
    array = np.asarray(risk, dtype=float)
    if array.ndim != 1 or not len(array):
        raise InputError(tr("There are no stations. Give at least one."))
    refuse_rows(
        ~(np.isfinite(array) & (array >= 0)),
        tr("Risk must be a number of 0 or more."),
        station_names(names, len(array)),
    )
    return array


def as_counts(
    values: ArrayLike | None, what: str, names: Sequence[str], default: int | None = None
) -> np.ndarray:
    """Return a whole number per station. NaN, or no `values` at all, means `default`."""
    array = np.asarray(np.nan if values is None else values, dtype=float)
    if array.shape not in ((), (len(names),)):
        raise InputError(tr("{what}: give one value per station.", what=what))
    array = np.broadcast_to(array, len(names))
    if default is not None:
        array = np.where(np.isnan(array), default, array)
    refuse_rows(
        ~((array >= 0) & (array <= MOST_VEHICLES) & (array == np.floor(array))),
        tr("{what} must be a whole number from 0 to {most:,}.", what=what, most=MOST_VEHICLES),
        names,
    )
    return array.astype(np.int64)


def as_total(value: float, what: str, most: int) -> int:
    if not 0 <= value <= most or value != int(value):
        raise InputError(
            tr(
                "{what} is {value:,}. Enter a whole number from 0 to {most:,}.",
                what=what,
                value=value,
                most=most,
            )
        )
    return int(value)


def refuse_rows(wrong: np.ndarray, rule: str, names: Sequence[str]) -> None:
    if wrong.any():
        rows = listing([names[row] for row in np.flatnonzero(wrong)])
        raise InputError(tr("{rule} Correct it for: {rows}.", rule=rule, rows=rows))
