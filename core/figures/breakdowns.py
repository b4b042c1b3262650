"""The second step to figures: the groups of calls, or of runs, that they are given for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..log.runs import Labels, Log
from ..log.zones import Zones
from .timings import first_of_each_type

ALL, ZONE, GROUP, STANDARD = "all", "zone", "group", "standard"
STATION, UNIT, TYPE = "station", "unit", "type"
CLASS, PRIORITY = "class", "priority"
HOUR, WEEKDAY, MONTH, YEAR = "hour", "weekday", "month", "year"


@dataclass(frozen=True)
class Breakdown:
    name: str
    items: Sequence[str]
    """What each group is called."""
    groups: Zones
    runs: Sequence[np.ndarray] | None = None
    """If it is of runs: the rows of those in each round, which `groups` numbers through."""

    @classmethod
    def of_labels(cls, name: str, labels: Labels) -> Breakdown:
        return cls(name, labels.names, Zones.of(labels.code, len(labels.names)))

    @classmethod
    def whole(cls, calls: int, name: str = ALL, item: str = ALL) -> Breakdown:
        return cls(name, [item], Zones.whole(calls))


def by_call(log: Log, timed: np.ndarray | bool = True) -> list[Breakdown]:
    """Return all calls, and their groups by kind and by moment.

    The hours are those of the calls that have a time of day, which `timed` marks.
    """
    days = log.calls.moments.astype("M8[D]")
    # Calendars are slow in numpy, so each day is looked up once.
    calendar = np.arange(days.min(), days.max() + np.timedelta64(1, "D"))
    day = (days - days.min()).astype(np.intp)
    weekday = (calendar.astype(np.int64) + 3) % 7  # 1 January 1970 was a Thursday
    labels = {
        CLASS: log.classes,
        PRIORITY: log.priorities,
        HOUR: Labels(tuple(map(str, range(24))), np.where(timed, log.hour, -1)),
        WEEKDAY: Labels(tuple("1234567"), weekday[day]),
        MONTH: _periods(calendar, "M8[M]")[day],
        YEAR: _periods(calendar, "M8[Y]")[day],
    }
    found = [Breakdown.of_labels(name, each) for name, each in labels.items() if each.names]
    return [Breakdown.whole(len(log)), *found]


def by_run(rounds: Sequence[Log], stations: Sequence[str]) -> list[Breakdown]:
    """Return every run by its station and its unit, and each type's first arrivals."""
    runs = [log.runs for log in rounds]
    sent = [np.flatnonzero(each.sent) for each in runs]
    found = [
        _of_runs(STATION, [Labels(tuple(stations), each.station) for each in runs], sent),
        _of_runs(UNIT, [each.unit for each in runs], sent),
        _of_runs(TYPE, [each.type for each in runs], [first_of_each_type(each) for each in runs]),
    ]
    return [each for each in found if len(each.groups.call)]


def _of_runs(name: str, labels: Sequence[Labels], rows: Sequence[np.ndarray]) -> Breakdown:
    items = list(dict.fromkeys(item for each in labels for item in each.names))
    codes = np.concatenate([each[chosen].among(items) for each, chosen in zip(labels, rows)])
    return Breakdown(name, items, Zones.of(codes, len(items)), rows)


def _periods(days: np.ndarray, unit: str) -> Labels:
    periods = days.astype(unit)
    names = np.append(np.arange(periods[0], periods[-1]), periods[-1]).astype(str).tolist()
    return Labels(tuple(names), (periods - periods[0]).astype(np.intp))
