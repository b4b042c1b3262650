"""How often each station's vehicles are away, from who answered its calls."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import ndimage
from scipy.special import betainc

from ..progress import Progress, stages, steps
from ..times.model import TimeModel
from .records import Records
from .senders import busy_and_crews, nearest_few

MOST_AWAY = 0.6

_SHARES = np.linspace(0, 1, 101)[:-1] ** 2
_STRENGTHS = 2.0 ** np.arange(1, 9)
"""How many calls the service's share may count for, against a station's own."""
_MOST_FREE = 4
_TOGETHER = np.arange(8) / 10
_DOUBT = 2
"""The log-likelihood that it takes to believe that vehicles are away together."""
_UNHEEDED_MINUTES = 1.0
_SAMPLE = 5000
_FEWEST_FOR_BOUND = 200


def with_dispatch_rule(times: TimeModel, records: Records, progress: Progress) -> TimeModel:
    """Dispatchers go by distance, unless the records show that they pass over slow stations.

    Even then, they know nothing of differences under a minute.
    """
    is_open = records.fleet.counts(records.types.names[0]) > 0
    unusual = times.offsets - np.median(times.offsets[is_open])
    by_distance = replace(times, unheeded=unusual)
    by_time = replace(times, unheeded=np.clip(unusual, -_UNHEEDED_MINUTES, _UNHEEDED_MINUTES))
    runs = records.log.runs[records.timed[records.types.code[records.timed] == 0]]
    if not (records.named and len(runs)) or np.abs(unusual).max() <= _UNHEEDED_MINUTES:
        return by_time
    runs = runs[np.arange(0, len(runs), len(runs) // _SAMPLE + 1)]
    xy = records.log.calls.xy[runs.call]
    right = [
        np.sum(nearest_few(rule, xy, is_open, 1, step)[0][:, 0] == runs.station)
        for rule, step in zip((by_distance, by_time), stages(progress, 1, 1))
    ]
    return by_distance if right[0] > right[1] else by_time


def with_absence(
    times: TimeModel, parts: Sequence[Records], progress: Progress
) -> TimeModel | None:
    """Learn from each stretch of a log. Return None where no call could have shown an absence."""
    counts = np.sum([_passed_over(times, each, step) for each, step in steps(parts, progress)], 0)
    if not counts.any():
        return None
    shares, together = _shares_away(counts)
    away = max(float(np.average(shares, weights=counts.sum(axis=(1, 2)))), 1e-9)
    return replace(times, away=away, away_factor=shares / away, together=together)


def most_away(times: TimeModel, records: Records, progress: Progress) -> float:
    """Return the highest share, up to that of `times`, that the recorded times leave room for.

    Where no run names its station, an absence still shows as a late arrival at a call that is far
    from any other station. Late arrivals have other causes too, so this is only a bound.
    """
    log, kind = records.log, records.types.names[0]
    rows = records.timed[records.types.code[records.timed] == 0]
    runs, is_open = log.runs[rows[records.waits[rows] == 0]], records.fleet.counts(kind) > 0
    if len(runs) < _FEWEST_FOR_BOUND or is_open.sum() < 2:
        return times.away
    places, place_of = log.calls.places
    station, distance = (
        each[place_of[runs.call]] for each in nearest_few(times, places, is_open, 2, progress)
    )
    minutes, lead = runs.arrived - np.nan_to_num(runs.dispatched), np.diff(distance)[:, 0]
    line = np.column_stack([np.ones(len(runs)), distance[:, 0]])
    districts, district = np.unique(station[:, 0], return_inverse=True)
    usual = minutes <= np.quantile(minutes, 0.98)
    for _ in range(3):
        fitted = np.linalg.lstsq(line[usual], minutes[usual], rcond=None)[0]
        misses = minutes - line @ fitted
        misses -= np.array(ndimage.median(misses, station[:, 0], districts))[district]
        deviation = 1.48 * np.median(np.abs(misses))
        usual = np.abs(misses) <= 2 * deviation
    cost = np.minimum(fitted[1] * lead, times.recall)
    telling = cost > max(3 * deviation, np.quantile(cost, 0.4))
    if telling.sum() < _FEWEST_FOR_BOUND / 4:
        return times.away
    late = np.sum((misses > cost / 2)[telling])
    busy, crews = (each[telling, 0] for each in busy_and_crews(records, kind, runs.call, station))
    shares = times.away * np.linspace(0.1, 1, 19)
    missed = np.sum((busy + (1 - busy) * shares[:, None]) ** crews, axis=1)
    return float(shares[missed <= late + np.sqrt(late + 1)].max(initial=shares[0]))


def _passed_over(times: TimeModel, records: Records, progress: Progress) -> np.ndarray:
    """Count the calls at which a station was the first to send, for the main type.

    Returns [station, its vehicles on duty − 1, 0 if one came and 1 if none did]. A call counts by
    the minutes that the next station takes longer: on a border, the streets decide who goes.
    """
    log, kind, stations = records.log, records.types.names[0], records.fleet.stations
    runs = log.runs[(records.types.code == 0) & (log.runs.station >= 0)]
    call, (places, place_of) = np.unique(runs.call), log.calls.places
    ranked, distance = nearest_few(times, places, records.fleet.counts(kind) > 0, 2, progress)
    minutes = times.curve(distance) + (times.offsets - times.unheeded)[ranked]
    lead = np.minimum(minutes[:, -1] - minutes[:, 0], times.recall)[place_of[call]]
    first = ranked[place_of, 0]
    came = np.bincount(runs.call, runs.station == first[runs.call], len(log))[call] > 0
    station = first[call]
    # With one vehicle out, the others may well be with it, in runs that the log lacks.
    all_in = records.at_earlier_calls(kind, call, station) == 0
    free = np.where(all_in, records.on_duty(kind, call, station), 0)
    cell = (station * _MOST_FREE + np.minimum(free, _MOST_FREE) - 1) * 2 + ~came
    weights = lead * lead.sum() / max(lead @ lead, 1e-9)
    counts = np.bincount(cell[free > 0], weights[free > 0], stations * _MOST_FREE * 2)
    return counts.reshape(stations, -1, 2)


def _shares_away(counts: np.ndarray) -> tuple[np.ndarray, float]:
    """Return each station's share, and how often its vehicles go `together`, from `_passed_over`.

    The shares are taken to follow a beta distribution, that which makes the counts likeliest,
    and each station gets its posterior mean: empirical Bayes (Efron and Morris, 1975).
    """
    edges = np.concatenate([[0], (_SHARES[1:] + _SHARES[:-1]) / 2, [1]])
    mean, strength = (each.reshape(-1, 1) for each in np.meshgrid(_SHARES[2::3], _STRENGTHS))
    priors = np.diff(betainc(mean * strength, (1 - mean) * strength, edges), axis=1) + 1e-12
    free, trials = np.arange(1, _MOST_FREE + 1)[:, None], []
    for together in _TOGETHER if counts[:, 1:].any() else [0]:
        none_came = np.maximum(together * _SHARES + (1 - together) * _SHARES**free, 1e-9)
        logs = counts[:, :, 1] @ np.log(none_came) + counts[:, :, 0] @ np.log1p(-none_came)
        peaks = logs.max(axis=1, keepdims=True)
        likelihood = np.exp(logs - peaks)
        evidence = np.log(likelihood @ priors.T).sum(axis=0) + peaks.sum()
        posterior = likelihood * priors[evidence.argmax()]
        trials.append((evidence.max() - _DOUBT * (together > 0), together, posterior))
    _, together, posterior = max(trials, key=lambda trial: trial[0])
    return np.minimum(posterior @ _SHARES / posterior.sum(axis=1), MOST_AWAY), float(together)
