"""Which stations the recorded runs came from: as named, or else as the replay would mix them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress, steps
from ..times.model import TimeModel
from .records import Records

_DEPTH = 4
_LEAST_CHANCE = 0.01


@dataclass(frozen=True)
class Senders:
    """An entry per run and station that may have sent it."""

    run: np.ndarray
    """A position in `Records.timed`."""
    station: np.ndarray
    chance: np.ndarray
    recall: np.ndarray
    """The minutes that it lost if it had to be recalled."""

    @classmethod
    def of(cls, records: Records, assumed: TimeModel, progress: Progress) -> Senders:
        rows = records.timed
        if records.named:
            station, count = records.log.runs.station[rows], len(rows)
            return cls(np.arange(count), station, np.ones(count), np.zeros(count))
        kinds = np.unique(records.types.code[rows]).tolist()
        parts = [_mixture(records, kind, assumed, step) for kind, step in steps(kinds, progress)]
        return cls(*map(np.concatenate, zip(*parts)))


def nearest_few(
    times: TimeModel, xy: np.ndarray, among: np.ndarray, count: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Return the first stations to send, of those that `among` marks, and their distances.

    Both are [point, rank].
    """
    columns, found = np.flatnonzero(among), []
    heeded = (times.offsets - times.unheeded)[columns]
    for rows, _ in steps(times.travel.batches(len(xy)), progress):
        distance = times.travel.to(xy[rows])[:, columns]
        minutes, ranks = times.curve(distance) + heeded, []
        for _ in range(min(count, len(columns))):
            ranks.append(minutes.argmin(axis=1))
            minutes[np.arange(len(minutes)), ranks[-1]] = np.inf
        first = np.column_stack(ranks)
        found.append((columns[first], np.take_along_axis(distance, first, axis=1)))
    station, distance = map(np.concatenate, zip(*found))
    return station, distance


def busy_and_crews(
    records: Records, kind: str, call: np.ndarray, station: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return roughly how busy each call's first few stations are, and their vehicles on duty."""
    log, vehicles = records.log, records.fleet.counts(kind)
    worked = np.bincount(station[:, 0], (log.calls.busy * log.calls.units)[call], len(vehicles))
    load = worked / np.maximum(vehicles, 1) / log.minutes_covered
    busy = np.minimum((load + np.average(load, weights=vehicles)) / 2, 0.9)[station]
    return busy, np.column_stack([records.on_duty(kind, call, each) for each in station.T])


def _mixture(
    records: Records, kind: int, times: TimeModel, progress: Progress
) -> tuple[np.ndarray, ...]:
    """Take each vehicle to be busy or away whatever the others do (Daskin, 1983)."""
    log, name = records.log, records.types.names[kind]
    run = np.flatnonzero(records.types.code[records.timed] == kind)
    calls, call = log.calls, log.runs.call[records.timed[run]]
    vehicles, (places, place_of) = records.fleet.counts(name), calls.places
    station, distance = (
        each[place_of[call]] for each in nearest_few(times, places, vehicles > 0, _DEPTH, progress)
    )
    busy, crews = busy_and_crews(records, name, call, station)
    missed = (busy + (1 - busy) * times.away_at[station]) ** crews
    chance = -np.diff(np.cumprod(missed, axis=1), axis=1, prepend=1)

    # Where the next is very far, the nearest is recalled instead, if it is away and not busy.
    minutes = times.curve(distance)
    only_away = 1 - busy[:, :1] ** crews[:, :1] / np.maximum(missed[:, :1], 1e-9)
    is_far = minutes > minutes[:, :1] + times.recall
    recalled = chance * is_far * only_away
    chance -= recalled
    chance[:, 0] += recalled.sum(axis=1)
    recall = np.zeros(chance.shape)
    recall[:, 0] = times.recall * recalled.sum(axis=1) / np.maximum(chance[:, 0], 1e-9)

    chance[:, 0] += chance.max(axis=1) < _LEAST_CHANCE
    chance *= chance >= _LEAST_CHANCE
    row, rank = np.nonzero(chance)
    shares = chance / chance.sum(axis=1, keepdims=True)
    return run[row], station[row, rank], shares[row, rank], recall[row, rank]
