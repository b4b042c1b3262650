"""The event loop: a multi-server queue with non-preemptive priorities and shifts.

There are two kinds of event. A call takes the first free vehicles on its list, and waits for any
that it lacks. A vehicle that comes free, or comes on duty, takes the most urgent call that waits,
and among equals the oldest. A request that only times a vehicle leaves it free.
"""

from __future__ import annotations

from bisect import insort
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import Any

import numpy as np

from ..progress import Progress, chunks, steps
from .dispatch import FirstExpected

_TURNS_AT_ONCE = 4096
_PAIRS_PER_BLOCK = 12_000
_INSTANT = 1e-7
"""In minutes. It keeps rounding from moving an event across the start or end of a shift."""


@dataclass(frozen=True)
class Services:
    """How each request was served."""

    vehicle: np.ndarray
    """A row of the pool."""
    wait: np.ndarray
    drive: np.ndarray
    busy: np.ndarray


def serve(rule: FirstExpected, progress: Progress) -> Services:
    """Serve all of a rule's requests. Takes time in proportion to them."""
    loop = _EventLoop(rule)
    for turns, _ in steps(chunks(len(rule.requests.call), _TURNS_AT_ONCE), progress):
        loop.take_calls(turns)
    loop.take_waiting(inf)
    vehicle, wait, drive = (np.asarray(each) for each in (loop.vehicle, loop.wait, loop.drive))
    busy = np.asarray(loop.fixed) + np.asarray(loop.drives_held) * drive
    return Services(vehicle, wait, drive, np.maximum(busy, 0))


class _EventLoop:
    """Arrays are read through memory views, which is as quick as lists and takes no copy."""

    def __init__(self, rule: FirstExpected) -> None:
        requests, pool = rule.requests, rule.pool
        self.rule, self.has_shifts = rule, pool.has_shifts
        self.unit, self.heeded = [*pool.unit.tolist(), len(pool.units)], pool.heeded.tolist()
        self.rows_of: list[list[int]] = [[] for _ in pool.units]
        for row, unit in enumerate(self.unit[:-1]):
            self.rows_of[unit].append(row)
        self.free_at = [-inf] * len(pool.units) + [inf]
        self.queue: list[tuple] = []
        """Sorted, of (urgency, turn, its moment, next request, units that it has, drives)."""

        end = np.cumsum(requests.count)
        self.first, self.end = _view(end - requests.count), _view(end)
        self.last_sent = _view(end - requests.count + requests.sent - 1)
        self.clock, self.urgency = _view(requests.clock), _view(requests.urgency)
        self.week_start = float(requests.minute_of_week[0] - requests.clock[0]) + _INSTANT
        recorded = np.nan_to_num(requests.recorded_drive)
        self.fixed = _view(requests.busy - 2 * recorded)
        self.drives_held = _view(2.0 * np.isfinite(requests.recorded_drive))
        self.vehicle = _view(np.zeros(len(recorded), np.intp))
        self.wait, self.drive = _view(np.zeros(len(recorded))), _view(np.zeros(len(recorded)))

        self.block = size = _PAIRS_PER_BLOCK // len(rule.times.offsets) + 1
        self.drives_in = lru_cache(1)(lambda n: rule.drives(slice(n * size, (n + 1) * size)))
        self.lists_in = lru_cache(1)(lambda n: rule.full_lists(slice(n * size, (n + 1) * size)))

    def take_calls(self, turns: slice) -> None:
        ranking = self.rule.shortlists(turns)
        listed, drives, depth = _view(ranking.vehicle), _view(ranking.drive), len(ranking.drive.T)
        unit_of, free_at, queue = self.unit, self.free_at, self.queue
        vehicle, drive, fixed, drives_held = self.vehicle, self.drive, self.fixed, self.drives_held
        columns = (each[turns] for each in (self.clock, self.first, self.last_sent, self.end))
        for top, now, request, last_sent, end in zip(range(0, len(listed), depth), *columns):
            if queue:
                self.take_waiting(now)
            for rank in range(top, top + depth):
                row = listed[rank]
                if free_at[unit_of[row]] <= now:
                    vehicle[request] = row
                    drive[request] = minutes = drives[rank]
                    if request <= last_sent:
                        free_at[unit_of[row]] = now + (
                            fixed[request] + drives_held[request] * minutes
                        )
                    request += 1
                    if request == end:
                        break
            else:
                self._look_further(turns.start + top // depth, request, depth < len(unit_of) - 1)

    def take_waiting(self, until: float) -> None:
        queue, free_at = self.queue, self.free_at
        while queue and (moment := min(free_at)) <= until:
            unit = free_at.index(moment)
            if self.has_shifts or unit in queue[0][4] or free_at.count(moment) > 1:
                moment, position, row = self._next_service(until)
                if row < 0:
                    return
            else:
                position, row = 0, self.rows_of[unit][0]
            urgency, turn, called, request, has, drives = queue[position]
            self.wait[request] = moment - called
            self._send(turn, request, row, drives.item(row), moment)
            if request + 1 == self.end[turn]:
                del queue[position]
            else:
                queue[position] = urgency, turn, called, request + 1, (*has, self.unit[row]), drives

    def _send(self, turn: int, request: int, row: int, minutes: float, moment: float) -> None:
        self.vehicle[request], self.drive[request] = row, minutes
        if request <= self.last_sent[turn]:
            busy = self.fixed[request] + self.drives_held[request] * minutes
            self.free_at[self.unit[row]] = moment + max(busy, 0)

    def _look_further(self, turn: int, request: int, has_more: bool) -> None:
        """Serve a call from beyond its shortlist, and queue what it then still lacks."""
        now, free_at, unit_of = self.clock[turn], self.free_at, self.unit
        has = [unit_of[row] for row in self.vehicle[self.first[turn] : request]]
        block, at = divmod(turn, self.block)
        if has_more and min(free_at) <= now:
            ranking = self.lists_in(block)
            for rank, row in enumerate(ranking.vehicle[at].tolist()):
                if free_at[unit_of[row]] <= now and unit_of[row] not in has:
                    self._send(turn, request, row, ranking.drive.item(at, rank), now)
                    has.append(unit_of[row])
                    request += 1
                    if request == self.end[turn]:
                        return
        insort(self.queue, (self.urgency[turn], turn, now, request, has, self.drives_in(block)[at]))

    def _next_service(self, until: float) -> tuple[float, int, int]:
        """Return when a waiting call is next served, its position, and the vehicle's row or -1."""
        rows: list[int] = []
        while not rows:
            soonest, first, free_at = inf, 0, self.free_at
            for position, (_, _, called, _, has, _) in enumerate(self.queue):
                others = list(self.free_at)
                for unit in has:
                    others[unit] = inf
                if (moment := max(min(others), called)) < soonest:
                    soonest, first, free_at = moment, position, others
                if not has:
                    break
            if soonest > until:
                return soonest, first, -1
            free = [unit for unit, at in enumerate(free_at) if at <= soonest + _INSTANT]
            rows = self._on_duty(free, soonest)
        drives = self.queue[first][-1]
        return soonest, first, min(sorted(rows), key=lambda row: drives[row] + self.heeded[row])

    def _on_duty(self, units: list[int], moment: float) -> list[int]:
        """Return the rows of `units` that are on duty. The others come free with their shift."""
        if not self.has_shifts:
            return [self.rows_of[unit][0] for unit in units]
        rows = []
        for unit in units:
            hours = ((self.rule.pool.hours[row], row) for row in self.rows_of[unit])
            wait, row = min((each.wait_from(self.week_start + moment), row) for each, row in hours)
            if wait:
                self.free_at[unit] = moment + wait + _INSTANT
            else:
                rows.append(row)
        return rows


def _view(values: np.ndarray) -> Any:
    return np.ascontiguousarray(values).reshape(-1).data
