"""What vehicles and crews have in common: loads, the order of allocation, and input checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .messages import listing, station_names, tr
from .segments import counting

MOST_VEHICLES = 1_000_000


@dataclass(frozen=True)
class Order:
    """One entry per unit handed out after the minimum."""

    station: np.ndarray
    units: np.ndarray
    """The station's count after the step."""
    load: np.ndarray
    """The station's load before the step."""
    max_load: np.ndarray
    """The highest load anywhere after the step."""

    @classmethod
    def of(cls, station: np.ndarray, units: np.ndarray, load: np.ndarray, final: float) -> Order:
        # Loads only fall, so the highest after a step is met in a later one or stays to the end.
        to_come = np.maximum.accumulate(np.append(load, final)[::-1])[::-1]
        return cls(station, units, load, to_come[1:])


@dataclass(frozen=True)
class BudgetCurve:
    """The highest load that each budget achieves, rising in budget."""

    budget: np.ndarray
    max_load: np.ndarray


def load_of(risk: np.ndarray, units: np.ndarray) -> np.ndarray:
    """Return risk per unit: infinite where risk has no unit, and 0 where there is no risk."""
    return np.divide(risk, units, out=np.where(risk > 0, np.inf, 0.0), where=units > 0)


def units_before(station: np.ndarray, start: np.ndarray) -> np.ndarray:
    """Return each step's station's count before the step, counting up from `start`."""
    earlier = np.empty(len(station), dtype=np.int64)
    earlier[np.argsort(station, kind="stable")] = counting(np.bincount(station))[1]
    return start[station] + earlier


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
