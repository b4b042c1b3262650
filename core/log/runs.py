"""One log for what was recorded and for what is replayed: calls, and the runs sent to them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .calls import USUAL_BUSY_MINUTES, Calls


@dataclass(frozen=True)
class Labels:
    """A column with few distinct texts. Each row has the position of its own, or -1 for none."""

    names: tuple[str, ...]
    code: np.ndarray

    @classmethod
    def of(cls, texts: Sequence[str]) -> Labels:
        """Number the texts in their sorted order. An empty one is none."""
        names = sorted(set(texts) - {""})
        position = {"": -1, **{name: row for row, name in enumerate(names)}}
        return cls(tuple(names), np.fromiter(map(position.get, texts), np.intp, len(texts)))

    @classmethod
    def none(cls, count: int) -> Labels:
        return cls((), np.broadcast_to(np.intp(-1), count))

    def __getitem__(self, rows: np.ndarray) -> Labels:
        return Labels(self.names, self.code[rows])

    def among(self, names: Sequence[str]) -> np.ndarray:
        """Return each row's position in other `names`, or -1."""
        position = {name: row for row, name in enumerate(names)}
        return np.array([*(position.get(name, -1) for name in self.names), -1])[self.code]


@dataclass(frozen=True)
class Runs:
    """An entry per unit sent to a call. Moments are minutes since the call, or NaN if unknown."""

    call: np.ndarray
    unit: Labels
    type: Labels
    station: np.ndarray
    """The row of the station that it came from, or -1."""
    dispatched: np.ndarray
    en_route: np.ndarray
    arrived: np.ndarray
    cleared: np.ndarray
    wait: np.ndarray
    """In a replay, the minutes for which no vehicle was free; the rest of its times are expected
    ones, which scatter. NaN for a run on record."""
    sent: np.ndarray
    """False where a replay only timed the vehicle, because a standard asks for it."""

    @classmethod
    def of(
        cls,
        call: ArrayLike,
        *,
        unit: Labels | None = None,
        type: Labels | None = None,  # noqa: A002
        station: ArrayLike = -1,
        dispatched: ArrayLike = np.nan,
        en_route: ArrayLike = np.nan,
        arrived: ArrayLike = np.nan,
        cleared: ArrayLike = np.nan,
    ) -> Runs:
        """Take one value for all runs, or one for each."""
        rows = np.asarray(call, np.intp)
        none, moments = Labels.none(len(rows)), (dispatched, en_route, arrived, cleared, np.nan)
        minutes = [np.broadcast_to(np.asarray(each, float), len(rows)) for each in moments]
        home = np.broadcast_to(np.asarray(station, np.intp), len(rows))
        sent = np.broadcast_to(True, len(rows))
        return cls(rows, unit or none, type or none, home, *minutes, sent)  # type: ignore[call-arg]

    def __len__(self) -> int:
        return len(self.call)

    def __getitem__(self, rows: np.ndarray) -> Runs:
        return Runs(*(getattr(self, each.name)[rows] for each in fields(self)))

    @property
    def busy(self) -> np.ndarray:
        """The minutes from dispatch, or else from the call, until the unit was free again."""
        return self.cleared - np.nan_to_num(self.dispatched)

    def worked(self, stations: int) -> np.ndarray:
        """Return the minutes that each station's vehicles spent on calls in a replay."""
        rows = self.sent & (self.wait >= 0)
        return np.bincount(self.station[rows], self.busy[rows], stations)

    @classmethod
    def joined(cls, parts: Sequence[Runs]) -> Runs:
        """Put runs one after the other. Their labels must have the same names."""
        filled = [part for part in parts if len(part)] or parts[:1]

        def join(columns: list) -> np.ndarray | Labels:
            if isinstance(columns[0], Labels):
                return Labels(columns[0].names, np.concatenate([each.code for each in columns]))
            return np.concatenate(columns)

        if len(filled) == 1:
            return filled[0]
        names = (each.name for each in fields(cls))
        return cls(**{n: join([getattr(part, n) for part in filled]) for n in names})  # type: ignore[arg-type]

    def first_arrivals(self, calls: int, among: np.ndarray | None = None) -> np.ndarray:
        """Return each call's run that arrived first; one that never did if none has; else -1.

        It takes those that were sent, or those that `among` marks.
        """
        rows = np.flatnonzero(self.sent if among is None else among)
        rows = rows[np.argsort(self.call[rows], kind="stable")]
        first = np.full(calls, -1)
        if not len(rows):
            return first
        call, arrived = self.call[rows], self.arrived[rows]
        arrived[~((arrived > 0) | (arrived >= self.wait[rows]))] = np.inf
        starts = np.flatnonzero(np.diff(call, prepend=-1))
        earliest = np.repeat(
            np.minimum.reduceat(arrived, starts), np.diff(starts, append=len(rows))
        )
        rows = rows[arrived == earliest][::-1]
        first[self.call[rows]] = rows
        return first


@dataclass(frozen=True)
class Log:
    """Calls with their runs. Every call has at least one run, be it one that is all unknown."""

    calls: Calls
    """Their `recorded` and `answered_by` are those of the first arrival on record. Their `busy`
    holds for a run whose own is unknown, and their `units` may be more than the runs."""
    runs: Runs
    classes: Labels
    priorities: Labels
    """Their names run from the most urgent to the least."""
    watched: float = 1.0
    """The share of the week's hours that it covers: less than 1 after a filter on hours."""

    @classmethod
    def of(
        cls,
        xy: ArrayLike,
        moments: ArrayLike,
        runs: Runs,
        *,
        classes: Labels | None = None,
        priorities: Labels | None = None,
        weights: ArrayLike = 1.0,
        busy: ArrayLike = USUAL_BUSY_MINUTES,
        units: ArrayLike = 1,
        watched: float = 1.0,
    ) -> Log:
        count = len(np.asarray(moments))
        first, none = runs[runs.first_arrivals(count)], Labels.none(count)
        calls = Calls.of(
            xy,
            moments,
            busy=busy,
            units=np.maximum(units, np.bincount(runs.call, minlength=count)),
            weights=weights,
            recorded=np.where(first.arrived > 0, first.arrived, np.nan),
            answered_by=first.station,
        )
        return cls(calls, runs, classes or none, priorities or none, watched)

    @classmethod
    def of_calls(cls, calls: Calls) -> Log:
        """Return the log in which each call has one known run."""
        runs = Runs.of(np.arange(len(calls)), station=calls.answered_by, arrived=calls.recorded)
        return cls(calls, runs, Labels.none(len(calls)), Labels.none(len(calls)))

    def __len__(self) -> int:
        return len(self.calls)

    def among(self, kept: np.ndarray) -> Log:
        """Return the log of the calls that `kept` marks."""
        runs = self.runs[kept[self.runs.call]]
        runs = replace(runs, call=(np.cumsum(kept) - 1)[runs.call])
        return Log(self.calls[kept], runs, self.classes[kept], self.priorities[kept], self.watched)

    @property
    def minutes_covered(self) -> float:
        return self.calls.minutes_covered * self.watched

    @cached_property
    def hour(self) -> np.ndarray:
        """Each call's hour of the day, from 0 to 23."""
        return self.calls.moments.astype("M8[h]").astype(np.int64) % 24
