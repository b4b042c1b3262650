"""When not to advise: what does not fit, and what to give instead."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..comparison.baseline import Baseline
from ..comparison.diagnostics import of_fit
from ..messages import tr
from .search.evaluator import runs_of_main_type

_MOST_RUNS = 0.95
"""The units that count make this share of the runs. Spares and visitors make the rest."""
_MOST_UNITS_PER_VEHICLE = 1.5
_MOST_FROM_ELSEWHERE = 0.25


def misfits(baseline: Baseline) -> Iterator[str]:
    """Say where today's replay is not the service that the log shows."""
    scene = baseline.scene
    yield from of_units(scene.log.runs.unit.code[runs_of_main_type(scene)], scene.counts.sum())
    if baseline.calls.has_record.any():
        yield from _of_stations(baseline)
        # Taking the nearest station for an unknown one is a fair assumption, and no misfit.
        yield from of_fit(replace(baseline.fit, named=True), baseline.calls)


def of_units(unit: np.ndarray, fleet: int) -> Iterator[str]:
    """Take the `unit` of each run that a `fleet` is to replay, or -1."""
    runs = np.sort(np.bincount(unit[unit >= 0]))[::-1]
    units = 1 + np.searchsorted(np.cumsum(runs), _MOST_RUNS * runs.sum())
    if units > _MOST_UNITS_PER_VEHICLE * fleet:
        yield tr(
            "The log's runs were made by {units:,} units or more, but are replayed with a fleet of "
            '{fleet:,}. Tick "Find the columns that are not chosen", give the whole fleet, or '
            "filter the log to the type of vehicle to place.",
            units=units,
            fleet=fleet,
        )


def _of_stations(baseline: Baseline) -> Iterator[str]:
    """Compare each station's share of the runs, on record and in the replay."""
    fit, sites = baseline.fit, len(baseline.scene.counts)
    recorded, replayed = baseline.scene.log.runs[~fit.workload.kept], fit.rounds[0].runs
    named = (recorded.station >= 0) & fit.like_today[recorded.call]
    if not (fit.named and named.any()):
        return
    at_same_calls = np.isin(replayed.call, recorded.call[named])
    stations = (
        recorded.station[named],
        replayed.station[replayed.sent & (replayed.wait >= 0) & at_same_calls],
    )
    shares = [np.bincount(each, minlength=sites) / len(each) for each in stations]
    by_chance = np.sqrt(shares[1] / len(stations[0]))
    apart = shares[0] - shares[1]
    if np.maximum(apart - by_chance, 0).sum() > _MOST_FROM_ELSEWHERE:
        yield tr(
            "In the replay of today, at least {share:.0%} of the runs come from other stations "
            "than on record. Check that the stations, their names and their vehicles are those of "
            "the calls' period.",
            share=np.maximum(apart, 0).sum(),
        )
