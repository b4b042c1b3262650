"""What the calls of a log ask of any fleet: so many vehicles of each type, for so long."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..fleet.hours import minute_of_week
from ..fleet.vehicles import Fleet
from ..log.runs import Log, Runs
from ..progress import Progress, silent
from ..space.segments import counting
from ..times.model import TimeModel


@dataclass(frozen=True)
class Requests:
    """The requests for one type. A turn is a call that has any, in order of time."""

    type: str
    call: np.ndarray
    """By turn, as are `clock`, `minute_of_week`, `urgency`, `sent` and `count`."""
    clock: np.ndarray
    minute_of_week: np.ndarray
    urgency: np.ndarray
    """The lowest is served first."""
    sent: np.ndarray
    """How many of the turn's `count` requests take a vehicle. The others only time one."""
    count: np.ndarray
    busy: np.ndarray
    """By request, turn after turn, as are the next two."""
    recorded_drive: np.ndarray
    """The minutes of the drive that a recorded `busy` time holds twice, or NaN."""
    arrives: np.ndarray
    """False where the type was turned back on record."""

    def at_most(self, vehicles: int) -> Requests:
        """No vehicle goes to a call twice, so a call cannot have more than there are."""
        if self.count.max() <= vehicles:
            return self
        kept = counting(self.count)[1] < vehicles
        return replace(
            self,
            sent=np.minimum(self.sent, vehicles),
            count=np.minimum(self.count, vehicles),
            busy=self.busy[kept],
            recorded_drive=self.recorded_drive[kept],
            arrives=self.arrives[kept],
        )


@dataclass(frozen=True)
class Workload:
    log: Log
    main_type: str
    """The type of a run that has none on record."""
    requests: tuple[Requests, ...]
    kept: np.ndarray
    """Marks the runs of units with no station, which keep their recorded times."""
    handling: np.ndarray

    @classmethod
    def of(
        cls,
        log: Log,
        today: Fleet,
        main_type: str,
        times: TimeModel,
        timed: Mapping[str, np.ndarray] | None = None,
        progress: Progress = silent,
    ) -> Workload:
        """A call asks for what it got from `today`'s fleet.

        So many vehicles of each type are `timed` at each call, whether or not they are sent, and
        two of the main type wherever one goes.
        """
        kinds = list(dict.fromkeys([main_type, *today.types, *(timed or ())]))
        kind = type_of_runs(log, today, kinds)
        handling, drives = times.handling_at(log), _recorded_drives(log, times, progress)
        unlisted = log.calls.units - np.bincount(log.runs.call, minlength=len(log))
        if (unlisted < 0).any():  # the last to come to a great fire are reliefs
            rows, position = _in_order_of_arrival(log.runs, np.arange(len(kind)))
            kind[rows[position >= log.calls.units[log.runs.call[rows]]]] = -1
        requests = []
        for number, name in enumerate(kinds):
            rows = np.flatnonzero(kind == number)
            sent = np.bincount(log.runs.call[rows], minlength=len(log))
            count = np.maximum(sent, (timed or {}).get(name, 0))
            if name == main_type:
                sent = sent + np.maximum(unlisted, 0)
                count = np.maximum(count, np.where(sent == 1, 2, sent))
            if count.any():
                requests.append(_requests(name, log, rows, sent, count, handling, drives))
        return cls(log, main_type, tuple(requests), kind < 0, handling)


def type_of_runs(log: Log, today: Fleet, kinds: list[str]) -> np.ndarray:
    """Return each run's position in `kinds`, the first where unknown; -1 if it is not replayed."""
    runs = log.runs
    stationed = [name if name in today.types else None for name in kinds]
    kind = np.where(runs.type.code < 0, 0, runs.type.among(stationed))  # type: ignore[arg-type]
    if today.types == ("",):
        kind[:] = 0
    of_unit = {each.unit: -1 for each in today.vehicles}
    of_unit |= {each.unit: kinds.index(each.type) for each in today.stationed}
    listed = runs.unit.among(list(of_unit))
    return np.where(listed < 0, kind, np.array(list(of_unit.values()))[listed])


def _recorded_drives(log: Log, times: TimeModel, progress: Progress) -> np.ndarray:
    """Return the drive of each run with a recorded busy time, in the terms of the curve."""
    runs = log.runs
    is_known = np.isfinite(runs.busy)
    rest = np.median(times.offsets) - np.where(np.isnan(runs.dispatched), 0, times.handling)
    drives = np.maximum(
        runs.arrived - np.nan_to_num(runs.dispatched) - rest, times.curve.minutes[0]
    )
    # From its own station a run then takes as long as it did, and so queues form as they did.
    named = np.flatnonzero(is_known & (runs.station >= 0))
    xy = log.calls.xy[runs.call[named]]
    drives[named] = times.curve(times.travel.from_one(xy, runs.station[named], progress))
    return np.where(is_known & np.isfinite(runs.arrived), drives, np.nan)


def _requests(
    name: str,
    log: Log,
    rows: np.ndarray,
    sent: np.ndarray,
    count: np.ndarray,
    handling: np.ndarray,
    drives: np.ndarray,
) -> Requests:
    calls, runs = log.calls, log.runs
    clock = calls.clock + (handling - handling.min())
    call = np.flatnonzero(count)
    call = call[np.argsort(clock[call], kind="stable")]
    starts = np.zeros(len(log), np.intp)
    starts[call] = np.cumsum(count[call]) - count[call]
    rows, position = _in_order_of_arrival(runs, rows)
    request = starts[runs.call[rows]] + position

    busy = np.repeat(calls.busy[call], count[call])
    recorded_drive, own = np.full(len(busy), np.nan), runs.busy[rows]
    busy[request] = np.where(own >= 0, own, busy[request])
    recorded_drive[request] = drives[rows]
    came = np.bincount(runs.call[rows], runs.arrived[rows] > 0, len(log)) > 0
    turned_back = (np.bincount(runs.call[rows], minlength=len(log)) > 0) & ~came & calls.has_record
    priority = log.priorities.code[call]
    return Requests(
        name,
        call,
        clock[call],
        minute_of_week(calls.moments[call]) + handling[call],
        np.where(priority < 0, len(log.priorities.names), priority),
        sent[call],
        count[call],
        busy,
        recorded_drive,
        np.repeat(~turned_back[call], count[call]),
    )


def _in_order_of_arrival(runs: Runs, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the `rows` call by call, and each one's position among those of its call."""
    sizes = np.bincount(runs.call[rows])
    if sizes.max(initial=0) <= 1:
        return rows, np.zeros(len(rows), np.intp)
    return rows[np.lexsort((runs.arrived[rows], runs.call[rows]))], counting(sizes)[1]
