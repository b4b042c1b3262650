"""The order in which vehicles or people are handed out, and the load at each step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..space.segments import counting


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
