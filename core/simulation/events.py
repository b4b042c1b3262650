"""The event loop: a multi-server queue with non-preemptive priorities and shifts.

There are two kinds of event. A call takes the first free vehicles on its list, and waits for any
that it lacks. A vehicle that comes free, or comes on duty, takes the most urgent call that waits,
and among equals the oldest.

A request that only times a vehicle leaves it free. Once no other is ahead of it, it takes the one
that will be free first, as far as is known then.
"""

from __future__ import annotations

from bisect import insort
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from math import inf
from struct import iter_unpack
from typing import Any

import numpy as np

from ..progress import Progress, chunks, steps
from .dispatch import FirstExpected, Ranking

_TURNS_AT_ONCE = 4096
_PAIRS_PER_BLOCK = 12_000
_BLOCKS_KEPT = 64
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
    return loop.services()


class _EventLoop:
    """Arrays are read through memory views, which is as quick as lists and takes no copy."""

    def __init__(self, rule: FirstExpected) -> None:
        requests, pool = rule.requests, rule.pool
        self.rule, self.has_shifts = rule, pool.has_shifts
        self.unit = np.append(pool.unit, len(pool.units)).astype(np.int16)
        self.rows_of: list[list[int]] = [[] for _ in pool.units]
        for row, unit in enumerate(pool.unit.tolist()):
            self.rows_of[unit].append(row)
        self.free_at = [-inf] * len(pool.units) + [inf]
        self.queue: list[tuple[int, int, float, int]] = []
        """Sorted, of (urgency, turn, its moment, its next request)."""

        end = np.cumsum(requests.count)
        self.first, self.end = _view(end - requests.count), _view(end)
        self.last_sent = _view(end - requests.count + requests.sent - 1)
        self.clock, self.urgency = _view(requests.clock), _view(requests.urgency)
        self.week_start = float(requests.minute_of_week[0] - requests.clock[0]) + _INSTANT
        self.busy = _view(requests.busy - 2 * np.nan_to_num(requests.recorded_drive))
        self.adds_drive = _view(np.isfinite(requests.recorded_drive))
        self.taken, self.row = (_view(np.full(end[-1], -1, np.int16)) for _ in range(2))
        """Each request's unit, and its row of the pool."""
        self.wait, self.drive = _view(np.zeros(end[-1])), _view(np.full(end[-1], np.nan))

        self.block = size = _PAIRS_PER_BLOCK // len(rule.times.offsets) + 1
        self.drives_in = lru_cache(_BLOCKS_KEPT)(
            lambda n: rule.drives(slice(n * size, n * size + size))
        )
        self.lists_in = lru_cache(1)(lambda n: rule.full_lists(slice(n * size, n * size + size)))

    def take_calls(self, turns: slice) -> None:
        ranking = self.rule.shortlists(turns)
        units, drives = self.unit[ranking.vehicle], _view(ranking.drive)
        depth, has_more = units.shape[1], units.shape[1] < len(self.rule.pool)
        free_at, queue, urgency, take_waiting = (
            self.free_at,
            self.queue,
            self.urgency,
            self.take_waiting,
        )
        taken, busy, adds_drive = self.taken, self.busy, self.adds_drive
        columns = (each[turns] for each in (self.clock, self.first, self.last_sent, self.end))
        lists = iter_unpack(f"{depth}h", units.tobytes())
        for turn, listed, now, request, last_sent, end in zip(count(turns.start), lists, *columns):
            if queue:
                take_waiting(now)
            for unit in listed:
                if free_at[unit] <= now:
                    taken[request] = unit
                    if request <= last_sent:
                        free_at[unit] = now + busy[request]
                        if adds_drive[request]:
                            rank = (turn - turns.start) * depth + listed.index(unit)
                            free_at[unit] += 2 * drives[rank]
                    request += 1
                    if request == end:
                        break
            else:
                if has_more:
                    request = self._look_further(turn, request)
                if request < end:
                    insort(queue, (urgency[turn], turn, now, request))
        self._note_listed(turns, ranking, units)

    def take_waiting(self, until: float) -> None:
        queue, free_at, taken = self.queue, self.free_at, self.taken
        while queue:
            position, (urgency, turn, called, request) = 0, queue[0]
            moment, last_sent = min(free_at), self.last_sent[turn]
            if moment > until and request <= last_sent:
                return
            unit, first = free_at.index(moment), self.first[turn]
            is_barred = request > first and unit in taken[first:request]
            if is_barred or self.has_shifts or free_at.count(moment) > 1:
                if not (service := self._next_service(until, request > last_sent)):
                    return
                moment, position, row = service
                urgency, turn, called, request = queue[position]
                unit, last_sent = self.unit.item(row), self.last_sent[turn]
                self.row[request] = row
            taken[request], self.wait[request] = unit, moment - called
            if request <= last_sent:
                free_at[unit] = moment + self.busy[request]
                if self.adds_drive[request]:
                    self._add_drive(turn, request, moment)
            if request + 1 == self.end[turn]:
                del queue[position]
            else:
                queue[position] = urgency, turn, called, request + 1

    def services(self) -> Services:
        """Look up the rows and drives that the loop had no need of."""
        row, drive = np.asarray(self.row).astype(np.intp), np.asarray(self.drive)
        only_row = np.array([rows[0] for rows in self.rows_of])
        row = np.where(row < 0, only_row[np.asarray(self.taken)], row)
        rest = np.flatnonzero(np.isnan(drive))
        drive[rest] = self.rule.drives_of(np.searchsorted(self.end, rest, "right"), row[rest])
        busy = np.asarray(self.busy) + 2 * drive * np.asarray(self.adds_drive)
        return Services(row, np.asarray(self.wait), drive, np.maximum(busy, 0))

    def _note_listed(self, turns: slice, ranking: Ranking, units: np.ndarray) -> None:
        """Note the row and the drive of each vehicle that came from a shortlist."""
        requests = slice(self.first[turns.start], self.end[turns.stop - 1])
        taken, row, drive = (np.asarray(x[requests]) for x in (self.taken, self.row, self.drive))
        turn = np.repeat(np.arange(len(units)), self.rule.requests.count[turns])
        at = turn * units.shape[1] + (units[turn] == taken[:, None]).argmax(axis=1)
        listed = (units.take(at) == taken) & (row < 0)
        row[listed], drive[listed] = (
            ranking.vehicle.take(at[listed]),
            ranking.drive.take(at[listed]),
        )

    def _add_drive(self, turn: int, request: int, moment: float) -> None:
        unit, row = self.taken[request], self.row[request]
        block, at = divmod(turn, self.block)
        minutes = self.drives_in(block).item(at, self.rows_of[unit][0] if row < 0 else row)
        self.free_at[unit] = max(self.free_at[unit] + 2 * minutes, moment)

    def _look_further(self, turn: int, request: int) -> int:
        """Serve a call from beyond its shortlist. Return the first request that is left."""
        now, free_at = self.clock[turn], self.free_at
        if min(free_at) > now:
            return request
        has, (block, at) = self.taken[self.first[turn] : request].tolist(), divmod(turn, self.block)
        rows = self.lists_in(block).vehicle[at]
        for row, unit in zip(rows.tolist(), self.unit[rows].tolist()):
            if free_at[unit] <= now and unit not in has:
                self.taken[request], self.row[request] = unit, row
                if request <= self.last_sent[turn]:
                    free_at[unit] = now + self.busy[request]
                    if self.adds_drive[request]:
                        self._add_drive(turn, request, now)
                request += 1
                if request == self.end[turn]:
                    break
        return request

    def _next_service(self, until: float, only_times: bool) -> tuple[float, int, int] | None:
        """Return when a waiting call is next served, its position, and the vehicle's row."""
        rows: list[int] = []
        while not rows:
            soonest, first, free_at = inf, 0, self.free_at
            for position, (_, turn, called, request) in enumerate(self.queue):
                others = list(self.free_at)
                for unit in self.taken[self.first[turn] : request]:
                    others[unit] = inf
                if (moment := max(min(others), called)) < soonest:
                    soonest, first, free_at = moment, position, others
                if only_times or request == self.first[turn]:
                    break
            if soonest > until and not only_times:
                return None
            free = [unit for unit, at in enumerate(free_at) if at <= soonest + _INSTANT]
            rows = self._on_duty(free, soonest)
        if len(rows) > 1:
            block, at = divmod(self.queue[first][1], self.block)
            expected = self.drives_in(block)[at] + self.rule.pool.heeded
            rows = [min(sorted(rows), key=expected.item)]
        return soonest, first, rows[0]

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
